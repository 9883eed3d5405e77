// Run beside the installed tarball. Answers are judged with BigInts.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import test from "node:test";
import { partition, solve, solveGroup, subsetSum, verify, verifyGroup, verifyPartition } from "egz";

function check(n, values, indices, count = n, target = 0n) {
  assert.ok(indices instanceof Uint32Array);
  assert.equal(indices.length, count);
  assert.ok(indices.every((index, at) => at === 0 || indices[at - 1] < index));
  const sum = indices.reduce((sum, index) => sum + BigInt(values[index]), -target);
  assert.equal(sum % BigInt(n), 0n);
}

let state = 1961n;
const random = () => {
  state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
  return state;
};
const list = (length, make) => Array.from({ length }, make);
const safe = () => Number(BigInt.asIntN(53, random() >> 11n));

const NARROW = [Int8Array, Uint8Array, Uint8ClampedArray, Int16Array, Uint16Array, Int32Array];
const KINDS = [
  (length) => list(length, safe),
  (length) => list(length, () => -(random() ** 3n)),
  (length) => list(length, (_, at) => (at % 2 ? random() : safe())),
  ...[...NARROW, Uint32Array, Float32Array, Float64Array].map(
    (Type) => (length) => Type.from(list(length + 1, safe)).subarray(1),
  ),
  ...[BigInt64Array, BigUint64Array].map((Type) => (length) => Type.from(list(length, random))),
];

test("every kind of array", () => {
  for (const make of KINDS) {
    for (const n of [1, 2, 12, 1009]) {
      const values = make(4 * n);
      check(n, values, solve(n, values));
      assert.equal(verify(BigInt(n), values, solve(n, values).reverse()), true);
      const blocks = partition(n, values);
      const hasLast = Array.from(values, BigInt).reduce((a, b) => a + b) % BigInt(n) === 0n;
      assert.equal(new Set(blocks.flatMap((block) => [...block])).size, (hasLast ? 4 : 3) * n);
      assert.equal(verifyPartition(n, values, blocks), true);
      for (const block of blocks) {
        check(n, values, block);
        assert.equal(verify(n, values, block), true);
      }
    }
    const vectors = list(47, () => make(2));
    for (const [at, order] of [4, 6].entries()) {
      const coordinates = vectors.map((vector) => vector[at]);
      check(order, coordinates, solveGroup([4, 6n], vectors), 24);
    }
    assert.equal(verifyGroup([4, 6], vectors, solveGroup([4, 6], vectors).reverse()), true);
  }
});

test("subset sums", () => {
  const steps = list(100, (_, at) => (at % 7) - 8);
  for (const values of [
    steps,
    Int8Array.from(steps),
    BigInt64Array.from(steps, BigInt),
    BigUint64Array.from(steps, BigInt),
  ]) {
    for (const target of [0, -1, 100, 2 ** 32 - 1, 2 ** 52, -(10n ** 30n)]) {
      const indices = subsetSum(101, values, target);
      check(101, values, indices, indices.length, BigInt(target));
    }
  }
});

test("the least and the greatest signed values", () => {
  const values = Int32Array.from({ length: 60 }, (_, at) =>
    at % 3 ? -(2 ** 31) + at : 2 ** 31 - 1,
  );
  for (const n of [1, 4, 7]) {
    assert.deepEqual(partition(n, values), partition(n, [...values]));
    assert.deepEqual(solve(n, values), solve(n, [...values]));
  }
});

test("the README's example gives the chosen values", () => {
  const [, example] = readFileSync("node_modules/egz/README.md", "utf8").match(/```js\n(.*?)```/s);
  const lines = example.trim().split("\n").slice(1);
  const run = new Function("solve", `${lines.slice(0, -1).join("\n")}\nreturn ${lines.at(-1)}`);
  assert.deepEqual(run(solve), [0, 3, -3]);
});

test("require and main, for tools that know no exports", () => {
  const require = createRequire(import.meta.url);
  const { main } = require("./node_modules/egz/package.json");
  for (const name of ["egz", `./node_modules/egz/${main}`]) {
    assert.equal(String(require(name).solve(3, [0, 1, 1, 3, -3])), "0,3,4");
  }
});

test("the largest safe integers are reduced exactly", () => {
  for (const n of [3, 7, 10, 1009]) {
    const values = list(4 * n, (_, at) => (at % 3 ? 1 : -1) * (Number.MAX_SAFE_INTEGER - at));
    assert.deepEqual(partition(n, values), partition(n, values.map(BigInt)));
  }
});

test("a partition gives its last block", () => {
  assert.equal(partition(10, Array(20).fill(7)).length, 2);
  assert.equal(partition(3, [1, 2, 3, 4, 5, 6, 7, 8, 9]).length, 3);
  assert.equal(partition(3, [1, 2, 3, 4, 5, 6, 7, 8, 10]).length, 2);
});

test("errors name the cause", () => {
  const holed = Object.assign(new Array(3), { 0: 1, 2: 3 });
  for (const [call, cause] of [
    [() => solve(2, [1, 2.5, 3]), /values\[1\] is 2.5, which is not an integer/],
    [() => solve(2, Float64Array.of(1, 2, Number.NaN)), /values\[2\] is NaN/],
    [() => partition(2, [1, 2, 2 ** 53]), /unsafe integer/],
    [() => solve(2, holed), /values\[1\] is missing: a hole/],
    [() => solve(2, ["1", 2, 3]), /of type string/],
    [() => solve(2, "123"), /must be an array/],
    [() => solve(10 ** 8, [1, 2, 3]), /too few values: 199999999 needed, 3 given/],
    [() => solve(0, [1]), /at least 1/],
    [() => solve(1.5, [1, 2]), /n is 1.5/],
    [() => solve(2 ** 28, [1]), /n is past the limit/],
    [() => solve(2 ** 32 + 1, [1]), /n is past the limit/],
    [() => verify(2, [1, 2, 3], [0, 0.5]), /indices\[1\]/],
    [() => verify(2, [1, 2, 3, 0.5], [0, 3]), /values\[3\] is 0.5/],
    [() => verifyPartition(2, [1, 2, 3], [[0, 0.5]]), /blocks\[0\]\[1\] is 0.5/],
    [() => verifyPartition(2, [1, 1, 1, 1], [0, 2]), /blocks\[0\] must be an array/],
    [() => verifyPartition(2, [1, 2], []), /too few values/],
    [() => verifyGroup([2], [[1], [1]], [0, 1]), /too few vectors/],
    [() => verifyGroup([2], [[1], [1], [1], []], [0, 3]), /vectors\[3\] has 0 coordinates/],
    [() => subsetSum(4, [1, 1, 1], 1), /not prime/],
    [() => subsetSum(3, [1, 3], 1), /multiple of the modulus/],
    [() => subsetSum(3, [1, 1]), /target is missing/],
    [() => solveGroup([], []), /at least one order/],
    [() => solveGroup([2, 0], []), /orders\[1\] must be at least 1/],
    [() => solveGroup([65536, 65536], []), /past the limit/],
    [() => solveGroup([2], [[1], [1, 2], [1]]), /vectors\[1\] has 2 coordinates, not 1/],
    [() => solveGroup([2], [1, 2, 3]), /vectors\[0\] must be an array/],
  ]) {
    assert.throws(call, cause);
  }
});

// The package does not export its memory, so its inner module is asked.
const { egz } = await import(new URL("library.js", import.meta.resolve("egz")));

test("a million small calls take no more memory", () => {
  const before = egz.memory.buffer.byteLength;
  for (let call = 0; call < 1e6; call++) solve(2, [call, 1, 2]);
  assert.equal(egz.memory.buffer.byteLength, before);
});

test("a BigInt64Array past its limit is refused before the memory grows", () => {
  const [n, before] = [120_000_000, egz.memory.buffer.byteLength];
  assert.throws(() => solve(n, new BigInt64Array(2 * n - 1)), /past the limit/);
  assert.equal(egz.memory.buffer.byteLength, before);
});

test("so is a partition whose values take 2 GiB", () => {
  const before = egz.memory.buffer.byteLength;
  assert.throws(() => partition(1e6, new BigInt64Array(2 ** 28)), /limit of 2 GiB for one buffer/);
  assert.equal(egz.memory.buffer.byteLength, before);
});

test("values past a limit are refused before they are converted", () => {
  const before = process.memoryUsage().arrayBuffers;
  assert.throws(() => partition(2, new Int8Array(2 ** 29)), /limit of 2 GiB/);
  assert.ok(process.memoryUsage().arrayBuffers < before + 2 ** 30);
  // Converting these holes would be a TypeError.
  assert.throws(() => partition(2, new Array(2 ** 29)), /limit of 2 GiB/);
  const orders = [2 ** 24, ...Array(20).fill(1)];
  assert.throws(() => solveGroup(orders, new Array(2 ** 25)), /limit of 2 GiB/);
});

test("the paper solver", () => {
  // The full solver takes the first n, whose sum will do.
  const values = list(73, (_, at) => at - 37);
  const byPaper = solve(37, values, { solver: "paper" });
  check(37, values, byPaper);
  assert.notDeepEqual(byPaper, solve(37, values));
  assert.deepEqual(solve(37, values, { solver: "full" }), solve(37, values));
  for (const same of [Int8Array.from(values), BigInt64Array.from(values, BigInt)]) {
    assert.deepEqual(solve(37, same, { solver: "paper" }), byPaper);
  }
  assert.throws(() => solve(37, values, { solver: "compact" }), /"full" or "paper", not compact/);
  assert.throws(() => solve(37, values, "paper"), /give the solver as/);
});

test("verify gives a verdict on an array that the memory could not hold", () => {
  const values = new Uint8Array(2 ** 29);
  assert.equal(verify(2, values, solve(2, values)), true);
  values[2 ** 29 - 1] = 1;
  assert.equal(verify(2, values, [0, 2 ** 29 - 2]), true);
  assert.equal(verify(2, values, [0, 2 ** 29 - 1]), false);
});

test("egz/egz.wasm is the library", async () => {
  const bytes = await readFile(new URL(import.meta.resolve("egz/egz.wasm")));
  const { exports } = await WebAssembly.instantiate(await WebAssembly.compile(bytes));
  assert.equal(exports.egz_workspace_words(3), 76);
});

test("a result outlives later calls and the memory's growth", () => {
  const results = [solve(3, [0, 1, 1, 3, -3]), ...partition(1, [5, 6])];
  const [before, values] = [egz.memory.buffer.byteLength, list(400_001, safe)];
  check(200_001, values, solve(200_001, values));
  assert.ok(egz.memory.buffer.byteLength > before);
  assert.deepEqual(results.map(String), ["0,3,4", "0", "1"]);
});
