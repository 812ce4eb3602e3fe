//! Phrases that several commands use.

use std::path::Path;

use super::terminal::printable;

/// Says where a displaced certificate went.
pub(super) fn moved(kept: &Path) -> String {
    format!(
        "The earlier certificate says something that the new one does not. It is now in {}.",
        printable(&kept.to_string_lossy())
    )
}

/// The count and the noun, plural if need be.
pub(super) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
