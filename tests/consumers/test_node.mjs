// Usage: node test_node.mjs EGZ_WASM VECTORS_WASM
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { load } from "../../examples/egz.mjs";

const [library, vectors] = await Promise.all(process.argv.slice(2).map((path) => readFile(path)));

const solve = await load(library);
for (const n of [1, 360, 100_003, 1009]) {
  const values = Array.from({ length: 2 * n - 1 }, (_, i) => BigInt(i % 50) ** 15n - 10n ** 20n);
  const indices = solve(n, values);
  assert.equal(new Set(indices).size, n);
  assert.equal([...indices].reduce((sum, index) => sum + values[index], 0n) % BigInt(n), 0n);
}
assert.throws(() => solve(3, [1, 2, 3, 4]), /too few values/);
assert.throws(() => solve(2, [1, 2.5, 3]), RangeError);
assert.throws(() => solve(0, []), RangeError);

const { instance } = await WebAssembly.instantiate(vectors);
assert.equal(instance.exports.run_vectors(), 0, "the test vectors fail");
console.log("the JavaScript example and the test vectors pass");
