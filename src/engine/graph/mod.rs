//! The longest induced path of any graph: a local search for good paths, and four ways to rule out longer ones.

mod board;
mod clauses;
mod cliques;
mod every_path;
pub(crate) mod frontier;
mod local;
mod paths;
mod point;
mod program;
mod sets;
mod survey;
mod twins;
mod walk;

pub(crate) use board::count_unpruned;
pub(crate) use clauses::{Clauses, MOST_CYCLES, Origin};
pub(crate) use every_path::search as try_every_path;
pub(crate) use local::search as search_locally;
pub(crate) use paths::Incumbent;
#[cfg(all(test, feature = "solvers"))]
pub(crate) use program::with_noise;
pub(crate) use program::{Fact, Tree, branch_and_cut};
pub(crate) use twins::Twins;
