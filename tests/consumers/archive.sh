#!/usr/bin/env bash
# A microcontroller's archive in a debugger, and in a linker that cannot drop sections.
. "$(dirname "$0")/common.sh"
firmware=$root/tests/firmware

m4=(arm-none-eabi-gcc -mcpu=cortex-m4 -mthumb "${strict[@]}" -Os -ffreestanding -nostdlib -I"$root/include")
archive=$root/build/thumbv7em-none-eabi/libegz.a
quietly build TARGET=thumbv7em-none-eabi

# flash PREFIX: the bytes of a.out that go to flash.
flash() { "$1size" a.out | awk 'NR == 2 { print $1 + $2 }'; }

"${m4[@]}" -Wl,--no-gc-sections,-e,egz_compact_solve_i16,-u,egz_version "$archive"
size=$(flash arm-none-eabi-)
[ "$size" -le 3584 ]
pass "without --gc-sections, the compact solver takes $size bytes on a Cortex-M4"

mapfile -t every < <(declared_functions | sed 's/^/-Wl,--require-defined=/')
"${m4[@]}" -Wl,--no-gc-sections,--fatal-warnings,-e,egz_version "${every[@]}" "$archive"
prints "$(declared_functions)" sort <(arm-none-eabi-nm -gj "$archive" | grep -vE '^$|:$')
pass "all ${#every[@]} functions link together, and they are the only global symbols"

# backtraces QEMU...: halts a.out at 40 places in each call, and lists in `lost` where gdb went astray.
backtraces() {
    local commands=() function
    for function in egz_compact_solve_u16 egz_paper_solve_u32; do
        commands+=(-ex "tbreak *$function" -ex continue)
        for _ in {1..40}; do commands+=(-ex "stepi 67" -ex backtrace); done
    done
    timeout 120 gdb-multiarch -q -nx -batch a.out \
        -ex "target remote | $* -display none -monitor none -serial none -nic none -kernel a.out -S -gdb stdio" \
        "${commands[@]}" -ex kill >traces 2>&1 || true
    prints 80 grep -c '^#0 ' traces
    # The innermost frame of each backtrace that does not reach main.
    awk '/^#0 / { if (lost) print lost; lost = $0 } /^#[1-9].* in main / { lost = "" } END { if (lost) print lost }' \
        traces >lost
}
program=(-g -DTICKS_PER_1000_INSTRUCTIONS=1 -T "$firmware/link.ld" "$here/halted.c" "$firmware/board.c" "-Wl,--gc-sections")
"${m4[@]}" "${program[@]}" -Wno-pedantic -Wl,--defsym={FLASH=0,RAM=0x20000000,RAM_SIZE=4M} "$archive" -lgcc
backtraces qemu-system-arm -M mps2-an386
prints "" cat lost
# The stops are only a sample, and seldom fall in an outlined function, which describes no frame.
# Only Rust's own helpers may call one, since our flags do not reach them.
arm-none-eabi-objdump -d a.out >code
awk '/>:$/ { caller = $2; next } /<OUTLINED_FUNCTION/ && caller !~ /compiler_builtins/ { print caller }' code >callers
prints "" cat callers
quietly build TARGET=riscv32imac-unknown-none-elf
rv32=(riscv64-unknown-elf-gcc -march=rv32imac -mabi=ilp32 -Wall -Wextra -Werror -Os -ffreestanding -nostdlib -I"$root/include")
"${rv32[@]}" "${program[@]}" -Wl,--defsym={FLASH=0x80000000,RAM=0x80100000,RAM_SIZE=4M} \
    "$root/build/riscv32imac-unknown-none-elf/libegz.a" -lgcc
backtraces qemu-system-riscv32 -M virt -bios none
prints "" cat lost
pass "gdb's backtraces from inside egz reach main, on a Cortex-M4 and on RV32"

prints_only '^\.(rel\.)?debug_frame$' grep -oE '\.(rel\.)?debug_\w+' <(arm-none-eabi-readelf -SW "$archive")
quietly build BUILD="$scratch/debug" RUSTFLAGS=-g
grep -q DW_TAG_variable <(readelf -wi debug/libegz.a)
pass "the archive has only the frames, unless RUSTFLAGS asks for debug information"

# ESP-IDF brings memset and its kin, so they are left undefined here.
quietly build TARGET=riscv32imc-esp-espidf
"${rv32[@]}" -Wl,--gc-sections,-e,egz_solve_u32 -Wl,--defsym={memset,memcpy,memmove}=0 "$root/build/riscv32imc-esp-espidf/libegz.a"
size=$(flash riscv64-unknown-elf-)
[ "$size" -le 16384 ]
pass "ESP-IDF is a microcontroller's system: egz_solve_u32 takes $size bytes"
