//! Names that look the same and are not. Unicode can write `é` as one character, or as `e` and an accent.

use rustc_hash::{FxHashMap, FxHashSet};
use unicode_normalization::UnicodeNormalization;

use crate::trusted::graph::{Graph, GraphError, Question};

/// What all names share that a reader would take for this one.
pub(super) fn look(name: &str) -> String {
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
fn lookalike<'a>(names: &'a [String], typed: &str) -> Option<&'a str> {
    let wanted = look(typed);
    names.iter().find(|name| look(name) == wanted).map(String::as_str)
}

/// The question with the names that a user gave for each end, to pass through and to avoid. An error opens with its list's label.
pub(crate) fn question(
    graph: &Graph,
    lists: [(&str, Option<Vec<String>>); 4],
    is_cycle: bool,
) -> Result<Question, String> {
    let conditions = [Question::starting_in, Question::ending_in, Question::passing, Question::avoiding];
    let mut question = Question { is_cycle, ..graph.clone().into() };
    for ((label, names), add) in lists.into_iter().zip(conditions) {
        if let Some(names) = names {
            question = add(question, names).map_err(|why| format!("{label}: {}", with_hint(graph, &why)))?;
        }
    }
    Ok(question)
}

/// The error, and for a name that is no vertex, what the graph has instead.
pub(crate) fn with_hint(graph: &Graph, why: &GraphError) -> String {
    let first: Vec<String> = graph.vertices().iter().take(3).map(|name| format!("`{name:.40}`")).collect();
    match why {
        GraphError::UnknownName(typed) if !first.is_empty() => match lookalike(graph.vertices(), typed) {
            Some(name) => format!(
                "{why}. It has `{name:.80}`, which looks the same but is written in another Unicode normal form, or with other \
                 spaces: \"{}\", where you typed \"{}\". Copy the name from the file",
                name.escape_default(),
                typed.escape_default()
            ),
            None => format!("{why}. Its names begin with {}", first.join(", ")),
        },
        _ => why.to_string(),
    }
}
