//! KONECT: an edge list below a line such as `% sym unweighted`, and perhaps a line `% EDGES ROWS COLUMNS`.
//! In a `bip` file the two columns are numbered apart, so their vertices are named `L1`, `L2`, ... and `R1`, `R2`, ...

use rustc_hash::FxHashMap;

use super::cells::{Row, Table, is_number, name, number, whole_number};
use crate::{
    graph::files::{Builder, builder::Extras, words},
    runtime::malformed::Malformed,
};

/// `sym`, `asym` or `bip`, if the text opens as KONECT's files do.
pub(in crate::graph::files) fn kind(text: &str) -> Option<&str> {
    let mut words =
        words::lines(text, &[]).next()?.0.strip_prefix('%')?.split([' ', '\t', ',', ';']).filter(|it| !it.is_empty());
    words.next().filter(|kind| ["sym", "asym", "bip"].contains(kind) && words.count() <= 2)
}

pub(super) fn read<'a>(text: &str, table: &Table<'a>) -> Result<Builder, Malformed> {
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
    // In a dynamic network the weight -1 removes an edge, so only the latest line about each pair counts.
    let is_dynamic = words::lines(text, &[]).next().is_some_and(|(line, _)| line.contains("dynamic"));
    let mut events: Vec<&Row> = table.rows.iter().filter(|_| is_dynamic).collect();
    events.sort_by(|one, other| number(one.at(3)).unwrap_or(0.0).total_cmp(&number(other.at(3)).unwrap_or(0.0)));
    let pair = |row: &Row<'a>| {
        if kind == "sym" && row.at(0) > row.at(1) { [row.at(1), row.at(0)] } else { [row.at(0), row.at(1)] }
    };
    let mut removed: FxHashMap<_, _> =
        events.iter().map(|row| (pair(row), number(row.at(2)).is_some_and(|it| it < 0.0))).collect();
    removed.retain(|_, is_removed| *is_removed);
    let mut entry = |row: &Row<'a>| {
        if row.width() < 2 || !row.fields[2..].iter().all(|it| is_number(it)) {
            return Err("this line is not an edge, which is two vertices, and perhaps a weight and a time".into());
        }
        let [one, other] = [0, 1].map(|side| {
            let name = format!("{}{}", prefixes[side], name(row.at(side)));
            if sizes.is_some() { builder.known(&name) } else { builder.vertex(&name) }
        });
        let (one, other, extras) =
            (one?, other?, Extras { is_directed: kind == "asym", has_weight: row.width() > 2 && !is_dynamic });
        let is_gone = is_dynamic && (removed.contains_key(&pair(row)) || row.at(2).starts_with('-'));
        if is_gone { Ok(()) } else { builder.edge(one, other, extras) }
    };
    table.rows.iter().try_for_each(|row| entry(row).map_err(|why: String| row.error(why)))?;
    if kind == "bip" {
        builder
            .notes
            .push("the two columns are numbered apart, so their vertices are named L1, L2, ... and R1, R2, ...".into());
    }
    if !removed.is_empty() {
        builder.notes.push(format!(
            "the graph is the network's last state, without the {} of its edges that it removes",
            removed.len()
        ));
    }
    Ok(builder)
}
