// A position together with how the player came to it, which decides the credit for a result.

import type { Shelf } from "../history";
import type { Cell, Position } from "../protocol";
import { areCells, field, isFlag, isPosition, listOf, load } from "../saved";

export interface Play extends Position {
  /** A hint has named a cell since the board was last empty. */
  helped?: boolean;
  /** The play began from the stones of a link or of the paper. */
  given?: boolean;
  /** The stones that were last put down for the player: by a link, by the paper, or as a whole answer. */
  start?: Cell[];
  /** The player's own move has led here. Only such a position can be a best result. */
  made?: boolean;
}

/** A position with no flag of its own was stored when each board had one flag. */
export function isHelped({ board, helped }: Play): boolean {
  return helped ?? load(`helped.${board}`, isFlag) ?? false;
}

export function moved(from: Play, stones: Cell[]): Play {
  if (stones.length === 0) {
    return { board: from.board, stones, helped: false, given: false, made: true };
  }
  // A position that was stored with no start may have been given whole.
  const start = from.start ?? (from.given || from.made === false ? from.stones : []);
  const play = { board: from.board, stones, helped: isHelped(from), given: from.given === true, made: true };
  return play.given || (play.helped && start.length > 0) ? { ...play, start } : play;
}

export function answered(from: Play, stones: Cell[]): Play {
  return { ...moved(from, stones), start: stones, made: false };
}

export function given({ board, stones }: Position): Play {
  return { board, stones, helped: false, given: true, start: stones };
}

/** Whether the player has built this, and not only been shown it. */
export function isBuilt({ made, stones, start = [] }: Play): boolean {
  return made === true && stones.some((cell) => !start.includes(cell));
}

export function isUnaided(play: Play): boolean {
  return !play.helped && !play.given;
}

export function isPlay(value: unknown): value is Play {
  return isPosition(value) && areCells(field(value, "start") ?? []);
}

export const PLAYS: Shelf<Play> = {
  last: "now",
  work: "work.",
  first: "10x10",
  isState: isPlay,
  empty: (board) => ({ board, stones: [], helped: false }),
  lists: ({ stones }) => [stones],
  // All boards once shared these two lists. They are read, and never written.
  firstSteps: () => ({
    past: load("past", listOf(isPosition)) ?? [],
    future: load("future", listOf(isPosition)) ?? [],
  }),
};
