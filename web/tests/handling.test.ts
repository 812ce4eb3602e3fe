// A phone, and the keyboard.

import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { cellsThatAre, centre, choose, click, linkIs, load, onPage, PHONE, says, stonesAre } from "./harness";

const SMALL_PHONE = { ...PHONE, viewport: { width: 320, height: 568 } };

/** A finger goes from one cell to another, after waiting for `rested` if that is given. */
async function swipe(page: Page, from: string, to: string, rested?: () => Promise<unknown>) {
  const devtools = await page.context().newCDPSession(page);
  const [start, end] = [await centre(page, from), await centre(page, to)];
  const sent = [devtools.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [start] })];
  await rested?.();
  for (const share of [0.25, 0.5, 0.75, 1]) {
    const point = { x: start.x + share * (end.x - start.x), y: start.y + share * (end.y - start.y) };
    sent.push(devtools.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [point] }));
  }
  await Promise.all(sent);
  await devtools.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

/** Waits until the middle of the element is on the screen, with nothing over it. */
async function isSeen(page: Page, selector: string) {
  const isOnTop = (selector: string) => {
    const element = document.querySelector(selector);
    const { x = 0, y = -1, width = 0, height = 0 } = element?.getBoundingClientRect() ?? {};
    return element?.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  };
  await page.waitForFunction(isOnTop, selector).catch(() => assert.fail(`${selector} cannot be seen`));
}

onPage(
  "a swipe scrolls, a tap places a stone, and a finger that has rested draws",
  async (page) => {
    await load(page, "#puzzle/8");
    const { x, y } = await centre(page, "h1");
    await page.touchscreen.tap(x, y);
    await swipe(page, "a2", "a5", () => says(page, "#stones", /^2$/));
    await linkIs(page, "#puzzle/8x8/h1,a2,a3,a4,a5");
    await swipe(page, "d8", "g2");
    await page.waitForFunction(() => scrollY > 0);
    await stonesAre(page, "h1 a2 a3 a4 a5");
  },
  PHONE,
);

onPage(
  "a swipe scrolls an enlarged board",
  async (page) => {
    await load(page, "#puzzle/8");
    await page.click("#puzzle-zoom button");
    await swipe(page, "f3", "c3");
    await page.waitForFunction(() => document.querySelector("#puzzle .frame")?.scrollLeft);
    await stonesAre(page, "");
  },
  PHONE,
);

onPage(
  "a result comes into view, and a notice leaves the tabs free",
  async (page) => {
    await load(page, "#puzzle/0");
    await says(page, "#notice", "could not be opened");
    await isSeen(page, "#tab-explore");
    await page.click("#paper");
    await isSeen(page, "#status");
    await page.click("#help-back");
    await isSeen(page, "#help-offer button");
    await page.click("#tab-explore");
    await says(page, "#explore-count", "40 longest");
    await page.click("#explore-random");
    await isSeen(page, "#explore-text");
    await page.click("#tab-check");
    await page.click("#check-example");
    await isSeen(page, ".claim");
  },
  SMALL_PHONE,
);

onPage("the box that ties the two sides together changes no board by itself", async (page) => {
  await load(page, "#puzzle/7x4");
  await page.check("#puzzle-size input");
  await page.click("#help-possible");
  await says(page, "#help-text", "Yes");
  await linkIs(page, "#puzzle/7x4");
  await choose(page, 5);
  await linkIs(page, "#puzzle/5x5");
});

onPage("the focus has a place after its element has gone", async (page) => {
  const press = async (selector: string, then: string) => {
    await page.focus(selector);
    await page.keyboard.press("Enter");
    await page.locator(`${then}:focus`).waitFor();
  };
  await load(page, "#puzzle/3");
  await press("#puzzle-link", "#puzzle-link");
  await says(page, "#notice", "link");
  await press("#notice-close", "#puzzle-link");
  await page.click("#help-cell");
  await press("#help-offer button", "#help-cell");
  await page.click("#tab-explore");
  await page.fill("#game-text", "https://hexworld.org/board/#5c1,c3c2b2b3a3b4a4b5a5d2b1");
  await page.click("text=Read the game");
  await press("#game-result a", "#puzzle [role=gridcell]");
});

onPage("a key that is held down places one stone", async (page) => {
  await load(page, "#puzzle/3");
  await page.focus("#puzzle-board [data-cell=a1]");
  for (let times = 0; times < 4; times++) {
    await page.keyboard.down("Space");
  }
  await page.keyboard.up("Space");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Space");
  await stonesAre(page, "a1 a2");
});

onPage(
  "a touch that stops a gliding page places no stone",
  async (page) => {
    await load(page, "#puzzle/8");
    const { x, y } = await centre(page, "d4");
    await page.evaluate(() => {
      const glide = setInterval(() => dispatchEvent(new Event("scroll")), 8);
      addEventListener("pointerup", () => clearInterval(glide));
    });
    await page.waitForTimeout(100);
    await page.touchscreen.tap(x, y);
    await page.waitForTimeout(300);
    await stonesAre(page, "");
    await page.touchscreen.tap(x, y);
    await stonesAre(page, "d4");
  },
  PHONE,
);

for (const height of [568, 620, 680, 740]) {
  onPage(
    `the notice leaves free the Undo that it speaks of, at a height of ${height}`,
    async (page) => {
      await load(page, "#puzzle/8/a1");
      await load(page, "#puzzle/8/b1");
      await says(page, "#notice", "Undo brings back");
      await isSeen(page, "#undo");
    },
    { ...PHONE, viewport: { width: 375, height } },
  );
}

onPage(
  "a hinted cell comes into view on an enlarged board",
  async (page) => {
    await load(page, "#puzzle/15");
    await page.dblclick("#puzzle-zoom button");
    await page.locator("#puzzle .frame").evaluate((frame) => frame.scrollTo(1e4, 1e4));
    await page.click("#help-cell");
    await says(page, "#help-text", "Try");
    await isSeen(page, `#puzzle-board [data-cell=${await cellsThatAre(page, "suggested next")}]`);
  },
  SMALL_PHONE,
);

onPage(
  "a long message keeps clear of the score",
  async (page) => {
    await load(page, "#puzzle/13/j1,j2,j3,i3,k2,l1,k3,j4,l2,m1");
    await says(page, "#status-text", "stones break the rule");
    const [score, text, meter] = await Promise.all(
      ["#status .score", "#status-text", "#meter"].map((it) => page.locator(it).boundingBox()),
    );
    assert.ok(
      score && text && meter && score.y + score.height <= text.y + 0.5 && text.y + text.height <= meter.y + 0.5,
    );
  },
  SMALL_PHONE,
);

onPage("4 columns and then 6 rows make 4×6", async (page) => {
  await load(page, "#puzzle/9");
  await choose(page, 4);
  await page.selectOption("#puzzle-size select >> nth=1", "6");
  await linkIs(page, "#puzzle/4x6");
});

onPage("Ctrl+Z works on the heat map and with a Russian keyboard, and leaves a field of text alone", async (page) => {
  await load(page, "#explore/4");
  await click(page, "a1 a2");
  await linkIs(page, "#explore/4x4/a1,a2");
  await page.press("#game-text", "Control+z");
  await page.press("#explore-undo", "Control+z");
  await linkIs(page, "#explore/4x4/a1");
  await load(page, "#puzzle/4");
  await click(page, "a1 a2");
  await page.dispatchEvent("body", "keydown", { key: "я", code: "KeyZ", ctrlKey: true });
  await stonesAre(page, "a1");
});
