//! Answers for each graph of a file that holds several.

use std::collections::BTreeSet;

use serde_json::json;

use super::{Asked, Flags, Opened, tell};
use crate::{
    cli::{
        Exit,
        console::{Console, Report},
        options::Restriction,
        terminal::{printable, printable_json},
    },
    graph::files::{Dropped, Reading},
    runtime::{error::Result, limits::Limits, malformed::Malformed, parallel},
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
        source: &Opened,
        console: &Console,
        limits: &Limits,
        answer: Answer,
    ) -> Result<Option<Exit>> {
        let is_one = self.flags.choice.index.is_some() || source.contents.len() == 1;
        if is_one { Ok(None) } else { self.each(source, console, limits, answer).map(Some) }
    }

    /// Prints one line, or one entry of `results`, for each graph. At the time limit the rest are only counted.
    fn each(&self, source: &Opened, console: &Console, limits: &Limits, answer: Answer) -> Result<Exit> {
        let (graphs, mut exit, mut done) = (source.contents.len(), Exit::Done, 0);
        let (mut dropped, mut notes) = (Dropped::default(), BTreeSet::new());
        console.stream(|out| {
            if console.json {
                write!(out, "{{\"graph\":{},\"results\":[", printable_json(&source.origin.argument.clone().into()))?;
            }
            let mut readings = (1..).zip(source.contents.after(0));
            while done == 0 || done < graphs && limits.check_time().is_ok() {
                let batch: Vec<_> = readings.by_ref().take(BATCH).collect();
                for reading in batch.iter().flat_map(|(_, reading)| reading) {
                    dropped += reading.dropped;
                    notes.extend(reading.notes.iter().cloned());
                }
                let one =
                    |(index, reading): &(u32, _), limits: &Limits| self.one(source, *index, reading, limits, answer);
                for report in parallel::map(&batch, 0, &limits.shared_by(1), one) {
                    if console.json {
                        write!(out, "{}{}", if done > 0 { "," } else { "" }, printable_json(&report.json))?;
                    } else {
                        report.text.lines().try_for_each(|line| writeln!(out, "{}", printable(line)))?;
                    }
                    (exit, done) = (Exit::worst([exit, report.exit]), done + 1);
                }
                out.flush()?;
            }
            tell(console, source, dropped, notes.iter().take(10));
            match graphs - done {
                left if console.json => writeln!(out, "],{}", &console.json_text(&json!({ "not_started": left }))[1..]),
                0 => Ok(()),
                left => {
                    writeln!(out, "Undecided: the search was stopped before the last {left} graphs were started.")
                }
            }
        })?;
        Ok(Exit::worst([
            exit,
            if done < graphs && limits.check_time().is_err() { Exit::Undecided } else { Exit::Done },
        ]))
    }

    fn one(
        &self,
        source: &Opened,
        index: u32,
        reading: &Result<Reading, Malformed>,
        limits: &Limits,
        answer: Answer,
    ) -> Report {
        let graph = match reading {
            Ok(reading) => &reading.graph,
            Err(why) => {
                let json = json!({ "index": index, "length": null, "error": why.to_string() });
                return Report { text: format!("Graph {index}: {why}"), json, exit: Exit::BadInput };
            }
        };
        let mut asked = Asked {
            question: graph.clone().into(),
            file: source.origin.argument.clone(),
            index: Some(index),
            lattice: None,
        };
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
