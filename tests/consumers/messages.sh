#!/usr/bin/env bash
# What the build says when a tool or a target is missing.
. "$(dirname "$0")/common.sh"

# says TEXT MAKE_ARGUMENT...: the build fails with one message of egz's, which has that text.
says() {
    fails_with "$1" build BUILD="$scratch/build" "${@:2}"
    prints 1 grep -c '^egz: ' message
}

says "cannot describe the target 'thumbv7em'" TARGET=thumbv7em
grep -q 'could not find specification' message
printf '#!/bin/sh\necho "no default toolchain" >&2\nexit 1\n' >no-default
chmod +x no-default
says "no default toolchain" RUSTC="$scratch/no-default"
says "stock Rust cannot build for Xtensa" TARGET=xtensa-esp32s3-none-elf
says "no-cargo is missing" CARGO=no-cargo
says "no-rustc is missing" RUSTC=no-rustc
says "the package binutils-powerpc64le-linux-gnu" TARGET=powerpc64le-unknown-linux-gnu CROSS_COMPILE=powerpc64le-linux-gnu-
says "nowhere-ld is missing. Install GNU binutils for $(rustc --print host-tuple), or" CROSS_COMPILE=nowhere-
pass "an unknown target and a missing tool each get one message, after the tool's own"

# compiler NAME: one whose sysroot is the folder NAME.sysroot, which has no `core`.
compiler() {
    cat >"$1" <<END
#!/bin/sh
case \$1\$2 in --printsysroot | --printtarget-libdir) echo "$scratch/$1.sysroot" ;; *) exec rustc "\$@" ;; esac
END
    chmod +x "$1"
}
compiler empty
without 'lld|llvm' says "loongarch32-linux-gnu-ld is missing. Install GNU binutils for loongarch32" \
    TARGET=loongarch32-unknown-none RUSTC="$scratch/empty"
says 'rustup target add thumbv7m-none-eabi' TARGET=thumbv7m-none-eabi RUSTC="$scratch/empty" SYSTEM_RUSTC=false
pass "missing binutils or a missing core say what to install"

compiler sourced
library=sourced.sysroot/lib/rustlib/src/rust/library
mkdir -p $library
cp -Rs "$(/usr/bin/rustc --print sysroot)"/lib/rustlib/src/rust/library/. $library
rm -r $library/vendor
fails_with "lacks its crates" build BUILD="$scratch/build" TARGET=thumbv7m-none-eabi \
    RUSTC="$scratch/empty" SYSTEM_RUSTC="$scratch/sourced"
grep -q "^egz: using $scratch/sourced, .* since $scratch/empty has no core for thumbv7m" message
pass "another compiler is named with the reason, and so is a source that lacks its crates"
