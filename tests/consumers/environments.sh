#!/usr/bin/env bash
# The C library, built with the linkers, compilers and variables that people have.
. "$(dirname "$0")/common.sh"

host=$(rustc --print host-tuple) m4=thumbv7em-none-eabi arm64=aarch64-unknown-linux-gnu
gnu_binutils='(^|-)(ld|ld\.bfd|ld\.gold|objcopy|readelf|ar)$'
llvm_binutils='lld|llvm'
# Debian's Rust has no linker and no objcopy of its own.
debians=(RUSTC=/usr/bin/rustc CARGO=/usr/bin/cargo)

# is_sealed ARCHIVE
is_sealed() {
    prints "$(declared_functions)" sort <(llvm-nm -gj --defined-only "$1" | grep -vE '^$|:$')
    fails_with '^0$' grep -c ' GROUP ' <(readelf -SW "$1")
}
# runs FOLDER
runs() {
    is_sealed "$1/libegz.a"
    cc "${strict[@]}" -I"$root/include" "$root/c-tests/compatible_0_1.c" "$1/libegz.a"
    ./a.out
}
# m4_flash: links the archive in `build`, and prints what the full solver takes.
m4_flash() {
    is_sealed build/$m4/libegz.a
    arm-none-eabi-gcc -mcpu=cortex-m4 -nostdlib -Wl,--gc-sections,--fatal-warnings,-e,egz_solve_u32 build/$m4/libegz.a
    arm-none-eabi-size a.out | awk 'NR == 2 { print $1 }'
}
in_scratch() { quietly build BUILD="$scratch/build" "$@"; }

reuse $m4 build/$m4
without "$llvm_binutils" in_scratch TARGET=$m4 "${debians[@]}"
flash=$(m4_flash)
without "(linux-gnu|eabi)$gnu_binutils|^(ld|ld\.bfd|objcopy|readelf|ar)$" in_scratch TARGET=$m4 "${debians[@]}"
prints "$flash" m4_flash
without "arm-none-eabi|$llvm_binutils" in_scratch TARGET=$m4
prints "$flash" m4_flash
pass "GNU's binutils, LLVM's and Rust's own each seal a Cortex-M4's archive, in the same flash"

mkdir gold
ln -s /usr/bin/ld.gold gold/ld
PATH=$scratch/gold:$PATH in_scratch "${debians[@]}"
runs build
if mold=$(conda_tools mold mold); then
    quietly offline "$mold/bin/mold" -run make -C "$root" BUILD="$scratch/build" "${debians[@]}"
    runs build
    pass "Debian's Rust builds where ld is gold, and under mold -run"
else
    skip mold "Install micromamba."
fi

# An SDK's compiler, which works only with the flags that come in CC.
mkdir "an sdk"
cat >"an sdk/gcc" <<'END'
#!/bin/sh
[ "$1" = --sysroot=/sdk ] || { echo "cannot find crti.o" >&2; exit 1; }
shift
exec clang --target=aarch64-linux-gnu "$@"
END
chmod +x "an sdk/gcc"
sdk=(CROSS_COMPILE=aarch64-linux-gnu- CC="'$scratch/an sdk/gcc' --sysroot=/sdk")
fails_with "TARGET is missing" build BUILD="$scratch/build" "${debians[@]}" "${sdk[@]}"
fails_with "TARGET is missing" build BUILD="$scratch/build" "${debians[@]}" "${sdk[1]}"
in_scratch TARGET=$arm64 "${sdk[@]}"
grep -q 'NEEDED.*libc\.so' <(readelf -d build/$arm64/libegz.so)
without 'aarch64' in_scratch TARGET=$arm64 CC=gcc
grep -q 'CC=gcc does not build for' log
grep -q AArch64 <(readelf -h build/$arm64/libegz.so)
pass "an SDK's CC links the shared library, the host's does not, and a missing TARGET is named"

mkdir checkout
cp -R "$root"/{Cargo.toml,Makefile,include,packaging,scripts,src} checkout
prints "sh scripts/build build" env BUILD=x86_64-conda-linux-gnu make -sn -C checkout
prints "sh scripts/build out" env BUILD=out make -sn -C checkout
pass "conda's BUILD is no folder, and the user's is"

mkdir "my -tools"
ln -s /usr/bin/rustc "my -tools/rustc"
in_scratch "${debians[@]}" RUSTC="$scratch/my -tools/rustc"
grep -qx 'RUSTFLAGS: none' build/egz-work/note
# shellcheck disable=SC2016
printf '#!/bin/sh\n[ -z "$RUSTC_WRAPPER" ] && exec /usr/bin/cargo "$@"\n' >no-scripts
chmod +x no-scripts
in_scratch "${debians[@]}" CARGO="$scratch/no-scripts"
grep -q "^RUSTFLAGS: none, unless cargo's config" build/egz-work/note
pass "no flag is claimed that was not given, and a cargo that can run no script still builds"

for pair in x86_64-pc-cygwin:coff powerpc64-ibm-aix:xcoff aarch64-linux-android:elf "$host:elf"; do
    # shellcheck disable=SC2016
    prints "${pair#*:}" env TARGET="${pair%:*}" sh -c '. "$1/common" && . "$1/target" && echo "$format"' \
        "$root/scripts/test" "$root/scripts"
done
pass "the format of a target's objects comes from the compiler"
