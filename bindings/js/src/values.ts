// JavaScript's values to the library's, or an error that names the cause.
import { isNative, type Native } from "./library.js";

/** A safe integer, or a BigInt of any size. */
export type Integer = number | bigint;

/** An array or a typed array of integers. */
export type Integers = ArrayLike<Integer>;

export const WORD = 2 ** 32;

export function isInteger(value: unknown): value is Integer {
  return Number.isSafeInteger(value) || typeof value === "bigint";
}

export function flaw(value: unknown, name: string): Error {
  if (value === undefined || value === null) {
    return new TypeError(`egz: ${name} is missing: a hole, undefined or null`);
  }
  if (typeof value !== "number") {
    return new TypeError(`egz: ${name} is of type ${typeof value}, not a number or a BigInt`);
  }
  const problem = Number.isInteger(value) ? "an unsafe integer. Use a BigInt" : "not an integer";
  return new RangeError(`egz: ${name} is ${value}, which is ${problem}`);
}

export function integer(value: unknown, name: string): Integer {
  if (!isInteger(value)) throw flaw(value, name);
  return value;
}

/** A modulus or an order. */
export function positive(value: unknown, name: string): number {
  const size = Number(integer(value, name));
  if (size < 1) throw new RangeError(`egz: ${name} must be at least 1, not ${value}`);
  if (size >= WORD) throw pastLimit(name);
  return size;
}

export function pastLimit(name: string): Error {
  return new RangeError(`egz: ${name} is past the limit that WebAssembly's memory sets`);
}

export function isList(list: unknown): boolean {
  return Array.isArray(list) || (ArrayBuffer.isView(list) && "length" in list);
}

/** The length of a list, which must be at least `needed`. */
export function length(list: ArrayLike<unknown>, name: string, needed = 0): number {
  if (!isList(list)) throw new TypeError(`egz: ${name} must be an array or a typed array`);
  if (list.length < needed) {
    throw new RangeError(`egz: too few ${name}: ${needed} needed, ${list.length} given`);
  }
  return list.length;
}

/** `value` modulo `modulus`, which is below 2^31. */
export function congruent(value: Integer, modulus: number): number {
  // For a safe integer the truncated quotient is exact, and much quicker than `%` on a float.
  const remainder =
    typeof value === "number"
      ? value - Math.trunc(value / modulus) * modulus
      : Number(value % BigInt(modulus));
  // A branch here would be mispredicted where the signs are mixed.
  return remainder + (modulus & (remainder >> 31));
}

/** The first `count` values, or those at `places`, or words that are congruent to them. */
export function flat(
  values: Integers,
  count: number,
  modulus: number,
  places?: Uint32Array,
): Native {
  if (isNative(values) && !places) return values.subarray(0, count);
  const words = new Uint32Array(count);
  for (let at = 0; at < count; at++) {
    const place = places ? places[at] : at;
    const value = values[place];
    if (!isInteger(value)) throw flaw(value, `values[${place}]`);
    words[at] = congruent(value, modulus);
  }
  return words;
}

/** Words that are congruent to the coordinates of the first `count` rows, or of those at `places`. */
export function rows(
  vectors: ArrayLike<Integers>,
  count: number,
  orders: Uint32Array,
  places?: Uint32Array,
): Native {
  const rank = orders.length;
  const words = new Uint32Array(count * rank);
  for (let row = 0; row < count; row++) {
    const place = places ? places[row] : row;
    const vector = vectors[place];
    if (!isList(vector) || vector.length !== rank) {
      const name = `vectors[${place}]`;
      throw new RangeError(`egz: ${name} has ${length(vector, name)} coordinates, not ${rank}`);
    }
    for (let at = 0; at < rank; at++) {
      const value = vector[at];
      if (!isInteger(value)) throw flaw(value, `vectors[${place}][${at}]`);
      words[row * rank + at] = congruent(value, orders[at]);
    }
  }
  return words;
}
