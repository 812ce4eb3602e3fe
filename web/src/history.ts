// The user's work on each board, and the way back and forth on it. The puzzle and the heat map have one each.
//
// Invariant: the work on a board changes only by a move, an undo or a redo on that board, and the state that it leaves
// is then one step away. Anything else, such as a friend's link, is a *visit*: it is shown in front of the work, and
// takes its place only when a move is made on it.

import type { Cell, Size } from "./protocol";
import { type Guard, isSaved, load, STEPS_KEY, type Steps, save, stepsOf } from "./saved";

const MOST_STEPS = 300;

/** A kind of work, and where it is stored. */
export interface Shelf<State> {
  /** The key of the work that was shown last, in any tab. */
  last: string;
  /** The start of the key of each board's work. */
  work: string;
  first: Size;
  isState: Guard<State>;
  empty(board: Size): State;
  lists(state: State): Cell[][];
  /** A board's steps before it has stored any of its own. */
  firstSteps?(board: Size): Steps<State>;
}

/** Whether two states have the same cells, in any order. */
export function isSame<State extends { board: Size }>(shelf: Shelf<State>, one: State, other: State): boolean {
  const text = (state: State): string =>
    JSON.stringify([state.board, ...shelf.lists(state).map((list) => [...list].sort())]);
  return text(one) === text(other);
}

export class History<State extends { board: Size }> {
  private board: Size;
  private visited: State | undefined;
  /** The visit that Undo has just ended, for Redo. The user's own steps come first. */
  private left: State | undefined;

  constructor(private readonly shelf: Shelf<State>) {
    const last = load(shelf.last, shelf.isState);
    this.board = last?.board ?? shelf.first;
    if (last && !this.stored(last.board)) {
      save(this.key, last);
    }
  }

  get now(): State {
    return this.visited ?? this.own;
  }

  /** The work that a visit stands in front of. */
  get covered(): State | undefined {
    return this.visited && this.own;
  }

  /** Whether a reload would find `now` in the store. */
  get isStored(): boolean {
    return !this.visited && isSaved(this.key);
  }

  get ways(): { undo: boolean; redo: boolean } {
    const { past, future } = this.visited ? { past: [this.own], future: [] } : this.steps;
    return { undo: past.length > 0, redo: future.length > 0 || this.left !== undefined };
  }

  isSame(one: State, other: State): boolean {
    return isSame(this.shelf, one, other);
  }

  isEmpty(state: State): boolean {
    return this.shelf.lists(state).every((list) => list.length === 0);
  }

  turnTo(board: Size): void {
    [this.board, this.visited, this.left] = [board, undefined, undefined];
    save(this.shelf.last, this.own);
  }

  /** On a board with no work and nothing to redo, the state becomes the work at once. */
  visit(state: State): void {
    this.turnTo(state.board);
    if (this.isEmpty(this.own) && this.steps.future.length === 0) {
      this.go(state);
    } else if (!this.isSame(state, this.own)) {
      this.visited = state;
    }
  }

  /** A link that only names a board leads to the work on it. So does an address of our own, which may be out of date. */
  follow(state: State, isOwn: boolean): void {
    if (this.isEmpty(state) || (isOwn && this.stored(state.board))) {
      this.turnTo(state.board);
    } else {
      this.visit(state);
    }
  }

  /** Shows an empty board in front of a state that cannot be read. If it is empty already, its board is at fault. */
  passOver(state: State): void {
    this.isEmpty(state) ? this.turnTo(this.shelf.first) : this.visit(this.shelf.empty(state.board));
  }

  /** Makes a move, from `now`. */
  go(next: State): void {
    const passed = [this.own, ...(this.visited ? [this.visited] : [])];
    if (this.visited || !this.isSame(next, this.own)) {
      this.store(next, { past: [...this.steps.past, ...passed].slice(-MOST_STEPS), future: [] });
    }
  }

  undo(): void {
    if (this.visited) {
      [this.left, this.visited] = [this.visited, undefined];
    } else {
      this.step("past", "future");
    }
  }

  redo(): void {
    if (this.left && this.steps.future.length === 0) {
      this.visit(this.left);
    } else if (!this.visited) {
      this.step("future", "past");
    }
  }

  /** Notes something on `now`, and on the steps round it as far as an empty board. No cell may change. */
  annotate(noted: (state: State) => State): void {
    const nearest = (states: State[]): State[] => {
      const end = states.findLastIndex((state) => this.isEmpty(state));
      return states.map((state, place) => (place > end ? noted(state) : state));
    };
    if (this.visited) {
      this.visited = noted(this.visited);
    } else {
      const { past, future } = this.steps;
      this.store(noted(this.own), { past: this.isEmpty(this.own) ? past : nearest(past), future: nearest(future) });
    }
  }

  /** Takes in work from elsewhere. If the board has other work, that stays, and this is one Undo away. True if it is now the work. */
  adopt(state: State, steps: Steps<State> = { past: [], future: [] }): boolean {
    const [key, own] = [this.shelf.work + state.board, this.stored(state.board)];
    const { past, future } = this.stepsOn(state.board);
    if (!own || (this.isEmpty(own) && past.length + future.length === 0)) {
      save(STEPS_KEY + key, steps);
      save(key, state);
      return true;
    }
    if (![own, ...past].some((known) => this.isSame(known, state)) && !this.isEmpty(state)) {
      save(STEPS_KEY + key, { past: [...past, state].slice(-MOST_STEPS), future });
    }
    return this.isSame(own, state);
  }

  private get key(): string {
    return this.shelf.work + this.board;
  }

  private get own(): State {
    return this.stored(this.board) ?? this.shelf.empty(this.board);
  }

  private get steps(): Steps<State> {
    return this.stepsOn(this.board);
  }

  private stepsOn(board: Size): Steps<State> {
    const stored =
      load(STEPS_KEY + this.shelf.work + board, stepsOf(this.shelf.isState)) ?? this.shelf.firstSteps?.(board);
    const here = (states: State[] = []): State[] => states.filter((state) => state.board === board);
    return { past: here(stored?.past), future: here(stored?.future) };
  }

  private stored(board: Size): State | undefined {
    const state = load(this.shelf.work + board, this.shelf.isState);
    return state?.board === board ? state : undefined;
  }

  private step(from: keyof Steps<State>, to: keyof Steps<State>): void {
    const [steps, own] = [this.steps, this.own];
    let state = steps[from].pop();
    while (state && this.isSame(state, own)) {
      state = steps[from].pop();
    }
    if (state) {
      steps[to].push(own);
    }
    // An empty board is a new start, whatever was noted on it.
    this.store(state && this.isEmpty(state) ? this.shelf.empty(this.board) : (state ?? own), steps);
  }

  /** The steps come first, since they hold what is about to be overwritten. */
  private store(state: State, steps: Steps<State>): void {
    [this.visited, this.left] = [undefined, undefined];
    save(STEPS_KEY + this.key, steps);
    save(this.key, state);
    save(this.shelf.last, state);
  }
}
