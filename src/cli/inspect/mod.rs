//! `hexcert inspect`.

mod graph;

use std::{fmt::Write, path::PathBuf, time::Duration};

use serde_json::json;

use super::{
    Exit,
    console::{Console, Report},
    graph::{Choice, without},
    input,
    pictures::picture,
    terminal::sentence,
    text::counted,
};
use crate::{
    hex::{
        geometry::{
            diagnosis::{Problem, diagnose},
            game::{Colour, Game},
            position::{Position, transposed_board},
            waste::{self, Corner},
            zigzag::Zigzag,
        },
        positions::names,
        sweep,
    },
    job::inside::longest_inside,
    reference::published,
    runtime::{error::Result, limits::Limits, refusal::Refusal},
    trusted::board::{Board, Cell, Pointing, WinningPath},
};

/// How long to look for a rectangle's optimum, or for the path inside a game, unless a time limit is given.
const A_WHILE: Duration = Duration::from_secs(10);

/// Read a position or a game, and say who has won, by what path, and how far that is from the longest. With --graph,
/// say whether some vertices are an induced path
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  hexcert inspect game.sgf
  hexcert inspect 'https://hexworld.org/board/#3c1,a1:pa2:pa3'
  echo a1 a2 a3 | hexcert inspect - --board 3
  hexcert inspect certificates/9x9
  hexcert inspect path.txt --graph my-graph.gml")]
pub(super) struct Args {
    /// Cells, moves, SGF, a link, a drawing, a certificate or a solver's solution; - is standard input
    #[arg(value_name = "FILE|URL|-")]
    source: PathBuf,
    #[command(flatten)]
    flags: input::Flags,
    /// Read FILE as a path in this graph: a list of names, or a solver's solution to the model that `export` wrote
    #[arg(long, value_name = "GRAPH", help_heading = "For a graph")]
    graph: Option<PathBuf>,
    /// With --graph, say whether the vertices are an induced cycle
    #[arg(long, help_heading = "For a graph")]
    cycle: bool,
    #[command(flatten)]
    choice: Choice,
}

impl Args {
    pub(super) fn run(self, console: &Console, limits: &Limits) -> Result<Exit> {
        if let Some(file) = &self.graph {
            without(&[(self.flags.is_any_set(), "each of --board, --moves and --all-black")])?;
            let mut asked = self.choice.asked(&self.choice.open(file, console)?, console)?;
            asked.question.is_cycle = self.cycle;
            return console.report(&graph::report(&asked, &self.source, console)?);
        }
        self.choice.refuse("--graph")?;
        let game = self.flags.game(&self.source, console)?;
        if self.cycle {
            return Err(Refusal::CyclesOfABoard(game.board()).into());
        }
        let (board, stones, winner) = (game.board(), game.black.stones().count(), game.winner());
        let inside = winner.and_then(|winner| longest_inside(&game, winner, &for_a_while(limits)).ok());
        let optimum = optimum(board, limits);
        let winners_optimum = match winner {
            Some(Colour::White) if board.square_side().is_none() => self::optimum(transposed_board(board), limits),
            _ => winner.and(optimum),
        };
        let listed = |stones: &Position| names(&stones.stones().collect::<Vec<_>>());
        let mut json = json!({
            "board": board.to_string(),
            "winning_path": false,
            "length": stones,
            "wasted": null,
            "optimum": optimum,
            "problem": null,
            "satisfies_formula": true,
            "black": listed(&game.black),
            "white": listed(&game.white),
            "winner": winner,
            "longest_inside": inside.as_ref().map(Vec::len),
            "path_inside": inside.as_ref().map(names),
            "winners_optimum": winners_optimum,
        });
        let (text, exit) = match diagnose(&game) {
            Err(problem) => {
                json["problem"] = problem.to_string().into();
                let text = match winner.filter(|_| !matches!(problem, Problem::Cycles { .. })) {
                    Some(winner) => won(&game, winner, inside.as_deref(), winners_optimum, &problem),
                    None => unfinished(&game, &problem),
                };
                json["satisfies_formula"] = matches!(problem, Problem::Cycles { .. }).into();
                (text, Exit::No)
            }
            Ok(path) => {
                let waste = Waste::of(&game.black);
                json["winning_path"] = true.into();
                json["wasted"] = waste.all.total().into();
                json["triangles"] = json!(waste);
                json["path"] = names(path.cells()).into();
                (describe(&game, &path, &waste, optimum), Exit::Done)
            }
        };
        console.report(&Report { text, json, exit })
    }
}

pub(super) fn for_a_while(limits: &Limits) -> Limits {
    limits.for_at_most(limits.time_left().unwrap_or(A_WHILE))
}

fn optimum(board: Board, limits: &Limits) -> Option<usize> {
    published::closed_form(board)
        .or_else(|| sweep::count(&board.into(), &for_a_while(limits)).ok().map(|tally| tally.length))
}

fn unfinished(game: &Game, problem: &Problem) -> String {
    let stones = counted(game.black.stones().count(), "stone");
    let headline = match game.white.stones().count() {
        0 => format!("Not a winning path: {stones} on {}.", game.board()),
        white => format!("No one has won: Black has {stones} and White {white}, on {}.", game.board()),
    };
    let mut text = format!("{headline}\n{}{}", picture(game, &[]), sentence(&format!("Why not: {problem}.")));
    if matches!(problem, Problem::Cycles { .. }) {
        text += &sentence(&format!(
            "If these stones are a solver's model, the solver is right: they satisfy the CNF or OPB formula for \
             {stones}, which allows separate cycles. `hexcert export --connected` writes one that does not."
        ));
    }
    text
}

fn won(game: &Game, winner: Colour, inside: Option<&[Cell]>, optimum: Option<usize>, problem: &Problem) -> String {
    let (edges, mark) =
        if winner == Colour::Black { ("the top to the bottom", '◆') } else { ("the left to the right", '◇') };
    let stones = counted(game.upright(winner).stones().count(), "stone");
    let mut text = format!("{winner} has won on {}, joining {edges}, and has {stones}.\n", game.board());
    text += &picture(game, inside.unwrap_or_default());
    _ = match inside {
        Some(path) => {
            writeln!(text, "The longest winning path among them ({mark}) has {}: {}", path.len(), names(path).join(" "))
        }
        None => writeln!(text, "The longest winning path among them was not found within the limits."),
    };
    if let Some(optimum) = optimum {
        _ = writeln!(text, "The optimum for {winner} on this board is {optimum}.");
    }
    if winner == Colour::Black {
        _ = writeln!(text, "Not a winning path as it stands: {problem}.");
    }
    text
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
            let region = match Corner::BOTH.map(|corner| Zigzag::at_corner(board, corner).is_before(triangle)) {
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

fn describe(game: &Game, path: &WinningPath, waste: &Waste, optimum: Option<usize>) -> String {
    let (board, length, wasted) = (path.board(), path.length(), waste.all.total());
    let won = if game.white.stones().next().is_some() { "Black has won. " } else { "" };
    let mut text = format!("{won}A winning path of {} on {board}.\n{}", counted(length, "stone"), picture(game, &[]));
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
