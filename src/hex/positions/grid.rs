//! A board with no coordinates, a row a line, as OpenSpiel prints it.

use super::{ReadError, Source, record::Record};
use crate::{
    hex::geometry::game::{Colour, Game},
    trusted::board::Board,
};

/// OpenSpiel's other letters tell which edges a stone is joined to.
const BLACK: &str = "xyzXB●◆";
const WHITE: &str = "opqOW○◇";
const EMPTY: &str = ".·";
/// Programs use these for either colour. A row of them is refused, and not passed over.
const UNCLEAR: &str = "@*";

pub(super) fn read(source: Source) -> Option<Result<Game, ReadError>> {
    let is_mark = |word: &str| {
        word.chars().count() == 1 && [BLACK, WHITE, EMPTY, UNCLEAR].iter().any(|marks| marks.contains(word))
    };
    // A line with a slip in it is still a row, so that it is refused and not passed over.
    let is_row = |line: &&str| {
        2 * line.split_whitespace().filter(|word| is_mark(word)).count() > line.split_whitespace().count()
    };
    let lines: Vec<&str> = source.text.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
    let (first, last) = (lines.iter().position(is_row)?, lines.iter().rposition(is_row)?);
    // One line of stars is a rule across the page.
    let is_rule = first == last && lines[first].chars().all(|it| "* ".contains(it));
    let has_marks = !is_rule && (lines[first].split_whitespace().count() > 1 || lines.iter().all(is_row));
    has_marks.then(|| rows(source, &lines[first..=last]))
}

fn rows(source: Source, lines: &[&str]) -> Result<Game, ReadError> {
    let columns = lines[0].split_whitespace().count();
    let board =
        Board::new(columns as u32, lines.len() as u32).map_err(|why| ReadError::new(format!("the drawing: {why}")))?;
    let mut record = Record::new(board);
    for (line, row) in lines.iter().zip(1..) {
        let cells = line.split_whitespace().count();
        if cells != columns {
            return Err(source.error(
                line,
                format!("row {row} has {cells} cells, but the first has {columns}; pass one whole position"),
            ));
        }
        for (cell, word) in board.row(row).zip(line.split_whitespace()) {
            let kinds = [(BLACK, Some(Colour::Black)), (WHITE, Some(Colour::White)), (EMPTY, None)];
            let kind = kinds.into_iter().find(|(marks, _)| word.chars().count() == 1 && marks.contains(word));
            record.set(
                cell,
                kind.ok_or_else(|| {
                    source.error(word, format!("`{word:.20}` is neither a stone (x or o) nor empty (.)"))
                })?
                .1,
            );
        }
    }
    if board.square_side().is_none() && source.hints.board.is_none() {
        source.note(format!("the drawing has no coordinates, and is read as one whole {board} board"));
    }
    Ok(record.game())
}
