//! Words as a shell takes them.

use std::path::Path;

use super::terminal::printable;

/// The path as one word of a shell command. In a claim, the quotation marks also keep it apart from the other words.
pub(super) fn quoted(path: &Path) -> String {
    let text = printable(&path.to_string_lossy());
    shell_word(&if text.starts_with('-') { format!("./{text}") } else { text })
}

/// A flag with its value, as it is typed.
pub(super) fn flag(name: &str, value: &str) -> String {
    format!("--{name}{}{}", if value.starts_with('-') { '=' } else { ' ' }, shell_word(value))
}

pub(super) fn shell_word(text: &str) -> String {
    let plain = !text.is_empty() && text.chars().all(|it| it.is_alphanumeric() || "/._-+:,=".contains(it));
    if plain { text.into() } else { format!("'{}'", text.replace('\'', r"'\''")) }
}
