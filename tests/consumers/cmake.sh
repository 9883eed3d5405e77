#!/usr/bin/env bash
# CMake projects that build egz from source. `packaging.sh` has those that find it installed.
. "$(dirname "$0")/common.sh"

with_cmake "a folder" -DEGZ_FOLDER="$root"
prints "0 3 4" "a folder/solve"
touch before
quietly offline cmake --build "a folder"
[ ! "a folder/solve" -nt before ]
pass "add_subdirectory, in a path with a space; a second build links nothing"

with_cmake fetched -G Ninja -DEGZ_URL="file://$root" -DEGZ_TAG="$(git -C "$root" rev-parse HEAD)"
prints "0 3 4" fetched/solve
pass "FetchContent from a git URL, with Ninja"

quietly cmake -S "$root" -B alone -DCMAKE_BUILD_TYPE=Debug
quietly offline cmake --build alone
quietly cmake --install alone --prefix prefix
with_cmake found -DCMAKE_PREFIX_PATH="$scratch/prefix" -DCMAKE_BUILD_TYPE=Debug -DCMAKE_MAP_IMPORTED_CONFIG_DEBUG=Release
prints "0 3 4" found/solve
grep -q DW_TAG_variable <(readelf -wi prefix/lib/libegz.a)
xargs -d '\n' rm <alone/install_manifest.txt
prints "" find prefix ! -type d
pass "cmake --install, then find_package; a Debug build keeps the debug information; the manifest is whole"

quietly cmake -S "$here/cmake" -B several -G "Ninja Multi-Config" -DCMAKE_CROSS_CONFIGS=all \
    -DCMAKE_MAP_IMPORTED_CONFIG_{DEBUG=Release,RELEASE=RelWithDebInfo} \
    -DEGZ_FOLDER="$root" -DSOURCE="$root/examples/solve.cpp"
quietly offline cmake --build several --config Debug --target solve:Debug solve:Release
prints "0 3 4" several/Release/solve
grep -q DW_TAG_variable <(readelf -wi several/egz/lib/Debug/libegz.a)
fails_with '^0$' grep -c DW_TAG_variable <(readelf -wi several/Release/solve)
pass "each configuration has its own archive, however those of other libraries are mapped"

quietly cmake -S "$here/cmake/bundle" -B bundle -DEGZ_FOLDER="$root" -DCMAKE_INSTALL_LIBDIR=lib/x86_64-linux-gnu
quietly offline cmake --build bundle
quietly cmake --install bundle --prefix "$scratch/without"
prints "" find without -name '*egz*'
quietly cmake bundle -DEGZ_INSTALL=ON
quietly offline cmake --build bundle
quietly cmake --install bundle --prefix "$scratch/with"
[ -e with/lib/x86_64-linux-gnu/libegz.a ]
with_cmake bundle-user -DCMAKE_PREFIX_PATH="$scratch/with" -DUSE_BUNDLE=ON
prints "0 3 4" bundle-user/solve
pass "a project that bundles egz installs it only with EGZ_INSTALL, and then its users can link"

# rustup's compiler finds no toolchain in another home, as under sudo.
# shellcheck disable=SC2016
printf '#!/bin/sh\n[ -z "$AS_ROOT" ] && exec %q "$@"\n' "$(command -v rustc)" >users-rustc
chmod +x users-rustc
quietly cmake bundle -DEGZ_RUSTC="$scratch/users-rustc" -DCMAKE_INSTALL_PREFIX="$scratch/by-root"
quietly offline cmake --build bundle
AS_ROOT=yes quietly make -C bundle install
cmp {with,by-root}/lib/x86_64-linux-gnu/libegz.a
pass "make install in a built project needs no Rust"

if old=$(conda_tools cmake-3.20 cmake=3.20.2); then
    quietly "$old/bin/cmake" -S "$here/cmake/bundle" -B old -DEGZ_FOLDER="$root" -DEGZ_INSTALL=ON
    grep -q 'may not install egz' log
    pass "an older CMake says that EXCLUDE_FROM_ALL stops the install"
else
    skip "CMake 3.20" "Install micromamba."
fi

narrow=(-DCMAKE_C_FLAGS=-m32 -DCMAKE_CXX_COMPILER_WORKS=1 -DCMAKE_CXX_FLAGS=-m32
    -DCMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY -DEGZ_FOLDER="$root" -DSOURCE="$root/examples/solve.c")
# `hosts.sh` builds and runs this target.
quietly cmake -S "$here/cmake" -B m32 "${narrow[@]}"
grep -q 'egz: building for i686-unknown-linux-gnu,' log
quietly cmake -S "$here/cmake" -B pentium "${narrow[@]}" -DCMAKE_C_FLAGS="-m32 -march=i586"
grep -q 'egz: building for i586-unknown-linux-gnu,' log
pass "-m32 finds its target, which has no SSE2 for a core that is named and has none"

quietly cmake -S "$root" -B msvc -G Ninja -DEGZ_RUST_TARGET=x86_64-pc-windows-msvc
grep -q 'x86_64-pc-windows-msvc/egz\.lib' msvc/build.ninja
fails_with "EGZ_RUST_TARGET='no-such'" cmake -S "$root" -B unknown -DEGZ_RUST_TARGET=no-such
pass "the archive's name comes from the Rust target, and an unknown target is named"

# finds TARGET COMPILER FLAGS [OPTION...]: egz alone, as a toolchain file would set it up.
finds() {
    rm -rf probe
    quietly cmake -S "$root" -B probe -DCMAKE_SYSTEM_NAME=Generic -DCMAKE_C_COMPILER="$2" -DCMAKE_C_FLAGS="$3" "${@:4}"
    grep -q "egz: building for $1," log || { cat log >&2; return 1; }
}
while read -r target cpu float; do
    finds "$target" arm-none-eabi-gcc "-mthumb -mcpu=cortex-$cpu -mfloat-abi=$float -flto"
done <<END
thumbv6m-none-eabi m0 soft
thumbv6m-none-eabi m0plus soft
thumbv7m-none-eabi m3 soft
thumbv7em-none-eabi m4 softfp
thumbv7em-none-eabihf m4 hard
thumbv7em-none-eabi m7 soft
thumbv7em-none-eabihf m7 hard
thumbv8m.base-none-eabi m23 soft
thumbv8m.main-none-eabi m33 soft
thumbv8m.main-none-eabi m33 softfp
thumbv8m.main-none-eabihf m33 hard
END
for extensions in i imc imac; do
    finds riscv32$extensions-unknown-none-elf riscv64-unknown-elf-gcc "-march=rv32$extensions -mabi=ilp32"
done
for extensions in e em emc; do
    finds riscv32$extensions-unknown-none-elf riscv64-unknown-elf-gcc "-march=rv32$extensions -mabi=ilp32e"
done
finds thumbv8m.main-none-eabihf arm-none-eabi-gcc \
    "-mcpu=cortex-m55+nofp -mfloat-abi=hard -ffreestanding -nostdinc -isystem $(arm-none-eabi-gcc -print-file-name=include)"
finds aarch64-unknown-linux-gnu clang "" -DCMAKE_C_COMPILER_TARGET=aarch64-linux-gnu -DCMAKE_SYSTEM_NAME=Linux
for flags in -mcpu=cortex-r5 "-mcpu=cortex-m4 -mbig-endian"; do
    fails_with "name no core" finds none arm-none-eabi-gcc "$flags"
done
for flags in "-march=rv32imafc -mabi=ilp32f -mno-div" "-march=rv32imac -mabi=ilp32 -mbig-endian"; do
    fails_with "name no core" finds none riscv64-unknown-elf-gcc "$flags"
done
pass "the C compiler's flags choose the Rust target, and an unknown core stops"

cross=(-DEGZ_FOLDER="$root" -DSOURCE="$here/bare.c" -DCMAKE_TOOLCHAIN_FILE="$root/examples/firmware/cortex-m4.cmake")
quietly cmake -S "$here/cmake" -B named "${cross[@]}" -DEGZ_RUST_TARGET=thumbv6m-none-eabi
grep -qr thumbv6m-none-eabi/libegz.a named
# It parses the file as the host's, and so has no use for -mcpu.
tidy="clang-tidy-14;-checks=-*,bugprone-*;--extra-arg=-Wno-unused-command-line-argument"
reuse thumbv7em-none-eabihf m4/egz/lib/thumbv7em-none-eabihf
with_cmake m4 "${cross[@]}" -DOPTIONS=-mfloat-abi=hard -DCMAKE_C_CLANG_TIDY="$tidy"
grep -q ' T egz_compact_solve_u16' <(arm-none-eabi-nm m4/solve)
[ -e m4/egz/lib/thumbv7em-none-eabihf/libegz.a ]
pass "a cross toolchain file, with add_compile_options; EGZ_RUST_TARGET overrules them; clang-tidy is content"

fails_with "board.h: No such file" cmake -S "$here/cmake" -B unseen "${cross[@]}" -DOPTIONS="SHELL:-include board.h"
pass "where the compiler cannot be asked, its own error is shown"

quietly cmake -S "$root" -B emscripten -DEGZ_RUST_TARGET=wasm32-unknown-emscripten
quietly offline cmake --build emscripten
grep -q egz_solve_u32 emscripten/lib/wasm32-unknown-emscripten/libegz.a
pass "Emscripten gets the archive, with no module that would need its linker"
