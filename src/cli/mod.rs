//! The command line: one file a command. All printing and all exit codes are in this folder.

mod advice;
mod check;
mod columns;
mod compare;
mod conditions;
mod console;
mod count;
mod draw;
mod explain;
mod export;
mod findings;
mod graph;
mod guard;
mod hint;
mod input;
mod inspect;
mod options;
mod paper;
mod pick;
mod pictures;
mod prove;
mod shell;
mod solve;
mod standing;
mod statistics;
mod table;
mod terminal;
mod text;
mod theorem;
mod wording;

use std::{ffi::OsString, io::Write};

use clap::{
    CommandFactory, FromArgMatches, Parser, Subcommand,
    error::{ContextKind, ContextValue},
};

pub use guard::out_of_memory;

use crate::{
    runtime::error::{Error, Result},
    trusted::{Rejection, RejectionKind},
};
use console::Console;

/// Finds, counts and certifies the longest winning paths in Hex.
///
/// Hex is a game on a board of hexagons, in which Black wins by joining the top edge to the bottom edge with a
/// chain of stones. A winning path is such a chain in which no stone can be spared. hexcert finds the longest
/// one, and writes a certificate: files that prove that no longer one exists.
///
/// A BOARD is a size such as 9, or columns and rows such as 7x9. Cells are named a1, b1, and so on.
///
/// solve, prove, count, export and draw also take a GRAPH. They then look for its longest induced path: a path with no
/// edge between two of its vertices that do not follow each other. A GRAPH is a file, or one of these lattices:
/// grid:WxH, king:WxH, knight:WxH, torus:WxH, rhombus:WxH, triangle:N, hexagon:N or cube:D.
#[derive(Parser)]
#[command(
    name = "hexcert",
    version,
    max_term_width = 80,
    about = "Finds, counts and certifies the longest winning paths in the board game Hex: chains of stones that \
             join the top edge to the bottom, and in which no stone can be spared.",
    after_help = "\
Examples:
  hexcert prove 9                  37 stones are possible on 9x9, and 38 are not
  hexcert check certificates/9x9   check that proof again, with no solver
  hexcert count 21                 how many longest paths 21x21 has
  hexcert prove my-graph.gml       the longest induced path of any graph

Exit codes: 0 means done, 1 that the answer is no, 2 bad usage or input, and
3 that a limit on time or memory was reached first."
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    /// Print the result as one JSON object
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
    Pick(pick::Args),
    Compare(compare::Args),
    Theorem(theorem::Args),
    Standing(standing::Args),
    Export(export::Args),
    Inspect(inspect::Args),
    Hint(hint::Args),
    Draw(draw::Args),
    Table(table::Args),
    /// Print a script with which a shell can complete hexcert's commands
    #[command(
        after_help = "Examples:\n  source <(hexcert completions bash)\n  hexcert completions zsh > ~/.zfunc/_hexcert"
    )]
    Completions {
        /// The shell that will run the script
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
            RejectionKind::Invalid | RejectionKind::OtherClaim => Self::No,
            RejectionKind::NotJudged => Self::BadInput,
            RejectionKind::Undecided => Self::Undecided,
        }
    }
}

impl From<&Error> for Exit {
    fn from(error: &Error) -> Self {
        match error {
            Error::NoPath | Error::NoInducedPath | Error::NoInducedCycle => Self::No,
            Error::Rejected(rejection) => rejection.into(),
            Error::Unsupported(_) | Error::Refused(_) | Error::Io { .. } | Error::Malformed(_) | Error::Graph(_) => {
                Self::BadInput
            }
            Error::TimeLimit | Error::MemoryLimit | Error::Cancelled | Error::Engine(_) => Self::Undecided,
        }
    }
}

/// Runs a command, and gives its exit code. The first argument is the program's name.
pub fn main(arguments: &[OsString]) -> u8 {
    let parsed = Cli::command().try_get_matches_from(arguments).and_then(|it| Ok((Cli::from_arg_matches(&it)?, it)));
    let (Cli { command, json, bounds }, matches) = parsed.unwrap_or_else(|error| leave_with(&error, arguments));
    let json = json
        || match &command {
            Command::Table(args) => args.wants_json(),
            Command::Solve(args) => args.json_lines,
            Command::Count(args) => args.json_lines,
            _ => false,
        };
    let console =
        Console::new(matches.subcommand_name().unwrap_or_default(), arguments, json, bounds.time_limit.is_some());
    guard::install(&console, &bounds);
    let (limits, start) = (bounds.limits(&console), std::time::Instant::now());
    let exit = Error::caught(|| run(command, &console, &limits)).unwrap_or_else(|error| console.fail(&error));
    if bounds.statistics {
        for line in &statistics::lines(&limits.statistics(), start.elapsed()) {
            console.note(line);
        }
    }
    // Under Python, no Rust runtime does this on the way out.
    _ = std::io::stdout().flush();
    if console.is_cancelled() { guard::INTERRUPTED } else { exit as u8 }
}

/// Prints help or a usage error. The error quotes the arguments, which may come from a file's name.
fn leave_with(error: &clap::Error, arguments: &[OsString]) -> ! {
    if error.use_stderr() {
        let width = terminal::width(&std::io::stderr());
        for line in with_working_tip(error, arguments).lines().map(terminal::printable) {
            _ = writeln!(
                std::io::stderr(),
                "{}",
                if line.starts_with(' ') { line } else { terminal::wrapped(&line, width) }
            );
        }
        std::process::exit(error.exit_code());
    }
    error.exit()
}

/// clap advises `-- -a` for a value that starts with a dash, which fails where it is the value of a flag.
fn with_working_tip(error: &clap::Error, arguments: &[OsString]) -> String {
    let (text, command) = (error.render().to_string(), Cli::command());
    let arguments: Vec<String> = arguments.iter().map(|it| it.to_string_lossy().into()).collect();
    let mut flags = command.get_subcommands().flat_map(clap::Command::get_arguments);
    let takes_a_value = |flag: &clap::Arg, word: &str| {
        let is_short = flag.get_short().is_some_and(|it| word == format!("-{it}"));
        let mut names = flag.get_long().into_iter().chain(flag.get_all_aliases().into_iter().flatten());
        flag.get_action().takes_values() && (is_short || names.any(|it| word.strip_prefix("--") == Some(it)))
    };
    let Some(ContextValue::String(stray)) = error.get(ContextKind::InvalidArg) else { return text };
    let pairs = arguments.windows(2).filter(|two| two[1].starts_with(stray));
    let meant = flags.find_map(|flag| pairs.clone().find(|two| takes_a_value(flag, &two[0])));
    let tip = |line: &str| match meant.filter(|_| line.contains("as a value, use")) {
        Some(two) => format!("  tip: to pass '{1}' as a value, use '{0}={1}'\n", two[0], two[1]),
        None => format!("{line}\n"),
    };
    text.lines().map(tip).collect()
}

fn run(command: Command, console: &Console, limits: &crate::runtime::limits::Limits) -> Result<Exit> {
    match command {
        Command::Prove(args) => args.run(console, limits),
        Command::Check(args) => args.run(console, limits),
        Command::Solve(args) => args.run(console, limits),
        Command::Count(args) => args.run(console, limits),
        Command::Pick(args) => args.run(console, limits),
        Command::Compare(args) => args.run(console, limits),
        Command::Theorem(args) => args.run(console, limits),
        Command::Standing(args) => args.run(console),
        Command::Export(args) => args.run(console, limits),
        Command::Inspect(args) => args.run(console, limits),
        Command::Hint(args) => args.run(console, limits),
        Command::Draw(args) => args.run(console, limits),
        Command::Table(args) => args.run(console, limits),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "hexcert", &mut script);
            console.deliver(None, serde_json::json!({ "shell": shell.to_string() }), |out| out.write_all(&script))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{Error, Exit};

    #[test]
    fn a_panic_is_undecided_and_never_a_no() {
        let error = Error::caught::<()>(|| panic!("a fault of {}", "ours")).unwrap_err();
        assert!(Exit::from(&error) == Exit::Undecided && error.to_string().contains("a fault of ours"));
    }
}
