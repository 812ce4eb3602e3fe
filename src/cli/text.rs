//! Words, pictures and tables, laid out for a terminal or for a pipe.

use std::{collections::BTreeSet, io, path::Path};

use super::terminal::{self, on_terminal, printable, wants_colour};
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
    reference::conjecture,
    runtime::size::Method,
    trusted::{
        board::{Board, Cell, Question, WinningPath},
        graph::InducedPath,
    },
};

/// A report leaves out the drawing of a board with a longer side than this.
const MAX_DRAWN_SIDE: u32 = 40;
/// On a terminal it also leaves out one that is too wide, or has more rows than this.
const SCREEN_LINES: u32 = 24;

/// A line to say so, if this length contradicts the formula. Where that is a conjecture, this is news and no fault.
pub(super) fn finding(board: Board, length: usize) -> Option<String> {
    let expected = conjecture::length(board).filter(|&expected| expected != length)?;
    let is_excluded = conjecture::proved_range(board).is_some_and(|[least, most]| !(least..=most).contains(&length));
    let formula = if is_excluded { "theorem" } else { "conjecture" };
    Some(format!("{board} contradicts the {formula}: it has {length} stones, not {expected}.\n"))
}

/// A line to say so, if a theorem leaves just two lengths on some of these boards.
pub(super) fn within_one_stone(boards: impl Iterator<Item = Board>) -> Option<String> {
    let near = boards.filter_map(conjecture::proved_range).filter(|[least, most]| least < most).count();
    (near > 0)
        .then(|| format!("On {}, Coq proves that the conjecture is at most one stone short.\n", counted(near, "board")))
}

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
    let (picture, format) = if Method::Picture.takes(board) { ("picture", "svg") } else { ("game file", "sgf") };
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

/// Rows of cells in right-aligned columns. On a terminal, a wide table comes in several blocks, each of
/// which repeats the first column.
pub(super) fn aligned(rows: &[Vec<String>], gap: usize) -> String {
    let width = |column: usize| rows.iter().filter_map(|row| row.get(column)).map(|cell| cell.chars().count()).max();
    let widths: Vec<usize> = (0..).map_while(width).collect();
    let room = terminal::width(&io::stdout()).unwrap_or(usize::MAX);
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

/// The path as one word of a shell command. In a claim, the quotation marks also keep it apart from the other words.
pub(super) fn quoted(path: &Path) -> String {
    let text = printable(&path.to_string_lossy());
    shell_word(&if text.starts_with('-') { format!("./{text}") } else { text })
}

/// A flag with its value, as it is typed.
pub(super) fn flag(name: &str, value: &str) -> String {
    format!("--{name}{}{}", if value.starts_with('-') { '=' } else { ' ' }, shell_word(value))
}

pub(super) fn shell_word(text: &str) -> String {
    let plain = !text.is_empty() && text.chars().all(|it| it.is_alphanumeric() || "/._-+:,=".contains(it));
    if plain { text.into() } else { format!("'{}'", text.replace('\'', r"'\''")) }
}
