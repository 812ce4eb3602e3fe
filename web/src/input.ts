// Turns the mouse, a finger or the keyboard into changes on a board, and lets the board be enlarged.

import type { Board } from "./board";
import { button, html, reveal, svg } from "./dom";
import { corners, nameOf, nearest, type Place, type Point, points, sides } from "./layout";
import type { Cell } from "./protocol";

export interface Listener {
  /** The cells of one click, drag or key, in order. A drag is shown as it grows, and it is `done` only at its end. */
  stroke(cells: Cell[], done: boolean): void;
  /** The cell under the pointer or the keyboard's focus. */
  visit?(cell: Cell): void;
}

/** A drag takes a cell only this near to its centre, so that it can turn a corner without taking a third cell. */
const DRAG_RADIUS = 0.4;
/** A finger scrolls, unless it has first rested this long, within this distance in pixels. */
const HOLD_MS = 350;
const HOLD_PIXELS = 10;
const GLIDE_MS = 150;
const ZOOMS = [1, 1.6, 2.4];

const STEPS: Record<string, Place> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
  Home: [-Infinity, 0],
  End: [Infinity, 0],
  PageUp: [0, -Infinity],
  PageDown: [0, Infinity],
};

/** Returns the function that brings a cell of an enlarged board into view. */
export function mount(
  board: Board,
  holder: HTMLElement,
  controls: HTMLElement,
  listener: Listener,
): (cell?: Cell) => void {
  const frame = html("div", { class: "frame" }, board.element);
  let level = 0;
  const zoom = button("Enlarge", () => {
    level = (level + 1) % ZOOMS.length;
    frame.style.setProperty("--zoom", String(ZOOMS[level]));
    frame.classList.toggle("zoomed", level > 0);
    zoom.textContent = level === ZOOMS.length - 1 ? "Fit the screen" : "Enlarge";
  });
  holder.append(frame);
  controls.append(zoom);
  followPointer(board, listener);
  followKeys(board, listener);
  return (cell = "") => {
    const element = board.cells.get(cell)?.element;
    if (element && level > 0) {
      const [inner, outer] = [element.getBoundingClientRect(), frame.getBoundingClientRect()];
      const middle = (Math.max(outer.top, 0) + Math.min(outer.bottom, innerHeight)) / 2;
      frame.scrollBy(inner.x + inner.width / 2 - outer.x - outer.width / 2, inner.y + inner.height / 2 - middle);
      reveal(element);
    }
  };
}

/** A scroll that glides sends an event in each frame, and a jump sends only one. */
function watchGliding(): () => boolean {
  let [earlier, last] = [-Infinity, -Infinity];
  const note = (): void => {
    [earlier, last] = [last, performance.now()];
  };
  addEventListener("scroll", note, { capture: true, passive: true });
  return () => performance.now() - earlier < GLIDE_MS;
}

function followPointer(board: Board, listener: Listener): void {
  const [{ element }, isGliding] = [board, watchGliding()];
  let drag: { start: PointerEvent; cells: Cell[]; last: Point; draws: boolean } | undefined;
  const pointOf = (event: PointerEvent): Point => {
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(element.getScreenCTM()?.inverse());
    return [x, y];
  };
  const cellAt = (point: Point, radius: number): Cell | undefined => {
    const { place, distance } = nearest(point);
    return distance <= radius && board.cells.has(nameOf(place)) ? nameOf(place) : undefined;
  };
  // The browser takes a touch over to scroll or to zoom. Then no stone was meant.
  const abandon = (): void => {
    if (drag) {
      drag = undefined;
      listener.stroke([], false);
    }
  };
  element.addEventListener("pointercancel", abandon);
  element.addEventListener("pointerdown", (event) => {
    const cell = cellAt(pointOf(event), Infinity);
    // A finger that comes down on a gliding page only stops it.
    if (!event.isPrimary || (event.pointerType === "touch" && isGliding())) {
      abandon();
    } else if (cell && event.button === 0) {
      const begun = { start: event, cells: [cell], last: pointOf(event), draws: false };
      const draw = (): void => {
        if (drag === begun) {
          begun.draws = true;
          listener.stroke([cell], false);
        }
      };
      drag = begun;
      element.setPointerCapture(event.pointerId);
      event.pointerType === "touch" ? window.setTimeout(draw, HOLD_MS) : draw();
    }
  });
  for (const type of ["touchmove", "contextmenu"]) {
    element.addEventListener(type, (event) => drag?.draws && event.preventDefault(), { passive: false });
  }
  element.addEventListener("pointermove", (event) => {
    const [x, y] = pointOf(event);
    const under = cellAt([x, y], Infinity);
    if (under) {
      listener.visit?.(under);
    }
    if (drag?.start.pointerId !== event.pointerId) {
      return;
    }
    if (!drag.draws) {
      if (Math.hypot(event.clientX - drag.start.clientX, event.clientY - drag.start.clientY) > HOLD_PIXELS) {
        abandon();
      }
      return;
    }
    // A quick hand skips cells between two events.
    const [[fromX, fromY], known] = [drag.last, drag.cells.length];
    const steps = Math.ceil(Math.hypot(x - fromX, y - fromY) * 8);
    for (let step = 1; step <= steps; step++) {
      const cell = cellAt([fromX + ((x - fromX) * step) / steps, fromY + ((y - fromY) * step) / steps], DRAG_RADIUS);
      if (cell && !drag.cells.includes(cell)) {
        drag.cells.push(cell);
      }
    }
    drag.last = [x, y];
    if (drag.cells.length > known) {
      listener.stroke([...drag.cells], false);
    }
  });
  element.addEventListener("pointerup", (event) => {
    if (drag?.start.pointerId === event.pointerId) {
      const { cells } = drag;
      drag = undefined;
      listener.stroke(cells, true);
    }
  });
}

/** One cell at a time is in the order of the Tab key, and the arrows move among the rest. */
function followKeys(board: Board, listener: Listener): void {
  const cursor = svg("polygon", { class: "cursor", "aria-hidden": "true" });
  const cellOf = (event: Event): Cell => (event.target instanceof SVGElement && event.target.dataset.cell) || "";
  // On the holder, since Chromium makes an SVG element that listens for focus a stop of the Tab key.
  board.element.parentElement?.addEventListener("focusin", (event) => {
    const focused = board.cells.get(cellOf(event));
    if (focused) {
      board.element.querySelector("[tabindex='0']")?.setAttribute("tabindex", "-1");
      focused.element.setAttribute("tabindex", "0");
      cursor.setAttribute("points", points(corners(focused.place)));
      board.element.append(cursor);
      listener.visit?.(cellOf(event));
    }
  });
  board.element.addEventListener("keydown", (event) => {
    const [place, step] = [board.cells.get(cellOf(event))?.place, STEPS[event.key]];
    if (!place || event.altKey || event.ctrlKey || event.metaKey) {
      return;
    }
    if (step) {
      const moved = (axis: 0 | 1): number => Math.min(Math.max(place[axis] + step[axis], 1), sides(board.size)[axis]);
      board.cells.get(nameOf([moved(0), moved(1)]))?.element.focus();
      event.preventDefault();
    } else if (event.key === " " || event.key === "Enter") {
      if (!event.repeat) {
        listener.stroke([nameOf(place)], true);
      }
      event.preventDefault();
    }
  });
}

/** Ctrl+Z and Ctrl+Y, while this tab is in view. A field of text keeps them for itself. */
export function onUndoKeys(tab: string, travel: (way: "undo" | "redo") => void): void {
  addEventListener("keydown", (event) => {
    const isTyping = event.target instanceof Element && event.target.matches("textarea, input:not([type])");
    // A keyboard with no Latin letters goes by the place of the key.
    const letter = (/^[ -~]$/.test(event.key) ? event.key : event.code.replace("Key", "")).toLowerCase();
    const isOurs = document.body.dataset.tab === tab && (event.ctrlKey || event.metaKey) && !event.altKey && !isTyping;
    if (isOurs && (letter === "z" || letter === "y")) {
      event.preventDefault();
      travel(letter === "y" || event.shiftKey ? "redo" : "undo");
    }
  });
}

/** The set after a stroke, which adds all of its cells, or removes them if it began on a member. */
export function toggled(members: readonly Cell[], stroke: readonly Cell[]): Cell[] {
  const others = members.filter((cell) => !stroke.includes(cell));
  return members.includes(stroke[0] ?? "") ? others : [...others, ...stroke];
}
