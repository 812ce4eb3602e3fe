//! Names that look the same and are not. Unicode can write `é` as one character, or as `e` and an accent.

use rustc_hash::{FxHashMap, FxHashSet};
use unicode_normalization::UnicodeNormalization;

/// What all names share that a reader would take for this one.
fn look(name: &str) -> String {
    name.trim().nfkc().filter(|sign| !matches!(sign, '\u{200b}' | '\u{feff}')).collect()
}

/// Two of the names that look alike.
pub(super) fn twins(names: &[String]) -> Option<[&str; 2]> {
    let mut odd = FxHashMap::default();
    for name in names.iter().filter(|name| !name.is_ascii() || name.trim() != *name) {
        if let Some(twin) = odd.insert(look(name), name.as_str()) {
            return Some([twin, name]);
        }
    }
    let odd_names: FxHashSet<&str> = odd.values().copied().collect();
    names.iter().find_map(|name| Some([name, *odd.get(name).filter(|_| !odd_names.contains(&**name))?]))
}

/// One of the names that looks like what was typed.
pub(crate) fn lookalike<'a>(names: &'a [String], typed: &str) -> Option<&'a str> {
    let wanted = look(typed);
    names.iter().find(|name| look(name) == wanted).map(String::as_str)
}
