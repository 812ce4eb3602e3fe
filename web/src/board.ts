// Draws a board. Each kind of mark has a shape of its own, so that none is told by its colour alone.

import { svg } from "./dom";
import { at, columnName, corners, nameOf, type Place, type Point, points, sides, upTo } from "./layout";
import type { Cell, Heat, Size, Triangle } from "./protocol";

const MARKS = {
  breach: "breaks the rule",
  next: "suggested next",
  remove: "to take back",
  answer: "part of the answer",
  pin: "pinned",
  forbid: "forbidden",
} as const;

export type Mark = keyof typeof MARKS;

/** Everything that is shown on a board. */
export interface Look {
  board: Size;
  black?: readonly Cell[];
  white?: readonly Cell[];
  /** Chains of stones that are drawn joined. */
  links?: readonly (readonly Cell[])[];
  /** A path to pick out among the stones. */
  path?: readonly Cell[];
  triangles?: readonly Triangle[];
  heat?: Heat["cells"];
  /** Of two marks on one cell, the later is shown. */
  marks?: readonly (readonly [Mark, readonly Cell[]])[];
}

function markShapes(mark: Mark | "unused"): SVGElement[] {
  const stroke = (d: string): SVGElement => svg("path", { d });
  const ring = (r: number): SVGElement => svg("circle", { r });
  switch (mark) {
    case "breach":
      return [ring(0.36), stroke("M0 -.2V.04M0 .2v.001")];
    case "next":
      return [ring(0.34), stroke("M-.16 0H.16M0 -.16V.16")];
    case "remove":
      return [ring(0.36), stroke("M-.18 0H.18")];
    case "answer":
      return [ring(0.2)];
    case "pin":
      return [stroke("M0 -.21L.21 0L0 .21L-.21 0Z")];
    case "forbid":
      return [ring(0.29), stroke("M-.2 .2L.2 -.2")];
    case "unused":
      return [stroke("M-.1 -.1L.1 .1M-.1 .1L.1 -.1")];
  }
}

function placed(name: string, [x, y]: Point, ...shapes: SVGElement[]): SVGElement {
  return svg("g", { class: name, transform: `translate(${x.toFixed(3)} ${y.toFixed(3)})` }, ...shapes);
}

/** Browsers set no type as small as a fraction of a unit, so it is set large and scaled down. */
function label(name: string, where: Point, text: string): SVGElement {
  return placed(name, where, svg("text", { transform: "scale(.025)", y: 5.5 }, text));
}

/** A mark on its own, for a key. */
export function markIcon(mark: Mark | "unused" | "stone"): SVGElement {
  const stone = placed("stone", [0, 0], svg("circle", { r: 0.36 }));
  const ground = svg("circle", { class: "cell", r: 0.5 });
  const shapes =
    mark === "stone"
      ? [stone]
      : [...(mark === "pin" ? [stone] : []), placed(`mark ${mark}`, [0, 0], ...markShapes(mark))];
  return svg("svg", { class: "board icon", viewBox: "-.52 -.52 1.04 1.04", "aria-hidden": "true" }, ground, ...shapes);
}

export class Board {
  readonly element = svg("svg", { class: "board" }) as SVGSVGElement;
  readonly cells = new Map<Cell, { place: Place; element: SVGElement }>();
  size: Size = "";
  private readonly pieces = svg("g", { class: "pieces", "aria-hidden": "true" });

  /** A board that is `playable` is a grid to a screen reader, and any other is one picture. */
  constructor(
    name: string,
    private readonly playable: boolean,
  ) {
    this.element.setAttribute("role", playable ? "grid" : "img");
    this.element.setAttribute("aria-label", name);
  }

  show(look: Look): void {
    if (look.board !== this.size) {
      this.lay(look.board);
    }
    const marks = new Map((look.marks ?? []).flatMap(([mark, cells]) => cells.map((cell) => [cell, mark] as const)));
    const line = (name: string, cells: readonly Cell[]): SVGElement =>
      svg("polyline", {
        class: name,
        points: points([...cells.slice(0, 1), ...cells].map((cell) => this.centre(cell))),
      });
    const stone = (name: string) => (cell: Cell) => placed(name, this.centre(cell), svg("circle", { r: 0.36 }));
    const triangle = ({ up, corners }: Triangle): SVGElement =>
      svg("polygon", { class: up ? "wasted up" : "wasted down", points: points(corners.map(at)) });
    const share = ([cell, { percent }]: [Cell, { percent: number }]): SVGElement => {
      if (percent === 0) {
        return placed("mark unused", this.centre(cell), ...(marks.has(cell) ? [] : markShapes("unused")));
      }
      return percent === 100 ? stone("stone")(cell) : label("share", this.centre(cell), String(percent));
    };
    this.pieces.replaceChildren(
      ...(look.white?.length ? this.whiteEdges() : []),
      ...(look.triangles ?? []).map(triangle),
      ...(look.links ?? []).map((cells) => line("link", cells)),
      ...(look.black ?? []).map(stone("stone")),
      ...(look.white ?? []).map(stone("stone white")),
      ...(look.path ? [line("path", look.path)] : []),
      ...Object.entries(look.heat ?? {}).map(share),
      ...[...marks].map(([cell, mark]) => placed(`mark ${mark}`, this.centre(cell), ...markShapes(mark))),
    );
    this.element.classList.toggle("with-triangles", Boolean(look.triangles?.length));
    const black = new Set(look.black);
    for (const [cell, { element }] of this.cells) {
      const [percent, mark] = [look.heat?.[cell]?.percent, marks.get(cell)];
      element.setAttribute("class", percent && percent < 100 ? `cell heat-${Math.floor(percent / 20)}` : "cell");
      if (this.playable) {
        const content = percent === undefined ? (black.has(cell) ? "stone" : "empty") : onPaths(percent);
        element.setAttribute("aria-label", [cell, content, ...(mark ? [MARKS[mark]] : [])].join(", "));
      }
    }
  }

  private centre(cell: Cell): Point {
    return at(this.cells.get(cell)?.place ?? [0, 0]);
  }

  private whiteEdges(): SVGElement[] {
    const [columns, rows] = sides(this.size);
    const edge = (column: number, which: number[]): string =>
      points(upTo(rows).flatMap((row) => corners([column, row], which)));
    return [edge(1, [5, 4]), edge(columns, [1, 2])].flatMap((line) =>
      ["edge", "edge white"].map((name) => svg("polyline", { class: name, points: line })),
    );
  }

  private lay(board: Size): void {
    const [columns, rows] = sides(board);
    this.size = board;
    this.cells.clear();
    const cell = (place: Place): SVGElement => {
      const role: Record<string, string | number> = this.playable
        ? { role: "gridcell", tabindex: place[0] + place[1] === 2 ? 0 : -1 }
        : {};
      const element = svg("polygon", { ...role, "data-cell": nameOf(place), points: points(corners(place)) });
      this.cells.set(nameOf(place), { place, element });
      return element;
    };
    const row = (number: number): SVGElement =>
      svg("g", this.playable ? { role: "row" } : {}, ...upTo(columns).map((column) => cell([column, number])));
    const edges = (name: string): SVGElement[] =>
      [[1, [5, 0, 1]] as const, [rows, [4, 3, 2]] as const].map(([row, which]) =>
        svg("polyline", {
          class: name,
          points: points(upTo(columns).flatMap((column) => corners([column, row], which))),
        }),
      );
    const labels = [
      ...upTo(columns).map((column) => label("label", at([column + 0.35, -0.2]), columnName(column))),
      ...upTo(rows).map((row) => label("label beside", at([-0.05, row]), String(row))),
    ];
    const [right, bottom] = at([columns + 1.15, rows]);
    this.element.setAttribute("viewBox", `-.15 -.55 ${right + 0.15} ${bottom + 1.4}`);
    // A small board should not fill the screen.
    this.element.style.setProperty("--across", String(right));
    this.element.replaceChildren(
      svg("g", { "aria-hidden": "true" }, ...edges("edge rim"), ...labels),
      ...upTo(rows).map(row),
      svg("g", { class: "pieces", "aria-hidden": "true" }, ...edges("edge")),
      this.pieces,
    );
  }
}

function onPaths(percent: number): string {
  return percent === 0 ? "on no path" : percent === 100 ? "on every path" : `on ${percent}% of the paths`;
}

/** A board that only shows something. */
export function pictureOf(description: string, look: Look): SVGElement {
  const board = new Board(description, false);
  board.show(look);
  return board.element;
}
