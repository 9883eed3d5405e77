#!/usr/bin/env bash
# What the build says when a tool or a target is missing.
. "$(dirname "$0")/common.sh"

# says TEXT MAKE_ARGUMENT...: the build fails with that text, and egz's own message comes last.
says() {
    fails_with "$1" build BUILD="$scratch/build" "${@:2}"
    grep -q '^egz: ' <(grep -v '^make\|^  \|^Install one' message | tail -n 1)
}

# program NAME SHELL_COMMAND
program() {
    printf '#!/bin/sh\n%s\n' "$2" >"$1"
    chmod +x "$1"
}

says "cannot describe the target 'thumbv7em'" TARGET=thumbv7em
grep -q 'could not find specification' message
program no-default 'echo "no default toolchain" >&2; exit 1'
says "no default toolchain" RUSTC="$scratch/no-default"
says "no-rustc does not run" RUSTC=no-rustc
program old 'echo "rustc 1.63.0"'
says "is rustc 1.63.0. Install Rust 1.88 or later" RUSTC="$scratch/old"
says "could not build Rust's core library for xtensa" TARGET=xtensa-esp32s3-none-elf
reuse thumbv7em-none-eabi build/thumbv7em-none-eabi
says "nowhere-ld could not link.*Install GNU binutils.*CROSS_COMPILE" TARGET=thumbv7em-none-eabi CROSS_COMPILE=nowhere-
pass "an unknown target and a missing or old tool each get a message, after the tool's own"

# compiler NAME: one whose sysroot is the folder NAME.sysroot, which has no `core`.
compiler() {
    program "$1" "case \$1\$2 in --printsysroot | --printtarget-libdir) echo '$scratch/$1.sysroot' ;; *) exec /usr/bin/rustc \"\$@\" ;; esac"
}
compiler empty
says 'rustup target add thumbv7m-none-eabi' TARGET=thumbv7m-none-eabi RUSTC="$scratch/empty" SYSTEM_RUSTC=false
pass "a missing core says what to install"

compiler sourced
ln -s /usr/bin/cargo .
library=sourced.sysroot/lib/rustlib/src/rust/library
mkdir -p $library
cp -Rs "$(/usr/bin/rustc --print sysroot)"/lib/rustlib/src/rust/library/. $library
rm -r $library/vendor
says "lacks its crates" TARGET=thumbv7m-none-eabi RUSTC="$scratch/empty" SYSTEM_RUSTC="$scratch/sourced"
grep -q "^egz: using $scratch/sourced, .* since $scratch/empty has no core for thumbv7m" message
pass "another compiler is named with the reason, and so is a source that lacks its crates"
