//! A spreadsheet or a Markdown table: a column of cells among other columns, perhaps below a title.

use super::{
    ReadError, Source, Turns,
    moves::{self, is_move, is_special},
    record::Record,
    text::{colour, has_red, is_error_value, uncommented},
};
use crate::hex::geometry::game::{Colour, Game};

type Line = Vec<String>;

/// The headings of a column of cells, and of one that counts turns.
const OF_CELLS: [&str; 8] = ["cell", "cells", "stone", "stones", "move", "moves", "path", "position"];
const OF_TURNS: [&str; 4] = ["move", "moves", "turn", "ply"];

/// The widest sheet that a spreadsheet program saves, and the most fields that we hold.
const MAX_COLUMNS: usize = 16_384;
const MAX_FIELDS: usize = 2_000_000;

pub(super) fn read(source: Source) -> Option<Result<Game, ReadError>> {
    let mut tables = [b',', b';', b'\t', b'|'].into_iter().filter_map(|delimiter| Table::of(source.text, delimiter));
    let (table, first) = tables.find_map(|table| body(&table.lines).map(|first| (table, first)))?;
    if !table.is_whole {
        return Some(Err(ReadError::new(format!(
            "this table is past the limit of {MAX_FIELDS} fields. Keep only its column of cells"
        ))));
    }
    if let Some(name) = &table.commented_out {
        source.note(format!("{name:.40} stands in a row that starts like a comment, and is not read as a stone"));
    }
    Some(stones(source, &table.lines[..first], &table.lines[first..]))
}

struct Table {
    /// The lines that hold anything, but for comments and Markdown's rule.
    lines: Vec<Line>,
    /// The first cell that has a field to itself in a comment.
    commented_out: Option<String>,
    is_whole: bool,
}

impl Table {
    fn of(text: &str, delimiter: u8) -> Option<Self> {
        let width = text.lines().map(|line| line.split(char::from(delimiter)).count()).max()?;
        if !(2..=MAX_COLUMNS).contains(&width) {
            return None;
        }
        let mut reader = csv::ReaderBuilder::new();
        reader.delimiter(delimiter).has_headers(false).flexible(true);
        let (mut reader, mut record) = (reader.from_reader(text.as_bytes()), csv::StringRecord::new());
        let mut table = Self { lines: Vec::new(), commented_out: None, is_whole: true };
        while table.is_whole && reader.read_record(&mut record).ok()? {
            let fields = || record.iter().map(str::trim);
            if fields().next().is_some_and(is_comment) {
                table.commented_out = table.commented_out.or_else(|| fields().find(|it| is_move(it)).map(String::from));
            } else if fields().any(|it| !it.trim_matches(['-', ':']).is_empty()) {
                table.lines.push(fields().map(String::from).collect());
                table.is_whole = table.lines.len() * width.max(record.len()) <= MAX_FIELDS;
            }
        }
        Some(table)
    }
}

/// Whether a row's first field opens a comment. A heading `#`, an error value, and the `###` of a number that is
/// too wide for its column do not.
fn is_comment(field: &str) -> bool {
    field.len() > 1 && uncommented(field).is_empty() && !is_error_value(field) && field.bytes().any(|it| it != b'#')
}

/// Where the cells begin, if this is a table with more than cells in it.
fn body(lines: &[Line]) -> Option<usize> {
    let first = lines.iter().position(|line| line.len() > 1 && line.iter().any(|field| is_move(field)))?;
    let (head, body) = lines.split_at(first);
    let has_headings =
        head.last().is_some_and(|it| it.len() == body[0].len() && it.iter().filter(|it| !it.is_empty()).count() > 1);
    // A list such as `Black: a1, a2` has a cell in the field that is none.
    let is_other =
        |field: &String| !field.is_empty() && !field.split([' ', ':', '.', '"', '[', ']', '\'']).any(is_move);
    let has_more =
        body.len() > 1 && body.iter().all(|line| line.len() > 1) && body.iter().any(|line| line.iter().any(is_other));
    (has_headings || has_more || body[0][0].is_empty()).then_some(first)
}

fn field(line: &Line, column: usize) -> &str {
    line.get(column).map_or("", String::as_str)
}

fn stones(source: Source, head: &[Line], body: &[Line]) -> Result<Game, ReadError> {
    let board = source.named_board("a table")?;
    let columns = 0..body.iter().map(Vec::len).max().unwrap_or(0);
    let heading = |column| head.last().map_or("", |line| field(line, column)).to_ascii_lowercase();
    let values = |column| body.iter().map(move |line| field(line, column)).filter(|it| !it.is_empty());
    let is_mostly =
        |column, test: &dyn Fn(&str) -> bool| 2 * values(column).filter(|it| test(it)).count() > values(column).count();
    let has_red = head.last().into_iter().chain(body).flatten().any(|it| it.len() <= 3 && has_red(it));
    let colour_in = |column| heading(column).split(|it: char| !it.is_alphabetic()).find_map(|it| colour(it, has_red));
    let colours: Vec<Option<Colour>> = columns.clone().map(colour_in).collect();
    let colour_of = |column: usize| colours[column];

    let mut of_cells: Vec<usize> = columns.clone().filter(|&it| is_mostly(it, &is_move)).collect();
    let is_named = |&column: &usize| OF_CELLS.contains(&heading(column).as_str()) || colour_of(column).is_some();
    if of_cells.iter().any(is_named) {
        of_cells.retain(is_named);
    }
    let others = columns.clone().filter(|column| !of_cells.contains(column)).flat_map(values);
    source.note_skipped(
        "another column or in the title",
        others.chain(head.iter().flatten().map(String::as_str)),
        board,
    );

    let of_colours = columns.clone().find(|&it| is_mostly(it, &|word| colour(word, has_red).is_some()));
    if let (&[column], None, None) = (&of_cells[..], of_colours, of_cells.first().and_then(|&it| colour_of(it))) {
        let names: Vec<&str> = values(column).collect();
        let counts_turns =
            columns.clone().any(|it| OF_TURNS.contains(&heading(it).as_str())) || names.iter().any(|it| is_special(it));
        return if counts_turns {
            moves::play(source, board, &names, Turns::Alternate)
        } else {
            moves::bare(source, board, &names)
        };
    }
    if of_cells.is_empty() {
        return Err(ReadError::new("no column of this table holds cells alone"));
    }
    let mut record = Record::new(board);
    for (line, &column) in body.iter().flat_map(|line| of_cells.iter().map(move |column| (line, column))) {
        let colour: Option<Colour> = colour_of(column).or_else(|| colour(field(line, of_colours?), has_red));
        match (field(line, column), colour) {
            ("" | "pass", _) => {}
            (how @ ("resign" | "forfeit"), who) => source.note_giving_up(who, how),
            (name, Some(colour)) => record.place(source, name, colour)?,
            (name, None) => {
                return Err(ReadError::new(format!(
                    "whose is {name:.40}? Head its column Black or White, or keep one column of cells"
                )));
            }
        }
    }
    Ok(record.game())
}
