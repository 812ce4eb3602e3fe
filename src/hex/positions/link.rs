//! HexWorld, PlayHex and trmph links: `#` size flags `,` moves, and after a second comma the moves that were undone.

use super::{
    ReadError, Source,
    moves::leading_cell,
    names,
    record::Record,
    text::{uncommented, without},
};
use crate::{
    hex::geometry::{
        game::{Colour, Game},
        position::Position,
    },
    runtime::{error::Result, size::SizeLimit},
};

pub(crate) const SITES: [&str; 3] = ["hexworld.org/", "playhex.org/", "trmph.com/"];
/// HexWorld opens a link with no size on this board.
const DEFAULT_SIZE: &str = "11";

/// HexWorld has no set-up stones, so a colour passes once it has none left.
pub(crate) fn write(game: &Game) -> Result<String> {
    let board = game.board();
    SizeLimit::Link.admit(board)?;
    let size = board.square_side().map_or_else(|| board.to_string(), |n| n.to_string());
    let in_order = |stones: &Position| {
        stones.clone().into_path().map_or_else(|_| stones.stones().collect(), |path| path.cells().to_vec())
    };
    let colours = [&game.black, &game.white].map(|stones| names(&in_order(stones)));
    let turns = (2 * colours[0].len()).saturating_sub(1).max(2 * colours[1].len());
    let moves: String = (0..turns).map(|turn| colours[turn % 2].get(turn / 2).map_or(":p", String::as_str)).collect();
    Ok(format!("https://hexworld.org/board/#{size}c1,{moves}\n"))
}

pub(super) fn read(source: Source) -> Option<Result<Game, ReadError>> {
    // Among the rows of a table, `#2,b1` is one more row and no link.
    let is_table = source.text.lines().any(|line| uncommented(line).contains(',') && !line.contains('#'));
    let searched = source.text.lines().filter(|line| !(is_table && line.trim_start().starts_with('#')));
    let links: Vec<&str> = searched.flat_map(fragments).collect();
    let after = |link: &str| &source.text[link.as_ptr().addr() - source.text.as_ptr().addr() + link.len()..];
    // A forum shows a long link cut short, beside the whole one.
    let is_shortened =
        |link: &&str| after(link).trim_start_matches(' ').starts_with("...") || after(link).starts_with('…');
    let link = *links.iter().find(|link| !is_shortened(link)).or(links.first())?;
    if let Some(second) = links.iter().find(|it| **it != link && !(is_shortened(it) && link.starts_with(**it))) {
        return Some(Err(source.error(second, "a second link starts here; pass one position at a time")));
    }
    let (rest, next_word) = (after(link), after(link).split_whitespace().next().unwrap_or_default());
    let goes_on = rest.starts_with(|it| "-+=_/;!?".contains(it)) && rest[1..].starts_with(char::is_alphanumeric);
    let is_wrapped = rest.starts_with(char::is_whitespace) && is_moves(next_word);
    if is_shortened(&link) || goes_on || is_wrapped {
        return Some(Err(
            source.error(rest, "the link seems to be cut short or broken here; pass it whole, on one line")
        ));
    }
    let prose = source.text.split_whitespace().filter(|word| !word.contains(['#', '/']));
    Some(play(source, link).inspect(|game| source.note_skipped("the text beside the link", prose, game.board())))
}

/// Two or more moves run together, or the end of one and then another.
fn is_moves(word: &str) -> bool {
    let rest = word.trim_start_matches(|it: char| it.is_ascii_digit());
    leading_cell(rest)
        .is_some_and(|(first, more)| first.len() <= 3 && (rest.len() < word.len() || leading_cell(more).is_some()))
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
    // A comment starts at a word of its own, since a link has the same marks inside it.
    let comment = line.split_whitespace().find(|word| uncommented(word).is_empty());
    let line = comment.map_or(line, |word| &line[..word.as_ptr().addr() - line.as_ptr().addr()]);
    let lowercase = line.to_ascii_lowercase();
    let mut starts: Vec<usize> =
        SITES.iter().flat_map(|site| lowercase.match_indices(site)).map(|(at, _)| at).collect();
    starts.sort_unstable();
    // Each page's address is read once, however many sites it names.
    let (mut found, mut rest) = (Vec::new(), line);
    for at in starts {
        if at >= line.len() - rest.len() {
            rest = line[at..].trim_start_matches(|it: char| it.is_ascii_alphanumeric() || "./?=&_-".contains(it));
            found.extend(after(rest, '#', "%23").map(|fragment| {
                let length =
                    fragment.bytes().take_while(|it| it.is_ascii_alphanumeric() || b",:%".contains(it)).count();
                fragment[..length].trim_end_matches(':')
            }));
        }
    }
    found
}

/// The text after a leading mark, which may be percent-encoded.
fn after<'a>(text: &'a str, mark: char, encoded: &str) -> Option<&'a str> {
    text.strip_prefix(mark).or_else(|| without(text, encoded))
}

fn play(source: Source, link: &str) -> Result<Game, ReadError> {
    let (header, rest) = link.split_at(link.bytes().take_while(u8::is_ascii_alphanumeric).count());
    let (size, flags) =
        header.split_at(header.bytes().take_while(|byte| byte.is_ascii_digit() || b"xX".contains(byte)).count());
    if !flags.bytes().all(|byte| byte.is_ascii_digit() || b"rmnc".contains(&byte)) {
        source.note(format!("`{flags:.40}` is taken for the link's display flags; its moves must follow a comma"));
    }
    let board = source.board(if size.is_empty() { DEFAULT_SIZE } else { size }, "the link's size")?;
    let (mut record, mut turn) = (Record::new(board), Colour::Black);
    let mut rest = after(rest, ',', "%2c").unwrap_or(rest);
    while !rest.is_empty() {
        if let Some(undone) = after(rest, ',', "%2c") {
            if !undone.is_empty() {
                source.note("the link's undone moves, after its second comma, are left out");
            }
            break;
        }
        let Some(special) = after(rest, ':', "%3a") else {
            let (name, later) = leading_cell(rest).unwrap_or((rest, ""));
            record.play(source, name, turn)?;
            (rest, turn) = (later, turn.other());
            continue;
        };
        let length = match special.as_bytes() {
            [b's', ..] => {
                record.swap_pieces();
                turn = turn.other();
                1
            }
            [b'p' | b'P', ..] => {
                turn = turn.other();
                1
            }
            // The players change colours, so the same colour is still to move.
            [b'S', ..] => 1,
            [b'r' | b'f' | b'R' | b'F', who @ (b'b' | b'w' | b'B' | b'W'), ..] => {
                let is_black = who.eq_ignore_ascii_case(&b'b');
                source.note_giving_up(Some(if is_black { Colour::Black } else { Colour::White }), special);
                2
            }
            _ => return Err(source.error(rest, format!("`{rest:.4}` is none of :p :s :S :rb :rw :fb :fw"))),
        };
        rest = &special[length..];
    }
    Ok(record.game())
}
