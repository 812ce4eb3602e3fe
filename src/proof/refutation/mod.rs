//! A SAT solver's refutation: recorded or imported, and trimmed.

#[cfg(feature = "solvers")]
mod cadical;
pub(crate) mod import;
mod trace;
#[cfg(feature = "solvers")]
mod varisat;

pub(crate) use trace::Refutation;

use crate::{
    engine::sat::Model,
    runtime::{error::Result, limits::Limits},
    trusted::statement::Cnf,
};

/// An embedded SAT solver.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum Solver {
    /// CaDiCaL, the faster.
    #[default]
    Cadical,
    /// varisat, as a second opinion.
    Varisat,
}

pub(crate) enum Outcome {
    Satisfied(Model),
    Refuted(Refutation),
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
        Err(crate::runtime::refusal::Refusal::NoSolvers.into())
    }
}

#[cfg(test)]
mod tests;
