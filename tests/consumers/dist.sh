#!/usr/bin/env bash
# `make dist`, and a colleague who has no Rust.
. "$(dirname "$0")/common.sh"

host=$(rustc --print host-tuple) m4=thumbv7em-none-eabi
# The working files, as Git for Windows would clone them, and then a zip would unpack them.
mkdir working
git -C "$root" ls-files -z --cached --others --exclude-standard | tar -C "$root" -c --null -T - --ignore-failed-read |
    tar -xm -C working
git -C working init -q
git -C working add .
git -C working -c user.name=test -c user.email=test commit -qm files
git clone -q -c core.autocrlf=true working "another checkout"
find "another checkout" -type f -exec chmod a-x {} +
# A cargo config for other projects, which goes above that checkout and in cargo's home.
mkdir .cargo empty-cargo-home
cat >foreign.toml <<'END'
build = { target = "thumbv6m-none-eabi", rustflags = ["-Ctarget-cpu=cortex-m0", "-Copt-level=1"] }
profile.release = { opt-level = 0, overflow-checks = true }
END
for target in "" $m4; do
    name=egz-$version-${target:-$host}
    # CI builds for the host in the checkout's own folder at the same time.
    out=$([ -n "$target" ] && echo "$root/build" || echo "$scratch/build")
    quietly build dist TARGET="$target" BUILD="$out"
    tee {.cargo,empty-cargo-home}/config.toml <foreign.toml >/dev/null
    (umask 077 && quietly offline make -C "another checkout" dist TARGET="$target" BUILD=elsewhere)
    rm {.cargo,empty-cargo-home}/config.toml
    cmp "$out/$name.tar.gz" "another checkout/elsewhere/$name.tar.gz"
    prints "$name" sort -u <(tar -tf "$out/$name.tar.gz" | cut -d/ -f1)
    tar -xf "$out/$name.tar.gz"
    prints "BUILD.txt LICENSE-APACHE LICENSE-MIT include lib" xargs <<<"$(ls "$name")"
    grep -q '^compiler: *rustc 1\.' "$name/BUILD.txt"
done
pass "two checkouts give the same bytes whatever cargo's config says, in one folder with the licences and a note"

with_cmake copied -DEGZ_FOLDER="$scratch/another checkout" -DEGZ_INSTALL=ON
prints "0 3 4" copied/solve
quietly cmake --install copied --prefix copied/prefix
pass "make and CMake need neither run bits nor Git's line ends"

mkdir no-rust
ln -s /usr/bin/* no-rust
rm -f no-rust/{cargo,rust}*
export PATH=$scratch/no-rust HOME=$scratch
fails_with '^$' bash -c 'command -v cargo rustc || { echo; false; }'

tree=$scratch/egz-$version-$host
c++ "${strict[@]}" -I"$tree/include" "$root/examples/solve.cpp" "$tree/lib/libegz.a"
prints "0 3 4" ./a.out
with_pkg_config "$tree/lib"
with_cmake host -DCMAKE_PREFIX_PATH="$tree"
prints "0 3 4" host/solve
pass "with no Rust, the host's tree serves cc, pkg-config and find_package"

tree=$scratch/egz-$version-$m4
arm-none-eabi-gcc -mcpu=cortex-m4 "${strict[@]}" -ffreestanding -nostdlib -I"$tree/include" "$here/bare.c" "$tree/lib/libegz.a"
with_cmake m4 -DCMAKE_PREFIX_PATH="$tree" -DSOURCE="$here/bare.c" -DCMAKE_TOOLCHAIN_FILE="$root/examples/firmware/cortex-m4.cmake"
for program in a.out m4/solve; do
    grep -q ' T egz_compact_solve_u16' <(arm-none-eabi-nm $program)
done
pass "and so does a Cortex-M4's"
