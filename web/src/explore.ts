// The longest paths of a board as a whole, under cells that are pinned or forbidden.

import { copyLink } from "./address";
import { Board, markIcon } from "./board";
import { byId, onClick, part, reveal, setAvailable } from "./dom";
import { Cancelled, Crashed, quick } from "./engine";
import { History, type Shelf } from "./history";
import { mount, onUndoKeys, toggled } from "./input";
import { type Link, writeLink } from "./link";
import { explained, notify, uncover } from "./notice";
import { offerPictures } from "./pictures";
import type { Cell, Heat, Question, Size } from "./protocol";
import { askToKeep, isQuestion } from "./saved";
import { sizeChooser } from "./size";
import { Task } from "./task";
import { counted, figure, sized } from "./words";

export const QUESTIONS: Shelf<Question> = {
  last: "question",
  work: "pins.",
  first: "12x12",
  isState: isQuestion,
  empty: (board) => ({ board, through: [], avoid: [] }),
  lists: ({ through, avoid }) => [through, avoid],
};

export class Explore {
  private readonly board = new Board("The heat map. The arrow keys move, and Space pins or forbids a cell.", true);
  private readonly task = new Task(part("explore-task"));
  private readonly showSize = sizeChooser(part("explore-size"), (board) => this.turnTo(board));
  private readonly history = new History(QUESTIONS);
  /** The question on the screen. Each time that one is asked it is a new object, by which a late answer is known. */
  private question: Question | undefined;
  private heat: Heat | null = null;
  private sample: Cell[] | undefined;

  constructor() {
    mount(this.board, part("explore-board"), part("explore-zoom"), {
      stroke: (cells, done) => this.stroke(cells, done),
      visit: (cell) => this.describe(cell),
    });
    for (const mark of ["stone", "unused", "pin", "forbid"] as const) {
      part(`key-${mark}`).prepend(markIcon(mark));
    }
    for (const way of ["undo", "redo"] as const) {
      onClick(`explore-${way}`, () => this.change(() => this.history[way]()));
    }
    onUndoKeys("explore", (way) => this.change(() => this.history[way]()));
    onClick("explore-clear", () => this.change(() => this.history.go(QUESTIONS.empty(this.asked.board))));
    onClick("explore-random", () => this.drawAtRandom());
    onClick("explore-heat", () => this.change(() => {}));
    onClick("explore-link", copyLink);
    offerPictures(
      "explore",
      () => `hex-${this.asked.board}-${this.sample ? "path" : "heat"}`,
      () =>
        this.sample
          ? quick.ask("pathpicture", { question: this.asked, path: this.sample })
          : this.task.ask("Drawing the picture", "heatpicture", this.asked),
    );
  }

  private get asked(): Question {
    return this.question ?? this.history.now;
  }

  /** Shows the question of the link, or else the one that was left. */
  async open(link?: Link): Promise<void> {
    const [through = [], avoid = [], path = []] = link?.lists ?? [];
    if (link?.board !== undefined) {
      const linked = await quick.ask("question", { board: link.board, through, avoid });
      path.length > 0 ? this.history.visit(linked) : this.history.follow(linked, link.isOwn);
      if (this.history.covered) {
        notify(`These are the cells of the link. Undo brings back your own on ${sized(linked.board)}.`);
        uncover(part("explore-undo"));
      }
    } else if (this.question && this.history.isSame(this.question, this.history.now)) {
      return this.writeLink();
    }
    await this.mend();
    void this.ask(path);
  }

  /** Leaves saved cells aside if the library cannot read them. */
  private async mend(): Promise<void> {
    const saved = this.history.now;
    try {
      await quick.ask("question", saved);
    } catch (error) {
      if (error instanceof Crashed) {
        throw error;
      }
      notify(`The saved cells could not be read, so they are not shown. ${explained(error)}`);
      this.history.passOver(saved);
      await this.mend();
    }
  }

  private turnTo(board: Size): void {
    this.change(() => this.history.turnTo(board));
  }

  /** For a control, which on a phone is far below the board. */
  private change(action: () => void): void {
    notify("");
    action();
    void this.ask();
    reveal(part("explore-board"), part("explore-status"));
  }

  private stroke(cells: Cell[], done: boolean): void {
    const [chosen, other] = byId("tool-pin", HTMLInputElement).checked
      ? (["through", "avoid"] as const)
      : (["avoid", "through"] as const);
    const { now, covered } = this.history;
    const question = { ...now, [chosen]: toggled(now[chosen], cells) };
    question[other] = question[other].filter((cell) => !question[chosen].includes(cell));
    if (!done) {
      this.draw(question);
      return;
    }
    if (covered) {
      notify("");
    }
    askToKeep();
    this.history.go(question);
    void this.ask();
  }

  private writeLink(path: Cell[] = this.sample ?? []): void {
    const [{ board, through, avoid }, isOwn] = [this.asked, this.history.isStored && path.length === 0];
    writeLink({ tab: "explore", board, lists: [through, avoid, path], isOwn });
  }

  /** The path of a link is shown once it is known to be one of the longest. */
  private async ask(path: Cell[] = []): Promise<void> {
    const question = { ...this.history.now };
    [this.question, this.heat, this.sample] = [question, null, undefined];
    this.writeLink(path);
    this.showSize(question.board);
    setAvailable("explore-undo", this.history.ways.undo);
    setAvailable("explore-redo", this.history.ways.redo);
    this.tell("Counting…", "");
    this.task.cancel();
    try {
      const heat = await this.task.ask("Counting the paths", "heat", question);
      if (question === this.question) {
        this.heat = heat;
        this.summarize();
      }
    } catch (error) {
      if (question === this.question) {
        this.tell("Not counted", `${explained(error)} “Heat map” starts it again.`);
      }
      return;
    }
    if (path.length > 0 && question === this.question) {
      await this.showPath(this.task.ask("Reading the path", "longest", { question, path }), "This is one of them.");
    }
  }

  private summarize(): void {
    if (!this.heat) {
      this.tell("No path", "No winning path passes through all the pinned cells and avoids the forbidden ones.");
      return;
    }
    const { count, cells } = this.heat;
    const cellsAt = (percent: number): number => Object.values(cells).filter((cell) => cell.percent === percent).length;
    const spread = `${counted(cellsAt(100), "cell is", "cells are")} on all of them, and ${cellsAt(0)} on none.`;
    this.tell(counted(count, "longest path"), `${this.theirLength} ${spread}`);
  }

  private get theirLength(): string {
    const { board, through, avoid } = this.asked;
    const among = through.length + avoid.length > 0 ? "that fit your cells" : `on ${sized(board)}`;
    return `The longest paths ${among} have ${counted(this.heat?.length ?? 0, "stone")}.`;
  }

  private async drawAtRandom(): Promise<void> {
    const [question, seed = 0] = [this.asked, ...crypto.getRandomValues(new Uint32Array(1))];
    if (this.heat) {
      const path = this.task.ask("Choosing a path", "sample", { question, seed });
      await this.showPath(path, "This one was chosen at random, and each is as likely.");
      reveal(part("explore-board"), part("explore-status"));
    }
  }

  private async showPath(coming: Promise<Cell[]>, opening: string): Promise<void> {
    const question = this.question;
    const path = await coming.catch((error: unknown) => {
      if (!(error instanceof Cancelled)) {
        notify(`The path cannot be shown. ${explained(error)}`);
      }
    });
    if (path && question === this.question) {
      this.sample = path;
      this.tell(
        counted(this.heat?.count ?? 0, "longest path"),
        `${this.theirLength} ${opening} It runs from ${path[0]} to ${path.at(-1)}.`,
      );
    }
    this.writeLink();
  }

  private tell(headline: string, text: string): void {
    part("explore-count").textContent = headline;
    part("explore-text").textContent = text;
    part("explore-cell").textContent = "";
    setAvailable("explore-random", this.heat !== null);
    part("key-stone-text").textContent = this.sample ? "on this path" : "on every path";
    for (const id of ["key-unused", "key-share"]) {
      part(id).hidden = this.sample !== undefined;
    }
    this.draw(this.asked);
  }

  private describe(cell: Cell): void {
    const count = this.heat?.cells[cell]?.count;
    part("explore-cell").textContent =
      count && this.heat ? `${cell} is on ${figure(count)} of ${counted(this.heat.count, "path")}.` : "";
  }

  private draw({ board, through, avoid }: Question): void {
    const shown = this.sample
      ? { black: [...new Set([...this.sample, ...through])], links: [this.sample] }
      : { black: through, heat: this.heat?.cells ?? {} };
    this.board.show({
      board,
      ...shown,
      marks: [
        ["pin", through],
        ["forbid", avoid],
      ],
    });
  }
}
