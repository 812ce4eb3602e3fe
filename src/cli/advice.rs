//! What to try next, in the words of the command that was turned down.

use std::ffi::OsString;

use super::shell::shell_word;
use crate::runtime::{error::Error, malformed::Setting, refusal::Refusal, size::SizeLimit};

/// The error, and where it is a refusal, what would work with this command.
pub(super) fn explained(error: &Error, command: &str, has_time_limit: bool) -> String {
    let advice = if let Error::Refused(refusal) = error { advice(refusal, command, has_time_limit) } else { None };
    advice.map_or_else(|| error.to_string(), |advice| format!("{error}. {advice}"))
}

/// The command that was typed, with these settings too.
pub(super) fn command_with(arguments: &[OsString], settings: &[Setting]) -> String {
    let flag = |setting: &Setting| match setting {
        Setting::Format(name) => format!("--graph-format {name}"),
        Setting::Columns(names) => super::shell::flag("columns", &names.join(",")),
        Setting::Headings(are_there) => if *are_there { "--headings" } else { "--no-headings" }.into(),
        Setting::Names(name) => format!("--names {name}"),
    };
    let mut words: Vec<String> = arguments.iter().skip(1).map(|it| shell_word(&it.to_string_lossy())).collect();
    let end = words.iter().position(|it| it == "--").unwrap_or(words.len());
    words.splice(end..end, settings.iter().map(flag));
    format!("hexcert {}", words.join(" "))
}

fn advice(refusal: &Refusal, command: &str, has_time_limit: bool) -> Option<String> {
    Some(match refusal {
        Refusal::TooLarge { limit, .. } => too_large(*limit, command).into(),
        Refusal::OutOfReach { board, bound } => out_of_reach(&board.to_string(), bound + 1, command, has_time_limit),
        Refusal::NotByCounting { .. } => "Use --proof sat or --proof waste, or leave out --proof.".into(),
        Refusal::NotSquare => "Use --proof waste, or leave out --proof.".into(),
        Refusal::OtherProofKind(_) => "Leave out --proof.".into(),
        Refusal::RestrictedConstruction => "Use --engine dp, or leave out --engine.".into(),
        Refusal::TooManyCycles(_) if command == "export" => "Add --connected, which rules out every cycle.".into(),
        Refusal::TooManyCycles(_) => "Add --avoid for the cells that no such path can reach.".into(),
        Refusal::NotOurs(_) => "Move it, or choose another --out.".into(),
        Refusal::WorkFolder { .. } => "It is left as it is. Choose another --work.".into(),
        Refusal::WhichGraph { graphs, .. } => format!("Choose one with --index, from 1 to {graphs}."),
        Refusal::TooWide(_) if command == "count" => {
            "On a small or dense graph `--engine exhaustive` can count them, and if the paths are few `--engine sat` can.".into()
        }
        Refusal::OnlyForPaths(_) => "Leave out --engine, --proof and --solver.".into(),
        Refusal::TooWide(_) | Refusal::OnlyForGraphs => "Leave out --engine.".into(),
        Refusal::GraphTooLarge { limit: SizeLimit::Picture, .. } => "`--format dot` takes a graph of any size.".into(),
        Refusal::GraphTooLarge { .. } if has_time_limit => "`solve --engine local` can still find a long path.".into(),
        Refusal::GraphTooLarge { .. } => "`solve --engine local --time-limit 60` can still find a long path.".into(),
        Refusal::Locked(_) | Refusal::NoSolvers | Refusal::OnlyForBoards(_) | Refusal::CyclesOfABoard(_) | Refusal::LongNames(_) => return None,
    })
}

fn too_large(limit: SizeLimit, command: &str) -> &'static str {
    match (command, limit) {
        (_, SizeLimit::UnprunedSweep) => "To count on a larger board, leave out --no-prune.",
        (_, SizeLimit::Picture | SizeLimit::Link) => "`--format sgf` lists the stones on a board of any size.",
        ("count", SizeLimit::Sat | SizeLimit::WasteSearch) => "To count on a larger board, leave out --engine.",
        ("count" | "draw" | "hint", SizeLimit::Count) => "`hexcert solve` can still find one longest path.",
        ("table" | "compare", _) => "Choose smaller ranges.",
        ("export", SizeLimit::Sat | SizeLimit::ConnectedExport) => {
            "The plain `--format opb` takes a board of any size."
        }
        ("export", _) => "Give --length, so that no longest path has to be found first.",
        (_, SizeLimit::CuttingPlanes) => "The largest square that can be proved is 1200x1200.",
        ("prove", _) => "Without `--engine`, `--proof`, `--through` and `--avoid`, it takes squares up to 1200x1200.",
        ("solve", _) => "Without `--engine`, `--through` and `--avoid`, it takes squares up to 2000x2000.",
        _ => "Choose a smaller board, or leave out --through and --avoid.",
    }
}

fn out_of_reach(board: &str, refutable: usize, command: &str, has_time_limit: bool) -> String {
    let certify = format!("`prove {board} --length {refutable}` certifies that bound");
    match command {
        "export" => format!("Give --length, such as --length {refutable}."),
        "prove" | "solve" if !has_time_limit => {
            format!("{certify}, and with --time-limit hexcert searches all the same.")
        }
        _ => format!("{certify}."),
    }
}
