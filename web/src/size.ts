// The two menus that choose a board.

import { html } from "./dom";
import { sides, upTo } from "./layout";
import type { Size } from "./protocol";

const MAX_SIDE = 19;

/** Returns the function that makes the menus show a board. */
export function sizeChooser(holder: HTMLElement, choose: (board: Size) => void): (board: Size) => void {
  const menu = (): HTMLSelectElement => {
    const select = document.createElement("select");
    select.append(...upTo(MAX_SIDE).map((side) => new Option(String(side))));
    return select;
  };
  const [columns, rows, together] = [menu(), menu(), document.createElement("input")];
  together.type = "checkbox";
  together.checked = true;
  columns.addEventListener("change", () => choose(`${columns.value}x${(together.checked ? columns : rows).value}`));
  rows.addEventListener("change", () => choose(`${columns.value}x${rows.value}`));
  holder.append(
    html("label", {}, "Columns ", columns),
    html("label", {}, "Rows ", rows),
    html("label", {}, together, " Rows follow the columns"),
  );
  let shown: Size | undefined;
  return (board) => {
    const [across, down] = sides(board);
    [columns.value, rows.value] = [String(across), String(down)];
    together.checked &&= across === down || board === shown;
    shown = board;
  };
}
