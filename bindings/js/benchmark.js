// Times every operation on every kind of array, small and large. After `npm pack`, run:
//     node benchmark.js
// Each figure is the least processor time of several runs. A checker gets the answer as it was returned, and
// then with each block shuffled. In brackets is its time over its solver's. Where the values are in
// a plain array, the answer is too.
import * as egz from "./dist/index.js";

let state = 1961;
function below(limit) {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return Math.floor((state / 2 ** 32) * limit);
}

// Each makes a container from positive integers below 2^31, and no value becomes a multiple of p.
const small = (values) => values.map((value) => (value % 10) + 1);
const CONTAINERS = {
  Uint32Array: (values) => Uint32Array.from(values),
  "Uint32Array, two values": (values) => Uint32Array.from(values, (value) => (value % 2) + 1),
  Int32Array: (values) => Int32Array.from(values, (value) => (value % 2 ? value : -value)),
  Int16Array: (values) => Int16Array.from(small(values)),
  Uint8Array: (values) => Uint8Array.from(small(values)),
  BigInt64Array: (values) => new BigInt64Array(values.map((value) => -BigInt(value) << 30n)),
  BigUint64Array: (values) => new BigUint64Array(values.map((value) => BigInt(value) << 30n)),
  Float64Array: (values) => Float64Array.from(values),
  array: (values) => values,
  "array of 50-bit numbers": (values) =>
    values.map((value) => (value % 2 ? value : -value) * 2 ** 20),
  "array of BigInts": (values) => values.map((value) => BigInt(value) << 60n),
};
const ROWS = ["array", "array of BigInts", "Int32Array", "BigInt64Array"];

function clock() {
  const { user, system } = process.cpuUsage();
  return user + system;
}

/** The processor time of one call, in microseconds. */
function micros(call) {
  const runs = [0, 1, 2, 3].map(() => {
    const start = clock();
    let calls = 0;
    // The clock is read after ever more calls, so that reading it costs little.
    do for (const end = 2 * calls + 1; calls < end; calls++) call();
    while (clock() - start < 10_000);
    return (clock() - start) / calls;
  });
  return Math.min(...runs);
}

function shuffled(block) {
  const copy = block.slice();
  for (let at = copy.length - 1; at > 0; at--) {
    const other = below(at + 1);
    [copy[at], copy[other]] = [copy[other], copy[at]];
  }
  return copy;
}

const show = (time) => time.toFixed(time < 100 ? 1 : 0);

function solveAndCheck(solver, checker, n, values, isPlain) {
  const [answer, solving] = [solver(n, values), micros(() => solver(n, values))];
  const checks = [(block) => block, shuffled].map((order) => {
    const prepare = (block) => (isPlain ? Array.from(order(block)) : order(block));
    const given = Array.isArray(answer) ? answer.map(prepare) : prepare(answer);
    if (!checker(n, values, given)) throw new Error(`${checker.name} refused an answer`);
    const checking = micros(() => checker(n, values, given));
    return `${show(checking)} (${(checking / solving).toFixed(1)})`;
  });
  return [show(solving), ...checks];
}

const printRow = (...cells) => console.log(`| ${cells.join(" | ")} |`);

function printHeader(...cells) {
  console.log();
  printRow(...cells);
  printRow(...cells.map(() => "---"));
}

/** `p` is the prime for one answer, and `block` is the n of a partition of the same values. */
function timeValues(p, block) {
  const source = Array.from({ length: 2 * p - 1 }, () => 1 + below(p - 1) + p * below(1000));
  const checks = ["verify", "shuffled"];
  printHeader(
    `n = ${p}, µs`,
    "solve",
    ...checks,
    `partition by ${block}`,
    ...checks,
    "paper",
    "subsetSum",
  );
  for (const [name, make] of Object.entries(CONTAINERS)) {
    const values = make(source);
    const isPlain = Array.isArray(values);
    printRow(
      name,
      ...solveAndCheck(egz.solve, egz.verify, p, values, isPlain),
      ...solveAndCheck(egz.partition, egz.verifyPartition, block, values, isPlain),
      show(micros(() => egz.solve(p, values, { solver: "paper" }))),
      show(micros(() => egz.subsetSum(p, values, 1))),
    );
  }
}

function timeRows(orders) {
  const length = 2 * orders.reduce((product, order) => product * order) - 1;
  const source = Array.from({ length }, () => orders.map(() => below(2 ** 30)));
  printHeader(`orders ${orders.join(" and ")}, µs`, "solveGroup", "verifyGroup", "shuffled");
  for (const name of ROWS) {
    const rows = source.map(CONTAINERS[name]);
    const cells = solveAndCheck(
      egz.solveGroup,
      egz.verifyGroup,
      orders,
      rows,
      Array.isArray(rows[0]),
    );
    printRow(`rows: ${name}`, ...cells);
  }
}

timeValues(13, 3);
timeValues(1_000_003, 1000);
timeRows([3, 4]);
timeRows([500, 500]);
