//! The methods that a plan chooses among: engines find a path, and arguments refute a length.

use std::fmt;

use crate::{engine::Engine, trusted::board::Board};

impl Engine {
    /// The integer program on squares up to 12×12, and otherwise the fastest engine.
    pub fn default_for(board: Board) -> Self {
        super::default_engine(&board.into())
    }

    pub(super) fn description(self) -> &'static str {
        match self {
            Self::Ilp => "find a longest path by branch-and-cut on the integer program",
            Self::Sat => "find a longest path with a SAT solver",
            Self::Dp => "find a longest path by dynamic programming",
            Self::Construct => "build a long path from a smaller board's",
            Self::Exhaustive => "find a longest path by trying every induced path",
            Self::Local => "find a long path by a local search, which keeps rerouting parts of it",
        }
    }
}

/// The kind of method that showed a length to be unreachable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Refuter {
    /// Counting the triangles that a path must waste, with no search.
    Counting,
    /// Dynamic programming.
    Dp,
    /// Branch-and-cut on the integer program.
    Ilp,
    /// A SAT solver of ours.
    Sat,
    /// Another solver, whose proof was given.
    Outside,
}

impl fmt::Display for Refuter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{self:?}").to_lowercase())
    }
}

/// A way to refute a length.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
// That lists them, for the test that the verified checker covers every one.
#[cfg_attr(test, derive(clap::ValueEnum))]
pub(crate) enum Argument {
    Counting,
    Tables,
    FoldedBound,
    FoldedTree,
    BranchAndCut,
    BandSat,
    WholeSat,
    PlainSat,
    Outside,
}

impl Argument {
    pub(crate) fn refuter(self) -> Refuter {
        match self {
            Self::Counting => Refuter::Counting,
            Self::Tables => Refuter::Dp,
            Self::FoldedBound | Self::FoldedTree | Self::BranchAndCut => Refuter::Ilp,
            Self::BandSat | Self::WholeSat | Self::PlainSat => Refuter::Sat,
            Self::Outside => Refuter::Outside,
        }
    }

    pub(super) fn description(self) -> &'static str {
        match self {
            Self::Counting => "rule out a longer path by counting the triangles that it must waste",
            Self::Tables => "rule out a longer path by writing down the dynamic program's tables",
            Self::FoldedBound => {
                "rule out a longer path by a bound that holds even for fractions of stones (the LP relaxation)"
            }
            Self::FoldedTree => {
                "rule out a longer path by branch-and-cut, with the board's repeating middle taken once"
            }
            Self::BranchAndCut => "rule out a longer path by branch-and-cut on the integer program",
            Self::BandSat => "rule out a longer path with a SAT solver, on a part of the board",
            Self::WholeSat => "rule out a longer path with a SAT solver that counts wasted triangles",
            Self::PlainSat => "rule out a longer path with a SAT solver",
            Self::Outside => "check and store the proof that was given",
        }
    }
}
