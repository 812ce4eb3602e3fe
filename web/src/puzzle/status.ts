// Says how the position stands.

import { byId, part } from "../dom";
import type { Longest, Rules } from "../protocol";
import { counted } from "../words";

type Standing = "open" | "broken" | "complete" | "longest";

function judged({ stones, breaches, complete }: Rules, longest: Longest | undefined): [Standing, string] {
  const [first] = breaches;
  if (first) {
    const others = breaches.length > 1 ? ` ${breaches.length} stones break the rule.` : "";
    return ["broken", `The stone on ${first.cell} ${first.why}.${others}`];
  }
  if (!complete) {
    return [
      "open",
      stones.length === 0
        ? "Click or tap to place a stone. Hold and drag to place several."
        : "The edges are not joined yet.",
    ];
  }
  if (longest?.length === stones.length) {
    return ["longest", `Solved! This is a longest path${longest.count === "1" ? ", and the only one" : ""}.`];
  }
  return [
    "complete",
    `The path is complete${longest ? `, and ${counted(longest.length - stones.length, "stone")} short of the longest` : ""}.`,
  ];
}

export function showStatus(rules: Rules, longest: Longest | undefined): void {
  const [[standing, text], stones] = [judged(rules, longest), rules.stones.length];
  part("status").dataset.standing = standing;
  part("status-text").textContent = text;
  part("stones").textContent = String(stones);
  part("optimum").textContent = longest ? `of ${counted(longest.length, "stone")}` : stones === 1 ? "stone" : "stones";
  const meter = byId("meter", HTMLProgressElement);
  [meter.max, meter.value] = [longest?.length ?? 1, longest ? stones : 0];
  const least = longest ? ` A longest path wastes ${longest.wasted}.` : "";
  part("wasted").textContent = `This position wastes ${counted(rules.wasted.length, "triangle")}.${least}`;
}
