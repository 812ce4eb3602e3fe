//! Reads a position from whatever holds one, and writes the formats of other tools.
//!
//! One rule holds for every reader: if it skips something that may be a stone, it says so or refuses.

mod cell_list;
mod cplex;
pub(crate) mod diagram;
mod glpk;
mod grid;
mod gtp;
mod hexwiki;
mod json;
mod latex;
pub(crate) mod link;
mod literals;
mod marks;
mod moves;
pub(crate) mod numbered;
mod record;
pub(crate) mod sgf;
mod sheet;
mod solution;
mod text;

use std::cell::RefCell;

pub(crate) use text::{is_error_value, read_text};

use super::geometry::game::{Colour, Game};
use crate::trusted::board::{Board, Cell};

/// A reader gives `None` for a text that is not in its format.
type Reader = fn(Source) -> Option<Result<Game, ReadError>>;

/// The formats with the clearest marks come first. A cell list has none, and takes what is left.
const READERS: [Reader; 14] = [
    sgf::read,
    json::read,
    cplex::read,
    latex::read,
    hexwiki::read,
    link::read,
    gtp::read,
    diagram::read,
    glpk::read,
    literals::read,
    solution::read,
    grid::read,
    sheet::read,
    moves::read,
];

/// What the user says of a text.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Hints {
    pub(crate) board: Option<Board>,
    pub(crate) turns: Option<Turns>,
}

/// Whose cells a list holds, where it does not say.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Turns {
    AllBlack,
    Alternate,
}

/// A position, and what the user should know of how it was read.
#[derive(Debug)]
pub(crate) struct Reading {
    pub(crate) game: Game,
    pub(crate) notes: Vec<String>,
}

/// How a note begins that says who gave up.
pub(crate) const ENDED: &str = "the game ended when ";

/// Why a text holds no position.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}{cause}", place.map(|(line, column)| format!("line {line}, column {column}: ")).unwrap_or_default())]
pub(crate) struct ReadError {
    place: Option<(usize, usize)>,
    cause: String,
}

impl ReadError {
    fn new(cause: impl Into<String>) -> Self {
        Self { place: None, cause: cause.into() }
    }

    /// Whether the text holds two positions, between which [`Hints::turns`] would choose.
    pub(crate) fn is_of_two_ways(&self) -> bool {
        self.cause.starts_with(moves::TWO_WAYS)
    }
}

/// A text that is being read.
#[derive(Clone, Copy)]
struct Source<'a> {
    text: &'a str,
    hints: Hints,
    notes: &'a RefCell<Vec<String>>,
}

pub(crate) fn names<'a>(cells: impl IntoIterator<Item = &'a Cell>) -> Vec<String> {
    cells.into_iter().map(Cell::to_string).collect()
}

/// Detects the format, and reads the stones of both colours.
pub(crate) fn read(text: &str, hints: Hints) -> Result<Reading, ReadError> {
    let (text, notes) = (text::normalized(text), RefCell::default());
    let source = Source { text: &text, hints, notes: &notes };
    if text.trim().is_empty() {
        return Err(ReadError::new("the input is empty"));
    }
    text::check_size(&text)?;
    let game = READERS.iter().find_map(|read| read(source)).unwrap_or_else(|| cell_list::read(source))?;
    if let Some(named) = hints.board.filter(|&named| named != game.board()) {
        return Err(ReadError::new(format!("this is a {} board, but --board says {named}", game.board())));
    }
    if hints.turns.is_some() && !notes.borrow().iter().any(|note| note.starts_with(moves::READ_AS)) {
        source.note("warning: --moves and --all-black have no effect here, since the input gives its colours");
    }
    Ok(Reading { game, notes: notes.take() })
}

impl Source<'_> {
    /// An error at `part`, which must be a slice of the text.
    fn error(self, part: &str, cause: impl Into<String>) -> ReadError {
        let before = self.text.get(..part.as_ptr().addr().wrapping_sub(self.text.as_ptr().addr()));
        let place = before.map(|before| {
            (before.matches('\n').count() + 1, before.chars().rev().take_while(|&it| it != '\n').count() + 1)
        });
        ReadError { place, cause: cause.into() }
    }

    fn cell(self, name: &str, board: Board) -> Result<Cell, ReadError> {
        match name.parse() {
            Ok(cell) => self.on(board, cell, name),
            Err(why) => Err(self.error(name, format!("`{name:.40}` is not a cell: {why}"))),
        }
    }

    /// The cell, which the text writes as `name`, if it is on the board.
    fn on(self, board: Board, cell: Cell, name: &str) -> Result<Cell, ReadError> {
        if board.contains(cell) {
            Ok(cell)
        } else {
            Err(self.error(name, format!("{name:.40} is off the {board} board")))
        }
    }

    fn note(self, text: impl Into<String>) {
        let (text, mut notes) = (text.into(), self.notes.borrow_mut());
        if !notes.contains(&text) {
            notes.push(text);
        }
    }

    /// `how` is `resign` or `forfeit`, or the start of one. A list with no colours does not say who, since one may resign out of turn.
    fn note_giving_up(self, who: Option<Colour>, how: &str) {
        let who = who.map_or("a player".into(), |it| it.to_string());
        self.note(format!("{ENDED}{who} {}", if how.starts_with(['r', 'R']) { "resigned" } else { "forfeited" }));
    }

    /// Says so if text that is passed over names a cell of the board.
    fn note_skipped<'a>(self, what: &str, mut skipped: impl Iterator<Item = &'a str>, board: Board) {
        let cell_in =
            |text: &'a str| text.split(|it: char| !it.is_alphanumeric()).find(|word| text::is_on(board, word));
        if let Some(name) = skipped.find_map(cell_in) {
            self.note(self.error(name, format!("{name} stands in {what}, and is not read as a stone")).to_string());
        }
    }

    fn board(self, size: &str, what: &str) -> Result<Board, ReadError> {
        size.parse().map_err(|why| self.error(size, format!("{what} `{size:.40}`: {why}")))
    }

    /// The board of a text that has no place for its size: that of a `boardsize` line, or else of `--board`.
    fn named_board(self, what: &str) -> Result<Board, ReadError> {
        let stated = self.text.lines().find_map(|line| gtp::board_size(self, text::uncommented(line))).transpose()?;
        let missing =
            || ReadError::new(format!("{what} does not say what size its board is. Add --board, such as --board 9"));
        stated.or(self.hints.board).ok_or_else(missing)
    }

    /// Says so if a title names a size, and the text is read on another board.
    fn note_title(self, title: &str, board: Board) {
        self.note_skipped("the title", [title].into_iter(), board);
        let words = title.split(|it: char| !it.is_alphanumeric() && it != '×');
        let mut sizes = words.filter(|word| word.contains(['x', 'X', '×'])).flat_map(str::parse::<Board>);
        if let Some(size) = sizes.find(|&size| size != board) {
            self.note(format!("the title speaks of {size}, but the cells are read on {board}"));
        }
    }
}

#[cfg(test)]
mod tests;
