//! Edge lists: the names of two vertices on each line. One name alone is a vertex with no edge.

use super::{
    cells::{Row, Table, name},
    ends, headings, names,
};
use crate::{
    graph::files::{Builder, Layout, Names, builder::Extras},
    runtime::malformed::{Malformed, Setting},
};

pub(super) fn read(table: &Table, layout: &Layout) -> Result<Builder, Malformed> {
    let (headings, rows) = match headings::part(table, layout) {
        // One question is enough where the headings would not name the ends either.
        Err(doubt) if doubt.offers(&Setting::Headings(true)) => {
            let (headings, rows) = headings::part(table, &layout.clone().headings(true))?;
            let next =
                headings.filter(|it| it.open().len() > 2).and_then(|it| ends::find(rows, Some(&it), layout).err());
            return Err(next.map_or(doubt, |it| it.given(&Setting::Headings(true))));
        }
        parted => parted?,
    };
    let last = rows.last().ok_or_else(|| Malformed::new("the file holds no graph"))?;
    let ends = ends::find(rows, headings.as_ref(), layout)?;
    let (mut builder, mut counts) = (Builder::default(), [0; 3]);
    let weight = headings.as_ref().map_or(Some(2).filter(|_| ends == [0, 1]), |it| {
        it.names.iter().position(|it| headings::plain(it) == "weight")
    });
    for row in rows {
        if headings.as_ref().is_some_and(|it| row.width() > it.names.len()) {
            return Err(row.error("this line has more fields than there are headings"));
        }
        let has_weight =
            weight.is_some_and(|it| !row.at(it).is_empty()) || row.attributes.is_some_and(|it| it.contains("'weight'"));
        counts[entry(&mut builder, ends.map(|it| row.at(it)), has_weight, layout).map_err(|why| row.error(why))?] += 1;
    }
    let [empty, alone, edges] = counts;
    if last.at(ends[1]).is_empty() && !table.has_line_end && edges > 0 {
        return Err(last.error("the file is cut short: its last line has one name and no line end"));
    }
    names::check(rows, ends, layout)?;
    let lines = |count: usize| if count == 1 { "1 line has".into() } else { format!("{count} lines have") };
    let notes = [
        match headings {
            Some(it) => {
                let [one, other] = ends.map(|column| it.names.get(column).unwrap_or(&""));
                Some(format!(
                    "line {} is read as headings, with the edges under `{one:.40}` and `{other:.40}`",
                    it.line
                ))
            }
            None => {
                (rows.len() < table.rows.len()).then(|| format!("line {} is skipped as headings", table.rows[0].line))
            }
        },
        (alone > 0).then(|| format!("{} one name alone, which is read as a vertex with no edge there", lines(alone))),
        (empty > 0).then(|| format!("{} nothing in the two columns, and no part in the graph", lines(empty))),
    ];
    builder.notes.extend(notes.into_iter().flatten());
    Ok(builder)
}

/// The first ends of the edges in one row, and the second ends in another.
pub(super) fn of_two_rows(rows: &[Row]) -> Result<Builder, Malformed> {
    let ([firsts, seconds], mut builder) = (rows, Builder::default()) else {
        return Err(Malformed::new(format!("the ends should be in two rows, and there are {}", rows.len())));
    };
    if firsts.width() != seconds.width() {
        return Err(seconds.error(format!(
            "this row has {} names, and the first has {}",
            seconds.width(),
            firsts.width()
        )));
    }
    for (&one, &other) in firsts.fields.iter().zip(seconds.fields) {
        entry(&mut builder, [one, other], false, &Layout::default()).map_err(|why| firsts.error(why))?;
    }
    Ok(builder)
}

/// Adds an edge or a vertex, and says how many names it had.
fn entry(builder: &mut Builder, ends: [&str; 2], has_weight: bool, layout: &Layout) -> Result<usize, String> {
    let mut vertex = |field: &str| match layout.names {
        Some(Names::Numbers) => builder.vertex(
            &names::as_number(field).ok_or_else(|| format!("`{field:.40}` is no whole number, or has lost digits"))?,
        ),
        _ => builder.vertex(&name(field)),
    };
    match ends {
        ["", ""] => Ok(0),
        ["", _] => Err("the first vertex of this edge has no name".into()),
        [alone, ""] => vertex(alone).map(|_| 1),
        [one, other] => {
            let (one, other) = (vertex(one)?, vertex(other)?);
            builder.edge(one, other, Extras { is_directed: false, has_weight }).map(|()| 2)
        }
    }
}
