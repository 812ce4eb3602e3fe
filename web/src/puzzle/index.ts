// The puzzle: place stones, and be told how they stand.

import { Board, type Look, pictureOf } from "../board";
import { button, byId, onClick, part, setAvailable } from "../dom";
import { Cancelled, Crashed, quick } from "../engine";
import { mount, toggled } from "../input";
import { copyLink, type Link, writeLink } from "../link";
import { explained, notify } from "../notice";
import { offerPictures } from "../pictures";
import type { Cell, Longest, Position, Rules, Size } from "../protocol";
import { isFlag, load, save } from "../saved";
import { sizeChooser } from "../size";
import { Task } from "../task";
import { sized } from "../words";
import { noteHelp, noteOptimum, record, showBests } from "./bests";
import { helpFor, STEPS, type Step } from "./help";
import { History, workOn } from "./history";
import { showStatus } from "./status";

export class Puzzle {
  private readonly history = new History();
  private readonly board = new Board(
    "The puzzle's board. The arrow keys move, and Space places or removes a stone.",
    true,
  );
  private readonly task = new Task(part("puzzle-task"));
  private readonly triangles = byId("triangles", HTMLInputElement);
  private readonly showSize = sizeChooser(part("puzzle-size"), (board) => this.go(workOn(board)));
  private readonly longest = new Map<Size, Longest>();
  /** The board that the task is busy with. */
  private counting: Size | undefined;
  private rules: Rules | undefined;
  private helpMarks: Look["marks"];

  constructor() {
    mount(this.board, part("puzzle-board"), part("puzzle-zoom"), { stroke: (cells, done) => this.stroke(cells, done) });
    onClick("undo", () => this.travel("undo"));
    onClick("redo", () => this.travel("redo"));
    onClick("clear", () => this.go({ board: this.history.now.board, stones: [] }));
    onClick("paper", async () => this.go(await quick.ask("paper", {})));
    onClick("puzzle-link", copyLink);
    for (const step of STEPS) {
      onClick(`help-${step}`, () => this.help(step));
    }
    this.triangles.checked = load("triangles", isFlag) ?? false;
    this.triangles.addEventListener("change", () => {
      save("triangles", this.triangles.checked);
      this.draw();
    });
    addEventListener("keydown", (event) => this.shortcut(event));
    offerPictures(
      "puzzle",
      () => `hex-${this.history.now.board}`,
      () => {
        const { board, stones } = this.history.now;
        return quick.ask("picture", { board, black: stones, white: [], marked: [], triangles: this.triangles.checked });
      },
    );
    showTheRule();
  }

  /** Shows the position of the link, or else the one that was left. */
  async open(link?: Link): Promise<void> {
    if (link?.board !== undefined) {
      const { board, stones } = await quick.ask("rules", { board: link.board, stones: link.lists[0] ?? [] });
      if (this.history.go({ board, stones })) {
        notify(`This is the position of the link. Undo brings back your own on ${sized(board)}.`);
      }
    }
    await this.changed();
  }

  private stroke(cells: Cell[], done: boolean): void {
    const { board, stones } = this.history.now;
    const position = { board, stones: toggled(stones, cells) };
    void (done ? this.go(position, true) : this.judge(position));
  }

  /** Only a path that the player has `made` can be a best result. */
  private async go(position: Position, made = false): Promise<void> {
    this.history.go(position);
    if (position.stones.length === 0) {
      noteHelp(position.board, false);
    }
    await this.changed(made);
  }

  private travel(way: "undo" | "redo"): void {
    this.history[way]();
    void this.changed();
  }

  private shortcut(event: KeyboardEvent): void {
    const key = event.key.toLowerCase();
    if (document.body.dataset.tab === "puzzle" && (event.ctrlKey || event.metaKey) && (key === "z" || key === "y")) {
      event.preventDefault();
      this.travel(key === "y" || event.shiftKey ? "redo" : "undo");
    }
  }

  private async changed(made = false): Promise<void> {
    const position = this.history.now;
    this.say("");
    setAvailable("undo", this.history.canUndo);
    setAvailable("redo", this.history.canRedo);
    try {
      const rules = await this.judge(position);
      if (made && rules.complete) {
        record(rules);
      }
      this.showSize(rules.board);
      writeLink("puzzle", rules.board, rules.stones);
    } catch (error) {
      if (error instanceof Crashed) {
        throw error;
      }
      notify(`A saved position could not be read, so the board is empty. ${explained(error)}`);
      this.history.arrive({ board: "10x10", stones: [] });
      return this.changed();
    }
    this.draw();
    void this.count(position.board);
  }

  private async judge(position: Position): Promise<Rules> {
    const rules = await quick.ask("rules", position);
    this.rules = rules;
    this.draw();
    return rules;
  }

  /** The optimum is found by counting, and the worker keeps the paths for the hints. */
  private async count(board: Size): Promise<void> {
    if (this.counting === board) {
      return;
    }
    this.task.cancel();
    this.counting = board;
    try {
      this.longest.set(
        board,
        await this.task.ask("Finding the longest paths", "count", { board, through: [], avoid: [] }),
      );
      this.draw();
    } catch (error) {
      if (this.counting === board) {
        this.counting = undefined;
        this.say(`${explained(error)} The next move starts it again.`);
      }
    }
  }

  private async help(step: Step): Promise<void> {
    const position = this.history.now;
    void this.count(position.board);
    const hint = await this.task.ask("Working out a hint", "hint", position).catch((error: unknown) => {
      if (!(error instanceof Cancelled) || position === this.history.now) {
        this.say(explained(error));
      }
    });
    if (!hint || position !== this.history.now) {
      return;
    }
    const { text, marks, offer } = helpFor(step, position.stones, hint);
    this.say(text, marks);
    if (offer) {
      noteHelp(position.board, true);
      const accept = (): Promise<void> => {
        part(`help-${step}`).focus();
        return this.go({ board: position.board, stones: offer.stones }, step === "cell");
      };
      part("help-offer").append(button(offer.label, accept));
    }
  }

  private say(text: string, marks?: Look["marks"]): void {
    const hadMarks = this.helpMarks !== undefined;
    part("help-text").textContent = text;
    part("help-offer").replaceChildren();
    this.helpMarks = marks;
    if (hadMarks || marks) {
      this.draw();
    }
  }

  private draw(): void {
    if (!this.rules) {
      return;
    }
    const [look, longest] = [lookOf(this.rules), this.longest.get(this.rules.board)];
    const triangles = this.triangles.checked ? this.rules.wasted : [];
    this.board.show({ ...look, triangles, marks: [...(look.marks ?? []), ...(this.helpMarks ?? [])] });
    part("about-triangles").hidden = !this.triangles.checked;
    showStatus(this.rules, longest);
    if (longest) {
      noteOptimum(this.rules.board, longest.length);
    }
    showBests((position) => this.go(position));
  }
}

function lookOf({ board, stones, links, breaches }: Rules): Look {
  return { board, black: stones, links, marks: [["breach", breaches.map(({ cell }) => cell)]] };
}

/** The rule's two pictures. */
function showTheRule(): void {
  const [good, bad] = [
    ["a1", "a2", "b2", "c2", "c3"],
    ["b1", "b2", "b3", "c2", "b2"],
  ];
  part("rule-good").prepend(
    pictureOf("Five stones that join the top to the bottom in a single line", {
      board: "3x3",
      black: good,
      links: [good],
    }),
  );
  const look: Look = { board: "3x3", black: bad, links: [bad], marks: [["breach", ["c2"]]] };
  part("rule-bad").prepend(
    pictureOf("Three stones that join the edges, and a fourth beside them that can be spared", look),
  );
}
