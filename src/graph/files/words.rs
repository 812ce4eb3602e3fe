//! Lines, words and numbers, for the readers.

use crate::runtime::malformed::Malformed;

/// The lines that are neither blank nor comments, trimmed, each with its number.
pub(super) fn lines<'a>(text: &'a str, comment: &'a [char]) -> impl Iterator<Item = (&'a str, usize)> + Clone {
    text.lines().map(str::trim).zip(1..).filter(move |(line, _)| !line.is_empty() && !line.starts_with(comment))
}

/// An error on the last line.
pub(super) fn cut_short(text: &str, lack: impl std::fmt::Display) -> Malformed {
    Malformed::on(text.lines().count().max(1))(format!("the file is cut short: {lack}"))
}

pub(super) fn count(word: &str, what: &str) -> Result<usize, String> {
    match word.parse() {
        Err(_) if !word.is_empty() && word.bytes().all(|it| it.is_ascii_digit()) => Ok(usize::MAX),
        parsed => parsed.map_err(|_| format!("`{word:.40}` should be the number of {what}")),
    }
}

pub(super) fn is_number(word: &str) -> bool {
    word.parse::<f64>().is_ok()
}

/// The words of a line. One that opens with a double quote runs to the next.
pub(super) fn quoted(line: &str) -> Result<Vec<&str>, String> {
    let (mut words, mut rest) = (Vec::new(), line.trim_start());
    while !rest.is_empty() {
        let (word, after) = match rest.strip_prefix('"') {
            Some(inside) => inside.split_once('"').ok_or("a quotation mark is not closed")?,
            None => rest.split_once(char::is_whitespace).unwrap_or((rest, "")),
        };
        words.push(word);
        rest = after.trim_start();
    }
    Ok(words)
}

/// A place in a text whose tokens may run over lines.
pub(super) struct Cursor<'a> {
    pub(super) rest: &'a str,
    pub(super) line: usize,
}

impl<'a> Cursor<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Self { rest: text.trim_end(), line: 1 }
    }

    pub(super) fn take(&mut self, bytes: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(bytes);
        (self.rest, self.line) = (rest, self.line + taken.matches('\n').count());
        taken
    }

    pub(super) fn take_while(&mut self, is_wanted: impl Fn(char) -> bool) -> &'a str {
        self.take(self.rest.find(|sign| !is_wanted(sign)).unwrap_or(self.rest.len()))
    }

    /// Takes this text, if it comes next.
    pub(super) fn eat(&mut self, text: &str) -> bool {
        self.rest.starts_with(text) && !self.take(text.len()).is_empty()
    }

    /// Skips white space, and comments that open and close in one of these ways.
    pub(super) fn skip(&mut self, comments: &[(&str, &str)]) {
        loop {
            self.take_while(char::is_whitespace);
            let Some((_, closing)) = comments.iter().find(|(opening, _)| self.eat(opening)) else { return };
            self.take(self.rest.find(closing).map_or(self.rest.len(), |at| at + closing.len()));
        }
    }

    pub(super) fn error(&self, reason: impl Into<String>) -> Malformed {
        Malformed::on(self.line)(reason)
    }

    /// The error that something else should have come next.
    pub(super) fn expected(&self, what: &str) -> Malformed {
        self.error(match self.rest.split_whitespace().next() {
            Some(found) => format!("{what} should come here, and not `{found:.40}`"),
            None => format!("the file is cut short: {what} should come next"),
        })
    }
}
