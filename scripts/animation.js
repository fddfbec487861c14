// Writes docs/animation.png. The page's clock is stopped and moved on by hand, so a slow machine makes the same film.

import { writeFileSync } from "node:fs";
import { crc32 } from "node:zlib";
import { chromium } from "@playwright/test";
import { launchOptions, serve } from "../tests/browser/site.js";

const VIEWPORT = { width: 1280, height: 720 };
/** The film goes from the first of these steps to the last. */
const FIRST_STEP = 2;
const LAST_STEP = 12;
/** Times are in milliseconds. A frame is three of the stopped clock's own. */
const FRAME = 48;
const LONGEST_MOTION = 2400;
const PAUSE = 1100;
const LAST_PAUSE = 2500;

/**
 * Runs in a page. Gives the rows in which `picture` differs from the last one, packed as a PNG file's data. The pixels
 * that have not changed are transparent.
 */
async function encodeChange(picture) {
  const image = new Image();
  image.src = `data:image/png;base64,${picture}`;
  await image.decode();
  const { width } = image;
  const context = new OffscreenCanvas(width, image.height).getContext("2d");
  context.drawImage(image, 0, 0);
  const pixels = new Uint32Array(context.getImageData(0, 0, width, image.height).data.buffer);
  const before = window.lastPixels ?? [];
  window.lastPixels = pixels;
  const change = pixels.map((pixel, index) => (pixel === before[index] ? 0 : pixel));
  const top = Math.floor(change.findIndex(Boolean) / width);
  const height = Math.floor(change.findLastIndex(Boolean) / width) + 1 - top;
  const rows = [];
  for (let row = top; row < top + height; row++) {
    // Each row begins with its filter, which is none.
    rows.push(new Uint8Array(1), change.subarray(row * width, (row + 1) * width));
  }
  const packed = new Blob(rows).stream().pipeThrough(new CompressionStream("deflate"));
  return { top, height, data: new Uint8Array(await new Response(packed).arrayBuffer()) };
}

/** Whole numbers of `length` bytes each, with the high byte first. */
function numbers(length, ...values) {
  const bytes = Buffer.alloc(length * values.length);
  for (const [index, value] of values.entries()) bytes.writeUIntBE(value, index * length, length);
  return bytes;
}

function chunk(name, ...parts) {
  const named = Buffer.concat([Buffer.from(name), ...parts]);
  return Buffer.concat([numbers(4, named.length - name.length), named, numbers(4, crc32(named))]);
}

/** A PNG file that lays each frame over the one before, and repeats for ever. */
function animatedPng(frames) {
  const eightBitsWithAlpha = numbers(1, 8, 6, 0, 0, 0);
  const keptAndBlended = numbers(1, 0, 1);
  const parts = [
    Buffer.from("89504e470d0a1a0a", "hex"),
    chunk("IHDR", numbers(4, VIEWPORT.width, VIEWPORT.height), eightBitsWithAlpha),
    chunk("acTL", numbers(4, frames.length, 0)),
  ];
  let sequence = 0;
  for (const [index, { top, height, data, duration }] of frames.entries()) {
    const place = numbers(4, sequence++, VIEWPORT.width, height, 0, top);
    parts.push(chunk("fcTL", place, numbers(2, duration, 1000), keptAndBlended));
    parts.push(index === 0 ? chunk("IDAT", data) : chunk("fdAT", numbers(4, sequence++), data));
  }
  return Buffer.concat([...parts, chunk("IEND")]);
}

const site = await serve();
const browser = await chromium.launch(launchOptions);
const encoder = await browser.newPage();
const page = await browser.newPage({ viewport: VIEWPORT, colorScheme: "light" });
await page.clock.install({ time: 0 });
await page.goto(site.url);
await page.locator("#drawing[data-view]").waitFor();
await page.clock.pauseAt(3_600_000);

const next = page.getByRole("button", { name: "Next step" });
const frames = [];
let lastPicture = "";

/** Adds what is on the screen to the film, unless it has not changed. Returns whether it had. */
async function film() {
  const picture = (await page.screenshot()).toString("base64");
  if (picture === lastPicture) return false;
  lastPicture = picture;
  frames.push({ ...(await encoder.evaluate(encodeChange, picture)), duration: FRAME });
  return true;
}

/** Films until the screen has been still for some frames. */
async function filmMotion() {
  let stillFrames = 0;
  for (let time = 0; time < LONGEST_MOTION && stillFrames < 5; time += FRAME) {
    await page.clock.runFor(FRAME);
    if (await film()) {
      stillFrames = 0;
    } else {
      stillFrames += 1;
      frames.at(-1).duration += FRAME;
    }
  }
  frames.at(-1).duration += PAUSE;
}

for (let step = 0; step < FIRST_STEP; step++) await next.dispatchEvent("click");
await page.clock.runFor(LONGEST_MOTION);
await filmMotion();
for (let step = FIRST_STEP; step < LAST_STEP; step++) {
  await next.dispatchEvent("click");
  await filmMotion();
}
frames.at(-1).duration = LAST_PAUSE;

const file = animatedPng(frames);
writeFileSync("docs/animation.png", file);
console.log(`docs/animation.png has ${frames.length} frames in ${Math.round(file.length / 1000)} kB`);
await browser.close();
site.close();
