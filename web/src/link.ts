// The address after the #, such as `puzzle/10x10/a1,a2` or `explore/12x12/PINNED/FORBIDDEN/PATH`.
// This only splits it. The library says whether the parts are a board and its cells.

import { type Address, showAddress } from "./address";
import type { Cell, Size } from "./protocol";

export type Tab = "puzzle" | "explore" | "check";

export interface Link {
  tab: Tab;
  board: Size | undefined;
  lists: Cell[][];
  isOwn: boolean;
  memo?: unknown;
}

const MOST_LISTS: Record<Tab, number> = { puzzle: 1, explore: 3, check: -1 };

function isTab(name: string): name is Tab {
  return Object.hasOwn(MOST_LISTS, name);
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw new Error("it has a % that stands for no character, so it may have been cut short");
  }
}

export function readLink({ hash, isOwn, memo }: Address): Link {
  const [tab = "", board, ...lists] = decoded(hash.slice(1) || "puzzle")
    .replace(/\/+$/, "")
    .split("/");
  if (!isTab(tab)) {
    throw new Error("it should start with #puzzle, #explore or #check");
  }
  if (board !== undefined && lists.length > MOST_LISTS[tab]) {
    throw new Error("it has too many parts");
  }
  return { tab, board, lists: lists.map((list) => list.split(",").filter((cell) => cell !== "")), isOwn, memo };
}

export function hashOf(tab: Tab, board?: Size, ...lists: (readonly Cell[])[]): string {
  return `#${[tab, board ?? "", ...lists.map((list) => list.join(","))].join("/").replace(/\/+$/, "")}`;
}

/** Puts a tab's state into the address, if that tab is the one in view. */
export function writeLink({ tab, board, lists, isOwn, memo }: Link): void {
  if (document.body.dataset.tab === tab) {
    showAddress({ hash: hashOf(tab, board, ...lists), isOwn, memo });
  }
}
