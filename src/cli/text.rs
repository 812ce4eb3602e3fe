//! Words, pictures and tables, laid out for a terminal or for a pipe.

use std::{
    collections::BTreeSet,
    io::{self, IsTerminal},
    path::Path,
};

use crate::{
    geometry::{conjecture, game::Game, position::Position},
    io::positions::{
        self,
        diagram::{self, Style},
    },
    runtime::size::Method,
    trusted::board::{Board, Cell, Question, WinningPath},
};

/// A report leaves out the drawing of a board with a longer side than this.
const MAX_DRAWN_SIDE: u32 = 40;
/// On a terminal it also leaves out what has more columns or lines than these.
const SCREEN_COLUMNS: usize = 80;
const SCREEN_LINES: u32 = 24;

pub(super) fn on_terminal() -> bool {
    io::stdout().is_terminal()
}

pub(super) fn wants_colour() -> bool {
    let is_set = |name| std::env::var_os(name).is_some_and(|value| !value.is_empty());
    on_terminal() && !is_set("NO_COLOR") && std::env::var_os("TERM").is_none_or(|term| term != "dumb")
}

/// A line to say so, if this length contradicts the conjecture. That is news, and no fault.
pub(super) fn finding(board: Board, length: usize) -> Option<String> {
    let expected = conjecture::length(board).filter(|&expected| expected != length)?;
    Some(format!("{board} contradicts the conjecture: it has {length} stones, not {expected}.\n"))
}

/// Whether a report has room to draw this board.
fn has_room_for(game: &Game) -> bool {
    let board = game.board();
    let is_narrow =
        || diagram::write(game, &[], Style::default()).lines().all(|line| line.chars().count() <= SCREEN_COLUMNS);
    board.columns().max(board.rows()) <= MAX_DRAWN_SIDE
        && (!on_terminal() || board.rows() <= SCREEN_LINES && is_narrow())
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
    let (picture, format) =
        if Method::Picture.admit(board).is_ok() { ("picture", "svg") } else { ("game file", "sgf") };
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

/// Says where a displaced certificate went.
pub(super) fn moved(kept: &Path) -> String {
    format!(
        "The earlier certificate says something that the new one does not. It is now in {}.",
        printable(&kept.to_string_lossy())
    )
}

/// The count and the noun, plural if need be.
pub(super) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// One line with its control characters spelled out, so that a file cannot drive the terminal.
pub(super) fn printable(text: &str) -> String {
    text.chars().map(|it| if it.is_control() { it.escape_default().to_string() } else { it.into() }).collect()
}

/// Rows of cells in right-aligned columns. On a terminal, a wide table comes in several blocks, each of
/// which repeats the first column.
pub(super) fn aligned(rows: &[Vec<String>], gap: usize) -> String {
    let width = |column: usize| rows.iter().filter_map(|row| row.get(column)).map(|cell| cell.chars().count()).max();
    let widths: Vec<usize> = (0..).map_while(width).collect();
    let room = if on_terminal() { SCREEN_COLUMNS } else { usize::MAX };
    let mut blocks: Vec<Vec<usize>> = vec![vec![0]];
    for column in 1..widths.len() {
        let reach = |block: &[usize]| block.iter().map(|&it| widths[it] + gap).sum::<usize>() + widths[column];
        match blocks.last_mut() {
            Some(block) if block.len() == 1 || reach(block) <= room => block.push(column),
            _ => blocks.push(vec![0, column]),
        }
    }
    let line = |row: &Vec<String>, block: &[usize]| {
        let cells = block.iter().filter_map(|&column| Some(format!("{:>1$}", row.get(column)?, widths[column])));
        cells.collect::<Vec<_>>().join(&" ".repeat(gap)).trim_end().to_owned() + "\n"
    };
    blocks.iter().map(|block| rows.iter().map(|row| line(row, block)).collect()).collect::<Vec<String>>().join("\n")
}
