import axe from "axe-core";
import { App, expect, test } from "./app.js";

const ROUTES = ["s → a → t", "s → a → b → t", "s → b → t"];

const slider = (app, route) => app.page.getByRole("slider", { name: `Water on ${ROUTES[route]}` });
const verdict = (app) => app.page.getByRole("status", { name: "Answer" });

/** Where a share of a slider's length is in the window. */
async function along(slider, share) {
  const { x, y, width, height } = await slider.boundingBox();
  return [x + 11 + (width - 22) * share, y + height / 2];
}

test("the pipes in winter are turned down by pointer and by keyboard until they stick", async ({ app, page }) => {
  await app.press("Learn", "Begin with “Pipes in winter”");
  const water = await app.pixels("flow");
  await page.mouse.move(...(await along(slider(app, 0), 5 / 6)));
  await page.mouse.down();
  await page.mouse.move(...(await along(slider(app, 0), 0)), { steps: 6 });
  await page.mouse.up();
  await expect(slider(app, 0)).toHaveValue("2");
  await expect(verdict(app)).toContainText("s → a would freeze with less than 3");
  expect(await app.pixels("flow")).toBeLessThan(0.8 * water);

  await slider(app, 2).focus();
  await app.keys("ArrowLeft", "ArrowLeft", "ArrowLeft");
  await expect(slider(app, 2)).toHaveValue("2");
  await expect(verdict(app)).toContainText("It sticks");
  await app.keys("Tab", "Enter");
  await app.says("Stuck, but not the least");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("a route is turned by touch, with the pipes in sight", async ({ app, page }) => {
    await app.press("Learn");
    expect(await page.locator("main").evaluate((main) => main.scrollWidth)).toBeLessThanOrEqual(390);
    await app.press("Pipes in winter");
    for (const route of [0, 2]) await page.touchscreen.tap(...(await along(slider(app, route), 0)));
    await expect(verdict(app)).toContainText("It sticks");
    for (const part of [app.drawing, app.button("Continue")]) await expect(part).toBeInViewport({ ratio: 0.99 });
  });
});

test("a lesson is finished across a reload, its terms lead to the glossary, and it fills the path", async ({
  app,
  page,
}) => {
  await app.press("Learn", "Pull and relabel");
  await page.getByRole("link", { name: "feasible" }).click();
  await expect(page.getByRole("dialog")).toContainText("within all its bounds");
  await app.press("Close");
  await app.click(110, 165);
  await expect(verdict(app)).toContainText("first of the three numbers");
  await app.click(110, 55);
  await app.press("Continue");
  await app.enter("2");
  await app.press("Continue");
  await app.enter("-4");
  await app.press("Continue");
  await app.click(0, 110);
  await app.press("Continue");
  await page.reload();
  for (const number of ["3", "2"]) {
    await app.enter(number);
    await app.press("Continue");
  }
  await app.press("Run to end", "Continue");
  await app.enter("3");
  await expect(app.button("Next: The last unit")).toBeFocused();
  await app.press("Finish and practise");
  await expect(page.getByRole("heading", { name: "Which node is next?" })).toBeVisible();
  await app.press("Learn");
  const stop = page.getByRole("listitem").filter({ hasText: "Pull and relabel" });
  await expect(stop.getByRole("img", { name: "Finished" })).toBeVisible();
});

test("the answer is explained in its own views, down to a bound that is dragged", async ({ app, page }) => {
  await app.press("Learn", "Explaining the answer");
  await expect(page.getByRole("list", { name: "Routes" })).toContainText("s → a → b → t");
  await app.click(290, 25);
  await expect(verdict(app)).toContainText("two strands");
  await app.click(515, 230);
  await app.press("Continue");
  await app.click(410, 0);
  await expect(verdict(app)).toContainText("its capacity is subtracted");
  await app.click(170, 50);
  const cuts = page.getByRole("group", { name: "Optimal cuts" });
  await expect(cuts).toContainText("2 of 3");
  await app.press("Continue");
  await expect(cuts).toContainText("1 of 3");
  await app.press("Largest");
  await app.click(515, 230);
  await app.press("Continue");
  await app.enter("7");
  await expect(page.getByRole("row", { name: /^lower bound/ })).toContainText(/stays 7.*rises to 8/);
  await app.press("Continue");
  await app.click(310, 315);
  await expect(page.locator(".exhibit")).toContainText("from 1 to 3");
  await app.press("Continue");

  const plot = await page.locator(".plot-area").boundingBox();
  await page.mouse.move(plot.x + plot.width / 2, plot.y + 20);
  await page.mouse.down();
  await page.mouse.move(plot.x, plot.y + 20, { steps: 4 });
  await page.mouse.up();
  await expect(page.getByRole("status", { name: "What if" })).toHaveText("Minimum flow: 5");
  await app.press("Continue");
  await page.getByRole("slider", { name: "Lower bound" }).focus();
  await app.keys("ArrowRight", "ArrowRight", "ArrowRight");
  await expect(verdict(app)).toContainText("further up");
  await app.keys("ArrowRight");
  await expect(page.getByRole("status", { name: "What if" })).toHaveText("No feasible flow");
  await expect(app.button("Next: Ford-Fulkerson")).toBeVisible();
  await page.evaluate(axe.source);
  expect((await page.evaluate(() => window.axe.run())).violations.map(({ id }) => id)).toEqual([]);
});

test("a link to a lesson opens it, and the user's network is still there afterwards", async ({ app, page, site }) => {
  await app.press("Learn", "The last unit", "Share this lesson");
  const link = await app.field("Link to this lesson").inputValue();
  expect(link).toBe(`${site}#lesson=the-last-unit`);
  await app.press("Network");
  await app.openCase("networks/six-nodes.json");
  const own = await app.exported();

  await page.goto("about:blank");
  await app.visit(link);
  await app.says("No way to the source");
  await app.press("Network");
  expect(await app.exported()).toEqual(own);
});

test("an embed plays by itself if that was asked for, but not under reduced motion", async ({ app, page }) => {
  await app.press("Share");
  await app.field("The embed plays by itself, in a loop").check();
  const [, source] = /src="([^"]*)"/.exec(await app.field("Embed in a web page").inputValue());
  const link = source.replaceAll("&amp;", "&");
  const visit = async (reducedMotion) => {
    await page.goto("about:blank");
    await page.emulateMedia({ reducedMotion });
    return new App(page).visit(link);
  };

  const playing = await visit("no-preference");
  await expect(playing.button("Previous step")).toHaveAttribute("data-idle", "false");
  await playing.press("Pause");
  await expect(playing.button("Play")).toBeVisible();

  const still = await visit("reduce");
  await expect(still.button("Play")).toBeVisible();
  await expect(still.button("Previous step")).toHaveAttribute("data-idle", "true");
});

test("flour is shipped through each construction, down to the witness that it cannot be", async ({ app, page }) => {
  await app.press("Learn", "Flour for the bakeries");
  for (const number of ["1", "3"]) {
    await app.enter(number);
    await app.press("Continue");
  }
  await app.settle(1500);
  await app.click(0, 0);
  await expect(verdict(app)).toContainText("That number is a supply");
  await app.click(220, 190);
  await app.press("Continue");
  await app.enter("6");
  await app.press("Continue");
  await page.reload();
  await app.enter("9");
  await app.press("Continue", "From port to town");
  await expect(verdict(app)).toContainText("The depot alone cannot");
  await app.press("From town to port");
  await expect.poll(() => app.pixels("flow")).toBeGreaterThan(100);
  await app.press("Continue");
  await app.enter("8");
  await expect(verdict(app)).toContainText("The marked set is the witness");
  await expect.poll(() => app.pixels("fault")).toBeGreaterThan(20);
  await page.evaluate(axe.source);
  expect((await page.evaluate(() => window.axe.run())).violations.map(({ id }) => id)).toEqual([]);
});
