/** The WebAssembly module in base 64. `embed.js` writes the file that this describes. */
declare const base64: string;
export default base64;
