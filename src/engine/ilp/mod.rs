//! Hex as an integer program: the `ilp` engine, and the search behind an `ilp` proof.
//!
//! The model maximizes the stones under the degree rules. Its cuts bring the LP relaxation to within a stone or two
//! of the optimum, and [branch-and-cut](super::branch) does the rest. Every path is validated.

mod cycles;
#[cfg(feature = "solvers")]
mod mip;
mod model;
mod problem;
mod row;
mod search;

pub(crate) use model::{Model, Parts};
#[cfg(all(test, feature = "solvers"))]
pub(crate) use problem::Hex;
pub(crate) use row::{Label, Var};
pub(crate) use search::{Tree, bound_folded, bounds_so_far, decide, refute_folded, solve};

pub(crate) use super::branch::Sense;

#[cfg(test)]
mod tests;
