//! Edge lists: the names of two vertices on each line. One name alone is a vertex with no edge.

use super::{
    cells::{Row, Table, is_number, name},
    headings::{self, Columns},
};
use crate::{
    io::graphs::{Builder, builder::Extras},
    runtime::malformed::Malformed,
};

/// A title is looked for in so many rows.
pub(super) const MOST_TITLE_ROWS: usize = 5;

pub(super) fn columns(rows: &[Row]) -> Result<Columns, Malformed> {
    let columns = headings::columns(rows);
    // A title above the headings would pass for an edge, or for the headings.
    let is_again = |place: usize| rows[place].fields == rows[0].fields;
    match (1..rows.len().min(MOST_TITLE_ROWS + 1))
        .find(|&place| !is_again(place) && headings::are_surely_there(&rows[place..]))
    {
        Some(place) => Err(rows[place].error(
            "this line looks like headings, so it must come first; remove the lines above it, or start them with `# `",
        )),
        None => columns,
    }
}

pub(super) fn read(table: &Table, columns: &Columns) -> Result<Builder, Malformed> {
    let rows = &table.rows[usize::from(columns.width.is_some())..];
    let (first, last) = rows.first().zip(rows.last()).ok_or_else(|| Malformed::new("the file holds no graph"))?;
    let (mut builder, mut alone) = (Builder::default(), 0);
    for row in rows {
        alone += usize::from(!entry(&mut builder, columns, first.width(), row).map_err(|why| row.error(why))?);
    }
    if last.at(columns.ends[1]).is_empty() && !table.has_line_end && alone < rows.len() {
        return Err(last.error("the file is cut short: its last line has one name and no line end"));
    }
    builder.notes.extend(columns.note.clone());
    let lone = if alone == 1 { "1 line has".into() } else { format!("{alone} lines have") };
    builder
        .notes
        .extend((alone > 0).then(|| format!("{lone} one name alone, which is read as a vertex with no edge there")));
    Ok(builder)
}

/// Adds a row. True if it is an edge.
fn entry(builder: &mut Builder, columns: &Columns, usual_width: usize, row: &Row) -> Result<bool, String> {
    let is_weight =
        |field: &&str| is_number(field) || field.is_empty() || field.parse::<f64>().is_ok() || *field == "NA";
    // A longer line could be a vertex with all of its neighbours, which must not pass for one edge.
    let is_ragged = row.width() != usual_width && row.width().max(usual_width) > 3 && row.width().min(usual_width) > 1;
    match columns.width {
        Some(width) if row.width() > width => return Err("this line has more fields than there are headings".into()),
        None if is_ragged
            || !row.fields.iter().skip(2).all(is_weight)
            || row.attributes.is_some() && row.width() != 2 =>
        {
            return Err(
                "this line is not an edge, which is two names and perhaps a weight. If it is a vertex and its \
                        neighbours, give `--graph-format adjacency-list`. If it has other columns, add a first line of \
                        headings, with `source` and `target` above the two ends"
                    .into(),
            );
        }
        _ => {}
    }
    let has_weight = columns.weight.is_some_and(|it| !row.at(it).is_empty())
        || row.attributes.is_some_and(|it| it.contains("'weight'"));
    match columns.ends.map(|column| row.at(column)) {
        ["", _] => Err("the first vertex of this edge has no name".into()),
        [alone, ""] => builder.vertex(&name(alone)).map(|_| false),
        [one, other] => {
            let (one, other) = (builder.vertex(&name(one))?, builder.vertex(&name(other))?);
            builder.edge(one, other, Extras { is_directed: false, has_weight }).map(|()| true)
        }
    }
}
