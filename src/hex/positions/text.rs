//! The text of a position, without what a terminal or a chat has added.

use std::io::{self, Read};

use super::{ReadError, Source};
use crate::{hex::geometry::game::Colour, kit::text::as_utf8, trusted::board::Board};

const MAX_BYTES: usize = 64 << 20;
/// The longest path on the largest board, as JSON, has half as many.
const MAX_TOKENS: usize = 12_000_000;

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
    Ok(String::from_utf8_lossy(&as_utf8(&bytes)?).into_owned())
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
    let unfenced: String = plain.split_inclusive('\n').map(|line| if is_fence(line) { "\n" } else { line }).collect();
    unfenced.replace("```", "")
}

/// A reader holds some bytes for each word and each bracket. So their number is capped, and not just the size.
pub(super) fn check_size(text: &str) -> Result<(), ReadError> {
    let (mut tokens, mut in_word) = (0, false);
    for byte in text.bytes() {
        let is_letter = byte.is_ascii_alphanumeric() || !byte.is_ascii();
        let is_gap = byte.is_ascii_whitespace() || byte == b',';
        tokens += usize::from(!(is_gap || is_letter && in_word));
        in_word = is_letter;
    }
    if tokens > MAX_TOKENS {
        return Err(ReadError::new(format!(
            "this is past the limit of {MAX_TOKENS} words and signs. Pass the position alone, as a list of cells"
        )));
    }
    Ok(())
}

/// Whether a word is what a spreadsheet shows for a failed formula, in any language: `#N/A`, `#REF!`, `#NV`.
pub(crate) fn is_error_value(word: &str) -> bool {
    let Some(name) = word.strip_prefix('#') else { return false };
    let is_capitals = name.chars().all(|it| it.is_uppercase() || "/0_.!?¡¿".contains(it));
    is_capitals && (name.ends_with(['!', '?']) || name.contains('/') || ["NV", "GETTING_DATA"].contains(&name))
}

/// The lines of a list that hold anything, without their comments. An error value is no comment: it stands
/// where a cell was lost, or hides the cells after it.
pub(super) fn listed_lines(source: Source<'_>) -> Result<Vec<&str>, ReadError> {
    let mut lines = Vec::new();
    for line in source.text.lines() {
        let (kept, comment) = line.split_at(uncommented(line).len());
        if let Some(word) = words(comment).next().filter(|word| is_error_value(word)) {
            return Err(
                source.error(word, format!("`{word:.20}` is a spreadsheet's error value, where a cell should be"))
            );
        }
        lines.extend(words(kept).next().map(|_| kept));
    }
    Ok(lines)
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
