//! Literals, numbered as in DIMACS.

use std::{fmt, ops::Not};

use crate::trusted::board::{Board, Cell};

/// A variable, from 1, or its negation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Lit(i32);

impl Lit {
    /// A checker holds a value for every variable up to the highest, so they are capped.
    pub(crate) const MAX_VARIABLE: u32 = 100_000_000;

    pub(crate) fn positive(variable: usize) -> Self {
        Self(variable as i32)
    }

    /// "This cell holds a stone": variable (row − 1) · columns + column.
    pub(crate) fn stone(board: Board, cell: Cell) -> Self {
        Self::positive(board.index(cell) + 1)
    }

    /// `None` for 0 and past [`Lit::MAX_VARIABLE`].
    pub(crate) fn from_dimacs(number: i64) -> Option<Self> {
        (1..=u64::from(Self::MAX_VARIABLE)).contains(&number.unsigned_abs()).then_some(Self(number as i32))
    }

    pub(crate) fn variable(self) -> usize {
        self.0.unsigned_abs() as usize
    }

    pub(crate) fn is_positive(self) -> bool {
        self.0 > 0
    }
}

impl Not for Lit {
    type Output = Self;

    fn not(self) -> Self {
        Self(-self.0)
    }
}

impl fmt::Display for Lit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
