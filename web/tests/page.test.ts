import assert from "node:assert/strict";
import { readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { test } from "node:test";
import axe from "axe-core";
import { DESKTOP, pageFile } from "../tools/browser";
import { click, load, onPage, PHONE, says } from "./harness";

test("the page is under 2 MB", () => {
  assert.ok(statSync(pageFile).size < 2_000_000);
});

onPage("the page works from a static host, which is asked for nothing else", async (page) => {
  const asked: unknown[] = [];
  const server = createServer((request, response) => {
    asked.push(request.url);
    response.setHeader("Content-Type", "text/html").end(readFileSync(pageFile));
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  try {
    await load(page, "#check", `http://127.0.0.1:${(server.address() as AddressInfo).port}/hexcert/`);
    await page.click("#check-example");
    await says(page, ".accepted", "37 stones");
    assert.deepEqual(asked, ["/hexcert/"]);
  } finally {
    server.close().closeAllConnections();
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
