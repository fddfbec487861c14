import { readFile } from "node:fs/promises";
import axe from "axe-core";
import { App, expect, test } from "./app.js";

/** Two factories, a warehouse that handles at most 6, and one two-way road. The maximum is 6. */
const NETWORK = JSON.parse(await readFile("tests/frozen/assignment-v3-stated.json", "utf8")).exercises[0].network;
const WORK = { format: "minflow-saved", version: 2, goal: "maximum", algorithm: "edmonds-karp", network: NETWORK };

const answer = (app, name) =>
  app.page.getByRole("group", { name: "Answers" }).getByRole("button", { name, exact: true });

async function reply(app, ...names) {
  for (const name of names) await answer(app, name).click();
}

async function makeSourceAndEdge(app) {
  await reply(app, "Add a common source", "A", "B", "Join them", "At most 7", "At most 5");
  await reply(app, "W – X", "Both of these arcs", "At most 8");
}

test("Practice asks for the constructions in any order, and folds the answer back", async ({ app, page }) => {
  await app.openText("work.json", JSON.stringify(WORK));
  await app.press("Practice");
  await reply(app, "Add a common sink");
  await app.says("There is just one sink");
  await app.click(250, 150);
  await reply(app, "Each half gets all of them");
  await app.says("get round the bounded arc");
  await answer(app, "They enter W and leave W′").focus();
  await app.keys("Enter");
  await page.reload();
  await reply(app, "Exactly 6");
  await app.says("The problem does not make W pass on that much");
  await reply(app, "At most 6");
  await app.says("Split W in two");
  await page.evaluate(axe.source);
  expect((await page.evaluate(() => window.axe.run())).violations).toEqual([]);

  await makeSourceAndEdge(app);
  await reply(app, "Go on to the run");
  while (!(await answer(app, "Fold the answer back").isVisible())) await app.press("Show me");
  await reply(app, "Fold the answer back");
  await expect(page.getByRole("heading", { name: "Maximum flow: 6" })).toBeVisible();
  await app.says("No flow can be larger");
  await app.press("Start over", "Skip the constructions");
  await expect(answer(app, "No path is left")).toBeVisible();
});

test("a problem as stated is set, made plain, solved and marked", async ({ app, page, browser }) => {
  await app.openText("work.json", JSON.stringify(WORK));
  await app.choose("Examples", "Set and mark homework");
  await app.press("Add the open network");
  await page
    .getByRole("button", { name: /^Remove/ })
    .first()
    .click();
  await app.press("Key");
  await expect(page.getByRole("table", { name: "The student makes two" })).toContainText("(W, W′) carries at most 6");

  const student = new App(await browser.newPage());
  await student.page.goto(await app.field("Link for the class").inputValue());
  await student.field("Student id").fill("ann");
  await student.press("Begin");
  await expect(student.page.getByText("The constructions earn 20 of the 100 marks.")).toBeVisible();
  await expect(student.button("Skip the constructions")).toHaveCount(0);
  await makeSourceAndEdge(student);
  await reply(student, "Split W", "They enter W and leave W′", "Any amount", "At most 6");
  await student.page.reload();
  await expect(student.field("Score")).toContainText("20 of 100");
  await reply(student, "A", "W", "W′", "X");
  await student.enter("6");
  await reply(student, "No path is left", "A", "B", "W", "Check the cut", "Fold the answer back");
  const buffer = await student.download(() => student.press("All done: save the hand-in"));
  await student.page.close();

  await app.field("Open hand-ins").setInputFiles([{ name: "ann.json", mimeType: "application/json", buffer }]);
  await expect(page.getByRole("table", { name: "The commonest mistakes" })).toContainText("wrong construction");
  expect(String(await app.download(() => app.press("Export marks")))).toContain("\nann,100,100,1,");
});
