//! The command line: one file a command. All printing and all exit codes are in this folder.

mod check;
mod compare;
mod console;
mod count;
mod draw;
mod export;
mod guard;
mod input;
mod inspect;
mod options;
mod prove;
mod solve;
mod table;
mod text;
mod theorem;

use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

pub use guard::out_of_memory;

use crate::{
    runtime::error::{Error, Result},
    trusted::{Rejection, RejectionKind},
};
use console::Console;

/// Finds, counts and certifies the longest winning paths in Hex.
///
/// A BOARD is 9, or COLSxROWS such as 7x9. Black joins the top to the bottom.
#[derive(Parser)]
#[command(
    name = "hexcert",
    version,
    after_help = "\
Examples:
  hexcert prove 9                  37 stones are possible, 38 are not
  hexcert check certificates/9x9   check that again, with no solver
  hexcert count 21                 the number of longest paths

Exit codes: 0 done, 1 the answer is no, 2 bad usage or input, 3 undecided within the limits."
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    /// Print one JSON object
    #[arg(long, global = true, display_order = 100)]
    json: bool,
    #[command(flatten)]
    bounds: options::Bounds,
}

#[derive(Subcommand)]
enum Command {
    Prove(prove::Args),
    Check(check::Args),
    Solve(solve::Args),
    Count(count::Args),
    Compare(compare::Args),
    Theorem(theorem::Args),
    Export(export::Args),
    Inspect(inspect::Args),
    Draw(draw::Args),
    Table(table::Args),
    /// Print a shell completion script
    #[command(
        after_help = "Examples:\n  source <(hexcert completions bash)\n  hexcert completions zsh > ~/.zfunc/_hexcert"
    )]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

/// The exit code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Exit {
    Done = 0,
    No = 1,
    BadInput = 2,
    Undecided = 3,
}

impl Exit {
    /// The code for several results. A "no" is never hidden behind another.
    fn worst(exits: impl IntoIterator<Item = Self>) -> Self {
        exits.into_iter().filter(|&exit| exit != Self::Done).min_by_key(|&exit| exit as u8).unwrap_or(Self::Done)
    }
}

impl From<&Rejection> for Exit {
    fn from(rejection: &Rejection) -> Self {
        match rejection.kind() {
            RejectionKind::Invalid => Self::No,
            RejectionKind::NotJudged => Self::BadInput,
            RejectionKind::Undecided => Self::Undecided,
        }
    }
}

impl From<&Error> for Exit {
    fn from(error: &Error) -> Self {
        match error {
            Error::NoPath => Self::No,
            Error::Rejected(rejection) => rejection.into(),
            Error::Unsupported(_) | Error::Io { .. } => Self::BadInput,
            Error::TimeLimit | Error::MemoryLimit | Error::Engine(_) => Self::Undecided,
        }
    }
}

/// Runs the command that the process was started with.
pub fn main() -> ExitCode {
    let Cli { command, json, bounds } = Cli::parse();
    let console = Console::new(json || matches!(&command, Command::Table(args) if args.wants_json()));
    guard::install(&console, bounds.time_limit);
    let exit = run(command, &console, &bounds).unwrap_or_else(|error| console.fail(&error));
    ExitCode::from(exit as u8)
}

fn run(command: Command, console: &Console, bounds: &options::Bounds) -> Result<Exit> {
    let limits = &bounds.limits(console);
    match command {
        Command::Prove(args) => args.run(console, limits),
        Command::Check(args) => args.run(console, limits),
        Command::Solve(args) => args.run(console, limits),
        Command::Count(args) => args.run(console, limits),
        Command::Compare(args) => args.run(console, limits),
        Command::Theorem(args) => args.run(console, limits),
        Command::Export(args) => args.run(console, limits),
        Command::Inspect(args) => args.run(console, limits),
        Command::Draw(args) => args.run(console, limits),
        Command::Table(args) => args.run(console, limits),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "hexcert", &mut script);
            console.deliver(None, serde_json::json!({ "shell": shell.to_string() }), |out| out.write_all(&script))
        }
    }
}
