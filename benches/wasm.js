// The page's own WebAssembly module, in Chromium, against the native command on the same files.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { launchOptions, serve } from "../tests/browser/site.js";
import { heading, median, row } from "./report.js";

const ROUNDS = 7;

const [site, browser] = [await serve(), await chromium.launch(launchOptions)];
const page = await browser.newPage();
await page.goto(`${site.url}api-example.html`);

heading("family", "native, ms", "WebAssembly, ms", "ratio");
const ratios = [];
for (const name of readdirSync("target/bench").filter((name) => name.endsWith(" x1.json"))) {
  const path = `target/bench/${name}`;
  const text = await page.evaluateHandle((text) => text, readFileSync(path, "utf8"));
  const [native, wasm] = /** @type {number[][]} */ ([[], []]);
  for (let round = 0; round < ROUNDS; round++) {
    const options = { encoding: /** @type {const} */ ("utf8"), maxBuffer: 1 << 28 };
    const expected = JSON.parse(execFileSync("target/release/minflow", ["solve", path, "--json"], options));
    const [value, seconds] = await text.evaluate(async (text, api) => {
      const answer = (await import(api)).solve(text);
      return [answer.value, answer.seconds];
    }, "./minflow.js");
    if (value !== expected.value) throw new Error(`${name}: ${value} in the page, ${expected.value} natively`);
    native.push(1000 * expected.seconds);
    wasm.push(1000 * seconds);
  }
  const ratio = median(wasm) / median(native);
  ratios.push(ratio);
  row(name.replace(" x1.json", ""), median(native).toFixed(0), median(wasm).toFixed(0), ratio.toFixed(1));
}
row("geometric mean", "", "", `**${(ratios.reduce((a, b) => a * b) ** (1 / ratios.length)).toFixed(2)}**`);
await browser.close();
site.close();
