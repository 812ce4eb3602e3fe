import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { test } from "node:test";
import axe from "axe-core";
import { DESKTOP, pageFile } from "../tools/browser";
import { click, load, onPage, PHONE, says } from "./harness";
import { serve } from "./server";

test("the page is under 1.5 MB", () => {
  assert.ok(statSync(pageFile).size < 1_500_000);
});

onPage("the page works from a static host, which is asked for nothing else", async (page) => {
  const server = await serve();
  try {
    await load(page, "#puzzle/3/a1,a2,b2,c2", server.address);
    await click(page, "c3");
    await says(page, "#status", "Solved");
    await page.click("#tab-explore");
    await says(page, "#explore-count", "40 longest paths");
    await page.click("#tab-check");
    await page.click("#check-example");
    await says(page, ".accepted", "37 stones");
    assert.deepEqual(server.asked, ["/hexcert/"]);
  } finally {
    server.close();
  }
});

for (const [device, options] of Object.entries({
  desktop: DESKTOP,
  phone: { ...PHONE, viewport: { width: 320, height: 640 } },
})) {
  for (const colorScheme of ["light", "dark"] as const) {
    onPage(
      `each part fits a ${device} and passes axe's audit, in ${colorScheme}`,
      async (page) => {
        const audit = async () => {
          await page.evaluate(axe.source);
          const { violations } = await page.evaluate<axe.AxeResults>("axe.run()");
          assert.deepEqual(
            violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html)}`),
            [],
          );
          assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), options.viewport?.width);
        };
        await load(page, "#puzzle/6");
        const top = () =>
          page.evaluate(() => scrollY + (document.querySelector("[role=grid]")?.getBoundingClientRect().top ?? 0));
        const before = await top();
        await click(page, "a1 b1 c3");
        await says(page, "#status", "break the rule");
        assert.equal(await top(), before, "the board must not move under a finger");
        await page.click("#help-back");
        await says(page, "#help-text", "Take back");
        await audit();
        await page.focus("#tab-puzzle");
        await page.keyboard.press("ArrowRight");
        await says(page, "#explore-count", "40 longest");
        await audit();
        await page.keyboard.press("End");
        await page.click("#check-example");
        await says(page, ".accepted", "37 stones");
        await audit();
      },
      { ...options, colorScheme },
    );
  }
}
