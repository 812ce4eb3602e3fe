//! Cell names in any order, with comments, perhaps a title, and perhaps a label for each colour.

use super::{
    ReadError, Source, moves,
    record::Record,
    text::{colour, has_red, is_on, listed_lines, words},
};
use crate::{
    hex::geometry::game::{Colour, Game},
    trusted::board::{Board, Cell},
};

pub(super) fn read(source: Source) -> Result<Game, ReadError> {
    let lines = listed_lines(source)?;
    if !lines.iter().flat_map(|line| line.split(':')).flat_map(words).any(|word| word.parse::<Cell>().is_ok()) {
        return Err(ReadError::new(
            "no position found. hexcert reads cells such as `a1 a2 b2`, moves, SGF, a link, a drawing, a solver's solution and a certificate",
        ));
    }
    let board = source.named_board("a cell list")?;
    let mut list =
        List { source, board, has_red: has_red(&lines.join(" ")), colour: None, label: None, cells: Vec::new() };
    let has_title = lines.len() > 1 && is_title(lines[0], board);
    if has_title {
        source.note_title(lines[0], board);
        // Such as "White's path". It holds until a label names another colour.
        list.colour = list
            .colour_in(lines[0])
            .filter(|&colour| colour == Colour::White || lines[0].split_whitespace().count() <= 2);
    }
    lines[usize::from(has_title)..].iter().try_for_each(|line| list.add(line))?;

    if list.cells.iter().all(|(_, colour)| colour.is_none()) {
        let names: Vec<&str> = list.cells.iter().map(|&(name, _)| name).collect();
        return moves::bare(source, board, &names);
    }
    let mut record = Record::new(board);
    list.cells.iter().try_for_each(|&(name, colour)| record.place(source, name, colour.unwrap_or(Colour::Black)))?;
    Ok(record.game())
}

struct List<'a> {
    source: Source<'a>,
    board: Board,
    has_red: bool,
    /// The colour named last.
    colour: Option<Colour>,
    /// A label that names no colour, such as `Path`. Two different ones may be two players.
    label: Option<&'a str>,
    cells: Vec<(&'a str, Option<Colour>)>,
}

impl<'a> List<'a> {
    /// A label is the words between the last cell and a colon.
    fn add(&mut self, line: &'a str) -> Result<(), ReadError> {
        let mut pieces = line.split([':', '=']).peekable();
        while let Some(piece) = pieces.next() {
            let is_label = pieces.peek().is_some();
            let label = words(piece).find(|word| is_label && !is_on(self.board, word));
            let (cells, label) =
                piece.split_at(label.map_or(piece.len(), |word| word.as_ptr().addr() - piece.as_ptr().addr()));
            for word in words(cells) {
                match colour(word, self.has_red) {
                    Some(colour) => self.colour = Some(colour),
                    // As in the command `play b a1`.
                    None if word == "play" => {}
                    None => self.cells.push((word, self.colour)),
                }
            }
            if !label.is_empty() {
                self.take_label(label.trim())?;
            }
        }
        Ok(())
    }

    fn take_label(&mut self, label: &'a str) -> Result<(), ReadError> {
        if let Some(word) =
            words(label).find(|word| is_on(self.board, word) || word.len() < 4 && word.parse::<Cell>().is_ok())
        {
            return Err(self
                .source
                .error(word, format!("{word} stands in a label, or is off the {} board", self.board)));
        }
        match self.colour_in(label) {
            Some(colour) => self.colour = Some(colour),
            None if self.cells.is_empty() || self.label == Some(label) => self.label = Some(label),
            None => {
                return Err(self
                    .source
                    .error(label, format!("whose cells follow `{label:.40}`? Label them Black: or White:")));
            }
        }
        Ok(())
    }

    /// The one colour that a text names. A single letter counts only on its own.
    fn colour_in(&self, text: &str) -> Option<Colour> {
        let words = text.split(|it: char| !it.is_alphanumeric()).filter(|word| word.len() > 1 || *word == text.trim());
        let mut colours = words.filter_map(|word| colour(word, self.has_red));
        colours.next().filter(|&first| colours.all(|it| it == first))
    }
}

/// A title starts with prose or a board size, and is at most half cells. A line with a typo is neither, nor
/// is one that has only cells after its label or its colour.
fn is_title(line: &str, board: Board) -> bool {
    let is_prose = |word: &str| {
        let is_size = word.contains(['x', 'X', '×']) && word.parse::<Board>().is_ok();
        !is_on(board, word) && (is_size || word.chars().filter(|it| it.is_alphabetic()).count() >= 3)
    };
    let mut rest =
        words(line.rsplit([':', '=']).next().unwrap_or(line)).filter(|&it| it != "play" && colour(it, false).is_none());
    let is_list = rest.all(|word| is_on(board, word));
    let starts_with_cell = words(line).next().is_some_and(|word| is_on(board, word));
    let cells = words(line).filter(|word| is_on(board, word)).count();
    let prose = words(line).filter(|word| is_prose(word)).count();
    let is_heading = line.trim_end().ends_with(':') && cells > 0;
    (is_heading || !is_list) && prose > usize::from(starts_with_cell) && 2 * cells <= words(line).count()
}
