#!/usr/bin/env bash
# Other Rust toolchains, from rustup or conda-forge: the oldest that egz claims, macOS and MSVC.
# Their `core` is prebuilt. One that is built from source would hide what the runtime asks for.
# Each toolchain is on PATH for its own commands alone.
# shellcheck disable=SC2030,SC2031
. "$(dirname "$0")/common.sh"

lld=$(rustc --print target-libdir)/../bin/rust-lld
libc=(memcpy memmove memset memcmp strcmp strlen malloc calloc free exit printf puts)
c_flags=(-nostdlibinc -isystem "$here/stand-in" -I"$root/include" -O1 -fno-stack-protector "${strict[@]}")

# with_target TARGET: prints the folder of a cargo and a rustc that have TARGET's `core`.
with_target() {
    local folder
    if compgen -G "$(rustc --print target-libdir --target "$1")/libcore-*" >/dev/null; then
        dirname "$(command -v rustc)"
    else
        folder=$(conda_tools rust-1.96 rust=1.96 rust-std-{aarch64-apple-darwin,x86_64-pc-windows-msvc}=1.96) &&
            echo "$folder/bin"
    fi
}

oldest=$(awk -F'"' '/^rust-version/ { print $2 }' "$root/Cargo.toml")
if folder=$(rustup toolchain list -v 2>/dev/null | grep "^${oldest}[.-]" | grep -o '/.*') ||
    folder=$(conda_tools "rust-$oldest" "rust=$oldest"); then
    (
        export PATH=$folder/bin:$PATH CARGO_TARGET_DIR=$root/target/oldest
        [[ $(rustc --version) = "rustc $oldest."* ]]
        RUSTFLAGS=-Dwarnings cargo check -q --locked --all-features --all-targets --manifest-path "$root/Cargo.toml"
        quietly build BUILD="$scratch/oldest"
    )
    cc "${strict[@]}" -I"$root/include" "$root/tests/firmware/run_vectors.c" "${vectors[@]}" oldest/libegz.a
    ./a.out
    pass "Rust $oldest compiles everything, and its C library passes the test vectors"
else
    skip "Rust $oldest" "Install micromamba, or run: rustup toolchain install $oldest"
fi

target=aarch64-apple-darwin
if folder=$(with_target $target); then
    PATH=$folder:$PATH quietly build TARGET=$target BUILD="$scratch/build"
    # All that the program may ask of the system.
    cat >libSystem.tbd <<END
--- !tapi-tbd
tbd-version: 4
targets: [ arm64-macos ]
install-name: /usr/lib/libSystem.B.dylib
exports:
  - targets: [ arm64-macos ]
    symbols: [ $(printf '_%s, ' "${libc[@]}") _bzero, _cbrt, _memset_pattern16, dyld_stub_binder ]
...
END
    for source in "$root/c-tests/contract.c" "$here/runtime_helpers.c"; do
        clang --target=arm64-apple-macos11 "${c_flags[@]}" -c "$source" -o main.o
        "$lld" -flavor darwin -arch arm64 -platform_version macos 11.0 11.0 main.o build/$target/libegz.a -L. -lSystem
    done
    pass "macOS: the contract test links, and so does a program that takes Rust's helpers. They are not run"
else
    skip "macOS" "Install micromamba, or run: rustup target add $target"
fi

target=x86_64-pc-windows-msvc
if folder=$(with_target $target); then
    PATH=$folder:$PATH quietly build TARGET=$target BUILD="$scratch/build"
    # Microsoft's C library is not to be had, so this imports Wine's.
    printf '%s\n' 'LIBRARY msvcrt.dll' EXPORTS "${libc[@]}" __CxxFrameHandler3 >libc.def
    "$lld" -flavor link /def:libc.def /machine:x64 /out:libc.lib
    clang --target=$target "${c_flags[@]}" -c "$root"/{c-tests/contract,tests/firmware/run_vectors}.c "${vectors[@]}" \
        "$here/stand-in/start.c"
    export WINEDEBUG=-all WINEDLLOVERRIDES="mscoree,mshtml=" WINEPREFIX=$scratch/wine
    for program in contract run_vectors; do
        "$lld" -flavor link /entry:start /subsystem:console /nodefaultlib /out:$program.exe \
            {start,$program,vectors,inputs}.o build/$target/egz.lib libc.lib
        wine $program.exe
    done
    wineserver -k || true
    pass "MSVC: the contract test and the test vectors, linked by lld and run under Wine"
else
    skip "MSVC" "Install micromamba, or run: rustup target add $target"
fi
