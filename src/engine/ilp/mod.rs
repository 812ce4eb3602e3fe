//! Finds a longest path by integer programming.
//!
//! The model maximizes the stones under the degree rules. Its cuts bring the relaxation to within a
//! stone or two of the optimum, so the work lies in finding a path. HiGHS computes in floating
//! point: every answer is rounded and validated, and its bound is no proof.

#[cfg(feature = "solvers")]
mod highs;
mod model;
#[cfg(feature = "solvers")]
mod pump;
mod row;
#[cfg(feature = "solvers")]
mod search;

pub(crate) use model::{Model, Parts};
pub(crate) use row::{Row, Sense, Var};
#[cfg(feature = "solvers")]
pub(crate) use search::{reach, solve};

#[cfg(not(feature = "solvers"))]
use crate::{
    engine::solution::Progress,
    runtime::{error::Result, limits::Limits},
};

#[cfg(not(feature = "solvers"))]
pub(crate) fn solve(
    _: &mut crate::engine::solution::Progress,
    _: Parts,
    _: &crate::runtime::limits::Limits,
) -> Result<(), crate::runtime::error::Error> {
    Err(crate::runtime::refusal::Refusal::NoSolvers.into())
}

#[cfg(not(feature = "solvers"))]
pub(crate) fn reach(progress: &mut Progress, limits: &Limits) -> Result<()> {
    solve(progress, Parts::FASTEST, limits)
}

#[cfg(test)]
mod tests;
