//! Any set of stones of one colour: its waste, and the winning path and cycles that it holds.

use crate::{
    runtime::error::{Error, Result},
    trusted::board::{Board, Cell, Cycle, Triangle, WinningPath},
};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Position {
    board: Board,
    stones: Vec<bool>,
}

/// Stones that obey the plain statement's local rules: one path, and perhaps cycles beside it.
#[derive(Debug)]
pub(crate) struct Strands {
    pub(crate) path: WinningPath,
    pub(crate) cycles: Vec<Cycle>,
}

impl Position {
    /// The cells must be on the board.
    pub(crate) fn new(board: Board, cells: impl IntoIterator<Item = Cell>) -> Self {
        let mut stones = vec![false; board.cell_count()];
        for cell in cells {
            stones[board.index(cell)] = true;
        }
        Self { board, stones }
    }

    pub(crate) fn of(path: &WinningPath) -> Self {
        Self::new(path.board(), path.cells().iter().copied())
    }

    pub(crate) fn board(&self) -> Board {
        self.board
    }

    pub(crate) fn has(&self, cell: Cell) -> bool {
        self.board.contains(cell) && self.stones[self.board.index(cell)]
    }

    /// The stones, row by row.
    pub(crate) fn stones(&self) -> impl Iterator<Item = Cell> {
        self.board.cells().filter(|&cell| self.has(cell))
    }

    pub(crate) fn stones_around(&self, cell: Cell) -> impl Iterator<Item = Cell> {
        self.board.neighbours(cell).filter(|&other| self.has(other))
    }

    pub(crate) fn remove(&mut self, cell: Cell) {
        self.stones[self.board.index(cell)] = false;
    }

    /// The stones that are among these cells, or are joined to one that is.
    pub(crate) fn joined_to(&self, cells: impl Iterator<Item = Cell>) -> Self {
        let (mut joined, mut waiting) =
            (Self::new(self.board, []), cells.filter(|&it| self.has(it)).collect::<Vec<_>>());
        while let Some(cell) = waiting.pop() {
            if !std::mem::replace(&mut joined.stones[self.board.index(cell)], true) {
                waiting.extend(self.stones_around(cell));
            }
        }
        joined
    }

    /// After a half turn of the board.
    pub(crate) fn turned(&self) -> Self {
        Self { board: self.board, stones: self.stones.iter().rev().copied().collect() }
    }

    /// With columns and rows exchanged, which keeps neighbours and makes White's edges Black's.
    pub(crate) fn transposed(&self) -> Self {
        Self::new(transposed_board(self.board), self.stones().map(transposed))
    }

    /// The triangles with no stone.
    pub(crate) fn wasted(&self) -> impl Iterator<Item = Triangle> {
        self.board.triangles().filter(|triangle| !triangle.corners().iter().any(|&cell| self.has(cell)))
    }

    /// Splits a solver's answer into its path and its cycles, and validates each.
    pub(crate) fn into_strands(mut self) -> Result<Strands> {
        let board = self.board;
        let invalid = |error| Error::Engine(format!("an engine's answer is not a winning path: {error}"));
        let top = board.row(1).find(|&cell| self.has(cell));
        let path = WinningPath::new(board, self.take_chain(top)).map_err(invalid)?;
        let mut cycles = Vec::new();
        for cell in board.cells() {
            if self.has(cell) {
                cycles.push(Cycle::new(board, self.take_chain(Some(cell))).map_err(invalid)?);
            }
        }
        Ok(Strands { path, cycles })
    }

    /// Validates an engine's answer that must be one winning path and nothing else.
    pub(crate) fn into_path(self) -> Result<WinningPath> {
        match self.into_strands()? {
            Strands { path, cycles } if cycles.is_empty() => Ok(path),
            _ => Err(Error::Engine("an engine's answer holds a cycle".into())),
        }
    }

    fn take_chain(&mut self, mut next: Option<Cell>) -> Vec<Cell> {
        let mut chain = Vec::new();
        while let Some(cell) = next {
            self.remove(cell);
            chain.push(cell);
            next = self.stones_around(cell).next();
        }
        chain
    }
}

pub(crate) fn transposed(cell: Cell) -> Cell {
    Cell::at(cell.row(), cell.column())
}

pub(crate) fn transposed_board(board: Board) -> Board {
    Board::new(board.rows(), board.columns()).unwrap_or(board)
}
