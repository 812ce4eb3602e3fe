//! `hexcert solve`.

use std::{
    path::PathBuf,
    sync::{Arc, LazyLock},
};

use serde_json::{Value, json};

use super::{
    Exit,
    console::{Console, Report},
    explain,
    graph::{
        self, Asked,
        many::{Answers, Form, Many, Small},
    },
    options::{Restriction, Subject, merged},
    wording::{PathOf, Wording},
};
use crate::{
    graph::growth::small,
    job::{prove::Certified, solve},
    kit::models::ModelOptions,
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    solve::{
        Engine, Options,
        incumbent::{Incumbent, Paths, Solution},
    },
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
  hexcert solve cube:6 --cycle                    the longest induced cycle
  geng -c 7 | hexcert solve -                     one answer for each graph"
)]
#[expect(clippy::struct_excessive_bools, reason = "these are flags")]
pub(super) struct Args {
    /// A board such as 9 or 7x9, or a graph: a file, - for standard input, or a lattice such as grid:8
    #[arg(value_name = "BOARD|GRAPH", value_parser = Subject::parser())]
    subject: Subject,
    /// How to search [default: the fastest, but ilp on square boards up to 12x12]
    #[arg(long)]
    engine: Option<Engine>,
    /// Begin from this path: a list of cells or names, the JSON of `solve` or `prove`, or a certificate
    #[arg(long, value_name = "FILE")]
    start: Option<PathBuf>,
    /// How the integer program rules out separate cycles of stones beside the path [default: lazy]
    #[arg(long, help_heading = "For a Hex board")]
    connectivity: Option<Connectivity>,
    /// Use the textbook integer program, without the extra inequalities that make it quick to solve
    #[arg(long, help_heading = "For a Hex board")]
    no_cuts: bool,
    #[command(flatten)]
    restriction: Restriction,
    /// Make no use of the graph's symmetries, to compare with
    #[arg(long, help_heading = "For a graph")]
    no_symmetry: bool,
    /// Print the methods that would be used and their rough cost, and stop
    #[arg(long)]
    explain: bool,
    /// Print one JSON object on a line for each graph, as the graphs arrive
    #[arg(long, help_heading = "For a graph", conflicts_with = "json")]
    pub(super) json_lines: bool,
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
        let file = match &self.subject {
            Subject::Board(board) => {
                return self.graph.refuse().and_then(|()| self.on(&self.restriction.on(*board)?, console, limits));
            }
            Subject::Graph(file) => file,
        };
        graph::without(&[(self.no_cuts, "--no-cuts"), (self.connectivity.is_some(), "--connectivity")])?;
        let many =
            Many { flags: &self.graph, restriction: &self.restriction, json_lines: self.json_lines, answers: &self };
        let source = match if self.explain || self.start.is_some() {
            Err(self.graph.choice.open(file, console)?)
        } else {
            many.run(file, console, limits)?
        } {
            Ok(exit) => return Ok(exit),
            Err(source) => source,
        };
        self.on(&self.graph.read(&source, &self.restriction, console)?, console, limits)
    }

    fn on<T: Wording>(&self, wording: &T, console: &Console, limits: &Limits) -> Result<Exit> {
        let parts = ModelOptions { flow: self.connectivity == Some(Connectivity::Flow), cuts: !self.no_cuts };
        let parts = (self.no_cuts || self.connectivity.is_some()).then_some(parts);
        if parts.is_some() && self.engine.is_some_and(|engine| engine != Engine::Ilp) {
            return Err(Error::Unsupported("--connectivity and --no-cuts apply to --engine ilp alone".into()));
        }
        let start = self.start.as_ref().map(|file| wording.given_path("--start", file, console)).transpose()?;
        let engine = self.engine.or(parts.map(|_| Engine::Ilp));
        let options = Options { engine, parts, ignores_symmetry: self.no_symmetry, ..Options::default() };
        let runner = solve::runner(wording.question(), &options, start.as_ref(), limits)?;
        if self.explain {
            return console.report(&explain::report(wording, &runner.plan, "find a longest path", limits));
        }
        let (watched, same) = (Arc::clone(&runner.incumbent), wording.clone());
        console.keep_any_in_reserve(move |_| Some(report(&same, &watched.solution()?, engine, &watched)));
        let (solution, stop) = solve::best(&runner, limits)?;
        stop.inspect(|why| console.note(&format!("hexcert: {why}")));
        console.report(&report(wording, &solution, engine, &runner.incumbent))
    }
}

impl Answers for Args {
    fn any(&self, asked: &Asked, _: &str, limits: &Limits) -> Result<Option<Report>> {
        let options = Options { engine: self.engine, ignores_symmetry: self.no_symmetry, ..Options::default() };
        let runner = solve::runner(&asked.question, &options, None, limits)?;
        let (found, _) = solve::best(&runner, limits)?;
        let bound =
            if found.is_optimal() { String::new() } else { format!(", undecided up to {}", found.upper_bound()) };
        let (index, path) = (asked.index.unwrap_or(1), found.path());
        let text = format!("Graph {index}: {}{bound}: {}", asked.length(path.length()), graph::listed(path));
        Ok(Some(Report { text, json: keys(asked, &found, self.engine, &runner.incumbent), exit: exit(&found) }))
    }

    /// Formatting would take longer than the search, so this only copies words.
    fn small(&self, graph: &Small, out: &mut String) -> bool {
        static LENGTHS: LazyLock<Vec<[String; 2]>> =
            LazyLock::new(|| (1..=64).map(|it| [false, true].map(|is_cycle| graph::length(it, is_cycle))).collect());
        let (near, is_cycle) = (graph.near, graph.is_cycle);
        let path = self
            .engine
            .is_none_or(|it| it == Engine::Exhaustive)
            .then(|| small::longest(near, is_cycle, 2, usize::MAX));
        let Some(path) = path.flatten().filter(|it| !it.is_empty()) else { return false };
        let mut number = itoa::Buffer::new();
        let mut put = |out: &mut String, words: &str, value: u64| out.extend([words, number.format(value)]);
        let (length, mut gap) = (path.size(), "");
        if graph.form == Form::Text {
            put(out, "Graph ", graph.index);
            out.extend([": ", &LENGTHS[length - 1][usize::from(is_cycle)], ":"]);
            return small::in_order(near, path, is_cycle, |vertex| put(out, " ", vertex.0 as u64));
        }
        out.extend(["{\"graph\":", graph.file]);
        put(out, ",\"vertices\":", graph.near.len() as u64);
        put(out, ",\"edges\":", graph.edges as u64);
        put(out, if is_cycle { r#","cycle":true,"index":"# } else { r#","cycle":false,"index":"# }, graph.index);
        put(out, r#","engine":"exhaustive","found_by":"exhaustive","length":"#, length as u64);
        put(out, ",\"upper_bound\":", length as u64);
        out.push_str(r#","optimal":true,"path":[""#);
        let is_path = small::in_order(near, path, is_cycle, |vertex| {
            put(out, std::mem::replace(&mut gap, "\",\""), vertex.0 as u64);
        });
        out.push_str(r#""],"symmetries":"1""#);
        if graph.form == Form::JsonLine {
            out.extend([",\"source\":", &Value::from(graph.source).to_string()]);
        }
        out.push('}');
        is_path
    }
}

fn report<T: Wording>(
    wording: &T,
    solution: &Solution<PathOf<T>>,
    engine: Option<Engine>,
    incumbent: &Incumbent<T::Subject>,
) -> Report {
    let (place, found, by) =
        (wording.place(), wording.length(T::Subject::length(solution.path())), solution.found_by());
    let longest = format!("The longest {} {place} has {found}", wording.kind());
    let (noun, finder) = (wording.noun(), wording.worded(by.in_words(T::ILP)));
    let headline = match by {
        _ if !solution.is_optimal() => format!(
            "Undecided: the best {noun} found {place} has {found}, and none has more than {} {}. The {noun} is from {finder}.",
            solution.upper_bound(),
            T::UNITS,
        ),
        // These rule nothing out themselves.
        Engine::Local | Engine::Construct | Engine::Given => {
            let why = incumbent.bounded_by().map_or("There is no room for a longer one".into(), |method| {
                format!("{} ruled out a longer one", wording.worded(method))
            });
            format!("{longest}. The {noun} is from {finder}. {why}. Use `prove` for a certificate.")
        }
        _ => format!("{longest} (engine {by}: optimal, not certified)."),
    };
    Report {
        text: wording.with_path(&headline, solution.path()),
        json: keys(wording, solution, engine, incumbent),
        exit: exit(solution),
    }
}

fn keys<T: Wording>(
    wording: &T,
    solution: &Solution<PathOf<T>>,
    engine: Option<Engine>,
    incumbent: &Incumbent<T::Subject>,
) -> Value {
    let keys = json!({
        "engine": engine.unwrap_or(solution.found_by()).to_string(),
        "found_by": solution.found_by().to_string(),
        "length": T::Subject::length(solution.path()),
        "upper_bound": solution.upper_bound(),
        "optimal": solution.is_optimal(),
        "path": T::Subject::names(solution.path()),
    });
    wording.about(&merged(keys, &wording.symmetries(incumbent)))
}

fn exit<P>(solution: &Solution<P>) -> Exit {
    if solution.is_optimal() { Exit::Done } else { Exit::Undecided }
}
