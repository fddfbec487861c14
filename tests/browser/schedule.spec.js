import { expect, test } from "./app.js";

test("the Schedule tab staffs a table, names a bad row, and shows the workers fall", async ({ app, page }) => {
  await app.openCase("schedules/three-tasks.csv");
  await app.says("Fewest workers: 2");
  expect(await app.pixels("halo", page.locator(".picture canvas"))).toBeGreaterThan(5000);
  expect(String(await app.download(() => app.press("Export CSV")))).toContain(
    "1,A,09:00,10:00\r\n1,C,10:00,12:00\r\n2,B",
  );
  await app.field("Setup time").fill("1");
  await app.says("Fewest workers: 3");
  await app.press("Setup times by pair");
  await page.locator("#pairs").fill("A,C,0\nA,Z,0");
  await expect(app.alert).toContainText('row 2: no task is named "Z"');
  await page.locator("#pairs").fill("A,C,0");
  await app.says("Fewest workers: 2");

  await app.press("Step through the network");
  await expect(page.locator(".remarks")).toContainText("3 workers now");
  await app.finish("Minimum flow: 2");
  await expect(page.locator(".remarks")).toContainText("2 workers now");

  await app.press("Schedule");
  await page.locator("#pairs").fill("");
  await page
    .locator("textarea.tasks")
    .fill(Array.from({ length: 300 }, (_, task) => `T${task} ${task} ${task + 9}`).join("\n"));
  await app.says("Fewest workers: 10");
  await expect(page.getByText("too dense")).toBeVisible();
});

test("a sheet with a bad row is mended in place, and the table that it replaced comes back", async ({ app, page }) => {
  const tasks = page.locator("textarea.tasks");
  await app.press("Schedule");
  await expect(app.button("Export JSON")).toBeDisabled();
  await tasks.fill("Mine 1 2");
  const sheet = "Task\tDate\tStart\tEnd\nBackup\t3/14/2026\t10:30 PM\t1:00 AM\nLock up\t3/15/2026\t12:30 AM\t1:30 AM";
  await app.openText("day.tsv", sheet);
  await expect(app.alert).toContainText("if it ends the next day, write 25:00");
  await tasks.fill((await tasks.inputValue()).replace("1:00 AM", "25:00"));
  await app.says("Fewest workers: 2");
  await app.press("Back to the table that was here before");
  await page.reload();
  await expect(tasks).toHaveValue("Mine 1 2");

  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("table", { name: "Who does what" })).toContainText("1–2 Mine");
  await expect(tasks).toBeHidden();
});
