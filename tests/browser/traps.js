// Real WebAssembly traps, for tests of the guard.

/** Runs in the page. From a timer or a promise, calls a function that traps ("trap") or calls itself ("overflow"). */
export function crash([kind, from]) {
  const code = kind === "trap" ? [0x00, 0x01] : [0x10, 0x00]; // unreachable, nop; or call 0
  const bytes = [
    [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
    [1, 4, 1, 0x60, 0, 0], // The type () -> ().
    [3, 2, 1, 0], // One function of that type,
    [7, 5, 1, 1, 0x66, 0, 0], // exported as "f",
    [10, 6, 1, 4, 0, ...code, 0x0b], // with this code.
  ].flat();
  const call = `new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array([${bytes}]))).exports.f()`;
  // Browsers hide the errors of a test driver's own scripts from the page, so a script of the page makes the call.
  document.head.appendChild(document.createElement("script")).text =
    from === "promise" ? `Promise.resolve().then(() => { ${call}; });` : `setTimeout(() => { ${call}; });`;
}
