# Sourced by each check. It runs in a scratch folder outside the checkout.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
here=$root/tests/consumers
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'echo "FAILED: $0, line $LINENO" >&2' ERR
cd "$scratch"

strict=(-Wall -Wextra -Werror -pedantic)
vectors=("$root"/examples/firmware/{vectors,inputs}.c)

build() { make -s -C "$root" "$@"; }
pass() { echo "ok: $1"; }

# prints EXPECTED COMMAND...
prints() {
    local output
    output=$("${@:2}")
    [ "$output" = "$1" ] || { echo "${*:2} printed '$output', not '$1'" >&2; return 1; }
}
