#!/usr/bin/env bash
# Targets with no operating system. `make firmware-test` runs the boards.
. "$(dirname "$0")/common.sh"

quietly build install TARGET=wasm32-unknown-unknown PREFIX="$scratch/wasm"
clang --target=wasm32 "${strict[@]}" -O1 -ffreestanding -Iwasm/include -c "${vectors[@]}"
"$(rustc --print target-libdir)/../bin/rust-lld" -flavor wasm --no-entry --export=run_vectors \
    vectors.o inputs.o wasm/lib/libegz.a -o vectors.wasm
ln -s "$root/examples/egz.mjs" link.mjs
prints "0 3 4" node link.mjs wasm/lib/egz.wasm
node "$here/test_node.mjs" wasm/lib/egz.wasm vectors.wasm
pass "WebAssembly under Node"

build TARGET=wasm32v1-none
prints "0 3 4" node "$root/examples/egz.mjs" "$root/build/wasm32v1-none/egz.wasm"
pass "wasm32v1-none"

# links_bare TARGET BINUTILS COMPILER...: every section must have a place in a minimal script.
links_bare() {
    quietly build install TARGET="$1" PREFIX="$scratch/$1"
    prints "cmake egz libegz.a pkgconfig" xargs <<<"$(ls "$1/lib")"
    prints_only '^$|:$|^egz_' "$2nm" -gj "$1/lib/libegz.a"
    "${@:3}" "${strict[@]}" -ffreestanding -fno-pic -fno-asynchronous-unwind-tables -I"$1/include" -c "$here/bare.c"
    # shellcheck disable=SC2086
    "$2ld" ${emulation:-} --fatal-warnings -T minimal.ld bare.o "$1/lib/libegz.a"
    "$2objdump" -hw a.out >sections
    # shellcheck disable=SC2016
    prints_only '^\.(text|data|bss|got|got.plt)$' awk '/ALLOC/ { print $2 }' sections
    pass "$1: installs, exports egz_* alone, and links with no warning and no stray section"
}
echo 'SECTIONS { .text 0 : { *(.text* .rodata* .srodata*) } .data 0x20000000 : { *(.data* .sdata*) }
    .bss 0x20001000 : { *(.bss* .sbss*) } }' >minimal.ld
links_bare thumbv7em-none-eabi arm-none-eabi- arm-none-eabi-gcc -mcpu=cortex-m4
emulation=-melf32lriscv links_bare riscv32imac-unknown-none-elf riscv64-unknown-elf- \
    riscv64-unknown-elf-gcc -march=rv32imac -mabi=ilp32
links_bare aarch64-unknown-none aarch64-linux-gnu- clang --target=aarch64-none-elf -fno-unwind-tables
links_bare x86_64-unknown-none "" cc

quietly build install TARGET=x86_64-unknown-uefi PREFIX="$scratch/uefi"
clang --target=x86_64-unknown-windows "${strict[@]}" -ffreestanding -Iuefi/include -c "$here/bare.c" -o bare.obj
lld-link /entry:_start /subsystem:efi_application /out:bare.efi bare.obj uefi/lib/libegz.a
pass "UEFI: installs and links"

(cd "$root/examples/cortex-m-rt" && ../../scripts/cargo-for thumbv6m-none-eabi run -q --locked --release </dev/null) >printed
grep -qE '^1000 samples sum to -?([0-9]+00)?0$' printed
pass "the cortex-m-rt example under QEMU"

awk '/^```/ { if (inside) exit; inside = /^```c$/; next } inside' "$root/README.md" >readme.c
arm-none-eabi-gcc -mcpu=cortex-m4 "${strict[@]}" -I"$root/include" -c readme.c
grep -q 'U egz_solve_i32' <(arm-none-eabi-nm readme.o)
pass "the README's program compiles for a Cortex-M with no warning"
