//! The graphs of a file, which has been parsed once and found whole.

use super::{Builder, Reading, graph6};
use crate::{
    runtime::{error::Result, malformed::Malformed, refusal::Refusal},
    trusted::graph::{Graph, Manifest},
};

pub(crate) struct Contents {
    /// The file, as a message names it.
    pub(super) file: String,
    pub(super) held: Held,
}

pub(super) enum Held {
    /// A graph that has been built, such as a lattice.
    One(Reading),
    Certificate(Box<Manifest>),
    Several(Vec<Builder>),
    /// A stream may hold millions of graphs, which take far less room as text. So each is decoded when its turn comes.
    Graph6 {
        text: String,
        graphs: usize,
    },
}

impl Contents {
    /// How many graphs there are, which is at least one.
    pub(crate) fn len(&self) -> usize {
        match &self.held {
            Held::One(_) | Held::Certificate(_) => 1,
            Held::Several(builders) => builders.len(),
            Held::Graph6 { graphs, .. } => *graphs,
        }
    }

    pub(crate) fn certificate(&self) -> Option<&Manifest> {
        if let Held::Certificate(manifest) = &self.held { Some(manifest) } else { None }
    }

    /// The graphs in order, but for so many at the start.
    pub(crate) fn after(&self, skipped: usize) -> impl Iterator<Item = Result<Reading, Malformed>> {
        let only = |reading| Box::new([Ok(reading)].into_iter().skip(skipped));
        let readings: Box<dyn Iterator<Item = _>> = match &self.held {
            Held::One(reading) => only(reading.clone()),
            Held::Certificate(manifest) => only(manifest.statement.question.graph().clone().into()),
            Held::Several(builders) => Box::new(builders.iter().skip(skipped).map(|it| it.clone().finish())),
            Held::Graph6 { text, .. } => Box::new(graph6::lines(text).skip(skipped).map(graph6::read)),
        };
        readings.map(|reading| reading.map_err(|why| why.in_file(&self.file)))
    }

    /// The graph with this number, from 1. With none, the file must hold only one.
    pub(crate) fn one(&self, index: Option<usize>) -> Result<Reading> {
        const MOST_LISTED: usize = 6;
        let graphs = self.len();
        if let Some(reading) = index.or((graphs == 1).then_some(1)).and_then(|index| self.after(index - 1).next()) {
            return Ok(reading?);
        }
        let mut listed = Vec::new();
        for (reading, number) in self.after(0).take(MOST_LISTED).zip(1..) {
            let Reading { graph, title, .. } = reading?;
            listed.push(format!("{number} is {}{graph}", title.map(|it| format!("`{it:.40}`, ")).unwrap_or_default()));
        }
        let listed = listed.join("; ") + if graphs > MOST_LISTED { "; and so on" } else { "" };
        Err(Refusal::WhichGraph { file: self.file.clone(), graphs, listed }.into())
    }
}

impl From<Graph> for Reading {
    fn from(graph: Graph) -> Self {
        Self { graph, title: None, dropped: super::Dropped::default(), notes: Vec::new() }
    }
}
