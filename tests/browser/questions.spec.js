import { readFile } from "node:fs/promises";
import axe from "axe-core";
import { App, expect, test } from "./app.js";

/** A maximum of 3. Its optimal cuts are {s} and {s, a}, and (b, t) has room to spare. */
const NETWORK = {
  format: "minflow",
  version: 1,
  source: "s",
  sink: "t",
  nodes: [
    { id: "s", x: 0, y: 150 },
    { id: "a", x: 250, y: 0 },
    { id: "b", x: 250, y: 300 },
    { id: "t", x: 500, y: 150 },
  ],
  arcs: [
    { from: "s", to: "a", capacity: 2, flow: 2 },
    { from: "s", to: "b", capacity: 1, flow: 1 },
    { from: "a", to: "t", capacity: 2, flow: 2 },
    { from: "b", to: "t", capacity: 5, flow: 1 },
  ],
};
const CHOICES = { goal: "maximum", algorithm: "edmonds-karp" };

const answer = (app, name) =>
  app.page.getByRole("group", { name: "Answers" }).getByRole("button", { name, exact: true });

async function reply(app, ...names) {
  for (const name of names) await answer(app, name).click();
}

test("Practice offers three questions on the answer, and says why an answer is wrong", async ({ app, page }) => {
  const work = { format: "minflow-saved", version: 2, ...CHOICES, network: NETWORK };
  await app.openText("work.json", JSON.stringify(work));
  await app.press("Practice", "No path is left", "Check the cut", "Another cut", "Check the cut");
  await app.says("That is the first cut again");
  await app.press("There is no other");
  await app.says("There is another");
  await app.click(250, 0);
  await app.press("Check the cut");
  await app.says("proves it too");

  await app.press("A bound that matters");
  await app.click(375, 225);
  await app.says("(b, t) crosses no optimal cut");
  await answer(app, "(s, b)").focus();
  await app.keys("Enter");
  await app.says("the maximum rises from 3 to 4");

  await app.press("Split into paths");
  await reply(app, "a", "t");
  await app.enter("3");
  await app.says("(s, a) has only 2 left");
  await app.field("Amount").fill("1.5");
  await app.keys("Enter");
  await expect(app.field("Your paths")).toContainText("1.5 along s → a → t");
  await page.evaluate(axe.source);
  expect((await page.evaluate(() => window.axe.run())).violations).toEqual([]);

  await page.reload();
  await expect(page.getByRole("heading", { name: "with 1.5 of the 3 still to go" })).toBeVisible();
  await app.press("Undo");
  await expect(app.field("Your paths")).toHaveCount(0);
  await app.press("Show me", "Show me");
  await app.says("The value of 3 is split into 2 paths");
  await expect(page.getByRole("button", { name: "(answered)" })).toHaveCount(3);
});

test("questions are set, answered and marked", async ({ app, page, browser }) => {
  const assignment = { format: "minflow-assignment", version: 2, exercises: [{ ...CHOICES, network: NETWORK }] };
  await app.choose("Examples", "Set and mark homework");
  await app.openText("a.json", JSON.stringify(assignment));
  await app.field("Questions").selectOption("all");
  await app.press("Key");
  await expect(page.getByRole("table", { name: "The questions are about" })).toContainText("2 along s → a → t");
  expect(JSON.parse(await app.download(() => app.press("Save the assignment"))).version).toBe(3);

  const student = new App(await browser.newPage());
  await student.page.goto(await app.field("Link for the class").inputValue());
  await student.field("Student id").fill("ann");
  await student.press("Begin", "No path is left", "Check the cut");
  await expect(student.field("Score")).toContainText("70 of 100");
  await reply(student, "Go on to the next question", "a", "Check the cut");
  await expect(student.button("Show me")).toHaveCount(0);
  await reply(student, "Go on to the next question", "None does", "(a, t)");
  await student.page.reload();
  await expect(student.field("Score")).toContainText("90 of 100");
  await reply(student, "Go on to the next question", "b", "t");
  await student.enter("1");
  await reply(student, "a", "t");
  await student.enter("2");
  const buffer = await student.download(() => student.press("All done: save the hand-in"));
  await student.page.close();

  await app.field("Open hand-ins").setInputFiles([{ name: "ann.json", mimeType: "application/json", buffer }]);
  await expect(page.getByRole("table", { name: "The commonest mistakes" })).toContainText("wrong bound");
  expect(String(await app.download(() => app.press("Export marks")))).toContain("\nann,100,100,1,");
});

test("an autosave with answers to the questions opens with all of them answered", async ({ app, page }) => {
  await app.openText("work.json", await readFile("tests/frozen/autosave-v4.json", "utf8"));
  await expect(page.getByRole("button", { name: "(answered)" })).toHaveCount(3);
});
