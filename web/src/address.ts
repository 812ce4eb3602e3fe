// Keeps the address bar in step with the page, and tells an address of our own from a link that was opened.

import { notify } from "./notice";
import { field } from "./saved";

export interface Address {
  hash: string;
  /** We wrote it, about work that is in the store. The store may since have moved on. */
  isOwn: boolean;
  /** What we know of a state that is in no store, for a reload. A link that is passed on loses it. */
  memo?: unknown;
}

// WebKit throws after 100 changes in 30 seconds. This allows a burst, and then 75 in that time.
const BURST = 15;
const BETWEEN_MS = 400;
/** The address that is due, for a reload that comes before it is written. Each tab has its own. */
const DUE_KEY = "hexcert.1.address";

/** The hash of what is on the screen. */
let shown = "";
let timer: number | undefined;
/** When all changes so far would have been made, at one in `BETWEEN_MS`. */
let paidAt = 0;

function isAddress(value: unknown): value is Address {
  return typeof field(value, "hash") === "string" && typeof field(value, "isOwn") === "boolean";
}

function due(): unknown {
  try {
    return JSON.parse(sessionStorage.getItem(DUE_KEY) ?? "null");
  } catch {
    return undefined;
  }
}

/** What the browser has just been sent to. Anything that we were still to write is dropped. */
export function takeAddress(isReload: boolean): Address {
  window.clearTimeout(timer);
  const written: unknown = history.state;
  const isOurs = isAddress(written) && written.hash === location.hash;
  return (isOurs && [isReload && due(), written].find(isAddress)) || { hash: location.hash, isOwn: false };
}

export function putAddress(address: Address): void {
  try {
    sessionStorage.setItem(DUE_KEY, JSON.stringify(address));
  } catch {
    // A reload then goes by the address alone.
  }
  window.clearTimeout(timer);
  if (JSON.stringify(history.state) === JSON.stringify(address)) {
    return;
  }
  const write = (): void => {
    paidAt = Math.max(paidAt, performance.now()) + BETWEEN_MS;
    history.replaceState(address, "", address.hash);
  };
  const wait = paidAt - BURST * BETWEEN_MS - performance.now();
  if (wait > 0) {
    timer = window.setTimeout(write, wait);
  } else {
    write();
  }
}

/** Says what is on the screen. */
export function showAddress(address: Address): void {
  shown = address.hash;
  putAddress(address);
}

export async function copyLink(): Promise<void> {
  const link = new URL(shown, location.href).href;
  try {
    await navigator.clipboard.writeText(link);
    notify("The link is copied. It holds all that is on the board.");
  } catch {
    putAddress({ hash: shown, isOwn: false });
    notify("This browser does not let the page copy. The link in the address bar holds all that is on the board.");
  }
}
