//! KONECT: an edge list below a line such as `% sym unweighted`, and perhaps a line `% EDGES ROWS COLUMNS`.
//! In a `bip` file the two columns are numbered apart, so their vertices are named `L1`, `L2`, ... and `R1`, `R2`, ...

use super::cells::{Row, Table, is_number, name, whole_number};
use crate::{
    io::graphs::{Builder, builder::Extras, words},
    runtime::malformed::Malformed,
};

/// `sym`, `asym` or `bip`, if the text opens as KONECT's files do.
pub(in crate::io::graphs) fn kind(text: &str) -> Option<&str> {
    let mut words =
        words::lines(text, &[]).next()?.0.strip_prefix('%')?.split([' ', '\t', ',', ';']).filter(|it| !it.is_empty());
    words.next().filter(|kind| ["sym", "asym", "bip"].contains(kind) && words.count() <= 2)
}

pub(super) fn read(text: &str, table: &Table) -> Result<Builder, Malformed> {
    let kind =
        kind(text).ok_or_else(|| Malformed::on(1)("a KONECT file opens with a line such as `% sym unweighted`"))?;
    let sizes = words::lines(text, &[]).nth(1).and_then(|(line, number)| {
        let sizes = line.strip_prefix('%')?.split([' ', '\t', ',', ';']).filter(|it| !it.is_empty()).map(whole_number);
        Some((<[usize; 3]>::try_from(sizes.collect::<Option<Vec<_>>>()?).ok()?, number))
    });
    let (mut builder, prefixes) = (Builder::default(), if kind == "bip" { ["L", "R"] } else { ["", ""] });
    if let Some(([edges, left, right], line)) = sizes {
        let mut vertices = (1..=left).map(|it| (prefixes[0], it)).chain((1..=right).map(|it| (prefixes[1], it)));
        vertices
            .try_for_each(|(side, it)| builder.vertex(&format!("{side}{it}")).map(drop))
            .map_err(Malformed::on(line))?;
        if let Some(extra) = table.rows.get(edges) {
            return Err(extra.error(format!("this is one edge more than the {edges} that line {line} promises")));
        } else if table.rows.len() < edges {
            return Err(words::cut_short(
                text,
                format_args!("line {line} promises {edges} edges, and there are {}", table.rows.len()),
            ));
        }
    }
    let mut entry = |row: &Row| {
        if row.width() < 2 || !row.fields[2..].iter().all(|it| is_number(it)) {
            return Err("this line is not an edge, which is two vertices, and perhaps a weight and a time".into());
        }
        let [one, other] = [0, 1].map(|side| {
            let name = format!("{}{}", prefixes[side], name(row.at(side)));
            if sizes.is_some() { builder.known(&name) } else { builder.vertex(&name) }
        });
        builder.edge(one?, other?, Extras { is_directed: kind == "asym", has_weight: row.width() > 2 })
    };
    table.rows.iter().try_for_each(|row| entry(row).map_err(|why: String| row.error(why)))?;
    if kind == "bip" {
        builder
            .notes
            .push("the two columns are numbered apart, so their vertices are named L1, L2, ... and R1, R2, ...".into());
    }
    if table.rows.iter().any(|row| row.width() == 4 && row.at(2) == "-1")
        && text.lines().next().is_some_and(|it| it.contains("dynamic"))
    {
        builder.notes.push("an edge that the file adds and later removes is kept".into());
    }
    Ok(builder)
}
