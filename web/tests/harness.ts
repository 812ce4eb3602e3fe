// Gives each test a page of its own. A test fails if its page throws an error or asks the network for anything.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import type { BrowserContextOptions, Page } from "playwright-core";
import { DESKTOP, launch } from "../tools/browser";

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
    page.setDefaultTimeout(30_000);
    page.on("pageerror", (error) => faults.push(String(error)));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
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
