import assert from "node:assert/strict";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { checked, drop, hexcert, load, onPage, root, says, scratch } from "./harness";

/** A certificate for each proof in one of the folders of tests/proofs/, with a straight path down the board. */
function withProofs(kind: string, side: number, unreachable: number) {
  const path = Array.from({ length: side }, (_, row) => `a${row + 1}`);
  const manifest = { format: 1, board: `${side}x${side}`, length: side, path, unreachable, proof: "cutting-planes" };
  const formula = hexcert("export", String(side), "--format", "opb", "--length", String(unreachable));
  const names = readdirSync(join(root, "tests/proofs", kind));
  for (const name of names) {
    const folder = join(scratch, kind, name);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, "certificate.json"), JSON.stringify(manifest));
    writeFileSync(join(folder, "formula.opb"), formula.replace(/ #equal.*/, ""));
    cpSync(join(root, "tests/proofs", kind, name), join(folder, "proof.pbp"));
  }
  return names;
}

onPage("one click shows that 38 is unreachable on 9x9", async (page) => {
  await load(page, "#check");
  await page.click("#check-example");
  await says(page, ".accepted", "has 37 stones, and no winning path has 38 or more");
  assert.equal(await page.locator(".accepted .stone").count(), 37);
});

onPage("every shipped certificate and fixture holds, and a restriction is named", async (page) => {
  await load(page);
  await drop(page, [join(root, "certificates"), join(root, "tests/fixtures")]);
  await says(page, "#check-summary", "29 certificates: 25 proved, 1 proved for cycles, 3 true but weaker.");
  await says(page, ".weaker:has-text('format-2/sat')", /speaks only of the paths that.*no such winning path/);
  await says(page, ".weaker:has-text('format-3/ends')", /have one end at.*no such induced path/);
  await says(page, ".cycles:has-text('format-4/cycle')", /induced cycle/);
});

onPage("of the table of claims, just those that the command takes with no flag are proved", async (page) => {
  const table = JSON.parse(readFileSync(join(root, "tests/claims.json"), "utf8"));
  const certificates: [string, string][] = Object.entries(table.certificates);
  for (const [name, words] of certificates) {
    hexcert("prove", ...words.split(" "), "-o", join(scratch, "claims", name));
  }
  await checked(page, join(scratch, "claims"), certificates.length);
  const plain: string[] = table.demands[0].accepts;
  const heading = (name: string) => `${plain.includes(name) ? "✓ Proved" : "△ A weaker claim"}: claims/${name}`;
  const headings = await page.locator(".verdict h3").allTextContents();
  assert.deepEqual(headings.sort(), certificates.map(([name]) => heading(name)).sort());
});

onPage("every forged proof fails, at the line and for the reason that the command line gives", async (page) => {
  const names = withProofs("invalid", 5, 9);
  const verdicts = await checked(page, join(scratch, "invalid"), names.length);
  assert.ok(names.length > 60 && verdicts.length === names.length);
  for (const name of names) {
    const verdict = verdicts.find((text) => text.includes(`invalid/${name}`)) ?? "";
    const [, line, reason = "?"] =
      /^% line (\d+): (.*)/.exec(readFileSync(join(root, "tests/proofs/invalid", name), "utf8").split("\n")[1] ?? "") ??
      [];
    assert.match(verdict, /^✗ Rejected/);
    assert.ok(
      verdict.includes(`proof.pbp:${line}: `) && verdict.includes(reason.replace(/`(.*?)`/g, "“$1”").replace("`", "“")),
      verdict,
    );
  }
});

onPage("a valid proof that the page cannot follow is not judged, and never rejected", async (page) => {
  const valid = await checked(page, join(scratch, "valid"), withProofs("valid", 2, 3).length);
  const unjudged = await checked(page, join(scratch, "unjudged"), withProofs("unjudged", 2, 3).length);
  assert.ok(valid.some((text) => text.startsWith("✓")) && !unjudged.some((text) => text.startsWith("✓")));
  for (const verdict of [...valid, ...unjudged]) {
    assert.match(verdict, /^(✓ Proved|△ A weaker claim|\? Not judged.*hexcert check)/);
  }
});

onPage("loose files are checked, and a changed one is named", async (page) => {
  const folder = join(scratch, "loose");
  cpSync(join(root, "certificates/5x5"), folder, { recursive: true });
  const [manifest = "", ...others] = readdirSync(folder)
    .sort()
    .map((name) => join(folder, name));
  await load(page, "#check");
  await drop(page, [manifest, ...others]);
  await says(page, ".accepted", "11 stones");
  const stored = JSON.parse(readFileSync(manifest, "utf8"));
  for (const [change, kind, cause] of [
    [{ unreachable: 11 }, ".rejected", "11 is called unreachable"],
    [{ unreachable: 2 ** 32 + 12 }, ".rejected", "malformed"],
    [{ board: "<img src=x>" }, ".rejected", "“<img src=x>”"],
    [{ format: 5 }, ".unjudged", "format 5 is newer"],
  ] as const) {
    writeFileSync(manifest, JSON.stringify({ ...stored, ...change }));
    await page.setInputFiles("#check-files", [manifest, ...others]);
    await says(page, kind, cause);
  }
  assert.equal(await page.locator("img").count(), 0);
});

onPage("files that come one at a time wait for the rest", async (page) => {
  const file = (name: string) => join(root, "certificates/6x6", name);
  await load(page);
  await drop(page, [file("proof.pbp")]);
  await says(page, "#check-summary", "waiting for certificate.json and the formula");
  await page.setInputFiles("#check-files", [file("certificate.json")]);
  await says(page, "#check-summary", "waiting for the formula");
  assert.equal(await page.locator(".verdict").count(), 0);
  await drop(page, [file("formula.opb")]);
  await says(page, ".accepted", "6×6");
});

onPage("renamed files are checked, and any other file is named", async (page) => {
  for (const [board, folder, renamed] of [
    ["5x5", "downloads", (name: string) => name],
    ["6x6", "downloads", (name: string) => name.replace(".", " (1).")],
    ["4x4", "mail", (name: string) => `${name}.txt`],
    ["3x3", "plain", (name: string) => name.slice(0, 4)],
  ] as const) {
    for (const name of readdirSync(join(root, "certificates", board))) {
      cpSync(join(root, "certificates", board, name), join(scratch, "brought", folder, renamed(name)));
    }
  }
  cpSync(join(root, "certificates/7x7/certificate.json"), join(scratch, "brought/alone/seven.json"));
  const verdicts = await checked(page, join(scratch, "brought"), 1);
  await says(page, "#check-summary", "1 certificate: 1 proved. 3 sets of renamed files: 3 proved.");
  assert.match(String(verdicts), /^✓.*5×5.*✓.*6×6.*“proof \(1\).pbp” was read as proof.pbp.*✓.*4×4.*✓.*3×3/);
  await says(page, "#check-unused", /1 file.*brought\/alone\/seven.json/);
});

onPage("a damaged red line is rejected", async (page) => {
  const line = /^red .*/m.exec(readFileSync(join(root, "certificates/6x6/proof.pbp"), "utf8"))?.[0] ?? "?";
  const edits = [
    ["-> 0", "-> 1"],
    [">= 1", ">= 2"],
    ["1 ~", "~"],
    ["red", "rde"],
    [";", ""],
  ] as const;
  for (const [place, [from, to]] of edits.entries()) {
    const proof = join(scratch, `red/${place}/proof.pbp`);
    cpSync(join(root, "certificates/6x6"), join(scratch, `red/${place}`), { recursive: true });
    writeFileSync(proof, readFileSync(proof, "utf8").replace(line, line.replace(from, to)));
  }
  await checked(page, join(scratch, "red"), edits.length);
  await says(page, "#check-summary", `: ${edits.length} rejected.`);
});

onPage("many quick certificates show their progress, and can be cancelled", async (page) => {
  for (let copy = 0; copy < 300; copy++) {
    cpSync(join(root, "certificates/10x10"), join(scratch, `many/${copy}`), { recursive: true });
  }
  await load(page, "#check");
  await page.setInputFiles("#check-folder", join(scratch, "many"));
  await says(page, "#check-task.shown", /\d+ of 300/);
  await page.dispatchEvent("#check-task button", "click");
  await says(page, "#check-summary", /^300 certificates: .*\d+ not checked, because you cancelled/);
});

onPage("a certificate that has lost its manifest is rejected, and not passed over", async (page) => {
  cpSync(join(root, "tests/fixtures/format-2"), join(scratch, "pair"), { recursive: true });
  rmSync(join(scratch, "pair/sat/certificate.json"));
  const [lost, whole] = await checked(page, join(scratch, "pair"), 2);
  assert.match(`${lost} ${whole}`, /^✗ Rejected: pair\/sat.*certificate.json: the file is missing.*△ A weaker claim/);
});

onPage("the names of a graph's vertices stay text", async (page) => {
  writeFileSync(join(scratch, "names.csv"), "source,target\n<script>x</script>,b&amp;\nb&amp;,c\nc,d\nd,b&amp;\n");
  hexcert("prove", "names.csv", "--from", "<script>x</script>", "--out", "names");
  const [verdict] = await checked(page, join(scratch, "names"), 1);
  assert.match(verdict ?? "", /one end at “<script>x<\/script>”.*has 3 vertices.*b&amp;/);
  await page.waitForFunction(() => document.querySelector("img")?.naturalWidth);
  assert.equal(await page.locator("script").count(), 1);
});

onPage("a long check shows its progress, and a cancelled one has no verdict", async (page) => {
  hexcert("prove", "200", "--out", "large");
  await load(page, "#check");
  await page.setInputFiles("#check-folder", join(scratch, "large"));
  await page.locator("#check-task.shown progress[value]").waitFor();
  await page.click("#check-task button");
  await says(page, "#check-summary", "1 not checked, because you cancelled");
  assert.equal(await page.locator(".verdict").count(), 0);
  await page.click("#check-example");
  await says(page, ".accepted", "37 stones");
});
