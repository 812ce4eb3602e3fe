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

// Trusted.
mod board;
mod certificate;
mod statement;

// Engines.
mod construct;
mod cutting_planes;
mod dp;
mod ilp;
mod sat;

// What the engines share.
mod cut;
mod error;
mod limits;
mod position;
mod search;
mod size;
mod tally;
mod waste;

// Jobs, files and pictures.
mod diagnosis;
mod draw;
mod format;
mod parallel;
mod prove;
mod published;
mod solve;
mod store;
mod table;

// For the binary and the fuzz targets alone. Neither is part of the API.
#[doc(hidden)]
pub mod cli;
#[doc(hidden)]
pub mod fuzz;
#[cfg(test)]
mod testing;

pub use board::{Board, BoardError, Cell, CellError, PathError, WinningPath};
pub use certificate::{ProofKind, Rejection, Verified, check};
pub use error::Error;
pub use limits::Limits;
pub use prove::prove;
pub use search::Solution;
pub use solve::{Engine, solve};
pub use tally::Tally;

/// Counts the longest winning paths by dynamic programming. The count is computed, not certified.
///
/// # Errors
/// If the board is too large, or a limit is reached.
pub fn count(board: Board, limits: &Limits) -> Result<Tally, Error> {
    dp::count(board, 0, limits)
}
