//! A board on which a reader sets stones and plays moves.

use rustc_hash::FxHashMap;

use super::{ReadError, Source};
use crate::{
    hex::geometry::{
        game::{Colour, Game},
        position::{Position, transposed, transposed_board},
    },
    trusted::board::{Board, Cell},
};

pub(super) struct Record {
    pub(super) board: Board,
    stones: FxHashMap<Cell, Colour>,
    /// Whether the pieces are swapped. `stones` stays as before any swap, so that a swap costs nothing.
    swapped: bool,
}

impl Record {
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

    /// The same for a list, which has no moves.
    pub(super) fn place(&mut self, source: Source, name: &str, colour: Colour) -> Result<(), ReadError> {
        if self.set(source.cell(name, self.board)?, Some(colour)) {
            return Err(source.error(name, format!("{name} is listed twice")));
        }
        Ok(())
    }

    /// Every stone changes colour, and the board is mirrored in its long diagonal.
    pub(super) fn swap_pieces(&mut self) {
        self.swapped = !self.swapped;
        self.board = transposed_board(self.board);
    }

    pub(super) fn game(&self) -> Game {
        let of = |wanted: Colour| {
            let stones = self.stones.iter().filter(|&(_, &colour)| (colour == wanted) != self.swapped);
            Position::new(self.board, stones.map(|(&cell, _)| self.mirrored(cell)))
        };
        Game { black: of(Colour::Black), white: of(Colour::White) }
    }

    fn mirrored(&self, cell: Cell) -> Cell {
        if self.swapped { transposed(cell) } else { cell }
    }
}
