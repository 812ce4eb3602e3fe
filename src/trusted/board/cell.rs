//! Cells and their names: `a1`, `b1`, ... `z1`, `aa1`.

use std::{fmt, str::FromStr};

/// A cell. Columns and rows count from 1, and cells sort row by row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Cell {
    row: u32,
    column: u32,
}

/// The text is not the name of a cell.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a cell is column letters and then a row number from 1, such as c4")]
#[non_exhaustive]
pub struct CellError;

impl Cell {
    /// Any point of the grid, on a board or beside it.
    pub(crate) const fn at(column: u32, row: u32) -> Self {
        Self { row, column }
    }

    /// The column, where `a` is 1.
    pub fn column(self) -> u32 {
        self.column
    }

    /// The row, where the top row is 1.
    pub fn row(self) -> u32 {
        self.row
    }

    /// Column plus row. It is constant along a short diagonal, and 2 at the acute corner `a1`.
    pub(crate) fn diagonal(self) -> u32 {
        self.column + self.row
    }

    pub(crate) fn column_name(self) -> String {
        let mut letters = Vec::new();
        let mut rest = self.column;
        while rest > 0 {
            letters.push(char::from(b'a' + ((rest - 1) % 26) as u8));
            rest = (rest - 1) / 26;
        }
        letters.iter().rev().collect()
    }
}

impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.column_name(), self.row)
    }
}

impl FromStr for Cell {
    type Err = CellError;

    fn from_str(name: &str) -> Result<Self, CellError> {
        let (letters, digits) = name.split_at(name.bytes().take_while(u8::is_ascii_alphabetic).count());
        let column = letters.bytes().try_fold(0_u32, |column, letter| {
            column.checked_mul(26)?.checked_add(u32::from(letter.to_ascii_lowercase() - b'a') + 1)
        });
        match (column, digits.parse()) {
            (Some(column @ 1..), Ok(row @ 1..)) if !digits.starts_with('+') => Ok(Self { row, column }),
            _ => Err(CellError),
        }
    }
}
