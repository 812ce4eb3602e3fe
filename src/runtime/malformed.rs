//! What is wrong with a file that should hold a graph.

use std::fmt;

/// The file, the line and the reason for which a graph could not be read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Malformed {
    file: String,
    line: Option<usize>,
    reason: String,
}

impl Malformed {
    pub(crate) fn new(reason: impl Into<String>) -> Self {
        Self { file: String::new(), line: None, reason: reason.into() }
    }

    /// For `map_err`: places a reason on a line.
    pub(crate) fn on<S: Into<String>>(line: usize) -> impl Fn(S) -> Self {
        move |reason| Self { line: Some(line), ..Self::new(reason) }
    }

    pub(crate) fn in_file(self, file: &str) -> Self {
        Self { file: file.into(), ..self }
    }

    /// The line at fault, from 1, unless the fault is with the file as a whole.
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    /// The reason, in words.
    pub fn reason(&self) -> &str {
        &self.reason
    }
}

impl fmt::Display for Malformed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(f, "{}: line {line}: {}", self.file, self.reason),
            None => write!(f, "{}: {}", self.file, self.reason),
        }
    }
}

impl std::error::Error for Malformed {}
