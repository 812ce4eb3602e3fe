//! Boards and lattices as text, where a report has room for them.

use std::{collections::BTreeSet, io};

use super::{
    terminal::{self, on_terminal, wants_colour},
    text::counted,
};
use crate::{
    graph::{lattice::Lattice, pictures::text::write_lattice},
    hex::{
        geometry::{
            game::Game,
            heat::{Heat, Share},
            position::Position,
        },
        positions::{
            self,
            diagram::{self, Style},
        },
    },
    runtime::size::SizeLimit,
    trusted::{
        board::{Board, Cell, Question, WinningPath},
        graph::InducedPath,
    },
};

/// A report leaves out the drawing of a board with a longer side than this.
const MAX_DRAWN_SIDE: u32 = 40;
/// On a terminal it also leaves out one that is too wide, or has more rows than this.
const SCREEN_LINES: u32 = 24;

/// How many columns the board's drawing takes.
pub(super) fn drawn_width(game: &Game) -> usize {
    diagram::write(game, &[], Style::default()).lines().map(|line| line.chars().count()).max().unwrap_or(0)
}

/// Whether a report has room to draw this board.
pub(super) fn has_room_for(game: &Game) -> bool {
    fits(game.board(), || diagram::write(game, &[], Style::default()))
}

fn fits(board: Board, drawing: impl FnOnce() -> String) -> bool {
    let is_narrow = |width| drawing().lines().all(|line| line.chars().count() <= width);
    board.columns().max(board.rows()) <= MAX_DRAWN_SIDE
        && terminal::width(&io::stdout()).is_none_or(|width| board.rows() <= SCREEN_LINES && is_narrow(width))
}

/// The same as [`picture`], for a path on a lattice.
pub(super) fn lattice_picture(lattice: Lattice, path: &InducedPath) -> String {
    let drawing = |colour| write_lattice(lattice, path, Style { colour, triangles: false });
    if fits(lattice.board(), || drawing(false)) { format!("\n{}\n", drawing(wants_colour())) } else { "\n".into() }
}

/// The text of a heat map, with its key.
pub(super) fn heat_map(heat: &Heat, colour: bool) -> String {
    let [all, none] = [Share::All, Share::None].map(|share| heat.cells_with(share).count());
    format!(
        "{}\n● is on every one of the paths ({}), and · is on none ({}).\n\
         A digit gives the tenths of the paths that use its cell, rounded down.\n",
        diagram::write_heat(heat, Style { colour, triangles: false }),
        counted(all, "cell"),
        counted(none, "cell"),
    )
}

/// The board between blank lines, or one blank line if it is too large.
pub(super) fn picture(game: &Game, marked: &[Cell]) -> String {
    if !has_room_for(game) {
        return "\n".into();
    }
    format!("\n{}\n", diagram::write(game, marked, Style { colour: wants_colour(), triangles: false }))
}

/// The picture and the cells of a path. Where they would flood a terminal, how to get them.
pub(super) fn path_in_full(question: &Question, path: &WinningPath) -> String {
    let (game, board, cells) = (Position::of(path).into(), path.board(), path.cells());
    if has_room_for(&game) || !on_terminal() {
        return format!("{}{}\n", picture(&game, &[]), names(path).join(" "));
    }
    let flag = |name: &str, cells: &BTreeSet<Cell>| {
        if cells.is_empty() { String::new() } else { format!(" --{name} {}", positions::names(cells).join(",")) }
    };
    let (picture, format) = if SizeLimit::Picture.takes(board) { ("picture", "svg") } else { ("game file", "sgf") };
    format!(
        "The path runs from {} to {}, and is too large to show here.\n\
         For its cells, add --json or send the output to a file. For a {picture}:\n  \
         hexcert draw {board}{} -o path.{format}\n",
        cells[0],
        cells[cells.len() - 1],
        flag("through", question.through()) + flag("avoid", question.avoid()).as_str()
    )
}

pub(super) fn names(path: &WinningPath) -> Vec<String> {
    positions::names(path.cells())
}
