// The checkers, on right and wrong answers of every shape. Run beside the installed tarball.
import assert from "node:assert/strict";
import test from "node:test";
import { verify, verifyGroup, verifyPartition } from "egz";

/** `indices` in each kind of array that can hold them. */
function forms(indices) {
  const typed = [Uint32Array, Int32Array, Float64Array].map((Type) => Type.from(indices, Number));
  const exact = typed.filter((form) => form.every((index, at) => index === indices[at]));
  return [indices, indices.map(BigInt), ...exact];
}

function judge(checker, right, wrong) {
  for (const form of right.flatMap(forms)) assert.equal(checker(form), true, String(form));
  for (const form of wrong.flatMap(forms)) assert.equal(checker(form), false, String(form));
}

test("one answer", () => {
  const numbers = [0, 1, 1, 3, -3, 6];
  const last = [[], [4, 1], [1], [3], [6], [-1], [4 - 2 ** 32], [2 ** 32 + 4], [10n ** 30n]];
  for (const values of [numbers, Int8Array.from(numbers), BigInt64Array.from(numbers, BigInt)]) {
    const wrong = [[0, 5, 5], [1, 3, 5], ...last.map((rest) => [0, 3, ...rest])];
    judge(
      (indices) => verify(3, values, indices),
      [
        [0, 3, 4],
        [4, 0, 3],
        [5, 3, 0],
      ],
      wrong,
    );
  }
});

test("a group", () => {
  const rows = ["10", "00", "10", "01", "01", "00", "11", "22"].map((row) =>
    Array.from(row, Number),
  );
  const last = [[], [4, 1], [1], [6], [7], [3], [8], [-4], [2 ** 32 + 4]];
  const wrong = [[1, 5, 7, 7], ...last.map((rest) => [0, 2, 3, ...rest])];
  const right = [
    [0, 2, 3, 4],
    [5, 2, 1, 0],
    [7, 0, 3, 6],
  ];
  judge((indices) => verifyGroup([2, 2], rows, indices), right, wrong);
});

test("a partition", () => {
  const values = [1, 3, 2, 4, 5, 7];
  const seconds = [[], [2], [2, 3, 4], [2, 4], [1, 4], [2, 2], [2, 6], [2, -3], [2, 2 ** 32 + 3]];
  judge(
    (second) => verifyPartition(2, values, [[1, 0], second]),
    [
      [2, 3],
      [5, 4],
    ],
    seconds,
  );
  const withThird = (numbers) => (third) => verifyPartition(2, numbers, [[0, 1], [2, 3], third]);
  judge(withThird(values), [[4, 5]], [[], [4], [4, 4], [4, 0]]);
  judge(withThird([1, 3, 2, 4, 5, 6]), [], [[4, 5]]);
  for (const blocks of [
    [],
    [[0, 1]],
    [[0, 1, 2, 3]],
    [[0], [1], [2], [3]],
    Array(4).fill([0, 1]),
  ]) {
    assert.equal(verifyPartition(2, values, blocks), false);
  }
});

test("indices in any order, close together or far apart", () => {
  for (const [n, count] of [
    [3, 20],
    [70, 139],
    [70, 100_000],
    [5000, 20_000],
  ]) {
    // The step is prime to each count, so the indices differ.
    const indices = Uint32Array.from({ length: n }, (_, at) => ((at + 1) * 7919) % count);
    const [values, before] = [new Int32Array(count).fill(1), indices.slice()];
    for (const index of indices) values[index] = -n * index;
    assert.equal(verify(n, values, indices), true);
    assert.deepEqual(indices, before);
    assert.equal(verify(n, values, [indices[n - 1], ...indices.subarray(1)]), false);
    values[indices[1]]++;
    assert.equal(verify(n, values, indices), false);
  }
});
