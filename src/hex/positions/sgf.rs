//! Hex in SGF (`GM[11]`), and Little Golem's dialect. The position is the one that `IP[]` marks, or else
//! the one at the end of the main line.

use std::fmt::Write;

use super::{ReadError, Source, record::Record};
use crate::{
    hex::geometry::game::{Colour, Game},
    trusted::board::{Board, Cell},
};

/// Set-up rectangles such as `AB[a1:z26]` may cover this many cells in all.
const MAX_SET_UP: u64 = 2 * Board::MAX_CELLS;

pub(crate) fn write(game: &Game) -> String {
    let board = game.board();
    let size = board.square_side().map_or_else(|| format!("{}:{}", board.columns(), board.rows()), |n| n.to_string());
    let mut text = format!("(;FF[4]GM[11]CA[UTF-8]SZ[{size}]");
    for (property, stones) in [("AB", &game.black), ("AW", &game.white)] {
        for (place, cell) in stones.stones().enumerate() {
            _ = write!(
                text,
                "{}{}[{cell}]",
                if place % 16 == 0 { "\n" } else { "" },
                if place == 0 { property } else { "" }
            );
        }
    }
    text + ")\n"
}

pub(super) fn read(source: Source) -> Option<Result<Game, ReadError>> {
    // A game may follow a title or comments. It starts its own line, or its root is plain to see.
    let starts = [0].into_iter().chain(source.text.match_indices('\n').map(|(at, _)| at + 1));
    let mut openings =
        starts.map(|at| source.text[at..].trim_start_matches([' ', '\t'])).filter(|it| it.starts_with('('));
    let game = openings.find(|game| game[1..].trim_start().starts_with([';', '(']));
    let game = game.or_else(|| {
        ["(;FF[", "(;GM[", "(;AP[", "(;SZ["].iter().find_map(|root| Some(&source.text[source.text.find(root)?..]))
    })?;
    Some(main_line(source, game).and_then(|properties| play(source, &properties)))
}

/// One value of a property, both as slices of the text.
#[derive(Clone, Copy)]
struct Property<'a> {
    name: &'a str,
    value: &'a str,
}

/// The way from the root to the node that is being read, and the two nodes at which a position may be taken.
#[derive(Default)]
struct Route<'a> {
    properties: Vec<Property<'a>>,
    /// For each open `(`, how many properties come before it.
    forks: Vec<usize>,
    /// The main line takes the first variation each time, so it ends at the first `)`.
    main_line: Option<Vec<Property<'a>>>,
    has_variations: bool,
    is_marked: bool,
    marked: Option<Vec<Property<'a>>>,
    moves_on: bool,
}

impl<'a> Route<'a> {
    fn add(&mut self, property: Property<'a>) {
        self.is_marked |= property.is("IP");
        self.moves_on |= self.marked.is_some() && property.mover().is_some();
        self.properties.push(property);
    }

    /// Each of `(`, `;` and `)` ends a node.
    fn pass(&mut self, sign: char) {
        if self.is_marked && self.marked.is_none() {
            self.marked = Some(self.properties.clone());
        }
        if sign == '(' {
            self.has_variations = self.main_line.is_some();
            self.forks.push(self.properties.len());
        } else if sign == ')' {
            self.main_line.get_or_insert_with(|| self.properties.clone());
            self.properties.truncate(self.forks.pop().unwrap_or(0));
        }
    }

    fn chosen(self, source: Source) -> Vec<Property<'a>> {
        if self.marked.is_some() && (self.moves_on || self.has_variations) {
            source.note("IP[] marks the current position, so the moves that do not lead to it are left out");
        } else if self.has_variations {
            source.note("the record has variations, of which the first is followed");
        }
        self.marked.or(self.main_line).unwrap_or_default()
    }
}

/// The properties that lead to the position.
fn main_line<'a>(source: Source, mut rest: &'a str) -> Result<Vec<Property<'a>>, ReadError> {
    let (mut route, mut name) = (Route::default(), None);
    loop {
        rest = rest.trim_start();
        let mut used = 1;
        match rest.chars().next() {
            None => return Err(source.error(rest, "the SGF is cut off: a `)` is missing")),
            Some(sign @ ('(' | ';' | ')')) => {
                name = None;
                route.pass(sign);
                if route.forks.is_empty() {
                    break;
                }
            }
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
                route.add(Property { name, value: rest[1..end].trim() });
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
    if after.trim_start_matches([';', ' ', '\n']).get(..2).is_some_and(|start| ["B[", "W["].contains(&start)) {
        return Err(source.error(after, "moves go on after the game's closing `)`"));
    }
    Ok(route.chosen(source))
}

impl Property<'_> {
    /// Old SGF pads a name with small letters, as in `AddBlack`.
    fn is(&self, name: &str) -> bool {
        self.name.eq_ignore_ascii_case(name) || self.name.bytes().filter(u8::is_ascii_uppercase).eq(name.bytes())
    }

    fn says(&self, words: &[&str]) -> bool {
        words.iter().any(|word| self.value.eq_ignore_ascii_case(word))
    }

    fn is_stone(&self) -> bool {
        self.mover().is_some() || self.is("AB") || self.is("AW")
    }

    /// Who makes this move, as the record writes it.
    fn mover(&self) -> Option<Colour> {
        [("B", Colour::Black), ("W", Colour::White)]
            .into_iter()
            .find_map(|(name, colour)| self.is(name).then_some(colour))
    }
}

fn find<'a>(properties: &[Property<'a>], name: &str) -> Option<&'a str> {
    properties.iter().find(|property| property.is(name)).map(|property| property.value)
}

/// In SGF a record with no `GM` is of Go. It is taken for Hex only if it shows that it is.
fn check_game(source: Source, properties: &[Property]) -> Result<(), ReadError> {
    const OF_GO: [&str; 5] = ["KM", "HA", "RU", "TB", "TW"];
    // Little Golem names the game at the start of an event.
    const OTHER_EVENTS: [&str; 5] = ["go9.", "go13.", "go19.", "hav", "twixt"];
    if let Some(game) = find(properties, "GM") {
        let other = || source.error(game, format!("GM[{game:.20}] is not Hex, which is GM[11]"));
        return if game == "11" { Ok(()) } else { Err(other()) };
    }
    let event = find(properties, "EV").unwrap_or_default();
    let is_other = OF_GO.iter().any(|name| find(properties, name).is_some())
        || OTHER_EVENTS.iter().any(|it| event.starts_with(it));
    let mut stones = properties.iter().filter(|it| it.is_stone() && !it.value.is_empty()).peekable();
    // Go has no swap, and never writes a cell as `c4`.
    let is_hex = stones.peek().is_none()
        || stones.any(|it| it.value.contains(|it: char| it.is_ascii_digit()) || it.value.starts_with("swap"))
        || event.starts_with("hex")
        || is_little_golem(properties);
    if is_hex && !is_other {
        return Ok(());
    }
    Err(ReadError::new(
        "this record has no GM[11], so in SGF it is a game of Go and not of Hex. If it is Hex, add GM[11]",
    ))
}

fn play(source: Source, properties: &[Property]) -> Result<Game, ReadError> {
    check_game(source, properties)?;
    let size =
        |text: &str| text.replace(':', "x").parse().map_err(|why| source.error(text, format!("SZ[{text:.40}]: {why}")));
    let mut record = Record::new(match (find(properties, "SZ"), source.hints.board) {
        (None, Some(named)) => named,
        (text, _) => size(text.unwrap_or("11"))?,
    });
    let is_inverted = is_little_golem(properties);
    if is_inverted {
        source.note("read as a Little Golem record: the moves written W are the first player's, who is Black");
    }
    let in_our_colours = |colour: Colour| if is_inverted { colour.other() } else { colour };
    let result = find(properties, "RE").and_then(|it| it.split_once('+')).filter(|it| it.1.starts_with(['R', 'F']));
    if let Some((winner @ ("B" | "W"), how)) = result {
        source.note_giving_up(Some(in_our_colours(if winner == "B" { Colour::White } else { Colour::Black })), how);
    }
    let writer = find(properties, "AP").unwrap_or_default();
    let is_old_hexgui =
        writer.strip_prefix("HexGui:0.").is_some_and(|it| it.bytes().take_while(u8::is_ascii_digit).count() == 1);
    let (usually_swaps_sides, mut set_up) = (is_old_hexgui || writer.contains("benzene"), 0);
    for (place, property) in properties.iter().enumerate() {
        let value = property.value;
        match property.mover() {
            _ if value.is_empty() => {}
            Some(_) if property.says(&["pass"]) => {}
            Some(who) if property.says(&["resign", "forfeit"]) => {
                source.note_giving_up(Some(in_our_colours(who)), value);
            }
            Some(_) if property.says(&["swap", "swap-pieces", "swap-sides"]) => {
                if swaps_pieces(source, &properties[place..], usually_swaps_sides) {
                    record.swap_pieces();
                }
            }
            Some(colour) => {
                if record.set(cell(source, value, record.board)?, Some(in_our_colours(colour))) {
                    return Err(source.error(value, format!("{value} is played twice")));
                }
            }
            None => set_up += set(source, &mut record, property)?,
        }
        if set_up > MAX_SET_UP {
            return Err(source.error(value, format!("the set-up is past the limit of {MAX_SET_UP} cells")));
        }
    }
    Ok(record.game())
}

/// Applies `AB`, `AW` or `AE`, to a cell or a rectangle such as `a1:b3`. Says how many cells that was.
fn set(source: Source, record: &mut Record, property: &Property) -> Result<u64, ReadError> {
    let kinds = [("AB", Some(Colour::Black)), ("AW", Some(Colour::White)), ("AE", None)];
    let Some((_, colour)) = kinds.into_iter().find(|(name, _)| property.is(name)) else { return Ok(0) };
    let (first, last) = property.value.split_once(':').unwrap_or((property.value, property.value));
    let (first, last) = (cell(source, first, record.board)?, cell(source, last, record.board)?);
    let span = |of: fn(Cell) -> u32| of(first).min(of(last))..=of(first).max(of(last));
    let cells = span(Cell::row).flat_map(|row| span(Cell::column).map(move |column| Cell::at(column, row)));
    Ok(cells.inspect(|&cell| _ = record.set(cell, colour)).count() as u64)
}

/// `c4`, or a letter for the column and one for the row: `cd`.
fn cell(source: Source, name: &str, board: Board) -> Result<Cell, ReadError> {
    lettered(name).map_or_else(|| source.cell(name, board), |cell| source.on(board, cell, name))
}

fn lettered(name: &str) -> Option<Cell> {
    let [column @ b'a'..=b'z', row @ b'a'..=b'z'] = *name.as_bytes() else { return None };
    Some(Cell::at(u32::from(column - b'a') + 1, u32::from(row - b'a') + 1))
}

/// Little Golem writes cells as two letters, and opens with W.
fn is_little_golem(properties: &[Property]) -> bool {
    let first = properties.iter().find(|it| it.is_stone());
    let is_from_there =
        find(properties, "GM").is_none() || find(properties, "SO").is_some_and(|it| it.contains("littlegolem"));
    is_from_there && first.is_some_and(|it| it.mover() == Some(Colour::White) && lettered(it.value).is_some())
}

/// Programs have called both swaps by either name. The next move tells: after a swap of sides the same
/// colour moves again, and no stone has moved.
fn swaps_pieces(source: Source, from_the_swap: &[Property], usually_swaps_sides: bool) -> bool {
    let swap = &from_the_swap[0];
    let next = from_the_swap[1..].iter().filter(|it| !it.says(&["resign", "forfeit"])).find_map(Property::mover);
    let is_named_so = !swap.says(&["swap-sides"]);
    let of_pieces = is_named_so && next.map_or(!usually_swaps_sides, |next| Some(next) != swap.mover());
    let (kind, name) = (if of_pieces { "pieces" } else { "sides" }, swap.value.to_ascii_lowercase());
    match next {
        None if is_named_so => {
            source.note(format!("no move follows `{name}` to show its kind: it is read as a swap of {kind}"));
        }
        Some(_) if is_named_so && !of_pieces => {
            source.note(format!("the same colour moves again after `{name}`, so it is a swap of sides"));
        }
        _ => {}
    }
    of_pieces
}
