// Sums up the verdicts, with the totals that `hexcert check` would give.

import { html } from "./dom";
import type { Verdict } from "./protocol";
import type { Certificate } from "./sorting";
import { type Standing, standingOf } from "./verdict";
import { counted, visible } from "./words";

export interface Judged {
  certificate: Certificate;
  verdict: Verdict;
  card: HTMLElement;
}

const WORDS: Record<Standing, string> = {
  accepted: "proved",
  cycles: "proved for cycles",
  weaker: "true but weaker",
  rejected: "rejected",
  unjudged: "not judged",
};

function totals(given: readonly Certificate[], judged: readonly Judged[], ...nouns: [string, string]): string {
  const standings = judged.filter((it) => given.includes(it.certificate)).map((it) => standingOf(it.verdict));
  const parts = Object.entries(WORDS).map(([key, words]) => [standings.filter((it) => it === key).length, words]);
  parts.push([given.length - standings.length, "not checked, because you cancelled"]);
  const counts = parts.filter(([count]) => count !== 0).map((it) => it.join(" "));
  return given.length === 0 ? "" : `${counted(given.length, ...nouns)}: ${counts.join(", ")}. `;
}

function linkTo({ certificate, card }: Judged): HTMLElement {
  const link = html("a", { href: "#check" }, visible(certificate.name));
  link.addEventListener("click", (event) => {
    event.preventDefault();
    card.scrollIntoView();
    card.focus({ preventScroll: true });
  });
  return link;
}

export function summary(given: readonly Certificate[], judged: readonly Judged[]): (Node | string)[] {
  const named = (["rejected", "unjudged", "weaker"] as const).flatMap((standing) => {
    const links = judged.filter((it) => given.length > 1 && standingOf(it.verdict) === standing).map(linkTo);
    const opening = `${WORDS[standing].replace(/^./, (it) => it.toUpperCase())}: `;
    const list = links.flatMap((link, place) => [place === 0 ? opening : ", ", link]);
    return links.length === 0 ? [] : [html("span", { class: "named" }, ...list)];
  });
  const renamed = given.filter((it) => it.origin === "renamed");
  const proper = given.filter((it) => it.origin !== "renamed");
  return [
    totals(proper, judged, "certificate", "certificates"),
    totals(renamed, judged, "set of renamed files", "sets of renamed files"),
    ...named,
  ];
}
