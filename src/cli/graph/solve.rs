//! `hexcert solve` on a graph, or on each graph of a file.

use std::{collections::BTreeSet, io, path::Path, sync::Arc};

use serde_json::{Value, json};

use super::{Asked, Flags, length, listed, open, tell};
use crate::{
    cli::{
        Exit,
        console::{Console, Report},
        explain,
        options::Restriction,
        terminal::{printable, printable_json},
    },
    engine::graph::{Progress, Solution},
    io::graphs::{Dropped, Source},
    job::graph::solve_with,
    plan::{Engine, GraphPlan},
    runtime::{error::Result, limits::Limits, parallel},
    trusted::graph::Graph,
};

/// So many graphs of a file are solved side by side, and then printed.
const BATCH: usize = 256;

pub(in crate::cli) struct Request<'a> {
    pub(in crate::cli) flags: &'a Flags,
    pub(in crate::cli) restriction: &'a Restriction,
    pub(in crate::cli) engine: Option<Engine>,
    pub(in crate::cli) explain: bool,
}

impl Request<'_> {
    pub(in crate::cli) fn run(&self, file: &Path, console: &Console, limits: &Limits) -> Result<Exit> {
        let (source, choice) = (open(file, console)?, &self.flags.choice);
        if choice.index.is_none() && !self.explain {
            // The whole file is read first, so that a fault in it comes before any answer.
            let (mut dropped, mut notes) = (Dropped::default(), BTreeSet::new());
            let graphs = source.each(choice.graph_format, |reading| {
                dropped += reading.dropped;
                notes.extend(reading.notes);
            })?;
            if graphs > 1 {
                tell(console, &source, dropped, notes.iter().take(10));
                return self.each(&source, graphs, console, limits);
            }
        }
        let asked = self.flags.read(&source, self.restriction, console)?;
        if self.explain {
            let plan = GraphPlan::to_solve(asked.question.graph(), self.engine, limits.time_left().is_some())?;
            return console.report(&explain::of_graph(&plan, &asked, "find a longest induced path"));
        }
        let (progress, engine) = (Arc::new(Progress::start(&asked.question)), self.engine);
        let (watched, same) = (Arc::clone(&progress), asked.clone());
        console.keep_any_in_reserve(move || Some(report(&same, &watched.solution()?, engine)));
        console.report(&report(&asked, &solve_with(&progress, engine, limits)?, engine))
    }

    /// Prints one line, or one entry of `results`, for each graph. At the time limit the rest are only counted.
    fn each(&self, source: &Source, graphs: usize, console: &Console, limits: &Limits) -> Result<Exit> {
        let (mut exit, mut done) = (Exit::Done, 0);
        console.stream(|out| {
            if console.json {
                write!(out, "{{\"graph\":{},\"results\":[", printable_json(&source.argument.clone().into()))?;
            }
            let mut print = |batch: Vec<(u32, Graph)>| -> io::Result<()> {
                let answer =
                    |(index, graph): &(u32, Graph), limits: &Limits| self.one_of_many(source, *index, graph, limits);
                for report in parallel::map(&batch, 0, &limits.shared_by(1), answer) {
                    if console.json {
                        write!(out, "{}{}", if done > 0 { "," } else { "" }, printable_json(&report.json))?;
                    } else {
                        writeln!(out, "{}", printable(&report.text))?;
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

    fn one_of_many(&self, source: &Source, index: u32, graph: &Graph, limits: &Limits) -> Report {
        let mut asked = Asked { question: graph.clone().into(), file: source.argument.clone(), index: Some(index) };
        let solution = self.flags.on(graph, self.restriction).and_then(|question| {
            asked.question = question;
            solve_with(&Arc::new(Progress::start(&asked.question)), self.engine, limits)
        });
        match solution {
            Ok(it) => {
                let bound =
                    if it.is_optimal() { String::new() } else { format!(", undecided up to {}", it.upper_bound()) };
                let text = format!("Graph {index}: {}{bound}: {}", length(it.path().length()), listed(it.path()));
                Report { text, json: keys(&asked, &it, self.engine), exit: exit(&it) }
            }
            Err(error) => {
                let json =
                    asked.about(&json!({ "length": null, "optimal": false, "path": null, "error": error.to_string() }));
                Report { text: format!("Graph {index}: {error}"), json, exit: (&error).into() }
            }
        }
    }
}

fn report(asked: &Asked, solution: &Solution, engine: Option<Engine>) -> Report {
    let (title, found, by) = (asked.title(), length(solution.path().length()), solution.found_by());
    let headline = if solution.is_optimal() {
        format!("The longest induced path in {title} has {found} (engine {by}: optimal, not certified).")
    } else {
        let bound = solution.upper_bound();
        format!(
            "Undecided: the best path found in {title} has {found}, and none has more than {bound} vertices (engine {by})."
        )
    };
    Report {
        text: asked.with_path(&headline, solution.path()),
        json: keys(asked, solution, engine),
        exit: exit(solution),
    }
}

fn keys(asked: &Asked, solution: &Solution, engine: Option<Engine>) -> Value {
    asked.about(&json!({
        "engine": engine.unwrap_or(solution.found_by()).to_string(),
        "found_by": solution.found_by().to_string(),
        "length": solution.path().length(),
        "upper_bound": solution.upper_bound(),
        "optimal": solution.is_optimal(),
        "path": solution.path().vertices(),
    }))
}

fn exit(solution: &Solution) -> Exit {
    if solution.is_optimal() { Exit::Done } else { Exit::Undecided }
}
