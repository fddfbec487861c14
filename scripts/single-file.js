// Folds the built site into dist/minflow.html, which works from a double-click with no server.

import { readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

const page = readFileSync("dist/index.html", "utf8");
const glue = readFileSync("dist/minflow-page.js", "utf8");
const module = gzipSync(readFileSync("dist/minflow-page_bg.wasm"), { level: 9 }).toString("base64");

// A page opened from a file may not fetch its neighbours, so the script is imported from memory.
const start = `<script type="module">
const glue = ${JSON.stringify(glue).replaceAll("<", "\\u003c")};
const packed = Uint8Array.from(atob("${module}"), (letter) => letter.charCodeAt(0));
const bytes = await new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
const { default: init } = await import("data:text/javascript," + encodeURIComponent(glue));
await init({ module_or_path: bytes });
</script>`;

const single = page
  .replaceAll(/<link[^>]*minflow-page[^>]*>/g, "")
  .replace(/<script type="?module"?>.*?<\/script>/s, () => start);
if (!single.includes(module)) throw new Error("dist/index.html has no module script to replace");
writeFileSync("dist/minflow.html", single);
