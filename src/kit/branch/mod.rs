//! Branch-and-cut over an LP, by steps that a cutting-planes proof can follow. It knows nothing of Hex.
//!
//! A solution's *objective* is the sum of the columns that count, which is the length of its path.
//! The search asks whether a [`Program`] has a solution whose objective reaches some *goal*. Where the LP relaxation falls short of
//! the goal, its duals give a [`Sum`] of rows that no point can satisfy. Where it does not, the search adds a violated
//! row, or splits on a variable. If there is no solution, it ends with a [`ClosedTree`]: the tree of splits, with
//! a sum at each leaf.
//!
//! The solver of the LP only proposes multipliers. Each sum is worked out again in whole numbers, so an error in floating
//! point can make the search longer, or leave it undecided, but cannot close a leaf that holds a solution.

mod choice;
mod cuts;
mod first_order;
mod fold;
#[cfg(feature = "solvers")]
mod highs;
#[cfg(feature = "solvers")]
pub(crate) mod interrupt;
mod lp;
mod presolve;
mod program;
pub(crate) mod proof;
mod search;
mod simplex;
mod sum;
mod team;
mod tree;
mod work;
mod worker;

pub(crate) use program::{Column, ColumnKind, Program, Row, Sense};
pub(crate) use search::{bound, root_sum, search};
pub(crate) use sum::Sum;
pub(crate) use tree::{ClosedTree, Decision, Link, Node, PartId, Reason};
pub(crate) use work::{Rows, RunRole, Store, Work};

use crate::runtime::error::{Error, Result};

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

    /// More rows for a whole point that the others have not ruled out. If the point `is_exact`, they include those that
    /// it violates only slightly. With every choice fixed, these must bring the LP down to the best solution.
    fn last_cuts(&self, _point: &[f64], _is_exact: bool) -> Vec<Row<Self::Fact>> {
        Vec::new()
    }

    /// A solution that can be read from a whole point, and its objective. That may be less than the point's.
    fn solution(&self, point: &[f64]) -> Option<(usize, Self::Solution)>;

    fn tactics(&self) -> Tactics {
        Tactics::few_cuts(self.program().rows.len())
    }

    /// How much a split on this column is expected to settle, before any has been tried.
    fn branching_priority(&self, _column: usize, _point: &[f64]) -> f64 {
        1.0
    }

    /// If so, a whole point may be no solution and yet break no row. The search is then stuck at once.
    fn is_relaxation(&self) -> bool {
        false
    }

    /// The objective of the best solution that has been found outside the search.
    fn known(&self) -> usize {
        0
    }

    /// False if it is known from outside the search that no solution has this objective. Only the proof is then left to find.
    fn may_be_reached(&self, _goal: usize) -> bool {
        true
    }

    /// If not, a closed node keeps no sum, and the search's refutation is only its word.
    fn wants_proof(&self) -> bool {
        true
    }

    /// Hears, as soon as that is known, that no solution has a greater objective than this, and the iterations that it took.
    fn hear_bound(&self, _most: usize, _iterations: usize) {}

    /// The search ends as at a time limit once the LPs have made so many iterations together. That is the same point on every run.
    fn most_iterations(&self) -> usize {
        usize::MAX
    }

    /// Hears the sum that gives the bound at the root, in multipliers of about five digits. It may help to find a solution.
    fn hear_root(&self, _sum: &Sum<Self::Fact>) -> Result<()> {
        Ok(())
    }

    /// A good solution near a point that is not whole, for about the work of so many iterations of the LP.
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
    /// The rounds over which the root judges whether its cuts still pay.
    tailing_rounds: usize,
    /// For so many rounds more, the bound may stand still at the root.
    parts: usize,
    /// How many splits with no history are tried in the LP before one is chosen, and the iterations for each side.
    /// With none, the history plays no part, and the problem's priority decides alone.
    strong_branching: (usize, usize),
    /// The iterations between two meetings of the workers.
    iterations_between_syncs: usize,
    /// One more worker may join for every so many nodes. Where the first side of a split is the likely one, early help is wasted.
    nodes_for_a_worker: usize,
    /// Whether a column that has never been split on is expected to do as well as the average one. If not, it comes last.
    borrows_history: bool,
    lp: LpSolver,
}

/// What solves the LP of a node.
#[derive(Clone, Copy, PartialEq, Eq)]
enum LpSolver {
    Highs,
    Simplex,
    FirstOrder,
}

impl Tactics {
    /// For a program that lists nearly all of its rows, and has so many.
    fn few_cuts(rows: usize) -> Self {
        Self {
            rounds: [10, 1],
            tailing_rounds: 5,
            parts: 1,
            strong_branching: (4, 100),
            iterations_between_syncs: rows,
            nodes_for_a_worker: 128,
            borrows_history: false,
            lp: LpSolver::Highs,
        }
    }

    /// For one that leaves most of them to be found. If it falls into so many `parts`, the LP may turn to each before its
    /// bound moves.
    pub(crate) fn many_cuts(is_first_order: bool, trusts_priority: bool, parts: usize) -> Self {
        Self {
            rounds: [
                200 + 10 * parts,
                if is_first_order {
                    1
                } else if trusts_priority {
                    2
                } else {
                    4
                },
            ],
            tailing_rounds: if trusts_priority { 5 } else { 15 },
            parts,
            strong_branching: (if trusts_priority { 0 } else { 6 }, 16),
            iterations_between_syncs: 500,
            nodes_for_a_worker: 0,
            borrows_history: true,
            lp: if is_first_order { LpSolver::FirstOrder } else { LpSolver::Simplex },
        }
    }
}

/// The objectives that a search asks for.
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
    /// No solution has this objective, or a greater one.
    Refuted(usize),
}

pub(crate) enum Ending<F> {
    /// A solution meets one of the goals, and the higher ones are refuted.
    Met,
    /// No solution meets even the lowest goal.
    Refuted(ClosedTree<F>),
    /// The LP gave a whole point that is no solution and violates no cut, or duals that show nothing.
    Stuck,
    /// This run has done its [`RunRole`], and leaves the rest to others.
    Left,
}

/// What to say of [`Ending::Stuck`].
pub(crate) fn stuck() -> Error {
    Error::Engine("branch-and-cut came to a point that it could neither use nor rule out".into())
}

#[cfg(all(test, feature = "solvers"))]
mod tests;
