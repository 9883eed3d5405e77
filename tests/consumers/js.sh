#!/usr/bin/env bash
# The npm package's tarball, installed outside the checkout, in Node and in Chromium.
. "$(dirname "$0")/common.sh"
package=$root/bindings/js

[ -d "$package/node_modules" ] || quietly npm --prefix "$package" ci
quietly npm pack "$package"
echo '{ "type": "module" }' >package.json
quietly npm install --offline --no-audit "./egz-$version.tgz"
prints egz ls node_modules
pass "npm: the tarball has the crate's version, and no dependency"

cat >typed.ts <<'END'
import { partition, solve } from "egz";
export const answers: Uint32Array[] = [solve(2, [1, 2n, 3]), ...partition(1, Int8Array.of(1))];
// @ts-expect-error
solve(2, ["1"]);
END
cp typed.ts typed.cts
"$package/node_modules/.bin/tsc" --strict --noEmit --module nodenext typed.ts typed.cts
pass "npm: TypeScript finds the declarations"

# The date pins Jest's own dependencies too.
quietly npm install --no-audit --no-fund --before 2026-12-01 jest@30.5.2
echo 'test("solves", () => expect([...require("egz").solve(2, [1, 2, 3])]).toEqual([0, 2]));' >jest.test.cjs
quietly npx jest jest.test.cjs
pass "npm: Jest requires it with no settings"

ln -s "$package/node_modules/playwright-core" node_modules/
cp "$package"/test/* .
quietly node --test ./*.test.js
pass "npm: the tests pass in Node, and in Chromium's main thread and a worker"
