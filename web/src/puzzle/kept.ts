// Positions that are kept for good: the best results on each board, and work whose place another position has taken.

import { button, html, part } from "../dom";
import { isSame } from "../history";
import { sides } from "../layout";
import type { Position, Size } from "../protocol";
import { keysAfter, listOf, load, save } from "../saved";
import { counted, sized } from "../words";
import { isHelped, isPlay, isUnaided, PLAYS, type Play } from "./play";

interface Best extends Play {
  optimum?: number;
}

/** Each board has its best result that is all the player's own, and its best of any kind. */
export const RESULT_KEYS = ["unaided.", "best."] as const;

/** These can be brought back for as long as the page is open. */
const forgotten: Play[] = [];

function longest(results: Best[]): Best | undefined {
  return results.reduce<Best | undefined>(
    (best, it) => (it.stones.length > (best?.stones.length ?? 0) ? it : best),
    undefined,
  );
}

/** The best unaided result comes first. Another follows only if it is longer. */
function resultsOn(board: Size, ...more: Best[]): [Best | undefined, Best | undefined] {
  const all = [...RESULT_KEYS.flatMap((key) => load<Best>(key + board, isPlay) ?? []), ...more];
  const unaided = longest(all.filter(isUnaided));
  return [unaided, longest([...(unaided ? [unaided] : []), ...all])];
}

function store(board: Size, more: Best[], optimum?: number): void {
  const results = resultsOn(board, ...more);
  const known = optimum ?? resultsOn(board).find((it) => it?.optimum)?.optimum;
  RESULT_KEYS.forEach((key, place) => {
    const result = results[place] && { ...results[place], optimum: known };
    if (result && JSON.stringify(result) !== JSON.stringify(load(key + board, isPlay))) {
      save(key + board, result);
    }
  });
}

/** Keeps a complete path if it beats one of the board's results. */
export function record(play: Play): void {
  const { board, stones, start } = play;
  store(board, [{ board, stones, helped: isHelped(play), given: play.given === true, ...(start && { start }) }]);
}

export function noteOptimum(board: Size, optimum: number): void {
  store(board, [], optimum);
}

function asideOn(board: Size): Play[] {
  return load(`aside.${board}`, listOf(isPlay)) ?? [];
}

/** `successor` takes the place of the work. If it had been set aside itself, it leaves the list. */
export function setAside(work: Play, successor: Position = work): void {
  const others = asideOn(work.board).filter((other) => !isSame(PLAYS, other, work) && !isSame(PLAYS, other, successor));
  save(`aside.${work.board}`, work.stones.length > 0 ? [...others, work] : others);
}

function byBoard(one: Position, other: Position): number {
  const area = ({ board }: Position): number => sides(board)[0] * sides(board)[1];
  return area(one) - area(other) || one.board.localeCompare(other.board);
}

function named({ board, stones }: Position): string {
  return `${sized(board)}: ${counted(stones.length, "stone")}`;
}

let shown = "";

export function showKept(open: (play: Play) => void): void {
  const boards = new Set(RESULT_KEYS.flatMap(keysAfter));
  const bests = [...boards].flatMap((board) => [...new Set(resultsOn(board))].flatMap((it) => it ?? [])).sort(byBoard);
  const aside = keysAfter("aside.").flatMap(asideOn);
  const gone = forgotten.filter((play) => !aside.some((other) => isSame(PLAYS, other, play)));
  // A forgotten position keeps its line, so that a second tap meets no other button.
  const lines = [...aside, ...gone].sort(
    (one, other) => byBoard(one, other) || String(one.stones).localeCompare(String(other.stones)),
  );
  // Making the buttons anew would take the focus from one of them.
  if (JSON.stringify([bests, aside, gone]) === shown) {
    return;
  }
  shown = JSON.stringify([bests, aside, gone]);
  const bestItem = ({ optimum, ...play }: Best): HTMLElement => {
    const standing = optimum === play.stones.length ? ", the longest ★" : optimum ? ` of ${optimum}` : "";
    const credit = play.helped ? " (with help)" : play.given ? " (from a given start)" : "";
    const opener = button(named(play) + standing + credit, () => open(play));
    return html("li", {}, opener);
  };
  const asideItem = (play: Play): HTMLElement => {
    const isGone = gone.includes(play);
    const toggle = button(isGone ? "Bring back" : "Forget", () => {
      forgotten.splice(0, Infinity, ...gone.filter((it) => it !== play), ...(isGone ? [] : [play]));
      setAside(isGone ? play : PLAYS.empty(play.board), play);
      showKept(open);
    });
    toggle.setAttribute("aria-label", `${toggle.textContent} ${named(play)}`);
    const opener = isGone ? html("s", {}, named(play)) : button(named(play), () => open(play));
    return html("li", {}, opener, ...(isGone ? [html("span", {}, "is gone.")] : []), toggle);
  };
  part("bests").replaceChildren(
    ...(bests.length > 0 ? bests.map(bestItem) : [html("li", {}, "Complete a path, and it is kept here.")]),
  );
  part("aside").replaceChildren(...lines.map(asideItem));
  part("about-aside").hidden = lines.length === 0;
}
