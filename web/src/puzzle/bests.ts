// The longest complete path that the player has made on each board.

import { button, html, part } from "../dom";
import { sides } from "../layout";
import type { Position, Size } from "../protocol";
import { isFlag, isPosition, keysAfter, load, save } from "../saved";
import { counted, sized } from "../words";

interface Best extends Position {
  /** Whether a hint had named a cell since the board was last empty. */
  helped?: boolean;
  optimum?: number;
}

function bestOn(board: Size): Best | undefined {
  return load(`best.${board}`, isPosition);
}

export function noteHelp(board: Size, helped: boolean): void {
  save(`helped.${board}`, helped);
}

/** Keeps a complete path if it is longer than the best, or as long and made with no help. */
export function record({ board, stones }: Position): void {
  const [best, helped] = [bestOn(board), load(`helped.${board}`, isFlag) ?? false];
  const gain = stones.length - (best?.stones.length ?? 0);
  if (gain > 0 || (gain === 0 && best?.helped && !helped)) {
    save(`best.${board}`, { ...best, board, stones, helped });
  }
}

export function noteOptimum(board: Size, optimum: number): void {
  const best = bestOn(board);
  if (best && best.optimum !== optimum) {
    save(`best.${board}`, { ...best, optimum });
  }
}

let shown = "";

export function showBests(open: (position: Position) => void): void {
  const area = ({ board }: Best): number => sides(board)[0] * sides(board)[1];
  const bests = keysAfter("best.")
    .flatMap((board) => bestOn(board) ?? [])
    .sort((one, other) => area(one) - area(other));
  // Making the buttons anew would take the focus from one of them.
  if (JSON.stringify(bests) === shown) {
    return;
  }
  shown = JSON.stringify(bests);
  const item = ({ board, stones, helped, optimum }: Best): HTMLElement => {
    const standing = optimum === stones.length ? ", the longest ★" : optimum ? ` of ${optimum}` : "";
    const text = `${sized(board)}: ${counted(stones.length, "stone")}${standing}${helped ? " (with help)" : ""}`;
    return html(
      "li",
      {},
      button(text, () => open({ board, stones })),
    );
  };
  part("bests").replaceChildren(
    ...(bests.length > 0 ? bests.map(item) : [html("li", {}, "Complete a path, and it is kept here.")]),
  );
}
