//! Adjacency lists: each line is a vertex and its neighbours. networkx writes `v a b c`, or in its multiline form a line
//! `v 3` and one line for each neighbour. House of Graphs and nauty write `v: a b c`.

use rustc_hash::FxHashSet;

use super::cells::{COMMENT, Row, Table, name, whole_number};
use crate::{
    graph::files::{Builder, Format, Sink, builder::Extras, words},
    runtime::malformed::Malformed,
};

/// A vertex and its neighbours.
struct List<'a, N> {
    line: usize,
    vertex: &'a str,
    neighbours: N,
}

/// Whether the text opens with the three comments that networkx puts above its adjacency lists.
pub(super) fn is_from_networkx(text: &str) -> bool {
    let lines: Vec<&str> = words::lines(text, &[]).take(3).map(|(line, _)| line).collect();
    matches!(lines[..], [first, date, title] if first.starts_with('#') && date.starts_with("# GMT ") && title.starts_with('#'))
}

/// Unless the format `is_named`, lists that have a line for a vertex with no neighbours must have one for each vertex.
pub(super) fn read(table: &Table, is_from_networkx: bool, is_named: bool) -> Result<Builder, Malformed> {
    let mut rows = table.rows.clone();
    if is_from_networkx {
        // It writes no other comment, so these are vertices.
        rows.extend(table.comments.iter().skip(3).filter(|row| !row.at(0).starts_with("# ") && row.at(0) != "#"));
        rows.sort_by_key(|row| row.line);
    }
    let has_no_edge = is_from_networkx && rows.iter().all(|row| row.width() == 2 && row.at(1) == "0");
    if has_no_edge || rows.iter().any(|row| row.attributes.is_some()) {
        return multiline(&rows);
    }
    let lists =
        rows.iter().map(|row| List { line: row.line, vertex: row.at(0), neighbours: row.fields[1..].iter().copied() });
    build(
        &lists.collect::<Vec<_>>(),
        !is_named && (is_from_networkx || rows.last().is_some_and(|row| row.width() == 1)),
    )
}

fn multiline(mut rows: &[Row]) -> Result<Builder, Malformed> {
    let mut lists = Vec::new();
    while let Some((head, rest)) = rows.split_first() {
        let degree = whole_number(head.at(1)).filter(|_| head.width() == 2 && head.attributes.is_none());
        let degree = degree.ok_or_else(|| {
            head.error("in a multiline adjacency list, a vertex and its number of neighbours should come here")
        })?;
        let neighbours;
        (neighbours, rows) = rest
            .split_at_checked(degree)
            .ok_or_else(|| head.error(format!("the file is cut short: this vertex should have {degree} neighbours")))?;
        if let Some(row) = neighbours.iter().find(|row| row.width() > 1) {
            return Err(row.error(format!("a neighbour of the vertex on line {} should come here", head.line)));
        }
        lists.push(List { line: head.line, vertex: head.at(0), neighbours: neighbours.iter().map(|row| row.at(0)) });
    }
    build(&lists, true)
}

/// The vertex before a line's colon, and the text after it.
fn at_colon(line: &str) -> Option<(&str, &str)> {
    let line = line.trim_end_matches([',', ';']);
    let parts = line.split_once(": ").or(line.split_once(":\t")).or(line.strip_suffix(':').map(|it| (it, "")));
    let numbered =
        || line.split_once(':').filter(|(vertex, rest)| whole_number(vertex).is_some() && !rest.contains(':'));
    parts
        .or_else(numbered)
        .map(|(vertex, rest)| (vertex.trim().trim_matches(['"', '\'']), rest))
        .filter(|(vertex, _)| !vertex.is_empty() && !vertex.contains(['{', '"']))
}

/// The lines of a text, without the titles that nauty gives its graphs.
fn colon_lines(text: &str) -> impl Iterator<Item = (&str, usize)> + Clone {
    words::lines(text, &COMMENT).filter(|(line, _)| {
        !(line.starts_with("Graph ") && line.contains(", order ")) && line.contains(|it| !",;".contains(it))
    })
}

/// Whether the first lines read `v: a b c`, or those after a title do.
pub(super) fn have_colons(text: &str) -> bool {
    let lines: Vec<_> = colon_lines(text).take(20).map(|(line, _)| (line, at_colon(line))).collect();
    // `1:2` is an edge as well, and so is `a: b` if a vertex has several such lines.
    let is_list = |(line, parts): &(&str, Option<(&str, &str)>)| {
        parts.is_some_and(|(_, rest)| line.contains(' ') || rest.contains(',') || rest.is_empty())
    };
    lines.iter().any(is_list) && 3 * lines.iter().filter(|it| it.1.is_some()).count() > 2 * lines.len()
}

/// A vertex that comes again after a blank line starts the next graph.
pub(super) fn read_with_colons(text: &str, is_named: bool, sink: Sink) -> Result<(), Malformed> {
    let lines = colon_lines(text).map(|(line, number)| {
        at_colon(line).map(|parts| (parts, number)).ok_or_else(|| {
            Malformed::on(number)("this line should be a vertex, a colon and its neighbours, as in `1: 2 3`")
        })
    });
    let lines: Vec<_> = lines.collect::<Result<_, _>>()?;
    let has_spaced_names = lines.iter().any(|((vertex, _), _)| vertex.contains(' '));
    let is_gap = move |sign: char| ",;[]".contains(sign) || sign.is_whitespace() && !has_spaced_names;
    let list = |&((vertex, rest), line)| {
        let neighbours =
            str::split(rest, is_gap).map(|it| it.trim().trim_matches(['"', '\''])).filter(|it| !it.is_empty());
        List { line, vertex, neighbours }
    };
    let first = lines.first().map_or("", |((vertex, _), _)| vertex);
    for graph in lines.chunk_by(|above, below| below.0.0 != first || below.1 == above.1 + 1) {
        let lists: Vec<_> = graph.iter().map(list).collect();
        sink(build(&lists, !is_named)?)?;
    }
    Ok(())
}

/// If the lists are `complete`, every neighbour must have a line of its own.
fn build<'a>(
    lists: &[List<'a, impl Iterator<Item = &'a str> + Clone>],
    are_complete: bool,
) -> Result<Builder, Malformed> {
    let mut builder = Builder::default();
    let on = |line| {
        move |why: String| {
            let fault = Malformed::on(line)(why);
            if are_complete {
                fault.or("the lists are right as they stand", [Format::AdjacencyList.into()])
            } else {
                fault
            }
        }
    };
    for list in lists {
        let vertex = name(list.vertex);
        let added = if vertex.is_empty() {
            Err("this line has no vertex before its neighbours".into())
        } else if are_complete {
            builder.declare(&vertex)
        } else {
            builder.vertex(&vertex)
        };
        added.map_err(on(list.line))?;
    }
    let (listed, mut arcs) = (builder.order(), FxHashSet::default());
    for list in lists {
        let mut add = |neighbour: &str| {
            let (one, other) = (builder.known(&name(list.vertex))?, builder.vertex(&name(neighbour))?);
            if are_complete && other >= listed {
                return Err(format!(
                    "`{neighbour:.40}` has no line of its own, so the file is cut short, or a name holds the sign that parts the names"
                ));
            }
            // An edge that stands in the lists of both ends is no repeat.
            let is_way_back =
                arcs.insert((one as u32, other as u32)) && one != other && arcs.contains(&(other as u32, one as u32));
            if is_way_back { Ok(()) } else { builder.edge(one, other, Extras::default()) }
        };
        list.neighbours.clone().filter(|it| !it.is_empty()).try_for_each(&mut add).map_err(on(list.line))?;
    }
    let unlisted = builder.order() - listed;
    builder.notes.extend(
        (unlisted > 0)
            .then(|| format!("{unlisted} of the neighbours in this adjacency list have no line of their own")),
    );
    Ok(builder)
}

/// Whether each vertex has a row of its own, and the rows are not plainly edges.
pub(super) fn are_whole(rows: &[Row]) -> bool {
    if rows.iter().any(|row| row.attributes.is_some()) {
        return multiline(rows).is_ok();
    }
    let mut listed = FxHashSet::default();
    let arcs = || rows.iter().flat_map(|row| row.fields[1..].iter().map(|&other| [row.at(0), other]));
    // A cycle with weights has rows of one length too, but does not list each edge twice.
    let is_symmetric = || {
        let all: FxHashSet<[&str; 2]> = arcs().collect();
        arcs().all(|[one, other]| one != other && all.contains(&[other, one]))
    };
    rows.iter().any(|row| row.width() > 2)
        && rows.iter().all(|row| listed.insert(row.at(0)))
        && arcs().all(|[_, other]| listed.contains(other) || other.is_empty())
        && (rows.iter().any(|row| row.width() != rows[0].width()) || is_symmetric())
}
