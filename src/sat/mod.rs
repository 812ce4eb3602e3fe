//! Searches, counts and refutes with a SAT solver.

mod budget;
#[cfg(feature = "solvers")]
mod cadical;
mod encoding;
pub(crate) mod import;
mod search;
mod trace;
#[cfg(feature = "solvers")]
mod varisat;

pub(crate) use encoding::{Encoding, Origin, Output};
pub(crate) use search::{count, solve};
pub(crate) use trace::Refutation;

use crate::{
    board::Board,
    error::Result,
    limits::Limits,
    position::Position,
    statement::{Cnf, Lit},
};

/// An embedded SAT solver.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Solver {
    #[default]
    Cadical,
    Varisat,
}

pub(crate) enum Outcome {
    Satisfied(Model),
    Refuted(Refutation),
}

/// The literals that a solver made true.
pub(crate) struct Model(Vec<Lit>);

impl Model {
    pub(crate) fn position(&self, board: Board) -> Position {
        let stones: rustc_hash::FxHashSet<Lit> = self.0.iter().copied().collect();
        Position::new(board, board.cells().filter(|&cell| stones.contains(&Lit::stone(board, cell))))
    }
}

impl Solver {
    /// Finds a model, or a trimmed refutation.
    #[cfg(feature = "solvers")]
    pub(crate) fn decide(self, cnf: &Cnf, limits: &Limits) -> Result<Outcome> {
        match self {
            Self::Cadical => cadical::decide(cnf, limits),
            Self::Varisat => varisat::decide(cnf, limits),
        }
    }

    #[cfg(not(feature = "solvers"))]
    #[expect(clippy::unused_self, reason = "the same call as with the solvers")]
    pub(crate) fn decide(self, _: &Cnf, _: &Limits) -> Result<Outcome> {
        Err(crate::Error::no_solvers())
    }
}

/// Shows `block` one model after another, until none is left or it returns no clauses to add.
/// True if none is left.
#[cfg(feature = "solvers")]
use cadical::exhaust;

#[cfg(not(feature = "solvers"))]
fn exhaust(_: &Cnf, _: usize, _: &Limits, _: impl FnMut(Model) -> Result<Vec<Vec<Lit>>>) -> Result<bool> {
    Err(crate::Error::no_solvers())
}

#[cfg(test)]
mod tests;
