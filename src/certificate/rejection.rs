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
}

/// What is wrong inside a file that the caller knows.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Fault {
    pub(crate) kind: FaultKind,
    pub(crate) line: Option<usize>,
    pub(crate) reason: String,
}

impl Fault {
    pub(crate) fn invalid(reason: impl Into<String>) -> Self {
        Self { kind: FaultKind::Invalid, line: None, reason: reason.into() }
    }

    pub(crate) fn unjudged(reason: impl Into<String>) -> Self {
        Self { kind: FaultKind::Unjudged, ..Self::invalid(reason) }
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
