// JavaScript's values to the library's, or an error that names the cause.
import { isNative, isSigned, type Native } from "./library.js";

/** A safe integer, or a BigInt of any size. */
export type Integer = number | bigint;

/** An array or a typed array of integers. */
export type Integers = ArrayLike<Integer>;

const WORD = 2 ** 32;

function isInteger(value: unknown): value is Integer {
  return Number.isSafeInteger(value) || typeof value === "bigint";
}

function flaw(value: unknown, name: string): Error {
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

/** The length of a list, which must be at least `needed`. */
export function length(list: ArrayLike<unknown>, name: string, needed = 0): number {
  if (!Array.isArray(list) && !(ArrayBuffer.isView(list) && "length" in list)) {
    throw new TypeError(`egz: ${name} must be an array or a typed array`);
  }
  if (list.length < needed) {
    throw new RangeError(`egz: too few ${name}: ${needed} needed, ${list.length} given`);
  }
  return list.length;
}

/** A word that is congruent to `value`. */
export function congruent(value: Integer, modulus: number): number {
  if (typeof value === "number" && value >= 0 && value < WORD) return value;
  const remainder = typeof value === "number" ? value % modulus : Number(value % BigInt(modulus));
  return remainder < 0 ? remainder + modulus : remainder;
}

/** The first `count` values, or words that are congruent to them. */
export function flat(values: Integers, count: number, modulus: number): Native {
  if (isNative(values)) return values.subarray(0, count);
  const words = new Uint32Array(count);
  for (let at = 0; at < count; at++) {
    const value = values[at];
    if (!isInteger(value)) throw flaw(value, `values[${at}]`);
    words[at] = congruent(value, modulus);
  }
  return words;
}

/** Congruent values, for the library's functions that take no signed 32-bit ones. */
export function unsigned(values: Native, modulus: number): Native {
  if (!isSigned(values)) return values;
  // Adding this multiple of the modulus brings any negative value into 0 to 2^32.
  const lift = (modulus * Math.ceil(2 ** 31 / modulus)) | 0;
  const words = new Int32Array(values);
  for (let at = 0; at < words.length; at++) words[at] += lift & (words[at] >> 31);
  return new Uint32Array(words.buffer);
}

/** Words that are congruent to the coordinates of the first `count` rows, in turn. */
export function rows(vectors: ArrayLike<Integers>, count: number, orders: Uint32Array): Native {
  const rank = orders.length;
  const words = new Uint32Array(count * rank);
  for (let row = 0; row < count; row++) {
    const vector = vectors[row];
    if (length(vector, `vectors[${row}]`) !== rank) {
      throw new RangeError(`egz: vectors[${row}] has ${vector.length} coordinates, not ${rank}`);
    }
    for (let at = 0; at < rank; at++) {
      const value = vector[at];
      if (!isInteger(value)) throw flaw(value, `vectors[${row}][${at}]`);
      words[row * rank + at] = congruent(value, orders[at]);
    }
  }
  return words;
}
