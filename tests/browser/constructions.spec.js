import axe from "axe-core";
import { expect, test } from "./app.js";

const road = (from, to, capacity) => ({ from, to, capacity, undirected: true });
const FACTORIES = JSON.stringify({
  format: "minflow",
  version: 2,
  sources: ["F", "G"],
  sinks: ["P", "Q"],
  nodes: [{ id: "F", capacity: 7 }, { id: "G", capacity: 5 }, { id: "W", capacity: 6 }, { id: "P" }, { id: "Q" }],
  arcs: [road("F", "W", 5), road("G", "W", 4), road("W", "P", 4), road("Q", "W", 4), road("F", "P", 3)],
});

test("the constructions are stepped, and the answer folds back", async ({ app, page }) => {
  await app.openText("factories.json", FACTORIES);
  await app.says("The problem as stated");
  await app.press("Find the maximum flow");
  await app.step(3);
  await app.says("Arcs still enter W, but they now leave from W′.");
  const present = page.getByRole("list", { name: "Constructions" }).locator("[aria-current]");
  await expect(present).toHaveText("Split W in two");
  await app.press("Add a common source");
  await app.says("sends at most 7 to F and at most 5 to G");
  await app.finish("Maximum flow: 9");
  await app.says("Its border runs through W");
  await app.press("Routes");
  await expect(page.getByRole("list", { name: "Routes" })).toContainText("W → Q");
  await app.press("What if");
  await app.field("Arc").selectOption({ label: "W" });
  await app.field("Capacity").fill("7");
  await app.press("Proof");
  await app.says("Maximum flow: 10");
  expect((await app.exported()).nodes.map(({ id }) => id)).toEqual(["F", "G", "W", "P", "Q"]);
});

test("a cover is one choice, and ends in its routes and an antichain", async ({ app, page }) => {
  await app.openText("diamond.txt", "s a 0 5\ns b 0 5\na t 0 5\nb t 0 5");
  await app.field("Goal").selectOption("cover-nodes");
  await app.finish("No route can pass two of the 2 nodes a and b");
  await expect(page.getByRole("list", { name: "Routes" }).getByRole("listitem")).toHaveCount(2);
  await app.field("Goal").selectOption("maximum");
  await app.finish("Maximum flow: 10");
});

test("a construction and the folded answer fit a phone, and axe-core finds nothing", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await app.openText("factories.json", FACTORIES);
  await page.evaluate(axe.source);
  for (const button of ["Next step", "Run to end"]) {
    await app.press(button);
    await app.settle(300);
    const { violations } = await page.evaluate(() => window.axe.run());
    expect(violations.map(({ id }) => id)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
  }
});
