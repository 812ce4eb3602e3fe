// Opens the built page in headless Chromium, for the tests, the timings and the screenshots.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";

export const root: string = process.env.HEXCERT_ROOT ?? "";
export const pageFile: string = process.env.HEXCERT_PAGE ?? "";
export const address: string = pathToFileURL(pageFile).href;

export const DESKTOP: BrowserContextOptions = { viewport: { width: 1280, height: 860 } };
export const PHONE: BrowserContextOptions = {
  viewport: { width: 375, height: 740 },
  deviceScaleFactor: 2,
  hasTouch: true,
  isMobile: true,
};

export function launch(): Promise<Browser> {
  const onPath = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium"));
  const executablePath = process.env.CHROMIUM ?? onPath.find((file) => existsSync(file));
  if (!executablePath) {
    throw new Error("Install Chromium, or set CHROMIUM to its program.");
  }
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/** Loads the page afresh, and waits until it has drawn the link. */
export async function load(page: Page, link = "", base: string = address): Promise<void> {
  await page.goto("about:blank");
  await page.goto(base + link);
  await page.locator("body[data-ready]").waitFor();
}
