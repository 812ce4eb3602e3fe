// The summary counts what the command counts, and says which files it took.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { checked, drop, load, onPage, root, says, scratch, seeded } from "./harness";

function copy(from: string, to: string) {
  cpSync(join(root, from), join(scratch, to), { recursive: true });
  return join(scratch, to);
}

function edit(file: string, change: (text: string) => string) {
  writeFileSync(file, change(readFileSync(file, "utf8")));
}

onPage("a sound copy does not hide a broken proof, and the summary links to it", async (page) => {
  const proof = join(copy("certificates", "backed-up"), "11x11/proof.pbp");
  cpSync(proof, `${proof}.bak`);
  edit(proof, (text) => text.slice(0, 5000));
  await checked(page, join(scratch, "backed-up"), 20);
  await says(page, "#check-summary", "20 certificates: 19 proved, 1 rejected.");
  await says(page, "#check-unused", "11x11/proof.pbp.bak");
  await page.click("#check-summary a:text('backed-up/11x11')");
  await says(page, ".verdict:focus", "✗ Rejected: backed-up/11x11");
  assert.equal(new URL(page.url()).hash, "#check");
});

onPage("a weaker claim is counted and named as that", async (page) => {
  copy("certificates/3x3", "mixed/plain");
  copy("tests/fixtures/format-2/sat", "mixed/restricted");
  await checked(page, join(scratch, "mixed"), 2);
  await says(page, "#check-summary", /1 proved, 1 true but weaker\. True but weaker: mixed\/restricted$/);
});

const ORIGINALS = [
  "certificates/4x4",
  "certificates/6x6",
  "tests/fixtures/format-2/waste",
  "tests/fixtures/format-4/symmetry",
];

for (const seed of (process.env.SEEDS ?? "1 2").split(" ")) {
  onPage(
    `with renamed, doubled, missing and damaged files the totals are the command's, with seed ${seed}`,
    async (page) => {
      const below = seeded(1_000 + Number(seed));
      const anyOf = <Item>(items: Item[]) => items[below(items.length)];
      const otherName = (file: string) => anyOf([`${file}.bak`, `${file}.txt`, file.replace(/\.(\w+)$/, " (1).$1")]);
      const mishaps: ((file: string) => void)[] = [
        (file) => renameSync(file, otherName(file)),
        (file) => cpSync(file, otherName(file)),
        (file) => rmSync(file),
        (file) => edit(file, (text) => text.slice(0, below(text.length + 1))),
        (file) => edit(file, (text) => text.slice(1)),
        (file) => edit(file, (text) => text.replace(/^(pol|rup) /m, "$1l ")),
      ];
      for (let number = 0; number < 60; number++) {
        const folder = copy(anyOf(ORIGINALS), `seeded-${seed}/${number % 20 === 0 ? "." : ""}${number}`);
        for (let times = below(4); times > 0 && readdirSync(folder).length > 0; times--) {
          anyOf(mishaps)(join(folder, anyOf(readdirSync(folder).sort())));
        }
      }
      const all = join(scratch, `seeded-${seed}`);
      const run = spawnSync(process.env.HEXCERT ?? "hexcert", ["check", all], { encoding: "utf8" });
      const lines = run.stdout.split("\n");
      const words = { ok: "proved", WEAKER: "true but weaker", REJECTED: "rejected", "NOT CHECKED": "not judged" };
      const counts = Object.entries(words).map(
        ([word, ours]) => [lines.filter((it) => it.startsWith(`${word}  `)).length, ours] as const,
      );
      const total = counts.reduce((sum, [count]) => sum + count, 0);
      assert.ok(
        counts.slice(0, 3).every(([count]) => count > 0) && run.stdout.includes(`of ${total} cert`),
        run.stdout,
      );
      await checked(page, all, total);
      const parts = counts.filter(([count]) => count > 0).map((it) => it.join(" "));
      await says(page, "#check-summary", `${total} certificates: ${parts.join(", ")}.`);
    },
  );
}

onPage("a stray file is shown, is named in the verdict that it spoils, and spoils no other", async (page) => {
  const file = (board: string, name: string) => [join(root, "certificates", board, name)];
  await load(page, "#check");
  await drop(page, file("7x7", "proof.pbp"));
  await says(page, "#check-waiting", "proof.pbp");
  await drop(page, [...file("6x6", "certificate.json"), ...file("6x6", "formula.opb")]);
  await says(page, ".rejected", /The page took “proof.pbp” \([\d,]+ bytes\).*may belong to different ones/);
  await drop(page, file("6x6", "proof.pbp"));
  await says(page, ".accepted", "6×6");
  assert.ok(await page.isHidden("#check-waiting"));

  await drop(page, file("7x7", "proof.pbp"));
  await page.click("#check-clear");
  await drop(page, [...file("6x6", "certificate.json"), ...file("6x6", "formula.opb")]);
  await says(page, "#check-summary", "waiting for the proof");
});

onPage("a typing error and a damaged first line are called that, with no word of memory", async (page) => {
  const edits = [
    ["\npol ", "\npool ", /^✗.*“pool” is not understood.*typing error/],
    ["pseudo-Boolean", "pseudo-Bolean", /^✗.*proof.pbp:1: .*does not open with/],
    ["conclusion UNSAT", "conclusion UNSAT x", /typing error/],
  ] as const;
  for (const [place, [from, to]] of edits.entries()) {
    edit(join(copy("certificates/6x6", `typed/${place}`), "proof.pbp"), (text) => text.replace(from, to));
  }
  const verdicts = await checked(page, join(scratch, "typed"), edits.length);
  for (const [place, verdict] of verdicts.entries()) {
    assert.match(verdict, edits[place][2]);
    assert.doesNotMatch(verdict, /memory|kernel/);
  }
});
