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
//! and whatever would run a solver returns [`Refusal::NoSolvers`].

// The engines' helpers have no caller when the solvers are left out.
#![cfg_attr(not(feature = "solvers"), allow(dead_code))]
// The browser page has no files, so it is built without whatever stores one.
#![cfg_attr(not(unix), allow(unused_imports))]

// The layers. Each imports only from those above it.
mod trusted;

mod runtime;

mod kit;

mod solve;

mod hex;

pub mod graph;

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

#[cfg(all(doctest, feature = "solvers"))]
#[doc = include_str!("../docs/rust.md")]
struct Manual;

#[cfg(unix)]
pub use api::board::{Export, Prover, Verdict, prove};
pub use api::{
    board::{Search, count, count_by_length, count_for, list, solve, solve_for},
    generic,
};
pub use job::explore::{Hint, LongestPaths};
#[cfg(unix)]
pub use job::{
    check::{check, check_for, check_within},
    export::{Model, ModelFormat},
};
pub use kit::{sat::refutation::Solver, tally::Tally};
pub use num_bigint::BigUint;
pub use runtime::{
    error::Error,
    limits::Limits,
    progress::{Progress, Statistics},
    refusal::Refusal,
    size::SizeLimit,
};
pub use solve::{Engine, Refuter, incumbent::Solution};
pub use trusted::{
    Demand, ProofKind, Rejection, RejectionKind, Verified,
    board::{Board, BoardError, Cell, CellError, PathError, Question, QuestionError, WinningPath},
};
