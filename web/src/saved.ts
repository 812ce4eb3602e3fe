// What survives a reload. The store is the one truth for all of the browser's tabs, so nothing read from it is kept.

import { warn } from "./notice";
import type { Cell, Position, Question } from "./protocol";

export type Guard<Value> = (value: unknown) => value is Value;

/** The way back and forth from a state. The last of each list is the nearest. */
export interface Steps<State> {
  past: State[];
  future: State[];
}

const PREFIX = "hexcert.1.";
/** The keys of `Steps` start with this. They alone give way when the store is full. */
export const STEPS_KEY = "steps.";

/** What the browser has refused to store. It lasts until the page is closed. */
const unsaved = new Map<string, string>();
let hasAskedToKeep = false;

/** What is stored may be anything, so `isValid` looks at it first. */
export function load<Value>(key: string, isValid: Guard<Value>): Value | undefined {
  try {
    const value: unknown = JSON.parse(unsaved.get(key) ?? localStorage.getItem(PREFIX + key) ?? "null");
    return isValid(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

export function save(key: string, value: unknown): void {
  const text = JSON.stringify(value);
  const hasWarned = unsaved.size > 0;
  unsaved.delete(key);
  while (!isWritten(key, text)) {
    if (!hasMadeRoom()) {
      unsaved.set(key, text);
      if (!hasWarned) {
        warn("This browser does not let the page save your work. To keep it, use “Save my work to a file”.");
      }
      return;
    }
  }
}

/** Without this a browser may clear the store, as Safari does after seven days. Firefox asks the user, so it waits for a move. */
export function askToKeep(): void {
  if (!hasAskedToKeep) {
    hasAskedToKeep = true;
    void navigator.storage?.persist?.().catch(() => false);
  }
}

export function isSaved(key: string): boolean {
  return !unsaved.has(key);
}

function isWritten(key: string, text: string): boolean {
  try {
    localStorage.setItem(PREFIX + key, text);
    return true;
  } catch {
    return false;
  }
}

/** Forgets the far half of the longest undo history. */
function hasMadeRoom(): boolean {
  const length = ({ past, future }: Steps<unknown>): number => past.length + future.length;
  const [longest] = keysAfter(STEPS_KEY)
    .map((rest) => STEPS_KEY + rest)
    .filter(isSaved)
    .map((key) => ({ key, steps: load(key, stepsOf(isObject)) ?? { past: [], future: [] } }))
    .sort((one, other) => length(other.steps) - length(one.steps));
  if (!longest || length(longest.steps) === 0) {
    return false;
  }
  const half = (states: object[]): object[] => states.slice(Math.ceil(states.length / 2));
  return isWritten(longest.key, JSON.stringify({ past: half(longest.steps.past), future: half(longest.steps.future) }));
}

/** The rest of each key that starts like this. */
export function keysAfter(start: string): string[] {
  const keys = new Set([...unsaved.keys()].map((key) => PREFIX + key));
  try {
    for (const key of Object.keys(localStorage)) {
      keys.add(key);
    }
  } catch {
    // The browser has refused the store altogether.
  }
  return [...keys].flatMap((key) => (key.startsWith(PREFIX + start) ? [key.slice((PREFIX + start).length)] : []));
}

/** Calls the listener when another tab may have saved something. A tab that was asleep has missed the events. */
export function onSavedElsewhere(listener: () => void): void {
  addEventListener("storage", listener);
  document.addEventListener("visibilitychange", () => document.hidden || listener());
}

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

export function field(value: unknown, name: string): unknown {
  return isObject(value) ? Reflect.get(value, name) : undefined;
}

export function listOf<Item>(isItem: Guard<Item>): Guard<Item[]> {
  return (value): value is Item[] => Array.isArray(value) && value.every(isItem);
}

export function stepsOf<State>(isState: Guard<State>): Guard<Steps<State>> {
  return (value): value is Steps<State> => ["past", "future"].every((name) => listOf(isState)(field(value, name)));
}

export const areCells: Guard<Cell[]> = listOf((value): value is Cell => typeof value === "string");

export function isFlag(value: unknown): value is boolean {
  return typeof value === "boolean";
}

export function isPosition(value: unknown): value is Position {
  return typeof field(value, "board") === "string" && areCells(field(value, "stones"));
}

export function isQuestion(value: unknown): value is Question {
  return (
    typeof field(value, "board") === "string" && areCells(field(value, "through")) && areCells(field(value, "avoid"))
  );
}
