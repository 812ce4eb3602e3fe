// The puzzle: place stones, and be told how they stand.

import { copyLink } from "../address";
import { Board, type Look, pictureOf } from "../board";
import { button, byId, onClick, part, reveal, setAvailable } from "../dom";
import { Cancelled, Crashed, quick } from "../engine";
import { History } from "../history";
import { mount, onUndoKeys, toggled } from "../input";
import { type Link, writeLink } from "../link";
import { explained, notify, uncover } from "../notice";
import { offerPictures } from "../pictures";
import type { Cell, Longest, Position, Rules, Size } from "../protocol";
import { askToKeep, isFlag, load, save } from "../saved";
import { sizeChooser } from "../size";
import { Task } from "../task";
import { sized } from "../words";
import { type Advice, carriedTo, helpFor, STEPS, type Step } from "./help";
import { noteOptimum, record, setAside, showKept } from "./kept";
import { answered, given, isBuilt, isPlay, moved, PLAYS, type Play } from "./play";
import { showStatus } from "./status";

export class Puzzle {
  private readonly history = new History(PLAYS);
  private readonly board = new Board(
    "The puzzle's board. The arrow keys move, and Space places or removes a stone.",
    true,
  );
  private readonly bringIntoView = mount(this.board, part("puzzle-board"), part("puzzle-zoom"), {
    stroke: (cells, done) => this.stroke(cells, done),
  });
  private readonly task = new Task(part("puzzle-task"));
  private readonly triangles = byId("triangles", HTMLInputElement);
  private readonly showSize = sizeChooser(part("puzzle-size"), (board) => this.turnTo(board));
  private readonly longest = new Map<Size, Longest>();
  /** The board that the task is busy with. */
  private counting: Size | undefined;
  private rules: Rules | undefined;
  private advice: Advice | undefined;
  /** The position that was drawn last, apart from a drag. */
  private shown: Play | undefined;

  constructor() {
    onClick("undo", () => this.travel("undo"));
    onClick("redo", () => this.travel("redo"));
    onClick("clear", () => {
      this.advise(undefined);
      return this.move([]);
    });
    onClick("paper", async () => this.visit(given(await quick.ask("paper", {}))));
    onClick("puzzle-link", copyLink);
    for (const step of STEPS) {
      onClick(`help-${step}`, () => this.help(step));
    }
    this.triangles.checked = load("triangles", isFlag) ?? false;
    this.triangles.addEventListener("change", () => {
      save("triangles", this.triangles.checked);
      this.draw();
    });
    onUndoKeys("puzzle", (way) => this.travel(way));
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
      const linked = given({ board, stones });
      const { memo } = link;
      this.history.follow(isPlay(memo) && this.history.isSame(memo, linked) ? memo : linked, link.isOwn);
      this.noteVisit("This is the position of the link.");
    }
    await this.changed();
    if (link && this.history.covered) {
      reveal(part("undo"));
      uncover(part("undo"));
    }
  }

  private noteVisit(opening: string): void {
    if (this.history.covered) {
      notify(`${opening} Undo brings back your own on ${sized(this.history.now.board)}.`);
    }
  }

  private async visit(play: Play): Promise<void> {
    notify("");
    this.history.visit(play);
    this.noteVisit("Your work is kept.");
    await this.changed();
    reveal(part("puzzle-board"), part("status"));
    uncover(part("undo"));
  }

  private async turnTo(board: Size): Promise<void> {
    notify("");
    this.history.turnTo(board);
    await this.changed();
    reveal(part("puzzle-board"), part("status"));
  }

  private stroke(cells: Cell[], done: boolean): void {
    const { board, stones } = this.history.now;
    void (done ? this.move(toggled(stones, cells)) : this.judge({ board, stones: toggled(stones, cells) }));
  }

  private move(stones: Cell[], how = moved): Promise<void> {
    const { now, covered } = this.history;
    if (covered) {
      notify("");
      setAside(covered, now);
    }
    askToKeep();
    this.history.go(how(now, stones));
    return this.changed();
  }

  private travel(way: "undo" | "redo"): void {
    notify("");
    this.history[way]();
    void this.changed();
  }

  private async changed(): Promise<void> {
    const [play, before, { undo, redo }] = [this.history.now, this.shown, this.history.ways];
    this.shown = play;
    if (before && !this.history.isSame(before, play)) {
      this.advise(this.advice && before.board === play.board ? carriedTo(play.stones, this.advice) : undefined);
    }
    setAvailable("undo", undo);
    setAvailable("redo", redo);
    try {
      const rules = await this.judge(play);
      if (rules.complete && isBuilt(play)) {
        record(play);
      }
      if (rules.complete && play === this.shown && play.stones.length === this.advice?.hint.answer.length) {
        this.advise(undefined);
      }
      this.showSize(rules.board);
      this.writeLink(rules);
    } catch (error) {
      if (error instanceof Crashed) {
        throw error;
      }
      notify(`A saved position could not be read, so it is not shown. ${explained(error)}`);
      this.history.passOver(play);
      return this.changed();
    }
    this.draw();
    void this.count(play.board);
  }

  private writeLink({ board, stones }: Position): void {
    const { isStored, now } = this.history;
    writeLink({ tab: "puzzle", board, lists: [stones], isOwn: isStored, memo: isStored ? undefined : now });
  }

  private async judge({ board, stones }: Position): Promise<Rules> {
    const rules = await quick.ask("rules", { board, stones });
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
        this.advise(undefined, `${explained(error)} The next move starts it again.`);
      }
    }
  }

  private async help(step: Step): Promise<void> {
    const asked = this.history.now;
    const isCurrent = (): boolean => this.history.isSame(asked, this.history.now);
    void this.count(asked.board);
    const hint = await this.task.ask("Working out a hint", "hint", asked).catch((error: unknown) => {
      if (!(error instanceof Cancelled) || isCurrent()) {
        this.advise(undefined, explained(error));
      }
    });
    if (hint && isCurrent()) {
      this.advise({ step, stones: asked.stones, hint });
      this.draw();
      reveal(...(this.helpMarks ? [part("puzzle-board")] : []), part("help-offer"), part("help-text"));
      this.bringIntoView(this.helpMarks?.flatMap(([, cells]) => cells)[0]);
      this.writeLink(this.rules ?? asked);
    }
  }

  private get helpMarks(): Look["marks"] {
    return this.advice && helpFor(this.advice).marks;
  }

  /** Whoever sees a hint that names a cell has had help, on whichever position it is shown. */
  private advise(advice: Advice | undefined, otherwise = ""): void {
    const { text, offer } = advice ? helpFor(advice) : { text: otherwise, offer: undefined };
    this.advice = advice;
    part("help-text").textContent = text;
    part("help-offer").replaceChildren();
    if (advice && offer) {
      if (!this.history.now.helped) {
        this.history.annotate((play) => ({ ...play, helped: true }));
      }
      const accept = (): Promise<void> => {
        part(`help-${advice.step}`).focus({ preventScroll: true });
        return this.move(offer.stones, advice.step === "answer" ? answered : moved);
      };
      part("help-offer").append(button(offer.label, accept));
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
    showKept((play) => this.visit(play));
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
