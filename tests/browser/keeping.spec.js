// Work that must not be lost. src/page/tests has the same without a browser, and over random actions.

import { App, expect, test } from "./app.js";

const retitle = async (app, title) => {
  await app.field("Title").fill(title);
  await app.keys("Enter");
};

test("a typed table outlives two files, by undo and in the recent list", async ({ app, page }) => {
  const tasks = page.locator("textarea.tasks");
  await app.press("Schedule");
  await tasks.fill("Mine 1 2");
  for (const name of ["First", "Second"]) await app.openText("tasks.csv", `task,start,end\n${name},1,2`);
  await app.press("Undo", "Undo");
  await expect(tasks).toHaveValue("Mine 1 2");
  await app.press("Redo", "Redo");
  await page.reload();
  await expect(tasks).toHaveValue(/Second/);
  await app.choose("Examples", "Mine 1 2");
  await expect(tasks).toHaveValue("Mine 1 2");
});

test("deleting an arc and undoing keeps the practice", async ({ app, page }) => {
  await app.press("Practice", "Show me", "Show me");
  const summary = await page.getByRole("region", { name: "Summary" }).textContent();
  await app.press("Network", "Table", "Remove row 1", "Undo", "Practice");
  await expect(page.getByRole("region", { name: "Summary" })).toHaveText(summary);
});

test("typing in Schedule leaves the warning about an unsaved network, and leaving asks first", async ({
  app,
  page,
}) => {
  await page.evaluate(() => {
    const { setItem } = Storage.prototype;
    Storage.prototype.setItem = function (key, value) {
      if (value.length > 400) throw new DOMException("full", "QuotaExceededError");
      setItem.call(this, key, value);
    };
  });
  await retitle(app, "Too large");
  await app.press("Schedule");
  await page.locator("textarea.tasks").fill("Mine 1 2");
  await app.says("Fewest workers: 1");
  await expect(page.getByRole("status", { name: "Notices" })).toContainText("full or blocked");

  const [question] = await Promise.all([
    page.waitForEvent("dialog"),
    page.evaluate("setTimeout(() => location.reload())"),
  ]);
  expect(question.type()).toBe("beforeunload");
  await question.dismiss();
  await app.says("Fewest workers: 1");
});

test("a drag that phase 1 ends under goes on, and is stored", async ({ app, page }) => {
  const place = async () => (await app.exported()).nodes[1];
  const { x, y } = await place();
  await app.field("Goal").selectOption("feasible");
  await app.step(1);
  await page.mouse.move(...(await app.at(x, y)));
  await page.mouse.down();
  await page.mouse.move(...(await app.at(x + 15, y)), { steps: 3 });
  await app.keys("End");
  await page.mouse.move(...(await app.at(x + 60, y)), { steps: 3 });
  await page.mouse.up();
  await page.reload();
  expect(Math.abs((await place()).x - x - 60)).toBeLessThan(3);
});

test("a network that another tab removes is kept by the tab that has it open", async ({ app, page, site }) => {
  await retitle(app, "Open here");
  const other = await new App(await page.context().newPage()).visit(site);
  await other.press("New", "Examples", "Remove Open here", "Remove for good");
  await expect.poll(() => page.evaluate(() => Object.values(localStorage).join())).toContain("Open here");
});

test("a recent entry is removed when that is confirmed, and the others stay", async ({ app, page }) => {
  for (const title of ["Old", "Kept"]) {
    await retitle(app, title);
    await app.press("New");
  }
  await app.press("Examples");
  await app.button("Remove Old").dblclick();
  await expect(page.locator(".recents")).toContainText("Old");
  await app.keys("Enter");
  await expect(app.button("Examples")).toBeFocused();
  await page.reload();
  await app.press("Examples");
  await expect(page.locator(".recents")).toContainText("Kept");
  await expect(page.locator(".recents")).not.toContainText("Old");
});

test("a title that is still being typed survives a reload", async ({ app, page }) => {
  await app.field("Title").fill("Half typed");
  await page.reload();
  await expect(app.field("Title")).toHaveValue("Half typed");
});

for (const [name, type] of Object.entries({
  "a cell that full storage cannot take": async (app) => {
    await app.page.evaluate(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException("full", "QuotaExceededError");
      };
    });
    await app.press("Table");
    await app.field("Capacity, row 1").fill("77");
  },
  "a network that has not been opened": async (app) => {
    await app.choose("Examples", "Type or paste");
    await app.page.keyboard.type("s a 1 2");
  },
})) {
  test(`leaving the page asks first while ${name} is being typed`, async ({ app, page }) => {
    await type(app);
    const [question] = await Promise.all([
      page.waitForEvent("dialog"),
      page.evaluate("setTimeout(() => location.reload())"),
    ]);
    expect(question.type()).toBe("beforeunload");
    await question.dismiss();
    await app.settle();
  });
}
