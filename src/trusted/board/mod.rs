//! The board: its cells, which of them touch, and what a winning path is. Trusted.

mod cell;
mod path;
mod question;
mod triangle;

use std::{fmt, str::FromStr};

pub use cell::{Cell, CellError};
pub(crate) use path::Cycle;
pub use path::{PathError, WinningPath};
pub use question::{Question, QuestionError};
pub(crate) use triangle::{Pointing, Triangle};

/// A Hex board of columns × rows. Black joins row 1, the top, to the last row.
///
/// It parses from `9` or `7x9` and always prints in full, as `9x9`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Board {
    columns: u32,
    rows: u32,
}

/// Why a size is no board.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum BoardError {
    /// The text is neither `N` nor `COLSxROWS`.
    #[error("a board is a size such as 9, or columns x rows such as 7x9")]
    Syntax,
    /// A side is 0.
    #[error("a board has at least 1 column and 1 row")]
    Empty,
    /// The board has more cells than any command takes.
    #[error("the limit is {} cells (2000x2000); choose a smaller board", Board::MAX_CELLS)]
    TooLarge,
}

impl Board {
    pub(crate) const MAX_CELLS: u64 = 4_000_000;

    /// The board with these sides.
    ///
    /// # Errors
    /// If a side is 0, or the board has more than 4,000,000 cells.
    pub fn new(columns: u32, rows: u32) -> Result<Self, BoardError> {
        match u64::from(columns) * u64::from(rows) {
            0 => Err(BoardError::Empty),
            1..=Self::MAX_CELLS => Ok(Self { columns, rows }),
            _ => Err(BoardError::TooLarge),
        }
    }

    /// The number of columns.
    pub fn columns(self) -> u32 {
        self.columns
    }

    /// The number of rows.
    pub fn rows(self) -> u32 {
        self.rows
    }

    /// The n of an n×n board.
    pub(crate) fn square_side(self) -> Option<u32> {
        (self.columns == self.rows).then_some(self.rows)
    }

    pub(crate) fn cell_count(self) -> usize {
        self.columns as usize * self.rows as usize
    }

    pub(crate) fn contains(self, cell: Cell) -> bool {
        (1..=self.columns).contains(&cell.column()) && (1..=self.rows).contains(&cell.row())
    }

    /// The place of a cell of this board in [`Board::cells`], from 0.
    pub(crate) fn index(self, cell: Cell) -> usize {
        ((cell.row() - 1) * self.columns + cell.column() - 1) as usize
    }

    pub(crate) fn row(self, row: u32) -> impl Iterator<Item = Cell> {
        (1..=self.columns).map(move |column| Cell::at(column, row))
    }

    /// Every cell, row by row.
    pub(crate) fn cells(self) -> impl Iterator<Item = Cell> {
        (1..=self.rows).flat_map(move |row| self.row(row))
    }

    /// The neighbours of a cell of this board, in the order of [`Board::cells`].
    pub(crate) fn neighbours(self, cell: Cell) -> impl Iterator<Item = Cell> {
        let (c, r) = (cell.column(), cell.row());
        [(c, r - 1), (c + 1, r - 1), (c - 1, r), (c + 1, r), (c - 1, r + 1), (c, r + 1)]
            .into_iter()
            .map(|(column, row)| Cell::at(column, row))
            .filter(move |&other| self.contains(other))
    }

    /// How many stones touch a stone of a winning path: 2, less 1 for each end row it lies in.
    pub(crate) fn path_degree(self, cell: Cell) -> usize {
        2 - usize::from(cell.row() == 1) - usize::from(cell.row() == self.rows)
    }
}

impl fmt::Display for Board {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{}x{}", self.columns, self.rows))
    }
}

impl FromStr for Board {
    type Err = BoardError;

    fn from_str(text: &str) -> Result<Self, BoardError> {
        let side = |digits: &str| {
            let digits = digits.trim();
            if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
                return Err(BoardError::Syntax);
            }
            digits.parse().map_err(|_| BoardError::TooLarge)
        };
        let (columns, rows) = text.split_once(['x', 'X', '×']).unwrap_or((text, text));
        Self::new(side(columns)?, side(rows)?)
    }
}

#[cfg(test)]
mod tests;
