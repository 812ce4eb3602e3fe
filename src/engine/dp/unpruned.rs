//! The paper's method: a frontier of the last line of cells, moved one cell at a time, with no pruning.
//!
//! It shares no geometry with the pruned sweep and knows nothing of triangles, so it is that sweep's oracle.

use std::{cmp::Ordering, collections::hash_map::Entry};

use rustc_hash::FxHashMap;

use super::{Count, Tally};
use crate::{
    runtime::{
        error::{Error, Result},
        limits::Limits,
        size::Method,
    },
    trusted::board::{Cell, Question},
};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Slot {
    Empty,
    /// A stone with all its neighbours.
    Full,
    /// A stone with no neighbour yet.
    Alone,
    /// The end of a strand whose other end is further along the frontier.
    Opens,
    Closes,
    /// The end of a strand that starts in the top row.
    Top,
    Bottom,
}

/// Three bits a slot, and a flag for "the path is complete".
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Frontier {
    slots: u128,
    complete: bool,
}

impl Frontier {
    fn get(self, at: u32) -> Slot {
        use Slot::{Alone, Bottom, Closes, Empty, Full, Opens, Top};
        [Empty, Full, Alone, Opens, Closes, Top, Bottom, Empty][(self.slots >> (3 * at)) as usize & 7]
    }

    fn set(&mut self, at: u32, slot: Slot) {
        self.slots = self.slots & !(7 << (3 * at)) | (slot as u128) << (3 * at);
    }

    fn holds(self, width: u32, slot: Slot) -> bool {
        (0..width).any(|at| self.get(at) == slot)
    }

    /// The slot at the other end of this slot's strand, or the edge that it is tied to.
    fn far_end(self, mut at: u32) -> Result<u32, Slot> {
        let slot = self.get(at);
        let mut depth = match slot {
            Slot::Top | Slot::Bottom => return Err(slot),
            Slot::Opens | Slot::Closes => 1,
            _ => 0,
        };
        while depth > 0 {
            at = if slot == Slot::Opens { at + 1 } else { at - 1 };
            if matches!(self.get(at), Slot::Opens | Slot::Closes) {
                depth += if self.get(at) == slot { 1 } else { -1 };
            }
        }
        Ok(at)
    }

    /// Makes two stones neighbours. `None` if one is full, or they would close a cycle.
    fn link(&mut self, a: u32, b: u32) -> Option<()> {
        let far = (self.far_end(a), self.far_end(b));
        if self.get(a) == Slot::Full || self.get(b) == Slot::Full || far.0 == Ok(b) {
            return None;
        }
        self.set(a, Slot::Full);
        self.set(b, Slot::Full);
        match far {
            (Ok(one), Ok(other)) => {
                self.set(one.min(other), Slot::Opens);
                self.set(one.max(other), Slot::Closes);
            }
            (Ok(end), Err(edge)) | (Err(edge), Ok(end)) => self.set(end, edge),
            (Err(_), Err(_)) => self.complete = true,
        }
        Some(())
    }

    /// Puts a cell in the place of the one behind it, which must need no more neighbours by then.
    fn place(mut self, at: u32, slot: Slot) -> Option<Self> {
        let below = (1 << (3 * at)) - 1;
        self.slots = self.slots & below | (slot as u128) << (3 * at) | (self.slots & !below) << 3;
        if slot != Slot::Empty {
            self.complete |= slot == Slot::Full;
            for other in at.checked_sub(1).into_iter().chain([at + 1, at + 2]) {
                if self.get(other) != Slot::Empty {
                    self.link(at, other)?;
                }
            }
        }
        // A stone still alone has two neighbours to come, and they touch each other.
        if at > 0 && self.get(at - 1) == Slot::Alone {
            return None;
        }
        let kept = below << 3 | 7;
        let slots = self.slots & kept | self.slots >> 3 & !kept;
        matches!(self.get(at + 1), Slot::Empty | Slot::Full).then_some(Self { slots, ..self })
    }
}

pub(crate) fn count(question: &Question, limits: &Limits) -> Result<Tally> {
    let board = question.board();
    Method::UnprunedSweep.admit(board)?;
    // Swapping columns and rows keeps neighbours, so a wide board is swept column by column.
    let by_rows = board.columns() <= board.rows();
    let (width, lines) = if by_rows { (board.columns(), board.rows()) } else { (board.rows(), board.columns()) };
    let mut states = FxHashMap::from_iter([(Frontier::default(), Tally { length: 0, count: Count::Small(1) })]);
    for (line, at) in (1..=lines).flat_map(|line| (0..width).map(move |at| (line, at))) {
        limits.report(format_args!("counting: line {line} of {lines}, {} states", states.len()));
        // The old table, and a new one that may double once.
        limits.check(4 * (states.capacity() + 1) * size_of::<(Frontier, Tally)>())?;
        let cell = if by_rows { Cell::at(at + 1, line) } else { Cell::at(line, at + 1) };
        let (may_be_stone, may_be_empty) = (!question.avoid().contains(&cell), !question.through().contains(&cell));
        let stone = match (cell.row() == 1, cell.row() == board.rows()) {
            (true, true) => Slot::Full,
            (true, false) => Slot::Top,
            (false, true) => Slot::Bottom,
            (false, false) => Slot::Alone,
        };
        let mut next = FxHashMap::with_capacity_and_hasher(states.len(), rustc_hash::FxBuildHasher);
        for (frontier, Tally { length, count }) in states {
            let missed_the_top = by_rows && line == 2 && at == 0 && !frontier.holds(width, Slot::Top);
            if missed_the_top || at == 0 && frontier.get(width - 1) == Slot::Alone {
                continue;
            }
            let edge_taken = matches!(stone, Slot::Top | Slot::Bottom) && frontier.holds(width, stone);
            if may_be_stone && !frontier.complete && !edge_taken {
                offer(&mut next, frontier.place(at, stone), length + 1, &count);
            }
            offer(&mut next, frontier.place(at, Slot::Empty).filter(|_| may_be_empty), length, &count);
        }
        states = next;
    }
    let mut ends = FxHashMap::default();
    for (frontier, Tally { length, count }) in states {
        let closed = (0..width).all(|at| matches!(frontier.get(at), Slot::Empty | Slot::Full));
        offer(&mut ends, (frontier.complete && closed).then(Frontier::default), length, &count);
    }
    ends.into_values().next().ok_or(Error::NoPath)
}

/// A state keeps its most stones, and the number of ways to have that many.
fn offer(states: &mut FxHashMap<Frontier, Tally>, frontier: Option<Frontier>, length: usize, count: &Count) {
    let Some(frontier) = frontier else { return };
    match states.entry(frontier) {
        Entry::Vacant(entry) => _ = entry.insert(Tally { length, count: count.clone() }),
        Entry::Occupied(mut entry) => match length.cmp(&entry.get().length) {
            Ordering::Greater => _ = entry.insert(Tally { length, count: count.clone() }),
            Ordering::Equal => entry.get_mut().count += count,
            Ordering::Less => {}
        },
    }
}
