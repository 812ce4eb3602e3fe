// A player's own results are kept, and nothing else is credited to them.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import {
  choose,
  click,
  drop,
  fillTheStore,
  linkIs,
  load,
  onPage,
  reload,
  saved,
  says,
  scratch,
  stonesAre,
} from "./harness";

function resultsAre(page: Page, ...results: string[]) {
  return says(page, "#bests", new RegExp(`^${results.join("").replace(/[()]/g, "\\$&")}$`));
}

async function touch(page: Page, cell: string, stones: number) {
  await click(page, cell);
  await says(page, "#stones", new RegExp(`^${stones + 1}$`));
  await click(page, cell);
  await says(page, "#stones", new RegExp(`^${stones}$`));
}

onPage("a friend's path, the paper's and a whole answer are no result, however they are touched", async (page) => {
  await load(page, "#puzzle/3");
  await click(page, "b1 b2 b3");
  await resultsAre(page, "3×3: 3 stones of 5");
  await load(page, "#puzzle/3/a1,a2,b2,c2,c3");
  await touch(page, "a3", 5);
  await page.click("#paper");
  await says(page, "#stones", "46");
  const empty = await page.locator("#puzzle [aria-label$=empty]").first().getAttribute("data-cell");
  await touch(page, empty ?? "", 46);
  await choose(page, 4);
  await page.click("#help-answer");
  await page.click("text=Place this answer");
  await says(page, "#status", "Solved");
  await touch(page, (await page.locator("#puzzle [aria-label$=empty]").first().getAttribute("data-cell")) ?? "", 8);
  await resultsAre(page, "3×3: 3 stones of 5");
});

onPage("the best unaided result stays beside a longer one, also where the page before stored it", async (page) => {
  await load(page, "#check");
  const earlier = { board: "3x3", stones: ["b1", "b2", "b3"], helped: false, given: false, optimum: 5 };
  await page.evaluate((text) => localStorage.setItem("hexcert.1.best.3x3", text), JSON.stringify(earlier));
  await load(page, "#puzzle/3/a1,a2,b2,c2");
  await click(page, "c3");
  await reload(page);
  await resultsAre(page, "3×3: 3 stones of 5", "3×3: 5 stones, the longest ★ (from a given start)");
});

onPage("a reload changes no credit, in either direction", async (page) => {
  await load(page, "#puzzle/3");
  await click(page, "a1 a2 a3 a3");
  await page.click("#bests button");
  await stonesAre(page, "a1 a2 a3");
  await reload(page);
  await click(page, "a3 b2 b3");
  await resultsAre(page, "3×3: 4 stones of 5");

  await load(page, "#puzzle/3/a1,a2,b2,c2");
  await page.click("#help-cell");
  await says(page, "#help-text", "Try c3");
  await reload(page);
  await click(page, "c3");
  await says(page, "#bests", "3×3: 5 stones, the longest ★ (with help)");
});

onPage("a link leaves Redo on an empty board", async (page) => {
  await load(page, "#puzzle/4");
  await click(page, "a1");
  await page.click("#undo");
  await load(page, "#puzzle/4/d1");
  await stonesAre(page, "d1");
  await page.click("#undo");
  await page.click("#redo");
  await stonesAre(page, "a1");
});

onPage("a double tap forgets one position, and that can be brought back", async (page) => {
  await load(page, "#puzzle/4/a1");
  for (const cell of ["b1", "c1"]) {
    await click(page, "a4");
    await load(page, `#puzzle/4/${cell}`);
  }
  await click(page, "a4");
  await page.locator("#aside >> text=Forget").nth(1).waitFor();
  await page.dblclick("#aside >> text=Forget", { delay: 50 });
  assert.equal(await page.locator("#aside >> text=Forget").count(), 1);
  await page.click("text=Bring back");
  await reload(page);
  assert.equal(await page.locator("#aside >> text=Forget").count(), 2);
});

onPage("the warning that the store is full stays until it is dismissed", async (page) => {
  await load(page, "#puzzle/4");
  await fillTheStore(page);
  await load(page, "#puzzle/5/a1,a2");
  await page.click("#undo");
  await page.click("#tab-explore");
  await says(page, "#notice.shown", "does not let the page save");
  await page.click("#notice-close");
  assert.equal(await page.locator("#notice.shown").count(), 0);
});

onPage("the first move asks the browser to keep the store", async (page) => {
  await page.addInitScript(() => {
    const persist = async () => document.body.toggleAttribute("data-asked", true);
    Object.defineProperty(navigator, "storage", { value: { persist } });
  });
  await load(page, "#puzzle/4/a1");
  assert.equal(await page.getAttribute("body", "data-asked"), null);
  await click(page, "a2");
  await page.locator("body[data-asked]").waitFor();
});

onPage("work goes to a file and comes back, and replaces nothing", async (page) => {
  await load(page, "#explore/5/a1/c3");
  await load(page, "#puzzle/3");
  await click(page, "a1 a2 b2 b3");
  await choose(page, 4);
  await click(page, "d1 d2");
  const [file, text] = [join(scratch, "work.json"), String(await saved(page, "#work-save"))];
  writeFileSync(file, `\ufeff${JSON.stringify(JSON.parse(text), null, 2).replaceAll("\n", "\r\n")}`);

  await page.evaluate(() => localStorage.clear());
  await load(page, "#puzzle/3");
  await click(page, "b1 b2 b3");
  await page.setInputFiles("#work-file", file);
  await says(page, "#notice", /loaded.*aside\.\s*Dismiss/);
  await drop(page, [file]);
  await stonesAre(page, "b1 b2 b3");
  await resultsAre(page, "3×3: 4 stones of 5");
  await says(page, "#aside", /^3×3: 4 stonesForget$/);
  await choose(page, 4);
  await page.click("#undo");
  await stonesAre(page, "d1");
  await load(page, "#explore/5");
  await linkIs(page, "#explore/5x5/a1/c3");

  await page.click("#tab-puzzle");
  const noPath = { board: "6x6", stones: ["a1", "c3"] };
  for (const [content, cause] of [
    [text.slice(0, 200), "is damaged"],
    [JSON.stringify({ "hexcert page": 2 }), "newer version"],
    [JSON.stringify({ "hexcert page": 1, entries: { "best.6x6": noPath, "work.9": 7 } }), "2 entries"],
  ]) {
    await page.setInputFiles("#work-file", { name: "w.json", mimeType: "text/plain", buffer: Buffer.from(content) });
    await says(page, "#notice", cause);
  }
  await resultsAre(page, "3×3: 4 stones of 5");
});
