//! Answers for each graph of a file that holds several.

use std::{collections::BTreeSet, io};

use serde_json::json;

use super::{Asked, Flags, tell};
use crate::{
    cli::{
        Exit,
        console::{Console, Report},
        options::Restriction,
        terminal::{printable, printable_json},
    },
    io::graphs::{Dropped, Source},
    runtime::{error::Result, limits::Limits, parallel},
    trusted::graph::Graph,
};

/// So many graphs are worked on side by side, and then printed.
const BATCH: usize = 256;

/// The report on one graph of many.
type Answer<'a> = &'a (dyn Fn(&Asked, &Limits) -> Result<Report> + Sync);

pub(in crate::cli) struct Many<'a> {
    pub(in crate::cli) flags: &'a Flags,
    pub(in crate::cli) restriction: &'a Restriction,
}

impl Many<'_> {
    /// `None`, with nothing printed, if the file holds one graph or one was chosen.
    pub(in crate::cli) fn run(
        &self,
        source: &Source,
        console: &Console,
        limits: &Limits,
        answer: Answer,
    ) -> Result<Option<Exit>> {
        if self.flags.choice.index.is_some() {
            return Ok(None);
        }
        // The whole file is read first, so that a fault in it comes before any answer.
        let (mut dropped, mut notes) = (Dropped::default(), BTreeSet::new());
        let graphs = source.each(self.flags.choice.graph_format, |reading| {
            dropped += reading.dropped;
            notes.extend(reading.notes);
        })?;
        if graphs == 1 {
            return Ok(None);
        }
        tell(console, source, dropped, notes.iter().take(10));
        self.each(source, graphs, console, limits, answer).map(Some)
    }

    /// Prints one line, or one entry of `results`, for each graph. At the time limit the rest are only counted.
    fn each(&self, source: &Source, graphs: usize, console: &Console, limits: &Limits, answer: Answer) -> Result<Exit> {
        let (mut exit, mut done) = (Exit::Done, 0);
        console.stream(|out| {
            if console.json {
                write!(out, "{{\"graph\":{},\"results\":[", printable_json(&source.argument.clone().into()))?;
            }
            let mut print = |batch: Vec<(u32, Graph)>| -> io::Result<()> {
                let one =
                    |(index, graph): &(u32, Graph), limits: &Limits| self.one(source, *index, graph, limits, answer);
                for report in parallel::map(&batch, 0, &limits.shared_by(1), one) {
                    if console.json {
                        write!(out, "{}{}", if done > 0 { "," } else { "" }, printable_json(&report.json))?;
                    } else {
                        report.text.lines().try_for_each(|line| writeln!(out, "{}", printable(line)))?;
                    }
                    (exit, done) = (Exit::worst([exit, report.exit]), done + 1);
                }
                out.flush()
            };
            let (mut batch, mut seen, mut printed) = (Vec::new(), 0, Ok(()));
            _ = source.each_until(self.flags.choice.graph_format, |reading| {
                seen += 1;
                batch.push((seen, reading.graph));
                if batch.len() == BATCH || seen as usize == graphs {
                    printed = print(std::mem::take(&mut batch));
                    return printed.is_err() || limits.check_time().is_err();
                }
                false
            });
            printed?;
            match graphs - done {
                left if console.json => writeln!(out, "],\"not_started\":{left}}}"),
                0 => Ok(()),
                left => {
                    writeln!(out, "Undecided: the time limit was reached before the last {left} graphs were started.")
                }
            }
        })?;
        Ok(Exit::worst([
            exit,
            if done < graphs && limits.check_time().is_err() { Exit::Undecided } else { Exit::Done },
        ]))
    }

    fn one(&self, source: &Source, index: u32, graph: &Graph, limits: &Limits, answer: Answer) -> Report {
        let mut asked =
            Asked { question: graph.clone().into(), file: source.argument.clone(), index: Some(index), lattice: None };
        let answered = self.flags.on(graph, self.restriction).and_then(|question| {
            asked.question = question;
            answer(&asked, limits)
        });
        answered.unwrap_or_else(|error| {
            let json = asked.about(&json!({ "length": null, "error": error.to_string() }));
            Report { text: format!("Graph {index}: {error}"), json, exit: (&error).into() }
        })
    }
}
