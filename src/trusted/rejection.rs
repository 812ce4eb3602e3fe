//! Why a file was not accepted.

use std::{
    fmt, io,
    path::{Path, PathBuf},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FaultKind {
    /// The file is wrong.
    Invalid,
    /// The file could not be judged: it is unreadable, past a limit or in a newer format.
    Unjudged,
    /// The kernel cannot follow this, as it stands. It may follow an elaborated proof.
    Unknown,
    /// A step is not shown to hold. An elaborator may know why it does.
    Unproved,
    /// The certificate is true, and does not claim what was demanded.
    OtherClaim,
    TimeLimit,
    Cancelled,
    MemoryLimit,
}

/// Whether a [`Rejection`] is a verdict.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RejectionKind {
    /// The certificate does not establish its claim: a part of it is wrong or missing.
    Invalid,
    /// It may be right. It is unreadable, past a size limit, in a newer format, or uses a rule that we lack.
    NotJudged,
    /// It may be right. The time or memory limit was reached first.
    Undecided,
    /// It is true, but it is not sharp, or it speaks of other paths than those that were demanded.
    OtherClaim,
}

/// What is wrong inside a file that the caller knows.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Fault {
    pub(crate) kind: FaultKind,
    pub(crate) line: Option<usize>,
    pub(crate) reason: String,
}

impl Fault {
    pub(crate) fn new(kind: FaultKind, reason: impl Into<String>) -> Self {
        Self { kind, line: None, reason: reason.into() }
    }

    pub(crate) fn invalid(reason: impl Into<String>) -> Self {
        Self::new(FaultKind::Invalid, reason)
    }

    pub(crate) fn unjudged(reason: impl Into<String>) -> Self {
        Self::new(FaultKind::Unjudged, reason)
    }

    pub(crate) fn at(self, line: usize) -> Self {
        Self { line: Some(line), ..self }
    }

    pub(crate) fn in_file(self, file: impl Into<PathBuf>) -> Rejection {
        Rejection { file: file.into(), fault: self }
    }
}

impl From<io::Error> for Fault {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::NotFound => Self::invalid("the file is missing"),
            _ => Self::unjudged(format!("cannot read the file: {error}")),
        }
    }
}

/// The file, the line and the reason for which a certificate or a proof was not accepted.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rejection {
    file: PathBuf,
    pub(crate) fault: Fault,
}

impl Rejection {
    /// Whether the certificate is false, or could not be judged.
    pub fn kind(&self) -> RejectionKind {
        match self.fault.kind {
            FaultKind::Invalid => RejectionKind::Invalid,
            FaultKind::Unjudged | FaultKind::Unknown | FaultKind::Unproved => RejectionKind::NotJudged,
            FaultKind::OtherClaim => RejectionKind::OtherClaim,
            FaultKind::TimeLimit | FaultKind::Cancelled | FaultKind::MemoryLimit => RejectionKind::Undecided,
        }
    }

    /// The file at fault.
    pub fn file(&self) -> &Path {
        &self.file
    }

    /// The line at fault, from 1, unless the fault is with the file as a whole.
    pub fn line(&self) -> Option<usize> {
        self.fault.line
    }

    /// The reason, in words.
    pub fn reason(&self) -> &str {
        &self.fault.reason
    }
}

impl fmt::Display for Rejection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.file.display())?;
        if let Some(line) = self.line() {
            write!(f, ":{line}")?;
        }
        write!(f, ": {}", self.reason())
    }
}

impl std::error::Error for Rejection {}
