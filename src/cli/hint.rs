//! `hexcert hint`.

use std::{fmt::Write, path::PathBuf};

use serde_json::json;

use super::{
    Exit,
    console::{Console, Report},
    input, options,
    pictures::picture,
    terminal::sentence,
    text::counted,
};
use crate::{
    hex::{
        geometry::{breach::breaches, game::Game, position::Position},
        positions::names,
    },
    job::explore::{Hint, LongestPaths},
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
};

/// Say whether Black's stones can still be made into a longest path, and give one next cell or the stones to take back
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  hexcert hint 10                        where to start on the empty board
  hexcert hint 'a1 a2 b2' --board 10
  hexcert hint attempt.sgf

The exit code is 1 if the stones are part of no longest path.")]
pub(super) struct Args {
    /// Anything that `inspect` reads, or a board such as 10 for the empty position
    #[arg(value_name = "POSITION")]
    source: PathBuf,
    #[command(flatten)]
    flags: input::Flags,
}

impl Args {
    pub(super) fn run(self, console: &Console, limits: &Limits) -> Result<Exit> {
        let game: Game = match options::board_in(&self.source) {
            Ok(Some(board)) => {
                self.flags.warn_of_a_board(console);
                Position::new(board, []).into()
            }
            Ok(None) => self.flags.game(&self.source, console)?,
            Err(why) => return Err(Error::Unsupported(format!("{}: {why}", self.source.display()))),
        };
        let hint = LongestPaths::of(game.board(), limits)?.hint_for(&game, limits)?;
        let json = json!({
            "board": game.board().to_string(),
            "length": game.black.stones().count(),
            "optimum": hint.answer().length(),
            "completions": hint.completions().to_string(),
            "next": hint.next().map(|cell| cell.to_string()),
            "remove": names(hint.remove()),
        });
        let exit = if hint.remove().is_empty() { Exit::Done } else { Exit::No };
        console.report(&Report { text: described(&game, &hint), json, exit })
    }
}

fn described(game: &Game, hint: &Hint) -> String {
    let (stones, optimum) = (game.black.stones().count(), hint.answer().length());
    let mut text =
        format!("Black has {} on {}, where a longest path has {optimum}.\n", counted(stones, "stone"), game.board());
    text += &picture(game, hint.remove());
    if game.white.stones().next().is_some() {
        text += "White's stones count as cells that the path cannot use.\n";
    }
    let ways = hint.completions().to_string();
    let verdict = match (hint.next(), hint.remove()) {
        (Some(next), _) if ways == "1" => {
            format!("There is one way to complete a longest path. It goes through {next}.")
        }
        (Some(next), _) => format!("There are {ways} ways to complete a longest path. A good next cell is {next}."),
        (None, []) => "These stones are a longest path.".into(),
        (None, remove) => {
            if let Some((cell, breach)) = breaches(&game.black).first() {
                _ = writeln!(text, "The stone on {cell} {}.", breach.of(*cell));
            }
            let (fewest, cells) = (counted(remove.len(), "stone"), names(remove).join(" "));
            format!("No longest path fits these stones. Take back {fewest}, which is the fewest that will do: {cells}")
        }
    };
    text + sentence(&verdict).as_str()
}
