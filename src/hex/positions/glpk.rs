//! GLPK's `-w` solution, which has no names. Its `-o` report has them, and is read as any other solver's.

use super::{ReadError, Source, solution};
use crate::{
    hex::{geometry::game::Game, ilp::Model},
    kit::models::ModelOptions,
    runtime::size::SizeLimit,
    trusted::board::Board,
};

pub(super) fn read(source: Source) -> Option<Result<Game, ReadError>> {
    Some(header(source)?.and_then(|header| {
        let board = source.named_board("GLPK's -w solution")?;
        if !header[3].parse().is_ok_and(|columns| has_columns(board, columns)) {
            let why = format!("no model that hexcert exports for {board} has {:.20} columns", header[3]);
            return Err(source.error(header[3], why));
        }
        // The cells are the first columns, row by row.
        let names = [format!("board_{board}")].into_iter().chain(board.cells().map(|cell| format!("x_{cell}")));
        let values = ["1"].into_iter().chain(columns(source, &header, board.cell_count())?);
        solution::by_name(source, names.collect::<Vec<_>>().iter().map(String::as_str).zip(values))
    }))
}

/// The first so many columns as `x1`, `x2` and so on, each with its value.
pub(super) fn numbered(source: Source, count: usize) -> Option<Result<Vec<(String, String)>, ReadError>> {
    let named = |(value, number): (&str, usize)| (format!("x{number}"), value.into());
    Some(
        header(source)?
            .and_then(|it| columns(source, &it, count))
            .map(|it| it.into_iter().zip(1..).map(named).collect()),
    )
}

/// The header is `s KIND ROWS COLUMNS STATUS`.
fn header(source: Source<'_>) -> Option<Result<Vec<&str>, ReadError>> {
    let mut headers = lines(source).filter(|words| matches!(words[..], ["s", "mip" | "bas" | "ipt", _, _, _, ..]));
    let header = headers.next()?;
    Some(match headers.next() {
        Some(second) => Err(source.error(second[0], "a second solution starts here; pass one solution at a time")),
        None if !matches!(header[4], "o" | "f") => Err(solution::none(source, header[4])),
        None => Ok(header),
    })
}

fn lines(source: Source<'_>) -> impl Iterator<Item = Vec<&str>> {
    source.text.lines().map(|line| line.split_whitespace().take(6).collect())
}

/// The values of the first so many columns.
fn columns<'a>(source: Source<'a>, header: &[&str], count: usize) -> Result<Vec<&'a str>, ReadError> {
    // A basic solution has the column's status before its value.
    let place = if header[1] == "bas" { 3 } else { 2 };
    let mut columns = lines(source).filter(|words| words.first() == Some(&"j"));
    let value = |number: usize| {
        let words = columns.next().filter(|words| words.get(1).is_some_and(|it| it.parse() == Ok(number)));
        let value = words.and_then(|it| it.get(place).copied());
        value.ok_or_else(|| ReadError::new(format!("column {number} has no value: the file is cut off")))
    };
    (1..=count).map(value).collect()
}

/// Whether a model for this board has so many, with the one that names the board.
fn has_columns(board: Board, columns: usize) -> bool {
    let size = |cuts| Model::new(&board.into(), ModelOptions { flow: true, cuts }).vars.len() + 1;
    SizeLimit::ConnectedExport.takes(board) && [true, false].map(size).contains(&columns)
}
