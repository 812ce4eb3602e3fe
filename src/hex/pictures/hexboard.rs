//! Positions in the `hexboard` environment of Selinger's paper, with only such macros as the paper itself uses.

use std::fmt::Write;

use crate::{
    hex::geometry::{
        game::Game,
        heat::{Heat, Share},
    },
    kit::picture::tikz::Wrapping,
    trusted::board::{Board, Cell, Pointing},
};

/// The environments, one after another.
pub(crate) fn write(boards: &[String], wrapping: Wrapping) -> String {
    let note = "% This needs Peter Selinger's hexboard.sty. The package of that name on CTAN is a different one.\n";
    match wrapping {
        Wrapping::Fragment => format!("{note}{}", boards.concat()),
        Wrapping::Document => format!(
            "{note}\\documentclass{{article}}\n\\usepackage{{hexboard}}\n\\begin{{document}}\n\\noindent\n{}\\end{{document}}\n",
            boards.concat()
        ),
    }
}

pub(crate) fn of_game(game: &Game, marked: &[Cell], triangles: bool) -> String {
    let mut body = String::new();
    for triangle in game.black.wasted().filter(|_| triangles) {
        let colour = if triangle.pointing == Pointing::Up { "blue!60" } else { "orange!50" };
        _ = writeln!(body, "  \\fill[{colour}] {} -- cycle;", line(&triangle.corners()));
    }
    for (command, stones) in [("black", &game.black), ("white", &game.white)] {
        body.extend(stones.stones().map(|cell| format!("  \\{command}{}\n", pair(cell))));
    }
    if !marked.is_empty() {
        _ = writeln!(body, "  \\draw[red, very thick] {};", line(marked));
    }
    environment(game.board(), &body)
}

/// A stone on each cell that every path uses, and the percentage on each that only some use.
pub(crate) fn of_heat(heat: &Heat) -> String {
    let mark = |cell| match heat.share(cell) {
        Share::All => format!("  \\black{}\n", pair(cell)),
        Share::Percent(percent) => format!("  \\cell{}\\label{{{percent}}}\n", pair(cell)),
        Share::None => String::new(),
    };
    environment(heat.board, &heat.board.cells().map(mark).collect::<String>())
}

fn environment(board: Board, body: &str) -> String {
    let (columns, rows) = (board.columns(), board.rows());
    format!(
        "\\begin{{hexboard}}[scale=0.5]\n  \\rotation{{-30}}\n  \\board({columns},{rows})\n{body}\\end{{hexboard}}\n"
    )
}

fn pair(cell: Cell) -> String {
    format!("({},{})", cell.column(), cell.row())
}

fn line(cells: &[Cell]) -> String {
    cells.iter().map(|&cell| format!("\\coord{}", pair(cell))).collect::<Vec<_>>().join(" -- ")
}
