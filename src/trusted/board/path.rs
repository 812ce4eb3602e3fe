//! Winning paths and cycles. A value of either type has passed its definition.

use super::{Board, Cell};

/// A minimal connection from the top edge to the bottom edge: an induced path with exactly one
/// stone in the first row and exactly one in the last.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct WinningPath {
    board: Board,
    cells: Vec<Cell>,
}

/// Why a list of cells is not a winning path.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum PathError {
    /// There are too few cells.
    #[error("it has too few cells")]
    TooShort,
    /// A cell lies outside the board.
    #[error("{0} is off the {1} board")]
    OffBoard(Cell, Board),
    /// A cell is listed twice.
    #[error("{0} is repeated")]
    Repeated(Cell),
    /// Two consecutive cells do not touch.
    #[error("there is a gap between {0} and {1}")]
    Gap(Cell, Cell),
    /// Two cells touch that are not consecutive.
    #[error("it has a chord: {0} touches {1}")]
    Chord(Cell, Cell),
    /// The first cell is not in the top row, or a later one is.
    #[error("its first cell, and no other, must be in the top row: see {0}")]
    TopRow(Cell),
    /// The last cell is not in the bottom row, or an earlier one is.
    #[error("its last cell, and no other, must be in the bottom row: see {0}")]
    BottomRow(Cell),
}

impl WinningPath {
    /// Validates cells listed from top to bottom.
    ///
    /// # Errors
    /// With the first way in which the cells fail the definition.
    pub fn new(board: Board, cells: Vec<Cell>) -> Result<Self, PathError> {
        let last = cells.len().checked_sub(1).ok_or(PathError::TooShort)?;
        let places = walk(board, &cells)?;
        for (place, &cell) in cells.iter().enumerate() {
            if (cell.row() == 1) != (place == 0) {
                return Err(PathError::TopRow(cell));
            }
            if (cell.row() == board.rows()) != (place == last) {
                return Err(PathError::BottomRow(cell));
            }
            let skips_ahead = |other: &Cell| places.get(other).is_some_and(|&at| at > place + 1);
            if let Some(other) = board.neighbours(cell).find(skips_ahead) {
                return Err(PathError::Chord(cell, other));
            }
        }
        Ok(Self { board, cells })
    }

    /// The board that the path crosses.
    pub fn board(&self) -> Board {
        self.board
    }

    /// The stones, from top to bottom.
    pub fn cells(&self) -> &[Cell] {
        &self.cells
    }

    /// The number of stones.
    pub fn length(&self) -> usize {
        self.cells.len()
    }
}

/// A closed walk through three or more different cells. No induced path holds all of them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Cycle(Vec<Cell>);

impl Cycle {
    pub(crate) fn new(board: Board, cells: Vec<Cell>) -> Result<Self, PathError> {
        let &[first, _, .., last] = cells.as_slice() else {
            return Err(PathError::TooShort);
        };
        walk(board, &cells)?;
        walk(board, &[last, first])?;
        Ok(Self(cells))
    }

    pub(crate) fn cells(&self) -> &[Cell] {
        &self.0
    }
}

type Places = rustc_hash::FxHashMap<Cell, usize>;

/// Checks that the cells are different cells of the board, each next to the one before.
fn walk(board: Board, cells: &[Cell]) -> Result<Places, PathError> {
    let mut places = Places::default();
    for (place, &cell) in cells.iter().enumerate() {
        if !board.contains(cell) {
            return Err(PathError::OffBoard(cell, board));
        }
        if places.insert(cell, place).is_some() {
            return Err(PathError::Repeated(cell));
        }
        if place > 0 && !board.neighbours(cell).any(|other| other == cells[place - 1]) {
            return Err(PathError::Gap(cells[place - 1], cell));
        }
    }
    Ok(places)
}
