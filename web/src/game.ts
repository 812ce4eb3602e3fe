// Reads a game in any format that `hexcert inspect` reads, and shows who won and by what path.

import { pictureOf } from "./board";
import { button, byId, html, onClick, part, reveal } from "./dom";
import { hashOf } from "./link";
import { explained } from "./notice";
import type { Game, Position } from "./protocol";
import { Task } from "./task";
import { counted, sentence, sized, visible } from "./words";

export class GameReader {
  private readonly task = new Task(part("game-task"));
  private readonly text = byId("game-text", HTMLTextAreaElement);
  private readonly turns = byId("game-turns", HTMLSelectElement);
  /** The file that was given last. Text that is typed later takes its place. */
  private file: File | undefined;
  private turn = 0;

  constructor() {
    const chooser = byId("game-file", HTMLInputElement);
    chooser.addEventListener("change", () => {
      this.take([...(chooser.files ?? [])]);
      chooser.value = "";
    });
    onClick("game-choose", () => chooser.click());
    this.text.addEventListener("input", () => {
      this.file = undefined;
    });
    part("game-form").addEventListener("input", () => this.clear());
    this.turns.addEventListener("change", () => (this.file || this.text.value.trim()) && this.read());
    this.text.addEventListener("paste", () => setTimeout(() => this.read()));
    byId("game-form", HTMLFormElement).addEventListener("submit", (event) => {
      event.preventDefault();
      void this.read();
    });
  }

  take(files: readonly File[]): void {
    if (files.length === 1) {
      [this.text.value, this.file] = ["", files[0]];
      void this.read();
    } else {
      this.clear();
      fail(`Give one game at a time. That was ${counted(files.length, "file")}.`);
    }
  }

  takeText(text: string): void {
    [this.text.value, this.file] = [text, undefined];
    void this.read();
  }

  /** What was said of the input holds only until that changes. */
  private clear(): number {
    this.task.cancel();
    part("game-error").replaceChildren();
    part("game-result").replaceChildren();
    return ++this.turn;
  }

  /** The answer is for this list alone, so the menu stays as it is. */
  private asking(question: string): Node[] {
    const answers = [...this.turns.options].filter(({ value }) => value !== "");
    const buttons = answers.map(({ text, value }) => button(text, () => this.read(value)));
    return [html("p", {}, sentence(question)), html("div", { class: "row offer" }, ...buttons)];
  }

  private async read(turns = this.turns.value): Promise<void> {
    const [board, file, turn] = [byId("game-board", HTMLInputElement).value.trim(), this.file, this.clear()];
    const hints = { board: board || null, moves: turns === "" ? null : turns === "moves" };
    const name = file ? visible(file.name) : "The text";
    try {
      const game = await this.task.ask(
        "Reading the game",
        "inspect",
        hints,
        new Map([["game", file ?? new Blob([this.text.value])]]),
      );
      part("game-result").replaceChildren(
        ...("question" in game ? this.asking(game.question) : described(game, file && name)),
      );
      reveal(part("game-result"), part("game-result").firstElementChild);
    } catch (error) {
      if (turn === this.turn) {
        fail(`${name} was not read. ${explained(error)}`);
      }
    }
  }
}

function fail(message: string): void {
  part("game-error").textContent = message;
  reveal(part("game-error"));
}

function outcome({ winner, path, optimum, problem }: Game): string {
  if (!winner) {
    return sentence(problem ?? "");
  }
  const edges = winner === "black" ? "the top to the bottom" : "the left to the right";
  const found = path
    ? `The longest winning path among those stones has ${counted(path.length, "stone")}, and is drawn as a line.`
    : "This page could not find the longest winning path among those stones. The command “hexcert inspect” may.";
  return `The winner joins ${edges}. ${found}${optimum ? ` The longest on this board has ${optimum}.` : ""}`;
}

function described(game: Game, name: string | undefined): Node[] {
  const { board, black, white, winner, path, ending, puzzle } = game;
  const ended = ending?.replace(/^./, (it) => it.toUpperCase());
  const headline = `${winner ? `${winner === "black" ? "Black" : "White"} has won` : (ended ?? "No one has won")} on ${sized(board)}`;
  const stones = `${winner && ended ? `${ended}. ` : ""}Black has ${counted(black.length, "stone")} and White ${white.length}.`;
  const isOwnPath = white.length === 0 && path?.length === black.length;
  const look = { board, black, white, ...(path && (isOwnPath ? { links: [path] } : { path })) };
  return [
    html("h3", {}, name ? `${name}: ${headline}` : headline),
    html("p", {}, `${stones} ${outcome(game)}`),
    ...game.notes.map((note) => html("p", { class: "note" }, sentence(`Note: ${note}`))),
    game.drawn
      ? pictureOf(`${headline}. ${stones}`, look)
      : html("p", {}, "The board is too large to draw here. ", html("code", {}, "hexcert draw"), " can."),
    ...(path ? [html("details", {}, html("summary", {}, "The cells of the path"), html("p", {}, path.join(" ")))] : []),
    ...(puzzle?.stones.length ? [onward(puzzle, winner === "white")] : []),
  ];
}

function onward({ board, stones }: Position, isMirrored: boolean): Node {
  const link = html("a", { href: hashOf("puzzle", board, stones) }, "Go on with this in the puzzle");
  return html("p", {}, link, isMirrored ? ". There it is mirrored, so that it runs from the top to the bottom." : "");
}
