//! Finds, counts and certifies the longest winning paths in Hex.

#![allow(dead_code, unused_imports)]

mod board;
mod certificate;
mod construct;
mod cut;
mod cutting_planes;
mod diagnosis;
mod dp;
mod draw;
mod error;
mod format;
mod ilp;
mod limits;
mod parallel;
mod position;
mod prove;
mod published;
mod sat;
mod search;
mod size;
mod solve;
mod statement;
mod store;
mod table;
mod tally;
mod waste;

pub use board::{Board, BoardError, Cell, CellError, PathError, WinningPath};
pub use certificate::{ProofKind, Rejection, Verified, check};
pub use error::Error;
pub use limits::Limits;
pub use prove::prove;
pub use search::Solution;
pub use solve::{Engine, solve};
pub use tally::Tally;
