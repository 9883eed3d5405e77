#!/usr/bin/env bash
# The Python package, installed in each way and run outside the checkout.
. "$(dirname "$0")/common.sh"

# The three builds share their dependencies' objects.
export CARGO_TARGET_DIR=$root/target/python PIP_DISABLE_PIP_VERSION_CHECK=1
python3 -m venv venv
# shellcheck source=/dev/null
. venv/bin/activate
# The same versions hold in the environments that pip makes to build the package.
export PIP_CONSTRAINT=$root/bindings/python/tests/requirements.txt
pip install -q --no-compile -r "$PIP_CONSTRAINT"
# installs REQUIREMENT
installs() {
    pip install -q --force-reinstall --no-deps "$1"
    prints "$version [0 3 4]" python -c 'import egz; print(egz.__version__, egz.solve(3, [0, 1, 1, 3, -3]))'
}

quietly maturin sdist -m "$root/bindings/python/Cargo.toml" -o dist
installs dist/egz-*.tar.gz
pass "Python: from an sdist"

installs "git+file://$root#subdirectory=bindings/python"
pass "Python: from a git URL"

quietly maturin build --release --locked -m "$root/bindings/python/Cargo.toml" -o dist
installs dist/egz-*-abi3-*.whl
pytest -q -p no:cacheprovider "$root/bindings/python/tests"
pass "Python: from a wheel, which passes the tests"
