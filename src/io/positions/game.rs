//! A board with both colours on it, on which SGF and HexWorld records are played out.

use rustc_hash::FxHashMap;

use super::{ReadError, Source};
use crate::{
    geometry::position::Position,
    trusted::board::{Board, Cell},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Colour {
    Black,
    White,
}

impl Colour {
    pub(super) fn other(self) -> Self {
        if self == Self::Black { Self::White } else { Self::Black }
    }
}

pub(super) struct Game {
    pub(super) board: Board,
    stones: FxHashMap<Cell, Colour>,
    /// Whether the pieces are swapped. `stones` stays as before any swap, so that a swap costs nothing.
    swapped: bool,
}

impl Game {
    pub(super) fn new(board: Board) -> Self {
        Self { board, stones: FxHashMap::default(), swapped: false }
    }

    /// Sets a cell whatever it holds, and says if it held a stone.
    pub(super) fn set(&mut self, cell: Cell, colour: Option<Colour>) -> bool {
        let cell = self.mirrored(cell);
        match colour {
            Some(colour) => self.stones.insert(cell, if self.swapped { colour.other() } else { colour }).is_some(),
            None => self.stones.remove(&cell).is_some(),
        }
    }

    pub(super) fn play(&mut self, source: Source, name: &str, colour: Colour) -> Result<(), ReadError> {
        if self.set(source.cell(name, self.board)?, Some(colour)) {
            return Err(source.error(name, format!("{name} is played twice")));
        }
        Ok(())
    }

    /// Every stone changes colour, and the board is mirrored in its long diagonal.
    pub(super) fn swap_pieces(&mut self) {
        self.swapped = !self.swapped;
        self.board = Board::new(self.board.rows(), self.board.columns()).unwrap_or(self.board);
    }

    pub(super) fn black(&self) -> Position {
        let black = self.stones.iter().filter(|&(_, &colour)| (colour == Colour::Black) != self.swapped);
        Position::new(self.board, black.map(|(&cell, _)| self.mirrored(cell)))
    }

    fn mirrored(&self, cell: Cell) -> Cell {
        if self.swapped { Cell::at(cell.row(), cell.column()) } else { cell }
    }
}
