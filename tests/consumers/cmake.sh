#!/usr/bin/env bash
# CMake projects that build egz from source. `packaging.sh` has those that find it installed.
. "$(dirname "$0")/common.sh"

with_cmake "a folder" -DEGZ_FOLDER="$root"
prints "0 3 4" "a folder/solve"
touch before
quietly cmake --build "a folder"
[ ! "a folder/solve" -nt before ]
pass "add_subdirectory, in a path with a space; a second build links nothing"

with_cmake fetched -G Ninja -DEGZ_URL="file://$root" -DEGZ_TAG="$(git -C "$root" rev-parse HEAD)"
prints "0 3 4" fetched/solve
pass "FetchContent from a git URL, with Ninja"

quietly cmake -S "$root" -B alone
quietly cmake --build alone
quietly cmake --install alone --prefix "$scratch/prefix"
with_cmake found -DCMAKE_PREFIX_PATH="$scratch/prefix"
prints "0 3 4" found/solve
pass "cmake --install, then find_package"

narrow=(-DCMAKE_C_FLAGS=-m32 -DCMAKE_CXX_COMPILER_WORKS=1 -DCMAKE_CXX_FLAGS=-m32
    -DCMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY -DEGZ_FOLDER="$root" -DSOURCE="$root/examples/solve.c")
fails_with "set EGZ_RUST_TARGET" cmake -S "$here/cmake" -B m32 "${narrow[@]}"
fails_with "set EGZ_RUST_TARGET" cmake -S "$root" -B m32-alone -DCMAKE_C_FLAGS=-m32
with_cmake m32 "${narrow[@]}" -DEGZ_RUST_TARGET=i686-unknown-linux-gnu
prints "1000003 of 2000005 values sum to a multiple of 1000003" m32/solve
pass "-m32 stops at configure time, and works with the target that the message names"

quietly cmake -S "$root" -B msvc -G Ninja -DEGZ_RUST_TARGET=x86_64-pc-windows-msvc
grep -q 'x86_64-pc-windows-msvc/egz\.lib' msvc/build.ninja
fails_with "EGZ_RUST_TARGET='no-such'" cmake -S "$root" -B unknown -DEGZ_RUST_TARGET=no-such
pass "the archive's name comes from the Rust target, and an unknown target is named"

cross=(-DEGZ_FOLDER="$root" -DSOURCE="$here/bare.c" -DCMAKE_TOOLCHAIN_FILE="$here/cmake/cortex-m4.cmake")
fails_with "set EGZ_RUST_TARGET" cmake -S "$here/cmake" -B m4 "${cross[@]}"
with_cmake m4 "${cross[@]}" -DEGZ_RUST_TARGET=thumbv7em-none-eabi
grep -q ' T egz_compact_solve_u16' <(arm-none-eabi-nm m4/solve)
pass "a cross toolchain file"
