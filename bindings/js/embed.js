// Builds the WebAssembly module and writes it into dist/wasm.js, so that loading it needs no
// file or fetch. The module itself and the licences go beside it.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";

const target = "wasm32-unknown-unknown";
const built = `../../build/${target}`;
// Standard output is npm's, for the tarball's name.
execFileSync("sh", ["../../scripts/build", built], {
  env: { ...process.env, TARGET: target },
  stdio: ["ignore", 2, 2],
});

mkdirSync("dist/commonjs", { recursive: true });
copyFileSync(`${built}/egz.wasm`, "dist/egz.wasm");
const base64 = readFileSync(`${built}/egz.wasm`, "base64");
writeFileSync("dist/wasm.js", `export default "${base64}";\n`);
// The second build is for `require`, which Jest and older versions of Node use.
writeFileSync("dist/commonjs/package.json", '{ "type": "commonjs" }\n');
writeFileSync("dist/commonjs/wasm.js", `module.exports = "${base64}";\n`);
for (const name of ["LICENSE-MIT", "LICENSE-APACHE"]) copyFileSync(`../../${name}`, `dist/${name}`);
