//! `hexcert count`.

mod list;
mod range;
mod spread;

use std::{fmt::Write, path::Path, sync::Arc};

use serde_json::{Value, json};

use super::{
    Exit,
    columns::aligned,
    console::{Console, Report},
    explain,
    graph::{
        self, Asked,
        many::{Answers, Many},
    },
    options::{Restriction, Sampling, Subject, merged},
    wording::Wording,
};
use crate::{
    job::count::{Counting, Request, Wanted, graph::InGraph},
    kit::tally::{Count, Tally},
    reference::standing::CountStanding,
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    solve::Engine,
    trusted::board::Question,
};
use range::{Format, Target};

/// Count the longest paths, or those of other lengths. A count comes with no certificate, but on many boards it has been checked with Coq
#[derive(Clone, clap::Args)]
#[command(
    allow_negative_numbers = true,
    after_help = "\
Examples:
  hexcert count 21
  hexcert count 1..20 --format bfile
  hexcert count 12 --by-cell       how many of the paths use each cell
  hexcert count 24 --sample 3      three of them at random
  hexcert count 10 --list          one path a line
  hexcert count 12 --engine sat    a second count, by another method
  hexcert count 10 --through a1 --up-to-symmetry
  hexcert count 8 --by-length
  hexcert count 20 --top 3
  hexcert count 30 --memory-limit 8G
  hexcert count grid:12
  hexcert count grid:9 --from a1 --to i9"
)]
#[expect(clippy::struct_excessive_bools, reason = "these are flags")]
pub(super) struct Args {
    /// A board such as 9 or 7x9, a range of squares such as 1..20, or a graph: a file, - for standard input, or a lattice such as grid:8
    #[arg(value_name = "BOARD|RANGE|GRAPH", value_parser = Target::parser())]
    target: Target,
    /// How to count [default: dp, or exhaustive in a graph where that should be quicker]
    #[arg(long)]
    engine: Option<Counter>,
    /// Count the paths of exactly this many stones or vertices
    #[arg(long, value_name = "K", conflicts_with_all = ["by_length", "top"], value_parser = clap::value_parser!(u32).range(1..))]
    length: Option<u32>,
    /// Count the paths of every length
    #[arg(long)]
    by_length: bool,
    /// Count the paths of each of the N greatest lengths
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    top: Option<u32>,
    /// Count two paths as one if turning the board by 180 degrees takes one to the other
    #[arg(long, help_heading = "For a Hex board")]
    up_to_symmetry: bool,
    #[command(flatten)]
    restriction: Restriction,
    /// Print every such path, as it is found
    #[arg(long, conflicts_with = "sample")]
    list: bool,
    /// Also say how many of the paths use each cell
    #[arg(long, conflicts_with_all = ["list", "up_to_symmetry"], help_heading = "For a Hex board")]
    by_cell: bool,
    #[command(flatten)]
    sampling: Sampling,
    /// How to print the counts
    #[arg(long, default_value = "text", conflicts_with_all = ["json", "list", "by_cell", "sample", "explain"], help_heading = "For a Hex board")]
    format: Format,
    /// Use the slower method of Selinger's paper, which also follows partial paths that cannot become longest
    #[arg(long, conflicts_with_all = ["list", "by_cell", "sample", "slack", "length", "by_length", "top", "up_to_symmetry"])]
    no_prune: bool,
    /// As a check, also follow partial paths that fall short by this many stones. The answer must not change
    #[arg(long, value_name = "STONES", conflicts_with_all = ["list", "by_cell", "sample", "length", "by_length", "top", "up_to_symmetry"], help_heading = "For a Hex board")]
    slack: Option<u32>,
    /// Print the methods that would be used and their rough cost, and stop
    #[arg(long)]
    explain: bool,
    /// Print one JSON object on a line for each graph, as the graphs arrive
    #[arg(long, help_heading = "For a graph", conflicts_with_all = ["json", "format"])]
    pub(super) json_lines: bool,
    #[command(flatten)]
    graph: graph::Flags,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Counter {
    /// Dynamic programming, which crosses the board or the graph from one side to the other.
    Dp,
    /// A SAT solver, which finds the paths one at a time.
    Sat,
    /// For graphs only: tries every induced path. Fast on small or dense graphs.
    Exhaustive,
}

/// What a report says of the paths that are counted.
#[derive(Clone)]
struct Counted {
    subject: String,
    kind: &'static str,
    length: Arc<dyn Fn(usize) -> String + Send + Sync>,
    keys: Value,
    /// Whether there may be no path of any length.
    may_have_none: bool,
    on_board: Option<Question>,
}

impl Counted {
    fn of<T: Wording>(wording: &T) -> Self {
        let (subject, keys) = (wording.title(), wording.about(&Value::Null));
        let same = wording.clone();
        let length = Arc::new(move |length| same.length(length));
        let (may_have_none, on_board) = (wording.may_have_no_path(), wording.on_board().cloned());
        Self { subject, kind: wording.kind(), length, keys, may_have_none, on_board }
    }
}

impl Args {
    pub(super) fn run(self, console: &Console, limits: &Limits) -> Result<Exit> {
        let is_another = self.engine.is_some_and(|it| it != Counter::Dp);
        if is_another && (self.no_prune || self.slack.is_some()) {
            return Err(Error::Unsupported("--no-prune and --slack apply to --engine dp alone".into()));
        }
        if is_another && self.looks_inside() {
            return Err(Error::Unsupported("--by-cell and --sample apply to --engine dp alone".into()));
        }
        let question = match &self.target {
            Target::Squares(sides) => return self.clone().on_squares(sides, console, limits),
            Target::One(Subject::Graph(file)) => return self.on_graph(file, console, limits),
            Target::One(Subject::Board(board)) => self.graph.refuse().and_then(|()| self.restriction.on(*board))?,
        };
        self.on(&question, console, limits, |counting, counted| {
            if self.looks_inside() {
                return self.spread(&question, counting, counted, console, limits);
            }
            console.report(&self.of_one(question.clone(), counting, counted, limits)?)
        })
    }

    fn request(&self) -> Request {
        let wanted = match (self.length, self.top) {
            (Some(length), _) => Wanted::Exactly(length as usize),
            (_, Some(top)) => Wanted::Top(top as usize),
            _ if self.by_length => Wanted::All,
            _ => Wanted::Longest,
        };
        let engine = self.engine.map(|it| match it {
            Counter::Dp => Engine::Dp,
            Counter::Sat => Engine::Sat,
            Counter::Exhaustive => Engine::Exhaustive,
        });
        let slack = self.slack.unwrap_or(0) as usize;
        Request { engine, wanted, may_prune: !self.no_prune, slack, up_to_symmetry: self.up_to_symmetry }
    }

    /// Explains the count, or lists the paths, or else has them counted and reported.
    fn on<T: Wording>(
        &self,
        wording: &T,
        console: &Console,
        limits: &Limits,
        count: impl FnOnce(&T::Counting, &Counted) -> Result<Exit>,
    ) -> Result<Exit> {
        let (counting, counted) = (T::Counting::new(wording.question(), self.request(), limits)?, Counted::of(wording));
        let does = match counting.engine() {
            Engine::Sat => "list the paths one by one with a SAT solver",
            Engine::Exhaustive => "count the paths by trying every one",
            _ => "count the paths by dynamic programming",
        };
        if self.explain {
            let mut report = explain::of_count(wording, counting.engine(), does, counting.cost());
            if let Some(width) = counting.width() {
                _ = writeln!(report.text, "The dynamic program would remember up to {width} vertices at once.");
                report.json["width"] = width.into();
            }
            return console.report(&report);
        } else if counting.cost().is_high() {
            console.announce(&format!("to {} {} may take {}", wording.worded(does), wording.place(), counting.cost()));
        }
        if !self.list {
            return count(&counting, &counted);
        }
        let list = counting.lister(limits)?;
        self.list(&counted, "", console, |show| list(&mut |path| show(&list::line::<T>(&path, console))))
    }

    /// Whether more is asked of the paths than their number, short of a list.
    fn looks_inside(&self) -> bool {
        self.by_cell || self.sampling.size().is_some()
    }

    fn on_graph(&self, file: &Path, console: &Console, limits: &Limits) -> Result<Exit> {
        graph::without(&[
            (self.up_to_symmetry, "--up-to-symmetry"),
            (self.slack.is_some(), "--slack"),
            (self.by_cell, "--by-cell"),
            (self.sampling.size().is_some(), "--sample"),
        ])?;
        if self.format != Format::Text {
            return Err(Error::Unsupported(
                "--format is for Hex boards; for a family of lattices, use `table grid:1..9 --format latex`".into(),
            ));
        }
        let many =
            Many { flags: &self.graph, restriction: &self.restriction, json_lines: self.json_lines, answers: self };
        let source = match if self.list || self.explain {
            Err(self.graph.choice.open(file, console)?)
        } else {
            many.run(file, console, limits)?
        } {
            Ok(exit) => return Ok(exit),
            Err(source) => source,
        };
        let asked = self.graph.read(&source, &self.restriction, console)?;
        self.on(&asked, console, limits, |counting, counted| {
            console.report(&self.report(counted, &counting.tallies(limits)?))
        })
    }

    /// Coq has counted only the longest paths, and only with no conditions.
    fn standing(&self, question: &Question, tallies: &[Tally]) -> CountStanding {
        match tallies {
            [only] if !question.is_restricted() && !self.up_to_symmetry && !self.has_many_lengths() => {
                CountStanding::of(question.board(), only.length, &only.count())
            }
            _ => CountStanding::Computed,
        }
    }

    fn report(&self, counted: &Counted, tallies: &[Tally]) -> Report {
        let Counted { subject: question, kind, .. } = counted;
        let mut total = Tally { length: tallies.first().map_or(0, Tally::length), count: Count::ZERO };
        for tally in tallies {
            total.count += &tally.count;
        }
        let length = self.length.map(|it| it as usize).or(tallies.first().map(Tally::length));
        let paths = format!("{kind}{}", if total.count == Count::Small(1) { "" } else { "s" });
        let twins = if self.up_to_symmetry { ", up to the half turn" } else { "" };
        let mut keys = json!({ "length": length, "count": total.count() });
        let mut text = match length.map(&*counted.length) {
            None => format!("{question} has no {kind}.\n"),
            Some(stones) if self.length.is_some() => {
                format!("{question} has {} {paths} of {stones}{twins}.\n", total.count)
            }
            Some(_) if self.by_length || self.top.is_some() => {
                let rows = tallies.iter().map(|tally| vec![tally.length.to_string(), tally.count()]);
                let table: Vec<_> = [vec!["length".into(), "count".into()]].into_iter().chain(rows).collect();
                (keys["count"], keys["total"]) = (tallies[0].count().into(), total.count().into());
                format!("{}{question} has {} {paths} of these lengths{twins}.\n", aligned(&table, 2), total.count)
            }
            Some(stones) => format!("{question} has {} longest {paths}, of {stones}{twins}.\n", total.count),
        };
        if self.by_length || self.top.is_some() {
            keys["by_length"] =
                tallies.iter().rev().map(|it| json!({ "length": it.length, "count": it.count() })).collect();
        }
        if let Some(standing) = counted.on_board.as_ref().map(|question| self.standing(question, tallies)) {
            keys["standing"] = standing.name().into();
            let sentence = match standing {
                CountStanding::Theorem => "The count is a theorem, proved in Coq.",
                CountStanding::Verified => "The count is verified: a program that is proved correct in Coq agrees.",
                CountStanding::Computed => "The count is only computed.",
            };
            text = format!("{} {sentence}\n", text.trim_end());
        }
        let exit = if tallies.is_empty() && counted.may_have_none { Exit::No } else { Exit::Done };
        Report { text, json: merged(counted.keys.clone(), &keys), exit }
    }
}

impl Answers for Args {
    fn any(&self, asked: &Asked, _: &str, limits: &Limits) -> Result<Option<Report>> {
        let tallies = InGraph::new(&asked.question, self.request(), limits)?.tallies(limits)?;
        Ok(Some(self.report(&Counted::of(asked), &tallies)))
    }
}
