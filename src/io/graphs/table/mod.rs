//! Text with no format's mark on it: rows of names and numbers.
//!
//! Such a table may be an edge list, an adjacency matrix or adjacency lists. It is split once, and read in the one way
//! that it fits. Where it fits two that give different graphs, it is refused, unless the user has named the format.

mod cells;
mod comments;
mod edge_list;
mod headings;
pub(super) mod konect;
mod lists;
mod lookalikes;
mod matrix;
mod separator;

pub(super) use cells::COMMENT;

use super::{Builder, Format, Sink};
use crate::runtime::malformed::Malformed;
use cells::{Cells, Separator, Table, whole_number};
use lookalikes::Lookalike;
use matrix::Likeness;
use separator::Preference;

/// What is known of a table before it is read.
#[derive(Clone, Copy)]
struct Reader {
    is_list: bool,
    /// The user has named its format, so no other reading is considered.
    is_named: bool,
}

/// Reads a table in this format. With none, or if it is not `named`, the table has to look like it.
pub(super) fn read(text: &str, format: Option<Format>, is_named: bool, sink: Sink) -> Result<(), Malformed> {
    let is_open = !is_named && matches!(format, None | Some(Format::EdgeList | Format::Csv));
    let may_be_list = is_open || format == Some(Format::AdjacencyList);
    if may_be_list && lists::have_colons(text) {
        return lists::read_with_colons(text, is_named, sink);
    }
    let preference = match format {
        None => Preference::Neither,
        Some(Format::Csv) => Preference::Marks,
        Some(_) => Preference::Spaces,
    };
    let cells = Cells::new(text, separator::choose(text, preference)?)?;
    let mut table = cells.table();
    if format == Some(Format::Konect) {
        return sink(konect::read(text, &table)?);
    } else if may_be_list && lists::is_from_networkx(text) {
        return sink(lists::read(&table, true, is_named)?);
    }
    let is_list = format == Some(Format::AdjacencyList);
    let note = comments::sort_out(&mut table, Reader { is_list, is_named })?;
    let sink = &mut |mut builder: Builder| {
        builder.notes.extend(note.clone());
        sink(builder)
    };
    if table.rows.is_empty() {
        return Ok(());
    } else if let Some(spaced) =
        matrix::spaced(&table.rows).filter(|_| format.is_none() || format == Some(Format::AdjacencyMatrix))
    {
        return matrix::read(matrix::plain(&Cells::new(&spaced, Separator::Spaces)?.table().rows), sink);
    }
    match format {
        _ if is_open => by_shape(&table, sink),
        Some(Format::AdjacencyList) => sink(lists::read(&table, false, is_named)?),
        Some(Format::AdjacencyMatrix) => {
            matrix::read(matrix::layout(&table.rows).map_or_else(|| matrix::plain(&table.rows), |it| it.1), sink)
        }
        _ => sink(edge_list::read(&table, &edge_list::columns(&table.rows)?)?),
    }
}

fn by_shape(table: &Table, sink: Sink) -> Result<(), Malformed> {
    let rows = &table.rows[..];
    let layout = matrix::layout(rows);
    if let Some((Likeness::Sure | Likeness::Broken, layout)) = layout {
        return matrix::read(layout, sink);
    } else if let Some(row) = matrix::below_a_title(rows) {
        return Err(row.error("an adjacency matrix starts here; remove the lines above it, or start them with `# `"));
    }
    let columns = edge_list::columns(rows)?;
    let (edges, has_headings) = (edge_list::read(table, &columns), columns.width.is_some());
    let lookalike = lookalikes::stray_name(&rows[usize::from(has_headings)..], columns.ends).or_else(|| {
        if has_headings { lookalikes::lists_under_headings(&rows[1..], columns.ends) } else { lookalikes::find(table) }
    });
    let mut rival = None;
    if let Some((Likeness::Perhaps, layout)) = layout {
        let mut first = None;
        let read = matrix::read(layout, &mut |builder| {
            first.get_or_insert(builder);
            Ok(())
        });
        rival = read.ok().and(first).map(|builder| (builder, "an adjacency matrix", "adjacency-matrix"));
    } else if let Some(is_closed) = lists::could_be(rows).filter(|_| !has_headings) {
        let lists = lists::read(table, false, true).ok().filter(|_| edges.is_ok() || is_closed && lookalike.is_none());
        rival = lists.map(|builder| (builder, "an adjacency list", "adjacency-list"));
    }
    match (edges, rival, lookalike) {
        (Ok(edges), Some((other, kind, format)), _) if !edges.is_same_graph(&other) => {
            let readings = [
                (format!("an edge list with {}", edges.size()), "edge-list"),
                (format!("{kind} with {}", other.size()), format),
            ];
            Err(Malformed::new(doubt("this", readings)))
        }
        (Ok(builder), Some(_), _) | (Ok(builder), None, None) | (Err(_), Some((builder, ..)), _) => sink(builder),
        (Ok(edges), None, Some(Lookalike { line, reading, remedy })) => Err(Malformed::on(line)(format!(
            "this could be an edge list with {}, or {reading}. For the first, give `--graph-format edge-list`. For the second, {remedy}",
            edges.size()
        ))),
        (Err(_), None, Some(Lookalike { line, reading, remedy })) => {
            Err(Malformed::on(line)(format!("this is no edge list. It seems to be {reading}. If so, {remedy}")))
        }
        (Err(why), None, None) => Err(why),
    }
}

/// Says that a text has two readings, each with the format that chooses it.
pub(super) fn doubt(what: &str, [(one, one_format), (other, other_format)]: [(String, &str); 2]) -> String {
    format!(
        "{what} could be {one}, or {other}. Say which with `--graph-format {one_format}` or `--graph-format {other_format}`"
    )
}

/// Whether the fields are the whole numbers of some range, as the vertices of a numbered graph are.
fn has_no_gap<'a>(fields: impl Iterator<Item = &'a str>) -> bool {
    let numbers: Option<rustc_hash::FxHashSet<usize>> = fields.map(whole_number).collect();
    numbers.is_some_and(|all| {
        all.iter().max().zip(all.iter().min()).is_some_and(|(most, least)| most - least == all.len() - 1)
    })
}

#[cfg(test)]
mod tests;
