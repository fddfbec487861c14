import { execFileSync } from "node:child_process";
import { copyFileSync, cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { App, expect, test } from "./app.js";
import { COURSE_POLICY } from "./site.js";

test("the single file works alone from file:// and makes no request", async ({ page }, info) => {
  mkdirSync(info.outputDir, { recursive: true });
  copyFileSync("dist/minflow.html", info.outputPath("mailed.html"));
  const [url, requests] = [pathToFileURL(info.outputPath("mailed.html")).href, []];
  page.on("request", (request) => requests.push(request.url()));
  const app = await new App(page).visit(url);
  await app.openCase("networks/six-nodes.json");
  await app.finish("Minimum flow: 4");
  expect(await app.pixels("cut")).toBeGreaterThan(500);
  expect(requests).toEqual([url]);
});

for (const name of ["minflow.html", "index.html"]) {
  test(`${name} starts under a policy that forbids data: and blob: scripts`, async ({ page, site }) => {
    await page.route(site + name, (route) => route.fulfill({ path: `dist/${name}`, headers: COURSE_POLICY }));
    const response = await page.goto(site + name);
    expect(response.headers()).toMatchObject(COURSE_POLICY);
    const app = new App(page);
    await expect(app.drawing).toHaveAttribute("data-view", { timeout: 15_000 });
    await app.finish("Minimum flow: 3");
  });
}

test("an embedded run steps in its iframe and leaves the visitor's work alone", async ({ app, page, site }) => {
  await app.choose("Examples", "Downhill");
  await app.step(2);
  await app.press("Share");
  const iframe = await app.field("Embed in a web page").inputValue();
  await app.press("Close");
  await app.openCase("networks/six-nodes.json");
  const storage = () => page.evaluate(() => [{ ...localStorage }, { ...sessionStorage }]);
  const before = await storage();

  await page.route(`${site}notes`, (route) =>
    route.fulfill({ contentType: "text/html", body: `<link rel="icon" href="data:,">${iframe}` }),
  );
  await page.goto(`${site}notes`);
  const embedded = new App(page.frameLocator("iframe"));
  await embedded.says("Lower the arcs into t");
  await expect(embedded.button("Export JSON")).toHaveCount(0);
  await embedded.field("Algorithm").selectOption("fifo");
  await embedded.finish("Minimum flow: 1");
  expect(await storage()).toEqual(before);
});

test("the JavaScript API takes and gives plain objects, and throws errors", async ({ page, site }) => {
  await page.goto(`${site}api-example.html`);
  await expect(page.getByRole("status")).toHaveText("Minimum flow: 2");
  await expect(page.getByRole("listitem").last()).toHaveText('{"op":"done","value":2}');

  const results = await page.evaluate(async () => {
    const { solve, trace } = await import("./minflow.js");
    const path = (lower, capacity) => ({
      arcs: [
        { from: "s", to: "a", lower, capacity: Infinity },
        { from: "a", to: "t", capacity },
      ],
    });
    const thrown = (act) => {
      try {
        return act();
      } catch (error) {
        return error instanceof Error && error.message;
      }
    };
    return {
      solved: solve(path(0.1, 3), { algorithm: "fifo", start: "maximum" }),
      infeasible: solve(path(5, 3)),
      exact: solve("s t 123456789012.345678 inf").value,
      steps: [...trace(path(1, 3))].slice(1),
      errors: [
        () => solve(path(Number.NaN, 3)),
        () => trace(path(1, -3)),
        () => solve(path(1, 3), { algorithm: "best" }),
        () => solve(7),
      ].map(thrown),
    };
  });
  expect(results.solved).toMatchObject({
    status: "optimal",
    value: 0.1,
    start_value: 3,
    flow: [0.1, 0.1],
    cut: ["s"],
    counts: { relabels: 1 },
  });
  expect(results.infeasible).toEqual({ status: "infeasible", witness: ["a"], notices: [] });
  expect(results.exact).toBe("123456789012.345678");
  expect(results.steps).toEqual([
    { op: "pull", node: "a", to: "s", amount: 2, canceling: true },
    { op: "relabel", node: "a", label: 4 },
    { op: "pull", node: "a", to: "t", amount: 1, canceling: false },
    { op: "done", value: 1 },
  ]);
  const causes = [
    'arc 1: "lower": "NaN" is not a number',
    "the capacity -3 is negative",
    'unknown algorithm "best"',
    "an object or a string",
  ];
  expect(results.errors).toEqual(causes.map((cause) => expect.stringContaining(cause)));
});

test("the first step of a trace carries the reader's notices", async ({ page, site }) => {
  await page.goto(`${site}api-example.html`);
  const { notices, steps } = await page.evaluate(async () => {
    const { solve, trace } = await import("./minflow.js");
    const text = "from,to,lower,capacity,colour\ns,t,1,2,red";
    return { notices: solve(text).notices, steps: [...trace(text)] };
  });
  expect(notices).toEqual([expect.stringContaining("colour")]);
  expect(steps.map((step) => step.notices)).toEqual([notices, ...steps.slice(1).map(() => undefined)]);
});

test("the JavaScript API explains an answer", async ({ page, site }) => {
  await page.goto(`${site}api-example.html`);
  const [explained, infeasible] = await page.evaluate(async () => {
    const { explain } = await import("./minflow.js");
    return [explain("s a 2.5..7\na t 0..9\na a 1.."), explain("s a 0..1\na t 3..9")];
  });
  expect(explained).toMatchObject({
    value: 2.5,
    routes: [{ path: ["s", "a", "t"], amount: 2.5 }],
    cycles: [{ path: ["a", "a"], amount: 1 }],
    cuts: { smallest: ["s"], largest: ["s"] },
    arcs: [
      { in_cuts: "all", binding: "lower", flow_range: [2.5, 2.5] },
      { in_cuts: "none", binding: null, flow_range: [2.5, 2.5] },
      { in_cuts: "none", binding: null, flow_range: [1, null] },
    ],
    notices: [],
  });
  expect(infeasible).toMatchObject({ status: "infeasible", shortfall: 2 });
});

test("the JavaScript API takes several sources, supplies and covers", async ({ page, site }) => {
  await page.goto(`${site}api-example.html`);
  const [several, unmet, cover] = await page.evaluate(async () => {
    const { explain, solve } = await import("./minflow.js");
    return [
      solve("p t 0..5\nt -- q 4", { source: ["p", "q"], sink: "t", goal: "maximum" }),
      solve("p min 2 1\nn 1 7\nn 2 -7\na 1 2 0 5 1", { goal: "feasible" }),
      explain("a b\na c", { cover: "nodes" }),
    ];
  });
  expect(several).toMatchObject({ value: 9, flow: [5, -4] });
  expect(unmet.status).toBe("infeasible");
  expect(cover).toMatchObject({ value: 2, antichain: ["b", "c"] });
});

test("the JavaScript API takes bytes, and the options for reading", async ({ page, site }) => {
  await page.goto(`${site}api-example.html`);
  const results = await page.evaluate(async () => {
    const { solve } = await import("./minflow.js");
    const bytes = Uint8Array.from("s \xe8 2\n\xe8 t 1", (letter) => letter.charCodeAt(0));
    const refusal = await (async () => solve(bytes))().catch((error) => error.message);
    return [refusal, solve(bytes, { oneNumber: "lower", encoding: "windows-1250", from: "table", sink: "č" })];
  });
  expect(results[0]).toContain('{ oneNumber: "capacity" }');
  expect(results[1]).toMatchObject({ status: "infeasible", witness: ["t"] });
});

for (const [where, manifest] of [
  ["a folder with no package.json", null],
  ["a CommonJS project", '{"type":"commonjs"}'],
]) {
  test(`the JavaScript API works in Node, from a copy of dist/ in ${where}`, () => {
    const folder = mkdtempSync(join(tmpdir(), "minflow "));
    cpSync("dist", join(folder, "minflow"), { recursive: true });
    if (manifest) writeFileSync(join(folder, "package.json"), manifest);
    writeFileSync(
      join(folder, "use.mjs"),
      `import { solve, trace } from "./minflow/minflow.js";
      const network = { arcs: [{ from: "s", to: "a", lower: 2, capacity: 9 }, { from: "a", to: "t", capacity: 7 }] };
      let refusal;
      try { solve(network, { algorithm: "best" }); } catch (error) { refusal = error.message; }
      console.log(JSON.stringify([solve(network).value, [...trace(network)].at(-1), refusal]));`,
    );
    // Before 20.19, Node does not guess that a .js file is a module.
    const flags = ["--no-experimental-detect-module"].filter((flag) => process.allowedNodeEnvironmentFlags.has(flag));
    try {
      const printed = execFileSync(process.execPath, [...flags, join(folder, "use.mjs")], { cwd: tmpdir() });
      expect(JSON.parse(printed)).toEqual([2, { op: "done", value: 2 }, expect.stringContaining("unknown algorithm")]);
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
}
