// What survives a reload. Each board has keys of its own, so that two tabs on two boards do not overwrite each other.

import { notify } from "./notice";
import type { Cell, Position, Question } from "./protocol";

const PREFIX = "hexcert.1.";
let hasWarned = false;

/** What is stored may be anything, so `isValid` looks at it first. */
export function load<Value>(key: string, isValid: (value: unknown) => value is Value): Value | undefined {
  try {
    const value: unknown = JSON.parse(localStorage.getItem(PREFIX + key) ?? "null");
    return isValid(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

export function save(key: string, value: unknown): void {
  try {
    localStorage.setItem(PREFIX + key, JSON.stringify(value));
  } catch {
    if (!hasWarned) {
      notify(
        "This browser does not let the page save your work. The link in the address bar still holds the position.",
      );
    }
    hasWarned = true;
  }
}

/** The rest of each key that starts like this. */
export function keysAfter(start: string): string[] {
  try {
    return Object.keys(localStorage).flatMap((key) =>
      key.startsWith(PREFIX + start) ? [key.slice((PREFIX + start).length)] : [],
    );
  } catch {
    return [];
  }
}

function field(value: unknown, name: string): unknown {
  return typeof value === "object" && value !== null ? Reflect.get(value, name) : undefined;
}

function areCells(value: unknown): value is Cell[] {
  return Array.isArray(value) && value.every((cell) => typeof cell === "string");
}

export function isFlag(value: unknown): value is boolean {
  return typeof value === "boolean";
}

export function isPosition(value: unknown): value is Position {
  return typeof field(value, "board") === "string" && areCells(field(value, "stones"));
}

export function arePositions(value: unknown): value is Position[] {
  return Array.isArray(value) && value.every(isPosition);
}

export function isQuestion(value: unknown): value is Question {
  return (
    typeof field(value, "board") === "string" && areCells(field(value, "through")) && areCells(field(value, "avoid"))
  );
}
