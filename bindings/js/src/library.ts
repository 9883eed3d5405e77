// The WebAssembly module, and buffers in its memory. Its functions are those of egz.h.
import base64 from "./wasm.js";

/** Values as the library takes them. */
export type Native = Uint32Array | BigInt64Array;

type Exports = Record<`egz_${string}`, (...parameters: (number | bigint)[]) => number> & {
  memory: WebAssembly.Memory;
};

const PAGE = 65536;

const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
export const egz = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as Exports;

// The library never allocates, so all that is added to its memory is ours.
const START = egz.memory.buffer.byteLength;

/** The buffers of one call. The next call lays its own over them. */
export class Frame {
  #end = START;

  /** The address of `words` new 32-bit words. */
  reserve(words: number): number {
    const address = this.#end;
    this.#end += 8 * Math.ceil(words / 2);
    const missing = this.#end - egz.memory.buffer.byteLength;
    try {
      if (missing > 0) egz.memory.grow(Math.ceil(missing / PAGE));
    } catch (cause) {
      throw new RangeError(`egz: there is not enough memory for ${this.#end} bytes`, { cause });
    }
    return address;
  }

  /** The address and the length of a copy of `array`. */
  copy(array: Native): [number, number] {
    const address = this.reserve(array.byteLength / 4);
    const source = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
    new Uint8Array(egz.memory.buffer).set(source, address);
    return [address, array.length];
  }
}

/** A copy of `length` words, which outlives the call. */
export function read(address: number, length: number): Uint32Array {
  return new Uint32Array(egz.memory.buffer, address, length).slice();
}

/** The export `egz_NAME` for the type of `values`. */
export function typed(name: string, values: Native): Exports[`egz_${string}`] {
  return egz[`egz_${name}_${values instanceof Uint32Array ? "u32" : "i64"}`];
}

/** Throws the library's own words for a status other than `EGZ_OK`. */
export function check(status: number): void {
  if (status === 0) return;
  const text = new Uint8Array(egz.memory.buffer, egz.egz_status_message(status));
  throw new RangeError(`egz: ${String.fromCharCode(...text.subarray(0, text.indexOf(0)))}`);
}
