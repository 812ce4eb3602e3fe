//! Tells a comment from a row whose first name starts with `#` or `%`.

use rustc_hash::FxHashSet;

use super::cells::{COMMENT, Row, Table, is_number};
use crate::{
    graph::files::{Format, Layout},
    runtime::malformed::Malformed,
};

/// Moves the comments that are rows among the others. It gives a note on those that only look so.
pub(super) fn sort_out(table: &mut Table, layout: &Layout) -> Result<Option<String>, Malformed> {
    if table.comments.is_empty() {
        return Ok(None);
    }
    let names: FxHashSet<&str> = table.rows.iter().flat_map(|row| row.fields).copied().collect();
    let widest = table.rows.iter().map(Row::width).max().unwrap_or(0).max(2);
    let narrowest = table.rows.iter().map(Row::width).min().unwrap_or(2).min(2);
    let [top, bottom] = [table.rows.first(), table.rows.last()].map(|row| row.map_or(0, |it| it.line));
    let is_trusted = layout.format.is_some_and(|it| it != Format::Csv);
    let ask = |row: &Row, why: &str| row.error(why).or("it is a comment", [Format::EdgeList.into()]);
    let (mut taken, mut skipped) = (Vec::new(), Vec::new());
    for row in &table.comments {
        let (first, others) = (row.at(0), &row.fields[1..]);
        let rest = first.trim_start_matches(COMMENT);
        let is_attached = !rest.is_empty() && !rest.starts_with(char::is_whitespace);
        let has_vertices = others.first().is_some_and(|it| names.contains(it));
        let text = [rest.trim()].into_iter().chain(others.iter().copied()).filter(|it| !it.is_empty());
        let is_bare = match text.take(2).collect::<Vec<_>>()[..] {
            [] => first.len() == 1 && !table.comments.iter().any(|it| it.line.abs_diff(row.line) == 1),
            [word] => names.contains(word),
            _ => false,
        };
        if names.contains(first) && (is_attached || has_vertices) {
            taken.push(*row);
        } else if is_bare && (top..bottom).contains(&row.line) && !is_trusted {
            return Err(ask(
                row,
                "this line may start another part of the file, in which the lines mean something else",
            ));
        } else if is_attached && ((narrowest..=widest).contains(&row.width()) || has_vertices) {
            // An edge that someone has put out of use, or else headings or a title.
            let is_comment = names.contains(rest) || is_number(rest) || row.line < top && !has_vertices;
            if is_comment || is_trusted {
                skipped.extend((row.line > top || has_vertices).then_some(row.line));
            } else if table.separator.is_blank() {
                return Err(ask(row, &format!("`{first:.40}` may be a name. If so, put it in quotation marks")));
            } else {
                taken.push(*row);
            }
        }
    }
    table.comments.retain(|row| taken.binary_search_by_key(&row.line, |it| it.line).is_err());
    table.rows.append(&mut taken);
    table.rows.sort_by_key(|row| row.line);
    let more =
        if skipped.len() > 1 { format!(", and so are {} more like it", skipped.len() - 1) } else { String::new() };
    Ok(skipped.first().map(|line| format!("line {line} is skipped as a comment{more}")))
}
