//! Cell names in any order, with comments and perhaps a title line.

use rustc_hash::FxHashSet;

use super::{ReadError, Source, text::uncommented};
use crate::{
    geometry::position::Position,
    trusted::board::{Board, Cell},
};

pub(super) fn read(source: Source) -> Result<Position, ReadError> {
    let lines = || source.text.lines().map(uncommented).filter(|line| words(line).next().is_some());
    if !lines().flat_map(words).any(|word| word.parse::<Cell>().is_ok()) {
        return Err(ReadError::new(
            "no position found: expected cells such as `a1 a2 b2`, SGF, a HexWorld link, a drawing, a solution or a certificate",
        ));
    }
    let board = source.named_board("a cell list")?;
    let mut lines = lines().peekable();
    let mut first = lines.next().unwrap_or_default();
    if lines.peek().is_some() && is_title(first, board) {
        first = "";
    }
    let mut cells = FxHashSet::default();
    for word in [first].into_iter().chain(lines).map(|line| unlabelled(line, board)).flat_map(words) {
        if !cells.insert(source.cell(word, board)?) {
            return Err(source.error(word, format!("{word} is listed twice")));
        }
    }
    Ok(Position::new(board, cells))
}

fn words(line: &str) -> impl Iterator<Item = &str> {
    line.split(|it: char| it.is_whitespace() || ",;[]\"'“”‘’".contains(it)).filter(|word| !word.is_empty())
}

fn is_on(board: Board, word: &str) -> bool {
    word.parse().is_ok_and(|cell| board.contains(cell))
}

/// A title starts with prose or a board size, and is at most half cells. A line with a typo is neither.
fn is_title(line: &str, board: Board) -> bool {
    let is_prose = |word: &str| {
        let is_size = word.contains(['x', 'X', '×']) && word.parse::<Board>().is_ok();
        !is_on(board, word) && (is_size || word.chars().filter(|it| it.is_alphabetic()).count() >= 3)
    };
    let rest = unlabelled(line, board);
    let is_labelled_list = words(rest).next().is_some() && words(rest).all(|word| is_on(board, word));
    let starts_with_cell = words(line).next().is_some_and(|word| is_on(board, word));
    let cells = words(line).filter(|word| is_on(board, word)).count();
    let prose = words(line).filter(|word| is_prose(word)).count();
    !is_labelled_list && prose > usize::from(starts_with_cell) && 2 * cells <= words(line).count()
}

/// The line without a label such as `Path:`.
fn unlabelled(line: &str, board: Board) -> &str {
    let is_label = |label: &str| {
        let label = label.to_lowercase();
        !label.contains("white")
            && !words(&label)
                .any(|word| word == "w" || is_on(board, word) || word.len() < 4 && word.parse::<Cell>().is_ok())
    };
    line.split_once(':').filter(|(label, _)| is_label(label)).map_or(line, |(_, rest)| rest)
}
