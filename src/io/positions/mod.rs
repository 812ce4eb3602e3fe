//! Reads a position from whatever holds one, and writes the formats of other tools.

mod cell_list;
pub(crate) mod diagram;
mod game;
pub(crate) mod hexworld;
mod json;
pub(crate) mod sgf;
mod solution;
mod text;

pub(crate) use text::read_text;

use crate::{
    geometry::position::Position,
    trusted::board::{Board, Cell},
};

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
}

/// A text, and the board that the user named for it.
#[derive(Clone, Copy)]
struct Source<'a> {
    text: &'a str,
    named: Option<Board>,
}

pub(crate) fn names(cells: &[Cell]) -> Vec<String> {
    cells.iter().map(Cell::to_string).collect()
}

/// Detects the format, and reads Black's stones.
pub(crate) fn read(text: &str, named: Option<Board>) -> Result<Position, ReadError> {
    let text = text::normalized(text);
    let source = Source { text: &text, named };
    if text.trim().is_empty() {
        return Err(ReadError::new("the input is empty"));
    }
    let readers = [json::read, sgf::read, hexworld::read, diagram::read, solution::read];
    // A reader gives `None` for a text that is not in its format.
    let position = readers.iter().find_map(|read| read(source)).unwrap_or_else(|| cell_list::read(source))?;
    match named {
        Some(named) if named != position.board() => {
            Err(ReadError::new(format!("this is a {} board, but --board says {named}", position.board())))
        }
        _ => Ok(position),
    }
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
            Ok(cell) if board.contains(cell) => Ok(cell),
            Ok(_) => Err(self.error(name, format!("{name:.40} is off the {board} board"))),
            Err(why) => Err(self.error(name, format!("`{name:.40}` is not a cell: {why}"))),
        }
    }

    fn named_board(self, what: &str) -> Result<Board, ReadError> {
        self.named
            .ok_or_else(|| ReadError::new(format!("{what} does not give its board; add --board, such as --board 9")))
    }
}

#[cfg(test)]
mod tests;
