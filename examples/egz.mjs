// Calls the plain WebAssembly build. The package in bindings/js does more.
//
//     make TARGET=wasm32-unknown-unknown
//     node examples/egz.mjs build/wasm32-unknown-unknown/egz.wasm
import { existsSync, realpathSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";

const PAGE = 65536;

/**
 * @param {BufferSource | WebAssembly.Module} wasm The bytes of egz.wasm, or the module that an edge
 *     worker gets by importing it.
 * @returns {Promise<(n: number, values: ArrayLike<number | bigint>) => Uint32Array>} A function
 *     that gives the indices of n of the first 2n - 1 values that sum to a multiple of n.
 */
export async function load(wasm) {
  const loaded = await WebAssembly.instantiate(wasm);
  const { exports: egz } = loaded.instance ?? loaded;
  // The library never allocates, so all that is added to its memory is ours.
  const start = egz.memory.buffer.byteLength;

  return function solve(n, values) {
    if (!Number.isInteger(n) || n < 1 || n > values.length) {
      throw new RangeError("egz: n must be a whole number, with 2n - 1 values to match");
    }
    const words = egz.egz_workspace_words(n);
    const indices = start + 8 * values.length;
    const workspace = indices + 4 * n;
    const missing = workspace + 4 * words - egz.memory.buffer.byteLength;
    if (missing > 0) egz.memory.grow(Math.ceil(missing / PAGE));

    const input = new BigInt64Array(egz.memory.buffer, start, values.length);
    for (let i = 0; i < values.length; i++) input[i] = BigInt(values[i]) % BigInt(n);
    const status = egz.egz_solve_i64(n, start, values.length, indices, n, workspace, words);
    if (status !== 0) {
      const text = new Uint8Array(egz.memory.buffer, egz.egz_status_message(status));
      throw new RangeError(`egz: ${new TextDecoder().decode(text.subarray(0, text.indexOf(0)))}`);
    }
    return new Uint32Array(egz.memory.buffer, indices, n).slice();
  };
}

const real = (path) => existsSync(path) && realpathSync(path);
if (process.argv[1] && real(process.argv[1]) === real(fileURLToPath(import.meta.url))) {
  const solve = await load(await readFile(process.argv[2]));
  console.log(solve(3, [0, 1, 1, 3, -3]).join(" "));
}
