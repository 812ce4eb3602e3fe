import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import {
  cellsThatAre,
  choose,
  click,
  fillTheStore,
  linkIs,
  load,
  onPage,
  reload,
  says,
  seeded,
  stonesAre,
} from "./harness";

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
  await reload(page);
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
  await fillTheStore(page);
  await choose(page, 5);
  await click(page, "b1 b2");
  await load(page);
  await stonesAre(page, "b1 b2");
  await choose(page, 6);
  await says(page, "#stones", "14");
});

/** A position, and whether it began with stones that were given. */
interface Step {
  stones: string[];
  given: boolean;
}

const EMPTY: Step = { stones: [], given: false };
/** Complete paths of a friend's. */
const FINISHED: Record<number, string> = { 2: "b1,b2", 3: "a1,a2,b2,c2,c3", 4: "a1,a2,b2,c2,c3,c4" };

/** What a player would expect of one board. */
class Expected {
  work = EMPTY;
  past: Step[] = [];
  canRedo = false;
  unaided = 0;

  go(next: Step, ...passed: Step[]) {
    this.past.push(this.work, ...passed);
    [this.work, this.canRedo] = [next, false];
  }

  play(visit: Step | undefined, cell: string) {
    const { stones: before, given } = visit ?? this.work;
    const stones = before.includes(cell) ? before.filter((it) => it !== cell) : [...before, cell].sort();
    this.go({ stones, given: given && stones.length > 0 }, ...(visit ? [visit] : []));
  }

  /** Gives the visit, unless it becomes the work or is that already. */
  open(linked: Step) {
    if (this.work.stones.length === 0 && !this.canRedo) {
      this.go(linked);
    }
    return String(linked.stones) === String(this.work.stones) ? undefined : linked;
  }

  undo() {
    let earlier = this.past.pop();
    while (earlier && String(earlier.stones) === String(this.work.stones)) {
      earlier = this.past.pop();
    }
    [this.work, this.canRedo] = [earlier ?? this.work, this.canRedo || earlier !== undefined];
  }
}

async function walk(pages: Page[], seed: number) {
  const below = seeded(seed);
  const boards = new Map([2, 3, 4, 10].map((side) => [side, new Expected()]));
  const tabs = pages.map((page) => ({ page, side: 2, visit: undefined as Step | undefined }));
  await load(pages[0]);
  await pages[0].click("#paper");
  await says(pages[0], "#stones", "46");
  const paper = ((await cellsThatAre(pages[0], "stone")) as string[]).sort();
  await pages[0].evaluate(() => localStorage.clear());
  // Whatever the seed, there are results to lose.
  for (const [side, board] of boards) {
    await load(pages[0], `#puzzle/${side}`);
    for (let row = 1; row <= side; row++) {
      await click(pages[0], `a${row}`);
      board.play(undefined, `a${row}`);
    }
    await says(pages[0], "#bests", `${side}×${side}: ${side}`);
    board.unaided = side;
  }
  for (const { page } of tabs) {
    await load(page, "#puzzle/2");
  }
  for (let step = 0; step < 100; step++) {
    const [tab, action] = [tabs[below(2)], below(14)];
    const anyCell = () => `${"abcdefghij"[below(tab.side)]}${1 + below(tab.side)}`;
    if (action < 4) {
      [tab.side, tab.visit] = [action === 3 ? 10 : 2 + below(3), undefined];
    }
    const board = boards.get(tab.side) as Expected;
    if (action === 0) {
      await choose(tab.page, tab.side);
    } else if (action < 3) {
      const stones = [...new Set(below(2) ? FINISHED[tab.side].split(",") : [anyCell(), anyCell()])].sort();
      const link = `#puzzle/${tab.side}/${stones}`;
      await (action === 1 ? load(tab.page, link) : tab.page.evaluate((hash) => location.assign(hash), link));
      tab.visit = board.open({ stones, given: true });
    } else if (action === 3) {
      await tab.page.click("#paper");
      tab.visit = board.open({ stones: paper, given: true });
    } else if (action === 4) {
      await reload(tab.page);
      tab.visit &&= board.open(tab.visit);
    } else if (action < 7) {
      await tab.page.keyboard.press("Control+z");
      if (!tab.visit) {
        board.undo();
      }
      tab.visit = undefined;
    } else {
      // Twice on one cell leaves the stones as they were, but after a move of the player's.
      for (const cell of Array(action < 10 ? 2 : 1).fill(anyCell())) {
        await click(tab.page, cell);
        board.play(tab.visit, cell);
        tab.visit = undefined;
        await stonesAre(tab.page, board.work.stones.join(" "), tab.side);
        if (
          !board.work.given &&
          /complete|longest/.test((await tab.page.getAttribute("#status", "data-standing")) ?? "")
        ) {
          board.unaided = Math.max(board.unaided, board.work.stones.length);
        }
      }
    }
    for (const { page, side, visit } of tabs) {
      await stonesAre(page, (visit ?? boards.get(side)?.work ?? EMPTY).stones.join(" "), side);
    }
  }
  const [page] = pages;
  for (const [side, { work, unaided }] of boards) {
    await load(page, `#puzzle/${side}`);
    assert.deepEqual((await cellsThatAre(page, "stone")).sort(), work.stones);
    const results = await page.locator("#bests button", { hasText: `${side}×${side}: ` }).allTextContents();
    assert.match(results[0], new RegExp(`: ${unaided} stones[^(]*$`));
  }
}

for (const seed of (process.env.SEEDS ?? "1 2").split(" ")) {
  onPage(`a random walk in two tabs loses no position and no result, with seed ${seed}`, async (page) => {
    await walk([page, await page.context().newPage()], Number(seed));
  });
}
