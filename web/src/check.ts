// Checks certificates with the same trusted code as `hexcert check`.

import { byId, onClick, part } from "./dom";
import { builtInCertificate } from "./embedded";
import { Cancelled } from "./engine";
import { certificatesAmong, chosen, type Given, MANIFEST } from "./files";
import { writeLink } from "./link";
import { explained } from "./notice";
import type { Files, Verdict } from "./protocol";
import { Task } from "./task";
import { card, isAccepted } from "./verdict";
import { counted } from "./words";

export class Check {
  private readonly task = new Task(part("check-task"));
  private turn = 0;

  constructor() {
    onClick("check-example", async () => this.run([["the built-in certificate for 9×9", await builtInCertificate()]]));
    for (const kind of ["files", "folder"]) {
      const input = byId(`check-${kind}`, HTMLInputElement);
      onClick(`choose-${kind}`, () => input.click());
      input.addEventListener("change", () => {
        this.take(chosen(input));
        input.value = "";
      });
    }
  }

  async open(): Promise<void> {
    writeLink("check");
  }

  take(given: readonly Given[]): void {
    try {
      const certificates = certificatesAmong(given);
      if (!certificates.some(([, files]) => files.has(MANIFEST))) {
        throw new Error(
          `none of these files is named ${MANIFEST}. Give a certificate’s three files or its folder, and unpack an archive first`,
        );
      }
      void this.run(certificates.map(([folder, files]) => [folder || "the files that you gave", files]));
    } catch (error) {
      part("check-summary").textContent = `Nothing new was checked. ${explained(error)}`;
    }
  }

  private async run(certificates: readonly (readonly [name: string, files: Files])[]): Promise<void> {
    const [turn, verdicts]: [number, Verdict[]] = [++this.turn, []];
    this.task.cancel();
    part("check-results").replaceChildren();
    part("check-summary").textContent = "";
    for (const [name, files] of certificates) {
      const verdict = await this.task
        .ask(`Checking ${name}`, "check", {}, files)
        .catch((error: unknown): Verdict | undefined =>
          error instanceof Cancelled ? undefined : { verdict: "unjudged", reason: explained(error) },
        );
      if (turn !== this.turn) {
        return;
      }
      if (!verdict) {
        break;
      }
      verdicts.push(verdict);
      part("check-results").append(card(name, verdict));
    }
    part("check-summary").textContent = summary(verdicts, certificates.length);
  }
}

function summary(verdicts: readonly Verdict[], given: number): string {
  const [holding, rejected] = [
    verdicts.filter(isAccepted).length,
    verdicts.filter((it) => it.verdict === "rejected").length,
  ];
  const parts: [number, string][] = [
    [holding, "proved"],
    [rejected, "rejected"],
    [verdicts.length - holding - rejected, "not judged"],
    [given - verdicts.length, "not checked, because you cancelled"],
  ];
  return `${counted(given, "certificate")}: ${parts
    .filter(([count]) => count > 0)
    .map((it) => it.join(" "))
    .join(", ")}.`;
}
