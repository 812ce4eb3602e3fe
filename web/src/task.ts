// Work that may be long: it has its own worker, shows its progress, and can be cancelled.

import { button, html } from "./dom";
import { Engine } from "./engine";
import type { Files, Progress, Requests } from "./protocol";
import { sentence } from "./words";

/** Work that ends within this time shows no progress, which would only flicker. */
const QUIET_MS = 200;

export class Task {
  private readonly engine = new Engine((progress) => this.show(progress));
  private readonly bar = html("progress", { max: 1, "aria-label": "Progress" });
  private readonly detail = html("small", {});
  private readonly announcement = html("span", { role: "status" });
  private item: Progress | undefined;
  private running = 0;
  private timer: number | undefined;

  constructor(private readonly box: HTMLElement) {
    const cancel = button("Cancel", () => this.cancel());
    box.append(html("div", {}, this.announcement, this.bar, this.detail), cancel);
  }

  /** `doing` names the work, as in "Counting the paths". */
  ask<Name extends keyof Requests>(
    doing: string,
    name: Name,
    body: Requests[Name][0],
    files?: Files,
  ): Promise<Requests[Name][1]> {
    return this.during(doing, () => this.engine.ask(name, body, files));
  }

  /** Shows many requests as one piece of work. */
  async during<Result>(doing: string, work: () => Promise<Result>): Promise<Result> {
    if (this.running++ === 0) {
      this.show({ text: "starting" });
      this.timer = window.setTimeout(() => {
        this.box.classList.add("shown");
        this.announcement.textContent = `${doing}…`;
      }, QUIET_MS);
    }
    try {
      return await work();
    } finally {
      if (--this.running === 0) {
        this.finish();
      }
    }
  }

  /** Says how many of the work's items are done, and which is next. */
  reach(done: number, all: number, next: string): void {
    this.item = all > 1 ? { text: `${done + 1} of ${all}: ${next}`, done: done / all } : undefined;
    this.show({ text: "starting" });
  }

  cancel(): void {
    this.engine.cancel();
  }

  private finish(): void {
    window.clearTimeout(this.timer);
    this.item = undefined;
    this.box.classList.remove("shown");
    this.announcement.textContent = "";
  }

  private show(progress: Progress): void {
    const { text, done } = this.item ?? progress;
    this.detail.textContent = sentence(text);
    if (done === undefined) {
      this.bar.removeAttribute("value");
    } else {
      this.bar.setAttribute("value", String(done));
    }
  }
}
