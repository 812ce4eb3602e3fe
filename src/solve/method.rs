//! One way to find a path, or to refute a length.

use std::{
    fmt,
    io::{self, Write},
    path::PathBuf,
    sync::Arc,
};

use super::{Cost, Engine, Subject, incumbent::Incumbent};
use crate::{
    kit::{branch::Work, sat::refutation::Solver},
    runtime::{error::Result, limits::Limits},
};

/// To add one, implement this in a file of `methods/`, and name it in its subject's plan.
pub(crate) trait Method<S: Subject>: fmt::Debug + Send + Sync {
    fn role(&self) -> Role;

    /// It completes "The next step is to ...".
    fn description(&self) -> &'static str;

    /// With the writing of any proof, and its check.
    fn cost(&self, question: &S, length: usize) -> Cost;

    /// Whether it can do anything, if this length is the one to refute.
    fn applies(&self, _question: &S, _length: usize) -> bool {
        true
    }

    /// Whether no later step of this plan can be needed, once this one applies.
    fn is_final(&self, _question: &S, _length: Option<usize>, _writes_proof: bool) -> bool {
        false
    }

    /// Whether it keeps its search in the task's work folder.
    fn keeps_work(&self) -> bool {
        false
    }

    /// Offers whatever it finds to the incumbent. It may give a refutation even if no proof is wanted.
    fn run(&self, task: &Task<S>) -> Result<Option<Refutation<S>>>;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    /// It is skipped if the path in hand is known to be a longest one.
    Find(Engine),
    Refute(Refuter),
}

impl Role {
    /// It completes "... ruled out a longer one".
    pub(super) fn as_a_bound(self) -> &'static str {
        match self {
            Self::Find(Engine::Ilp) | Self::Refute(Refuter::Ilp) => "Branch-and-cut",
            Self::Find(Engine::Sat) | Self::Refute(Refuter::Sat) => "A SAT solver",
            Self::Find(Engine::Dp) | Self::Refute(Refuter::Dp) => "Dynamic programming",
            Self::Find(Engine::Exhaustive) | Self::Refute(Refuter::Exhaustive) => "Trying every path",
            Self::Refute(Refuter::Outside) => "Another solver",
            Self::Find(_) | Self::Refute(Refuter::Counting) => "Counting wasted triangles",
        }
    }
}

/// The name that a result gives the method.
impl fmt::Display for Role {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Find(engine) => engine.fmt(f),
            Self::Refute(refuter) => refuter.fmt(f),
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
    /// For graphs only: growing paths from every vertex, as far as they could still become long enough.
    Exhaustive,
}

impl fmt::Display for Refuter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{self:?}").to_lowercase())
    }
}

/// What a method is given.
pub(crate) struct Task<'a, S: Subject> {
    pub(crate) incumbent: &'a Arc<Incumbent<S>>,
    /// The length to refute, if it is not one more than the best path's.
    pub(crate) asked: Option<usize>,
    /// The SAT solver for a proof. With none, no proof is wanted.
    pub(crate) solver: Option<Solver>,
    pub(crate) work: Option<&'a Arc<Work>>,
    pub(crate) limits: &'a Limits,
}

impl<S: Subject> Task<'_, S> {
    pub(crate) fn question(&self) -> &S {
        &self.incumbent.question
    }

    /// The length to refute, as things stand.
    pub(crate) fn length(&self) -> usize {
        self.asked.unwrap_or_else(|| self.incumbent.goal())
    }
}

/// A statement that has no solution, with the cycles or sets listed that its proof needs.
pub(crate) struct Refutation<S: Subject> {
    pub(crate) statement: S::Statement,
    pub(crate) length: usize,
    pub(crate) by: Refuter,
    pub(crate) proof: Proof<S::Statement>,
}

/// The inner error is from the output.
type Writer<T> = Box<dyn Fn(&T, &mut dyn Write, &Limits) -> Result<io::Result<()>> + Send + Sync>;

pub(crate) enum Proof<T> {
    Ours(Writer<T>),
    /// Another solver's proof in VeriPB's format, which is checked while it is stored.
    InFile(PathBuf),
}

impl<T> Proof<T> {
    pub(crate) fn by(
        write: impl Fn(&T, &mut dyn Write, &Limits) -> Result<io::Result<()>> + Send + Sync + 'static,
    ) -> Self {
        Self::Ours(Box::new(write))
    }
}
