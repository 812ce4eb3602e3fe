//! The longest induced path of any graph: a local search for good paths, and four ways to rule out longer ones.

mod board;
mod clauses;
mod cliques;
mod columns;
mod every_path;
pub(crate) mod frontier;
pub(crate) mod growth;
mod local;
mod paths;
mod point;
mod program;
mod reduction;
mod search;
mod sets;
mod spelling;
mod survey;
mod twins;
mod walk;

pub(crate) use board::count_unpruned;
pub(crate) use clauses::{Clauses, MOST_CYCLES, Origin};
pub(crate) use every_path::search as try_every_path;
pub(crate) use local::search as search_locally;
pub(crate) use paths::Incumbent;
pub(crate) use program::{Fact, Form, Model};
pub(crate) use reduction::Reduction;
#[cfg(all(test, feature = "solvers"))]
pub(crate) use search::with_noise;
pub(crate) use search::{Manner, Tree, branch_and_cut, in_folder, relaxation};
pub(crate) use survey::short_cycles;
pub(crate) use twins::Twins;
