// The JavaScript API. Its types are in minflow.d.ts.

import init, { Run, solve as solveBytes } from "./minflow-page.js";

const address = new URL("minflow-page_bg.wasm", import.meta.url);
// Node's fetch does not read files.
const isNodeFile = address.protocol === "file:" && globalThis.process?.versions?.node !== undefined;
await init({ module_or_path: isNodeFile ? (await import("node:fs")).readFileSync(address) : address });

/**
 * JSON would turn Infinity and NaN into null, and so into a default.
 * @param {import("./minflow.js").Input} network
 * @returns {Uint8Array}
 */
function bytes(network) {
  if (network instanceof Uint8Array) return network;
  if (network instanceof ArrayBuffer) return new Uint8Array(network);
  if (typeof network === "string") return new TextEncoder().encode(network);
  /** @type {(key: string, value: unknown) => unknown} */
  const exact = (_key, value) =>
    typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value)) ? String(value) : value;
  if (typeof network !== "object" || network === null) throw new TypeError("the network must be an object or a string");
  return bytes(JSON.stringify(network, exact));
}

/** @type {(network: import("./minflow.js").Input, options?: import("./minflow.js").Options) => import("./minflow.js").Outcome} */
export function solve(network, options) {
  return solveBytes(bytes(network), options);
}

/** @type {typeof import("./minflow.js").trace} */
export function trace(network, options) {
  // Made here and not in the generator, so that a bad network throws at once.
  const run = new Run(bytes(network), options);
  return (function* () {
    try {
      for (let step = run.step(); step; step = run.step()) yield step;
    } finally {
      run.free();
    }
  })();
}
