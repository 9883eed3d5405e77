# shellcheck shell=bash disable=SC2034
# Sourced by each check. It runs in a scratch folder outside the checkout.
set -Eeuo pipefail
unset CDPATH LANGUAGE
export LC_ALL=C.UTF-8
root=$(cd "$(dirname "$0")/../.." && pwd)
here=$root/tests/consumers
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap '[ $BASH_SUBSHELL -gt 0 ] || echo "FAILED: $0, line $LINENO" >&2' ERR
cd "$scratch"

version=$(awk -F'"' '/^version = / { print $2; exit }' "$root/Cargo.toml")
strict=(-Wall -Wextra -Werror -pedantic)
vectors=("$root"/tests/firmware/{vectors,inputs}.c)

# offline COMMAND...: with no network and an empty crate cache. Every check builds the C library so.
offline() { CARGO_HOME=$scratch/empty-cargo-home CARGO_NET_OFFLINE=true "$@"; }
build() { offline make -s -C "$root" "$@"; }
pass() { echo "ok: $1"; }

# skip WHAT HOW_TO_INSTALL: only a script that is run by hand may skip. `.ci/run` sets the variable.
skip() {
    [ -z "${EGZ_NO_SKIPS:-}" ] || { echo "FAILED: $1 cannot be checked. $2" >&2; exit 1; }
    echo "SKIPPED: $1. $2"
}

# The header's functions, one a line, in order of name.
declared_functions() {
    grep -oE '^[a-z].*\begz_[a-z0-9_]+\(' "$root/include/egz.h" | grep -oE 'egz_\w+\($' | tr -d '(' | sort
}

# conda_tools NAME PACKAGE...: prints a folder that has those conda-forge packages. It fails only
# without micromamba. An install that goes wrong leaves the folder empty, and so fails the check.
conda_tools() {
    local folder=$root/target/tools/$1
    command -v micromamba >/dev/null || return
    [ -d "$folder/bin" ] || micromamba create -q -y -p "$folder" -c conda-forge --override-channels "${@:2}" >&2
    echo "$folder"
}

# prints_only PATTERN COMMAND...: the command succeeds, prints something, and every line matches.
prints_only() {
    if ! "${@:2}" >output || [ ! -s output ]; then echo "${*:2} failed, or printed nothing" >&2; return 1; fi
    ! grep -vE "$1" output >&2
}

# prints EXPECTED COMMAND...
prints() {
    local output
    output=$("${@:2}")
    [ "$output" = "$1" ] || { echo "${*:2} printed '$output', not '$1'" >&2; return 1; }
}

# fails_with TEXT COMMAND...
fails_with() {
    if "${@:2}" >message 2>&1; then echo "${*:2} did not fail" >&2; return 1; fi
    grep -qe "$1" message || { cat message >&2; return 1; }
}

# quietly COMMAND...: shows its output only if it fails.
quietly() { "$@" >log 2>&1 || { cat log >&2; return 1; }; }

# reuse TARGET FOLDER: starts FOLDER from the checkout's build for TARGET, which spares building it again.
reuse() {
    quietly build TARGET="$1"
    mkdir -p "$2"
    cp -a "$root/build/$1/egz-work" "$2"
}

# is_sealed ARCHIVE: it exports the header's functions alone.
is_sealed() { prints "$(declared_functions)" sort <(llvm-nm -gj --defined-only "$1" | grep -vE '^$|:$'); }

# without PATTERN COMMAND...: as on a machine that lacks the programs in /usr/bin whose names match.
without() {
    local folder
    folder=$(mktemp -d -p "$scratch")
    find /usr/bin/ -mindepth 1 -printf '%f\n' | grep -vE "$1" | sed 's|^|/usr/bin/|' | xargs -d '\n' ln -s -t "$folder"
    PATH=$(dirname "$(command -v cargo)"):$folder "${@:2}"
}

# with_cmake FOLDER OPTION...: builds the C++ example as FOLDER/solve.
with_cmake() {
    quietly cmake -S "$here/cmake" -B "$1" -DSOURCE="$root/examples/solve.cpp" "${@:2}" &&
        quietly offline cmake --build "$1"
}

# with_pkg_config FOLDER [OPTION]: builds the C++ example against the tree whose libraries are in FOLDER.
with_pkg_config() {
    eval "c++ \"\${strict[@]}\" -std=c++11 \"\$root/examples/solve.cpp\"" \
        "$(PKG_CONFIG_PATH=$1/pkgconfig pkg-config "${@:2}" --cflags --libs egz)"
    grep -q 'NEEDED.*libegz.so.0' <(readelf -d a.out)
    prints "0 3 4" env LD_LIBRARY_PATH="$1" ./a.out
}

# c_tests TARGET RUNNER COMPILER...: runs the C tests on the target's archive, and one on its shared library.
c_tests() {
    local target=$1 runner compiler=("${@:3}" "${strict[@]}" -O1 -I"$root/include") out=$root/build/$1
    read -ra runner <<<"$2"
    quietly build TARGET="$target" CC="${*:3}"
    for source in "$root"/c-tests/*.c "$root/tests/firmware/run_vectors.c"; do
        "${compiler[@]}" "$source" "${vectors[@]}" "$out/libegz.a" -o test.exe
        "${runner[@]}" ./test.exe
    done
    if [[ $target = *-linux-* ]]; then
        is_sealed "$out/libegz.a"
        "${compiler[@]}" "$root/c-tests/contract.c" "$out/libegz.so" -Wl,-rpath,"$out" -o test.exe
        "${runner[@]}" ./test.exe
    fi
    pass "$target: the C tests and the test vectors"
}
