//! GLPK's `-w` solution, which has no names. Its `-o` report has them, and is read as any other solver's.

use super::{ReadError, Source, solution};
use crate::{
    engine::ilp::{Model, Parts},
    geometry::game::Game,
    runtime::size::Method,
    trusted::board::Board,
};

pub(super) fn read(source: Source) -> Option<Result<Game, ReadError>> {
    let mut headers = lines(source).filter(|words| matches!(words[..], ["s", "mip" | "bas" | "ipt", _, _, _, ..]));
    let header = headers.next()?;
    Some(match headers.next() {
        Some(second) => Err(source.error(second[0], "a second solution starts here; pass one solution at a time")),
        None => columns(source, &header),
    })
}

fn lines(source: Source<'_>) -> impl Iterator<Item = Vec<&str>> {
    source.text.lines().map(|line| line.split_whitespace().take(6).collect())
}

/// The header is `s KIND ROWS COLUMNS STATUS`. The cells are the first columns, row by row.
fn columns(source: Source, header: &[&str]) -> Result<Game, ReadError> {
    if !matches!(header[4], "o" | "f") {
        return Err(solution::none(source, header[4]));
    }
    let board = source.named_board("GLPK's -w solution")?;
    if !header[3].parse().is_ok_and(|columns| has_columns(board, columns)) {
        return Err(
            source.error(header[3], format!("no model that hexcert exports for {board} has {:.20} columns", header[3]))
        );
    }
    // A basic solution has the column's status before its value.
    let place = if header[1] == "bas" { 3 } else { 2 };
    let mut columns = lines(source).filter(|words| words.first() == Some(&"j"));
    let mut values = vec![(format!("board_{board}"), "1")];
    for (cell, number) in board.cells().zip(1_usize..) {
        let value = columns
            .next()
            .filter(|words| words.get(1).is_some_and(|it| it.parse() == Ok(number)))
            .and_then(|it| it.get(place).copied());
        values.push((
            format!("x_{cell}"),
            value.ok_or_else(|| ReadError::new(format!("column {number} has no value: the file is cut off")))?,
        ));
    }
    solution::by_name(source, values.iter().map(|(name, value)| (name.as_str(), *value)))
}

/// Whether a model for this board has so many, with the one that names the board.
fn has_columns(board: Board, columns: usize) -> bool {
    let size = |cuts| Model::new(&board.into(), Parts { flow: true, cuts }).vars.len() + 1;
    Method::ConnectedExport.takes(board) && [true, false].map(size).contains(&columns)
}
