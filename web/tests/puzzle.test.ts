import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { cellsThatAre, centre, click, hexcert, linkIs, load, onPage, says } from "./harness";

onPage("the paper's 46 is complete, and the steps of help lead to 47", async (page) => {
  await load(page);
  await page.click("#paper");
  await says(page, "#status", /46 of 47 stones.*complete, and 1 stone short/s);
  assert.equal(await page.textContent("#help-text"), "");
  await page.check("#triangles");
  await says(page, "#wasted", "wastes 18 triangles. A longest path wastes 14");
  assert.equal(await page.locator("#puzzle-board .wasted").count(), 18);

  await page.click("#help-possible");
  await says(page, "#help-text", "No.");
  assert.deepEqual(await cellsThatAre(page, "take back"), []);
  await page.click("#help-back");
  await says(page, "#help-text", "Take back 15 stones");
  assert.equal((await cellsThatAre(page, "take back")).length, 15);
  await page.click("#help-offer button");
  for (let stones = 31; stones < 47; stones++) {
    await says(page, "#stones", String(stones));
    await page.click("#help-cell");
    await page.click("#help-offer button");
  }
  await says(page, "#status", "Solved");
  await says(page, "#bests", "10×10: 47 stones, the longest ★ (with help)");
});

onPage("a hint is that of the command line, and an answer is no best result", async (page) => {
  const { completions, next } = JSON.parse(hexcert("hint", "a3 c3", "--board", "13x11", "--all-black", "--json"));
  await load(page, "#puzzle/13x11/a3,c3");
  await page.click("#help-possible");
  await says(page, "#help-text", `in ${Number(completions).toLocaleString("en")} way`);
  await page.click("#help-cell");
  await says(page, "#help-text", `Try ${next}`);
  await page.click("#help-answer");
  await page.click("text=Place this answer");
  await says(page, "#status", "Solved");
  await says(page, "#bests", "Complete a path");
});

onPage("stones that break the rule are marked, and undo and redo go both ways", async (page) => {
  await load(page, "#puzzle/5");
  await click(page, "c2 b3 c3");
  await says(page, "#status", "c2 is part of a closed ring");
  assert.deepEqual(await cellsThatAre(page, "breaks the rule"), ["c2", "b3", "c3"]);
  await page.keyboard.press("Control+z");
  await linkIs(page, "#puzzle/5x5/c2,b3");
  assert.deepEqual(await cellsThatAre(page, "breaks the rule"), []);
  await page.click("#redo");
  await linkIs(page, "#puzzle/5x5/c2,b3,c3");
  await click(page, "b3");
  await linkIs(page, "#puzzle/5x5/c2,c3");
  await page.click("#clear");
  await linkIs(page, "#puzzle/5x5");
  await page.click("#undo");
  await linkIs(page, "#puzzle/5x5/c2,c3");
});

onPage("a quick drag places every stone on its way as one step, and one from a stone removes them", async (page) => {
  await load(page, "#puzzle/4x3");
  const drag = async (...cells: string[]) => {
    for (const [place, cell] of cells.entries()) {
      const { x, y } = await centre(page, cell);
      await page.mouse.move(x, y);
      place === 0 && (await page.mouse.down());
    }
    await page.mouse.up();
  };
  await drag("a1", "a2", "d2", "d3");
  await says(page, "#status", /6 of 6 stones.*Solved/s);
  await drag("b2", "d2");
  await linkIs(page, "#puzzle/4x3/a1,a2,d3");
  await page.click("#undo");
  await says(page, "#status", "Solved");
});

onPage("the keyboard alone solves a board", async (page) => {
  await load(page, "#puzzle/3");
  for (const key of "Tab Tab Space ArrowDown Space ArrowRight Enter End Space ArrowDown ArrowDown Space".split(" ")) {
    await page.keyboard.press(key);
  }
  await says(page, "#status", "Solved! This is a longest path, and the only one.");
  assert.equal(await page.getAttribute(":focus", "aria-label"), "c3, stone");
  assert.ok(await page.isVisible(".cursor"));
  await page.keyboard.press("Tab");
  assert.equal(await page.getAttribute(":focus", "id"), "undo");
});

onPage("work, its history and best results survive a reload, another board and a link", async (page) => {
  await load(page, "#puzzle/3");
  await click(page, "b1 b2 b3");
  await says(page, "#bests", "3×3: 3 stones of 5");
  await click(page, "b3");
  await page.uncheck("#puzzle-size input");
  await page.selectOption("#puzzle-size select >> nth=0", "19");
  await linkIs(page, "#puzzle/19x3");
  await load(page);
  await linkIs(page, "#puzzle/19x3");
  await says(page, "#bests", "3×3: 3 stones of 5");

  await load(page, "#puzzle/3x3/a1");
  await says(page, "#notice", "Undo brings back your own");
  await load(page, "#puzzle/3x3/a1");
  await page.click("#undo");
  await linkIs(page, "#puzzle/3x3/b1,b2");
  await page.click("#bests button");
  await linkIs(page, "#puzzle/3x3/b1,b2,b3");
});

onPage("a bad link gets a message, stays text, and loses nothing", async (page) => {
  await load(page, "#puzzle/4/a1,a2");
  for (const [link, cause] of [
    ["#puzzle/20", "too large"],
    ["#puzzle/0", "at least 1 column"],
    ["#puzzle/4/e1", "e1 is off the 4x4 board"],
    ["#puzzle/4/<img src=x onerror=alert(1)>", "“<img src=x onerror=alert(1)>” is not a cell"],
    ["#puzzle/4/a1/a2", "too many parts"],
    ["#explore/4/a1/a1", "both lists"],
    ["#puzzle/%E0", "could not be opened"],
    ["#constructor", "should start with"],
  ] as const) {
    await load(page, link);
    await says(page, "#notice", cause);
    assert.equal(await page.locator("img").count(), 0);
    await page.click("#notice-close");
    await page.click("#tab-puzzle");
    await linkIs(page, "#puzzle/4x4/a1,a2");
  }
});

onPage("damaged storage and storage that is refused leave the puzzle playable", async (page) => {
  await load(page);
  for (const stored of ["{", "[1]", '{"board":"99","stones":[]}', '{"board":"3x3","stones":["z9"]}']) {
    await page.evaluate((text) => {
      for (const key of ["now", "past", "best.3x3", "question"]) {
        localStorage.setItem(`hexcert.1.${key}`, text);
      }
    }, stored);
    await load(page);
    await says(page, "#status", stored.includes("3x3") ? "0 of 5 " : "0 of 47");
  }
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new Error("full");
    };
  });
  await load(page, "#puzzle/10");
  await click(page, "a5");
  await says(page, "#notice", "does not let the page save");
  await linkIs(page, "#puzzle/10x10/a5");
});

onPage("the saved SVG is that of the command line, and the PNG is twice its size", async (page) => {
  await load(page, "#puzzle/3/a1,a2,b2,c2,c3");
  const saved = async (kind: string) => {
    const [download] = await Promise.all([page.waitForEvent("download"), page.click(`#puzzle-${kind}`)]);
    assert.equal(download.suggestedFilename(), `hex-3x3.${kind}`);
    return readFileSync(await download.path());
  };
  const [svg, png] = [(await saved("svg")).toString(), await saved("png")];
  assert.equal(svg, hexcert("draw", "3", "--format", "svg"));
  assert.deepEqual(
    [png.toString("latin1", 1, 4), png.readUInt32BE(16)],
    ["PNG", 2 * Number(/width="(\d+)"/.exec(svg)?.[1])],
  );
});
