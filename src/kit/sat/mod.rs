//! SAT solvers, and their refutations as proofs.

#[cfg(feature = "solvers")]
pub(crate) mod cadical;
mod counter;
pub(crate) mod refutation;
pub(crate) mod replay;

pub(crate) use counter::{Addition, Counter, Output};

use crate::trusted::statement::Lit;

/// The literals that a solver made true.
pub(crate) struct SatModel(pub(crate) Vec<Lit>);

/// Shows `block` one model after another, until none is left or it returns no clauses to add.
/// True if none is left.
#[cfg(feature = "solvers")]
pub(crate) use cadical::exhaust;

#[cfg(not(feature = "solvers"))]
pub(crate) fn exhaust(
    _: &crate::trusted::statement::Cnf,
    _: usize,
    _: &crate::runtime::limits::Limits,
    _: impl FnMut(&SatModel) -> Result<Vec<Vec<Lit>>, crate::runtime::error::Error>,
) -> Result<bool, crate::runtime::error::Error> {
    Err(crate::runtime::refusal::Refusal::NoSolvers.into())
}
