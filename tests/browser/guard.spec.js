// www/guard.js. These pages throw on purpose, so the tests do without app.js's check that nothing is thrown.

import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { parse } from "acorn";
import axe from "axe-core";
import { App } from "./app.js";
import { serve } from "./site.js";
import { crash } from "./traps.js";

const test = base.extend({
  /** Opens the site, changed as `serve` is told. */
  open: async ({ page }, use) => {
    const sites = [];
    await use(async (path = "", changes = {}) => {
      sites.push(await serve(changes));
      await page.goto(sites.at(-1).url + path, { waitUntil: "commit" });
      return new App(page);
    });
    for (const site of sites) site.close();
  },
  app: async ({ open }, use) => use(await started(await open())),
});

const [WASM, SCRIPT] = ["minflow-page_bg.wasm", "minflow-page.js"];
const NO_WASM = { files: { [WASM]: null } };
const frozen = (name) => readFileSync(`tests/frozen/${name}`, "utf8");
const firstHalf = (name) => ((bytes) => bytes.subarray(0, bytes.length >> 1))(readFileSync(`dist/${name}`));
const saved = (title, time) => JSON.stringify({ ...JSON.parse(frozen("autosave-v1.json")), time, network: { title } });
const link = () => `#${frozen("link-v1.txt").trim().split("#").at(-1)}`;

async function started(app) {
  await app.page.locator("#drawing[data-view]").waitFor();
  return app;
}

const panic = (page, detail = "index out of bounds") =>
  page.evaluate((detail) => dispatchEvent(new CustomEvent("minflow-panic", { detail })), detail);
const store = (page, entries) => page.addInitScript((entries) => Object.assign(localStorage, entries), entries);
const downloads = (page) => page.getByRole("button", { name: /^Download/ });

async function downloadAll(app) {
  const texts = [];
  for (const button of await downloads(app.page).all()) texts.push(String(await app.download(() => button.click())));
  return texts;
}

test("the guard is ES5, and comes before the module in both pages", () => {
  for (const name of ["index.html", "minflow.html"]) {
    const [, attributes, script] = readFileSync(`dist/${name}`, "utf8").match(/<script(.*?)>(.*?)<\/script>/s);
    expect([attributes, script.includes("minflow-panic")]).toEqual(["", true]);
    expect(parse(script, { ecmaVersion: 5 }).body).toHaveLength(1);
  }
});

const withoutCss = (word) =>
  `{ const real = CSS.supports; CSS.supports = (text) => !text.includes("${word}") && real(text); }`;
for (const [feature, removal, path = "", safari = "16.2"] of [
  ["CSS :has()", withoutCss(":has")],
  ["CSS color-mix()", withoutCss("color-mix")],
  ["CSS dvh", withoutCss("dvh")],
  ["CSS mask", withoutCss("mask")],
  ["canvas roundRect()", "delete CanvasRenderingContext2D.prototype.roundRect"],
  ["the dialog element", "delete window.HTMLDialogElement"],
  ["WebAssembly 2.0", "WebAssembly.validate = () => false"],
  ["DecompressionStream", "delete window.DecompressionStream", "minflow.html", "16.4"],
]) {
  test(`a browser without ${feature} is told which versions work`, async ({ page, open }) => {
    await page.addInitScript(removal);
    const app = await open(path + link());
    await expect(app.alert).toContainText("This browser is too old");
    await expect(app.alert).toContainText(`Chrome or Edge 120, Firefox 121 or Safari ${safari}`);
    await page.waitForLoadState("networkidle");
    await expect(app.alert.locator("pre")).toHaveText(`Missing: ${feature}`);
    await expect(app.drawing).toHaveCount(0);
    expect(new URL(page.url()).hash).toBe(link());
  });
}

test("the site does not need DecompressionStream", async ({ page, open }) => {
  await page.addInitScript("delete window.DecompressionStream");
  await (await started(await open())).finish("Minimum flow: 3");
});

test("a browser with WebAssembly switched off is told so", async ({ page, open }) => {
  await page.addInitScript("delete window.WebAssembly");
  await expect((await open()).alert).toContainText("WebAssembly is switched off");
});

const policy = (sources) => ({ headers: { "content-security-policy": `script-src ${sources}` } });
const damagedSingleFile = () => readFileSync("dist/minflow.html", "utf8").replace(/(H4sI.{999}).{400}/, "$1");
for (const [name, cause, changes, path] of [
  ["a missing module", /404|status/, () => NO_WASM],
  ["a module cut short", /CompileError/, () => ({ files: { [WASM]: firstHalf(WASM) } })],
  ["a login page in place of the module", /CompileError/, () => ({ files: { [WASM]: "<!doctype html>" } })],
  ["a policy that forbids WebAssembly", /Content Security/i, () => policy("'self' 'unsafe-inline'")],
  ["a missing script", /Failed to fetch.*minflow-page.js/, () => ({ files: { [SCRIPT]: null } })],
  ["a script cut short", /SyntaxError/, () => ({ files: { [SCRIPT]: firstHalf(SCRIPT) } })],
  ["an empty script", /TypeError/, () => ({ files: { [SCRIPT]: "" } })],
  [
    "a policy that forbids the script",
    /Failed to fetch.*minflow-page.js/,
    () => policy("'unsafe-inline' 'unsafe-eval'"),
  ],
  ["an exception", /Error: no/, () => ({ files: { [SCRIPT]: "export default () => { throw Error('no'); }" } })],
  ["a damaged single file", /Error/, () => ({ files: { "minflow.html": damagedSingleFile() } }), "minflow.html"],
]) {
  test(`after ${name}, the page says that it could not start and offers the work`, async ({ page, open }) => {
    await store(page, { "minflow/network/1": frozen("autosave-v1.json") });
    const app = await open(path, changes());
    await expect(app.alert).toContainText("minflow could not start");
    await expect(app.alert.locator("pre")).toHaveText(cause);
    await expect(page.getByText("Loading minflow")).toBeHidden();
    expect(await downloadAll(app)).toEqual([frozen("autosave-v1.json")]);
  });
}

test("a blocked request is a failed start, and Reload tries again", async ({ page, open }) => {
  await page.route(`**/${WASM}`, (route) => route.abort("blockedbyclient"));
  const app = await open();
  await expect(app.alert).toContainText(/could not start.*Failed to fetch/);
  await page.unrouteAll();
  await app.press("Reload");
  await (await started(app)).finish("Minimum flow: 3");
});

test("a start that hangs is told after half a minute, and the page still starts", async ({ page, open }) => {
  await page.clock.install();
  const held = new Promise((hold) => page.route(`**/${SCRIPT}`, hold));
  const app = await open();
  await expect(page.getByText("Loading minflow")).toBeVisible();
  await page.clock.fastForward(30_000);
  await expect(app.alert).toContainText("has not started yet");
  await (await held).continue();
  await (await started(app)).finish("Minimum flow: 3");
  await expect(app.button("Reload")).toHaveCount(0);
});

test("an error of the host's own script during the start leaves the page working", async ({ open }) => {
  const html = readFileSync("dist/index.html", "utf8").replace("<body>", "<body><script>analytics.start()</script>");
  const app = await started(await open("", { files: { "index.html": html } }));
  await app.finish("Minimum flow: 3");
  await expect(app.button("Reload")).toHaveCount(0);
});

test("a single file that is cut short says so after half a minute", async ({ page, open }) => {
  await page.clock.install();
  const app = await open("minflow.html", { files: { "minflow.html": firstHalf("minflow.html") } });
  await page.waitForLoadState();
  await page.clock.fastForward(30_000);
  await expect(app.alert).toContainText("its files may be incomplete");
});

for (const path of ["", "minflow.html"]) {
  test(`a panic in ${path || "the site"} replaces the page, with the first cause only`, async ({ page, open }) => {
    const app = await started(await open(path));
    await panic(page, "<b>first</b>");
    const thrown = page.waitForEvent("pageerror");
    await page.evaluate(crash, ["trap", "timer"]);
    await thrown;
    await panic(page, "second");
    await expect(app.alert).toContainText("minflow has stopped");
    await expect(app.alert.locator("pre")).toHaveText("<b>first</b>");
    await expect(app.drawing).toBeHidden();
  });
}

for (const [kind, cause] of [
  ["trap", "RuntimeError: unreachable"],
  ["overflow", "RangeError: Maximum call stack size exceeded"],
]) {
  for (const from of ["timer", "promise"]) {
    test(`${cause} in a ${from} is a crash`, async ({ app, page }) => {
      await page.evaluate(crash, [kind, from]);
      await expect(app.alert).toContainText("minflow has stopped");
      await expect(app.alert.locator("pre")).toHaveText(cause);
    });
  }
}

test("errors of extensions and other scripts, refusals and ResizeObserver notices are no crash", async ({
  app,
  page,
}) => {
  await page.evaluate(() => {
    const from = (error, ...frames) => Object.assign(error, { stack: [error, ...frames].join("\n    at ") });
    const throws = (error, filename) => dispatchEvent(new ErrorEvent("error", { error, filename }));
    const rejects = (reason) =>
      dispatchEvent(new PromiseRejectionEvent("unhandledrejection", { promise: Promise.resolve(), reason }));
    const [wasm, extension] = ["wasm://wasm/1:wasm-function[3]:0x9", "chrome-extension://abc/content.js:1:1"];
    throws(from(new WebAssembly.RuntimeError("unreachable"), wasm, extension), "wasm://wasm/1");
    rejects(from(new RangeError("too deep"), wasm, extension));
    throws(from(new RangeError("Invalid array length"), `${location.origin}/menu.js:1:1`), "menu.js");
    rejects(from(new TypeError("Permissions check failed"), `${location.href}minflow-page.js:1:1`, wasm));
    rejects(undefined);
    dispatchEvent(
      new ErrorEvent("error", { message: "ResizeObserver loop completed with undelivered notifications." }),
    );
  });
  await app.finish("Minimum flow: 3");
  await expect(app.button("Reload")).toHaveCount(0);
  await panic(page, "ours");
  await expect(app.alert.locator("pre")).toHaveText("ours");
});

test("the message can be reached from a dialog", async ({ app, page }) => {
  await app.press("Share");
  await expect(page.getByRole("dialog")).toBeVisible();
  await panic(page);
  await expect(page.getByRole("heading", { name: "minflow has stopped" })).toBeFocused();
  await Promise.all([page.waitForEvent("load"), app.press("Reload")]);
  await (await started(app)).finish("Minimum flow: 3");
});

test("a crash ends the full screen, and keys no longer reach the page", async ({ app, page }) => {
  const isFullScreen = () => page.evaluate(() => document.fullscreenElement !== null);
  await app.keys("p");
  await expect.poll(isFullScreen).toBe(true);
  await panic(page);
  await expect.poll(isFullScreen).toBe(false);
  const hidden = () => page.locator("#minflow-app").textContent();
  await app.settle(100);
  const before = await hidden();
  await app.keys("ArrowRight");
  await app.settle(100);
  expect(await hidden()).toBe(before);
  await app.keys("Tab");
  await expect(page.locator("button:focus")).toHaveText(/Reload|Download/);
});

test("stored and unsaved work is offered exactly, once, newest first, and as text", async ({ page, open }) => {
  const [old, recent, unsaved] = [saved("Old", 1000), saved("<img src=x> a/b", 2000), saved("Unsaved", undefined)];
  const [schedule, broken] = [frozen("schedule-v1.json"), '{"network": tru'];
  await store(page, {
    "minflow/network/a": old,
    "minflow/network/b": recent,
    "minflow/network/c": broken,
    "minflow/schedule/d": schedule,
    "minflow/other": "{}",
    "another-site/network/a": "{}",
  });
  await page.addInitScript((texts) => Object.assign(window, { minflowUnsaved: texts }), [old, unsaved]);
  const app = await open("", NO_WASM);
  await expect(downloads(page)).toHaveCount(5);
  const texts = await downloadAll(app);
  expect(texts.slice(0, 3)).toEqual([unsaved, recent, old]);
  expect(texts.slice(3).sort()).toEqual([schedule, broken].sort());
  await expect(page.getByRole("listitem").filter({ hasText: "Not saved" })).toHaveText([/^Unsaved/]);
  await expect(page.locator("img")).toHaveCount(0);
  const [file] = await Promise.all([page.waitForEvent("download"), app.press("Download <img src=x> a/b")]);
  expect(file.suggestedFilename()).toBe("img-src=x-a-b.json");
});

test("a real panic gives its message, and the work that storage had refused", async ({ app, page }) => {
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await app.field("Title").fill("Never stored");
  await app.keys("Enter");
  // Yew panics when the document refuses a node, as it does once an extension has moved that node's neighbour.
  await page.evaluate(() => {
    const { insertBefore } = Node.prototype;
    Node.prototype.insertBefore = function (node) {
      Node.prototype.insertBefore = insertBefore;
      return this.insertBefore(node, document.createElement("i"));
    };
  });
  await app.step(1);
  await expect(page.locator("[role=alert] pre")).toContainText(/panicked at .*failed to insert/s);
  expect((await downloadAll(app)).map((text) => JSON.parse(text).network.title)).toEqual(["Never stored"]);
});

test("a network downloaded after a crash opens again", async ({ app, page }) => {
  await app.openCase("networks/six-nodes.json");
  const network = await app.exported();
  await expect.poll(() => page.evaluate(() => Object.keys(localStorage).join())).toContain("minflow/network/");
  await panic(page);
  const [text] = await downloadAll(app);
  await Promise.all([page.waitForEvent("load"), app.press("Reload")]);
  await app.choose("Examples", "Downhill");
  await app.openText("rescued.json", text);
  expect(await app.exported()).toEqual(network);
});

test("with storage blocked, unsaved work is still offered and the buttons work", async ({ page, open }) => {
  await page.addInitScript(
    (text) => {
      const get = () => {
        throw new DOMException("denied", "SecurityError");
      };
      Object.defineProperties(window, { localStorage: { get }, sessionStorage: { get } });
      window.minflowUnsaved = [text];
    },
    saved("Mine", 5),
  );
  const app = await open("#v1=x", NO_WASM);
  await expect(page.getByText("blocks the page's storage")).toBeVisible();
  expect(await downloadAll(app)).toEqual([saved("Mine", 5)]);
  await Promise.all([page.waitForEvent("load"), app.press("Start without opening my work")]);
  expect(page.url()).not.toContain("#");
});

test("the embedded page reads no stored work", async ({ page, open }) => {
  await page.addInitScript(() => {
    window.reads = 0;
    Object.defineProperty(window, "localStorage", { get: () => void window.reads++ });
  });
  const app = await open(`${link()}&embed`, NO_WASM);
  await expect(app.alert).toContainText("could not start");
  await expect(page.getByRole("button")).toHaveText(["Reload"]);
  expect(await page.evaluate(() => window.reads)).toBe(0);
});

test("starting without the work leaves a note, drops the link and keeps what is stored", async ({ page, open }) => {
  const app = await open(`?course=1${link()}`, NO_WASM);
  await expect(app.alert).toBeVisible();
  await page.evaluate(() => localStorage.setItem("minflow/network/1", "{}"));
  await Promise.all([page.waitForEvent("load"), app.press("Start without opening my work")]);
  expect(page.url()).toMatch(/\/\?course=1$/);
  expect(await page.evaluate(() => [{ ...sessionStorage }, { ...localStorage }])).toEqual([
    { "minflow/skip-resume": "1" },
    { "minflow/network/1": "{}" },
  ]);
});

for (const colorScheme of ["light", "dark"]) {
  test(`in the ${colorScheme} theme, the message fits a phone and passes axe`, async ({ page, open }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 320, height: 640 });
    await store(page, { "minflow/network/1": saved("W".repeat(200), 1000) });
    await page.addInitScript((text) => Object.assign(window, { minflowUnsaved: [text] }), saved("Unsaved"));
    await expect((await open("", NO_WASM)).alert).toBeVisible();
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => window.axe.run());
    expect(violations.map(({ id }) => id)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });
}
