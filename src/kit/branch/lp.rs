//! What the search asks of a solver for the LP relaxation. There are three: HiGHS, our own simplex, and a first-order method.

use super::{Row, Sense};
use crate::runtime::{error::Result, limits::Limits};

/// How a solve ended.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Status {
    /// With this bound on the objective. A solver that is not exact has come near enough to the optimum.
    Optimal(f64),
    /// The objective has fallen below the cutoff.
    CutOff,
    Infeasible,
    /// The iterations ran out, with this bound on the objective.
    Unfinished(f64),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Algorithm {
    /// Goes on from the last solve.
    Warm,
    /// The interior-point method, where there is one. From a cold start it is many times faster on a large program.
    Interior { with_basis: bool },
}

/// What the solver proposes: a multiplier for each of the program's rows, and then for each cut.
pub(super) struct Duals {
    pub(super) values: Vec<f64>,
    /// A ray shows that the rows contradict each other with no help from the goal.
    pub(super) is_ray: bool,
}

/// Where a solve starts: a number for each column and each row, which only that kind of solver can read.
#[derive(Debug)]
pub(super) struct Basis(pub(super) [Vec<f32>; 2]);

/// A row without its names.
#[derive(Clone, Copy)]
pub(super) struct Line<'a> {
    pub(super) terms: &'a [(i64, usize)],
    pub(super) sense: Sense,
    pub(super) bound: i64,
}

impl<F> Row<F> {
    pub(super) fn line(&self) -> Line<'_> {
        Line { terms: &self.terms, sense: self.sense, bound: self.bound }
    }
}

/// It maximizes the objective, and starts each solve where the one before has ended.
pub(super) trait Lp: Send {
    fn add(&mut self, rows: &[Line]) -> Result<()>;

    /// For each row, whether it can go with no harm to the last solution.
    fn slack_rows(&self) -> Vec<bool>;

    fn remove(&mut self, goes: &[bool]) -> Result<()>;

    fn bound(&mut self, column: usize, lower: i64, upper: i64);

    /// Solves until the objective falls below `cutoff`, or for so many iterations.
    fn solve(&mut self, by: Algorithm, cutoff: f64, budget: usize, limits: &Limits) -> Result<Status>;

    fn point(&self) -> Vec<f64>;

    /// The multipliers that go with the last solve, which ended with this status.
    fn duals(&mut self, status: Status) -> Duals;

    fn basis(&self) -> Basis;

    /// It must be the basis of an LP with the same rows.
    fn start_from(&mut self, basis: &Basis);

    /// The iterations so far. They stand in for time, which would not be the same on every run.
    fn iterations(&self) -> usize;
}
