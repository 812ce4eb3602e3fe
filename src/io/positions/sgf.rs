//! Hex in SGF (`GM[11]`). The position is the one at the end of the main line.

use std::fmt::Write;

use super::{
    ReadError, Source,
    game::{Colour, Game},
};
use crate::{
    geometry::position::Position,
    trusted::board::{Board, Cell},
};

/// Set-up rectangles such as `AB[a1:z26]` may cover this many cells in all.
const MAX_SET_UP: u64 = 2 * Board::MAX_CELLS;

pub(crate) fn write(position: &Position) -> String {
    let board = position.board();
    let size = board.square_side().map_or_else(|| format!("{}:{}", board.columns(), board.rows()), |n| n.to_string());
    let mut text = format!("(;FF[4]GM[11]CA[UTF-8]SZ[{size}]");
    for (place, cell) in position.stones().enumerate() {
        _ = write!(text, "{}{}[{cell}]", if place % 16 == 0 { "\n" } else { "" }, if place == 0 { "AB" } else { "" });
    }
    text + ")\n"
}

pub(super) fn read(source: Source) -> Option<Result<Position, ReadError>> {
    // A game may follow a title or comments, but starts its own line.
    let starts = [0].into_iter().chain(source.text.match_indices('\n').map(|(at, _)| at + 1));
    let mut openings =
        starts.map(|at| source.text[at..].trim_start_matches([' ', '\t'])).filter(|it| it.starts_with('('));
    let game = openings.find(|game| {
        game.trim_start_matches(|it: char| it == '(' || it.is_whitespace()).starts_with(';') || game.starts_with("((")
    })?;
    Some(main_line(source, game).and_then(|properties| play(source, &properties)))
}

/// One value of a property, both as slices of the text.
struct Property<'a> {
    name: &'a str,
    value: &'a str,
}

/// The main line takes the first variation each time, so it is all that precedes the first `)`.
fn main_line<'a>(source: Source, mut rest: &'a str) -> Result<Vec<Property<'a>>, ReadError> {
    let (mut properties, mut name) = (Vec::new(), None);
    let (mut depth, mut on_main_line) = (0_usize, true);
    loop {
        rest = rest.trim_start();
        let mut used = 1;
        match rest.chars().next() {
            None => return Err(source.error(rest, "the SGF is cut off: a `)` is missing")),
            Some('(') => (depth, name) = (depth + 1, None),
            Some(';') => name = None,
            Some(')') if depth == 1 => break,
            Some(')') => (depth, name, on_main_line) = (depth - 1, None, false),
            Some('[') => {
                let name = name.ok_or_else(|| source.error(rest, "this SGF value has no property name"))?;
                let mut escaped = false;
                let closes = |byte: u8| {
                    !std::mem::replace(&mut escaped, false) && {
                        escaped = byte == b'\\';
                        byte == b']'
                    }
                };
                let end =
                    rest.bytes().position(closes).ok_or_else(|| source.error(rest, "this `[` is never closed"))?;
                properties.extend(on_main_line.then(|| Property { name, value: rest[1..end].trim() }));
                used = end + 1;
            }
            Some(letter) if letter.is_ascii_alphabetic() => {
                used = rest.bytes().take_while(u8::is_ascii_alphabetic).count();
                name = Some(&rest[..used]);
            }
            Some(other) => return Err(source.error(rest, format!("`{other}` cannot stand here in SGF"))),
        }
        rest = &rest[used..];
    }
    let after = rest[1..].trim_start();
    if after.strip_prefix('(').is_some_and(|game| game.trim_start().starts_with(';')) {
        return Err(source.error(after, "a second game starts here; pass one game at a time"));
    }
    Ok(properties)
}

fn play(source: Source, properties: &[Property]) -> Result<Position, ReadError> {
    let find = |name| properties.iter().find(|it| it.name.eq_ignore_ascii_case(name)).map(|it| it.value);
    if let Some(game) = find("GM").filter(|&game| game != "11") {
        return Err(source.error(game, format!("GM[{game:.20}] is not Hex, which is GM[11]")));
    }
    let size =
        |text: &str| text.replace(':', "x").parse().map_err(|why| source.error(text, format!("SZ[{text:.40}]: {why}")));
    let mut game = Game::new(match (find("SZ"), source.named) {
        (None, Some(named)) => named,
        (text, _) => size(text.unwrap_or("11"))?,
    });
    let mut set_up = 0;
    for &Property { name, value } in properties {
        let name = name.to_ascii_uppercase();
        let colour = if name.ends_with('B') { Colour::Black } else { Colour::White };
        match (name.as_str(), value.to_ascii_lowercase().as_str()) {
            ("B" | "W", "swap-pieces" | "swap") => game.swap_pieces(),
            ("B" | "W", "pass" | "swap-sides" | "resign" | "forfeit") | (_, "") => {}
            ("B" | "W", _) => game.play(source, value, colour)?,
            ("AB" | "AW" | "AE", _) => {
                let (first, last) = value.split_once(':').unwrap_or((value, value));
                let (first, last) = (source.cell(first, game.board)?, source.cell(last, game.board)?);
                let span = |of: fn(Cell) -> u32| of(first).min(of(last))..=of(first).max(of(last));
                for cell in span(Cell::row).flat_map(|row| span(Cell::column).map(move |column| Cell::at(column, row)))
                {
                    game.set(cell, (name != "AE").then_some(colour));
                    set_up += 1;
                }
                if set_up > MAX_SET_UP {
                    return Err(source.error(value, format!("the set-up is past the limit of {MAX_SET_UP} cells")));
                }
            }
            _ => {}
        }
    }
    Ok(game.black())
}
