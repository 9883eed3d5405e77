// Prepares a caller's indices for the library's checkers, which need each block in ascending order.
// The functions here return `undefined` for indices that cannot be an answer.
import { flaw, type Integers, isInteger, isList, length, pastLimit, WORD } from "./values.js";

/** A bit set is quicker than a sort until it has this many words for each index. */
const MOST_WORDS_PER_INDEX = 8;

/** `indices` in order, if they are n positions among `count` values. */
export function ascending(indices: Integers, n: number, count: number): Uint32Array | undefined {
  if (length(indices, "indices") !== n) return undefined;
  if (indices instanceof Uint32Array && isSorted(indices, 0, n)) {
    return indices[n - 1] < count ? indices : undefined;
  }
  const words = new Uint32Array(n);
  if (!copy(indices, words, 0, count)) return undefined;
  sortBlocks(words, n);
  return words[n - 1] < count ? words : undefined;
}

/** The indices of `blocks`, with each block in order, if each has n and there are at most `count`. */
export function ascendingBlocks(
  blocks: ArrayLike<Integers>,
  n: number,
  count: number,
): Uint32Array | undefined {
  const total = length(blocks, "blocks") * n;
  if (total > count) return undefined;
  const words = new Uint32Array(total);
  for (let at = 0; at * n < total; at++) {
    const block = blocks[at];
    if ((isList(block) ? block.length : length(block, `blocks[${at}]`)) !== n) return undefined;
    if (!copy(block, words, at * n, count, at)) return undefined;
  }
  sortBlocks(words, n);
  return words;
}

/**
 * Restates an answer so that the library needs only 2n − 1 values, however many the caller has.
 * Returns the positions of the values to give it, and the answer's indices among those. For
 * example, [7, 90, 500] becomes [0, 1, 2] among the values at [7, 90, 500, 0, 0].
 */
export function gathered(chosen: Uint32Array): [Uint32Array, Uint32Array] {
  const [places, ranks] = [new Uint32Array(2 * chosen.length - 1), new Uint32Array(chosen.length)];
  places.set(chosen);
  // A repeated index stays repeated, for the library to refuse.
  for (let at = 1; at < chosen.length; at++) {
    ranks[at] = chosen[at] === chosen[at - 1] ? ranks[at - 1] : at;
  }
  return [places, ranks];
}

/**
 * Copies `indices` into `words` at `start`. Returns false if one does not fit a word, and so is not
 * among the `count` values. `block` is their place in a partition, for the messages.
 */
function copy(indices: Integers, words: Uint32Array, start: number, count: number, block?: number) {
  if (indices instanceof Uint32Array) {
    words.set(indices, start);
    return true;
  }
  const name = (at: number) => (block === undefined ? `indices[${at}]` : `blocks[${block}][${at}]`);
  let allFit = true;
  for (let at = 0, end = indices.length; at < end; at++) {
    const value = indices[at];
    if (!isInteger(value)) throw flaw(value, name(at));
    const index = Number(value);
    if (index >= WORD && index < count) throw pastLimit(name(at));
    allFit &&= index >= 0 && index < WORD;
    words[start + at] = index;
  }
  return allFit;
}

function isSorted(words: Uint32Array, start: number, end: number): boolean {
  for (let at = start + 1; at < end; at++) if (words[at - 1] > words[at]) return false;
  return true;
}

function sortBlocks(words: Uint32Array, n: number): void {
  let bits: Int32Array | undefined;
  for (let start = 0; start < words.length; start += n) {
    if (isSorted(words, start, start + n)) continue;
    bits ??= new Int32Array(MOST_WORDS_PER_INDEX * n);
    if (!sortByBits(words, start, start + n, bits)) words.subarray(start, start + n).sort();
  }
}

/**
 * Sorts the `words` from `start` to `end` in linear time. Returns false, and leaves them as they
 * were, if they are too far apart for `bits` or one is repeated.
 */
function sortByBits(words: Uint32Array, start: number, end: number, bits: Int32Array): boolean {
  let [least, greatest] = [words[start], words[start]];
  for (let at = start; at < end; at++) {
    if (words[at] < least) least = words[at];
    if (words[at] > greatest) greatest = words[at];
  }
  const used = ((greatest - least) >>> 5) + 1;
  if (used > bits.length) return false;
  for (let at = 0; at < used; at++) bits[at] = 0;
  for (let at = start; at < end; at++) {
    const offset = words[at] - least;
    const bit = 1 << (offset & 31);
    if (bits[offset >>> 5] & bit) return false;
    bits[offset >>> 5] |= bit;
  }
  for (let at = 0, next = start; at < used; at++) {
    for (let rest = bits[at]; rest !== 0; rest &= rest - 1) {
      words[next++] = least + 32 * at + 31 - Math.clz32(rest & -rest);
    }
  }
  return true;
}
