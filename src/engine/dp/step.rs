//! Every way to fill the next diagonal that obeys the local rules and stays within the waste caps.
//!
//! Masks here are aligned with the old diagonal: old bit i touches new bits i and i + 1.

use super::shape::{Diagonal, Priced, Shape};

/// The most up and down triangles that may be wasted before a diagonal.
#[derive(Clone, Copy, Debug)]
pub(super) struct Caps {
    pub(super) up: u32,
    pub(super) down: u32,
}

pub(super) struct Step {
    old: Diagonal,
    caps: Caps,
    /// 1 if the new diagonal starts a row lower.
    pub(super) shift: u32,
    cells: u64,
    pub(super) top: u64,
    pub(super) bottom: u64,
    /// Bit i: the triangle of old i − 1, old i and new i exists.
    ups: u64,
    /// Bit i: the triangle of old i, new i and new i + 1 exists.
    downs: u64,
    past_top_row: bool,
}

impl Step {
    pub(super) fn new(old: &Diagonal, new: &Diagonal, caps: Caps) -> Self {
        let (columns, rows) = (old.board.columns(), old.board.rows());
        let shift = new.first_row - old.first_row;
        let mask = |first: u32, last: u32| (first..=last).fold(0, |mask, row| mask | 1 << (row - old.first_row));
        Self {
            old: *old,
            caps,
            shift,
            cells: ((1 << new.width) - 1) << shift,
            top: new.top << shift,
            bottom: new.bottom << shift,
            ups: mask(old.first_row.max(2), rows.min(old.number)),
            downs: mask(old.first_row, (rows - 1).min(old.number)),
            past_top_row: new.number > columns,
        }
    }

    pub(super) fn each_successor(&self, from: Priced, emit: impl FnMut(Priced)) {
        let shape @ Shape { stones, open, .. } = from.shape();
        let (Some(up_room), Some(down_room)) =
            (self.caps.up.checked_sub(from.cost()), self.caps.down.checked_sub(self.old.down_waste(from)))
        else {
            return;
        };
        let full = stones & !open;
        let touched = stones | stones << 1;
        // No stone beside a full one, none that closes a triangle, and no second one in an end row.
        let mut blocked = !self.cells | full | full << 1 | (stones & stones << 1);
        blocked |= if shape.top_used { self.top } else { 0 } | if shape.bottom_used { self.bottom } else { 0 };
        // An open stone takes exactly one of its two new neighbours.
        let forced = (open & blocked) << 1 | (open & blocked >> 1);
        if forced & blocked != 0 {
            return;
        }
        let either = open & !blocked & !(blocked >> 1);
        let free = !blocked & !touched;
        let mut search = Search { step: self, shape, cost: from.cost(), touched, either, up_room, down_room, emit };
        search.extend(forced, either | either << 1 | free);
    }
}

struct Search<'a, F> {
    step: &'a Step,
    shape: Shape,
    cost: u32,
    touched: u64,
    either: u64,
    up_room: u32,
    down_room: u32,
    emit: F,
}

impl<F: FnMut(Priced)> Search<'_, F> {
    fn extend(&mut self, stones: u64, undecided: u64) {
        let step = self.step;
        let possible = stones | undecided;
        let (above, below) = (stones << 1 | step.top, stones >> 1 | step.bottom);
        let crowded = stones & self.touched & above & below;
        let lonely = stones & !(self.touched | possible << 1 | possible >> 1 | step.top | step.bottom);
        if crowded | lonely != 0 {
            return;
        }
        let up = (step.ups & !self.touched & !possible).count_ones();
        let down = (step.downs & !self.shape.stones & !possible & !(possible >> 1)).count_ones();
        if up > self.up_room || down > self.down_room {
            return;
        }
        let bit = undecided & undecided.wrapping_neg();
        if bit & self.either != 0 {
            let rest = undecided & !(bit | bit << 1);
            self.extend(stones | bit, rest);
            self.extend(stones | bit << 1, rest);
        } else if bit != 0 {
            self.extend(stones | bit, undecided ^ bit);
            self.extend(stones, undecided ^ bit);
        } else {
            let shape = Shape {
                stones: stones >> step.shift,
                open: (stones & (self.touched ^ above ^ below)) >> step.shift,
                top_used: self.shape.top_used || stones & step.top != 0,
                bottom_used: self.shape.bottom_used || stones & step.bottom != 0,
            };
            if shape.top_used || !step.past_top_row {
                (self.emit)(Priced::new(shape, self.cost + up));
            }
        }
    }
}
