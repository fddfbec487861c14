import axe from "axe-core";
import { expect, test } from "./app.js";

/** Two level pipes in a row. The lower bound of the second holds the minimum at 3, and above 6 no flow is feasible. */
const chain = (lower) =>
  JSON.stringify({
    source: "s",
    sink: "t",
    nodes: ["s", "a", "t"].map((id, place) => ({ id, x: 300 * place, y: 0 })),
    arcs: [
      { from: "s", to: "a", lower: 1, capacity: 6 },
      { from: "a", to: "t", lower, capacity: 9 },
    ],
  });

const answer = (page) => page.getByRole("status", { name: "What if" });
const slider = (page, name) => page.getByRole("slider", { name, exact: true });
const boundsOf = async (app) => (await app.exported()).arcs.map((arc) => `${arc.lower}..${arc.capacity}`);

async function openChain(app) {
  await app.openText("chain.json", chain(3));
  await app.press("Run to end", "What if");
  await expect(answer(app.page)).toHaveText("Minimum flow: 3");
}

test("a pipe's core is dragged, the answer follows, and letting go is one edit", async ({ app, page }) => {
  await openChain(app);
  const [x, y] = await app.at(450, 0);
  const view = await app.view();
  await page.mouse.move(x, y + 2);
  await expect(app.drawing).toHaveAttribute("data-cursor", "grab");
  await page.mouse.down();
  await page.mouse.move(x, y + 2 + 4 * 16, { steps: 4 });
  await expect(answer(page)).toContainText("No feasible flow");
  expect(await app.pixels("fault")).toBeGreaterThan(100);
  expect(await app.view()).toEqual(view);
  await page.mouse.move(x, y + 2 + 2 * 16, { steps: 2 });
  await expect(answer(page)).toContainText("Minimum flow: 5");
  await page.mouse.up();
  expect(await boundsOf(app)).toEqual(["1..6", "5..9"]);
  await app.keys("Control+z");
  await expect(answer(page)).toHaveText("Minimum flow: 3");
  await app.keys("Control+y");
  await expect(answer(page)).toHaveText("Minimum flow: 5");
});

test("Escape puts back a drag in the plot, which holds still meanwhile", async ({ app, page }) => {
  await openChain(app);
  const box = await page.locator(".plot-area").boundingBox();
  await page.mouse.move(box.x + 1, box.y + 40);
  await page.mouse.down();
  await expect(answer(page)).toContainText("Minimum flow: 1");
  await page.mouse.move(box.x + box.width, box.y + 300, { steps: 4 });
  await expect(answer(page)).toContainText("No feasible flow");
  expect(await page.locator(".plot-area").boundingBox()).toEqual(box);
  await app.keys("Escape");
  await page.mouse.move(box.x, box.y);
  await page.mouse.up();
  await expect(answer(page)).toHaveText("Minimum flow: 3");
  expect(await boundsOf(app)).toEqual(["1..6", "3..9"]);
});

test("the sliders take the keys, and a run of them is one edit", async ({ app, page }) => {
  await openChain(app);
  await slider(page, "Lower bound").focus();
  await app.keys("ArrowRight", "ArrowRight");
  await expect(answer(page)).toHaveText("Minimum flow: 5");
  await app.keys("Tab", "ArrowLeft", "ArrowLeft");
  await expect(slider(page, "Capacity")).toHaveAttribute("aria-valuetext", "7");
  await app.keys("Escape");
  await expect(slider(page, "Capacity")).toHaveValue("9");
  await app.press("Undo the last change");
  await expect(slider(page, "Lower bound")).toHaveValue("3");
});

for (const colorScheme of ["light", "dark"]) {
  test(`a witness's bounds give until a flow appears, and axe-core finds nothing in the ${colorScheme} theme`, async ({
    app,
    page,
  }) => {
    const violations = async () => (await page.evaluate(() => window.axe.run())).violations.map(({ id }) => id);
    await page.emulateMedia({ colorScheme });
    await page.evaluate(axe.source);
    await app.openText("chain.json", chain(8));
    await app.press("What if", "capacity of (s, a): 6 → 8");
    await expect(page.locator(".witness-bounds")).toContainText(/must give by at\sleast\s2/);
    expect(await violations()).toEqual([]);
    await app.keys("ArrowRight", "ArrowRight");
    await expect(answer(page)).toHaveText("Minimum flow: 8");
    expect(await violations()).toEqual([]);
  });
}

test.describe("phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a finger drags a bound on its pipe", async ({ app, page }) => {
    await openChain(app);
    await app.drawing.scrollIntoViewIfNeeded();
    const [x, y] = await app.at(150, 0);
    const screen = await page.context().newCDPSession(page);
    for (const [type, down] of [["touchStart", 1], ["touchMove", 30], ["touchMove", 49], ["touchEnd"]]) {
      await app.settle();
      await screen.send("Input.dispatchTouchEvent", { type, touchPoints: down ? [{ x, y: y + down }] : [] });
    }
    await expect(answer(page)).toHaveText("Minimum flow: 4");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});
