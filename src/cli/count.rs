//! `hexcert count`.

use std::{
    io::{self, Write},
    ops::ControlFlow,
};

use serde_json::json;

use super::{
    Exit,
    console::{Console, Report},
    text::{counted, names},
};
use crate::{
    engine::{dp, sat, tally::Tally},
    runtime::{
        error::{Error, Result},
        limits::Limits,
        size::Method,
    },
    trusted::board::{Board, WinningPath},
};

/// Count the longest paths. Counts are computed, not certified
#[derive(clap::Args)]
#[command(
    allow_negative_numbers = true,
    after_help = "\
Examples:
  hexcert count 21
  hexcert count 10 --list          one path a line
  hexcert count 12 --engine sat    a second count, by another method
  hexcert count 30 --memory-limit 8G"
)]
pub(super) struct Args {
    /// A size such as 9, or COLSxROWS such as 7x9
    board: Board,
    /// How to count
    #[arg(long, default_value = "dp")]
    engine: Counter,
    /// Print every longest path, as it is found
    #[arg(long)]
    list: bool,
    /// Use the paper's method, with no pruning by wasted triangles
    #[arg(long, conflicts_with_all = ["list", "slack"])]
    no_prune: bool,
    /// Prune as if paths this many stones shorter were wanted too. The answer must not change
    #[arg(long, value_name = "STONES", conflicts_with = "list")]
    slack: Option<u32>,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Counter {
    /// Dynamic programming over a frontier.
    Dp,
    /// A SAT solver, one path at a time.
    Sat,
}

type Visit<'a> = &'a mut dyn FnMut(WinningPath) -> ControlFlow<()>;

impl Args {
    pub(super) fn run(self, console: &Console, limits: &Limits) -> Result<Exit> {
        let board = self.board;
        let tally = match self.engine {
            Counter::Sat if self.no_prune || self.slack.is_some() => {
                return Err(Error::Unsupported("--no-prune and --slack apply to --engine dp alone".into()));
            }
            Counter::Sat if self.list => {
                Method::Sat.admit(board)?;
                return list(board, console, limits, |visit| sat::count(board, limits, visit));
            }
            Counter::Dp if self.list => {
                let sweep = dp::list(board, limits)?;
                return list(board, console, limits, |visit| {
                    sweep.each_path(limits, visit).map(|()| sweep.tally.clone())
                });
            }
            Counter::Sat => sat::count(board, limits, |_| ControlFlow::Continue(()))?,
            Counter::Dp if self.no_prune => dp::count_unpruned(board, limits)?,
            Counter::Dp => dp::count(board, self.slack.unwrap_or(0), limits)?,
        };
        let json = json!({ "board": board.to_string(), "length": tally.length, "count": tally.count() });
        console.report(&Report { text: summary(board, &tally) + "\n", json, exit: Exit::Done })
    }
}

fn summary(board: Board, tally: &Tally) -> String {
    let (count, stones) = (tally.count(), counted(tally.length, "stone"));
    format!("{board} has {count} longest winning path{}, of {stones}.", if count == "1" { "" } else { "s" })
}

/// Streams the paths. As text they are all of standard output, and the summary goes to standard error.
fn list(board: Board, console: &Console, limits: &Limits, each: impl FnOnce(Visit) -> Result<Tally>) -> Result<Exit> {
    let mut outcome = None;
    console.stream(|out: &mut dyn Write| {
        if console.json {
            write!(out, "{{\"board\":\"{board}\",\"paths\":[")?;
        }
        let (mut written, mut in_time, mut separator): (io::Result<()>, _, _) = (Ok(()), Ok(()), "");
        let tally = each(&mut |path| {
            written = if console.json {
                write!(out, "{}\n{}", std::mem::replace(&mut separator, ","), json!(names(&path)))
            } else {
                writeln!(out, "{}", names(&path).join(" "))
            };
            in_time = limits.check_time();
            if written.is_ok() && in_time.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        });
        written?;
        match outcome.insert(in_time.and(tally)) {
            _ if !console.json => Ok(()),
            Ok(tally) => writeln!(out, "\n],\"length\":{},\"count\":\"{}\"}}", tally.length, tally.count),
            Err(error) => writeln!(out, "\n],\"ok\":false,\"error\":{}}}", json!(error.to_string())),
        }
    })?;
    if let Some(tally) = outcome.transpose()?.filter(|_| !console.json) {
        console.note(&summary(board, &tally));
    }
    Ok(Exit::Done)
}
