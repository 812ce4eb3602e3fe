//! A board, with the cells that a path must pass through and those that it must avoid.

use std::{collections::BTreeSet, fmt};

use super::{Board, Cell, WinningPath};

/// Which winning paths are asked about: those of a board that hold some cells and avoid others.
///
/// A [`Board`] converts into the question with no such restriction.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Question {
    board: Board,
    through: BTreeSet<Cell>,
    avoid: BTreeSet<Cell>,
}

/// Why some cells make no [`Question`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum QuestionError {
    /// A cell lies outside the board.
    #[error("{0} is off the {1} board")]
    OffBoard(Cell, Board),
    /// A cell is in both lists.
    #[error("{0} is in both lists: a path cannot pass through it and avoid it")]
    Both(Cell),
}

impl Question {
    /// The paths that hold every cell of `through` and none of `avoid`.
    ///
    /// # Errors
    /// If a cell is off the board, or in both lists.
    pub fn new(
        board: Board,
        through: impl IntoIterator<Item = Cell>,
        avoid: impl IntoIterator<Item = Cell>,
    ) -> Result<Self, QuestionError> {
        let (through, avoid) = (BTreeSet::from_iter(through), BTreeSet::from_iter(avoid));
        if let Some(&cell) = through.iter().chain(&avoid).find(|&&cell| !board.contains(cell)) {
            return Err(QuestionError::OffBoard(cell, board));
        }
        if let Some(&cell) = through.intersection(&avoid).next() {
            return Err(QuestionError::Both(cell));
        }
        Ok(Self { board, through, avoid })
    }

    /// The board.
    pub fn board(&self) -> Board {
        self.board
    }

    /// The cells that must be stones.
    pub fn through(&self) -> &BTreeSet<Cell> {
        &self.through
    }

    /// The cells that must be empty.
    pub fn avoid(&self) -> &BTreeSet<Cell> {
        &self.avoid
    }

    /// Whether it names any cell.
    pub fn is_restricted(&self) -> bool {
        !self.through.is_empty() || !self.avoid.is_empty()
    }

    /// Whether this path is one of those asked about.
    pub fn admits(&self, path: &WinningPath) -> bool {
        let held = |cells: &BTreeSet<Cell>| path.cells().iter().filter(|cell| cells.contains(cell)).count();
        path.board() == self.board && held(&self.through) == self.through.len() && held(&self.avoid) == 0
    }
}

impl From<Board> for Question {
    fn from(board: Board) -> Self {
        Self { board, through: BTreeSet::new(), avoid: BTreeSet::new() }
    }
}

/// `9x9`, or `9x9 through a1 i9 avoiding e5`.
impl fmt::Display for Question {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.board)?;
        for (word, cells) in [("through", &self.through), ("avoiding", &self.avoid)] {
            if !cells.is_empty() {
                write!(f, " {word}")?;
                cells.iter().try_for_each(|cell| write!(f, " {cell}"))?;
            }
        }
        Ok(())
    }
}
