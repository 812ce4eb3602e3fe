//! `hexcert pick`.

use std::{ops::RangeInclusive, path::PathBuf};

use serde_json::json;

use super::{
    Exit,
    console::{Console, Report},
    graph::{
        Asked, Flags,
        many::{Answers, Form, Many, Small},
    },
    options::Restriction,
};
use crate::{
    graph::{files::Source, growth::small},
    job::solve,
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
};

/// Copy the graphs of a stream whose longest induced path has a length in some range
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  geng -c 10 | hexcert pick - --length ..6   no induced path of 7 vertices
  geng 8 | hexcert pick - --cycle --length ..3   the chordal graphs
  hexcert pick cubic.g6 --length 20..")]
pub(super) struct Args {
    /// A file of graph6 or sparse6 with one graph on each line, or - for standard input
    #[arg(value_name = "GRAPHS")]
    graphs: PathBuf,
    /// The vertices of the longest path, such as 6, 4..6, ..6 or 7.., with both ends included
    #[arg(long, value_name = "RANGE", value_parser = lengths)]
    length: RangeInclusive<usize>,
    /// Go by the longest induced cycle. A graph with no cycle has the length 0
    #[arg(long)]
    cycle: bool,
}

fn lengths(text: &str) -> Result<RangeInclusive<usize>, &'static str> {
    let (first, last) = text.split_once("..").unwrap_or((text, text));
    let end = |word: &str, open| if word.is_empty() && !text.is_empty() { Ok(open) } else { word.parse() };
    match (end(first, 0), end(last.trim_start_matches('='), usize::MAX)) {
        (Ok(first), Ok(last)) if first <= last => Ok(first..=last),
        (Ok(_), Ok(_)) => Err("write the smaller number first"),
        _ => Err("write one number such as 6, or a range such as 4..6, ..6 or 7.."),
    }
}

impl Args {
    pub(super) fn run(self, console: &Console, limits: &Limits) -> Result<Exit> {
        let refusal = || Error::Unsupported("pick takes a file of graph6 or sparse6, or - for standard input".into());
        if Source::names_a_family(&self.graphs) {
            return Err(refusal());
        }
        let many = Many {
            flags: &Flags::default(),
            restriction: &Restriction { cycle: self.cycle, ..Restriction::default() },
            json_lines: false,
            answers: &self,
        };
        many.run(&self.graphs, console, limits)?.map_err(|_| refusal())
    }
}

fn entry(index: Option<u64>, source: &str) -> serde_json::Value {
    json!({ "index": index, "source": source })
}

impl Answers for Args {
    const COPIES: bool = true;

    fn any(&self, asked: &Asked, source: &str, limits: &Limits) -> Result<Option<Report>> {
        let length = match solve::longest(&asked.question, None, limits) {
            Err(Error::NoInducedPath | Error::NoInducedCycle) => 0,
            path => path?.length(),
        };
        Ok(self.length.contains(&length).then(|| Report {
            text: source.into(),
            json: entry(asked.index, source),
            exit: Exit::Done,
        }))
    }

    /// The search ends as soon as the length is known to be in the range, or past it.
    fn small(&self, graph: &Small, out: &mut String) -> bool {
        let (least, most) = (*self.length.start(), *self.length.end());
        let (least, enough) = match most.checked_add(1) {
            Some(past) if least < 2 - usize::from(self.cycle) => (past, past),
            past => (least, past.unwrap_or(least)),
        };
        let Some(path) = small::longest(graph.near, self.cycle, least, enough)
            .filter(|&it| small::in_order(graph.near, it, self.cycle, drop))
        else {
            return false;
        };
        match graph.form {
            _ if !self.length.contains(&path.size()) => {}
            Form::Text => out.push_str(graph.source),
            _ => out.push_str(&entry(Some(graph.index), graph.source).to_string()),
        }
        true
    }
}
