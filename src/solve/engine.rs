//! The engines by name.

use std::fmt;

/// A way to find a longest path.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum Engine {
    /// An integer program, which is split into cases until a linear program can bound each (branch-and-cut).
    Ilp,
    /// A SAT solver, which is asked for one length after another.
    Sat,
    /// Dynamic programming, which crosses the board or the graph from one side to the other.
    Dp,
    /// Builds a long path by adding borders to a smaller board's path. Fast on large boards. On squares it starts from
    /// paths that are stored from Selinger's paper.
    Construct,
    /// For graphs only: a local search, which keeps rerouting parts of a path. It finds long paths quickly, and rules
    /// out nothing.
    Local,
    /// For graphs only: tries every induced path. Fast on small or dense graphs.
    Exhaustive,
    /// No engine: the path was given as the start, and no longer one turned up.
    #[value(skip)]
    Given,
}

impl Engine {
    /// It completes "The path is from ...". Each subject has its own solver for the integer program.
    pub(crate) fn in_words(self, ilp_solver: &'static str) -> &'static str {
        match self {
            Self::Ilp => ilp_solver,
            Self::Sat => "a SAT search",
            Self::Dp => "dynamic programming",
            Self::Construct => "the paper's construction",
            Self::Local => "a local search",
            Self::Exhaustive => "trying every path",
            Self::Given => "the file of --start",
        }
    }
}

impl fmt::Display for Engine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{self:?}").to_lowercase())
    }
}
