//! A board as *lines* across its short side, and the strands of a path that cross them.
//!
//! A line is a column of a wide board without its end rows, or a row of a tall one. Packed tightly, n strands take
//! its cells 0, 2, 4, ... Each cell to spare is a *kink*, past which they lie one cell further on. A kink of *phase*
//! 2i lies before strand i, and one of phase 2i + 1 within it, so that this strand has two stones.
//! With three strands and one kink, each column here is a line:
//!
//! ```text
//!   phase  6 5 4 3 2 1 0 6 5      From one line to the next a phase may fall by one, which wastes nothing.
//!          ● ● ● ● ● ● · ● ●      Or it may jump from an even value to a higher even one, which wastes one
//!          · · · · · ● ● · ·      triangle of each direction. Either way each strand goes on, so the path
//!          ● ● ● ● · · · ● ●      stays whole.
//!          · · · ● ● ● ● · ·
//!          ● ● · · · · · ● ●
//!          · ● ● ● ● ● ● · ●
//! ```

use std::ops::Range;

use crate::{
    hex::geometry::position::Position,
    trusted::board::{Board, Cell},
};

#[derive(Clone, Copy)]
pub(super) struct Lines {
    is_wide: bool,
    pub(super) count: usize,
    pub(super) strands: usize,
    pub(super) kinks: usize,
}

impl Lines {
    /// `None` if the strands fill a line with no kink.
    pub(super) fn of(board: Board) -> Option<Self> {
        let (columns, rows) = (board.columns() as usize, board.rows() as usize);
        let is_wide = columns + 1 >= rows;
        let (count, spare) = if is_wide { (columns, rows.checked_sub(3)?) } else { (rows, columns - 1) };
        // A path from top to bottom crosses a row an odd number of times.
        let kinks = spare % if is_wide { 2 } else { 4 };
        (kinks > 0).then_some(Self { is_wide, count, strands: (spare - kinks) / 2 + 1, kinks })
    }

    /// The columns and rows of a board with so many lines, each shorter by `less`.
    pub(super) fn sides(self, count: usize, less: usize) -> (u32, u32) {
        let (count, breadth) = (count as u32, (self.breadth() - less) as u32);
        if self.is_wide { (count, breadth + 2) } else { (breadth, count) }
    }

    /// The line of a cell, from 1.
    pub(super) fn line_of(self, cell: Cell) -> usize {
        (if self.is_wide { cell.column() } else { cell.row() }) as usize
    }

    /// The cell in the same place on another line.
    pub(super) fn moved(self, cell: Cell, line: usize) -> Cell {
        if self.is_wide { Cell::at(line as u32, cell.row()) } else { Cell::at(cell.column(), line as u32) }
    }

    /// The stones of a line whose kinks have these phases.
    pub(super) fn stones(self, line: usize, phases: &[usize]) -> impl Iterator<Item = Cell> {
        let passed = |phase: usize| phases.iter().filter(|&&it| it <= phase).count();
        let strands = (0..self.strands).map(move |it| 2 * it + passed(2 * it)..2 * it + passed(2 * it + 1) + 1);
        strands.flatten().map(move |place| self.cell(line, place))
    }

    /// The phases of a line, lowest first. `None` unless it has just the strands.
    pub(super) fn phases(self, position: &Position, line: usize) -> Option<Vec<usize>> {
        let mut runs: Vec<Range<usize>> = Vec::new();
        for place in (0..self.breadth()).filter(|&place| position.has(self.cell(line, place))) {
            match runs.last_mut() {
                Some(run) if run.end == place => run.end += 1,
                _ => runs.push(place..place + 1),
            }
        }
        let end_rows = [1, position.board().rows()];
        let holds_an_end = self.is_wide && end_rows.iter().any(|&row| position.has(Cell::at(line as u32, row)));
        // How many kinks lie before each strand's first stone, and before its last.
        let passed = || runs.iter().enumerate().flat_map(|(it, run)| [run.start - 2 * it, run.end - 1 - 2 * it]);
        let phases = (0..self.kinks).map(|kink| passed().filter(|&passed| passed <= kink).count());
        (runs.len() == self.strands && !holds_an_end).then(|| phases.collect())
    }

    fn breadth(self) -> usize {
        2 * self.strands - 1 + self.kinks
    }

    fn cell(self, line: usize, place: usize) -> Cell {
        let (line, place) = (line as u32, place as u32);
        if self.is_wide { Cell::at(line, place + 2) } else { Cell::at(place + 1, line) }
    }
}
