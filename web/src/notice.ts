// The one line at the bottom for what is not about the board: a bad link, a copied link, work that cannot be saved.

import { onClick, part } from "./dom";
import { Cancelled, Crashed } from "./engine";
import { sentence } from "./words";

function show(line: string, message: string): void {
  part(line).textContent = message;
  part("notice").classList.toggle("shown", part("notice-lines").textContent?.trim() !== "");
}

/** The next thing that the user does takes this away. */
export function notify(message: string): void {
  show("notice-text", message);
}

/** This stays until it is dismissed. */
export function warn(message: string): void {
  show("notice-warning", message);
}

/** Scrolls a control that the notice speaks of from under it. */
export function uncover(control: HTMLElement): void {
  const [box, notice] = [control.getBoundingClientRect(), part("notice").getBoundingClientRect()];
  if (notice.height > 0 && box.bottom > notice.top && box.top < innerHeight) {
    scrollBy(0, box.bottom - notice.top + 8);
  }
}

export function explained(error: unknown): string {
  if (error instanceof Cancelled) {
    return "The work was cancelled.";
  }
  if (error instanceof Crashed) {
    return `The work stopped early, perhaps for want of memory (${error.message}).`;
  }
  return sentence(error instanceof Error ? error.message : String(error));
}

export function startNotices(): void {
  onClick("notice-close", () => {
    notify("");
    warn("");
  });
  addEventListener("unhandledrejection", (event) => notify(explained(event.reason)));
}
