// A verdict on a certificate, in plain words.

import { pictureOf } from "./board";
import { html } from "./dom";
import { imageAddress } from "./pictures";
import type { BoardClaim, GraphClaim, Verdict } from "./protocol";
import { counted, listed, quoted, sentence, sized, visible } from "./words";

export function isAccepted(verdict: Verdict): verdict is BoardClaim | GraphClaim {
  return verdict.verdict === "board" || verdict.verdict === "graph";
}

const HEADLINES = {
  accepted: "✓ Proved",
  cycles: "✓ Proved for cycles",
  weaker: "△ A weaker claim",
  rejected: "✗ Rejected",
  unjudged: "? Not judged",
} as const;

export type Standing = keyof typeof HEADLINES;

export function standingOf(verdict: Verdict): Standing {
  if (!isAccepted(verdict)) {
    return verdict.verdict;
  }
  return verdict.weaker ? "weaker" : verdict.verdict === "graph" && verdict.cycle ? "cycles" : "accepted";
}

function conditions(claim: BoardClaim | GraphClaim): string[] {
  const named = (names: string[]): string[] => names.map((name) => (claim.verdict === "graph" ? quoted(name) : name));
  const ends = claim.verdict === "graph" ? [claim.from, claim.to].filter((set) => set.length > 0) : [];
  return [
    ...ends.map(
      (set, place) =>
        `have ${place === 0 ? "one" : "the other"} end at ${listed(named(set), "disjunction")}${set.length > 1 ? " and no other vertex among those" : ""}`,
    ),
    ...(claim.through.length > 0 ? [`pass through ${listed(named(claim.through))}`] : []),
    ...(claim.avoid.length > 0 ? [`avoid ${listed(named(claim.avoid))}`] : []),
  ];
}

function picture(claim: BoardClaim | GraphClaim, description: string): Node {
  if (claim.verdict === "board" && claim.drawn) {
    const marks = [
      ["pin", claim.through],
      ["forbid", claim.avoid],
    ] as const;
    return pictureOf(description, { board: claim.board, black: claim.path, links: [claim.path], marks });
  }
  if (claim.verdict === "graph" && claim.picture) {
    return html("img", { src: imageAddress(claim.picture), alt: description });
  }
  return html("p", {}, "The path is too large to draw here. ", html("code", {}, "hexcert draw"), " can.");
}

function accepted(claim: BoardClaim | GraphClaim): Node[] {
  const noun = claim.verdict === "graph" && claim.cycle ? "cycle" : "path";
  const [place, path, units] =
    claim.verdict === "board"
      ? [`On the ${sized(claim.board)} board`, "winning path", ["stone", "stones"] as const]
      : [
          `In the certificate’s own graph, which has ${counted(claim.vertices, "vertex", "vertices")} and ${counted(claim.edges, "edge")}`,
          `induced ${noun}`,
          ["vertex", "vertices"] as const,
        ];
  const length = (count: number): string => counted(count, units[0], units[1]);
  const only = conditions(claim);
  const such = only.length > 0 ? `such ${path}` : path;
  const longest = only.length > 0 ? `of the ${path}s that ${only.join("; and that ")}, the longest` : "the longest";
  const ending = claim.sharp
    ? `So ${longest} has exactly ${claim.path.length}.`
    : "The certificate does not say which of the lengths between can be reached.";
  return [
    ...(only.length > 0
      ? [html("p", { class: "note" }, `This certificate speaks only of the ${noun}s that ${only.join("; and that ")}.`)]
      : []),
    html(
      "p",
      { class: "claim" },
      `${place}, the ${path} below has ${length(claim.path.length)}, and no ${such} has ${claim.unreachable} or more. ${ending}`,
    ),
    picture(claim, `The ${noun} of ${length(claim.path.length)}`),
    html(
      "details",
      {},
      html("summary", {}, `The ${units[1]} of the ${noun}`),
      html("p", {}, claim.verdict === "graph" ? claim.path.map(quoted).join(" ") : claim.path.join(" ")),
    ),
  ];
}

function failed({ verdict, reason, lacksMemory }: Exclude<Verdict, BoardClaim | GraphClaim>): Node[] {
  const command = html("code", {}, "hexcert check FOLDER");
  const advice = lacksMemory ? " can use more memory." : " may be able to tell.";
  const meaning =
    verdict === "rejected"
      ? ["These files do not prove what they claim."]
      : ["The certificate may be right or wrong. The command ", command, advice];
  return [html("p", {}, sentence(reason)), html("p", {}, ...meaning)];
}

export function card(name: string, verdict: Verdict, notes: readonly string[]): HTMLElement {
  const standing = standingOf(verdict);
  return html(
    "article",
    { class: `card verdict ${standing}`, tabindex: -1 },
    html("h3", {}, `${HEADLINES[standing]}: ${visible(name)}`),
    ...(isAccepted(verdict) ? accepted(verdict) : failed(verdict)),
    ...notes.map((note) => html("p", { class: "note" }, note)),
  );
}
