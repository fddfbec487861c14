// Renames what the module imports from its script. The names that wasm-bindgen gives end in hashes, which stand in
// both files and do not compress.

import { readFileSync, writeFileSync } from "node:fs";

const [MODULE, SCRIPT] = ["dist/minflow-page_bg.wasm", "dist/minflow-page.js"];
const [HEADER_BYTES, IMPORT_SECTION, FUNCTION] = [8, 2, 0];

const bytes = readFileSync(MODULE);
let script = readFileSync(SCRIPT, "utf8");
let at = HEADER_BYTES;

/** Reads an unsigned LEB128 number. */
function readNumber() {
  let number = 0;
  for (let weight = 1, more = true; more; weight *= 128) {
    number += (bytes[at] & 127) * weight;
    more = bytes[at++] > 127;
  }
  return number;
}

function readName() {
  const length = readNumber();
  at += length;
  return bytes.toString("utf8", at - length, at);
}

/** @type {(number: number) => number[]} */
const writeNumber = (number) => (number < 128 ? [number] : [(number & 127) | 128, ...writeNumber(number >> 7)]);
/** @type {(name: string) => number[]} */
const writeName = (name) => [...writeNumber(Buffer.byteLength(name)), ...Buffer.from(name)];

while (bytes[at++] !== IMPORT_SECTION) {
  if (at > bytes.length) throw new Error(`${MODULE} has no imports`);
  const length = readNumber();
  at += length;
}
const start = at;
readNumber();
const count = readNumber();
const section = writeNumber(count);
for (let index = 0; index < count; index++) {
  const [from, name, short] = [readName(), readName(), `_${index}`];
  if (bytes[at++] !== FUNCTION || !script.includes(name)) throw new Error(`cannot rename the import ${name}`);
  section.push(...writeName(from), ...writeName(short), FUNCTION, ...writeNumber(readNumber()));
  script = script.replaceAll(new RegExp(`\\b${name}\\b`, "g"), short);
}

const imports = Buffer.from([...writeNumber(section.length), ...section]);
writeFileSync(MODULE, Buffer.concat([bytes.subarray(0, start), imports, bytes.subarray(at)]));
writeFileSync(SCRIPT, script);
