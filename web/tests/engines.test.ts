// The main jobs in Firefox and WebKit, which Playwright drives only in builds of its own. So these tests use WebDriver.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { after, before, describe, test } from "node:test";
import { Builder, By, Key, type WebDriver } from "selenium-webdriver";
import { findFreePort } from "selenium-webdriver/net/portprober.js";
import { address, root } from "../tools/browser";
import { serve } from "./server";

const ENGINES = {
  Firefox: {
    command: (port: number) => [process.env.GECKODRIVER ?? "geckodriver", "--port", String(port)],
    capabilities: { browserName: "firefox", "moz:firefoxOptions": { args: ["-headless"] } },
  },
  WebKit: {
    command: (port: number) => ["xvfb-run", "--auto-servernum", "WebKitWebDriver", `--port=${port}`],
    capabilities: { browserName: "MiniBrowser" },
  },
};

async function eventually<Value>(attempt: () => Promise<Value>, end = Date.now() + 60_000): Promise<Value> {
  try {
    return await attempt();
  } catch (error) {
    if (Date.now() > end) {
      throw error;
    }
    await new Promise((resolve) => setTimeout(resolve, 100));
    return eventually(attempt, end);
  }
}

for (const [engine, { command, capabilities }] of Object.entries(ENGINES)) {
  describe(engine, () => {
    let driver: WebDriver;
    let group: number | undefined;
    let server: Awaited<ReturnType<typeof serve>>;
    before(async () => {
      const port = await findFreePort("127.0.0.1");
      const [program, ...args] = command(port);
      [group, server] = [spawn(program, args, { stdio: "ignore", detached: true }).pid, await serve()];
      await eventually(() => fetch(`http://127.0.0.1:${port}/status`));
      driver = await new Builder().usingServer(`http://127.0.0.1:${port}`).withCapabilities(capabilities).build();
      await driver.manage().window().setRect({ width: 1280, height: 1000 });
    });
    after(async () => {
      await driver?.quit();
      server?.close();
      group && process.kill(-group);
    });

    const find = (selector: string) => driver.findElement(By.css(selector));
    const says = (selector: string, words: RegExp) =>
      eventually(async () => assert.match(await find(selector).getAttribute("textContent"), words));
    const ready = () => eventually(() => find("body[data-ready]"));

    for (const place of ["a file", "a server"]) {
      const load = async (link: string) => {
        await driver.get("about:blank");
        await driver.get((place === "a file" ? address : server.address) + link);
        await ready();
      };

      test(`the puzzle is played by dragging, and gives hints, from ${place}`, async () => {
        await load("#puzzle/4x3");
        const at = (cell: string) => ({ origin: find(`#puzzle-board [data-cell=${cell}]`), duration: 0 });
        await driver.actions().move(at("a1")).press().move(at("a2")).move(at("d2")).move(at("d3")).release().perform();
        await says("#status", /6 of 6 stones.*Solved/s);
        assert.equal(await driver.executeScript("return String(getSelection())"), "");
        await find("#undo").click();
        await find("#help-cell").click();
        await says("#help-text", /Try a1/);
      });

      test(`quick play survives a reload, from ${place}`, async () => {
        await load("#puzzle/5");
        await driver.executeScript("document.querySelector('#puzzle-board [data-cell=a1]').focus()");
        await driver.actions().sendKeys(" ".repeat(121), Key.ARROW_DOWN, " ").perform();
        await says("#puzzle-board [data-cell=a2][aria-label*=stone]", /^$/);
        await driver.navigate().refresh();
        await ready();
        await eventually(async () => assert.match(await driver.getCurrentUrl(), /#puzzle\/5x5\/a1,a2$/));
      });

      test(`the heat map counts, and a game is read, from ${place}`, async () => {
        await load("#explore/12");
        await says("#explore-count", /^40 longest paths/);
        await find("#explore-random").click();
        await says("#explore-text", /at random/);
        await find("#game-text").sendKeys("https://hexworld.org/board/#5c1,c3c2b2b3a3b4a4b5a5d2b1");
        await find("#game-form .primary").click();
        await says("#game-result", /Black has won/);
      });

      test(`certificates are checked, from ${place}`, async () => {
        await load("#check");
        await find("#check-example").click();
        await says(".accepted", /has 37 stones/);
        const folder = join(root, "certificates/12x12");
        const files = readdirSync(folder).map((name) => join(folder, name));
        await driver.executeScript("document.getElementById('check-files').hidden = false");
        await find("#check-files").sendKeys(files.join("\n"));
        await says(".accepted", /has 69 stones/);
      });
    }
  });
}
