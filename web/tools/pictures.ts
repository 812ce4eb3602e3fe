// Takes screenshots of each part, on a desktop and a phone, in light and dark. They go beside the built page.

import { dirname, join } from "node:path";
import { DESKTOP, launch, load, PHONE, pageFile } from "./browser";

const browser = await launch();
for (const [device, options] of Object.entries({ desktop: DESKTOP, phone: PHONE })) {
  for (const colorScheme of ["light", "dark"] as const) {
    const page = await browser.newPage({ ...options, colorScheme });
    const shoot = (part: string): Promise<Buffer> =>
      page.screenshot({
        path: join(dirname(pageFile), `${part}-${device}-${colorScheme}.png`),
        fullPage: device === "phone" || part !== "puzzle",
      });
    await load(page);
    await page.click("#paper");
    await page.getByText("1 stone short").waitFor();
    await page.check("#triangles");
    if (colorScheme === "dark") {
      await page.click("[data-cell=d6]", { force: true });
    }
    await page.click(colorScheme === "dark" ? "#help-answer" : "#help-possible");
    await page.locator("#help-text:not(:empty)").waitFor();
    await shoot("puzzle");

    await load(page, "#explore/13x13/a3/g7");
    await page.getByText("that fit your cells").waitFor();
    await page.fill("#game-text", (await page.getAttribute("#game-text", "placeholder")) ?? "");
    await page.click("text=Read the game");
    await page.locator("#game-result h3").waitFor();
    await shoot("explore");

    await page.click("#tab-check");
    await page.click("#check-example");
    await page.locator(".verdict").waitFor();
    await shoot("check");
    await page.close();
  }
}
await browser.close();
