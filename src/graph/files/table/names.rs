//! Makes sure that each name in an edge list is one vertex, and that each vertex has one name.

use std::borrow::Cow;

use rustc_hash::{FxHashMap, FxHashSet};

use super::cells::{Row, is_number, number, values};
use crate::{
    graph::files::{Layout, spelling},
    hex::positions::is_error_value,
    runtime::malformed::{Malformed, Setting},
};

/// A float holds every whole number of so many digits.
const EXACT_DIGITS: usize = 15;
const PUNCTUATION: [char; 12] = [',', ';', ':', '.', '\'', '"', '(', ')', '[', ']', '{', '}'];

/// The digits of a whole number, however it is written. `None` if it is none, or has been rounded.
pub(super) fn as_number(name: &str) -> Option<Cow<'_, str>> {
    if !name.is_empty() && name.bytes().all(|it| it.is_ascii_digit()) {
        return Some(name[name.bytes().take(name.len() - 1).take_while(|&it| it == b'0').count()..].into());
    }
    let whole = format!("{:.0}", number(name).filter(|it| it.fract() == 0.0)?);
    let [written, needed] = [name, &whole]
        .map(|it| it.split(['e', 'E']).next().unwrap_or(it).matches(|it: char| it.is_ascii_digit()).count());
    // R writes 100000 as 1e+05.
    (needed <= EXACT_DIGITS && (written >= needed || written == 1)).then_some(whole.into())
}

pub(super) fn check(rows: &[Row], ends: [usize; 2], layout: &Layout) -> Result<(), Malformed> {
    if layout.names.is_some() {
        return Ok(());
    }
    let columns = ends.map(|column| values(rows, column));
    let (mut names, mut seen) = (Vec::new(), FxHashSet::default());
    names.extend(rows.iter().flat_map(|row| ends.map(|it| row.at(it))).filter(|&it| !it.is_empty() && seen.insert(it)));
    let ask = |name: &str, why: String| {
        let line = rows.iter().find(|row| ends.iter().any(|&it| row.at(it) == name)).map_or(1, |row| row.line);
        let mut question = Malformed::on(line)(why);
        if names.iter().all(|it| as_number(it).is_some()) {
            question = question.or("the names are numbers, however they are written", [Setting::Names("numbers")]);
        }
        Err(question.or("each name is a vertex just as it is written", [Setting::Names("text")]))
    };
    let is_float = |name: &&&str| name.contains(['e', 'E']) || name.contains('.') && name.len() > EXACT_DIGITS + 2;
    if let Some(name) = names.iter().find(is_float).filter(|_| names.iter().all(|it| is_number(it))) {
        return ask(
            name,
            format!("`{name:.40}` is written as a float, and may have lost digits. If so, save the ids again, as text"),
        );
    } else if layout.is_literal() {
        return Ok(());
    }
    let mut keys = FxHashMap::default();
    for &name in &names {
        let bare = Some(name.trim_matches(PUNCTUATION)).filter(|it| !it.is_empty() && !is_number(name)).unwrap_or(name);
        let key = as_number(bare)
            .unwrap_or_else(|| if bare.is_ascii() { bare.trim().into() } else { spelling::look(bare).into() });
        // `A` and `a` are often meant to differ, and `Ann` and `ann` seldom are.
        let key = if key.len() > 2 && key.contains(char::is_uppercase) { key.to_lowercase().into() } else { key };
        if let Some(twin) = keys.insert(key, name) {
            return ask(name, format!("`{twin:.40}` and `{name:.40}` may be one vertex that is written in two ways"));
        }
    }
    let is_list = |name: &&&str| {
        let mut parts = name.split([',', ';', ' ', '|', '[', ']', '\'']).filter(|it| !it.is_empty());
        // A name that stands in both columns is a vertex.
        parts.clone().nth(1).is_some()
            && parts.all(|it| seen.contains(it))
            && !columns.iter().all(|it| it.contains(**name))
    };
    let is_odd = |name: &&&str| name.contains(|it: char| !it.is_alphanumeric() && !"_. ".contains(it));
    if let Some(name) = names.iter().find(is_list) {
        return ask(name, format!("`{name:.40}` may be a list of vertices. If so, give each edge a line of its own"));
    } else if let Some(name) = names.iter().find(is_odd).filter(|_| columns[1].is_empty()) {
        return ask(
            name,
            format!(
                "no line has two names, and `{name:.40}` may be an edge. If so, put a space or a comma between its ends"
            ),
        );
    }
    match stray(rows, ends, &columns) {
        Some(name) => ask(
            name,
            format!(
                "`{name:.40}` is unlike the other names in its column. If it is a missing value, a total or a measurement, it is no vertex"
            ),
        ),
        None => Ok(()),
    }
}

/// A word among numbers, a fraction among whole ones or in one column alone, or a last row that is unlike the others.
fn stray<'a>(rows: &[Row<'a>], ends: [usize; 2], columns: &[FxHashSet<&str>; 2]) -> Option<&'a str> {
    let is_fraction = |name: &str| !name.contains(',') && number(name).is_some_and(|it| it.fract() != 0.0);
    let last = rows.last().filter(|_| rows.len() > 1)?;
    let in_column = |side: usize| {
        let names = &columns[side];
        let (numbers, fractions) =
            (names.iter().filter(|it| is_number(it)).count(), names.iter().filter(|it| is_fraction(it)).count());
        let is_numeric = 4 * numbers >= names.len();
        let are_measured = fractions < numbers || columns[0].is_disjoint(&columns[1]);
        let is_stray =
            |name: &&str| is_error_value(name) || is_numeric && (!is_number(name) || are_measured && is_fraction(name));
        let is_total = numbers == 1 && names.len() > 1 && is_number(last.at(ends[side]));
        let found = rows.iter().map(|row| row.at(ends[side])).filter(|it| !it.is_empty()).find(is_stray);
        is_total.then(|| last.at(ends[side])).or(found)
    };
    let is_sum = last.at(ends[1]).is_empty() && last.width() > ends[1] && !columns[1].contains(last.at(ends[0]));
    in_column(0).or_else(|| in_column(1)).or(is_sum.then(|| last.at(ends[0])).filter(|it| !it.is_empty()))
}
