//! Why a computation gave no answer.

use std::{
    io,
    path::{Path, PathBuf},
};

use super::{malformed::Malformed, refusal::Refusal};
use crate::trusted::{Fault, FaultKind, Rejection, graph::GraphError};

/// Why a computation gave no answer.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// An argument does not fit the question, such as a path to start from that is not one of those asked about.
    #[error("{0}")]
    Unsupported(String),
    /// The time limit was reached.
    #[error("undecided: the time limit was reached")]
    TimeLimit,
    /// The memory limit was reached.
    #[error("undecided: the memory limit was reached")]
    MemoryLimit,
    /// An engine failed, or gave an answer that did not pass validation.
    #[error("undecided: {0}")]
    Engine(String),
    /// A certificate or a proof was not accepted.
    #[error(transparent)]
    Rejected(#[from] Rejection),
    /// No winning path obeys the restriction. This is an engine's word, and is not certified.
    #[error("no winning path obeys the restriction")]
    NoPath,
    /// A file could not be read or written.
    #[error("{}: {source}", path.display())]
    #[non_exhaustive]
    Io {
        /// The file or folder.
        path: PathBuf,
        /// What the system said.
        source: io::Error,
    },
    /// The request is past a size limit, or the method does not apply to it.
    #[error(transparent)]
    Refused(#[from] Refusal),
    /// A file does not hold a graph that can be read.
    #[error(transparent)]
    Malformed(#[from] Malformed),
    /// Some names or edges make no graph, or no question about one.
    #[error(transparent)]
    Graph(#[from] GraphError),
    /// No induced path obeys the end sets and the restriction. This is a search's word, and is not certified.
    #[error("the graph has no such induced path")]
    NoInducedPath,
    /// No induced cycle obeys the restriction. This too is a search's word.
    #[error("the graph has no such induced cycle")]
    NoInducedCycle,
    /// The caller stopped the work, with the flag of [`Limits::with_cancel`](crate::Limits::with_cancel).
    #[error("undecided: the work was stopped")]
    Cancelled,
}

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

impl Error {
    /// For `map_err`: names the file that an operation failed on.
    pub(crate) fn io(path: &Path) -> impl Fn(io::Error) -> Self {
        move |source| Self::Io { path: path.to_owned(), source }
    }

    /// What a checker said of a file. A limit is the same error as anywhere else.
    pub(crate) fn from_fault(fault: Fault, file: &Path) -> Self {
        match fault.kind {
            FaultKind::Cancelled => Self::Cancelled,
            FaultKind::TimeLimit => Self::TimeLimit,
            FaultKind::MemoryLimit => Self::MemoryLimit,
            _ => Self::Rejected(fault.in_file(file)),
        }
    }

    pub(crate) fn from_rejection(rejection: &Rejection) -> Self {
        Self::from_fault(rejection.fault.clone(), rejection.file())
    }

    /// Runs the work, and takes a panic for a failure. That leaves the question undecided, and is never a "no".
    pub(crate) fn caught<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
        std::panic::catch_unwind(std::panic::AssertUnwindSafe(work)).unwrap_or_else(|panic| {
            let why = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref().copied());
            Err(Self::Engine(format!("hexcert has failed: {}", why.unwrap_or("it does not say why"))))
        })
    }

    pub(crate) fn is_limit(&self) -> bool {
        matches!(self, Self::TimeLimit | Self::MemoryLimit | Self::Cancelled)
    }

    pub(crate) fn is_undecided(&self) -> bool {
        self.is_limit() || matches!(self, Self::Engine(_))
    }
}
