// The address after the #, such as `puzzle/10x10/a1,a2` or `explore/12x12/PINNED/FORBIDDEN`.
// This only splits it. The library says whether the parts are a board and its cells.

import { notify } from "./notice";
import type { Cell, Size } from "./protocol";

export type Tab = "puzzle" | "explore" | "check";

export interface Link {
  tab: Tab;
  board: Size | undefined;
  lists: Cell[][];
}

const MOST_LISTS: Record<Tab, number> = { puzzle: 1, explore: 2, check: -1 };

function isTab(name: string): name is Tab {
  return Object.hasOwn(MOST_LISTS, name);
}

export function readLink(hash: string): Link {
  const [tab = "", ...rest] = decodeURIComponent(hash.slice(1)).replace(/\/+$/, "").split("/");
  if (!isTab(tab)) {
    throw new Error("it should start with #puzzle, #explore or #check");
  }
  if (rest.length - 1 > MOST_LISTS[tab]) {
    throw new Error("it has too many parts");
  }
  return { tab, board: rest[0], lists: rest.slice(1).map((list) => list.split(",").filter((cell) => cell !== "")) };
}

export function hashOf(tab: Tab, board?: Size, ...lists: (readonly Cell[])[]): string {
  return `#${[tab, board ?? "", ...lists.map((list) => list.join(","))].join("/").replace(/\/+$/, "")}`;
}

/** Puts a tab's state into the address, if that tab is the one in view. */
export function writeLink(tab: Tab, board?: Size, ...lists: (readonly Cell[])[]): void {
  if (document.body.dataset.tab === tab) {
    history.replaceState(null, "", hashOf(tab, board, ...lists));
  }
}

export async function copyLink(): Promise<void> {
  try {
    await navigator.clipboard.writeText(location.href);
    notify("The link is copied. It holds the whole position.");
  } catch {
    notify("This browser does not let the page copy. The link in the address bar holds the whole position.");
  }
}
