// The longest paths of a board as a whole, under cells that are pinned or forbidden.

import { Board, markIcon } from "./board";
import { byId, onClick, part, setAvailable } from "./dom";
import { quick } from "./engine";
import { mount, toggled } from "./input";
import { copyLink, type Link, writeLink } from "./link";
import { explained, notify } from "./notice";
import { offerPictures } from "./pictures";
import type { Cell, Heat, Question } from "./protocol";
import { isQuestion, load, save } from "./saved";
import { sizeChooser } from "./size";
import { Task } from "./task";
import { counted, figure, sized } from "./words";

const FIRST: Question = { board: "12x12", through: [], avoid: [] };

export class Explore {
  private readonly board = new Board("The heat map. The arrow keys move, and Space pins or forbids a cell.", true);
  private readonly task = new Task(part("explore-task"));
  private readonly showSize = sizeChooser(part("explore-size"), (board) => this.set({ ...FIRST, board }));
  private question: Question | undefined;
  /** The questions that came before, for Undo. */
  private readonly past: Question[] = [];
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
    onClick("explore-undo", () => this.past.length > 0 && this.ask(this.past.pop() ?? FIRST));
    onClick("explore-clear", () => this.set({ ...this.asked, through: [], avoid: [] }));
    onClick("explore-random", () => this.drawAtRandom());
    onClick("explore-heat", () => this.ask(this.asked));
    onClick("explore-link", copyLink);
    offerPictures(
      "explore",
      () => `hex-${this.asked.board}-${this.sample ? "path" : "heat"}`,
      () =>
        this.sample
          ? quick.ask("picture", {
              board: this.asked.board,
              black: this.sample,
              white: [],
              marked: [],
              triangles: false,
            })
          : this.task.ask("Drawing the picture", "heatpicture", this.asked),
    );
  }

  private get asked(): Question {
    return this.question ?? FIRST;
  }

  /** Shows the question of the link, or else the one that was left. */
  async open(link?: Link): Promise<void> {
    const linked =
      link?.board === undefined
        ? undefined
        : await quick.ask("question", { board: link.board, through: link.lists[0] ?? [], avoid: link.lists[1] ?? [] });
    if (this.question && !linked) {
      return writeLink("explore", this.question.board, this.question.through, this.question.avoid);
    }
    this.question ??= await quick.ask("question", load("question", isQuestion) ?? FIRST).catch((error: unknown) => {
      notify(`The saved cells could not be read, so none is marked. ${explained(error)}`);
      return FIRST;
    });
    void this.set(linked ?? this.question);
  }

  private stroke(cells: Cell[], done: boolean): void {
    const [chosen, other] = byId("tool-pin", HTMLInputElement).checked
      ? (["through", "avoid"] as const)
      : (["avoid", "through"] as const);
    const question = { ...this.asked, [chosen]: toggled(this.asked[chosen], cells) };
    question[other] = question[other].filter((cell) => !question[chosen].includes(cell));
    if (done) {
      void this.set(question);
    } else {
      this.draw(question);
    }
  }

  private set(question: Question): Promise<void> {
    if (JSON.stringify(question) !== JSON.stringify(this.asked)) {
      this.past.push(this.asked);
    }
    return this.ask(question);
  }

  private async ask(asked: Question): Promise<void> {
    // A copy, by which an answer that comes late is known not to be the latest.
    const question = { ...asked };
    [this.question, this.heat, this.sample] = [question, null, undefined];
    save("question", question);
    writeLink("explore", question.board, question.through, question.avoid);
    this.showSize(question.board);
    setAvailable("explore-undo", this.past.length > 0);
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
    }
  }

  private summarize(): void {
    if (!this.heat) {
      this.tell("No path", "No winning path passes through all the pinned cells and avoids the forbidden ones.");
      return;
    }
    const { count, length, cells } = this.heat;
    const cellsAt = (percent: number): number => Object.values(cells).filter((cell) => cell.percent === percent).length;
    const among =
      this.asked.through.length + this.asked.avoid.length > 0 ? "that fit your cells" : `on ${sized(this.asked.board)}`;
    const spread = `${counted(cellsAt(100), "cell is", "cells are")} on all of them, and ${cellsAt(0)} on none.`;
    this.tell(counted(count, "longest path"), `The longest paths ${among} have ${counted(length, "stone")}. ${spread}`);
  }

  private async drawAtRandom(): Promise<void> {
    const [question, seed = 0] = [this.asked, ...crypto.getRandomValues(new Uint32Array(1))];
    const sample = this.heat && (await this.task.ask("Choosing a path", "sample", { question, seed }));
    if (sample && question === this.question) {
      this.sample = sample;
      this.tell(
        counted(this.heat?.count ?? 0, "longest path"),
        `This one was chosen at random, and each is as likely. It runs from ${sample[0]} to ${sample.at(-1)}.`,
      );
    }
  }

  private tell(headline: string, text: string): void {
    part("explore-count").textContent = headline;
    part("explore-text").textContent = text;
    part("explore-cell").textContent = "";
    setAvailable("explore-random", this.heat !== null);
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
