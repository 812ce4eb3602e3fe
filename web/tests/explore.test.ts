import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { cellsThatAre, click, drop, hexcert, linkIs, load, onPage, saved, says, scratch } from "./harness";

onPage("the heat map of 12x12 has 48 cells on every path and 54 on none", async (page) => {
  await load(page, "#explore");
  await says(page, "#explore-count", "40 longest paths");
  assert.deepEqual(
    [(await cellsThatAre(page, "on every path")).length, (await cellsThatAre(page, "on no path")).length],
    [48, 54],
  );
  await page.hover("#explore-board [data-cell=a1]");
  await says(page, "#explore-cell", "a1 is on 12 of 40 paths");
  assert.equal(String(await saved(page, "#explore-svg")), hexcert("draw", "12", "--heat", "--format", "svg"));
});

onPage("pinned and forbidden cells give the counts and the paths of the command line", async (page) => {
  const { count, length, paths } = JSON.parse(
    hexcert("count", "8x7", "--through", "d4", "--avoid", "a3", "--list", "--json"),
  );
  await load(page, "#explore/8x7");
  await click(page, "d4 a3");
  await page.check("#tool-forbid");
  await click(page, "a3");
  await linkIs(page, "#explore/8x7/d4/a3");
  await load(page, "#explore");
  await says(page, "#explore .status", new RegExp(`^\\s*${count} longest path.*have ${length} stones`, "s"));
  await page.click("#explore-random");
  await says(page, "#explore-text", "chosen at random");
  const drawn = String((await cellsThatAre(page, "stone")).sort());
  assert.ok(paths.some((path: string[]) => String(path.sort()) === drawn));

  await click(page, "a1 b1");
  await says(page, "#explore-count", "No path");
  await page.click("#explore-undo");
  await linkIs(page, "#explore/8x7/d4,a1/a3");
});

onPage("a long count shows its progress, leaves the page usable, and can be cancelled", async (page) => {
  // The waste that scattered holes cause is hard to foresee, so this count takes seconds even on a fast machine.
  const holes = "a8,b11,c15,d11,d3,f8,g10,g12,h15,i9,l13,m13,m4,n13,o17,o4,p12,p16,r16,r2";
  await load(page, `#explore/19/j1,j2,j3,j4,j5,j6,j7,j8,j9,j10/${holes}`);
  await says(page, "#explore-task.shown", /diagonal \d+ of \d+/);
  await page.click("#explore-task button");
  await says(page, "#explore-text", "cancelled");
  assert.equal((await cellsThatAre(page, "pinned")).length, 10);
  await page.selectOption("#explore-size select >> nth=0", "10");
  await says(page, "#explore-count", "12 longest paths");
});

onPage("a pasted or dropped game is read as inspect reads it", async (page) => {
  await load(page, "#explore/3");
  const read = async (text: string) => {
    await page.fill("#game-text", text);
    await page.click("text=Read the game");
  };
  await read("https://hexworld.org/board/#5c1,c3c2b2b3a3b4a4b5a5d2b1");
  await says(page, "#game-result", /Black has won on 5×5.*has 5 stones.*b1 b2 a3 a4 a5/s);

  await read("a1 a2 b1 b2 a3 c2");
  await says(page, "#game-error", "Fill in “Board size”");
  await page.fill("#game-board", "3");
  await page.selectOption("#game-turns", "moves");
  await page.click("text=Read the game");
  await says(page, "#game-result", /White has won on 3×3.*a2 b2 c2/s);

  await page.fill("#game-board", "");
  const file = join(scratch, "<b>game.sgf");
  writeFileSync(file, Buffer.from(`\ufeff${hexcert("draw", "7x9", "--format", "sgf")}`, "utf16le"));
  await page.click("#tab-puzzle");
  await page.locator("#puzzle [role=gridcell]").first().waitFor();
  await drop(page, [file]);
  await says(page, "#game-result h3", "<b>game.sgf: Black has won on 7×9");
  await page.click("text=Go on with this in the puzzle");
  await says(page, "#status", /29 of 29.*Solved/s);
});

onPage("a file that holds no game gets a message in which its text stays text", async (page) => {
  await load(page, "#explore/3");
  for (const [content, cause] of [
    ["", "empty"],
    ["(;GM[11]SZ[3];B[<img src=x>])", "<img src=x>"],
    ["\x89PNG\0\0\0\xff", "was not read"],
  ] as const) {
    await page.setInputFiles("#game-file", {
      name: "game.txt",
      mimeType: "text/plain",
      buffer: Buffer.from(content, "latin1"),
    });
    await says(page, "#game-error", cause);
  }
  assert.equal(await page.locator("img").count(), 0);
});

onPage("a list with two readings is asked about, and is read again when the choice changes", async (page) => {
  await load(page, "#explore/3");
  await page.fill("#game-board", "3");
  await page.fill("#game-text", "a1 a2 b1 b2 a3 c2");
  await page.click("text=Read the game");
  await page.click("#game-result button:text('Moves in turn')");
  await says(page, "#game-result", "White has won");
  await page.selectOption("#game-turns", "black");
  await says(page, "#game-result", "Black has won");
});

onPage("a resigned game says so", async (page) => {
  await load(page, "#explore/3");
  for (const [game, headline] of [
    ["https://hexworld.org/board/#5c1,c3c2:rw", "White resigned on 5×5"],
    ["(;GM[11]SZ[4];B[a1];W[b2];B[resign])", "Black resigned on 4×4"],
    ["(;GM[11]SZ[6]RE[B+R];B[a1])", "White resigned on 6×6"],
    ["boardsize 7\n1. a1 2. b2 3. resign", "A player resigned on 7×7"],
  ]) {
    await page.fill("#game-text", game);
    await page.click("text=Read the game");
    await says(page, "#game-result h3", headline);
  }
});

onPage("White's path goes to the puzzle too", async (page) => {
  await load(page, "#explore/3");
  await page.fill("#game-text", "(;GM[11]SZ[3:4];B[a1];W[a2];B[b1];W[b2];B[a4];W[c2])");
  await page.click("text=Read the game");
  await page.click("text=Go on with this in the puzzle");
  await linkIs(page, "#puzzle/4x3/b1,b2,b3");
});
