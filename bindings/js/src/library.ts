// The WebAssembly module, and buffers in its memory. Its functions are those of egz.h.
import base64 from "./wasm.js";

/** Values that become the library's by a plain copy. Narrow ones are widened on the way. */
type Signed = Int8Array | Int16Array | Int32Array;
type Unsigned = Uint8Array | Uint8ClampedArray | Uint16Array | Uint32Array;
type Wide = BigInt64Array | BigUint64Array;
export type Native = Signed | Unsigned | Wide;

function isSigned(values: unknown): values is Signed {
  return (
    values instanceof Int32Array || values instanceof Int16Array || values instanceof Int8Array
  );
}

export function isWide(values: unknown): values is Wide {
  return values instanceof BigInt64Array || values instanceof BigUint64Array;
}

export function isNative(values: unknown): values is Native {
  return (
    values instanceof Uint32Array ||
    isWide(values) ||
    isSigned(values) ||
    values instanceof Uint16Array ||
    values instanceof Uint8Array ||
    values instanceof Uint8ClampedArray
  );
}

type Exports = Record<`egz_${string}`, (...parameters: (number | bigint)[]) => number> & {
  memory: WebAssembly.Memory;
};

const PAGE = 65536;
const MOST_BYTES = 2 ** 32;
const MOST_WORDS_IN_A_BUFFER = 2 ** 29 - 1;

function load(): Exports {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as Exports;
  } catch (cause) {
    if (!(cause instanceof WebAssembly.CompileError)) throw cause;
    throw new WebAssembly.CompileError(
      "egz: WebAssembly may not be compiled here. A page's content security policy needs " +
        `'wasm-unsafe-eval' in its script-src. ${cause.message}`,
    );
  }
}

export const egz = load();

// The library never allocates, so all that is added to its memory is ours.
const START = egz.memory.buffer.byteLength;

/** The buffers of one call. The next call lays its own over them. */
export class Frame {
  #end = START;

  /**
   * The address of `words` new 32-bit words. They exist after the next `copy`, so that a call
   * that is too large is refused before the memory grows.
   */
  reserve(words: number): number {
    this.refuseTooMany(words);
    const address = this.#end;
    this.#end += 8 * Math.ceil(words / 2);
    return address;
  }

  /** Throws if so many more `words` would not fit. Ask before converting that many values. */
  refuseTooMany(words: number): void {
    if (words > MOST_WORDS_IN_A_BUFFER) {
      throw new RangeError(`egz: ${4 * words} bytes are past the limit of 2 GiB for one buffer`);
    }
    const bytes = this.#end + 4 * words;
    if (bytes > MOST_BYTES) {
      throw new RangeError(`egz: ${bytes} bytes are past the limit of WebAssembly's memory`);
    }
  }

  /** The address and the length of a copy of `array`, in words of 32 bits or more. */
  copy(array: Native): [number, number] {
    const { length } = array;
    const address = this.reserve(isWide(array) ? 2 * length : length);
    const memory = this.#grow();
    if (isWide(array)) new BigInt64Array(memory, address, length).set(array);
    else if (isSigned(array)) new Int32Array(memory, address, length).set(array);
    else new Uint32Array(memory, address, length).set(array);
    return [address, length];
  }

  #grow(): ArrayBuffer {
    const missing = this.#end - egz.memory.buffer.byteLength;
    try {
      if (missing > 0) egz.memory.grow(Math.ceil(missing / PAGE));
    } catch (cause) {
      throw new RangeError(`egz: there is not enough memory for ${this.#end} bytes`, { cause });
    }
    return egz.memory.buffer;
  }
}

/** A copy of `length` words, which outlives the call. */
export function read(address: number, length: number): Uint32Array {
  return new Uint32Array(egz.memory.buffer, address, length).slice();
}

/** The export `egz_NAME` for the type of `values`. */
export function typed(name: string, values: Native): Exports[`egz_${string}`] {
  if (isWide(values)) return egz[`egz_${name}_${values instanceof BigInt64Array ? "i64" : "u64"}`];
  return egz[`egz_${name}_${isSigned(values) ? "i32" : "u32"}`];
}

/** `EGZ_ERR_INDEX_RANGE`, `_INDEX_ORDER`, `_NONZERO_SUM` and `_TOO_FEW_BLOCKS`. */
const WRONG_ANSWER = [10, 11, 12, 18];

/** Whether a checker found the answer right. Throws if it refused the call. */
export function verdict(status: number): boolean {
  if (WRONG_ANSWER.includes(status)) return false;
  check(status);
  return true;
}

/** Throws the library's own words for a status other than `EGZ_OK`. */
export function check(status: number): void {
  if (status === 0) return;
  const text = new Uint8Array(egz.memory.buffer, egz.egz_status_message(status));
  throw new RangeError(`egz: ${String.fromCharCode(...text.subarray(0, text.indexOf(0)))}`);
}
