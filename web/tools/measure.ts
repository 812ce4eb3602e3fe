// Times the page as a user meets it, from the click to the words on the screen. Each figure is the slowest of three runs.

import { statSync } from "node:fs";
import type { Page } from "playwright-core";
import { DESKTOP, launch, load, pageFile } from "./browser";

const browser = await launch();

/** `run` gives a time in milliseconds, on a page that has nothing stored. */
async function timed(job: string, run: (page: Page) => Promise<number>): Promise<void> {
  const times: number[] = [];
  while (times.length < 3) {
    const page = await browser.newPage(DESKTOP);
    times.push(await run(page));
    await page.close();
  }
  console.log(`| ${job} | ${(Math.max(...times) / 1000).toFixed(2)} s |`);
}

/** Clicks, if there is a button, and waits for an element. With no button, the time is from the start of the page. */
function until(page: Page, selector: string, button?: string): Promise<number> {
  const inPage = async ([selector, button]: (string | undefined)[]): Promise<number> => {
    const start = button ? performance.now() : 0;
    document.getElementById(button ?? "")?.click();
    while (!document.querySelector(selector ?? "")) {
      await new Promise((resolve) => setTimeout(resolve, 2));
    }
    return performance.now() - start;
  };
  return page.evaluate(inPage, [selector, button]);
}

console.log(`| The size of the file | ${(statSync(pageFile).size / 1e6).toFixed(2)} MB |`);
await timed("Ready, with the optimum of 10×10", (page) => load(page).then(() => until(page, "#meter[max='47']")));
for (const size of ["13x13", "19x19", "18x19", "19x18"]) {
  const hint = (page: Page): Promise<number> => until(page, "#help-text:not(:empty)", "help-cell");
  await timed(`A hint on ${size}, asked for as soon as the board is shown`, (page) =>
    load(page, `#puzzle/${size}/a3`).then(() => hint(page)),
  );
  await timed(`A later hint on ${size}`, async (page) => {
    await load(page, `#puzzle/${size}`);
    await hint(page);
    await page.click("#help-offer button");
    return hint(page);
  });
}
await timed("The heat map of 19×19, from the start", (page) =>
  load(page, "#explore/19x19").then(() => until(page, "#explore .share")),
);
await timed("The check of 9×9", (page) => load(page, "#check").then(() => until(page, ".accepted", "check-example")));
await browser.close();
