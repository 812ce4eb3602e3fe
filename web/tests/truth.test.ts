// What the page says and saves is about what it shows.

import assert from "node:assert/strict";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { DESKTOP } from "../tools/browser";
import { cellsThatAre, click, drop, hexcert, linkIs, load, onPage, root, saved, says, stonesAre } from "./harness";

async function copied(page: Page, button: string) {
  await page.click(button);
  await says(page, "#notice", "copied");
  return new URL(await page.evaluate(() => navigator.clipboard.readText())).hash;
}

const CLIPBOARD = { ...DESKTOP, permissions: ["clipboard-read", "clipboard-write"] };

onPage("a verdict goes when its input changes", async (page) => {
  await load(page, "#check");
  await page.click("#check-example");
  await says(page, ".accepted", "Proved");
  await drop(page, [join(root, "README.md")]);
  await says(page, "#check-summary", "Nothing was checked");
  assert.equal(await page.locator(".verdict").count(), 0);

  await page.click("#tab-explore");
  for (const change of [() => page.fill("#game-board", "5"), () => page.fill("#game-text", "a1")]) {
    await page.fill("#game-text", "https://hexworld.org/board/#5c1,c3c2b2b3a3b4a4b5a5d2b1");
    await page.click("text=Read the game");
    await says(page, "#game-result", "Black has won");
    await change();
    assert.equal(await page.textContent("#game-result"), "");
  }
});

onPage("the last sentence on a restricted certificate keeps the restriction", async (page) => {
  await load(page, "#check");
  await drop(page, [join(root, "tests/fixtures/format-3/ends")]);
  await says(page, ".claim", /So of the induced paths that have one end at .*, the longest has exactly \d+\.$/);
});

onPage("the marks fall on the stones that are to spare", async (page) => {
  for (const link of ["#puzzle/3/b1,b2,b3,c2", "#puzzle/6/b1,b2,b3,b4,c2"]) {
    await load(page, link);
    assert.deepEqual(await cellsThatAre(page, "breaks the rule"), ["c2"]);
  }
});

onPage("a hint stays until it is used or out of date", async (page) => {
  await load(page, "#puzzle/3/b1,a3");
  await page.click("#help-back");
  await says(page, "#help-text", "Take back 2 stones");
  await page.click("#tab-check");
  await page.click("#tab-puzzle");
  await click(page, "b1");
  await says(page, "#help-text", "Take back 1 stone, marked −: a3");
  await click(page, "c1");
  await page.locator("#help-text:empty").waitFor({ state: "attached" });

  await page.click("#clear");
  await page.click("#help-answer");
  await says(page, "#help-text", "The rings");
  await click(page, "a1 a2");
  await stonesAre(page, "a1 a2");
  assert.deepEqual(await cellsThatAre(page, "part of the answer"), ["b2", "c2", "c3"]);
  await click(page, "b2 c2 c3");
  await page.locator("#help-text:empty").waitFor({ state: "attached" });
  await says(page, "#bests", "the longest ★ (with help)");
});

onPage("the credit for a result follows the play that made it", async (page) => {
  await load(page, "#puzzle/3");
  await click(page, "a1");
  await page.click("#help-cell");
  await page.click("#help-offer button");
  await page.click("#clear");
  await page.click("#undo");
  await click(page, "b2 c2 c3");
  await says(page, "#bests", /3×3: 5 stones, the longest ★ \(with help\)$/);
  for (let times = 0; times < 5; times++) {
    await page.click("#undo");
  }
  await click(page, "a1 a2 b2 c2 c3");
  await says(page, "#bests", /3×3: 5 stones, the longest ★$/);

  await load(page, "#puzzle/4/a1,a2,a3,a4");
  await click(page, "a4 b3 b4");
  await says(page, "#bests", /4×4: 5 stones of 8 \(from a given start\)/);
});

onPage("a whole answer outlasts a mistake, and goes with any longest path", async (page) => {
  await load(page, "#puzzle/2");
  await page.click("#help-answer");
  await says(page, "#help-text", "The rings");
  const rings = await cellsThatAre(page, "part of the answer");
  const other = rings.includes("a1") ? ["b1", "b2"] : ["a1", "a2"];
  await click(page, other[0]);
  await says(page, "#help-text", "all but 1");
  await click(page, other[0]);
  await stonesAre(page, "");
  assert.deepEqual(await cellsThatAre(page, "part of the answer"), rings);
  await click(page, other.join(" "));
  await says(page, "#status", "Solved");
  await page.locator("#help-text:empty").waitFor({ state: "attached" });
  await page.locator("#puzzle-board .mark").waitFor({ state: "detached" });
});

onPage("a sample keeps its length and its conditions, and has its own key", async (page) => {
  await load(page, "#explore/5/a1");
  await says(page, "#explore-text", "that fit your cells have 11 stones");
  await page.click("#explore-random");
  await says(page, "#explore-text", /that fit your cells have 11 stones.*at random/);
  await says(page, "#key-stone", "on this path");
  assert.ok(await page.isHidden("#key-unused"));
  await page.click("#explore-heat");
  await says(page, "#key-stone", "on every path");
});

onPage(
  "a copied link holds the sample, and never a broken address",
  async (page) => {
    await load(page, "#explore/7/a1");
    await says(page, "#explore-count", "longest path");
    await page.click("#explore-random");
    await says(page, "#explore-text", "at random");
    const [stones, link] = [await cellsThatAre(page, "stone"), await copied(page, "#explore-link")];
    await load(page, link);
    await says(page, "#explore-text", "This is one of them");
    assert.deepEqual(await cellsThatAre(page, "stone"), stones);
    await load(page, "#explore/3///a1,a2,a3");
    await says(page, "#notice", "not one of the longest");
    await linkIs(page, "#explore/3x3");

    await load(page, "#puzzle/4/a1");
    await load(page, "#puzzle/4/z9");
    assert.equal(await copied(page, "#puzzle-link"), "#puzzle/4x4/a1");
  },
  CLIPBOARD,
);

onPage("a saved picture shows the pinned and the forbidden cells", async (page) => {
  const marks = (svg: string) =>
    ['polygon class="pinned', 'circle class="forbidden'].map((it) => svg.split(it).length - 1);
  await load(page, "#explore/6/a1,a2/c3");
  await says(page, "#explore-count", "longest path");
  const heat = String(await saved(page, "#explore-svg"));
  // The key has one more of each.
  assert.deepEqual(marks(heat), [3, 2]);
  assert.equal(heat, hexcert("draw", "6", "--heat", "--through", "a1,a2", "--avoid", "c3", "--format", "svg"));
  await page.click("#explore-random");
  await says(page, "#explore-text", "at random");
  assert.deepEqual(marks(String(await saved(page, "#explore-svg"))), [2, 1]);
});

onPage("a message is a plain sentence, with no backticks", async (page) => {
  for (const [link, cause] of [
    ["#puzzle/%E0", "may have been cut short"],
    ["#puzzle/x", "“x” is not a board"],
  ] as const) {
    await load(page, link);
    await says(page, "#notice", cause);
  }
  await load(page, "#explore/3");
  await page.fill("#game-text", "(;GM[11]SZ[3];B[what])");
  await page.click("text=Read the game");
  await says(page, "#game-error", /^[^`]*“what”[^`]*$/);
});
