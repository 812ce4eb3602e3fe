//! The text drawing: a line of column letters, then each row after its number. KataHex, MoHex and Polygames
//! print theirs in the same way.

use std::fmt::Write;

use super::{
    ReadError, Source,
    marks::{Marks, is_mark},
    record::Record,
    text::uncommented,
};
use crate::{
    hex::geometry::{
        game::{Colour, Game},
        heat::{Heat, Share},
        position::Position,
    },
    trusted::board::{Board, Cell, Pointing},
};

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Style {
    pub(crate) colour: bool,
    /// Marks the wasted triangles, in lines between the rows.
    pub(crate) triangles: bool,
}

const LONGEST_SLANT: u32 = 128;

impl Style {
    pub(crate) fn paint(self, code: &str, mark: &str) -> String {
        if self.colour { format!("\x1b[{code}m{mark}\x1b[0m") } else { mark.into() }
    }
}

/// A drawing under way.
pub(crate) struct Sheet {
    text: String,
    /// Half the distance between two cells, and the room before the first.
    half: usize,
    margin: usize,
    /// Each row stands half a cell to the right of the one above, until the slant starts afresh after so many.
    slant: u32,
}

impl Sheet {
    /// For squares, whose labels are at most so wide and so long.
    pub(crate) fn for_squares(widest: usize, longest: usize) -> Self {
        Self { text: String::new(), half: widest / 2 + 1, margin: longest + widest / 2 * 2 + 2, slant: 1 }
    }

    /// Draws the cells that have a mark, with their labels. After each row, `between` may add a line.
    pub(crate) fn draw(
        mut self,
        board: Board,
        labels: impl Fn(Cell) -> [String; 2],
        mark: impl Fn(Cell) -> Option<String>,
        mut between: impl FnMut(&mut Self, u32),
    ) -> String {
        let back = if self.slant > 1 { self.half } else { 0 };
        self.line(board.row(1).map(|cell| (self.offset(cell) - back, labels(cell)[0].clone())).collect());
        for row in 1..=board.rows() {
            let [_, label] = labels(Cell::at(1, row));
            let label = (self.offset(Cell::at(1, row)) - 2 * self.half - label.len(), label);
            self.line(
                [label]
                    .into_iter()
                    .chain(board.row(row).filter_map(|cell| Some((self.offset(cell), mark(cell)?))))
                    .collect(),
            );
            between(&mut self, row);
        }
        self.text
    }

    fn offset(&self, cell: Cell) -> usize {
        self.margin + self.half * (2 * cell.column() + (cell.row() - 1) % self.slant) as usize - 2 * self.half
    }

    /// Each text at its column. A label is ASCII, and any other mark is one column wide, whatever its colour.
    fn line(&mut self, texts: Vec<(usize, String)>) {
        let mut reached = 0;
        for (at, text) in texts {
            _ = write!(self.text, "{:gap$}{text}", "", gap = at - reached);
            reached = at + if text.is_ascii() { text.len() } else { 1 };
        }
        self.text.push('\n');
    }

    pub(crate) fn for_hexagons(board: Board) -> Self {
        let half = if board.columns() > 26 { 2 } else { 1 };
        // On a very tall board an endless slant would make the spaces grow with the square of the rows.
        Self {
            text: String::new(),
            half,
            margin: board.rows().to_string().len() + 2 * half,
            slant: board.columns().max(LONGEST_SLANT),
        }
    }
}

/// The marked stones are diamonds.
pub(crate) fn write(game: &Game, marked: &[Cell], style: Style) -> String {
    let (board, position) = (game.board(), &game.black);
    let (marked, mut wasted) = (Position::new(board, marked.iter().copied()), position.wasted().peekable());
    let mark = |cell| {
        Some(match (position.has(cell), game.white.has(cell), marked.has(cell)) {
            (true, _, false) => style.paint("1", "●"),
            (true, _, true) => style.paint("1;31", "◆"),
            (_, true, false) => style.paint("1", "○"),
            (_, true, true) => style.paint("1;31", "◇"),
            _ => style.paint("2", "·"),
        })
    };
    let triangles = |sheet: &mut Sheet, row: u32| {
        if style.triangles && row < board.rows() {
            let marks =
                std::iter::from_fn(|| wasted.next_if(|it| it.anchor.row() == row)).map(|it| match it.pointing {
                    Pointing::Up => (sheet.offset(it.anchor), style.paint("34", "▲")),
                    Pointing::Down => {
                        (sheet.offset(Cell::at(it.anchor.column() + 1, row)) - sheet.half, style.paint("33", "▼"))
                    }
                });
            sheet.line(marks.collect());
        }
    };
    Sheet::for_hexagons(board).draw(board, |cell| [cell.column_name(), cell.row().to_string()], mark, triangles)
}

/// A heat map. A digit gives the tenths of the paths that hold a cell, rounded down.
pub(crate) fn write_heat(heat: &Heat, style: Style) -> String {
    let mark = |cell| {
        Some(match heat.share(cell) {
            Share::All => style.paint("1", "●"),
            Share::Percent(_) => (&heat.by_cell[&cell] * 10_u8 / &heat.paths).to_string(),
            Share::None => style.paint("2", "·"),
        })
    };
    Sheet::for_hexagons(heat.board).draw(
        heat.board,
        |cell| [cell.column_name(), cell.row().to_string()],
        mark,
        |_, _| {},
    )
}

pub(super) fn read(source: Source) -> Option<Result<Game, ReadError>> {
    let is_content = |line: &&str| !line.chars().all(|it| it.is_whitespace() || "▲▼-".contains(it));
    let lines: Vec<&str> = source.text.lines().map(uncommented).filter(is_content).collect();
    let starts = |pair: &[&str]| header(pair[0]).filter(|_| numbered(pair[1]).is_some_and(|(number, _)| number == 1));
    let (at, columns) = lines.windows(2).enumerate().find_map(|(at, pair)| Some((at, starts(pair)?)))?;
    Some(rows(source, columns, &lines[at + 1..]))
}

/// The number of columns, if the line names them. Past `z`, KataHex has only a name's last letter here.
fn header(line: &str) -> Option<u32> {
    let named = |(word, column): (&str, u32)| {
        let name = Cell::at(column, 1).column_name();
        (word.eq_ignore_ascii_case(&name) || word.eq_ignore_ascii_case(&name[name.len() - 1..])).then_some(column)
    };
    line.split_whitespace().zip(1..).try_fold(0, |_, column| named(column))
}

/// The number that a line starts with, and the rest.
fn numbered(line: &str) -> Option<(u32, &str)> {
    let line = line.trim();
    let (digits, rest) = line.split_at(line.bytes().take_while(u8::is_ascii_digit).count());
    digits.parse().ok().zip(Some(rest).filter(|rest| rest.is_empty() || rest.starts_with([' ', '\t', '\\'])))
}

/// Whether a line is mostly marks, so that it must not be passed over as prose.
fn is_row(line: &str) -> bool {
    let signs = line.chars().filter(|it| !it.is_whitespace() && !it.is_ascii_digit() && *it != '\\');
    2 * signs.clone().filter(|&it| is_mark(it)).count() > signs.count()
}

fn rows(source: Source, columns: u32, lines: &[&str]) -> Result<Game, ReadError> {
    let is_next = |(line, row): &(&&str, u32)| {
        let is_prose = |rest: &str| {
            rest.split_whitespace()
                .any(|word| word.chars().filter(|&it| it.is_alphabetic() && !is_mark(it)).count() > 1)
        };
        numbered(line).is_some_and(|(number, rest)| is_row(rest) || number == *row && !is_prose(rest))
    };
    let (drawn, after) = lines.split_at(lines.iter().zip(1..).take_while(is_next).count());
    let signs = Marks::of(source, drawn)?;
    let row_of = |(line, row): (&&str, u32)| match numbered(line) {
        Some((number, rest)) if number == row => marks(source, signs, rest, row),
        _ => Err(source.error(line, format!("row {row} of the drawing is missing"))),
    };
    let mut cells: Vec<Vec<Option<Colour>>> = drawn.iter().zip(1..).map(row_of).collect::<Result<_, _>>()?;

    // A white stone after each row, and a line of black ones below the board, show whose edges those are.
    let has_edges =
        cells.iter().all(|row| row.len() == columns as usize + 1 && row.last() == Some(&Some(Colour::White)));
    let is_black_edge =
        |line: &str| marks(source, signs, line, 0).is_ok_and(|marks| marks.iter().all(|&it| it == Some(Colour::Black)));
    if has_edges {
        for row in &mut cells {
            row.pop();
        }
    }
    // MoHex names the columns below the board too.
    let is_border = |line: &str| header(line) == Some(columns) || has_edges && is_black_edge(line);
    let after = after.split_first().filter(|(first, _)| is_border(first)).map_or(after, |(_, rest)| rest);
    if let Some(line) = after.iter().find(|line| is_row(line) || header(line) == Some(columns)) {
        return Err(source
            .error(line, "the drawing goes on here, after other text or with no row number; pass one whole position"));
    }
    let board = Board::new(columns, drawn.len() as u32).map_err(|why| ReadError::new(format!("the drawing: {why}")))?;
    let mut record = Record::new(board);
    for ((line, marks), row) in drawn.iter().zip(cells).zip(1..) {
        if marks.len() != columns as usize {
            return Err(source
                .error(line, format!("row {row} has {} cells, but the drawing has {columns} columns", marks.len())));
        }
        board.row(row).zip(marks).for_each(|(cell, stone)| _ = record.set(cell, stone));
    }
    if after.iter().any(|line| line.trim_start().starts_with("play ")) {
        source.note("moves are played after the drawing, and are not read");
    }
    if board.square_side().is_none() && after.is_empty() && source.text.contains("MoveNum") {
        source
            .note(format!("the drawing ends after row {}, with no line to close it; it may be cut off", board.rows()));
    }
    Ok(record.game())
}

/// The cells of a row. MoHex puts it between backslashes, and repeats its number. Polygames has a backslash
/// between any two cells. KataHex puts 1, 2 or 3 after each of the last stones played, in place of the space.
fn marks(source: Source, signs: Marks, text: &str, row: u32) -> Result<Vec<Option<Colour>>, ReadError> {
    let is_mohex = text.starts_with('\\');
    let text = text.strip_suffix(&row.to_string()).filter(|rest| rest.ends_with([' ', '\\'])).unwrap_or(text);
    let (mut marks, mut after_a_mark) = (Vec::new(), false);
    for (at, sign) in text.trim_end_matches('\\').char_indices().skip(usize::from(is_mohex)) {
        let refuse = |why: &str| Err(source.error(&text[at..], format!("`{sign}` {why}")));
        match sign {
            'b' | 'w' | '*' if is_mohex => return refuse("marks MoHex's analysis, not a stone that was played"),
            _ if is_mark(sign) => marks.push(signs.stone(sign)),
            '1' | '2' | '3' if after_a_mark => {}
            _ if sign.is_whitespace() || sign == '\\' => {}
            _ => return refuse("is neither a stone (● X ○ O) nor empty (· .)"),
        }
        after_a_mark = is_mark(sign);
    }
    Ok(marks)
}
