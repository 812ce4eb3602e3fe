//! Text with no format's mark on it: rows of names and numbers.
//!
//! A few rules say what is read, and all else is asked about. docs/graph-files.md lists them. There is no list of what a
//! table might be instead, since that has no end.

mod cells;
mod comments;
mod edge_list;
mod ends;
mod headings;
pub(super) mod konect;
mod lists;
mod matrix;
mod names;
mod separator;

pub(super) use cells::COMMENT;

use super::{Builder, Format, Layout, Sink};
use crate::runtime::malformed::Malformed;
use cells::{Cells, Separator, Table};

/// Reads a table in the format that the layout names, or else that its extension suggests, if any.
pub(super) fn read(text: &str, format: Option<Format>, layout: &Layout, sink: Sink) -> Result<(), Malformed> {
    let is_named = layout.format.is_some();
    let is_open = !is_named && layout.columns.is_none() && format != Some(Format::AdjacencyList);
    let is_list = format == Some(Format::AdjacencyList);
    if (is_open || is_list) && lists::have_colons(text) {
        return lists::read_with_colons(text, is_named, sink);
    }
    let cells = Cells::new(text, separator::choose(text, format)?, usize::MAX)?;
    let mut table = cells.table();
    if format == Some(Format::Konect) {
        return sink(konect::read(text, &table)?);
    } else if (is_open || is_list) && lists::is_from_networkx(text) {
        return sink(lists::read(&table, true, is_named)?);
    }
    let note = comments::sort_out(&mut table, layout)?;
    let sink = &mut |mut builder: Builder| {
        builder.notes.extend(note.clone());
        sink(builder)
    };
    let is_matrix = format == Some(Format::AdjacencyMatrix);
    match format {
        _ if table.rows.is_empty() => Ok(()),
        _ if is_list => sink(lists::read(&table, false, is_named)?),
        Some(Format::EdgeRows) => sink(edge_list::of_two_rows(&table.rows)?),
        _ if is_open || is_matrix => match matrix::spaced(&table.rows) {
            Some(spaced) => by_shape(&Cells::new(&spaced, Separator::Spaces, usize::MAX)?.table(), true, layout, sink),
            None => by_shape(&table, is_matrix, layout, sink),
        },
        _ => sink(edge_list::read(&table, layout)?),
    }
}

/// The columns that hold the ends in a table that a program holds, if the rules for a file settle that.
pub(crate) fn ends_under(headings: &[String], rows: &[Vec<String>]) -> Option<[usize; 2]> {
    let fields: Vec<Vec<&str>> = rows.iter().map(|row| row.iter().map(String::as_str).collect()).collect();
    let rows: Vec<_> = fields.iter().map(|fields| cells::Row { line: 0, fields, attributes: None }).collect();
    let headings = headings::Headings { line: 0, names: headings.iter().map(String::as_str).collect() };
    ends::find(&rows, Some(&headings), &Layout::default()).ok()
}

/// Reads a matrix or adjacency lists, unless the same rows are edges with weights too, and then another graph.
fn by_shape(table: &Table, is_matrix: bool, layout: &Layout, sink: Sink) -> Result<(), Malformed> {
    let mut others = Vec::new();
    let (kind, format) = match matrix::find(&table.rows, is_matrix) {
        Some(matrix) if is_matrix || matrix.is_sure() => return matrix.read(sink),
        None if is_matrix => return Err(table.rows[0].error("this is no square table of numbers")),
        Some(matrix) => {
            _ = matrix.read(&mut |builder| {
                others.push(builder);
                Ok(())
            });
            ("an adjacency matrix", Format::AdjacencyMatrix)
        }
        None => {
            let has_matrix = |place: &usize| matrix::find(&table.rows[*place..], false).is_some_and(|it| it.is_sure());
            let titles =
                table.rows.iter().take(5).take_while(|row| row.fields.iter().any(|it| !cells::is_number(it))).count();
            if let Some(place) = (1..=titles)
                .filter(|&it| it + 3 <= table.rows.len() && table.rows[it].width() > table.rows[0].width())
                .find(has_matrix)
            {
                return Err(table.rows[place]
                    .error("an adjacency matrix starts here; remove the lines above it, or start them with `# `"));
            }
            others.extend(lists::are_whole(&table.rows).then(|| lists::read(table, false, true).ok()).flatten());
            ("an adjacency list", Format::AdjacencyList)
        }
    };
    let Some(other) = others.first() else { return sink(edge_list::read(table, layout)?) };
    match edge_list::read(table, &layout.clone().format(Format::EdgeList)) {
        Ok(edges) if !edges.is_same_graph(other) => Err(Malformed::new("this file can be read in two ways")
            .or(format!("it is an edge list with {}", edges.size()), [Format::EdgeList.into()])
            .or(format!("it is {kind} with {}", other.size()), [format.into()])),
        _ => others.into_iter().try_for_each(sink),
    }
}

#[cfg(test)]
mod tests;
