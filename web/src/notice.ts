// The one line at the bottom for what is not about the board: a bad link, a copied link, work that cannot be saved.

import { onClick, part } from "./dom";
import { Cancelled, Crashed } from "./engine";
import { sentence } from "./words";

export function notify(message: string): void {
  part("notice-text").textContent = message;
  part("notice").classList.toggle("shown", message !== "");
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
  onClick("notice-close", () => notify(""));
  addEventListener("unhandledrejection", (event) => notify(explained(event.reason)));
}
