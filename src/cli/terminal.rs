//! What is safe to send to a terminal, and how much fits on one.

use std::{
    fmt::Write,
    io::{self, IsTerminal},
    os::fd::AsFd,
};

/// What a terminal is taken to have if it does not say.
const USUAL_COLUMNS: usize = 80;

pub(super) fn on_terminal() -> bool {
    io::stdout().is_terminal()
}

pub(super) fn wants_colour() -> bool {
    let is_set = |name| std::env::var_os(name).is_some_and(|value| !value.is_empty());
    on_terminal() && !is_set("NO_COLOR") && std::env::var_os("TERM").is_none_or(|term| term != "dumb")
}

/// How many columns the stream has, if it is a terminal.
pub(super) fn width(stream: &(impl AsFd + IsTerminal)) -> Option<usize> {
    let columns = || rustix::termios::tcgetwinsize(stream).ok().map(|size| size.ws_col.into()).filter(|&it| it > 0);
    stream.is_terminal().then(|| columns().unwrap_or(USUAL_COLUMNS))
}

/// Whether a character can drive a terminal, break a line, reorder the text round it, or hide in it.
pub(super) fn is_unsafe(sign: char) -> bool {
    sign.is_control()
        || matches!(sign, '\u{ad}' | '\u{61c}' | '\u{200b}'..='\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2060}'..='\u{206f}')
        || matches!(sign, '\u{feff}' | '\u{fff9}'..='\u{fffb}' | '\u{e0000}'..='\u{e007f}')
}

/// One line with its unsafe characters spelled out.
pub(super) fn printable(text: &str) -> String {
    text.chars().map(|it| if is_unsafe(it) { it.escape_default().to_string() } else { it.into() }).collect()
}

/// JSON on one line, with the same characters in JSON's own escapes. They can stand only inside strings.
pub(super) fn printable_json(value: &serde_json::Value) -> String {
    let mut text = String::new();
    for sign in value.to_string().chars() {
        if is_unsafe(sign) {
            sign.encode_utf16(&mut [0; 2]).iter().for_each(|unit| _ = write!(text, "\\u{unit:04x}"));
        } else {
            text.push(sign);
        }
    }
    text
}

/// The line, broken between words so that it fits. A word that is too long gets a line of its own.
pub(super) fn wrapped(line: &str, width: Option<usize>) -> String {
    let options =
        |width| textwrap::Options::new(width).break_words(false).word_splitter(textwrap::WordSplitter::NoHyphenation);
    width.map_or_else(|| line.into(), |width| textwrap::fill(line, options(width)))
}

/// A sentence for standard output, with its line end.
pub(super) fn sentence(text: &str) -> String {
    wrapped(text, width(&io::stdout())) + "\n"
}
