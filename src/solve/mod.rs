//! One mechanism for boards and graphs.
//!
//! ```text
//! subject ─► plan ─► runner ─► incumbent ─► report
//!                       └────► refutation ─► store ─► check
//! ```
//!
//! A [`Subject`] lists the [`Method`]s that suit it, cheapest first, as a [`Plan`]. The [`Runner`] takes them in order until
//! the question is settled. Each reads the incumbent, and offers its paths and bounds to it.

mod cost;
mod engine;
pub(crate) mod incumbent;
mod method;
mod plan;
mod run;
mod share;

use std::{path::PathBuf, sync::Arc};

pub(crate) use cost::Cost;
pub use engine::Engine;
pub use method::Refuter;
pub(crate) use method::{About, Method, Proof, Refutation, Role, Task};
pub(crate) use plan::{Plan, Step, When};
pub(crate) use run::{Aim, Runner};

use crate::{
    kit::{branch::Work, models::ModelOptions, sat::refutation::Solver},
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    trusted::{Formula, ProofKind},
};
use incumbent::Paths;

/// What is asked about: a board or a graph, with its conditions.
pub(crate) trait Subject: Paths {
    /// The formula which says that a path of some length exists.
    type Statement: Formula + Clone + Send + Sync;

    fn refuted_length(statement: &Self::Statement) -> usize;

    /// What to say if no path obeys the conditions.
    fn no_path(&self) -> Error;

    /// The board or the graph, in a few words.
    fn name(&self) -> String;

    /// How to find a longest path, and to be sure of it. This runs no solver.
    fn plan_to_solve(&self, options: &Options, limits: &Limits) -> Result<Plan<Self>>;

    /// How to find a path and refute a greater length, and the kind of proof that comes of it.
    fn plan_to_prove(&self, options: &Options, limits: &Limits) -> Result<(Plan<Self>, ProofKind)>;

    /// Refutes the least length that needs no more search, once one has been cut short. Gives the kind of its proof too.
    fn refute_at_once(task: &Task<Self>, work: &Arc<Work>) -> Result<(Refutation<Self>, ProofKind)>;

    /// The lengths that may have to be refuted, for an estimate of the cost.
    fn likely_lengths(&self) -> Vec<usize>;
}

/// What a user has asked for. Whatever is not set is chosen to suit the subject.
#[derive(Clone, Debug, Default)]
#[expect(clippy::struct_excessive_bools, reason = "each is a wish of its own")]
pub(crate) struct Options {
    /// The length to refute, if it is not one more than the longest path's.
    pub(crate) length: Option<u32>,
    pub(crate) engine: Option<Engine>,
    /// Whether there is a path to begin from.
    pub(crate) has_start: bool,
    /// Whether the search is to be stored, for a later run or for its bound.
    pub(crate) keeps_work: bool,
    /// The rows of a board's integer program, if they are not the usual ones.
    pub(crate) parts: Option<ModelOptions>,
    pub(crate) proof: Option<ProofKind>,
    pub(crate) by_branch_and_cut: bool,
    pub(crate) solver: Option<Solver>,
    pub(crate) outside: Option<Outside>,
    pub(crate) ignores_symmetry: bool,
}

/// The file of another solver's proof.
#[derive(Clone, Debug)]
pub(crate) enum Outside {
    Lrat(PathBuf),
    Pbp(PathBuf),
}

/// A table of constants, each with its meaning.
macro_rules! tuning {
    ($($name:ident: $kind:ty = $value:expr, $meaning:literal;)*) => {
        $(#[doc = $meaning] pub(super) const $name: $kind = $value;)*
    };
}
pub(crate) use tuning;

#[cfg(test)]
mod tests;
