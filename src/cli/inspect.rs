//! `hexcert inspect`.

use std::{fmt::Write, path::PathBuf, time::Duration};

use serde_json::json;

use super::{
    Exit,
    console::{Console, Report},
    input,
    text::{counted, names, picture},
};
use crate::{
    engine::dp,
    geometry::{
        diagnosis::diagnose,
        position::Position,
        published,
        seam::Seam,
        waste::{self, Corner},
    },
    runtime::{error::Result, limits::Limits},
    trusted::board::{Board, Pointing, WinningPath},
};

/// How long to look for a rectangle's optimum, unless a time limit is given.
const PATIENCE: Duration = Duration::from_secs(10);

/// Judge a position: is it a winning path, and how far from the longest?
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  hexcert inspect game.sgf
  hexcert inspect 'https://hexworld.org/board/#3c1,a1:pa2:pa3'
  echo a1 a2 a3 | hexcert inspect - --board 3
  hexcert inspect certificates/9x9")]
pub(super) struct Args {
    /// A cell list, SGF, a HexWorld link, a drawing, a certificate or a solver's solution; - is standard input
    #[arg(value_name = "FILE|URL|-")]
    source: PathBuf,
    /// The board, for a cell list or a SAT solver's answer
    #[arg(long, allow_negative_numbers = true)]
    board: Option<Board>,
}

impl Args {
    pub(super) fn run(self, console: &Console, limits: &Limits) -> Result<Exit> {
        let position = input::position(&self.source, self.board)?;
        let (board, stones) = (position.board(), position.stones().count());
        let optimum = optimum(board, limits);
        let mut json = json!({
            "board": board.to_string(),
            "winning_path": false,
            "length": stones,
            "wasted": null,
            "optimum": optimum,
            "problem": null,
        });
        let (text, exit) = match diagnose(&position) {
            Err(problem) => {
                json["problem"] = problem.to_string().into();
                let headline = format!("Not a winning path: {} on {board}.", counted(stones, "stone"));
                (format!("{headline}\n{}Why not: {problem}.\n", picture(&position)), Exit::No)
            }
            Ok(path) => {
                let waste = Waste::of(&position);
                json["winning_path"] = true.into();
                json["wasted"] = waste.all.total().into();
                json["triangles"] = json!(waste);
                json["path"] = names(&path).into();
                (describe(&path, &waste, optimum), Exit::Done)
            }
        };
        console.report(&Report { text, json, exit })
    }
}

fn optimum(board: Board, limits: &Limits) -> Option<usize> {
    let limits = limits.clone().with_time(limits.time_left().unwrap_or(PATIENCE));
    published::closed_form(board).or_else(|| dp::count(board, 0, &limits).ok().map(|tally| tally.length))
}

#[derive(Clone, Copy, Default, serde::Serialize)]
struct Split {
    up: usize,
    down: usize,
}

impl Split {
    fn total(self) -> usize {
        self.up + self.down
    }
}

#[derive(Default, serde::Serialize)]
struct Waste {
    all: Split,
    a: Split,
    between: Split,
    b: Split,
}

impl Waste {
    fn of(position: &Position) -> Self {
        let board = position.board();
        let mut waste = Self::default();
        for triangle in position.wasted() {
            let region = match Corner::BOTH.map(|corner| Seam { board, corner }.is_before(triangle)) {
                [true, _] => &mut waste.a,
                [_, true] => &mut waste.b,
                _ => &mut waste.between,
            };
            for split in [region, &mut waste.all] {
                *(if triangle.pointing == Pointing::Up { &mut split.up } else { &mut split.down }) += 1;
            }
        }
        waste
    }
}

fn describe(path: &WinningPath, waste: &Waste, optimum: Option<usize>) -> String {
    let (board, length, wasted) = (path.board(), path.length(), waste.all.total());
    let mut text =
        format!("A winning path of {} on {board}.\n{}", counted(length, "stone"), picture(&Position::of(path)));
    let regions = [
        ("Wasted triangles", waste.all),
        ("  in region A", waste.a),
        ("  in region B", waste.b),
        ("  between them", waste.between),
    ];
    for (name, split) in regions {
        _ = writeln!(text, "{name}: {} ({} up, {} down)", split.total(), split.up, split.down);
    }
    let (columns, rows) = (board.columns(), board.rows());
    _ = match board.square_side() {
        Some(n) => writeln!(text, "Identity: k = (n²+1)/2 − t/4, here {length} = ({n}²+1)/2 − {wasted}/4"),
        None => writeln!(
            text,
            "Identity: t = 2(W+1)(H−1) − 4(k−1), here {wasted} = 2({columns}+1)({rows}−1) − 4({length}−1)"
        ),
    };
    let source = if board.square_side().is_some() { "by the paper's theorem" } else { "by dynamic programming" };
    _ = match optimum {
        Some(optimum) if optimum == length => {
            writeln!(text, "The optimum is {optimum}, {source}: this path is optimal.")
        }
        Some(optimum) => {
            writeln!(text, "The optimum is {optimum}, {source}: this path is {} short.", optimum as i64 - length as i64)
        }
        None => {
            writeln!(text, "The optimum was not found within the limits. It is at most {}.", waste::length_bound(board))
        }
    };
    text
}
