// The main job, the single file, the API and the guard, in Firefox and WebKit.

import { pathToFileURL } from "node:url";
import { expect as base, test } from "@playwright/test";
import { ENGINES } from "./engines.js";
import { COURSE_POLICY, serve } from "./site.js";
import { crash } from "./traps.js";

const expect = base.configure({ timeout: 20_000 });
const SKIPPED = (process.env.MINFLOW_SKIP_BROWSERS ?? "").split(/[\s,]+/);
const [S, A, T] = [
  [0, 0],
  [280, -90],
  [560, 0],
];

/** What app.js does through Playwright, for a browser of engines.js. */
class User {
  constructor(browser) {
    this.browser = browser;
  }

  /** Waits until `act` gives something in the page, and returns that. */
  async until(act, given) {
    let found;
    const look = async () => {
      found = await this.browser.evaluate(act, given);
      return found;
    };
    await expect.poll(look, { message: `${act} of ${given}`, intervals: [50] }).toBeTruthy();
    return found;
  }

  started() {
    return this.until(() => document.querySelector("#drawing[data-view]") !== null);
  }

  async visit(url) {
    await this.browser.goto(url);
    await this.started();
  }

  /** Clicks the button whose name starts so. */
  async press(name) {
    const centre = await this.until((name) => {
      for (const button of document.querySelectorAll("button:enabled")) {
        const label = button.getAttribute("aria-label") || button.textContent.trim() || button.title;
        if (!label.startsWith(name)) continue;
        button.scrollIntoView({ block: "nearest" });
        const { x, y, width, height } = button.getBoundingClientRect();
        const centre = [x + width / 2, y + height / 2];
        if (button.contains(document.elementFromPoint(...centre))) return centre;
      }
    }, name);
    await this.browser.click(centre);
  }

  /** Where a point of the drawing is in the window. */
  at(point) {
    return this.browser.evaluate(async ([x, y]) => {
      await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
      const drawing = document.querySelector("#drawing");
      const [[left, top, across, down], box] = [
        drawing.dataset.view.split(" ").map(Number),
        drawing.getBoundingClientRect(),
      ];
      return [box.x + left + x * across, box.y + top + y * down];
    }, point);
  }

  async drawArc([x, y], to, bounds) {
    await this.browser.drag(await this.at([x + 26, y]), await this.at(to));
    await this.until(() => document.activeElement.matches("input"));
    await this.browser.type(bounds);
    await this.browser.key("Enter");
  }

  text(selector = '[aria-label="Explanation"]') {
    return this.browser.evaluate((selector) => document.querySelector(selector)?.textContent ?? "", selector);
  }

  says(text, selector) {
    return expect.poll(() => this.text(selector)).toContain(text);
  }

  async finish(text) {
    await this.press("Run to end");
    await this.says(text);
  }

  /** The text that a button offers as a file. The file is not saved, which would open a window in WebKit. */
  async download(name) {
    await this.browser.evaluate(() => {
      window.offered = undefined;
      URL.createObjectURL = (blob) => {
        blob.text().then((text) => Object.assign(window, { offered: text }));
        return "blob:none";
      };
      HTMLAnchorElement.prototype.click = () => {};
    });
    await this.press(name);
    return this.until(() => window.offered);
  }

  /** How many pixels of the drawing have the cut's colour, in either theme. */
  cutPixels() {
    return this.browser.evaluate(() => {
      const canvas = document.querySelector("#drawing");
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      let count = 0;
      for (let at = 0; at < data.length; at += 4)
        count += [0x00734f, 0x45cfa2].includes((data[at] << 16) | (data[at + 1] << 8) | data[at + 2]);
      return count;
    });
  }
}

for (const [name, launch] of Object.entries(ENGINES)) {
  test.describe(name, () => {
    // One browser serves these tests in turn. Each has its own port, and so its own storage.
    test.describe.configure({ mode: "default" });
    test.skip(SKIPPED.includes(name), "MINFLOW_SKIP_BROWSERS names it");

    let browser, user;
    const sites = [];
    const site = async (changes) => sites[sites.push(await serve(changes)) - 1].url;
    test.beforeAll(async () => {
      browser = await launch();
      user = new User(browser);
    });
    test.afterAll(async () => {
      await browser?.close();
      for (const site of sites) site.close();
    });

    test("draw, step, go back, export and reload", async () => {
      await user.visit(await site());
      await user.press("Examples");
      await user.press("New network");
      await browser.doubleClick(await user.at(A));
      await user.drawArc(S, A, "2..9");
      await user.drawArc(A, T, "1..7");
      await user.drawArc(S, T, "3..4");
      await user.says("Start with a flow of value 11");

      const step = async (act) => {
        const before = await user.text();
        await act();
        await expect.poll(() => user.text()).not.toBe(before);
        return user.text();
      };
      const first = await step(() => user.press("Next step"));
      const second = await step(() => browser.key("ArrowRight"));
      expect(await step(() => user.press("Previous step"))).toBe(first);
      expect(await step(() => user.press("Next step"))).toBe(second);
      expect(await user.cutPixels()).toBeLessThan(50);
      await user.finish("Minimum flow: 5");
      await expect.poll(() => user.cutPixels()).toBeGreaterThan(200);

      const exported = await user.download("Export JSON");
      const arcs = JSON.parse(exported).arcs.map(({ from, to, lower, capacity }) => [from, to, lower, capacity].join());
      expect(arcs).toEqual(["s,a,2,9", "a,t,1,7", "s,t,3,4"]);
      await browser.reload();
      await user.started();
      expect(await user.download("Export JSON")).toBe(exported);
    });

    test("the single file works from file:// and under a course site's policy", async () => {
      for (const url of [
        pathToFileURL("dist/minflow.html").href,
        `${await site({ headers: COURSE_POLICY })}minflow.html`,
      ]) {
        await user.visit(url);
        await user.finish("Minimum flow: 3");
      }
    });

    test("the JavaScript API solves and traces", async () => {
      await browser.goto(`${await site()}api-example.html`);
      await user.says("Minimum flow: 2", '[role="status"]');
      await user.says('{"op":"done","value":2}', "li:last-child");
    });

    test("a failed start and a crash are told", async () => {
      for (const files of [
        { "minflow-page_bg.wasm": null },
        { "minflow-page_bg.wasm": "damaged" },
        { "minflow-page.js": null },
        { "minflow-page.js": "export default (" },
      ]) {
        await browser.goto(await site({ files }));
        await user.says("minflow could not start", '#minflow-guard [role="alert"]');
      }
      const url = await site();
      for (const how of [
        ["trap", "timer"],
        ["overflow", "timer"],
        ["overflow", "promise"],
      ]) {
        await user.visit(`${url}?${how}`);
        await browser.evaluate(() => void Object.assign(window, { minflowUnsaved: ["{}"] }));
        await browser.evaluate(crash, how);
        await user.says("minflow has stopped", '#minflow-guard [role="alert"]');
        expect(await user.download("Download")).toBe("{}");
      }
    });
  });
}
