//! HexWorld links: `#` size flags `,` moves, and after a second comma the moves that were undone.

use super::{
    ReadError, Source,
    game::{Colour, Game},
    names,
    text::{uncommented, without},
};
use crate::{
    geometry::position::Position,
    runtime::error::{Error, Result},
    trusted::board::Board,
};

const MAX_SIDE: u32 = 30;

/// HexWorld has no set-up stones, so White passes.
pub(crate) fn write(position: &Position) -> Result<String> {
    let board = position.board();
    if board.columns().max(board.rows()) > MAX_SIDE {
        return Err(Error::Unsupported(format!(
            "{board} is past HexWorld's limit of {MAX_SIDE} a side; use --format sgf"
        )));
    }
    let size = board.square_side().map_or_else(|| board.to_string(), |n| n.to_string());
    let cells = position.clone().into_path().map_or_else(|_| position.stones().collect(), |path| path.cells().to_vec());
    Ok(format!("https://hexworld.org/board/#{size}c1,{}\n", names(&cells).join(":p")))
}

pub(super) fn read(source: Source) -> Option<Result<Position, ReadError>> {
    let mut links = source.text.lines().flat_map(fragments);
    let link = links.next()?;
    Some(match links.next() {
        Some(second) => Err(source.error(second, "a second link starts here; pass one position at a time")),
        None => play(source, link),
    })
}

/// What follows the `#` of each link in the line, or the whole line if it is such a fragment.
fn fragments(line: &str) -> Vec<&str> {
    let line = line.trim();
    let is_bare = |it: &&str| {
        let size = it.split(',').next().unwrap_or_default();
        it.starts_with(|it: char| it.is_ascii_digit())
            && it.contains(',')
            && !it.contains(' ')
            && size.chars().all(char::is_alphanumeric)
    };
    if let Some(bare) = line.strip_prefix('#').filter(is_bare) {
        return vec![bare];
    }
    if uncommented(line).is_empty() {
        return Vec::new();
    }
    let words = line.split(|it: char| it.is_whitespace() || "<>()\"'".contains(it));
    let words = words.take_while(|word| !uncommented(word).is_empty() || word.is_empty());
    let links = words.filter(|word| word.to_ascii_lowercase().contains("hexworld.org/"));
    links.map(|link| link.split_once('#').map_or(&link[link.len()..], |(_, it)| it.trim_end_matches('.'))).collect()
}

/// The text after a leading mark, which may be percent-encoded.
fn after<'a>(text: &'a str, mark: char, encoded: &str) -> Option<&'a str> {
    text.strip_prefix(mark).or_else(|| without(text, encoded))
}

fn play(source: Source, link: &str) -> Result<Position, ReadError> {
    let (header, rest) = link.split_at(link.bytes().take_while(u8::is_ascii_alphanumeric).count());
    let size = &header[..header.bytes().take_while(|byte| byte.is_ascii_digit() || b"xX".contains(byte)).count()];
    let board: Board = size.parse().map_err(|why| source.error(link, format!("the link's size after `#`: {why}")))?;
    let (mut game, mut turn) = (Game::new(board), Colour::Black);
    let mut rest = after(rest, ',', "%2c").unwrap_or(rest);
    while !rest.is_empty() && after(rest, ',', "%2c").is_none() {
        let Some(special) = after(rest, ':', "%3a") else {
            let letters = rest.bytes().take_while(u8::is_ascii_alphabetic).count();
            let length = letters + rest[letters..].bytes().take_while(u8::is_ascii_digit).count();
            let (name, later) = rest.split_at(if length == 0 { rest.len() } else { length });
            game.play(source, name, turn)?;
            (rest, turn) = (later, turn.other());
            continue;
        };
        let length = match special.as_bytes() {
            [b's', ..] => {
                game.swap_pieces();
                turn = turn.other();
                1
            }
            [b'p' | b'P', ..] => {
                turn = turn.other();
                1
            }
            // The players change colours, so the same colour is still to move.
            [b'S', ..] => 1,
            [b'r' | b'f' | b'R' | b'F', b'b' | b'w' | b'B' | b'W', ..] => 2,
            _ => return Err(source.error(rest, format!("`{rest:.4}` is none of :p :s :S :rb :rw :fb :fw"))),
        };
        rest = &special[length..];
    }
    Ok(game.black())
}
