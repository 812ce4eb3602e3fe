//! Reads graphs from the files that people have. There is one reader a format, and each fills a [`Builder`].
//!
//! Only the simple undirected graph is kept. What that drops is counted, so that the user can be told.

mod builder;
mod contents;
mod detect;
mod dimacs;
mod dot;
mod foreign;
mod gml;
mod graph6;
mod graphml;
mod layout;
mod matrix_market;
mod metis;
mod pajek;
mod parse;
pub(crate) mod path;
mod source;
pub(crate) mod spelling;
mod stream;
mod table;
mod words;

pub(crate) use builder::{Dropped, Reading};
pub(crate) use contents::Contents;
pub use layout::{Layout, Names};
pub(crate) use source::{Origin, Source};
pub(crate) use stream::{Line, Stream};
pub(crate) use table::ends_under;

use std::fmt;

use clap::ValueEnum;

use crate::runtime::malformed::Malformed;
use builder::Builder;

/// A file format for graphs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
#[non_exhaustive]
pub enum Format {
    /// graph6 or sparse6, with one graph a line, as nauty's geng writes
    #[value(aliases = ["sparse6", "digraph6", "g6", "s6", "d6"])]
    Graph6,
    /// DIMACS or PACE, with a line such as `p edge 34 78`
    #[value(aliases = ["pace", "col", "clq", "gr"])]
    Dimacs,
    /// METIS, with one line of neighbours for each vertex
    #[value(aliases = ["graph", "chaco"])]
    Metis,
    /// Matrix Market
    #[value(aliases = ["mtx", "matrixmarket", "mm"])]
    MatrixMarket,
    /// A Pajek network or project
    #[value(aliases = ["net", "paj"])]
    Pajek,
    /// GML
    Gml,
    /// GraphML
    Graphml,
    /// Graphviz's DOT
    #[value(alias = "gv")]
    Dot,
    /// Two names at the start of each line, taken as they stand
    #[value(aliases = ["edges", "edgelist", "el"])]
    EdgeList,
    /// Two names on each line, with a comma, a semicolon or another mark between them
    Csv,
    /// Two rows, with the two ends of each edge one above the other
    #[value(alias = "edge-index")]
    EdgeRows,
    /// A square table with 0 for no edge, with or without the names of its rows and columns
    #[value(alias = "matrix")]
    AdjacencyMatrix,
    /// A vertex and its neighbours on each line, as in `1 2 3` or `1: 2 3`
    #[value(aliases = ["adjlist", "multiline-adjlist"])]
    AdjacencyList,
    /// KONECT, with a first line such as `% sym unweighted`
    Konect,
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_possible_value().map_or(Ok(()), |value| f.write_str(value.get_name()))
    }
}

/// Takes each graph of a file in turn.
type Sink<'a> = &'a mut dyn FnMut(Builder) -> Result<(), Malformed>;

#[cfg(test)]
mod tests;
