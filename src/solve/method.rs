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

/// To add one, give it a folder in `hex/` or `graph/`, and a line in that subject's plan.
pub(crate) trait Method<S: Subject>: fmt::Debug + Send + Sync {
    fn about(&self) -> About;

    /// With the writing of any proof, and its check.
    fn cost(&self, question: &S, length: usize) -> Cost;

    /// The same, where it takes a short trial to tell.
    fn tried_cost(&self, question: &S, length: usize, _limits: &Limits) -> Cost {
        self.cost(question, length)
    }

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

/// What a method is called, and the words by which users hear of it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct About {
    /// No other method of its subject has this one.
    pub(crate) name: &'static str,
    pub(crate) role: Role,
    /// It completes "The next step is to ...".
    pub(crate) does: &'static str,
    /// It completes "... ruled out a longer one". A method that rules out nothing has none.
    pub(crate) credit: Option<&'static str>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    /// It is skipped if the path in hand is known to be a longest one.
    Find(Engine),
    Refute(Refuter),
}

/// The kind of method, as a result names it.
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

/// A statement that has no solution, and how to write its proof.
pub(crate) struct Refutation<S: Subject> {
    pub(crate) statement: S::Statement,
    pub(crate) length: usize,
    pub(crate) by: Refuter,
    pub(crate) proof: Proof<S::Statement>,
}

impl<S: Subject> Refutation<S> {
    pub(crate) fn new(statement: S::Statement, by: Refuter, proof: Proof<S::Statement>) -> Self {
        Self { length: S::refuted_length(&statement), statement, by, proof }
    }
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
