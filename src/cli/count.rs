//! `hexcert count`.

use std::{
    io::{self, Write},
    ops::ControlFlow,
};

use serde_json::{Value, json};

use super::{
    Exit,
    console::{Console, Report},
    explain,
    options::{Restriction, about},
    terminal::printable_json,
    text::{aligned, counted, names},
};
use crate::{
    engine::{
        dp::{self, Listing},
        tally::{Count, Lengths, Tally},
    },
    job::count::Census,
    plan::{Engine, Plan},
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    trusted::board::{Board, Question},
};

/// Count the longest paths, or those of other lengths. A count is computed, and comes with no certificate
#[derive(clap::Args)]
#[command(
    allow_negative_numbers = true,
    after_help = "\
Examples:
  hexcert count 21
  hexcert count 10 --list          one path a line
  hexcert count 12 --engine sat    a second count, by another method
  hexcert count 10 --through a1 --up-to-symmetry
  hexcert count 8 --by-length
  hexcert count 20 --top 3
  hexcert count 30 --memory-limit 8G"
)]
#[expect(clippy::struct_excessive_bools, reason = "these are flags")]
pub(super) struct Args {
    /// A size such as 9, or COLSxROWS such as 7x9
    board: Board,
    /// How to count
    #[arg(long, default_value = "dp")]
    engine: Counter,
    /// Count the paths of exactly this many stones
    #[arg(long, value_name = "K", conflicts_with_all = ["by_length", "top"], value_parser = clap::value_parser!(u32).range(1..))]
    length: Option<u32>,
    /// Count the paths of every length
    #[arg(long)]
    by_length: bool,
    /// Count the paths of each of the N greatest lengths
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    top: Option<u32>,
    /// Count two paths as one if turning the board by 180 degrees takes one to the other
    #[arg(long)]
    up_to_symmetry: bool,
    #[command(flatten)]
    restriction: Restriction,
    /// Print every such path, as it is found
    #[arg(long)]
    list: bool,
    /// Use the slower method of Selinger's paper, which also follows partial paths that cannot become longest
    #[arg(long, conflicts_with_all = ["list", "slack", "length", "by_length", "top", "up_to_symmetry"])]
    no_prune: bool,
    /// As a check, also follow partial paths that fall short by this many stones. The answer must not change
    #[arg(long, value_name = "STONES", conflicts_with_all = ["list", "length", "by_length", "top", "up_to_symmetry"])]
    slack: Option<u32>,
    /// Print the methods that would be used and their rough cost, and run nothing
    #[arg(long)]
    explain: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Counter {
    /// Dynamic programming, which crosses the board one diagonal at a time.
    Dp,
    /// A SAT solver, which finds the paths one at a time.
    Sat,
}

impl Args {
    pub(super) fn run(self, console: &Console, limits: &Limits) -> Result<Exit> {
        if self.engine == Counter::Sat && (self.no_prune || self.slack.is_some()) {
            return Err(Error::Unsupported("--no-prune and --slack apply to --engine dp alone".into()));
        }
        let question = self.restriction.on(self.board)?;
        let (engine, does) = match self.engine {
            Counter::Dp => (Engine::Dp, "count the paths by dynamic programming"),
            Counter::Sat => (Engine::Sat, "list the paths one by one with a SAT solver"),
        };
        let plan = Plan::to_count(&question, engine)?;
        if self.explain {
            return console.report(&explain::report(&plan, "count the paths", Some(does)));
        }
        if let Some((_, cost)) = plan.forecast().pop().filter(|(_, cost)| cost.is_high()) {
            console.announce(&format!("to {does} on {} may take {cost}", self.board));
        }
        let tallies = match self.census(&question, limits) {
            Ok(census) if self.list => match self.list(&census, console, limits) {
                Err(Error::NoPath) => Ok(Vec::new()),
                ended => return ended,
            },
            census => census.and_then(|census| self.count(&census, limits)),
        };
        let tallies = if matches!(tallies, Err(Error::NoPath)) { Vec::new() } else { tallies? };
        console.report(&self.report(&question, &tallies))
    }

    fn census(&self, question: &Question, limits: &Limits) -> Result<Census> {
        let lengths = match (self.length, self.top) {
            (Some(length), _) => Lengths::From(length as usize),
            (_, Some(top)) => Lengths::From(dp::count(question, limits)?.length.saturating_sub(top as usize) + 1),
            _ if self.by_length => Lengths::From(1),
            _ => Lengths::Longest,
        };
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
            _ if self.no_prune => vec![dp::count_unpruned(question, limits)?],
            (_, Some(slack @ 1..)) => {
                let length = dp::count(question, limits)?.length;
                vec![dp::count_loosely(question, length.saturating_sub(slack as usize), limits)?]
            }
            _ => census.swept(limits)?,
        })
    }

    fn report(&self, question: &Question, tallies: &[Tally]) -> Report {
        let mut total = Tally { length: tallies.first().map_or(0, Tally::length), count: Count::ZERO };
        for tally in tallies {
            total.count += &tally.count;
        }
        let length = self.length.map(|it| it as usize).or(tallies.first().map(Tally::length));
        let paths = format!("winning path{}", if total.count == Count::Small(1) { "" } else { "s" });
        let twins = if self.up_to_symmetry { ", up to the half turn" } else { "" };
        let mut keys = json!({ "length": length, "count": total.count() });
        let text = match length.map(|length| counted(length, "stone")) {
            None => format!("{question} has no winning path.\n"),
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
        let exit = if tallies.is_empty() && question.is_restricted() { Exit::No } else { Exit::Done };
        Report { text, json: about(question, &keys), exit }
    }

    /// Streams the paths. As text they are all of standard output, and the summary goes to standard error.
    fn list(&self, census: &Census, console: &Console, limits: &Limits) -> Result<Exit> {
        let sweep = match self.engine {
            Counter::Dp => Some(Listing::new(&census.question, census.lengths, limits)?),
            Counter::Sat => None,
        };
        let mut outcome = None;
        console.stream(|out: &mut dyn Write| {
            if console.json {
                write!(out, "{{\"paths\":[")?;
            }
            let (mut written, mut separator): (io::Result<()>, _) = (Ok(()), "");
            let tallies = census.listed(sweep.as_ref(), limits, &mut |path| {
                written = if console.json {
                    write!(out, "{}\n{}", std::mem::replace(&mut separator, ","), json!(names(&path)))
                } else {
                    writeln!(out, "{}", names(&path).join(" "))
                };
                if written.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
            });
            written?;
            let tallies = if matches!(tallies, Err(Error::NoPath)) { Ok(Vec::new()) } else { tallies };
            let rest: Value = match outcome.insert(tallies.map(|tallies| self.report(&census.question, &tallies))) {
                Ok(report) => report.json.clone(),
                Err(error) => about(&census.question, &json!({ "ok": false, "error": error.to_string() })),
            };
            // The other keys go on in the object that is open.
            if console.json { writeln!(out, "\n],{}", &printable_json(&rest)[1..]) } else { Ok(()) }
        })?;
        let Some(report) = outcome.transpose()? else { return Ok(Exit::Done) };
        if !console.json {
            report.text.lines().for_each(|line| console.note(line));
        }
        Ok(report.exit)
    }
}
