#!/usr/bin/env bash
# The test vectors on 8-bit and 16-bit parts, in simulators. They must give the host's digests.
. "$(dirname "$0")/common.sh"
firmware=$root/tests/firmware
flags=("${strict[@]}" -std=c99 -Os -I"$root/include")

# link_avr PART CAPACITY
link_avr() {
    avr-gcc -mmcu="$1" "${flags[@]}" -DCOMPACT_CAPACITY=401 -DCAPACITY="$2" -Wl,--gc-sections \
        "$firmware/avr.c" "${vectors[@]}" "$root/build/avr-none/libegz.a" -o avr.elf
}

# run_avr PART
run_avr() {
    timeout 300 simavr -m "$1" -f 16000000 avr.elf >printed 2>&1
    grep -q 'the test vectors pass' printed || { cat printed >&2; return 1; }
}

# The build reads the family of parts from readelf, whose words are other in French.
LANGUAGE=fr avr-readelf -h /bin/sh >header
grep -q Fanions header
LANGUAGE=fr quietly build TARGET=avr-none
avr-gcc -mmcu=atmega328p "${flags[@]}" -nostartfiles -Wl,--gc-sections,-e,_start "$here/bare.c" \
    "$root/build/avr-none/libegz.a"
avr-nm a.out >symbols
grep -q __do_copy_data symbols
pass "AVR: in French and with no part named, it builds for an ATmega328P, and asks for its tables to be copied"

# footprint FUNCTION FLASH_BUDGET RAM_BUDGET: what the function adds to a program that does nothing.
# Constant tables count twice on an AVR, since the start-up code copies them from flash to RAM.
footprint() {
    local empty flash ram
    empty=$(link_alone | cut -d' ' -f1)
    read -r flash ram < <(link_alone -Wl,-u,"$1" "$root/build/avr-none/libegz.a")
    echo "  ATmega328P, $1: flash $((flash - empty)) bytes, static RAM $ram bytes"
    [ $((flash - empty)) -le "$2" ] && [ "$ram" -le "$3" ]
}
# The part's 32 KiB are lifted, so that what does not fit can be measured too.
link_alone() {
    avr-gcc -mmcu=atmega328p -Os -Wl,--gc-sections,--defsym=__TEXT_REGION_LENGTH__=128K nothing.c "$@"
    avr-size a.out | awk 'NR == 2 { print $1 + $2, $2 + $3 }'
}
echo 'int main(void) { return 0; }' >nothing.c
footprint egz_compact_solve_u16 6400 0
footprint egz_paper_solve_u32 23808 0
footprint egz_solve_u32 53504 32
footprint egz_status_message 768 640
pass "AVR: flash and static RAM are within their budgets"

# The ATmega328P's archive, on a part that has room for all of it.
link_avr atmega1284p 401
run_avr atmega1284p
pass "ATmega1284P: every solver"

quietly build TARGET=avr-none RUSTFLAGS=-Ctarget-cpu=atmega2560
link_avr atmega2560 1
run_avr atmega2560
fails_with egz_is_miscompiled_for_this_AVR link_avr atmega2560 200
pass "ATmega2560: the compact solver is right, and the others do not link"

quietly build TARGET=msp430-none-elf
# All the solvers together do not fit its 64 KiB.
for part in COMPACT SMALL OPERATIONS CHECKERS; do
    clang --target=msp430 "${flags[@]}" -Oz -D{,COMPACT_}CAPACITY=401 -DONLY_PART=${part}_PART \
        -ffreestanding -ffunction-sections -c \
        "$firmware/msp430.c" "${vectors[@]}"
    # Debian's lld does not know a relocation in the MSP430's .debug_frame.
    ld.lld --strip-debug --gc-sections --defsym=RAM=0x200 --defsym=RAM_SIZE=0x3600 --defsym=FLASH=0x3800 -e 0x3800 \
        -T "$firmware/link.ld" {msp430,vectors,inputs}.o "$root/build/msp430-none-elf/libegz.a"
    timeout 300 mspdebug sim "simio add hwmult multiplier" "prog a.out" "set pc 0x3800" \
        "setbreak finished" run >printed </dev/null
    grep -q 'R12: 0600d' printed || { cat printed >&2; false; }
done
pass "MSP430: every solver"
