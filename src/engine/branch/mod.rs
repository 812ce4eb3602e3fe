//! Branch-and-cut over HiGHS's LP, by steps that a cutting-planes proof can follow. It knows nothing of Hex.
//!
//! The search asks whether a [`Program`] has a solution worth some *goal*. Where the LP relaxation falls short of
//! the goal, its duals give a [`Sum`] of rows that no point can satisfy. Where it does not, the search adds a violated
//! row, or splits on a variable. If there is no solution, it ends with a [`Refutation`]: the tree of splits, with
//! a sum at each leaf.
//!
//! HiGHS only proposes multipliers. Each sum is worked out again in whole numbers, so an error in floating
//! point can make the search longer, or leave it undecided, but cannot close a leaf that holds a solution.

#[cfg(feature = "solvers")]
mod choice;
#[cfg(feature = "solvers")]
mod cuts;
mod fold;
#[cfg(feature = "solvers")]
mod lp;
mod program;
#[cfg(feature = "solvers")]
mod search;
mod sum;
mod tree;
#[cfg(feature = "solvers")]
mod worker;

pub(crate) use program::{Column, Program, Role, Row, Sense};
#[cfg(feature = "solvers")]
pub(crate) use search::{bound, root_sum, search};
pub(crate) use sum::Sum;
pub(crate) use tree::{Decision, Node, Reason, Refutation};
#[cfg(not(feature = "solvers"))]
pub(crate) use without_solvers::{bound, root_sum, search};

use crate::runtime::error::Error;

/// A program, with the rows that are too many to list and the meaning of its solutions.
pub(crate) trait Problem: Sync {
    /// The name of a column, by which a proof knows its literal.
    type Name: Clone + Sync;
    /// The name of a row, by which a proof knows how to derive it.
    type Fact: Clone + Eq + std::hash::Hash + Send + Sync;
    type Solution: Send;

    fn program(&self) -> &Program<Self::Name, Self::Fact>;

    /// Valid rows that this point of the relaxation violates. A whole point that is no solution must get one.
    fn cuts(&self, point: &[f64]) -> Vec<Row<Self::Fact>>;

    /// A solution that can be read from a whole point, and its worth. That may be less than the point's.
    fn solution(&self, point: &[f64]) -> Option<(usize, Self::Solution)>;

    fn tactics(&self) -> Tactics {
        Tactics::FEW_CUTS
    }

    /// How much a split on this column is expected to settle, before any has been tried.
    fn branching_priority(&self, _column: usize) -> f64 {
        1.0
    }

    /// The worth of the best solution that has been found outside the search.
    fn known(&self) -> usize {
        0
    }

    /// A good solution near a point that is not whole, for about the work of so many simplex iterations.
    fn guess(&self, _point: &[f64], _iterations: usize, _seed: u64) -> Option<(usize, Self::Solution)> {
        None
    }

    /// A chance to spoil the duals, for tests of what happens when HiGHS is wrong.
    #[cfg(test)]
    fn disturb(&self, _duals: &mut [f64]) {}
}

/// How to search a problem. The figures come from timed runs, and decide no answer.
#[derive(Clone, Copy)]
pub(crate) struct Tactics {
    /// The rounds of cuts at the root, and at any other node, while the point is not whole.
    rounds: [usize; 2],
    /// How many splits with no history are tried in the LP before one is chosen, and the iterations for each side.
    strong_branching: (usize, usize),
    /// The fewest iterations between two meetings of the workers.
    iterations_between_syncs: usize,
    /// If so, cuts come and go all the time. Each worker then keeps its own, and drops those that have gone slack.
    ages_cuts: bool,
}

impl Tactics {
    /// For a program that lists nearly all of its rows.
    pub(crate) const FEW_CUTS: Self =
        Self { rounds: [10, 1], strong_branching: (4, 100), iterations_between_syncs: 0, ages_cuts: false };
    /// For one that leaves most of them to be found.
    pub(crate) const MANY_CUTS: Self =
        Self { rounds: [200, 4], strong_branching: (16, 30), iterations_between_syncs: 3_000, ages_cuts: true };
}

/// The worths that a search asks for.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Goals {
    /// Each from `most` down to `least`, until a solution meets one.
    Falling { most: usize, least: usize },
    /// One that is thought to be out of reach. Splits are then chosen with more care, since the whole tree is needed.
    Beyond(usize),
    /// This one at first, and then always one more than the best solution so far, so the search ends with a refutation.
    /// The nodes with the highest bound go first, so that the bound falls as the search goes on.
    Rising(usize),
}

/// What the search has found out.
pub(crate) enum News<S> {
    Solution(S),
    /// No solution is worth this much, or more.
    Refuted(usize),
}

pub(crate) enum Ending<F> {
    /// A solution meets one of the goals, and the higher ones are refuted.
    Met,
    /// No solution meets even the lowest goal.
    Refuted(Refutation<F>),
    /// The LP gave a whole point that is no solution and violates no cut, or duals that show nothing.
    Stuck,
}

/// What to say of [`Ending::Stuck`].
pub(crate) fn stuck() -> Error {
    Error::Engine("branch-and-cut came to a point that it could neither use nor rule out".into())
}

#[cfg(not(feature = "solvers"))]
mod without_solvers {
    use super::{Ending, Goals, News, Problem, Refutation, Sum};
    use crate::runtime::{error::Result, limits::Limits, refusal::Refusal::NoSolvers};

    pub(crate) fn bound<P: Problem>(_: &P, _: usize, _: &Limits) -> Result<Option<Refutation<P::Fact>>> {
        Err(NoSolvers.into())
    }

    pub(crate) fn root_sum<P: Problem>(_: &P, _: &Limits) -> Result<Option<Sum<P::Fact>>> {
        Err(NoSolvers.into())
    }

    pub(crate) fn search<P: Problem>(
        _: &P,
        _: Goals,
        _: &Limits,
        _: &mut dyn FnMut(News<P::Solution>),
    ) -> Result<Ending<P::Fact>> {
        Err(NoSolvers.into())
    }
}
