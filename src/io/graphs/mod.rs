//! Reads graphs from the files that people have. There is one reader a format, and each fills a [`Builder`].
//!
//! Only the simple undirected graph is kept. What that drops is counted, so that the user can be told.

mod builder;
mod contents;
mod detect;
mod dimacs;
mod dot;
mod edge_list;
mod gml;
mod graph6;
mod graphml;
mod matrix_market;
mod metis;
mod pajek;
mod source;
mod words;

pub(crate) use builder::{Dropped, Reading};
pub(crate) use contents::Contents;
pub(crate) use source::{Origin, Source};

use crate::runtime::malformed::Malformed;
use builder::Builder;

/// A file format for graphs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Format {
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
    /// Two names on each line, with spaces or a tab between them
    #[value(aliases = ["edges", "edgelist", "el"])]
    EdgeList,
    /// Two names on each line, with commas or semicolons between them
    Csv,
}

/// Takes each graph of a file in turn.
type Sink<'a> = &'a mut dyn FnMut(Builder) -> Result<(), Malformed>;

impl Format {
    fn read(self, text: &str, sink: Sink) -> Result<(), Malformed> {
        match self {
            Self::Graph6 => unreachable!("a stream is kept as text"),
            Self::Dimacs => sink(dimacs::read(text)?),
            Self::Metis => sink(metis::read(text)?),
            Self::MatrixMarket => sink(matrix_market::read(text)?),
            Self::Pajek => pajek::read(text, sink),
            Self::Gml => gml::read(text, sink),
            Self::Graphml => graphml::read(text, sink),
            Self::Dot => dot::read(text, sink),
            Self::EdgeList => sink(edge_list::read_text(text)?),
            Self::Csv => sink(edge_list::read_csv(text)?),
        }
    }
}

#[cfg(test)]
mod tests;
