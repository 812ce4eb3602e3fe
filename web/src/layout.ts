// Where the cells lie on the screen. The unit is the distance between two cells, and y grows downwards.

import type { Cell, Size } from "./protocol";

export type Point = readonly [x: number, y: number];
export type Place = readonly [column: number, row: number];

const ROW_HEIGHT = Math.sqrt(3) / 2;
/** From a cell's centre to its corners, clockwise from the top, in thirds of a column and a row. */
const CORNERS: readonly Place[] = [
  [1, -2],
  [2, -1],
  [1, 1],
  [-1, 2],
  [-2, 1],
  [-1, -1],
];

export function sides(board: Size): Place {
  const [columns = 1, rows = 1] = board.split("x").map(Number);
  return [columns, rows];
}

export function columnName(column: number): string {
  return column > 0 ? columnName(Math.floor((column - 1) / 26)) + String.fromCharCode(97 + ((column - 1) % 26)) : "";
}

export function nameOf([column, row]: Place): Cell {
  return columnName(column) + row;
}

export function at([column, row]: Place): Point {
  return [column + row / 2, row * ROW_HEIGHT];
}

export function corners([column, row]: Place, which: readonly number[] = [0, 1, 2, 3, 4, 5]): Point[] {
  return which
    .map((number) => CORNERS[number] ?? [0, 0])
    .map(([across, down]) => at([column + across / 3, row + down / 3]));
}

/** The cell whose centre is nearest, on the board or off it, and how far away that is. */
export function nearest([x, y]: Point): { place: Place; distance: number } {
  const inRow = (row: number): { place: Place; distance: number } => {
    const place: Place = [Math.round(x - row / 2), row];
    return { place, distance: Math.hypot(at(place)[0] - x, at(place)[1] - y) };
  };
  const [above, below] = [inRow(Math.floor(y / ROW_HEIGHT)), inRow(Math.floor(y / ROW_HEIGHT) + 1)];
  return above.distance <= below.distance ? above : below;
}

export function points(list: readonly Point[]): string {
  return list.map(([x, y]) => `${x.toFixed(3)},${y.toFixed(3)}`).join(" ");
}

export function upTo(last: number): number[] {
  return Array.from({ length: last }, (_, place) => place + 1);
}
