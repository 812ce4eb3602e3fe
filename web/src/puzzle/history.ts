// The position, and the way back and forth. A change of board or an opened link is a step too, so nothing is lost by it.

import type { Position, Size } from "../protocol";
import { arePositions, isPosition, load, save } from "../saved";

const MOST_STEPS = 300;

export function isSame(one: Position, other: Position): boolean {
  const text = ({ board, stones }: Position): string => `${board} ${[...stones].sort()}`;
  return text(one) === text(other);
}

/** Where work on a board was left. */
export function workOn(board: Size): Position {
  const work = load(`work.${board}`, isPosition);
  return work?.board === board ? work : { board, stones: [] };
}

export class History {
  private past: Position[] = load("past", arePositions) ?? [];
  private future: Position[] = load("future", arePositions) ?? [];
  now: Position = load("now", isPosition) ?? { board: "10x10", stones: [] };

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Returns whether this has replaced stones that were on that board. */
  go(next: Position): boolean {
    if (isSame(next, this.now)) {
      return false;
    }
    // A link may lead to a board that has other work on it.
    const left = next.board === this.now.board ? this.now : workOn(next.board);
    const isReplaced = left.stones.length > 0 && !isSame(left, next);
    this.past = [...this.past, this.now, ...(isReplaced && left !== this.now ? [left] : [])].slice(-MOST_STEPS);
    this.future = [];
    this.arrive(next);
    return isReplaced;
  }

  undo(): void {
    this.step(this.past, this.future);
  }

  redo(): void {
    this.step(this.future, this.past);
  }

  /** Puts a position in the place of one that cannot be read. */
  arrive(position: Position): void {
    this.now = position;
    save("now", position);
    save(`work.${position.board}`, position);
    save("past", this.past);
    save("future", this.future);
  }

  private step(from: Position[], to: Position[]): void {
    const position = from.pop();
    if (position) {
      to.push(this.now);
      this.arrive(position);
    }
  }
}
