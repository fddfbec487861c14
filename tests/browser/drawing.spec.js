import { expect, test } from "./app.js";

const [S, A, B, T] = [
  [0, 0],
  [280, -90],
  [280, 90],
  [560, 0],
];
const rim = ([x, y]) => [x + 26, y];
const arcs = (network) => network.arcs.map(({ from, to, lower, capacity }) => `${from} ${to} ${lower} ${capacity}`);

test("draw, step, go back, delete a middle node, undo, export, reload and reopen", async ({ app, page }) => {
  await app.choose("Examples", "New network");
  await app.doubleClick(...A);
  await app.doubleClick(...B);
  for (const [from, to, bounds] of [
    [S, A, "1..8"],
    [S, B, "0..6"],
    [A, B, "2..3"],
    [A, T, "3..6"],
    [B, T, "1.."],
  ]) {
    await app.drag(rim(from), to);
    await app.enter(bounds);
  }
  await app.says("Start with a flow of value 14");
  await app.step(3);
  const third = await app.explanation.textContent();
  await app.finish("Minimum flow: 5");
  await app.press("Restart");
  await app.step(4);
  await app.press("Previous step");
  await expect(app.explanation).toHaveText(third);

  await app.drag(B, [300, 110]);
  await expect(app.explanation).toHaveText(third);
  const whole = await app.exported();
  expect(arcs(whole)).toEqual(["s a 1 8", "s b 0 6", "a b 2 3", "a t 3 6", "b t 1 null"]);
  expect(Math.abs(whole.nodes[3].x - 300) + Math.abs(whole.nodes[3].y - 110)).toBeLessThan(5);

  await app.click(...A);
  await app.keys("Delete");
  expect(arcs(await app.exported())).toEqual(["s b 0 6", "b t 1 null"]);
  await app.finish("Minimum flow: 1");
  await app.press("Undo", "Redo", "Undo");
  expect(await app.exported()).toEqual(whole);

  await page.reload();
  expect(await app.exported()).toEqual(whole);
  await app.choose("Examples", "Downhill");
  await app.openText("mine.json", JSON.stringify(whole));
  expect(await app.exported()).toEqual(whole);
  await app.finish("Minimum flow: 5");
});

test("rename, reverse, choose the ends, and see a bad bound marked with its reason", async ({ app }) => {
  await app.choose("Examples", "New network");
  await app.drag(rim(S), T);
  await app.enter("7");
  await expect(app.alert).toContainText("lower..capacity");
  await app.keys("Backspace");
  await app.enter("9..4");
  await expect(app.alert).toContainText("Arc s -> t: the lower bound 9 is above the capacity 4");
  expect(await app.pixels("fault")).toBeGreaterThan(500);
  await app.doubleClick(280, 0);
  await app.enter("2..4");
  await app.press("Reverse");
  await app.says("No feasible flow");
  await app.doubleClick(...T);
  await app.enter("<b>");
  await app.press("Make source");
  await app.finish("S = {<b>}");
  expect(await app.exported()).toMatchObject({ source: "<b>", sink: "s", arcs: [{ from: "<b>", to: "s", lower: 2 }] });
});

test("several nodes are selected, moved and deleted together; the view pans, zooms and fits", async ({ app, page }) => {
  const [before, fitted] = [await app.exported(), await app.view()];
  await page.keyboard.down("Shift");
  await app.drag([340, -45], [460, 260]);
  await page.keyboard.up("Shift");
  await app.drag([400, 0], [440, 0]);
  const moved = (await app.exported()).nodes.filter((node, index) => node.x !== before.nodes[index].x);
  expect(moved.map((node) => node.id)).toEqual(["x", "y"]);
  await app.press("Delete");
  expect((await app.exported()).nodes).toHaveLength(4);
  await app.press("Undo", "Tidy the layout", "Undo", "Undo");
  expect(await app.exported()).toEqual(before);

  await app.drag([285, 110], [385, 110]);
  await page.mouse.wheel(0, -200);
  await expect.poll(async () => (await app.view()).zoom).toBeGreaterThan(fitted.zoom * 1.2);
  await app.press("Fit");
  expect(await app.view()).toEqual(fitted);
});

test("the table of arcs and the canvas keep in step", async ({ app, page }) => {
  await app.choose("Examples", "New network");
  await app.press("Table");
  await app.field("From, row 1").click();
  for (const key of "s|Cluj|2,5|7\nCluj|t||9\n") await page.keyboard.press(key === "|" ? "Tab" : key, { delay: 10 });
  expect(arcs(await app.exported())).toEqual(["s Cluj 2.5 7", "Cluj t 0 9"]);
  await app.finish("Minimum flow: 2.5");
  await app.field("Capacity, row 2").fill("many");
  await app.keys("Enter");
  await expect(app.alert).toContainText('"many" is not a number');
  await app.keys("Escape");
  await app.press("Undo");
  await expect(app.field("Capacity, row 2")).toHaveValue("∞");
});

test("a student's own flow is typed down its column, and judged", async ({ app }) => {
  await app.openText("homework.txt", "s-1 (2,10)\n1-2 (1,4)\n2-t (3,8)");
  await app.press("More choices");
  await app.field("Start").selectOption("given");
  await app.says("Check your own flow");
  await app.field("Flow, row 1").click();
  await app.enter("4");
  await expect(app.alert).toContainText("still blank on 2 arcs");
  await app.enter("4");
  await app.enter("4");
  await app.says("not a minimum: 1 can still be cancelled along s → 1 → 2 → t");
  await app.field("Flow, row 1").selectText();
  for (const flow of "333") await app.enter(flow);
  await app.says("It is a minimum already");
  expect(arcs(await app.exported())).toEqual(["s 1 2 10", "1 2 1 4", "2 t 3 8"]);
});

test("a refused bound does not take the keyboard from the next arc", async ({ app }) => {
  await app.press("New");
  await app.doubleClick(...A);
  await app.drag(rim(S), A);
  await app.enter("two");
  await app.drag(rim(A), T);
  await app.enter("(3,8)");
  expect(arcs(await app.exported())).toEqual(["s a 0 null", "a t 3 8"]);
});

test("the keyboard alone draws, edits and steps", async ({ app, page }) => {
  const tabTo = async (locator) => {
    for (let presses = 0; presses < 60 && !(await locator.evaluate((it) => it === document.activeElement)); presses++)
      await app.keys("Tab");
    await expect(locator).toBeFocused();
  };
  await tabTo(app.button("Examples"));
  await app.keys("Enter", "Tab", "Enter");
  await tabTo(app.drawing);
  await app.keys("n", "Enter");
  await app.enter("mill");
  await expect(app.drawing).toBeFocused();
  await app.keys("Shift+ArrowUp", "a", "ArrowUp", "Enter");
  await app.enter("3..9");
  await expect(app.drawing).toBeFocused();
  await app.keys("ArrowDown", "a", "ArrowUp", "Enter");
  await app.enter("0..5");
  await expect(app.selection).toContainText("Selected: arc s -> mill, 0..5");
  await app.keys("ArrowRight", "ArrowRight");
  await app.says("Lower the arcs into t");
  await app.keys("End");
  await app.says("Minimum flow: 3");
  await app.keys("?");
  await expect(page.getByRole("dialog")).toContainText("O(n²√m)");
  await expect(page.getByRole("dialog")).toContainText("Reverse the arc");
  await app.keys("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expect(app.drawing).toBeFocused();
});
