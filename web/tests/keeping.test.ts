import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { cellsThatAre, choose, click, linkIs, load, onPage, reload, says, stonesAre } from "./harness";

onPage("two tabs on one board play one game", async (page) => {
  const other = await page.context().newPage();
  await load(page, "#puzzle/5");
  await load(other, "#puzzle/5");
  await click(page, "a1");
  await stonesAre(other, "a1");
  await click(other, "c3");
  await stonesAre(page, "a1 c3");
  await page.click("#undo");
  await stonesAre(other, "a1");
});

onPage("undo stays on its board, and each board keeps its own steps", async (page) => {
  await load(page, "#puzzle/4");
  await click(page, "a1 a2");
  await choose(page, 5);
  await click(page, "c3");
  for (let times = 0; times < 3; times++) {
    await page.keyboard.press("Control+z");
  }
  await linkIs(page, "#puzzle/5x5");
  await choose(page, 4);
  await stonesAre(page, "a1 a2");
  await page.click("#undo");
  await stonesAre(page, "a1");
  await choose(page, 5);
  await page.click("#redo");
  await stonesAre(page, "c3");
});

onPage("a friend's link covers the work, and playing on sets the work aside for good", async (page) => {
  await load(page, "#puzzle/4");
  await click(page, "a1 a2");
  await load(page, "#puzzle/4/d1");
  await reload(page);
  await stonesAre(page, "d1");
  await load(page, "#puzzle/4");
  await stonesAre(page, "a1 a2");

  await load(page, "#puzzle/4/d1");
  await click(page, "d2");
  await load(page);
  await page.click("#aside >> text=4×4: 2 stones");
  await stonesAre(page, "a1 a2");
  await page.click("#undo");
  await stonesAre(page, "d1 d2");
  await page.click("#aside >> text=Forget");
  assert.ok(await page.isHidden("#about-aside"));
});

onPage("the heat map keeps its cells on each board, and under a link", async (page) => {
  await load(page, "#explore/4");
  await click(page, "a1");
  await choose(page, 5);
  await load(page, "#explore/4/d1");
  await load(page, "#explore/4");
  await linkIs(page, "#explore/4x4/a1");
});

onPage("quick play stays under WebKit's limit on addresses, and a reload brings back the last move", async (page) => {
  await page.addInitScript(() => {
    const [replace, times] = [history.replaceState.bind(history), [] as number[]];
    history.replaceState = (...all) => {
      if (times.filter((time) => time > performance.now() - 30_000).length >= 100) {
        throw new DOMException("more than 100 times per 30 seconds", "SecurityError");
      }
      times.push(performance.now());
      replace(...all);
    };
  });
  await load(page, "#puzzle/4");
  await page.focus("#puzzle-board [data-cell=a1]");
  for (let times = 0; times < 121; times++) {
    await page.keyboard.press("Space");
  }
  await stonesAre(page, "a1");
  await choose(page, 6);
  await click(page, "c3");
  await stonesAre(page, "c3");
  await reload(page);
  await linkIs(page, "#puzzle/6x6/c3");
});

onPage("all that the first page stored still opens", async (page) => {
  const on = (board: string, stones: string) => ({ board, stones: stones.split(" ").filter(Boolean) });
  const stored = {
    now: on("3x3", "b1 b2"),
    "work.3x3": on("3x3", "b1 b2"),
    "work.4x4": on("4x4", "a1"),
    past: [on("4x4", ""), on("4x4", "a1"), on("3x3", ""), on("3x3", "b1")],
    future: [on("3x3", "b1 b2 a3")],
    "helped.3x3": true,
    "best.2x2": { ...on("2x2", "a1 a2"), helped: false, optimum: 2 },
    triangles: true,
    question: { board: "6x6", through: ["a1"], avoid: ["c3"] },
  };
  await load(page, "#check");
  await page.evaluate((all) => {
    for (const [key, value] of Object.entries(all)) {
      localStorage.setItem(`hexcert.1.${key}`, JSON.stringify(value));
    }
  }, stored);
  await load(page);
  await stonesAre(page, "b1 b2");
  assert.ok(await page.isChecked("#triangles"));
  for (const [way, stones] of [
    ["redo", "b1 b2 a3"],
    ["undo", "b1 b2"],
    ["undo", "b1"],
  ] as const) {
    await page.click(`#${way}`);
    await stonesAre(page, stones);
  }
  await click(page, "b2 b3");
  await says(page, "#bests", /2×2: 2 stones, the longest ★3×3: 3 stones of 5 \(with help\)/);
  await choose(page, 4);
  await stonesAre(page, "a1");
  await page.click("#undo");
  await stonesAre(page, "");
  await load(page, "#explore/7");
  await choose(page, 6);
  await linkIs(page, "#explore/6x6/a1/c3");
});

onPage("a full store gives up old steps of undo, and no position", async (page) => {
  await load(page, "#puzzle/6");
  await click(page, "a1 a2 a3 a4 a5 a6 c1 c2 c3 c4 c5 c6 e1 e2");
  await page.evaluate(() => {
    for (let size = 1 << 22, number = 0; size > 0; number++) {
      try {
        localStorage.setItem(`filler ${number}`, "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await choose(page, 5);
  await click(page, "b1 b2");
  await load(page);
  await stonesAre(page, "b1 b2");
  await choose(page, 6);
  await says(page, "#stones", "14");
});

/** What a player would expect of one board. */
class Expected {
  work: string[] = [];
  past: string[][] = [];
  best = 0;

  play(from: string[] | undefined, cell: string) {
    const stones = from ?? this.work;
    this.past.push(this.work, ...(from ? [from] : []));
    this.work = stones.includes(cell) ? stones.filter((it) => it !== cell) : [...stones, cell].sort();
  }
}

async function walk(pages: Page[], seed: number) {
  let state = seed;
  const below = (end: number) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % end;
  };
  const boards = new Map([2, 3, 4].map((side) => [side, new Expected()]));
  const tabs = pages.map((page) => ({ page, side: 2, visit: undefined as string[] | undefined }));
  for (const { page } of tabs) {
    await load(page, "#puzzle/2");
  }
  // Whatever the seed, there is a result to lose.
  await click(pages[0], "a1 a2");
  await stonesAre(pages[1], "a1 a2");
  Object.assign(boards.get(2) as Expected, { work: ["a1", "a2"], past: [[], ["a1"]], best: 2 });
  for (let step = 0; step < 100; step++) {
    const [tab, action] = [tabs[below(2)], below(12)];
    const anyCell = () => `${"abcd"[below(tab.side)]}${1 + below(tab.side)}`;
    if (action < 3) {
      [tab.side, tab.visit] = [2 + below(3), undefined];
    }
    const board = boards.get(tab.side) as Expected;
    if (action === 0) {
      await choose(tab.page, tab.side);
    } else if (action < 3) {
      const linked = [...new Set([anyCell(), anyCell()])].sort();
      const link = `#puzzle/${tab.side}/${linked}`;
      await (action === 1 ? load(tab.page, link) : tab.page.evaluate((hash) => location.assign(hash), link));
      if (board.work.length === 0) {
        [board.past, board.work] = [[...board.past, []], linked];
      } else if (String(linked) !== String(board.work)) {
        tab.visit = linked;
      }
    } else if (action === 3) {
      await reload(tab.page);
      if (tab.visit && board.work.length === 0) {
        [board.past, board.work] = [[...board.past, []], tab.visit];
      }
      tab.visit = String(tab.visit) === String(board.work) ? undefined : tab.visit;
    } else if (action < 6) {
      await tab.page.keyboard.press("Control+z");
      board.work = (tab.visit ? undefined : board.past.pop()) ?? board.work;
      tab.visit = undefined;
    } else {
      const cell = anyCell();
      await click(tab.page, cell);
      board.play(tab.visit, cell);
      tab.visit = undefined;
    }
    for (const { page, side, visit } of tabs) {
      await stonesAre(page, (visit ?? boards.get(side)?.work ?? []).join(" "), side);
    }
    if (action >= 6 && /complete|longest/.test((await tab.page.getAttribute("#status", "data-standing")) ?? "")) {
      board.best = Math.max(board.best, board.work.length);
    }
  }
  const [page] = pages;
  for (const [side, { work, best }] of boards) {
    await load(page, `#puzzle/${side}`);
    assert.deepEqual((await cellsThatAre(page, "stone")).sort(), work);
    const bests = (await page.textContent("#bests")) ?? "";
    assert.equal(Number(new RegExp(`${side}×${side}: (\\d+)`).exec(bests)?.[1] ?? 0), best);
  }
}

for (const seed of (process.env.SEEDS ?? "1 2").split(" ")) {
  onPage(`a random walk in two tabs loses no position and no result, with seed ${seed}`, async (page) => {
    await walk([page, await page.context().newPage()], Number(seed));
  });
}
