//! DIMACS and PACE: a line `p KIND VERTICES EDGES`, and then one edge a line. PACE leaves out the `e`.

use super::{
    Builder,
    builder::Extras,
    words::{self, cut_short},
};
use crate::runtime::malformed::Malformed;

pub(super) const COMMENT: [char; 3] = ['c', '%', '#'];

const KINDS: [&str; 13] = ["edge", "edges", "col", "clq", "tw", "td", "sp", "max", "min", "ds", "cep", "cnf", "wcnf"];

/// Whether a line in lower case is meant as the header, though it may be broken.
pub(super) fn is_header(line: &str) -> bool {
    match line.split_whitespace().collect::<Vec<_>>()[..] {
        ["p", kind, _, _] => !words::is_number(kind),
        ["p", kind, _, ..] => KINDS.contains(&kind),
        _ => false,
    }
}

/// Whether the text opens with a header that could not be an edge with two weights.
pub(super) fn names_its_kind(text: &str) -> bool {
    words::lines(text, &COMMENT)
        .next()
        .and_then(|(line, _)| line.split_whitespace().nth(1))
        .is_some_and(|it| KINDS.contains(&it))
}

pub(super) fn read(text: &str) -> Result<Builder, Malformed> {
    let mut lines = words::lines(text, &COMMENT);
    let (first, header_line) = lines.next().ok_or_else(|| cut_short(text, "it has no line such as `p edge 34 78`"))?;
    let (mut builder, promised) = header(first).map_err(Malformed::on(header_line))?;
    let mut listed = Vec::new();
    for (line, number) in lines {
        listed.extend(entry(&mut builder, line).map_err(Malformed::on(number))?);
        if listed.len() > promised {
            return Err(Malformed::on(number)(format!(
                "this is one edge more than the {promised} that line {header_line} promises"
            )));
        }
    }
    let (count, order) = (listed.len(), builder.order());
    let lack = format!("line {header_line} promises {promised} edges, and there are {count}");
    if 2 * count == promised && count > 0 && text.ends_with('\n') {
        if !leaves_no_room(&listed, order) {
            let remedy = format!(
                "If that line counts each edge twice, and no edge is missing, change its {promised} to {count}"
            );
            return Err(cut_short(text, lack).and(&remedy).showing(text));
        }
        builder
            .notes
            .push(format!("{lack}. They are sorted, and as many more could not follow, so it counts each edge twice"));
    } else if count < promised {
        return Err(cut_short(text, lack));
    }
    Ok(builder)
}

/// Whether the edges are sorted, and end so late in their order that as many again could not come after them.
fn leaves_no_room(edges: &[[usize; 2]], order: usize) -> bool {
    let pairs = |vertices: usize| vertices as u64 * (vertices as u64).saturating_sub(1) / 2;
    let ends = || edges.iter().map(|&[one, other]| (one.min(other), one.max(other)));
    let Some((low, high)) = ends().next_back() else { return false };
    // A few edges may be sorted by chance, but not if they also reach every vertex.
    let is_spread = edges.len() > 10 || (0..order).all(|vertex| edges.as_flattened().contains(&vertex));
    let by_low =
        ends().is_sorted_by(|one, next| one < next).then(|| (order - 1 - high) as u64 + pairs(order - 1 - low));
    let by_high = ends()
        .map(|(low, high)| (high, low))
        .is_sorted_by(|one, next| one < next)
        .then(|| pairs(order) - pairs(high) - low as u64);
    let room = by_low.into_iter().chain(by_high).max();
    is_spread && room.is_some_and(|room| room < edges.len() as u64)
}

fn header(line: &str) -> Result<(Builder, usize), String> {
    match line.split_whitespace().collect::<Vec<_>>()[..] {
        ["p", kind @ ("cnf" | "wcnf" | "hs"), ..] => {
            Err(format!("`p {kind}` opens another kind of problem, and not a graph"))
        }
        ["p", _, vertices, edges] => {
            let (vertices, edges) = (words::count(vertices, "vertices")?, words::count(edges, "edges")?);
            Builder::expect(edges)?;
            Ok((Builder::numbered(vertices, 1)?, edges))
        }
        _ => Err("a DIMACS graph opens with a line such as `p edge 34 78`".into()),
    }
}

/// The ends, if the line is an edge.
fn entry(builder: &mut Builder, line: &str) -> Result<Option<[usize; 2]>, String> {
    let words: Vec<&str> = line.split_whitespace().collect();
    let rest = match words[..] {
        // Allowed colours, and how a geometric graph was made.
        ["f" | "d" | "v" | "x", _, ..] => return Ok(None),
        ["n", vertex, _] => {
            builder.dropped.weights += 1;
            return builder.by_number(vertex).map(|_| None);
        }
        ["p", ..] => return Err("a second header starts here, and a DIMACS file holds one graph".into()),
        ["e" | "a", ..] => &words[1..],
        _ => &words[..],
    };
    match *rest {
        [one, other] | [one, other, _] if rest.iter().all(|word| words::is_number(word)) => {
            let extras = Extras { is_directed: words[0] == "a", has_weight: rest.len() == 3 };
            let (one, other) = (builder.by_number(one)?, builder.by_number(other)?);
            builder.edge(one, other, extras).map(|()| Some([one, other]))
        }
        [] | [_] => Err("this edge is cut short: it needs two vertices, as in `e 1 2`".into()),
        _ => Err(format!("`{line:.40}` is not an edge such as `e 1 2`")),
    }
}
