// Checks certificates with the same trusted code as `hexcert check`.

import { byId, html, onClick, part, reveal } from "./dom";
import { builtInCertificate } from "./embedded";
import { Cancelled } from "./engine";
import { chosen, type Given } from "./files";
import { writeLink } from "./link";
import { explained } from "./notice";
import type { Verdict } from "./protocol";
import { type Certificate, filesOf, lacking, type Piece, partOf, sorted } from "./sorting";
import { Task } from "./task";
import { card, isAccepted } from "./verdict";
import { counted, listed, quoted } from "./words";

export class Check {
  private readonly task = new Task(part("check-task"));
  /** Files that were given one or two at a time, and lack the rest of their certificate. */
  private waiting: Piece[] = [];
  private turn = 0;

  constructor() {
    onClick("check-example", async () => this.take(await builtInCertificate()));
    for (const kind of ["files", "folder"]) {
      const input = byId(`check-${kind}`, HTMLInputElement);
      onClick(`choose-${kind}`, () => input.click());
      input.addEventListener("change", () => {
        void this.take(chosen(input));
        input.value = "";
      });
    }
  }

  async open(): Promise<void> {
    writeLink({ tab: "check", board: undefined, lists: [], isOwn: true });
  }

  /** What was said of other files goes at once, so that it cannot be taken for the verdict on these. */
  clear(): number {
    this.task.cancel();
    for (const id of ["check-summary", "check-unused", "check-results"]) {
      part(id).replaceChildren();
    }
    return ++this.turn;
  }

  async take(given: readonly Given[]): Promise<void> {
    const turn = this.clear();
    const { certificates, loose, unused } = await sorted(given);
    const isReplaced = (old: Piece): boolean => loose.some((piece) => partOf(piece) === partOf(old));
    this.waiting = [...this.waiting.filter((old) => certificates.length === 0 && !isReplaced(old)), ...loose];
    if (turn !== this.turn) {
      return;
    }
    if (lacking(this.waiting).length === 0) {
      certificates.push({ name: "the files that you gave", pieces: this.waiting.splice(0) });
    }
    showUnused(unused);
    const verdicts = await this.task.during("Checking", () => this.run(certificates, turn));
    if (turn === this.turn) {
      const said = [summary(verdicts, certificates.length), stillWanted(this.waiting)].join(" ").trim();
      part("check-summary").textContent = said || NOTHING;
      reveal(part("check-results").firstElementChild, part("check-summary"));
    }
  }

  private async run(certificates: readonly Certificate[], turn: number): Promise<Verdict[]> {
    const verdicts: Verdict[] = [];
    for (const certificate of certificates) {
      this.task.reach(verdicts.length, certificates.length, certificate.name);
      const verdict = await this.task
        .ask("Checking", "check", {}, filesOf(certificate))
        .catch((error: unknown): Verdict | undefined =>
          error instanceof Cancelled ? undefined : { verdict: "unjudged", reason: explained(error) },
        );
      if (!verdict || turn !== this.turn) {
        break;
      }
      verdicts.push(verdict);
      const renamed = certificate.pieces.filter(({ file, kind }) => file.name !== kind);
      const notes = renamed.map(({ file, kind }) => `${quoted(file.name)} was read as ${kind}.`);
      part("check-results").append(card(certificate.name, verdict, notes));
    }
    return verdicts;
  }
}

const NOTHING = "Nothing was checked. Give a certificate’s three files or its folder, and unpack an archive first.";

function stillWanted(waiting: readonly Piece[]): string {
  const names = listed(waiting.map(({ file }) => quoted(file.name)));
  return names && `The page has ${names}, and is waiting for ${listed(lacking(waiting))}.`;
}

function showUnused(unused: readonly Given[]): void {
  if (unused.length > 0) {
    const headline = `Not checked: ${counted(unused.length, "file that makes", "files that make")} no whole certificate`;
    const names = html("p", {}, unused.map(({ path }) => quoted(path)).join(", "));
    const shown = html("details", unused.length > 20 ? {} : { open: "" }, html("summary", {}, headline), names);
    part("check-unused").append(shown);
  }
}

function summary(verdicts: readonly Verdict[], given: number): string {
  const holding = verdicts.filter(isAccepted);
  const weaker = holding.filter((it) => it.weaker).length;
  const rejected = verdicts.filter((it) => it.verdict === "rejected").length;
  const parts: [number, string][] = [
    [holding.length - weaker, "proved"],
    [weaker, "true but weaker"],
    [rejected, "rejected"],
    [verdicts.length - holding.length - rejected, "not judged"],
    [given - verdicts.length, "not checked, because you cancelled"],
  ];
  const counts = parts.filter(([count]) => count > 0).map((it) => it.join(" "));
  return given === 0 ? "" : `${counted(given, "certificate")}: ${counts.join(", ")}.`;
}
