//! Every way to fill the next diagonal that obeys the local rules and stays within the waste caps.
//!
//! Masks here are aligned with the old diagonal: old bit i touches new bits i and i + 1. With the
//! diagonals drawn level:
//!
//! ```text
//! old     0   1   2          up triangle i:   old i − 1, old i, new i
//!        ╱ ╲ ╱ ╲ ╱ ╲         down triangle i: old i, new i, new i + 1
//! new   0   1   2   3
//! ```

use super::shape::{Diagonal, Priced, Shape, lowest};

/// The most up and down triangles that may be wasted before a diagonal.
#[derive(Clone, Copy, Debug)]
pub(super) struct Caps {
    pub(super) up: u32,
    pub(super) down: u32,
}

pub(super) struct Crossing {
    pub(super) old: Diagonal,
    pub(super) new: Diagonal,
    /// By whether the top row is used, and then the bottom row.
    pub(super) caps: [[Caps; 2]; 2],
    /// 1 if the new diagonal starts a row lower.
    pub(super) shift: u32,
    /// The new cells that may hold a stone, and those that must.
    pub(super) cells: u64,
    pub(super) forced: u64,
    pub(super) top: u64,
    pub(super) bottom: u64,
    /// Bit i: the triangle of old i − 1, old i and new i exists.
    pub(super) ups: u64,
    /// Bit i: the triangle of old i, new i and new i + 1 exists.
    pub(super) downs: u64,
    pub(super) past_top_row: bool,
}

impl Crossing {
    pub(super) fn new(old: &Diagonal, new: &Diagonal, caps: [[Caps; 2]; 2]) -> Self {
        let (columns, rows) = (old.board.columns(), old.board.rows());
        let shift = new.first_row - old.first_row;
        let mask = |first: u32, last: u32| (first..=last).fold(0, |mask, row| mask | 1 << (row - old.first_row));
        Self {
            old: *old,
            new: *new,
            caps,
            shift,
            cells: new.open << shift,
            forced: new.forced << shift,
            top: new.top << shift,
            bottom: new.bottom << shift,
            ups: mask(old.first_row.max(2), rows.min(old.number)),
            downs: mask(old.first_row, (rows - 1).min(old.number)),
            past_top_row: new.number > columns,
        }
    }

    pub(super) fn each_successor(&self, from: Priced, emit: impl FnMut(Priced)) {
        let shape @ Shape { stones, open, .. } = from.shape();
        let caps = self.caps[usize::from(shape.top_used)][usize::from(shape.bottom_used)];
        let (Some(up_room), Some(down_room)) =
            (caps.up.checked_sub(from.cost()), caps.down.checked_sub(self.old.down_waste(from)))
        else {
            return;
        };
        let full = stones & !open;
        let touched = stones | stones << 1;
        // No stone beside a full one, none that closes a triangle, and no second one in an end row.
        let mut blocked = !self.cells | full | full << 1 | (stones & stones << 1);
        blocked |= if shape.top_used { self.top } else { 0 } | if shape.bottom_used { self.bottom } else { 0 };
        // An open stone takes exactly one of its two new neighbours. If one is blocked, that is the other.
        let forced = (open & blocked) << 1 | (open & blocked >> 1);
        if forced & blocked != 0 {
            return;
        }
        let either = open & !blocked & !(blocked >> 1);
        let free = !blocked & !touched;
        let mut search = Successors { step: self, shape, cost: from.cost(), touched, either, up_room, down_room, emit };
        search.extend(forced, either | either << 1 | free);
    }
}

/// The search for the successors of one shape.
struct Successors<'a, F> {
    step: &'a Crossing,
    shape: Shape,
    cost: u32,
    /// The new cells that touch an old stone.
    touched: u64,
    /// The open stones that may take either of their new neighbours.
    either: u64,
    /// How many more triangles of each direction may be wasted.
    up_room: u32,
    down_room: u32,
    emit: F,
}

impl<F: FnMut(Priced)> Successors<'_, F> {
    /// Decides the lowest undecided cell in each possible way, and emits the shapes that come of it.
    ///
    /// Invariant: the cells in neither mask are empty, and each open old stone has its new neighbour in
    /// `stones` or both its candidates in `undecided`. Whatever fails with every undecided cell at its most
    /// helpful fails for good, so the search stops there. Under an open stone ◐, two empty cells and a full stone ●:
    ///
    /// ```text
    /// old     ◐   ·   ·   ●       One of new 0 and 1 is a stone. 3 and 4 are blocked. If 1 is empty, a stone
    /// new   ?   ?   ?   ·   ·     at 2 would have no neighbour here or behind, so 2 is empty as well.
    /// ```
    fn extend(&mut self, stones: u64, undecided: u64) {
        debug_assert_eq!(stones & undecided, 0);
        let (step, possible) = (self.step, stones | undecided);
        // An edge of the board stands in for a neighbour.
        let (has_above, has_below) = (stones << 1 | step.top, stones >> 1 | step.bottom);
        let has_three = stones & self.touched & has_above & has_below;
        let isolated = stones & !(self.touched | possible << 1 | possible >> 1 | step.top | step.bottom);
        let missing = step.forced & !possible;
        let wasted_up = (step.ups & !self.touched & !possible).count_ones();
        let wasted_down = (step.downs & !self.shape.stones & !possible & !(possible >> 1)).count_ones();
        if has_three | isolated | missing != 0 || wasted_up > self.up_room || wasted_down > self.down_room {
            return;
        }
        let cell = lowest(undecided);
        if cell == 0 {
            // Each stone has one neighbour or two by now, and with one it is open.
            let has_one = self.touched ^ has_above ^ has_below;
            self.finish(stones, stones & has_one, wasted_up);
        } else if cell & self.either != 0 {
            let rest = undecided & !(cell | cell << 1);
            self.extend(stones | cell, rest);
            self.extend(stones | cell << 1, rest);
        } else {
            self.extend(stones | cell, undecided ^ cell);
            self.extend(stones, undecided ^ cell);
        }
    }

    fn finish(&mut self, stones: u64, open: u64, wasted_up: u32) {
        let (step, old) = (self.step, self.shape);
        debug_assert_eq!(old.stones & (stones ^ stones >> 1), old.open);
        let shape = Shape {
            stones: stones >> step.shift,
            open: open >> step.shift,
            top_used: old.top_used || stones & step.top != 0,
            bottom_used: old.bottom_used || stones & step.bottom != 0,
        };
        if shape.top_used || !step.past_top_row {
            (self.emit)(Priced::new(shape, self.cost + wasted_up));
        }
    }
}
