// Each function converts all its arguments before it copies any, since a getter in them might call
// another.
import { ascending, ascendingBlocks, gathered } from "./indices.js";
import { check, egz, Frame, isWide, read, typed, verdict } from "./library.js";
import type { Integer, Integers } from "./values.js";
import { congruent, flat, integer, length, pastLimit, positive, rows } from "./values.js";

export type { Integer, Integers };

export interface SolveOptions {
  /** `"full"`, the default, tries shortcuts for common input. `"paper"` is Jo's algorithm alone. */
  solver?: "full" | "paper";
}

function wantsPaper(options: SolveOptions | undefined): boolean {
  // A name in place of the object is a slip that would otherwise time the wrong solver.
  if (typeof options === "string")
    throw new TypeError('egz: give the solver as { solver: "paper" }');
  const solver = options?.solver ?? "full";
  if (solver !== "full" && solver !== "paper") {
    throw new RangeError(`egz: solver must be "full" or "paper", not ${String(solver)}`);
  }
  return solver === "paper";
}

/** A modulus, and the words of workspace that `query` gives for it. */
function sized(value: Integer, name: string, query = egz.egz_workspace_words): [number, number] {
  const n = positive(value, name);
  const words = query(n);
  if (words === 0) throw pastLimit(name);
  return [n, words];
}

/**
 * The ascending indices of n of the first 2n − 1 values that sum to a multiple of n.
 *
 * Get the values with `Array.from(indices, (i) => values[i])`. `indices.map` would make another
 * `Uint32Array`, in which −3 becomes 4294967293.
 */
export function solve(n: Integer, values: Integers, options?: SolveOptions): Uint32Array {
  const byPaper = wantsPaper(options);
  const [size, words] = sized(n, "n");
  length(values, "values", 2 * size - 1);
  const input = flat(values, 2 * size - 1, size);
  const frame = new Frame();
  const [indices, workspace] = [frame.reserve(size), frame.reserve(words)];
  const call = typed(byPaper ? "paper_solve" : "solve", input);
  check(call(size, ...frame.copy(input), indices, size, workspace, words));
  return read(indices, size);
}

/**
 * Whether `indices` are n different positions, in any order, whose values sum to a multiple of n.
 * They may name any of the 2n − 1 or more values.
 */
export function verify(n: Integer, values: Integers, indices: Integers): boolean {
  const [size] = sized(n, "n");
  const count = length(values, "values", 2 * size - 1);
  const first = flat(values, 2 * size - 1, size);
  const chosen = ascending(indices, size, count);
  if (!chosen) return false;
  const [places, answer] = chosen[size - 1] < 2 * size - 1 ? [undefined, chosen] : gathered(chosen);
  const input = places ? flat(values, places.length, size, places) : first;
  const frame = new Frame();
  return verdict(typed("verify", input)(size, ...frame.copy(input), ...frame.copy(answer)));
}

/**
 * The ascending indices of some of the first p − 1 values that sum to `target` modulo the prime p.
 * None of those values may be a multiple of p.
 */
export function subsetSum(p: Integer, values: Integers, target: Integer): Uint32Array {
  const [size, words] = sized(p, "p");
  length(values, "values", size - 1);
  const input = flat(values, size - 1, size);
  const word = congruent(integer(target, "target"), size);
  const sum = isWide(input) ? BigInt(word) : word;
  const frame = new Frame();
  const [indices, count, workspace] = [size, 1, words].map((room) => frame.reserve(room));
  const call = typed("subset_sum", input);
  check(call(size, ...frame.copy(input), sum, indices, size, count, workspace, words));
  return read(indices, read(count, 1)[0]);
}

/**
 * Disjoint blocks of n ascending indices, whose values each sum to a multiple of n.
 * At most 2n − 2 values are left over. There are as many blocks as possible if n divides the number
 * of values, and otherwise at most one fewer.
 */
export function partition(n: Integer, values: Integers): Uint32Array[] {
  const [size, words] = sized(n, "n", egz.egz_partition_workspace_words);
  const given = length(values, "values", 2 * size - 1);
  const frame = new Frame();
  const [indices, count, workspace] = [given, 1, words].map((room) => frame.reserve(room));
  frame.refuseTooMany(given);
  const input = flat(values, given, size);
  const call = typed("partition", input);
  check(call(size, ...frame.copy(input), indices, input.length, count, workspace, words));
  const blocks = read(count, 1)[0];
  const all = new Uint32Array(egz.memory.buffer, indices, blocks * size);
  return Array.from({ length: blocks }, (_, block) => all.slice(block * size, (block + 1) * size));
}

/**
 * Whether `verify` accepts each of `blocks`, no two share an index, and there are at least the
 * ⌊(m − n + 1) / n⌋ that m values always give.
 */
export function verifyPartition(
  n: Integer,
  values: Integers,
  blocks: ArrayLike<Integers>,
): boolean {
  const [size] = sized(n, "n", egz.egz_partition_workspace_words);
  const given = length(values, "values", 2 * size - 1);
  const words = Math.ceil(given / 32);
  const frame = new Frame();
  const workspace = frame.reserve(words);
  frame.refuseTooMany(given);
  const input = flat(values, given, size);
  const chosen = ascendingBlocks(blocks, size, given);
  if (!chosen) return false;
  const call = typed("verify_partition", input);
  const count = chosen.length / size;
  return verdict(call(size, ...frame.copy(input), ...frame.copy(chosen), count, workspace, words));
}

/** A group's orders, their product, and the words of workspace that it takes to solve. */
function group(orders: Integers): [Uint32Array, number, number] {
  if (length(orders, "orders") === 0) throw new RangeError("egz: a group needs at least one order");
  const moduli = Uint32Array.from(orders, (order, at) => positive(order, `orders[${at}]`));
  const words = egz.egz_group_workspace_words(...new Frame().copy(moduli));
  if (words === 0) throw pastLimit("the product of the orders");
  return [moduli, moduli.reduce((product, order) => product * order), words];
}

/**
 * The ascending indices of n of the first 2n − 1 vectors that sum to zero in Z_a × Z_b × ….
 * `orders` are a, b, …, and n is their product. A vector has one coordinate for each order.
 */
export function solveGroup(orders: Integers, vectors: ArrayLike<Integers>): Uint32Array {
  const [moduli, size, words] = group(orders);
  length(vectors, "vectors", 2 * size - 1);
  const frame = new Frame();
  const [indices, workspace] = [frame.reserve(size), frame.reserve(words)];
  frame.refuseTooMany((2 * size - 1) * moduli.length);
  const input = rows(vectors, 2 * size - 1, moduli);
  const call = typed("solve_group", input);
  check(call(...frame.copy(moduli), ...frame.copy(input), indices, size, workspace, words));
  return read(indices, size);
}

/**
 * Whether `indices` are n different positions, in any order, whose vectors sum to zero in the group.
 * They may name any of the 2n − 1 or more vectors.
 */
export function verifyGroup(
  orders: Integers,
  vectors: ArrayLike<Integers>,
  indices: Integers,
): boolean {
  const [moduli, size] = group(orders);
  const count = length(vectors, "vectors", 2 * size - 1);
  const frame = new Frame();
  frame.refuseTooMany((2 * size - 1) * moduli.length);
  const first = rows(vectors, 2 * size - 1, moduli);
  const chosen = ascending(indices, size, count);
  if (!chosen) return false;
  const [places, answer] = chosen[size - 1] < 2 * size - 1 ? [undefined, chosen] : gathered(chosen);
  const input = places ? rows(vectors, places.length, moduli, places) : first;
  const call = typed("verify_group", input);
  return verdict(call(...frame.copy(moduli), ...frame.copy(input), ...frame.copy(answer)));
}
