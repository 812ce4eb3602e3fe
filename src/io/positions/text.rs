//! Text as people save it.

use std::io::{self, Read};

use crate::{
    geometry::game::Colour,
    trusted::{board::Board, lines::decoded},
};

const MAX_BYTES: usize = 64 << 20;

/// Reads UTF-8 or UTF-16. Other bytes, as in a Latin-1 comment, become replacement characters.
pub(crate) fn read_text(source: impl Read) -> io::Result<String> {
    let mut bytes = Vec::new();
    source.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    if bytes.len() > MAX_BYTES {
        let limit = MAX_BYTES >> 20;
        return Err(io::Error::other(format!(
            "past the limit of {limit} MiB; pass the position alone, as a cell list"
        )));
    }
    // UTF-16 with no byte-order mark shows in the zero half of its first character.
    let mark: &[u8] = match bytes[..] {
        [1..0x80, 0, ..] => &[0xff, 0xfe],
        [0, 1..0x80, ..] => &[0xfe, 0xff],
        _ => &[],
    };
    let mut text = Vec::new();
    decoded(mark.chain(&bytes[..])).read_to_end(&mut text)?;
    Ok(String::from_utf8_lossy(&text).into_owned())
}

/// With plain line ends, and without terminal colours, invisible marks and Markdown fences.
pub(super) fn normalized(text: &str) -> String {
    let mut pieces = text.split("\x1b[");
    let first = pieces.next().unwrap_or_default();
    let rest = pieces.map(|piece| piece.trim_start_matches(|it: char| it.is_ascii_digit() || it == ';'));
    let plain: String = [first].into_iter().chain(rest.map(|piece| piece.strip_prefix('m').unwrap_or(piece))).collect();
    let plain = plain.replace("\r\n", "\n").replace('\r', "\n").replace(['\u{feff}', '\u{200b}', '\x1a'], "");
    let is_fence = |line: &str| {
        let language = line.trim().strip_prefix("```").or_else(|| line.trim().strip_prefix("~~~"));
        language.is_some_and(|it| it.bytes().all(|byte| byte.is_ascii_alphabetic()))
    };
    plain
        .split('\n')
        .map(|line| if is_fence(line) { "" } else { line })
        .collect::<Vec<_>>()
        .join("\n")
        .replace("```", "")
}

/// The line up to its comment, which starts with `#`, `%` or `//`.
pub(super) fn uncommented(line: &str) -> &str {
    let line = line.split(['#', '%']).next().unwrap_or_default();
    line.split("//").next().unwrap_or_default()
}

/// The text after a prefix, in either case.
pub(super) fn without<'a>(text: &'a str, prefix: &str) -> Option<&'a str> {
    text.get(prefix.len()..).filter(|_| text[..prefix.len()].eq_ignore_ascii_case(prefix))
}

/// The words of a list, between spaces, commas, semicolons, brackets and quotes.
pub(super) fn words(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.split(|it: char| it.is_whitespace() || ",;[]\"'“”‘’".contains(it)).filter(|word| !word.is_empty())
}

pub(super) fn is_on(board: Board, word: &str) -> bool {
    word.parse().is_ok_and(|cell| board.contains(cell))
}

/// Red moves first and joins the top to the bottom, as Black does. So `B` is Blue beside `R`, and otherwise Black.
pub(super) fn colour(word: &str, has_red: bool) -> Option<Colour> {
    match word.to_ascii_lowercase().as_str() {
        "b" if has_red => Some(Colour::White),
        "black" | "red" | "b" | "r" => Some(Colour::Black),
        "white" | "blue" | "w" => Some(Colour::White),
        _ => None,
    }
}

/// Whether a word of the text is `R` or `Red`.
pub(super) fn has_red(text: &str) -> bool {
    text.split(|it: char| !it.is_alphanumeric())
        .any(|word| word.eq_ignore_ascii_case("r") || word.eq_ignore_ascii_case("red"))
}
