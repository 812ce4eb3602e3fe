//! Finds, counts and certifies the longest winning paths in Hex.

#![allow(dead_code, unused_imports)]

mod board;
mod certificate;
mod statement;

pub use board::{Board, BoardError, Cell, CellError, PathError, WinningPath};
pub use certificate::{ProofKind, Rejection, Verified, check};
