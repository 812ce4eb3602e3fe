// What each step of help says and shows, and what it offers to do.

import type { Look } from "../board";
import type { Cell, Hint } from "../protocol";
import { counted, listed } from "../words";

export const STEPS = ["possible", "cell", "back", "answer"] as const;
export type Step = (typeof STEPS)[number];

export interface Help {
  text: string;
  marks?: Look["marks"];
  offer?: { label: string; stones: Cell[] };
}

/** A hint, with the stones that it is about. */
export interface Advice {
  step: Step;
  stones: readonly Cell[];
  hint: Hint;
}

/** The advice as it stands for these stones, unless it is used up or may no longer be true. */
export function carriedTo(stones: readonly Cell[], { step, stones: before, hint }: Advice): Advice | undefined {
  const without = (cells: readonly Cell[], others: readonly Cell[]): Cell[] =>
    cells.filter((it) => !others.includes(it));
  const [added, removed] = [without(stones, before), without(before, stones)];
  if (added.length + removed.length === 0) {
    return { step, stones, hint };
  }
  const [missing, remove] = [without(hint.answer, stones), without(stones, hint.answer)];
  const holds = {
    possible: false,
    cell: hint.next !== null && missing.includes(hint.next) && remove.length === 0,
    // What is left of the fewest stones to take back is again the fewest.
    back: added.length === 0 && without(removed, hint.remove).length === 0 && remove.length > 0,
    answer: missing.length + remove.length > 0,
  }[step];
  const next = step === "cell" ? hint.next : remove.length > 0 ? null : (missing[0] ?? null);
  return holds && (stones.length > 0 || step === "answer")
    ? { step, stones, hint: { ...hint, next, remove } }
    : undefined;
}

export function helpFor({ step, stones, hint: { completions, next, remove, answer } }: Advice): Help {
  const isLost = remove.length > 0;
  if (!isLost && next === null) {
    return { text: "You need no help: this is a longest path." };
  }
  if (step === "answer") {
    const kept = isLost ? `all but ${remove.length}` : "all";
    return {
      text: `The rings show a longest path${stones.length > 0 ? ` that keeps ${kept} of your stones` : ""}.`,
      marks: [
        ["answer", answer.filter((cell) => !stones.includes(cell))],
        ["remove", remove],
      ],
      offer: { label: "Place this answer", stones: answer },
    };
  }
  if (next !== null) {
    return {
      possible: { text: `Yes. You can still make a longest path, in ${counted(completions, "way")}.` },
      cell: {
        text: `Try ${next}, which is marked +.`,
        marks: [["next", [next]]] as const,
        offer: { label: `Place ${next}`, stones: [...stones, next] },
      },
      back: { text: "You need not take anything back." },
    }[step];
  }
  return {
    possible: { text: "No. There is no longest path that holds all of these stones." },
    cell: { text: "No cell will do, because some stones must be taken back first." },
    back: {
      text: `Take back ${counted(remove.length, "stone")}, marked −: ${listed(remove)}. No fewer will do.`,
      marks: [["remove", remove]] as const,
      offer: {
        label: remove.length === 1 ? "Take it back" : "Take them back",
        stones: stones.filter((cell) => !remove.includes(cell)),
      },
    },
  }[step];
}
