//! The wasted-triangle identity, summed over the regions of a zig-zag.
//!
//! Two kinds of inequality go in, with x for a stone and y for two stones that touch:
//!
//! ```text
//! twice, for each charged triangle:   1 − Σx + Σy ≥ 0    over its 3 corners and 3 sides
//! once, for each cell:                   2x − Σy ≥ 0    over its 6 neighbours
//! ```
//!
//! Within a region the charged triangles all point the same way, like these three round a cell o:
//!
//! ```text
//!       ·───·
//!        ╲▼╱
//!     ·───o───·      So each cell is a corner of 3 of them, and each pair a side of 1.
//!      ╲▼╱ ╲▼╱       y gets 2 − 1 − 1 = 0, and x gets −6 + 2 = −4.
//!       ·   ·
//! ```
//!
//! Four times "Σx ≥ K" then cancels x too. What is left is a constant, and terms on the seams and in the end rows.
//! Invariant: after each row, the sums hold every inequality up to that row exactly once.

use std::cmp::Ordering;

use super::Lemmas;
use crate::{
    hex::geometry::zigzag::Zigzag,
    kit::log::syntax::{Id, Pol},
    runtime::{error::Result, limits::Limits},
    trusted::board::Cell,
};

/// The sum of a row still has the y towards the next. Adding rows early cancels those, and spares the checker's memory.
const ROWS_PER_BLOCK: u32 = 32;

/// The sum, in the three parts that the divisibility step needs apart.
#[derive(Default)]
pub(crate) struct Identity<T = Pol> {
    /// The triangles and cells before the seam, and three times "one stone in the near end row".
    pub(crate) before: T,
    /// The cells of the seam, but for the one in the end row.
    pub(crate) on: T,
    /// The rest, with three times "one stone in the far end row" and four times the count.
    pub(crate) after: T,
}

#[derive(Clone, Copy)]
enum Side {
    Before,
    On,
    After,
}

impl Side {
    const ALL: [Self; 3] = [Self::Before, Self::On, Self::After];
}

impl<T> Identity<T> {
    fn part(&mut self, side: Side) -> &mut T {
        match side {
            Side::Before => &mut self.before,
            Side::On => &mut self.on,
            Side::After => &mut self.after,
        }
    }
}

impl Identity {
    pub(crate) fn total(&self) -> Pol {
        Pol::sum([&self.before, &self.on, &self.after].map(Pol::clone))
    }
}

impl Lemmas<'_> {
    /// Sums row by row. Once a row is done, the definitions of its y are deleted, unless they are `kept`.
    pub(crate) fn identity(
        &mut self,
        zigzag: Zigzag,
        kept: impl Fn(Cell) -> bool,
        limits: &Limits,
    ) -> Result<Identity> {
        let board = self.board;
        self.log.comment(format_args!(
            "Lemma (wasted-triangle identity), cut {} diagonals from corner {:?}. For each row: define y,\n\
             derive sum y <= degree * x by contradiction, and add twice the waste of each charged triangle.",
            zigzag.reach(),
            zigzag.corner
        ));
        let (mut blocks, mut rows) = (Identity::<Vec<Id>>::default(), Identity::<Vec<Id>>::default());
        for row in 1..=board.rows() {
            limits.check_time()?;
            limits.report(format_args!("writing the proof: row {row} of {}", board.rows()));
            self.sum_row(zigzag, row, &mut rows);
            self.forget(|[first, second]| second.row() <= row && !kept(first) && !kept(second));
            if row % ROWS_PER_BLOCK == 0 {
                for side in Side::ALL {
                    let sums = std::mem::take(rows.part(side));
                    blocks.part(side).extend(self.added(&sums, Pol::default()));
                }
            }
        }
        debug_assert!(Side::ALL.iter().all(|&side| rows.part(side).len() < ROWS_PER_BLOCK as usize));
        self.log.comment("Add the rows, with the end rows and the count of stones.");
        let [near_end, far_end] = zigzag.end_rows().map(|row| self.one_stone_in(row) * 3);
        let far_end = far_end + self.enough_stones() * 4;
        let mut total = |side, end| {
            let sums = [&blocks.part(side)[..], &rows.part(side)[..]].concat();
            Pol::sum(self.added(&sums, end))
        };
        Ok(Identity {
            before: total(Side::Before, near_end),
            on: total(Side::On, Pol::default()),
            after: total(Side::After, far_end),
        })
    }

    /// Adds up one row's cells and the triangles below it, in a sum for each side that has any.
    fn sum_row(&mut self, zigzag: Zigzag, row: u32, sums: &mut Identity<Vec<Id>>) {
        let (board, [near_row, _]) = (self.board, zigzag.end_rows());
        self.log.comment(format_args!("Row {row}"));
        let (mut terms, mut degrees) = (Identity::<Vec<Pol>>::default(), Vec::new());
        for cell in board.row(row) {
            let side = match zigzag.depth(cell).cmp(&zigzag.reach()) {
                Ordering::Less => Side::Before,
                Ordering::Equal if row != near_row => Side::On,
                _ => Side::After,
            };
            let degree = self.degree(cell);
            degrees.push(degree);
            terms.part(side).push(degree.into());
        }
        for triangle in board.triangles_below(row).filter(|&it| row < board.rows() && zigzag.is_charged(it)) {
            let waste = self.waste(&triangle.cells(board).collect::<Vec<_>>());
            terms.part(if zigzag.is_before(triangle) { Side::Before } else { Side::After }).push(waste * 2);
        }
        for side in Side::ALL {
            sums.part(side).extend(self.added(&[], Pol::sum(terms.part(side).drain(..))));
        }
        self.log.delete(&degrees);
    }

    /// Replaces these constraints by their sum with `more`, unless there is nothing to add.
    pub(crate) fn added(&mut self, spent: &[Id], more: Pol) -> Option<Id> {
        let sum = Pol::sum(spent.iter().copied()) + more;
        let id = (!sum.is_empty()).then(|| self.log.pol(&sum));
        self.log.delete(spent);
        id
    }

    /// Each of the seams' disjoint pairs holds at most one run of stones: x + x − y ≤ 1. A stone at an apex
    /// starts no run of its own.
    pub(crate) fn runs(&mut self, zigzag: Zigzag) -> Pol {
        let pairs = Pol::sum(zigzag.pairs().iter().map(|pair| self.waste(pair)));
        pairs + Pol::sum(zigzag.apexes().into_iter().map(|apex| self.goes_on(apex)))
    }
}
