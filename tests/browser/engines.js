// Firefox and WebKit as the system has them, behind one small interface. Playwright drives only its own builds of
// them, so Firefox is driven by Puppeteer, over WebDriver BiDi, and WebKit by Selenium, over WebDriver.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import puppeteer from "puppeteer-core";
import { Key, WebDriver } from "selenium-webdriver";
import { Executor, HttpClient } from "selenium-webdriver/http/index.js";
import { waitForServer } from "selenium-webdriver/http/util.js";
import { findFreePort } from "selenium-webdriver/net/portprober.js";
import { findCommand } from "./site.js";

const SIZE = { width: 1280, height: 800 };

function need(...names) {
  const path = findCommand(...names);
  if (!path) throw new Error(`${names[0]} is not on PATH. scripts/test installs it.`);
  return path;
}

async function firefox() {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: process.env.FIREFOX ?? need("firefox-esr", "firefox"),
    defaultViewport: SIZE,
    timeout: 60_000,
  });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    reload: () => page.reload(),
    evaluate: (act, given) => page.evaluate(act, given),
    click: ([x, y]) => page.mouse.click(x, y),
    doubleClick: ([x, y]) => page.mouse.click(x, y, { count: 2 }),
    async drag(from, to) {
      await page.mouse.move(...from);
      await page.mouse.down();
      await page.mouse.move(...to, { steps: 5 });
      await page.mouse.up();
    },
    type: (text) => page.keyboard.type(text),
    key: (name) => page.keyboard.press(name),
    close: () => browser.close(),
  };
}

/** WebKit's test browser has no headless mode, so it gets a screen and a home folder of its own. */
async function webkit() {
  const [screenCommand, driverCommand] = [need("Xvfb"), need("WebKitWebDriver")];
  const home = mkdtempSync(join(tmpdir(), "minflow-webkit-"));
  const children = [];
  const start = (...given) => children[children.push(spawn(...given)) - 1];
  async function stop() {
    for (const child of children.reverse()) if (child.kill()) await once(child, "exit");
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }

  let driver;
  try {
    const screen = start(screenCommand, ["-displayfd", "1", "-screen", "0", "1400x1000x24", "-nolisten", "tcp"], {
      stdio: ["ignore", "pipe", "ignore"],
    });
    const [display] = await once(screen.stdout, "data", { signal: AbortSignal.timeout(30_000) });
    const port = await findFreePort("127.0.0.1");
    const env = {
      PATH: process.env.PATH,
      HOME: home,
      DISPLAY: `:${Number(display)}`,
      NO_AT_BRIDGE: "1",
      WEBKIT_DISABLE_COMPOSITING_MODE: "1",
    };
    start(driverCommand, ["--host=127.0.0.1", `--port=${port}`], { env, stdio: "ignore" });
    const url = `http://127.0.0.1:${port}`;
    await waitForServer(url, 30_000);
    driver = WebDriver.createSession(new Executor(new HttpClient(url)), {});
    await driver.manage().window().setRect(SIZE);
  } catch (error) {
    await stop();
    throw error;
  }

  const to = ([x, y]) => ({ x: Math.round(x), y: Math.round(y), duration: 0 });
  const keys = { Enter: Key.ENTER, ArrowLeft: Key.ARROW_LEFT, ArrowRight: Key.ARROW_RIGHT };
  return {
    goto: (url) => driver.get(url),
    reload: () => driver.navigate().refresh(),
    evaluate: (act, given) => driver.executeScript(act, given ?? null),
    click: (point) => driver.actions().move(to(point)).click().perform(),
    doubleClick: (point) => driver.actions().move(to(point)).doubleClick().perform(),
    drag(from, end) {
      const middle = from.map((start, axis) => (start + end[axis]) / 2);
      return driver.actions().move(to(from)).press().move(to(middle)).move(to(end)).release().perform();
    },
    type: (text) => driver.actions().sendKeys(text).perform(),
    key: (name) => driver.actions().sendKeys(keys[name]).perform(),
    close: () => driver.quit().finally(stop),
  };
}

export const ENGINES = { firefox, webkit };
