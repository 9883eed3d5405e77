#!/usr/bin/env bash
# The C library, built with the linkers, compilers and variables that people have.
. "$(dirname "$0")/common.sh"

m4=thumbv7em-none-eabi arm64=aarch64-unknown-linux-gnu
# Debian's Rust has no linker and no objcopy of its own.
debians=RUSTC=/usr/bin/rustc

in_scratch() { quietly build BUILD="$scratch/build" "$@"; }

# m4_flash: links the archive in `build`, and prints what the full solver takes.
m4_flash() {
    is_sealed build/$m4/libegz.a
    fails_with '^0$' grep -c ' GROUP ' <(readelf -SW build/$m4/libegz.a)
    arm-none-eabi-gcc -mcpu=cortex-m4 -nostdlib -Wl,--gc-sections,--fatal-warnings,-e,egz_solve_u32 build/$m4/libegz.a
    arm-none-eabi-size a.out | awk 'NR == 2 { print $1 }'
}
reuse $m4 build/$m4
without 'lld|llvm|^ar$' in_scratch TARGET=$m4 $debians
flash=$(m4_flash)
without 'arm-none-eabi|^(ld|objcopy|ar)$' in_scratch TARGET=$m4 $debians
prints "$flash" m4_flash
without 'arm-none-eabi|lld|llvm' in_scratch TARGET=$m4
prints "$flash" m4_flash
pass "GNU's binutils, LLVM's and Rust's own each seal a Cortex-M4's archive, in the same flash"

# This compiler fails if it is run as an unstable one, and this cargo always.
mkdir stable
# shellcheck disable=SC2016
printf '#!/bin/sh\n[ -z "$RUSTC_BOOTSTRAP" ] && exec %q "$@"\n' "$(command -v rustc)" >stable/rustc
ln -s /bin/false stable/cargo
chmod +x stable/rustc
without '(^|-)(ld|lld|objcopy|cc|gcc|clang)' in_scratch RUSTC="$scratch/stable/rustc"
is_sealed build/libegz.a
[ ! -e build/libegz.so ]
pass "a host's archive needs only a stable rustc and ar"

# has_shared_library MAKE_ARGUMENT...
has_shared_library() {
    in_scratch "$@"
    prints "$(declared_functions)" grep '^egz_' <(nm -Dj --defined-only build/libegz.so | sort)
}
has_shared_library LDFLAGS=-pie
has_shared_library CC=clang LDFLAGS=-fsanitize=address
has_shared_library LDFLAGS="-fuse-ld=gold -Wl,--no-undefined,-rpath,'/a folder'"
grep -q '\[/a folder\]' <(readelf -d build/libegz.so)
in_scratch LDFLAGS=-static
grep -q "only libegz.a.*LDFLAGS='-static'" log
prints "egz-archive.h egz-work libegz.a $m4" xargs <<<"$(ls build)"
fails_with "only libegz.a" build BUILD="$scratch/build" LDFLAGS=-static "$scratch/build/libegz.so"
pass "CC and LDFLAGS are used as given, and a shared library that cannot be linked leaves the archive"

# An SDK's compiler, which works only with the flags that come in CC.
mkdir "an sdk"
cat >"an sdk/gcc" <<'END_OF_SCRIPT'
#!/bin/sh
[ "$1" = --sysroot=/sdk ] || { echo "cannot find crti.o" >&2; exit 1; }
shift
exec clang --target=aarch64-linux-gnu "$@"
END_OF_SCRIPT
chmod +x "an sdk/gcc"
sdk=(CROSS_COMPILE=aarch64-linux-gnu- CC="'$scratch/an sdk/gcc' --sysroot=/sdk")
in_scratch "${sdk[@]}"
grep -q "only libegz.a, for $(rustc --print host-tuple).*for that TARGET" log
reuse $arm64 build/$arm64
in_scratch TARGET=$arm64 "${sdk[@]}"
grep -q 'NEEDED.*libc\.so' <(readelf -d build/$arm64/libegz.so)
without 'aarch64|llvm|lld' in_scratch TARGET=$arm64
grep -q "set CC to a C compiler for $arm64" log
[ ! -e build/$arm64/libegz.so ]
grep -q '^egz_solve_u32 in egz.o' <(llvm-nm --print-armap build/$arm64/libegz.a)
pass "an SDK's CC links the shared library, and another machine's archive needs none of its tools"

mkdir checkout
cp -R "$root"/{Cargo.toml,Makefile,include,packaging,scripts,src} checkout
prints "sh scripts/build build" env BUILD=x86_64-conda-linux-gnu make -sn -C checkout
prints "sh scripts/build out" env BUILD=out make -sn -C checkout
pass "conda's BUILD is no folder, and the user's is"
