//! Searches and counts with a SAT solver.

mod budget;
#[cfg(feature = "solvers")]
pub(crate) mod cadical;
mod counter;
mod encoding;
mod search;
mod summary;

pub(crate) use counter::{Addition, Counter, Output};
pub(crate) use encoding::{Encoding, Origin};
pub(crate) use search::{list, list_cycles, rules_out, solve};
pub(crate) use summary::{Fact, HalfAdder, Summary};

use crate::{
    geometry::position::Position,
    trusted::{board::Board, statement::Lit},
};

/// The literals that a solver made true.
pub(crate) struct Model(pub(crate) Vec<Lit>);

impl Model {
    pub(crate) fn position(&self, board: Board) -> Position {
        let stones: rustc_hash::FxHashSet<Lit> = self.0.iter().copied().collect();
        Position::new(board, board.cells().filter(|&cell| stones.contains(&Lit::stone(board, cell))))
    }
}

/// Shows `block` one model after another, until none is left or it returns no clauses to add.
/// True if none is left.
#[cfg(feature = "solvers")]
pub(crate) use cadical::exhaust;

#[cfg(not(feature = "solvers"))]
pub(crate) fn exhaust(
    _: &crate::trusted::statement::Cnf,
    _: usize,
    _: &crate::runtime::limits::Limits,
    _: impl FnMut(&Model) -> Result<Vec<Vec<Lit>>, crate::runtime::error::Error>,
) -> Result<bool, crate::runtime::error::Error> {
    Err(crate::runtime::refusal::Refusal::NoSolvers.into())
}

#[cfg(test)]
mod tests;
