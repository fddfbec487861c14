import { expect, test } from "./app.js";

test("an exercise is finished with a mistake and a hint on the way, across a reload", async ({ app, page }) => {
  await app.press("Practice", "New exercise");
  await expect(page.locator(".title")).toHaveText("Exercise 1 (easy)");
  await app.click(0, 110);
  await app.says("s is the source, which is never active");
  await app.click(220, 0);
  await app.click(110, 55);
  await app.enter("1");
  await app.says("Pull 1 from a to s");
  await app.press("Hint");
  await app.says("Otherwise relabel");
  await app.press("Relabel");
  await app.enter("4");

  await page.reload();
  await app.says("Relabel a from 1 to 4");
  await app.drawing.focus();
  await app.keys("ArrowDown", "ArrowDown", "Enter");
  await expect(page.locator("#question")).toBeFocused();
  await app.keys("Tab", "Enter");
  await expect(page.locator("#question:focus")).toHaveText("Pull from a to which node?");
  await app.keys("Tab", "Tab", "Enter");
  await app.enter("1");
  await app.says("Pull 1 from a to b");
  while (!(await app.button("Check the cut").isVisible())) await app.press("Show me");
  await app.press("s", "b", "Check the cut");
  await app.says("This cut forces only");
  await app.press("b", "Check the cut");
  await expect(page.getByRole("heading", { name: "Minimum flow: 4" })).toBeVisible();
  await expect(app.field("Summary")).toContainText("first try1Right after a hint1Right after a mistake2Shown to you4");
  await expect(app.field("Summary")).toContainText("not active1wrong cut1");
});

test("the worksheet gives nothing away, and the solution is printed apart", async ({ app, page }) => {
  await page.evaluate(() => {
    window.printed = [];
    window.print = () => window.printed.push(document.getElementById("paper").textContent);
  });
  await app.press("Practice", "Seed, difficulty and printing");
  await app.field("Seed").fill("7");
  await app.field("Difficulty").selectOption("hard");
  await app.press("Make it", "Print worksheet", "Print solution");
  const [worksheet, solution] = await page.evaluate(() => window.printed);
  expect(worksheet).toContain("Worksheet: Exercise 7 (hard)");
  expect(worksheet).not.toContain("Minimum flow:");
  expect(solution).toMatch(/Relabel . from.*Minimum flow: \d/s);
  await page.emulateMedia({ media: "print" });
  await expect(page.locator("#paper svg")).toBeVisible();
  await expect(app.drawing).toBeHidden();
});

test("a term's definition opens within the panel, and Escape or a click elsewhere closes it", async ({ app, page }) => {
  await app.step(3);
  const term = app.explanation.getByRole("link", { name: "deficit" });
  const definition = page.getByRole("dialog", { name: "Deficit" });
  await term.press("Enter");
  await expect(definition).toBeFocused();
  const [word, box, drawing] = await Promise.all([term, definition, app.drawing].map((part) => part.boundingBox()));
  expect(box.x).toBeGreaterThanOrEqual(drawing.x + drawing.width);
  expect(Math.abs(box.y - word.y - word.height)).toBeLessThan(12);
  await app.keys("Escape");
  await expect(definition).toBeHidden();
  await expect(term).toBeFocused();
  await term.click();
  await app.explanation.getByRole("heading").click();
  await expect(definition).toBeHidden();
});

test("the pseudocode holds still in sight, and the reason unfolds", async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  const code = page.getByRole("list", { name: "Pseudocode" });
  await expect(code).toBeInViewport({ ratio: 1 });
  const { y } = await code.boundingBox();
  for (let step = 1; step <= 12; step++) {
    await app.step(1);
    expect((await code.boundingBox()).y, `step ${step}`).toBe(y);
  }
  await app.press("How is a cut worked out?");
  await expect(page.locator(".reason var").first()).toHaveText("ℓ");
});

test("two algorithms are stepped together to where they part", async ({ app, page }) => {
  await app.choose("Examples", "Downhill");
  await app.press("Compare", "They first part at step 3");
  await expect(app.field("Left step")).toContainText("Pull 1 from a to s");
  await expect(app.field("Right step")).toContainText("Pull 4 from y to x");
  expect(await app.pixels("active", app.field("Right drawing"))).toBeGreaterThan(500);
  await expect(page.getByRole("row", { name: /^FIFO/ })).toContainText(/111$/);
  await app.press("Run to end");
  await expect(app.field("Right step")).toContainText("Minimum flow: 1, after 7 steps");
});

test("Compare opens where the rules differ, with both lists and the plot in sight", async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await app.press("Compare", "They first part at step 3");
  await expect(page.locator(".run-length")).toHaveText(["13 steps", "7 steps"]);
  await expect(app.field("Active list")).toContainText([/queue/i, /buckets/]);
  for (const canvas of await page.locator("main canvas").all()) await expect(canvas).toBeInViewport({ ratio: 1 });
  await expect.poll(() => app.pixels("moved", page.locator(".plot canvas"))).toBeGreaterThan(100);
  await app.press("Network");
  await app.finish("Minimum flow: 3");
});

test("a growth run can be cancelled, and a whole one exported", async ({ app, page }) => {
  await app.press("Compare");
  await app.field("Family").selectOption("layers");
  const slow = await page.context().newCDPSession(page);
  await slow.send("Emulation.setCPUThrottlingRate", { rate: 8 });
  await app.press("Measure");
  await expect(app.field("Measuring")).toBeVisible();
  await app.press("Cancel");
  await slow.send("Emulation.setCPUThrottlingRate", { rate: 1 });
  await expect(page.getByText("Cancelled.")).toBeVisible();

  await app.field("Family").selectOption("comb");
  await app.press("Measure");
  await expect(app.button("Measure")).toBeVisible({ timeout: 60_000 });
  expect(await app.pixels("moved", page.locator(".plot canvas"))).toBeGreaterThan(200);
  expect(String(await app.download(() => app.press("Export CSV")))).toContain(
    "comb,highest-label,1024,2044,1022,0,0,1022",
  );
});
