#!/usr/bin/env bash
# Cross targets other than the boards, which `make firmware-test` covers.
. "$(dirname "$0")/common.sh"

build install TARGET=i686-unknown-linux-gnu PREFIX="$scratch/i686"
run_i686() {
    cc -m32 "${strict[@]}" -O1 -Ii686/include "$@" i686/lib/libegz.a
    ./a.out
}
run_i686 "$root/c-tests/contract.c"
run_i686 "$root/c-tests/compatible_0_1.c"
run_i686 "$root/c-tests/run_vectors.c" "${vectors[@]}"
pass "i686: the C tests, the sizes near EGZ_MAX_N, and the test vectors"

build install TARGET=wasm32-unknown-unknown PREFIX="$scratch/wasm"
clang --target=wasm32 "${strict[@]}" -O1 -ffreestanding -Iwasm/include -c "${vectors[@]}"
"$(rustc --print target-libdir)/../bin/rust-lld" -flavor wasm --no-entry --export=run_vectors \
    vectors.o inputs.o wasm/lib/libegz.a -o vectors.wasm
prints "0 3 4" node "$root/examples/egz.mjs" wasm/lib/egz.wasm
node "$here/test_node.mjs" wasm/lib/egz.wasm vectors.wasm
pass "WebAssembly under Node"

build install TARGET=thumbv7em-none-eabi PREFIX="$scratch/m4"
prints "" sed -E '/^$|:$|^egz_/d' <(arm-none-eabi-nm -gj m4/lib/libegz.a)
pass "a firmware archive installs, and has no global symbol but egz_*"

(cd "$root" && scripts/cargo-for msp430-none-elf check -q --lib --features capi --target-dir build/cargo)
pass "a 16-bit target passes cargo check"

# A compiler whose sysroot has neither the target nor the source.
printf '#!/bin/sh\necho "%s"\n' "$scratch" >bare-rustc
chmod +x bare-rustc
if RUSTC=$scratch/bare-rustc SYSTEM_RUSTC=false build TARGET=thumbv7m-none-eabi 2>message; then
    false
fi
grep -q 'rustup target add thumbv7m-none-eabi' message
pass "a missing target says what to install"
