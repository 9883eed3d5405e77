#!/usr/bin/env bash
# The least used targets and flags, which each need a `core` of their own.
. "$(dirname "$0")/common.sh"

c_tests powerpc64-unknown-linux-gnu "qemu-ppc64 -L /usr/powerpc64-linux-gnu" clang --target=powerpc64-linux-gnu

quietly build TARGET=armv7-unknown-linux-gnueabihf
prints_only '^$|:$|^__aeabi_|^mem(set|cpy|move)$' llvm-nm -uj "$root/build/armv7-unknown-linux-gnueabihf/libegz.a"
pass "32-bit Arm Linux imports only the routines of Arm's run-time ABI"

quietly build TARGET=aarch64-unknown-linux-gnu BUILD="$scratch/marked" RUSTFLAGS=-Zbranch-protection=bti,pac-ret
grep -q 'BTI, PAC' <(readelf -n marked/aarch64-unknown-linux-gnu/libegz.a)
pass "with the flag that docs/c.md gives, aarch64's archive is marked for branch protection"

fails_with "rust-lld could not link.*CROSS_COMPILE" build TARGET=sparc-unknown-none-elf
pass "where Rust's linker does not know the machine, the build says which tools to name"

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
