//! Hex as an integer program: the `ilp` engine, and the search behind an `ilp` proof.
//!
//! The model maximizes the stones under the degree rules. Its cuts bring the LP relaxation to within a stone or two
//! of the optimum, and [branch-and-cut](crate::kit::branch) does the rest. Every path is validated.

mod cycles;
mod export;
pub(crate) mod method;
#[cfg(feature = "solvers")]
mod mip;
mod model;
mod problem;
pub(crate) mod proof;
mod row;
mod search;

pub(crate) use model::Model;
#[cfg(all(test, feature = "solvers"))]
pub(crate) use problem::Hex;
pub(crate) use row::{Label, Var};
pub(crate) use search::{Tree, bound_folded, bounds_so_far, decide, refute_folded, solve};

/// A variable of this name and then the board is fixed at 1. So a solution names its board, even
/// from a solver that lists only what is not 0.
pub(crate) const BOARD_MARK: &str = "board_";

#[cfg(test)]
mod tests;
