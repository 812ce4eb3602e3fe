//! What a user says of a graph's file, where the file leaves it open.

use clap::ValueEnum;

use super::Format;
use crate::runtime::malformed::Setting;

/// How to read a file. Whatever is not set must be clear from the file, or else it is refused with the settings that would do.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Layout {
    pub(crate) format: Option<Format>,
    pub(crate) columns: Option<[String; 2]>,
    pub(crate) headings: Option<bool>,
    pub(crate) names: Option<Names>,
}

/// When two names in an edge list are the same vertex.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
#[non_exhaustive]
pub enum Names {
    /// Only if they are written in the same way
    Text,
    /// If they are the same whole number, as 7, 007 and 7.0 are
    Numbers,
}

impl Layout {
    /// The file has this format.
    pub fn format(self, format: Format) -> Self {
        Self { format: Some(format), ..self }
    }

    /// The file is a table with the ends of the edges in these two columns. Each is a heading, or a number from 1.
    pub fn columns(self, one: impl Into<String>, other: impl Into<String>) -> Self {
        Self { columns: Some([one.into(), other.into()]), ..self }
    }

    /// The first line of the table is headings, or it is an edge.
    pub fn headings(self, are_there: bool) -> Self {
        Self { headings: Some(are_there), ..self }
    }

    /// The names in the table are compared in this way.
    pub fn names(self, names: Names) -> Self {
        Self { names: Some(names), ..self }
    }

    /// Whether anything is said that only a table of edges has.
    pub(crate) fn is_for_a_table(&self) -> bool {
        self.columns.is_some() || self.headings.is_some() || self.names.is_some()
    }

    /// To name the format of edge lists is to say that each line starts with an edge, as it is written.
    pub(super) fn is_literal(&self) -> bool {
        self.format == Some(Format::EdgeList)
    }
}

impl From<Format> for Setting {
    fn from(format: Format) -> Self {
        Self::Format(format.to_string())
    }
}
