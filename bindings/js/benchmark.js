// Times `solve` on each type of array. After `npm pack`, run: node benchmark.js
import { solve } from "./dist/index.js";

const n = 1_000_003;
const types = [Uint32Array, Int32Array, Int16Array, Int8Array, BigInt64Array];
const kinds = { "any bits": 2 ** 32, "a hundred values": 100, "six values": 6, "two values": 2 };

let state = 1961;
function below(limit) {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return Math.floor((state / 2 ** 32) * limit);
}

/** The least of some runs, in milliseconds. */
function time(values) {
  const runs = Array.from({ length: 15 }, () => {
    const start = performance.now();
    solve(n, values);
    return performance.now() - start;
  });
  return Math.min(...runs).toFixed(2);
}

console.log(`| ms | ${types.map((Type) => Type.name).join(" | ")} |`);
console.log(`|${"---|".repeat(types.length + 1)}`);
for (const [name, range] of Object.entries(kinds)) {
  const values = Array.from({ length: 2 * n - 1 }, () => below(range));
  // The signed types get the same values, centred on zero.
  const times = types.map((Type) => {
    const shift = Type === Uint32Array ? 0 : range / 2;
    const convert = Type === BigInt64Array ? BigInt : Number;
    return time(Type.from(values, (value) => convert(value - shift)));
  });
  console.log(`| ${name} | ${times.join(" | ")} |`);
}
