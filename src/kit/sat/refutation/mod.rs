//! A SAT solver's refutation: recorded or imported, and trimmed.

#[cfg(feature = "solvers")]
mod cadical;
pub(crate) mod import;
mod record;
mod trace;
#[cfg(feature = "solvers")]
mod varisat;

pub(crate) use trace::SatProof;

use super::SatModel;
use crate::{
    runtime::{error::Result, limits::Limits},
    trusted::statement::{Cnf, Lit},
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
    Satisfied(SatModel),
    Refuted(SatProof),
}

/// How to go on from a model that will not do.
pub(crate) struct Refinement<'a> {
    /// The new clauses are over the variables up to this one.
    pub(crate) visible: usize,
    /// The most clauses that will be added in all.
    pub(crate) room: usize,
    /// The clauses that rule out a model. With none, the model stands.
    pub(crate) block: &'a mut dyn FnMut(&SatModel) -> Result<Vec<Vec<Lit>>>,
}

impl Solver {
    /// Finds a model, or a trimmed refutation.
    pub(crate) fn decide(self, cnf: &Cnf, limits: &Limits) -> Result<Outcome> {
        self.refine(cnf, Refinement { visible: 0, room: 0, block: &mut |_| Ok(Vec::new()) }, limits)
    }

    /// The same for a formula that grows. The refutation numbers the added clauses on from the formula's.
    #[cfg(feature = "solvers")]
    pub(crate) fn refine(self, cnf: &Cnf, refinement: Refinement, limits: &Limits) -> Result<Outcome> {
        if self == Self::Cadical {
            return cadical::decide(cnf, refinement, limits);
        }
        // varisat's proofs are of one formula, so it starts again each time.
        let mut cnf = std::borrow::Cow::Borrowed(cnf);
        loop {
            let outcome = varisat::decide(&cnf, limits)?;
            match if let Outcome::Satisfied(model) = &outcome { (refinement.block)(model)? } else { Vec::new() } {
                clauses if clauses.is_empty() => return Ok(outcome),
                clauses => cnf.to_mut().clauses.extend(clauses),
            }
        }
    }

    #[cfg(not(feature = "solvers"))]
    #[expect(clippy::unused_self, reason = "the same call as with the solvers")]
    pub(crate) fn refine(self, _: &Cnf, _: Refinement, _: &Limits) -> Result<Outcome> {
        Err(crate::runtime::refusal::Refusal::NoSolvers.into())
    }
}

#[cfg(test)]
mod tests;
