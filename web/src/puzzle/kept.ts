// Positions that are kept for good: the best result on each board, and work whose place another position has taken.

import { button, html, part } from "../dom";
import { isSame } from "../history";
import { sides } from "../layout";
import type { Position, Size } from "../protocol";
import { isPosition, keysAfter, listOf, load, save } from "../saved";
import { counted, sized } from "../words";
import { isHelped, PLAYS, type Play } from "./play";

interface Best extends Play {
  optimum?: number;
}

function bestOn(board: Size): Best | undefined {
  return load(`best.${board}`, isPosition);
}

function asideOn(board: Size): Play[] {
  return load(`aside.${board}`, listOf(isPosition)) ?? [];
}

/** Keeps a complete path if it is longer than the best, or as long and the first that is all the player's own. */
export function record(play: Play): void {
  const [best, helped, given] = [bestOn(play.board), isHelped(play), play.given === true];
  const gain = play.stones.length - (best?.stones.length ?? 0);
  if (gain > 0 || (gain === 0 && (best?.helped || best?.given) && !helped && !given)) {
    save(`best.${play.board}`, { ...best, board: play.board, stones: play.stones, helped, given });
  }
}

export function noteOptimum(board: Size, optimum: number): void {
  const best = bestOn(board);
  if (best && best.optimum !== optimum) {
    save(`best.${board}`, { ...best, optimum });
  }
}

/** `successor` takes the place of the work. If it had been set aside itself, it leaves the list. */
export function setAside(work: Play, successor: Position): void {
  const others = asideOn(work.board).filter((other) => !isSame(PLAYS, other, work) && !isSame(PLAYS, other, successor));
  save(`aside.${work.board}`, work.stones.length > 0 ? [...others, work] : others);
}

function byArea<Kept extends Position>(positions: Kept[]): Kept[] {
  const area = ({ board }: Position): number => sides(board)[0] * sides(board)[1];
  return positions.sort((one, other) => area(one) - area(other) || one.board.localeCompare(other.board));
}

function named({ board, stones }: Position): string {
  return `${sized(board)}: ${counted(stones.length, "stone")}`;
}

let shown = "";

export function showKept(open: (play: Play) => void): void {
  const bests = byArea(keysAfter("best.").flatMap((board) => bestOn(board) ?? []));
  const aside = byArea(keysAfter("aside.").flatMap(asideOn));
  // Making the buttons anew would take the focus from one of them.
  if (JSON.stringify([bests, aside]) === shown) {
    return;
  }
  shown = JSON.stringify([bests, aside]);
  const bestItem = ({ optimum, ...play }: Best): HTMLElement => {
    const standing = optimum === play.stones.length ? ", the longest ★" : optimum ? ` of ${optimum}` : "";
    const credit = play.helped ? " (with help)" : play.given ? " (from a given start)" : "";
    const opener = button(named(play) + standing + credit, () => open(play));
    return html("li", {}, opener);
  };
  const asideItem = (play: Play): HTMLElement => {
    const forget = button("Forget", () => {
      setAside({ board: play.board, stones: [] }, play);
      showKept(open);
    });
    forget.setAttribute("aria-label", `Forget ${named(play)}`);
    const opener = button(named(play), () => open(play));
    return html("li", {}, opener, forget);
  };
  part("bests").replaceChildren(
    ...(bests.length > 0 ? bests.map(bestItem) : [html("li", {}, "Complete a path, and it is kept here.")]),
  );
  part("aside").replaceChildren(...aside.map(asideItem));
  part("about-aside").hidden = aside.length === 0;
}
