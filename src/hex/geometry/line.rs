//! The lines that part the top row from the bottom row, which a winning path crosses an odd number of times.

use std::ops::Range;

use crate::trusted::board::{Board, Cell};

/// The two ways in which a straight line can run from the left side to the right.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Course {
    Row,
    Diagonal,
}

/// One cell of each column, none of them in an end row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Line {
    pub(crate) course: Course,
    pub(crate) level: u32,
}

impl Course {
    pub(crate) const BOTH: [Self; 2] = [Self::Row, Self::Diagonal];

    /// A cell's neighbours lie on its own level, or on the next one up or down.
    pub(crate) fn level(self, cell: Cell) -> u32 {
        if self == Self::Row { cell.row() } else { cell.diagonal() }
    }

    /// The levels that are lines.
    pub(crate) fn levels(self, board: Board) -> Range<u32> {
        if self == Self::Row { 2..board.rows() } else { board.columns() + 2..board.rows() + 1 }
    }

    /// The cells on a level, from left to right. It need not be a line.
    pub(crate) fn cells(self, board: Board, level: u32) -> Vec<Cell> {
        let row = |column| if self == Self::Row { level } else { level.saturating_sub(column) };
        (1..=board.columns()).map(|column| Cell::at(column, row(column))).filter(|&it| board.contains(it)).collect()
    }
}

impl Line {
    /// The lines on which the parity cut holds: all of them if W ≡ 3 (mod 4), and otherwise none.
    pub(crate) fn with_parity_cut(board: Board) -> impl Iterator<Item = Self> {
        let courses = Course::BOTH.into_iter().filter(move |_| board.columns() % 4 == 3);
        courses.flat_map(move |course| course.levels(board).map(move |level| Self { course, level }))
    }

    /// Its cell in the first column.
    pub(crate) fn first(self) -> Cell {
        Cell::at(1, if self.course == Course::Row { self.level } else { self.level - 1 })
    }

    pub(crate) fn cells(self, board: Board) -> Vec<Cell> {
        self.course.cells(board, self.level)
    }
}
