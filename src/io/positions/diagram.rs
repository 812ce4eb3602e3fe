//! The text drawing: a line of column letters, then each row after its number.

use std::fmt::Write;

use super::{ReadError, Source, text::uncommented};
use crate::{
    geometry::position::Position,
    trusted::board::{Board, Cell, Pointing},
};

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Style {
    pub(crate) colour: bool,
    /// Marks the wasted triangles, in lines between the rows.
    pub(crate) triangles: bool,
}

pub(crate) fn write(position: &Position, style: Style) -> String {
    let board = position.board();
    let paint = |code: &str, mark: &str| if style.colour { format!("\x1b[{code}m{mark}\x1b[0m") } else { mark.into() };
    let half = if board.columns() > 26 { 2 } else { 1 };
    let margin = board.rows().to_string().len() + 2 * half;
    // Each row stands half a cell to the right of the one above.
    let offset = |cell: Cell| margin + half * (2 * cell.column() + cell.row()) as usize - 3 * half;

    let mut text = String::new();
    let mut line = |marks: &mut dyn Iterator<Item = (usize, usize, String)>| {
        let mut reached = 0;
        for (at, width, mark) in marks {
            _ = write!(text, "{:gap$}{mark}", "", gap = at - reached);
            reached = at + width;
        }
        text.push('\n');
    };
    line(&mut board.row(1).map(|cell| (offset(cell) - half, cell.column_name().len(), cell.column_name())));
    let mut wasted = position.wasted().peekable();
    for row in 1..=board.rows() {
        let number = row.to_string();
        let label = (offset(Cell::at(1, row)) - 2 * half - number.len(), number.len(), number);
        let mark = |cell| if position.has(cell) { paint("1", "●") } else { paint("2", "·") };
        line(&mut [label].into_iter().chain(board.row(row).map(|cell| (offset(cell), 1, mark(cell)))));
        if style.triangles && row < board.rows() {
            line(&mut std::iter::from_fn(|| wasted.next_if(|it| it.anchor.row() == row)).map(|it| match it.pointing {
                Pointing::Up => (offset(it.anchor), 1, paint("34", "▲")),
                Pointing::Down => (offset(Cell::at(it.anchor.column() + 1, row)) - half, 1, paint("33", "▼")),
            }));
        }
    }
    text
}

pub(super) fn read(source: Source) -> Option<Result<Position, ReadError>> {
    let is_content = |line: &&str| !line.chars().all(|it| it.is_whitespace() || "▲▼".contains(it));
    let mut lines = source.text.lines().map(uncommented).filter(is_content);
    let columns = lines.find_map(header)?;
    let mut lines = lines.peekable();
    lines.peek().and_then(|line| line.split_whitespace().next()).filter(|&number| number == "1")?;
    Some(rows(source, columns, lines))
}

/// The number of columns, if the line names them.
fn header(line: &str) -> Option<u32> {
    let named =
        |(word, column): (&str, u32)| word.eq_ignore_ascii_case(&Cell::at(column, 1).column_name()).then_some(column);
    line.split_whitespace().zip(1..).try_fold(0, |_, column| named(column))
}

fn rows<'a>(source: Source, columns: u32, mut lines: impl Iterator<Item = &'a str>) -> Result<Position, ReadError> {
    let (mut stones, mut rows) = (Vec::new(), 0);
    for line in lines.by_ref() {
        let mut words = line.split_whitespace().peekable();
        let Some(number) = words.next().and_then(|word| word.parse::<u32>().ok()) else { break };
        if words.peek().is_some_and(|word| word.chars().filter(|it| it.is_alphabetic()).count() > 1) {
            break;
        }
        rows += 1;
        if number != rows {
            return Err(source.error(line, format!("row {rows} of the drawing is missing")));
        }
        let mut cells = 0;
        for word in words {
            cells += 1;
            match word {
                "●" | "X" | "x" | "B" | "b" | "*" => stones.push(Cell::at(cells, rows)),
                "·" | "." | "○" | "O" | "o" | "W" | "w" => {}
                _ => {
                    return Err(
                        source.error(word, format!("`{word:.20}` is neither a stone (● or X) nor empty (· or .)"))
                    );
                }
            }
        }
        if cells != columns {
            return Err(
                source.error(line, format!("row {rows} has {cells} cells, but the drawing has {columns} columns"))
            );
        }
    }
    if let Some(line) = lines.find(|line| header(line).is_some() || line.contains(['●', '·'])) {
        return Err(source.error(line, "the drawing goes on after other text; pass one position at a time"));
    }
    let board = Board::new(columns, rows).map_err(|why| ReadError::new(format!("the drawing: {why}")))?;
    Ok(Position::new(board, stones))
}
