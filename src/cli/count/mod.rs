//! `hexcert count`.

mod list;
mod range;
mod spread;

use std::{fmt::Write, ops::ControlFlow, path::Path};

use serde_json::{Value, json};

use range::{Format, Target};

use super::{
    Exit,
    console::{Console, Report},
    explain,
    graph::{self, Asked, many::Many},
    options::{Restriction, Sampling, Subject, merged},
    terminal::printable_json,
    text::aligned,
    topic::Topic,
};
use crate::{
    engine::{
        Engine, dp,
        graph::count_unpruned,
        tally::{Count, Lengths, Tally},
    },
    job::{count::Census, graph::count::Census as GraphCensus},
    methods::board::cost_to_count,
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    trusted::{board::Question, graph::InducedPath},
};

/// Count the longest paths, or those of other lengths. A count is computed, and comes with no certificate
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
    /// How to count
    #[arg(long, default_value = "dp")]
    engine: Counter,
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
    /// Print the methods that would be used and their rough cost, and run nothing
    #[arg(long)]
    explain: bool,
    #[command(flatten)]
    graph: graph::Flags,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Counter {
    /// Dynamic programming, which crosses the board or the graph from one side to the other.
    Dp,
    /// A SAT solver, which finds the paths one at a time.
    Sat,
}

/// What a report says of the paths that are counted.
#[derive(Clone)]
struct Counted {
    subject: String,
    kind: &'static str,
    length: fn(usize) -> String,
    keys: Value,
    /// Whether there may be no path of any length.
    may_have_none: bool,
}

impl Counted {
    fn of<T: Topic>(topic: &T, may_have_none: bool) -> Self {
        Self {
            subject: topic.title(),
            kind: T::PATH,
            length: T::length,
            keys: topic.about(&Value::Null),
            may_have_none,
        }
    }

    fn on_board(question: &Question) -> Self {
        Self::of(question, question.is_restricted())
    }

    fn in_graph(asked: &Asked) -> Self {
        Self::of(asked, asked.question.is_restricted() || asked.question.graph().order() == 0)
    }
}

impl Args {
    pub(super) fn run(self, console: &Console, limits: &Limits) -> Result<Exit> {
        if self.engine == Counter::Sat && (self.no_prune || self.slack.is_some()) {
            return Err(Error::Unsupported("--no-prune and --slack apply to --engine dp alone".into()));
        }
        if self.engine == Counter::Sat && self.looks_inside() {
            return Err(Error::Unsupported("--by-cell and --sample apply to --engine dp alone".into()));
        }
        let (engine, does) = match self.engine {
            Counter::Dp => (Engine::Dp, "count the paths by dynamic programming"),
            Counter::Sat => (Engine::Sat, "list the paths one by one with a SAT solver"),
        };
        let question = match &self.target {
            Target::Squares(sides) => return self.clone().on_squares(sides, engine, console, limits),
            Target::One(Subject::Graph(file)) => return self.on_graph(file, engine, does, console, limits),
            Target::One(Subject::Board(board)) => self.graph.refuse().and_then(|()| self.restriction.on(*board))?,
        };
        let (cost, counted) = (cost_to_count(&question, engine)?, Counted::on_board(&question));
        if self.explain {
            return console.report(&explain::of_count(&question, engine, does, cost));
        }
        if cost.is_high() {
            console.announce(&format!("to {does} on {} may take {cost}", question.board()));
        }
        if self.looks_inside() {
            return self.spread(&question, &counted, console, limits);
        } else if self.list {
            match self
                .census(&question, limits)
                .and_then(|census| self.list_on_board(&census, &counted, console, limits))
            {
                Err(Error::NoPath) => return console.report(&self.report(&counted, &[])),
                ended => return ended,
            }
        }
        console.report(&self.of_one(question, &counted, limits)?)
    }

    /// Whether more is asked of the paths than their number, short of a list.
    fn looks_inside(&self) -> bool {
        self.by_cell || self.sampling.size().is_some()
    }

    /// There are none if no path obeys the restriction.
    fn tallies(&self, question: &Question, limits: &Limits) -> Result<Vec<Tally>> {
        match self.census(question, limits).and_then(|census| self.count(&census, limits)) {
            Err(Error::NoPath) => Ok(Vec::new()),
            tallies => tallies,
        }
    }

    fn on_graph(
        &self,
        file: &Path,
        engine: Engine,
        does: &'static str,
        console: &Console,
        limits: &Limits,
    ) -> Result<Exit> {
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
        let (source, many) =
            (self.graph.choice.open(file, console)?, Many { flags: &self.graph, restriction: &self.restriction });
        let (census, exact) =
            (|asked: &Asked| GraphCensus::new(&asked.question, engine, !self.no_prune, limits), self.length.is_some());
        let lengths = |census: &GraphCensus, limits: &Limits| {
            self.lengths(|| Ok(census.tallies(Lengths::Longest, false, limits)?.first().map_or(0, Tally::length)))
        };
        let answer = |asked: &Asked, limits: &Limits| {
            let census = census(asked)?;
            Ok(self.report(&Counted::in_graph(asked), &census.tallies(lengths(&census, limits)?, exact, limits)?))
        };
        if !self.list
            && !self.explain
            && let Some(exit) = many.run(&source, console, limits, &answer)?
        {
            return Ok(exit);
        }
        let asked = self.graph.read(&source, &self.restriction, console)?;
        if self.explain {
            let census = census(&asked)?;
            let mut report = explain::of_count(&asked, engine, does, census.cost());
            if let Some(width) = census.sweep.map(|sweep| sweep.order.width) {
                _ = writeln!(report.text, "The dynamic program would remember up to {width} vertices at once.");
                report.json["width"] = width.into();
            }
            return console.report(&report);
        } else if !self.list {
            return console.report(&answer(&asked, limits)?);
        }
        let census = census(&asked)?;
        let lengths = lengths(&census, limits)?;
        self.list(&Counted::in_graph(&asked), "", console, |show| {
            let line = |path: &InducedPath| {
                if console.json { printable_json(&json!(path.vertices())) } else { graph::listed(path) }
            };
            census.listed(lengths, exact, limits, &mut |path| show(&line(&path)))
        })
    }

    fn lengths(&self, longest: impl FnOnce() -> Result<usize>) -> Result<Lengths> {
        Ok(match (self.length, self.top) {
            (Some(length), _) => Lengths::From(length as usize),
            (_, Some(top)) => Lengths::From(longest()?.saturating_sub(top as usize) + 1),
            _ if self.by_length => Lengths::From(1),
            _ => Lengths::Longest,
        })
    }

    fn census(&self, question: &Question, limits: &Limits) -> Result<Census> {
        let lengths = self.lengths(|| Ok(dp::count(question, limits)?.length))?;
        Ok(Census {
            question: question.clone(),
            lengths,
            exact: self.length.is_some(),
            up_to_symmetry: self.up_to_symmetry,
        })
    }

    fn count(&self, census: &Census, limits: &Limits) -> Result<Vec<Tally>> {
        let question = &census.question;
        Ok(match (self.engine, self.slack) {
            (Counter::Sat, _) => census.listed(None, limits, &mut |_| ControlFlow::Continue(()))?,
            _ if self.no_prune => vec![count_unpruned(question, limits)?],
            (_, Some(slack @ 1..)) => {
                let length = dp::count(question, limits)?.length;
                vec![dp::count_loosely(question, length.saturating_sub(slack as usize), limits)?]
            }
            _ => census.swept(limits)?,
        })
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
        let text = match length.map(counted.length) {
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
        let exit = if tallies.is_empty() && counted.may_have_none { Exit::No } else { Exit::Done };
        Report { text, json: merged(counted.keys.clone(), &keys), exit }
    }
}
