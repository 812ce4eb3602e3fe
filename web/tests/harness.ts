// Gives each test a page of its own. A test fails if its page throws an error or asks the network for anything.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import type { BrowserContextOptions, Page } from "playwright-core";
import { DESKTOP, launch, load } from "../tools/browser";

export { load, PHONE, root } from "../tools/browser";

const browser = await launch();
export const scratch = mkdtempSync(join(tmpdir(), "hexcert-page-"));
after(async () => {
  await browser.close();
  rmSync(scratch, { recursive: true });
});

export function onPage(name: string, run: (page: Page) => Promise<void>, options: BrowserContextOptions = DESKTOP) {
  test(name, async () => {
    const context = await browser.newContext(options);
    const [page, faults] = [await context.newPage(), [] as string[]];
    context.setDefaultTimeout(Number(process.env.PATIENCE_MS ?? 30_000));
    context.on("weberror", (error) => faults.push(String(error.error())));
    context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    context.on(
      "request",
      (request) => request.isNavigationRequest() || /^(blob|data):/.test(request.url()) || faults.push(request.url()),
    );
    try {
      await run(page);
      assert.deepEqual(faults, []);
    } finally {
      await context.close();
    }
  });
}

export function hexcert(...args: string[]) {
  return execFileSync(process.env.HEXCERT ?? "hexcert", args, { cwd: scratch, encoding: "utf8", stdio: "pipe" });
}

/** Waits until the element says this. */
export async function says(page: Page, selector: string, hasText: string | RegExp) {
  await page
    .locator(selector, { hasText })
    .first()
    .waitFor()
    .catch(async () => {
      assert.fail(`${selector} should say ${hasText}, and says ${await page.locator(selector).allTextContents()}`);
    });
}

export async function centre(page: Page, cell: string) {
  const shape = page.locator(`[role=tabpanel]:not([hidden]) [role=grid] [data-cell=${cell}]`);
  await shape.scrollIntoViewIfNeeded();
  const box = await shape.boundingBox();
  assert.ok(box);
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

export async function click(page: Page, cells: string) {
  for (const cell of cells.split(" ")) {
    const { x, y } = await centre(page, cell);
    await page.mouse.click(x, y);
  }
}

export async function linkIs(page: Page, hash: string) {
  await page.waitForURL((url) => url.hash === hash).catch(() => assert.equal(new URL(page.url()).hash, hash));
}

/** The cells whose names for a screen reader hold these words. */
export function cellsThatAre(page: Page, words: string) {
  const cells = page.locator(`[role=tabpanel]:not([hidden]) [role=gridcell][aria-label*="${words}"]`);
  return cells.evaluateAll((all) => all.map((cell) => cell.getAttribute("data-cell")));
}

/** Drops these files as a file manager would. */
export async function drop(page: Page, paths: string[]) {
  const devtools = await page.context().newCDPSession(page);
  for (const type of ["dragEnter", "dragOver", "drop"] as const) {
    await devtools.send("Input.dispatchDragEvent", {
      type,
      x: 200,
      y: 200,
      data: { items: [], files: paths, dragOperationsMask: 1 },
    });
  }
}

/** Waits until the puzzle has just these stones, and if a side is given, is that square. */
export async function stonesAre(page: Page, stones: string, side?: number) {
  const wanted = stones.split(" ").sort().join(" ");
  const holds = ([wanted, side]: readonly [string, number | undefined]) => {
    const cells = [...document.querySelectorAll("#puzzle [role=gridcell]")];
    const found = cells
      .filter((cell) => cell.ariaLabel?.includes("stone"))
      .map((cell) => cell.ariaLabel?.split(",")[0]);
    return found.sort().join(" ") === wanted && (!side || cells.length === side * side);
  };
  await page
    .waitForFunction(holds, [wanted, side] as const, { polling: 10 })
    .catch(async () => assert.fail(`the stones should be ${wanted}, and are ${await cellsThatAre(page, "stone")}`));
}

/** Chooses a square board in the part that is in view. */
export async function choose(page: Page, side: number) {
  const panel = page.locator("[role=tabpanel]:not([hidden])");
  await panel.locator("[id$=size] select").first().selectOption(String(side));
  await panel
    .locator("[role=gridcell]")
    .nth(side * side)
    .waitFor({ state: "detached" });
  await panel
    .locator("[role=gridcell]")
    .nth(side * side - 1)
    .waitFor();
}

export async function reload(page: Page) {
  await page.reload();
  await page.locator("body[data-ready]").waitFor();
}

/** The file that this button saves. */
export async function saved(page: Page, button: string) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.click(button)]);
  return readFileSync(await download.path());
}

/** Checks a folder that holds so many certificates, and gives the text of each verdict. */
export async function checked(page: Page, folder: string, count: number) {
  await load(page, "#check");
  await page.setInputFiles("#check-folder", folder);
  await says(page, "#check-summary", `${count} certificate`);
  return page.locator(".verdict").allTextContents();
}

/** Gives whole numbers below an end, the same for each seed. */
export function seeded(seed: number) {
  let state = seed;
  return (end: number) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % end;
  };
}

export function fillTheStore(page: Page) {
  return page.evaluate(() => {
    for (let size = 1 << 22, number = 0; size > 0; number++) {
      try {
        localStorage.setItem(`filler ${number}`, "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
}
