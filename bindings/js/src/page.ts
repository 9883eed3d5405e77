// The script of index.html. What the visitor types is only ever set as text.
import { solve } from "./index.js";

const input = document.getElementById("numbers") as HTMLTextAreaElement;
const verdict = document.getElementById("verdict") as HTMLElement;
const marked = document.getElementById("marked") as HTMLElement;

/** Marks the chosen numbers, and returns what there is to say. */
function show(text: string): string {
  const words = text.split(/[\s,;[\]]+/).filter((word) => word !== "");
  const wrong = words.find((word) => !/^[-+−]?\d+$/.test(word));
  if (wrong !== undefined) return `“${wrong}” is not a whole number.`;
  if (words.length === 0) return "Paste some whole numbers.";

  const values = words.map((word) => BigInt(word.replace("−", "-")));
  const n = Math.ceil(values.length / 2);
  const chosen = new Set(solve(n, values));
  let sum = 0n;
  words.forEach((word, at) => {
    const element = document.createElement(chosen.has(at) ? "mark" : "span");
    element.textContent = word;
    marked.append(element, " ");
    if (chosen.has(at)) sum += values[at];
  });
  const spare = values.length % 2 === 0 ? " The last number was not needed." : "";
  return `The ${n} marked sum to ${sum}, which is ${n} × ${sum / BigInt(n)}.${spare}`;
}

function update(): void {
  marked.replaceChildren();
  verdict.textContent = show(input.value);
}

input.addEventListener("input", update);
update();
