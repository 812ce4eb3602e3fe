//! Finds, counts and certifies the longest winning paths in Hex.
//!
//! A *winning path* is a minimal set of stones that joins the top edge of the board to the bottom.
//! [`solve()`] finds a longest one, [`count`] counts them, [`prove()`] writes a certificate that
//! nothing longer exists, and [`check`] judges a certificate without trusting whoever wrote it.
//!
//! ```
//! use hexcert::{Board, Limits};
//!
//! # #[cfg(not(feature = "solvers"))] fn main() {}
//! # #[cfg(feature = "solvers")]
//! # fn main() -> Result<(), Box<dyn std::error::Error>> {
//! # let scratch = tempfile::tempdir()?;
//! # let folder = scratch.path().join("7x9");
//! let board: Board = "7x9".parse()?;
//! hexcert::prove(board, &folder, &Limits::default())?;
//!
//! let verified = hexcert::check(&folder)?;
//! assert_eq!(verified.path().length(), 29);
//! assert_eq!(verified.unreachable(), 30);
//! assert_eq!(hexcert::count(board, &Limits::default())?.length(), 29);
//! # Ok(())
//! # }
//! ```
//!
//! The module [`graph`] does the same for the longest induced path of any graph.
//!
//! The default feature `solvers` embeds HiGHS, CaDiCaL and varisat. Without it nothing needs C++,
//! and whatever would run a solver returns [`Error::Unsupported`].

// The engines' helpers have no caller when the solvers are left out.
#![cfg_attr(not(feature = "solvers"), allow(dead_code))]
// The browser page has no files, so it is built without whatever stores one.
#![cfg_attr(not(unix), allow(unused_imports))]

// The layers. Each imports only from those above it.
mod trusted;

mod runtime;

mod geometry;

mod engine;

mod proof;

mod io;

mod solve;

mod methods;

mod job;

mod api;

mod reference;

// For the binary, the fuzz targets, the browser page and the Python package alone. None is part of the API.
#[cfg(unix)]
#[doc(hidden)]
pub mod cli;
#[doc(hidden)]
pub mod fuzz;
#[doc(hidden)]
pub mod page;
#[cfg(unix)]
#[doc(hidden)]
pub mod python;
#[cfg(test)]
mod testing;

/// The longest induced path of any graph: a path with no edge between two of its vertices that do not follow each other.
///
/// A winning path in Hex is the special case of a board's cells, with one end in the top row and one in the bottom row.
/// Lengths count vertices.
///
/// ```
/// use hexcert::{Limits, graph::{self, Graph, Question}};
///
/// // A ring of six, with a chord from a to c.
/// let ring = [(0, 1), (1, 2), (2, 3), (3, 4), (4, 5), (5, 0)];
/// let graph = Graph::new(["a", "b", "c", "d", "e", "f"], ring.into_iter().chain([(0, 2)]))?;
/// let limits = Limits::default();
/// assert_eq!(graph::solve(graph.clone(), &limits)?.path().length(), 5);
///
/// let from_a_to_d = Question::new(graph.clone()).starting_in(["a"])?.ending_in(["d"])?;
/// assert_eq!(graph::solve(from_a_to_d, &limits)?.path().vertices(), ["a", "f", "e", "d"]);
///
/// # #[cfg(feature = "solvers")] {
/// # let folder = tempfile::tempdir()?;
/// graph::prove(graph.clone(), &folder, &limits)?;
/// assert_eq!(graph::check_for(&folder, graph, &limits)?.unreachable(), 6);
/// # }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[cfg(unix)]
pub mod graph {
    pub use crate::{
        api::graph::{Prover, Search, Solution, Verdict, family, prove, read, read_as, solve},
        io::graphs::{Format, Layout, Names},
        job::{
            check::{of_graph as check, of_graph_for as check_for},
            count::graph::count,
        },
        runtime::malformed::Malformed,
        trusted::{
            graph::{Graph, GraphError, InducedPath, Question},
            verdict::VerifiedGraph as Verified,
        },
    };
}

pub use api::board::{Search, solve, solve_for};
#[cfg(unix)]
pub use api::prover::{Prover, Verdict, prove};
pub use engine::{Engine, incumbent::Solution, tally::Tally};
#[cfg(unix)]
pub use job::{
    check::{check, check_for, check_within},
    export::{Model, ModelFormat, board::Export},
};
pub use job::{
    count::board::{count, count_by_length, list},
    explore::{Hint, LongestPaths},
};
pub use num_bigint::BigUint;
pub use proof::refutation::Solver;
pub use runtime::{
    error::Error,
    limits::Limits,
    progress::{Progress, Statistics},
    refusal::Refusal,
    size::Method,
};
pub use solve::Refuter;
pub use trusted::{
    Demand, ProofKind, Rejection, RejectionKind, Verified,
    board::{Board, BoardError, Cell, CellError, PathError, Question, QuestionError, WinningPath},
};
