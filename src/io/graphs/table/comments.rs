//! Tells a comment from a row whose first name starts with `#` or `%`.

use rustc_hash::FxHashSet;

use super::{
    Reader,
    cells::{COMMENT, Row, Table, is_number},
    headings, lists,
};
use crate::runtime::malformed::Malformed;

/// Moves the comments that are rows among the others. It gives a note on those that only look so.
pub(super) fn sort_out(table: &mut Table, reader: Reader) -> Result<Option<String>, Malformed> {
    if table.comments.is_empty() {
        return Ok(None);
    }
    let is_list = reader.is_list || !reader.is_named && lists::could_be(&table.rows).is_some();
    let widths = || table.rows.iter().map(Row::width);
    let (least, most) = (widths().min().unwrap_or(1), widths().max().unwrap_or(2));
    let has_the_shape = |row: &&Row| is_list || (least..=most.max(2)).contains(&row.width());
    let alike: Vec<Row> = table.comments.iter().filter(has_the_shape).copied().collect();
    if alike.is_empty() {
        return Ok(None);
    }
    let columns = if is_list { usize::MAX } else { 2 };
    let names: FxHashSet<&str> = table.rows.iter().flat_map(|row| row.fields.iter().take(columns)).copied().collect();
    let (top, is_csv) = (table.rows.first().map_or(usize::MAX, |row| row.line), !table.separator.is_blank());
    let has_headings = headings::are_surely_there(&table.rows);
    let (mut taken, mut skipped) = (Vec::new(), Vec::new());
    for row in alike {
        let (first, others) = (row.at(0), &row.fields[1..row.width().min(columns)]);
        let rest = first.trim_start_matches(COMMENT);
        let is_attached = !rest.is_empty() && !rest.starts_with(char::is_whitespace);
        // An edge that someone has put out of use.
        let was_a_row = names.contains(rest.trim()) || is_number(rest.trim()) && others.iter().all(|it| is_number(it));
        let has_extras = row.attributes.is_some() || !is_list && row.width() > 2 && is_number(row.at(2));
        let has_vertices = !others.is_empty() && others.iter().all(|it| names.contains(it));
        let could_be_edge = is_list || row.fields.iter().skip(2).all(|it| is_number(it));
        if names.contains(first) && (could_be_edge || has_headings) && (is_attached || row.line > top || has_vertices)
            || is_attached && row.width() > 1 && (is_csv && !was_a_row || has_headings && row.line > top && !was_a_row)
        {
            taken.push(row);
        } else if could_be_edge && (is_attached || is_csv && row.width() > 1) {
            let is_doubtful =
                if was_a_row { is_csv && !is_number(rest.trim()) } else { has_vertices || has_extras && is_attached };
            if is_doubtful && !reader.is_named {
                return Err(row.error(format!(
                    "this line could be a comment, or an edge of the vertex `{first:.40}`. For a comment, give \
                     `--graph-format {}`. For a name, put it in quotation marks",
                    if is_list { "adjacency-list" } else { "edge-list" }
                )));
            }
            skipped.extend((row.line > top || has_vertices || row.width() > 1).then_some(row.line));
        }
    }
    table.comments.retain(|row| taken.binary_search_by_key(&row.line, |it| it.line).is_err());
    table.rows.append(&mut taken);
    table.rows.sort_by_key(|row| row.line);
    Ok(skipped.first().map(|line| {
        let more =
            if skipped.len() > 1 { format!(", and so are {} more like it", skipped.len() - 1) } else { String::new() };
        format!("line {line} is skipped as a comment{more}; if it starts with a name, put that in quotation marks")
    }))
}
