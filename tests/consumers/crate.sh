#!/usr/bin/env bash
# Rust projects that depend on the packaged crate, and on the committed one by its git URL.
. "$(dirname "$0")/common.sh"
export CARGO_TARGET_DIR=$root/target/consumers

cargo package -q --allow-dirty --no-verify --manifest-path "$root/Cargo.toml"
mkdir package
tar -xmf "$CARGO_TARGET_DIR"/package/egz-*.crate -C package --strip-components=1

RUSTC_BOOTSTRAP=1 RUSTDOCFLAGS="--cfg docsrs -Dwarnings" cargo doc -q --no-deps --features alloc,capi \
    --manifest-path package/Cargo.toml
grep -q 'all-features = true' package/Cargo.toml
grep -q 'Available on.*alloc' "$CARGO_TARGET_DIR/doc/egz/fn.solve_vec.html"
pass "docs.rs marks what needs a feature"

# project NAME SOURCE_FILE MANIFEST_LINES
project() {
    mkdir -p "$1"
    cp "$2" "$1/source.rs"
    printf '[package]\nname = "%s"\nversion = "0.0.0"\nedition = "2024"\n%s\n' "$1" "$3" >"$1/Cargo.toml"
    printf '[profile.release]\npanic = "abort"\nlto = true\n[dependencies]\negz = { %s }\n' \
        "$dependency" >>"$1/Cargo.toml"
    rm -f "$1/Cargo.lock"
    cargo build -q --release --manifest-path "$1/Cargo.toml"
}

for kind in path git; do
    location=$([ $kind = path ] && echo "$scratch/package" || echo "file://$root")
    dependency="$kind = \"$location\""

    project hosted "$root/examples/solve.rs" $'[[bin]]\nname = "hosted"\npath = "source.rs"'
    grep -q 'sum to -\?[0-9]*0$' <("$CARGO_TARGET_DIR/release/hosted")
    # shellcheck disable=SC2016
    prints "heapless" sed -nE '3,$s/ v.*//p' \
        <(cargo tree --depth 2 --prefix none --manifest-path hosted/Cargo.toml)

    project bare "$here/no_std.rs" $'[lib]\ncrate-type = ["staticlib"]\npath = "source.rs"'
    [ $kind = git ] || cargo clippy -q --release --manifest-path bare/Cargo.toml -- -D warnings
    cc "$CARGO_TARGET_DIR/release/libbare.a" -Wl,--gc-sections
    ./a.out

    cargo install -q --debug --force --features cli --root installed "--$kind" "$location" egz 2>log ||
        { cat log >&2; false; }
    prints "0 3 -3" installed/bin/egz solve <<<"0 1 1 3 -3"
    pass "by $kind: a std project, a no_std project and cargo install"
done
