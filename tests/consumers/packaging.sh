#!/usr/bin/env bash
# The Makefile in a packager's hands, on the packaged crate.
. "$(dirname "$0")/common.sh"

cargo package -q --allow-dirty --no-verify --manifest-path "$root/Cargo.toml" --target-dir packed
mkdir -p source .cargo
tar -xmf packed/package/egz-*.crate -C source --strip-components=1
build() { offline make -s -C source "$@"; }

printf '[build]\ntarget = "thumbv6m-none-eabi"\ntarget-dir = "elsewhere"\n' >.cargo/config.toml
quietly build
cc "${strict[@]}" -Isource/include "$root/c-tests/compatible_0_1.c" source/build/libegz.a
./a.out
pass "cargo's build.target does not matter"

printf 'rustflags = ["-Ctarget-cpu=x86-64-v3"]\n' >>.cargo/config.toml
grep -qx 'RUSTFLAGS: -Ctarget-cpu=x86-64-v3' <(tar -xOf "$(build dist BUILD="$scratch/tuned" 2>/dev/null)" --wildcards '*/BUILD.txt')
grep -q vzeroupper <(objdump -d tuned/libegz.a --disassemble=egz_verify_u32)
rm .cargo/config.toml
pass "the flags from cargo's config reach the compiler, and BUILD.txt"

cp source/build/libegz.a plain.a
touch before
quietly build build/libegz.a build/libegz.so
[ ! source/build/libegz.a -nt before ]
quietly build RUSTFLAGS=-Copt-level=s
fails_with differ cmp plain.a source/build/libegz.a
cp source/build/libegz.a small.a
PATH=/usr/bin:/bin build install CARGO=false PREFIX="$scratch/kept" >/dev/null
cmp small.a kept/lib/libegz.a
fails_with "linker-plugin-lto leaves" build RUSTFLAGS=-Clinker-plugin-lto
quietly build
cmp plain.a source/build/libegz.a
pass "new RUSTFLAGS rebuild, install runs no cargo, and bitcode is refused by name"

mkdir -p decoys/{build,scripts,relative}
CDPATH=$scratch/decoys:. quietly build
CDPATH=$scratch/decoys:. quietly build install PREFIX="$scratch/with-cdpath"
cmp plain.a with-cdpath/lib/libegz.a
pass "CDPATH changes nothing"

if old=$(conda_tools make-4.2 make=4.2.1); then
    quietly "$old/bin/make" -C source RUSTFLAGS=-Copt-level=s
    cmp small.a source/build/libegz.a
    quietly "$old/bin/make" -C source
    cmp plain.a source/build/libegz.a
    pass "GNU make 4.2.1 rebuilds for a changed flag"
else
    skip "GNU make 4.2.1" "Install micromamba."
fi

(umask 077 && quietly build install PREFIX=../relative)
prints "" find relative -type f ! -perm -444 -o -type d ! -perm 755
prints "$(cargo pkgid --manifest-path "$root/Cargo.toml" | sed 's/.*[@#]//')" \
    env PKG_CONFIG_PATH=relative/lib/pkgconfig pkg-config --modversion egz
mv relative moved
with_pkg_config "$scratch/moved/lib"
with_cmake after-move -DCMAKE_PREFIX_PATH="$scratch/moved"
prints "0 3 4" after-move/solve
pass "a relative PREFIX and a strict umask; the version is right, and the tree can move"

odd="$scratch/R&D #1 é"
quietly build install PREFIX="$odd" LIBDIR="$odd/lib/it's 64" INCLUDEDIR="$scratch/my headers"
with_pkg_config "$odd/lib/it's 64"
with_cmake unusual -Degz_DIR="$odd/lib/it's 64/cmake/egz"
prints "0 3 4" unusual/solve
pass "unusual paths"

quietly build install DESTDIR="$scratch/system" PREFIX=/usr
prints "-I/usr/lib/egz -legz" xargs <<<"$(PKG_CONFIG_PATH=system/usr/lib/pkgconfig pkg-config --cflags --libs egz)"
ln -s usr/lib system/lib
with_cmake linked -Degz_DIR="$scratch/system/lib/cmake/egz"
prints "0 3 4" linked/solve
fails_with "8-byte pointers" with_cmake narrow -Degz_DIR="$scratch/system/lib/cmake/egz" \
    -DCMAKE_C_FLAGS=-m32 -DCMAKE_CXX_COMPILER_WORKS=1 -DCMAKE_CXX_FLAGS=-m32 -DCMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY
pass "CMake finds the package behind a symbolic link, and checks the pointer size"

touch system/usr/lib/theirs
quietly build uninstall DESTDIR="$scratch/system" PREFIX=/usr
prints system/usr/lib/theirs find system/usr ! -type d
pass "make uninstall removes what was installed, and nothing else"

mkdir -p shared/cargo shared/empty
touch shared/cargo/theirs
BUILD=$scratch/shared quietly build
BUILD=$scratch/shared build clean
prints $'shared\nshared/cargo\nshared/cargo/theirs\nshared/empty' sort <(find shared)
build clean
[ ! -e source/build ]
pass "make clean removes what was built, and nothing else"
