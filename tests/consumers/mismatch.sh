#!/usr/bin/env bash
# A program whose core cannot run the archive does not build, and every other does.
. "$(dirname "$0")/common.sh"

cross=(-DCMAKE_TOOLCHAIN_FILE="$root/examples/firmware/cortex-m4.cmake" -DSOURCE="$here/bare.c")
names_both="archive is for thumbv7em-none-eabi, and this program for thumbv6m-none-eabi"
quietly build install TARGET=thumbv7em-none-eabi PREFIX="$scratch/m4"
package=-Degz_DIR=$scratch/m4/lib/cmake/egz

fails_with "$names_both" with_cmake own "${cross[@]}" -DEGZ_FOLDER="$root" -DOWN_OPTIONS=-mcpu=cortex-m0plus
grep -q "Set EGZ_RUST_TARGET" message
fails_with "$names_both" with_cmake late "${cross[@]}" "$package" '-DOPTIONS=$<$<COMPILE_LANGUAGE:C>:-mcpu=cortex-m0>'
cp "$here/bare.c" bare.cpp
fails_with "$names_both" with_cmake c++ "${cross[@]}" "$package" -DLANGUAGES=CXX -DSOURCE="$scratch/bare.cpp" \
    -DCMAKE_CXX_FLAGS="-mcpu=cortex-m0 -ffreestanding"
with_cmake larger "${cross[@]}" "$package" -DOWN_OPTIONS=-mcpu=cortex-m33
pass "the program's own flags are checked, by add_subdirectory and find_package, in C and C++"

echo '#include <egz.h>' >main.c
# compiles ARCHIVE_TARGET COMPILER FLAG...: with the macros that CMake would give it.
compiles() {
    local macros
    IFS=';' read -ra macros <<<"$(TARGET=$1 sh "$root/scripts/describe" | cut -d';' -f3-)"
    "${@:2}" "${strict[@]}" -Wundef -std=c99 -ffreestanding -I"$root/include" "${macros[@]/#/-D}" -fsyntax-only main.c
}
arm=arm-none-eabi-gcc riscv=riscv64-unknown-elf-gcc
while IFS='|' read -r verdict target compiler; do
    read -ra command <<<"$target $compiler"
    if [ "$verdict" = runs ]; then compiles "${command[@]}"; else fails_with "for $target, .*$verdict" compiles "${command[@]}"; fi
done <<END
runs|thumbv6m-none-eabi|$arm -mcpu=cortex-m0plus
runs|thumbv6m-none-eabi|$arm -mcpu=cortex-m33 -mfloat-abi=softfp
runs|thumbv7m-none-eabi|$arm -mcpu=cortex-m4
runs|thumbv8m.base-none-eabi|$arm -mcpu=cortex-m23
runs|thumbv8m.main-none-eabi|$arm -mcpu=cortex-m33+nodsp
runs|thumbv8m.main-none-eabi|$arm -mcpu=cortex-m4
runs|thumbv7em-none-eabihf|$arm -mcpu=cortex-m7 -mfloat-abi=hard
runs|thumbv7em-none-eabi|clang --target=arm-none-eabi -mcpu=cortex-m4 -mfloat-abi=hard
runs|armv7r-none-eabi|$arm -mcpu=cortex-r5
no Thumb-2|thumbv8m.main-none-eabi|$arm -mcpu=cortex-m0plus
no Thumb-2|thumbv7m-none-eabi|clang --target=arm-none-eabi -mcpu=cortex-m23
cannot divide|thumbv8m.base-none-eabi|$arm -mcpu=cortex-m0
no DSP|thumbv7em-none-eabi|$arm -mcpu=cortex-m3
not for a Cortex-M|armv7r-none-eabi|$arm -mcpu=cortex-m4
FPU|thumbv7em-none-eabihf|$arm -mcpu=cortex-m4
conventions|thumbv7em-none-eabi|$arm -mcpu=cortex-m4 -mfloat-abi=hard
byte orders|thumbv7em-none-eabi|$arm -mcpu=cortex-m4 -mbig-endian
architectures|thumbv8m.main-none-eabi|$riscv -march=rv32imac -mabi=ilp32
runs|riscv32i-unknown-none-elf|$riscv -march=rv32imac -mabi=ilp32
runs|riscv32imac-unknown-none-elf|$riscv -march=rv32imc -mabi=ilp32
runs|riscv32imafc-unknown-none-elf|$riscv -march=rv32imafc -mabi=ilp32f
runs|riscv64gc-unknown-none-elf|$riscv -march=rv64gc -mabi=lp64d
cannot divide|riscv32imac-unknown-none-elf|clang --target=riscv32-unknown-elf -march=rv32i
cannot divide|riscv32imafc-unknown-none-elf|$riscv -march=rv32imafc -mabi=ilp32f -mno-div
compressed|riscv32imc-unknown-none-elf|$riscv -march=rv32im -mabi=ilp32
16 registers|riscv32i-unknown-none-elf|$riscv -march=rv32imac -mabi=ilp32e
conventions|riscv32imac-unknown-none-elf|$riscv -march=rv32imafc -mabi=ilp32f
byte orders|riscv32imac-unknown-none-elf|$riscv -march=rv32imac -mabi=ilp32 -mbig-endian
runs|x86_64-unknown-linux-gnu|gcc -mgeneral-regs-only
runs|i686-unknown-linux-gnu|gcc -m32
runs|i686-unknown-linux-gnu|clang -m32
runs|i586-unknown-linux-gnu|gcc -m32 -march=i586
no SSE2|i686-unknown-linux-gnu|gcc -m32 -march=i586
no SSE2|i686-unknown-linux-gnu|gcc -m32 -march=i686
no SSE2|i686-unknown-linux-gnu|clang -m32 -march=pentium3
pointers|x86_64-unknown-linux-gnu|gcc -m32
runs|s390x-unknown-linux-gnu|clang --target=s390x-linux-gnu
runs|x86_64-pc-windows-gnu|x86_64-w64-mingw32-gcc
runs|avr-none|avr-gcc -mmcu=atmega328p
END
pass "each kind of core takes the archives that it can run, and no other"

# The check lets a Cortex-M4 take a Cortex-M33's archive. That holds while it has nothing new in Armv8-M.
quietly build TARGET=thumbv8m.main-none-eabi
arm-none-eabi-objdump -d --no-show-raw-insn "$root/build/thumbv8m.main-none-eabi/libegz.a" >code
grep -qP ':\tudiv\t' code
fails_with '^0$' grep -cP ':\t(lda|stl|tta?t?\t|sg\b|bl?xns)' code
pass "an Armv8-M archive uses only what Armv7-M has"
