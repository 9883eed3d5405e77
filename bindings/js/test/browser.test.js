// Run beside the installed tarball. It is served on loopback to a headless Chromium.
import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import test, { after } from "node:test";
import { chromium } from "playwright-core";

const server = createServer(async (request, response) => {
  const { pathname, searchParams } = new URL(request.url, "http://localhost");
  const body = await readFile(`node_modules/egz${pathname}`).catch(() => undefined);
  const type = pathname.endsWith(".js") ? "text/javascript" : "text/html";
  if (searchParams.has("policy")) {
    response.setHeader("content-security-policy", searchParams.get("policy"));
  }
  response.writeHead(body ? 200 : 404, { "content-type": type }).end(body);
}).listen(0, "127.0.0.1");
await once(server, "listening");
const origin = `http://127.0.0.1:${server.address().port}`;

const executablePath = process.env.CHROMIUM ?? execSync("command -v chromium").toString().trim();
const browser = await chromium.launch({ executablePath });
const page = await browser.newPage();
await page.goto(`${origin}/index.html`);
after(() => browser.close().finally(() => server.close()));

async function everyOperation(module) {
  const egz = await import(module);
  const answers = [
    egz.solve(3, [0, 1, 1, 3n, -3]),
    egz.verify(2, [1, 2, 3], [0, 2]),
    egz.subsetSum(3, Int8Array.of(2, 2), 1),
    egz.partition(1, [7, 8]).length,
    egz.solveGroup([2], [[1], [0], [3]]),
    egz.verifyPartition(1, [7, 8], [[1], [0]]),
    egz.verifyGroup([2], [[1], [0], [3]], [0, 1]),
  ];
  return answers.join(" ");
}
const [module, expected] = [`${origin}/dist/index.js`, "0,3,4 true 0,1 2 0,2 true false"];

test("on the main thread", async () => {
  assert.equal(await page.evaluate(everyOperation, module), expected);
});

test("in a worker", async () => {
  const script = `(${everyOperation})("${module}").catch(String).then(postMessage)`;
  const inWorker = (script) => {
    const url = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
    const worker = new Worker(url, { type: "module" });
    return new Promise((resolve) =>
      worker.addEventListener("message", ({ data }) => resolve(data)),
    );
  };
  assert.equal(await page.evaluate(inWorker, script), expected);
});

test("a content security policy needs the setting that the error names", async () => {
  const under = async (policy) => {
    const strict = await browser.newPage();
    const failure = once(strict, "pageerror").then(([error]) => error.message);
    await strict.goto(`${origin}/index.html?${new URLSearchParams({ policy })}`);
    return (await strict.textContent("#verdict")) || failure;
  };
  assert.match(await under("script-src 'self'"), /egz: .* needs 'wasm-unsafe-eval'/);
  assert.match(await under("script-src 'self' 'wasm-unsafe-eval'"), /The 3 marked sum to 0/);
});

test("the page marks the chosen numbers and gives their sum", async () => {
  await page.fill("textarea", "100000000000000000001, 4\n-7");
  assert.deepEqual(await page.locator("mark").allTextContents(), ["100000000000000000001", "-7"]);
  assert.match(await page.textContent("#verdict"), /sum to 99999999999999999994/);
});

test("what the visitor types stays text", async () => {
  await page.fill("textarea", "1 2 <b>3</b>");
  assert.match(await page.textContent("#verdict"), /<b>3<\/b>.* is not a whole number/);
  assert.equal(await page.locator("b, mark").count(), 0);
});
