//! Searches and counts with a SAT solver.

mod budget;
pub(crate) mod connected;
mod encoding;
pub(crate) mod method;
pub(crate) mod proof;
mod search;
mod summary;

pub(crate) use encoding::{Encoding, Origin};
pub(crate) use search::{list, list_cycles, rules_out, solve};
pub(crate) use summary::{Fact, HalfAdder, Summary};

use super::geometry::position::Position;
use crate::{
    kit::sat::SatModel,
    trusted::{board::Board, statement::Lit},
};

impl SatModel {
    pub(crate) fn position(&self, board: Board) -> Position {
        let stones: rustc_hash::FxHashSet<Lit> = self.0.iter().copied().collect();
        Position::new(board, board.cells().filter(|&cell| stones.contains(&Lit::stone(board, cell))))
    }
}

#[cfg(test)]
mod tests;
