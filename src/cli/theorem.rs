//! `hexcert theorem`.

use std::{
    fmt::Write,
    path::{Path, PathBuf},
};

use serde_json::{Value, json};

use super::{
    Exit,
    columns::aligned,
    console::{Console, Report},
    terminal::on_terminal,
    text::moved,
};
use crate::{
    job::prove::{Proved, sharp},
    kit::store,
    reference::published,
    runtime::{
        error::{Error, Result},
        limits::Limits,
        size::MAX_THEOREM_SIDE,
    },
    trusted::{
        ProofKind,
        board::{Board, Question},
    },
};

/// About what checking a cutting-planes proof holds, for each cell.
const BYTES_PER_CELL: u64 = 1_500;

/// Prove the longest path on every square board up to a size, and compare it with the formula in Selinger's paper
#[derive(clap::Args)]
#[command(
    allow_negative_numbers = true,
    after_help = "\
Examples:
  hexcert theorem --up-to 100
  hexcert theorem --up-to 20 --out certificates"
)]
pub(super) struct Args {
    /// The side of the largest square
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    up_to: u32,
    /// Keep the certificates, as DIR/NxN [default: check each, then discard it]
    #[arg(short, long, alias = "output", value_name = "DIR")]
    out: Option<PathBuf>,
}

struct Square {
    board: Board,
    /// The certified length, and the kind of its proof.
    outcome: Result<(usize, ProofKind), (Exit, String)>,
}

impl Args {
    pub(super) fn run(self, console: &Console, limits: &Limits) -> Result<Exit> {
        let last = self.up_to;
        if last > MAX_THEOREM_SIDE {
            let hint = "`prove` takes larger squares one at a time";
            return Err(Error::Unsupported(format!("{last} is past the limit of {MAX_THEOREM_SIDE}; {hint}")));
        }
        let boards: Vec<Board> = (1..=last).flat_map(|n| Board::new(n, n)).collect();
        let bytes = BYTES_PER_CELL * u64::from(last * last);
        let run = |&board: &Board, limits: &Limits| {
            certify(board, self.out.as_deref(), console, limits).map_err(|it| ((&it).into(), console.explained(&it)))
        };
        let (all, notes) = (boards.clone(), console.clone());
        console.each(&boards, bytes, limits, run, move |outcomes| {
            let unfinished = || Err((Exit::Undecided, "undecided: a limit was reached".into()));
            let square =
                |(&board, it): (&Board, &Option<_>)| Square { board, outcome: it.clone().unwrap_or_else(unfinished) };
            report(&all.iter().zip(outcomes).map(square).collect::<Vec<_>>(), &notes)
        })
    }
}

fn report(rows: &[Square], console: &Console) -> Report {
    let mut table = vec![["n", "length", "paper's bound", "proof", "verdict"].map(String::from).to_vec()];
    table.extend(rows.iter().map(Square::cells));
    let (mut text, last) = (aligned(&table, 2), rows.len());
    let exit = Exit::worst(rows.iter().map(Square::exit));
    if exit == Exit::Done {
        _ = writeln!(text, "The theorem is proved and checked for every n ≤ {last}.");
    } else {
        _ = writeln!(text, "The theorem is NOT established for every n ≤ {last}.");
    }
    _ = writeln!(text, "This run covers n ≤ {last} only. The Coq proof in formal/ covers every n.");
    if let Some((board, (_, why))) = rows.iter().find_map(|row| Some((row.board, row.outcome.as_ref().err()?))) {
        console.note(&format!("hexcert: {board}: {why}"));
    }
    let rows: Vec<Value> = rows.iter().map(Square::json).collect();
    Report { text, json: json!({ "ok": exit == Exit::Done, "up_to": last, "rows": rows }), exit }
}

fn certify(board: Board, out: Option<&Path>, console: &Console, limits: &Limits) -> Result<(usize, ProofKind)> {
    limits.check_time()?;
    let Proved { verified, kept, .. } = store::in_or_scratch(out, |folder| {
        sharp(&Question::from(board), None, &folder.join(board.to_string()), limits)
    })?;
    kept.inspect(|kept| console.note(&moved(kept)));
    Ok((verified.path().length(), verified.proof()))
}

impl Square {
    fn proved(&self) -> Option<(usize, ProofKind)> {
        self.outcome.as_ref().ok().copied()
    }

    fn exit(&self) -> Exit {
        match &self.outcome {
            Ok((length, _)) if published::closed_form(self.board) == Some(*length) => Exit::Done,
            Ok(_) => Exit::No,
            Err((exit, _)) => *exit,
        }
    }

    fn verdict(&self) -> &'static str {
        match (self.exit(), self.proved()) {
            (Exit::Done, _) => "proved",
            (_, Some(_)) => "differs from the theorem",
            (Exit::Undecided, None) => "undecided",
            _ => "failed",
        }
    }

    fn cells(&self) -> Vec<String> {
        let shown = |figure: Option<usize>| figure.map_or("-".into(), |figure| figure.to_string());
        let (length, bound) = (self.proved().map(|(length, _)| length), published::bound(self.board));
        let proof = self.proved().map_or("-".into(), |(_, proof)| proof.to_string());
        let mut cells = vec![self.board.rows().to_string(), shown(length), shown(bound), proof, self.verdict().into()];
        if length.zip(bound).is_some_and(|(length, bound)| length < bound) {
            cells.push(if on_terminal() { "<- the exception" } else { "<- the exception: below the bound" }.into());
        }
        cells
    }

    fn json(&self) -> Value {
        json!({
            "board": self.board.to_string(),
            "n": self.board.rows(),
            "ok": self.exit() == Exit::Done,
            "length": self.proved().map(|(length, _)| length),
            "unreachable": self.proved().map(|(length, _)| length + 1),
            "paper_bound": published::bound(self.board),
            "proof": self.proved().map(|(_, proof)| proof),
            "verdict": self.verdict(),
            "error": self.outcome.as_ref().err().map(|(_, why)| why),
        })
    }
}
