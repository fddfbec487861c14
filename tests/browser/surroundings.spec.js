// Printers, keyboards, frames and screens that are not the usual ones.

import { App, expect, test } from "./app.js";

/** Shows `iframe` at the top of a long page. */
async function embed(page, site, iframe) {
  const notes = `${site}notes`;
  const head = '<meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">';
  const body = `${head}${iframe}<p style="height: 300vh">`;
  await page.route(notes, (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto(notes);
  const frame = page.frameLocator("iframe");
  await frame.locator("#drawing[data-view]").waitFor();
  return new App(frame);
}

test("after the solution has been printed, the next print is of the page", async ({ app, page }) => {
  await page.evaluate(() => {
    window.print = () => dispatchEvent(new Event("afterprint"));
  });
  await app.press("Practice", "Seed, difficulty and printing", "Print solution");
  await page.emulateMedia({ media: "print" });
  await expect(app.drawing).toBeVisible();
  await expect(page.locator("#paper")).toBeEmpty();
});

test("Copy works in a frame that may not use the clipboard", async ({ page, site }) => {
  const iframe = `<iframe src="${site}" allow="clipboard-write 'none'" width="1200" height="600"></iframe>`;
  const framed = await embed(page, site, `<textarea></textarea>${iframe}`);
  await framed.press("Share", "Copy: Link to this step");
  await page.locator("textarea").press("ControlOrMeta+v");
  await expect(page.locator("textarea")).toHaveValue(await framed.field("Link to this step").inputValue());
});

test("Copy says whether it worked", async ({ app, page }) => {
  await app.press("Share", "Copy: Link to this step");
  await expect(page.getByRole("dialog")).toContainText("Copied.");
  await page.evaluate(() => {
    document.execCommand = () => false;
    navigator.clipboard.writeText = () => Promise.reject(new DOMException("no", "NotAllowedError"));
  });
  await app.press("Copy: Embed in a web page");
  await expect(page.getByRole("dialog")).toContainText("It is selected: press Ctrl+C.");
  await expect(app.field("Embed in a web page")).toBeFocused();
});

test("selecting a link by dragging past the dialog's edge leaves it open", async ({ app, page }) => {
  await app.press("Share");
  const { x, y, height } = await app.field("Link to this step").boundingBox();
  await page.mouse.move(x + 200, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(20, y + height / 2, { steps: 4 });
  await page.mouse.up();
  await app.settle();
  await expect(page.getByRole("dialog")).toBeVisible();
  await page.mouse.click(20, y);
  await expect(app.button("Share")).toBeFocused();
  await expect(page.getByRole("dialog")).toBeHidden();
});

test("shortcuts work on a Cyrillic layout", async ({ app, page }) => {
  const keyboard = await page.context().newCDPSession(page);
  const press = (key, code, modifiers = 0) =>
    keyboard.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key, code, modifiers });
  await app.press("New");
  await app.drawing.focus();
  await press("т", "KeyN");
  await expect(app.drawing).toHaveAccessibleName(/3 nodes/);
  await press("я", "KeyZ", 2);
  await expect(app.drawing).toHaveAccessibleName(/2 nodes/);
});

test("Escape ends a composition, and only a second one closes the field or the dialog", async ({ app, page }) => {
  const keyboard = await page.context().newCDPSession(page);
  const escapeTwice = async (field) => {
    await expect(field).toBeFocused();
    await keyboard.send("Input.imeSetComposition", { text: "に", selectionStart: 1, selectionEnd: 1 });
    await keyboard.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key: "Escape", windowsVirtualKeyCode: 229 });
    await keyboard.send("Input.imeSetComposition", { text: "", selectionStart: 0, selectionEnd: 0 });
    await app.settle();
    await expect(field).toBeVisible();
    await app.keys("Escape");
    await expect(field).toBeHidden();
  };
  await app.press("New");
  await app.doubleClick(0, 0);
  await escapeTwice(app.field("Name"));
  await app.choose("Examples", "Type or paste");
  await escapeTwice(page.locator("dialog textarea"));
});

test.describe("on a touch screen", () => {
  test.use({ viewport: { width: 1024, height: 768 }, deviceScaleFactor: 2, hasTouch: true, isMobile: true });

  test("a finger on an embedded drawing scrolls the page around it", async ({ app, page, site }) => {
    await app.press("Share");
    const embedded = await embed(page, site, await app.field("Embed in a web page").inputValue());
    const [box, view] = [await embedded.drawing.boundingBox(), await embedded.drawing.getAttribute("data-view")];
    const screen = await page.context().newCDPSession(page);
    for (const [type, rise] of [
      ["touchStart", 0],
      ["touchMove", 40],
      ["touchMove", 100],
      ["touchMove", 160],
      ["touchEnd"],
    ]) {
      const touchPoints = type === "touchEnd" ? [] : [{ x: box.x + 30, y: box.y + 250 - rise }];
      await screen.send("Input.dispatchTouchEvent", { type, touchPoints });
      await app.settle();
    }
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
    await expect(embedded.drawing).toHaveAttribute("data-view", view);
  });

  test("a chart of 300 workers stays within what iOS can paint", async ({ app, page }) => {
    await page.setViewportSize({ width: 1366, height: 1024 });
    await app.openText("tasks.csv", `task,start,end\n${Array.from({ length: 300 }, (_, k) => `T${k},1,2`).join("\n")}`);
    await app.says("Fewest workers: 300");
    await app.settle();
    const pixels = await page.locator(".picture canvas").evaluate((canvas) => canvas.width * canvas.height);
    expect(pixels).toBeLessThanOrEqual(4096 * 4096);
    expect(await app.pixels("cut", page.locator(".picture canvas"))).toBeGreaterThan(1000);
  });
});

test("a canvas that cannot be painted is reported, and the page goes on", async ({ app, page }) => {
  await page.evaluate(() => {
    HTMLCanvasElement.prototype.getContext = () => null;
  });
  await app.step(1);
  await expect(app.alert).toContainText("The browser could not paint the picture");
  await app.finish("Minimum flow: 3");
});
