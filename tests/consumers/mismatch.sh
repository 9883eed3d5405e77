#!/usr/bin/env bash
# A program whose core cannot run the archive does not build, and every other does.
. "$(dirname "$0")/common.sh"

cross=(-DCMAKE_TOOLCHAIN_FILE="$root/examples/firmware/cortex-m4.cmake" -DSOURCE="$here/bare.c")
names_both="archive is for thumbv7em-none-eabi, and this program for thumbv6m-none-eabi"
quietly build install TARGET=thumbv7em-none-eabi PREFIX="$scratch/m4"
package=-Degz_DIR=$scratch/m4/lib/cmake/egz

reuse thumbv7em-none-eabi own/egz/lib/thumbv7em-none-eabi
fails_with "error.*$names_both" with_cmake own "${cross[@]}" -DEGZ_FOLDER="$root" -DOWN_OPTIONS=-mcpu=cortex-m0plus
grep -q "Set EGZ_RUST_TARGET.*EGZ_NO_TARGET_CHECK" message
fails_with "error.*$names_both" with_cmake late "${cross[@]}" "$package" '-DOPTIONS=$<$<COMPILE_LANGUAGE:C>:-mcpu=cortex-m0>'
cp "$here/bare.c" bare.cpp
fails_with "error.*$names_both" with_cmake c++ "${cross[@]}" "$package" -DLANGUAGES=CXX -DSOURCE="$scratch/bare.cpp" \
    -DCMAKE_CXX_FLAGS="-mcpu=cortex-m0 -ffreestanding"
with_cmake larger "${cross[@]}" "$package" -DOWN_OPTIONS=-mcpu=cortex-m33
pass "the program's own flags are checked, by add_subdirectory and find_package, in C and C++"

echo '#include <egz.h>' >main.c
arm=arm-none-eabi-gcc riscv=riscv64-unknown-elf-gcc clang_arm="clang --target=arm-none-eabi"

# for_an_m0 PREFIX FLAG...: compiles with pkg-config's flags for the tree at PREFIX.
for_an_m0() {
    local flags
    read -ra flags <<<"$(PKG_CONFIG_PATH=$1/lib/pkgconfig pkg-config --cflags egz)"
    $arm -mcpu=cortex-m0 "${strict[@]}" "${flags[@]}" "${@:2}" -fsyntax-only main.c
}
fails_with "error.*$names_both" for_an_m0 m4
for_an_m0 m4 -DEGZ_NO_TARGET_CHECK
for_an_m0 m4 -D__clang_analyzer__
pass "pkg-config's flags carry the check, which a macro turns off and a linter does not get"

# describe TARGET FLAG...: writes TARGET/egz-archive.h as the build does, but from a crate that needs no `core`.
describe() {
    mkdir -p "$1"
    echo '#![feature(no_core)] #![no_core]' >empty.rs
    RUSTC_BOOTSTRAP=1 rustc --target "$@" --crate-type lib --emit asm,llvm-ir empty.rs
    rustc --target "$@" --print cfg | cat - empty.s empty.ll | sh "$root/scripts/needs" "$1" >"$1/egz-archive.h"
}
describe avr-none -Ctarget-cpu=atmega328p

# compiles ARCHIVE_TARGET COMPILER FLAG...: with the folders as CMake gives them, and no C library's headers.
compiles() {
    [ -e "$1" ] || describe "$1"
    "$2" "${strict[@]}" -Wundef -ffreestanding -nostdinc -isystem "$("$2" -print-file-name=include)" \
        -I"$1" "${@:3}" -I"$root/include" -fsyntax-only main.c
}
# A verdict is "runs", in silence; "warns" and the cause; or the cause of a stop.
while IFS='|' read -r verdict target compiler; do
    read -ra command <<<"$target $compiler"
    case $verdict in
    runs) quietly compiles "${command[@]}" && prints "" cat log ;;
    warns*) quietly compiles "${command[@]}" && grep -q "for $target, .*${verdict#warns }" log ;;
    *) fails_with "error.*for $target, .*$verdict" compiles "${command[@]}" ;;
    esac || { echo "$target, for $compiler: not \"$verdict\"" >&2; false; }
done <<END
runs|thumbv6m-none-eabi|$arm -mcpu=cortex-m0plus
runs|thumbv6m-none-eabi|$arm -mcpu=cortex-m33 -mfloat-abi=softfp
runs|thumbv7m-none-eabi|$arm -mcpu=cortex-m4
runs|thumbv8m.base-none-eabi|$arm -mcpu=cortex-m23
runs|thumbv8m.main-none-eabi|$arm -mcpu=cortex-m33+nodsp
runs|thumbv8m.main-none-eabi|$arm -mcpu=cortex-m4
runs|thumbv7em-none-eabihf|$arm -mcpu=cortex-m7 -mfloat-abi=hard
runs|thumbv8m.main-none-eabihf|$arm -mcpu=cortex-m55+nofp -mfloat-abi=hard
warns GNU ld|thumbv7em-none-eabi|$clang_arm -mcpu=cortex-m4 -mfloat-abi=hard
warns GNU ld|thumbv7em-none-eabihf|$clang_arm -mcpu=cortex-m4 -mfloat-abi=softfp
runs|armv7r-none-eabi|$arm -mcpu=cortex-r5
no Thumb-2|thumbv8m.main-none-eabi|$arm -mcpu=cortex-m0plus
no Thumb-2|thumbv7m-none-eabi|$clang_arm -mcpu=cortex-m23 -std=c89 -isystem $root/include
no Thumb-2|thumbv7m-none-eabi|$clang_arm -mcpu=cortex-m0 -xc++ -std=c++98 -isystem $root/include
no Thumb-2|thumbv7m-none-eabi|$arm -mcpu=cortex-m0 -std=c89 -isystem $root/include
no Thumb-2|thumbv7m-none-eabi|$arm -mcpu=cortex-m0 -xc++ -std=c++11
older|thumbv7em-none-eabi|$arm -mcpu=arm926ej-s
older|thumbv6m-none-eabi|$arm -mcpu=arm7tdmi
cannot divide|thumbv7m-none-eabi|$arm -mcpu=cortex-a8
cannot divide|thumbv8m.base-none-eabi|$arm -mcpu=cortex-m0
warns DSP|thumbv7em-none-eabi|$arm -mcpu=cortex-m3
warns DSP|thumbv7em-none-eabi|$arm -mcpu=cortex-m3 -isystem $root/include
warns DSP|thumbv7em-none-eabi|$clang_arm -mcpu=cortex-m3 -std=c89
conventions|armv7r-none-eabihf|$arm -mcpu=cortex-r5 -mfloat-abi=soft
runs|armv7r-none-eabihf|$arm -mcpu=cortex-r5 -mfloat-abi=hard
runs|armv7-unknown-linux-gnueabihf|clang --target=armv7-linux-gnueabihf
architectures|loongarch64-unknown-linux-gnu|gcc
architectures|sparc64-unknown-linux-gnu|clang --target=s390x-linux-gnu
runs|mips64-unknown-linux-gnuabi64|clang --target=mips64-linux-gnuabi64
runs|powerpc64-unknown-linux-gnu|clang --target=powerpc64-linux-gnu
not for a Cortex-M|armv7r-none-eabi|$arm -mcpu=cortex-m4
conventions|thumbv7em-none-eabihf|$arm -mcpu=cortex-m4
conventions|thumbv7em-none-eabi|$arm -mcpu=cortex-m4 -mfloat-abi=hard
byte orders|thumbv7em-none-eabi|$arm -mcpu=cortex-m4 -mbig-endian
architectures|thumbv8m.main-none-eabi|$riscv -march=rv32imac -mabi=ilp32
architectures|riscv32imac-unknown-none-elf|$arm -mcpu=cortex-r5
architectures|aarch64-unknown-linux-gnu|gcc
architectures|x86_64-unknown-linux-gnu|clang --target=aarch64-linux-gnu
architectures|i686-unknown-linux-gnu|$arm -mcpu=cortex-r5
architectures|wasm32-unknown-unknown|gcc -m32
architectures|avr-none|clang --target=msp430
architectures|msp430-none-elf|avr-gcc -mmcu=atmega328p
runs|wasm32-unknown-unknown|clang --target=wasm32
runs|msp430-none-elf|clang --target=msp430
runs|aarch64-apple-darwin|clang --target=arm64-apple-macos11
runs|riscv32i-unknown-none-elf|$riscv -march=rv32imac -mabi=ilp32
runs|riscv32i-unknown-none-elf|$riscv -march=rv32i -mabi=ilp32
runs|riscv32imac-unknown-none-elf|$riscv -march=rv32imc -mabi=ilp32
runs|riscv32imafc-unknown-none-elf|$riscv -march=rv32imafc -mabi=ilp32f
runs|riscv64gc-unknown-none-elf|$riscv -march=rv64gc -mabi=lp64d
cannot divide|riscv32imac-unknown-none-elf|clang --target=riscv32-unknown-elf -march=rv32i
cannot divide|riscv32imafc-unknown-none-elf|$riscv -march=rv32imafc -mabi=ilp32f -mno-div
compressed|riscv32imc-unknown-none-elf|$riscv -march=rv32im -mabi=ilp32
runs|riscv32imc-unknown-none-elf|$riscv -march=rv32im -mabi=ilp32 -D__riscv_zca=1000000
runs|riscv32e-unknown-none-elf|$riscv -march=rv32emc -mabi=ilp32e
conventions|riscv64gc-unknown-none-elf|$riscv -march=rv64gc -mabi=lp64
conventions|riscv32imafc-unknown-none-elf|$riscv -march=rv32imafc -mabi=ilp32
16 registers|riscv32i-unknown-none-elf|$riscv -march=rv32imac -mabi=ilp32e
conventions|riscv32imac-unknown-none-elf|$riscv -march=rv32imafc -mabi=ilp32f
byte orders|riscv32imac-unknown-none-elf|$riscv -march=rv32imac -mabi=ilp32 -mbig-endian
runs|x86_64-unknown-linux-gnu|gcc -mgeneral-regs-only
runs|i686-unknown-linux-gnu|gcc -m32
runs|i686-unknown-linux-gnu|clang -m32
runs|i586-unknown-linux-gnu|gcc -m32 -march=i586
warns SSE2|i686-unknown-linux-gnu|gcc -m32 -march=i586
warns SSE2|i686-unknown-linux-gnu|gcc -m32 -march=i686
warns SSE2|i686-unknown-linux-gnu|clang -m32 -march=pentium3
warns SSE2|i686-unknown-linux-gnu|gcc -m32 -mtune=pentiumpro
pointers|x86_64-unknown-linux-gnu|gcc -m32
runs|s390x-unknown-linux-gnu|clang --target=s390x-linux-gnu
runs|sparc64-unknown-linux-gnu|clang --target=sparc64-linux-gnu
runs|x86_64-pc-windows-gnu|x86_64-w64-mingw32-gcc -isystem /usr/x86_64-w64-mingw32/include
runs|avr-none|avr-gcc -mmcu=atmega328p
END
fails_with "no Thumb-2" compiles thumbv7m-none-eabi $arm -mcpu=cortex-m0 -xc++ -std=c++98
pass "each kind of core takes the archives that it can run, and no other"

# shellcheck disable=SC2086
quietly compiles thumbv7em-none-eabi $clang_arm -mcpu=cortex-m3 -isystem "$root/include"
grep -q "warning.*may not suit" log
pass "Clang shows a doubt in a system header too"

describe thumbv6m-none-eabi -Ctarget-cpu=cortex-m4
fails_with "no Thumb-2" compiles thumbv6m-none-eabi $arm -mcpu=cortex-m0
describe thumbv8m.main-none-eabi -Ctarget-cpu=cortex-m55
quietly compiles thumbv8m.main-none-eabi $arm -mcpu=cortex-m33+nodsp
grep -q "must have DSP" log
pass "the archive is described as it was compiled, with the user's flags"

# The check lets a Cortex-M4 take a Cortex-M33's archive. That holds while it has nothing new in Armv8-M.
quietly build TARGET=thumbv8m.main-none-eabi
arm-none-eabi-objdump -d --no-show-raw-insn "$root/build/thumbv8m.main-none-eabi/libegz.a" >code
grep -qP ':\tudiv\t' code
fails_with '^0$' grep -cP ':\t(lda|stl|tta?t?\t|sg\b|bl?xns)' code
pass "an Armv8-M archive uses only what Armv7-M has"
