#!/usr/bin/env bash
# Firmware that runs at another address than it was linked for.
. "$(dirname "$0")/common.sh"

# addresses FUNCTION: how many absolute addresses it holds, which would be wrong if the code were moved.
addresses() {
    arm-none-eabi-gcc -mcpu=cortex-m4 -nostdlib -Wl,--gc-sections,--emit-relocs,--strip-debug,-e,"$1" \
        ropi/thumbv7em-none-eabi/libegz.a
    arm-none-eabi-readelf -rW a.out | awk '/R_ARM.*ABS/ { count++ } END { print count + 0 }'
}
quietly build TARGET=thumbv7em-none-eabi BUILD="$scratch/ropi" RUSTFLAGS=-Crelocation-model=ropi
for function in $(declared_functions); do
    case $function in
    egz_solve_* | egz_partition_[iu]*) [ "$(addresses "$function")" -gt 0 ] ;;
    *) prints 0 addresses "$function" ;;
    esac
done
pass "with ropi, just the functions that docs/firmware.md names can be moved"
