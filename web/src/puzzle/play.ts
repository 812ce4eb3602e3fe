// A position together with how the player came to it, which decides the credit for a result.

import type { Shelf } from "../history";
import type { Cell, Position } from "../protocol";
import { isFlag, isPosition, listOf, load } from "../saved";

export interface Play extends Position {
  /** A hint has named a cell since the board was last empty. */
  helped?: boolean;
  /** The play began from the stones of a link or of the paper. */
  given?: boolean;
  /** The player's own move has led here. Only such a position can be a best result. */
  made?: boolean;
}

/** A position with no flag of its own was stored when each board had one flag. */
export function isHelped({ board, helped }: Play): boolean {
  return helped ?? load(`helped.${board}`, isFlag) ?? false;
}

export function moved(from: Play, stones: Cell[], made: boolean): Play {
  const goesOn = stones.length > 0;
  return { board: from.board, stones, helped: goesOn && isHelped(from), given: goesOn && from.given === true, made };
}

export function given({ board, stones }: Position): Play {
  return { board, stones, helped: false, given: true };
}

export const PLAYS: Shelf<Play> = {
  last: "now",
  work: "work.",
  first: "10x10",
  isState: isPosition,
  empty: (board) => ({ board, stones: [], helped: false }),
  lists: ({ stones }) => [stones],
  // All boards once shared these two lists. They are read, and never written.
  firstSteps: () => ({
    past: load("past", listOf(isPosition)) ?? [],
    future: load("future", listOf(isPosition)) ?? [],
  }),
};
