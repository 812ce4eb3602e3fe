//! The longest induced path of any graph: a path with no edge between two of its vertices that do not follow each other.
//!
//! A winning path in Hex is the special case of a board's cells, with one end in the top row and one in the bottom row.
//! Lengths count vertices.
//!
//! ```
//! use hexcert::{Limits, graph::{self, Graph, Question}};
//!
//! // A ring of six, with a chord from a to c.
//! let ring = [(0, 1), (1, 2), (2, 3), (3, 4), (4, 5), (5, 0)];
//! let graph = Graph::new(["a", "b", "c", "d", "e", "f"], ring.into_iter().chain([(0, 2)]))?;
//! let limits = Limits::default();
//! assert_eq!(graph::solve(graph.clone(), &limits)?.path().length(), 5);
//!
//! let from_a_to_d = Question::new(graph.clone()).starting_in(["a"])?.ending_in(["d"])?;
//! assert_eq!(graph::solve(from_a_to_d, &limits)?.path().vertices(), ["a", "f", "e", "d"]);
//!
//! # #[cfg(feature = "solvers")] {
//! # let folder = tempfile::tempdir()?;
//! graph::prove(graph.clone(), &folder, &limits)?;
//! assert_eq!(graph::check_for(&folder, graph, &limits)?.unreachable(), 6);
//! # }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

// Each technique has a folder, with its method, its search and its proof. `plan` says when each is used.
pub(crate) mod bits;
pub(crate) mod files;
pub(crate) mod frontier;
pub(crate) mod growth;
pub(crate) mod ilp;
pub(crate) mod lattice;
mod lemmas;
mod local;
mod outside;
pub(crate) mod pictures;
pub(crate) mod plan;
mod reduction;
mod region;
pub(crate) mod sat;
mod shape;
pub(crate) mod structure;
mod subject;
mod symmetry;
mod tree;
mod tuning;
pub(crate) mod twins;

#[cfg(unix)]
pub use crate::api::graph::*;
use crate::{
    runtime::error::Result,
    solve::{self, Refutation},
    trusted::graph,
};

pub(crate) type Incumbent = solve::incumbent::Incumbent<graph::Question>;
type Plan = solve::Plan<graph::Question>;
type Step = solve::Step<graph::Question>;
type Task<'a> = solve::Task<'a, graph::Question>;
type Ended = Result<Option<Refutation<graph::Question>>>;

#[cfg(test)]
mod tests;
