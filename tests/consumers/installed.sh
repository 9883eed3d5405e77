#!/usr/bin/env bash
# C and Python programs, built against an installed copy of the library.
. "$(dirname "$0")/common.sh"

prefix=$scratch/prefix
quietly build install DESTDIR="$scratch/stage" PREFIX="$prefix"
[ ! -e "$prefix" ]
mv "$scratch/stage$prefix" "$prefix"
archive=$prefix/lib/libegz.a
export CPATH=$prefix/include
pass "make install honours DESTDIR and PREFIX"

is_sealed "$archive"
prints "$(declared_functions)" sort <(nm -Dj --defined-only "$prefix/lib/libegz.so")
prints_only '^$|:$|^mem(set|cpy|move)$|^_GLOBAL_OFFSET_TABLE_$' nm -uj "$archive"
grep -q 'SONAME.*libegz.so.0' <(readelf -d "$prefix/lib/libegz.so")
pass "it exports the header's functions alone, and imports only memset, memcpy and memmove"

for library in "$archive" "$prefix/lib/libegz.so.0"; do
    cc "${strict[@]}" -O1 "$here/backtrace.c" "$library" -Wl,-rpath,"$prefix/lib"
    prints "100 of 100" ./a.out
done
pass "every backtrace from inside the archive and the shared library reaches main"

cc "${strict[@]}" -fno-builtin "$here/own_symbols.c" "$archive" -lm -Wl,--no-gc-sections
./a.out
pass "a program keeps its own memset, sqrt and float helpers, with no --gc-sections"

for type in staticlib cdylib; do
    (cd "$root" && cargo rustc -q --lib --features capi --profile clib --crate-type $type -- --cfg egz_rt)
done
for library in "$root"/target/clib/libegz.{a,so}; do
    cc "${strict[@]}" "$root/c-tests/contract.c" "$library" -Wl,--no-gc-sections
    ./a.out
done
pass "the archive and the shared library from cargo rustc link and run"

cp -R "$root/src" .
line=$(sed -n '/^rustc /,/src\/lib.rs$/p' "$root/docs/c.md")
offline bash -c "$line"
cc "${strict[@]}" "$root/c-tests/contract.c" libegz.a
./a.out
pass "so does the archive from the rustc line of docs/c.md"

for library in "$archive" libegz.a "$root/target/clib/libegz.a"; do
    cc "${strict[@]}" "$here/runtime_helpers.c" "$library" -lm
    ./a.out
done
pass "each archive links in a program that calls cbrt and divides an __int128"

rustc --edition 2024 --crate-type staticlib "$here/other_library.rs" -o other.a
for library in "$archive" libegz.a; do
    cc "${strict[@]}" "$here/both_libraries.c" "$library" other.a
    ./a.out
    cc "${strict[@]}" "$here/both_libraries.c" other.a "$library"
    ./a.out
done
pass "sealed or not, it links beside another Rust archive in either order"

# The macros, as a user would write them. CPATH makes egz.h no system header, so its warnings show.
# GCC's -Wtype-limits is right to say that no int is too large, on a 64-bit target.
cat >header.c <<'END'
#include <egz.h>
typedef char fixed[sizeof(egz_status) == 4 && EGZ_WORKSPACE_WORDS(1) < EGZ_MAX_N ? 1 : -1];
int fits(int n, size_t size) { return n <= EGZ_MAX_N && size <= EGZ_MAX_N && n <= EGZ_COMPACT_MAX_N; }
int is_large(size_t n) { return n > EGZ_COMPACT_MAX_N && n < EGZ_MAX_N + 1; }
size_t words(int n) { return EGZ_WORKSPACE_WORDS(n) + EGZ_PARTITION_WORKSPACE_WORDS(n) + EGZ_COMPACT_WORKSPACE_WORDS(n); }
END
for compiler in gcc clang; do
    freestanding="-ffreestanding -nostdinc -isystem $($compiler -print-file-name=include)"
    for mode in -std=c{89,99,11,17,2x} "-xc++ -Wold-style-cast -std=c++"{98,11,20,"11 -m32"} \
        "-std=c99 "{"$freestanding",-fshort-enums,-m32}; do
        # shellcheck disable=SC2086
        $compiler "${strict[@]}" -Wconversion -Wsign-compare -Wno-type-limits $mode -fsyntax-only header.c
    done
done
cc "${strict[@]}" -fshort-enums "$root/c-tests/contract.c" "$archive"
./a.out
pass "the header compiles as C89 to C23, as C++, freestanding and with -fshort-enums"

# limits OPTION...: the header's limits, for a tool whose stdint.h is empty.
limits() { cpp -nostdinc -Iempty -dM "$@" "$prefix/include/egz.h" | sed -n '/MAX_N/s/#define //p'; }
mkdir empty
touch empty/std{def,int}.h
prints "" limits -undef -U__SIZEOF_PTRDIFF_T__
prints "EGZ_COMPACT_MAX_N 32767" limits
pass "without stdint.h, the header's limits are right or absent"

cc "${strict[@]}" -g "$root/c-tests/contract.c" "$archive"
valgrind -q --error-exitcode=1 ./a.out
pass "the C tests pass under valgrind"

cc -fcf-protection=full -c "$here/bare.c"
ld -r bare.o "$archive" -o marked.o
grep -q 'x86 feature: SHSTK$' <(readelf -n marked.o)
pass "a program keeps its CET shadow stack, and loses IBT as docs/c.md says"

export LD_LIBRARY_PATH=$prefix/lib PYTHONPATH=$root/examples
prints "0 3 4" python3 "$root/examples/egz.py"
python3 -B "$here/test_python.py"
pass "Python through ctypes"
