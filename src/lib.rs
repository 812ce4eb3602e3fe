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
//! The default feature `solvers` embeds HiGHS, CaDiCaL and varisat. Without it nothing needs C++,
//! and whatever would run a solver returns [`Error::Unsupported`].

// The engines' helpers have no caller when the solvers are left out.
#![cfg_attr(not(feature = "solvers"), allow(dead_code))]

// The layers. Each imports only from those above it.
mod trusted;

mod runtime;

mod geometry;

mod engine;

mod proof;

mod io;

mod plan;

mod job;

mod reference;

// For the binary and the fuzz targets alone. Neither is part of the API.
#[doc(hidden)]
pub mod cli;
#[doc(hidden)]
pub mod fuzz;
#[cfg(test)]
mod testing;

pub use engine::{solution::Solution, tally::Tally};
pub use job::{
    check::{check, check_within},
    count::{count, count_by_length, list},
    export::{Export, Model, ModelFormat},
    prove::{Prover, Verdict, prove},
    solve::{solve, solve_for},
};
pub use num_bigint::BigUint;
pub use plan::{Engine, Refuter};
pub use proof::refutation::Solver;
pub use runtime::{error::Error, limits::Limits, refusal::Refusal, size::Method};
pub use trusted::{
    ProofKind, Rejection, RejectionKind, Verified,
    board::{Board, BoardError, Cell, CellError, PathError, Question, QuestionError, WinningPath},
};
