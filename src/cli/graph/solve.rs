//! `hexcert solve` on a graph, or on each graph of a file.

use std::{path::Path, sync::Arc};

use serde_json::{Value, json};

use super::{Asked, Flags, length, listed, many::Many};
use crate::{
    cli::{
        Exit,
        console::{Console, Report},
        explain,
        options::Restriction,
    },
    engine::graph::{Progress, Solution},
    job::graph::solve_with,
    plan::{Engine, GraphPlan},
    runtime::{error::Result, limits::Limits},
};

pub(in crate::cli) struct Request<'a> {
    pub(in crate::cli) flags: &'a Flags,
    pub(in crate::cli) restriction: &'a Restriction,
    pub(in crate::cli) engine: Option<Engine>,
    pub(in crate::cli) explain: bool,
}

impl Request<'_> {
    pub(in crate::cli) fn run(&self, file: &Path, console: &Console, limits: &Limits) -> Result<Exit> {
        let (source, many) =
            (self.flags.choice.open(file, console)?, Many { flags: self.flags, restriction: self.restriction });
        if !self.explain
            && let Some(exit) = many.run(&source, console, limits, &|asked, limits| self.in_one_line(asked, limits))?
        {
            return Ok(exit);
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

    fn in_one_line(&self, asked: &Asked, limits: &Limits) -> Result<Report> {
        let found = solve_with(&Arc::new(Progress::start(&asked.question)), self.engine, limits)?;
        let bound =
            if found.is_optimal() { String::new() } else { format!(", undecided up to {}", found.upper_bound()) };
        let text = format!(
            "Graph {}: {}{bound}: {}",
            asked.index.unwrap_or(1),
            length(found.path().length()),
            listed(found.path())
        );
        Ok(Report { text, json: keys(asked, &found, self.engine), exit: exit(&found) })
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
