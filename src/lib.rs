//! Finds, counts and certifies the longest winning paths in Hex.

#![allow(dead_code, unused_imports)]

mod board;
mod certificate;
mod construct;
mod dp;
mod error;
mod limits;
mod position;
mod published;
mod size;
mod statement;
mod tally;
mod waste;

pub use board::{Board, BoardError, Cell, CellError, PathError, WinningPath};
pub use certificate::{ProofKind, Rejection, Verified, check};
pub use error::Error;
pub use limits::Limits;
pub use tally::Tally;
