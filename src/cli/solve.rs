//! `hexcert solve`.

use serde_json::json;

use super::{
    Exit,
    console::{Console, Report},
    explain, graph,
    options::{Restriction, Subject, about},
    text::{counted, names, path_in_full},
};
use crate::{
    engine::{
        ilp::Parts,
        solution::{Progress, Solution},
    },
    job::solve::solve_with,
    plan::{self, Engine, Plan},
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    trusted::board::Question,
};

/// Find a longest path. This is quicker than `prove`, and writes no certificate
#[derive(clap::Args)]
#[command(
    allow_negative_numbers = true,
    after_help = "\
Examples:
  hexcert solve 9
  hexcert solve 20 --engine ilp --time-limit 60
  hexcert solve 7 --no-cuts --connectivity flow   the slow textbook model
  hexcert solve 10 --through a1 --avoid e5,f5
  hexcert solve 1000 --json
  hexcert solve my-graph.mtx --from 1 --to 34
  geng -c 7 | hexcert solve -                     one answer for each graph"
)]
pub(super) struct Args {
    /// A board such as 9 or 7x9, or a graph: a file, - for standard input, or a lattice such as grid:8
    #[arg(value_name = "BOARD|GRAPH", value_parser = Subject::parser())]
    subject: Subject,
    /// How to search [default: ilp on squares up to 12x12, otherwise the fastest]
    #[arg(long)]
    engine: Option<Engine>,
    /// How the integer program rules out separate cycles of stones beside the path [default: lazy]
    #[arg(long)]
    connectivity: Option<Connectivity>,
    /// Use the textbook integer program, without the extra inequalities that make it quick to solve
    #[arg(long)]
    no_cuts: bool,
    #[command(flatten)]
    restriction: Restriction,
    /// Print the methods that would be used and their rough cost, and run nothing
    #[arg(long)]
    explain: bool,
    #[command(flatten)]
    graph: graph::Flags,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Connectivity {
    /// Rule out a cycle only when an answer turns out to hold it.
    Lazy,
    /// Rule out all cycles at the start, by sending a flow from the top edge to every stone.
    Flow,
}

impl Args {
    pub(super) fn run(self, console: &Console, limits: &Limits) -> Result<Exit> {
        let question = match &self.subject {
            Subject::Board(board) => self.graph.refuse().and_then(|()| self.restriction.on(*board))?,
            Subject::Graph(file) => {
                graph::without(&[(self.no_cuts, "--no-cuts"), (self.connectivity.is_some(), "--connectivity")])?;
                let (flags, restriction) = (&self.graph, &self.restriction);
                let request = graph::solve::Request { flags, restriction, engine: self.engine, explain: self.explain };
                return request.run(file, console, limits);
            }
        };
        let shapes_the_model = self.no_cuts || self.connectivity.is_some();
        let engine =
            self.engine.unwrap_or(if shapes_the_model { Engine::Ilp } else { plan::default_engine(&question) });
        if shapes_the_model && engine != Engine::Ilp {
            return Err(Error::Unsupported("--connectivity and --no-cuts apply to --engine ilp alone".into()));
        }
        if self.explain {
            let plan = Plan::to_solve(&question, engine, limits.time_left().is_some())?;
            return console.report(&explain::report(&plan, "find a longest path", None));
        }
        let parts = Parts { flow: self.connectivity == Some(Connectivity::Flow), cuts: !self.no_cuts };
        if limits.is_bounded()
            && let Some(straight) = Progress::start(&question)?.into_solution()
        {
            let question = question.clone();
            console.keep_in_reserve(move || report(&question, &straight, engine, engine));
        }
        let (solution, found_by) = solve_with(&question, engine, parts, limits)?;
        console.report(&report(&question, &solution, self.engine.unwrap_or(found_by), found_by))
    }
}

fn report(question: &Question, solution: &Solution, engine: Engine, found_by: Engine) -> Report {
    let (path, bound) = (solution.path(), solution.upper_bound());
    let (stones, cells) = (counted(path.length(), "stone"), names(path));
    let (headline, exit) = if solution.is_optimal() {
        (
            format!("The longest winning path on {question} has {stones} (engine {found_by}: optimal, not certified)."),
            Exit::Done,
        )
    } else {
        let found = format!("The best path found on {question} has {stones}, and none has more than {bound}");
        (format!("Undecided: a limit was reached. {found} (engine {found_by})."), Exit::Undecided)
    };
    let text = format!("{headline}\n{}", path_in_full(question, path));
    let json = about(
        question,
        &json!({
            "engine": engine.to_string(),
            "found_by": found_by.to_string(),
            "length": path.length(),
            "upper_bound": bound,
            "optimal": solution.is_optimal(),
            "path": cells,
        }),
    );
    Report { text, json, exit }
}
