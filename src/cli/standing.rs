//! `hexcert standing`.

use serde_json::json;

use super::{
    Exit,
    console::{Console, Report},
    text::counted,
};
use crate::{
    hex::geometry::zigzag,
    reference::{
        conjecture,
        standing::{self, Standing},
    },
    runtime::error::Result,
    trusted::board::Board,
};

/// Say what is known of the longest path on a board, and how surely. This looks the board up, and runs no search
#[derive(clap::Args)]
#[command(
    allow_negative_numbers = true,
    after_help = "\
A standing is one of these, from the surest:
  theorem      the length is proved in Coq
  certified    a certificate for this board has passed its check
  computed     the dynamic program has found the length, with no certificate
  conjectured  our formula gives a length, which is not proved there
  open         only a bound is known

Examples:
  hexcert standing 9
  hexcert standing 20x100"
)]
pub(super) struct Args {
    /// A board such as 9 or 7x9
    board: Board,
}

impl Args {
    pub(super) fn run(self, console: &Console) -> Result<Exit> {
        let board = self.board;
        let ((standing, length), bound) =
            (standing::of(board), conjecture::proved_bound(board).min(zigzag::length_bound(board)));
        let has = format!("the longest winning path on {board} has {}", counted(length.unwrap_or(0), "stone"));
        let try_it = format!("`hexcert prove {board} --explain` says what a certificate would cost");
        let range = conjecture::proved_range(board);
        let known = range.map_or_else(
            || format!("It is proved in Coq that none has more than {bound}"),
            |[least, most]| format!("It is proved in Coq that the length is {least} or {most}"),
        );
        let text = match standing {
            Standing::Theorem => format!("Theorem: {has}. This is proved in Coq.\n"),
            Standing::Certified => format!("Certified: {has}. `hexcert prove {board}` writes the certificate again.\n"),
            Standing::Computed => format!("Computed: {has}, by dynamic programming. {try_it}.\n"),
            Standing::Conjectured => format!("Conjectured: {has}, if our formula holds there. {known}. {try_it}.\n"),
            Standing::Open => format!(
                "Open: on {board} we have no length and no formula. It is proved in Coq that no path has more than {bound} stones. {try_it}.\n"
            ),
        };
        let bound = if matches!(standing, Standing::Conjectured | Standing::Open) { Some(bound) } else { length };
        let json = json!({
            "board": board.to_string(),
            "standing": standing,
            "length": length,
            "upper_bound": bound,
            "proved_range": range,
        });
        console.report(&Report { text: super::terminal::sentence(text.trim_end()), json, exit: Exit::Done })
    }
}
