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
#[cfg(feature = "solvers")]
mod search;

pub(crate) use model::{Model, Parts, Row, Sense, Var};
#[cfg(feature = "solvers")]
pub(crate) use search::solve;

#[cfg(not(feature = "solvers"))]
pub(crate) fn solve(_: &mut crate::Solution, _: Parts, _: &crate::Limits) -> Result<(), crate::Error> {
    Err(crate::Error::no_solvers())
}

#[cfg(test)]
mod tests;
