// Folds the built site into dist/minflow.html, which works from a double-click with no server.

import { readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const page = readFileSync("dist/index.html", "utf8");
const module = gzipSync(readFileSync("dist/minflow-page_bg.wasm"), { level: 9 }).toString("base64");

// A page opened from a file may not fetch its neighbours, and a course site's policy may forbid data: and blob:
// scripts. So the module's script is bundled into one inline script that imports nothing.
const contents = `
import init from "./minflow-page.js";
minflowStart(async () => {
  const packed = Uint8Array.from(atob("${module}"), (letter) => letter.charCodeAt(0));
  const unpacked = new Response(packed).body.pipeThrough(new DecompressionStream("gzip"));
  await init({ module_or_path: await new Response(unpacked).arrayBuffer() });
});`;
const [start] = buildSync({
  stdin: { contents, resolveDir: "dist" },
  bundle: true,
  format: "esm",
  write: false,
}).outputFiles;
// esbuild escapes "</script" itself.
if (start.text.includes("<!--")) throw new Error('an inline script must not hold "<!--"');

const single = page
  .replace("<html", "<html data-single-file")
  .replace(/<!-- Trunk.*?<\/template>/s, "")
  .replaceAll(/<link[^>]*(minflow-page|modulepreload)[^>]*>/g, "")
  .replace(/<script type="?module"?>.*?<\/script>/s, () => `<script type="module">\n${start.text}</script>`);
if (!single.includes(module) || single.includes("<template>")) throw new Error("dist/index.html has another shape");
writeFileSync("dist/minflow.html", single);
