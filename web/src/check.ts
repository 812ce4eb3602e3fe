// Checks certificates with the same trusted code as `hexcert check`.

import { byId, html, onClick, part, reveal } from "./dom";
import { builtInCertificate } from "./embedded";
import { Cancelled, Crashed } from "./engine";
import { chosen, type Given } from "./files";
import { writeLink } from "./link";
import { explained } from "./notice";
import type { Verdict } from "./protocol";
import { type Certificate, filesOf, GIVEN, isProper, lacking, type Piece, partOf, sorted } from "./sorting";
import { type Judged, summary } from "./summary";
import { Task } from "./task";
import { card, isAccepted } from "./verdict";
import { counted, listed, quoted } from "./words";

export class Check {
  private readonly task = new Task(part("check-task"));
  /** Files that were given one or two at a time. They stay until they prove something, since one may be a stray. */
  private waiting: Piece[] = [];
  private turn = 0;

  constructor() {
    onClick("check-example", async () => this.take(await builtInCertificate()));
    onClick("check-clear", () => {
      this.clear();
      this.wait([]);
    });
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
    this.wait([...this.waiting.filter((old) => certificates.length === 0 && !isReplaced(old)), ...loose]);
    if (turn !== this.turn) {
      return;
    }
    if (loose.length > 0 && lacking(this.waiting).length === 0) {
      certificates.push({ name: GIVEN, pieces: this.waiting, origin: "several drops" });
    }
    showUnused(unused);
    const judged = await this.task.during("Checking", () => this.run(certificates, turn));
    if (turn === this.turn) {
      if (judged.some((it) => it.certificate.pieces === this.waiting && isAccepted(it.verdict))) {
        this.wait([]);
      }
      const said = part("check-summary");
      said.replaceChildren(...summary(certificates, judged), stillWanted(this.waiting));
      said.append(said.textContent ? "" : NOTHING);
      reveal(part("check-results").firstElementChild, said);
    }
  }

  private wait(pieces: Piece[]): void {
    this.waiting = pieces;
    part("check-waiting").hidden = pieces.length === 0;
    part("check-waiting-files").replaceChildren(...pieces.map((piece) => html("li", {}, described(piece))));
  }

  private async run(certificates: readonly Certificate[], turn: number): Promise<Judged[]> {
    const judged: Judged[] = [];
    for (const certificate of certificates) {
      this.task.reach(judged.length, certificates.length, certificate.name);
      const verdict = await this.task.ask("Checking", "check", {}, filesOf(certificate)).catch(unjudged);
      if (!verdict || turn !== this.turn) {
        break;
      }
      const shown = card(certificate.name, verdict, notesOn(certificate, verdict));
      judged.push({ certificate, verdict, card: shown });
      part("check-results").append(shown);
    }
    return judged;
  }
}

const NOTHING = "Nothing was checked. Give a certificate’s three files or its folder, and unpack an archive first.";

function unjudged(error: unknown): Verdict | undefined {
  const verdict: Verdict = { verdict: "unjudged", reason: explained(error), lacksMemory: error instanceof Crashed };
  return error instanceof Cancelled ? undefined : verdict;
}

function described({ file }: Piece): string {
  return `${quoted(file.name)} (${counted(file.size, "byte")})`;
}

function notesOn({ pieces, origin }: Certificate, verdict: Verdict): string[] {
  const notes = pieces
    .filter((it) => !isProper(it))
    .map(({ file, kind }) => `${quoted(file.name)} was read as ${kind}.`);
  if (origin !== "folder" && !isAccepted(verdict)) {
    notes.push(`The page took ${listed(pieces.map(described))} as one certificate. They may belong to different ones.`);
    notes.push(
      ...(origin === "several drops"
        ? ["They are still waiting, so you can give another file in the place of one."]
        : []),
    );
  }
  return notes;
}

function stillWanted(waiting: readonly Piece[]): string {
  const [names, lacked] = [listed(waiting.map(({ file }) => quoted(file.name))), listed(lacking(waiting))];
  return names && lacked && `The page has ${names}, and is waiting for ${lacked}.`;
}

function showUnused(unused: readonly Given[]): void {
  if (unused.length > 0) {
    const headline = `Not checked: ${counted(unused.length, "file that is", "files that are")} no part of a certificate here`;
    const names = html("p", {}, unused.map(({ path }) => quoted(path)).join(", "));
    const shown = html("details", unused.length > 20 ? {} : { open: "" }, html("summary", {}, headline), names);
    part("check-unused").append(shown);
  }
}
