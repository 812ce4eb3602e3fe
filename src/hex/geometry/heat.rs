//! A heat map: how many of some paths hold each cell.

use std::collections::BTreeMap;

use num_bigint::BigUint;

use crate::trusted::board::{Board, Cell};

pub(crate) struct Heat {
    pub(crate) board: Board,
    /// How many paths there are in all.
    pub(crate) paths: BigUint,
    pub(crate) by_cell: BTreeMap<Cell, BigUint>,
}

/// The part of the paths that hold a cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Share {
    None,
    /// Rounded, but never to 0 or to 100.
    Percent(u8),
    All,
}

impl Heat {
    /// Where there is no path at all.
    pub(crate) fn cold(board: Board) -> Self {
        Self { board, paths: BigUint::ZERO, by_cell: board.cells().map(|cell| (cell, BigUint::ZERO)).collect() }
    }

    pub(crate) fn share(&self, cell: Cell) -> Share {
        match &self.by_cell[&cell] {
            count if *count == BigUint::ZERO => Share::None,
            count if *count == self.paths => Share::All,
            count => {
                let percent = (count * 200_u8 + &self.paths) / (&self.paths * 2_u8);
                Share::Percent(u8::try_from(percent).unwrap_or(100).clamp(1, 99))
            }
        }
    }

    pub(crate) fn cells_with(&self, share: Share) -> impl Iterator<Item = Cell> {
        self.board.cells().filter(move |&cell| self.share(cell) == share)
    }
}
