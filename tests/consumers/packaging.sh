#!/usr/bin/env bash
# The Makefile in a packager's hands, on the packaged crate.
. "$(dirname "$0")/common.sh"

cargo package -q --allow-dirty --no-verify --manifest-path "$root/Cargo.toml" --target-dir packed
mkdir source
tar -xmf packed/package/egz-*.crate -C source --strip-components=1
build() { offline make -s -C source "$@"; }

quietly build
cc "${strict[@]}" -Isource/include "$root/c-tests/contract.c" source/build/libegz.a
./a.out
grep -qx 'RUSTFLAGS: -Ctarget-cpu=x86-64-v3' \
    <(tar -xOf "$(build dist BUILD="$scratch/tuned" RUSTFLAGS=-Ctarget-cpu=x86-64-v3 2>/dev/null)" --wildcards '*/BUILD.txt')
grep -q vzeroupper <(objdump -d tuned/libegz.a --disassemble=egz_verify_u32)
grep -q 'with its own RUSTFLAGS' tuned/egz-archive.h
pass "the packaged crate builds, and RUSTFLAGS reach the compiler and BUILD.txt"

cp source/build/libegz.a plain.a
touch before
quietly build build/libegz.a build/libegz.so
[ ! source/build/libegz.a -nt before ]
quietly build RUSTFLAGS=-Copt-level=s
fails_with differ cmp plain.a source/build/libegz.a
cp source/build/libegz.a small.a
PATH=/usr/bin:/bin build install RUSTC=false PREFIX="$scratch/kept" >/dev/null
cmp small.a kept/lib/libegz.a
quietly build
cmp plain.a source/build/libegz.a
pass "new RUSTFLAGS rebuild, and install runs no Rust"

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
with_pkg_config "$scratch/moved/lib" --define-prefix
with_cmake after-move -DCMAKE_PREFIX_PATH="$scratch/moved"
prints "0 3 4" after-move/solve
pass "a relative PREFIX and a strict umask; the version is right, and the tree can move"

quietly build install PREFIX="$scratch/short" LIBDIR=lib64 INCLUDEDIR=include/egz
[ -e short/include/egz/egz.h ]
mkdir -p elsewhere/pkgconfig
ln -s "$scratch/short/lib64/pkgconfig/egz.pc" elsewhere/pkgconfig
ln -s "$scratch/short/lib64/libegz.so.0" elsewhere
with_pkg_config "$scratch/elsewhere"
pass "a relative LIBDIR starts from PREFIX, and egz.pc can be linked into another folder"

quietly build install DESTDIR="$scratch/root" PREFIX=/opt/egz
prints "-I$scratch/root/opt/egz/include -I$scratch/root/opt/egz/lib/egz" xargs \
    <<<"$(PKG_CONFIG_SYSROOT_DIR=$scratch/root PKG_CONFIG_PATH=root/opt/egz/lib/pkgconfig pkg-config --cflags egz)"
prints prefix=/opt/egz grep ^prefix= root/opt/egz/lib/pkgconfig/egz.pc
pass "a staged tree serves as a sysroot"

# request ARGUMENTS: of find_package.
request() {
    rm -rf request
    mkdir request
    printf 'cmake_minimum_required(VERSION 3.19)\nproject(p NONE)\nfind_package(egz %s)\n' "$1" >request/CMakeLists.txt
    cmake -S request -B request -DCMAKE_PREFIX_PATH="$scratch/moved"
}
quietly request "0.1.0...$version REQUIRED OPTIONAL_COMPONENTS shared"
for versions in 0.1.0...0.1.2 "0.1.0...<$version" 9.0; do
    fails_with "version: $version" request "$versions REQUIRED"
done
fails_with "no components" request "REQUIRED COMPONENTS shared"
pass "find_package keeps to a range of versions, and refuses a component"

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
echo 'compile_error!("it was read");' >>source/src/lib.rs
touch -d 2001-01-01 source/src/lib.rs
fails_with "it was read" build
build clean
[ ! -e source/build ]
pass "a changed source of any date is built, and make clean removes what was built, and nothing else"
