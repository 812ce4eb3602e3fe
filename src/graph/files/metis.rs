//! METIS: a line `VERTICES EDGES [FORMAT [WEIGHTS]]`, and then a line of neighbours for each vertex, counting from 1.
//! A blank line is a vertex with no neighbour.

use rustc_hash::FxHashSet;

use super::{
    Builder,
    builder::Extras,
    words::{self, cut_short},
};
use crate::runtime::malformed::Malformed;

struct Header {
    edges: usize,
    /// How many numbers stand before a vertex's neighbours, and how many after each of them.
    of_vertex: usize,
    of_edge: usize,
}

/// What has been read, which outlives a fault.
#[derive(Default)]
struct Lists {
    /// Each vertex and neighbour, with its line.
    arcs: Vec<(usize, usize, usize)>,
    /// How many vertices have had their line.
    vertices: usize,
    has_odd_line: bool,
    /// The text ended before the lines and the edges that the header promises.
    is_cut_short: bool,
}

/// A text that reads as METIS, or does so up to a fault.
pub(super) struct Attempt {
    pub(super) read: Result<Builder, Malformed>,
    /// Every line has two numbers, as in an edge list.
    pub(super) is_in_pairs: bool,
}

pub(super) fn read(text: &str) -> Result<Builder, Malformed> {
    Lists::default().read(text)
}

/// `None` if the text is not like METIS, in which each of two neighbours lists the other.
pub(super) fn attempt(text: &str) -> Option<Attempt> {
    let mut lists = Lists::default();
    let read = lists.read(text);
    let is_broken_metis = || {
        let listed = lists.listed();
        let inner: Vec<_> = listed.iter().filter(|&&(_, other)| other < lists.vertices).collect();
        let returned = inner.iter().filter(|&&&(one, other)| one != other && listed.contains(&(other, one))).count();
        let is_a_clean_cut = lists.is_cut_short && returned == inner.len() && returned >= 2;
        if lists.has_odd_line {
            is_a_clean_cut || returned >= 6 && 4 * returned >= 3 * inner.len()
        } else {
            is_a_clean_cut && returned >= 4
        }
    };
    (read.is_ok() || is_broken_metis()).then_some(Attempt { read, is_in_pairs: !lists.has_odd_line })
}

impl Lists {
    fn listed(&self) -> FxHashSet<(usize, usize)> {
        self.arcs.iter().map(|&(one, other, _)| (one, other)).collect()
    }

    fn read(&mut self, text: &str) -> Result<Builder, Malformed> {
        let lines = text.lines().map(str::trim).zip(1..).filter(|(line, _)| !line.starts_with('%'));
        let mut lines = lines.skip_while(|(line, _)| line.is_empty());
        let (first, header_line) = lines.next().ok_or_else(|| cut_short(text, "it has no header"))?;
        let (mut builder, header) = header(first).map_err(Malformed::on(header_line))?;
        let (order, is_odd) = (builder.order(), |line: &str| !matches!(line.split_whitespace().take(3).count(), 0 | 2));
        self.has_odd_line = is_odd(first);
        for vertex in 0..order {
            let Some((line, number)) = lines.next() else {
                self.is_cut_short = self.arcs.len() <= header.edges.saturating_mul(2);
                let lack =
                    format_args!("line {header_line} promises {order} vertices, and there are lines for {vertex}");
                return Err(cut_short(text, lack));
            };
            let neighbours = neighbours(&mut builder, &header, vertex, line).map_err(Malformed::on(number))?;
            self.arcs.extend(neighbours.into_iter().map(|other| (vertex, other, number)));
            (self.vertices, self.has_odd_line) = (vertex + 1, self.has_odd_line || is_odd(line));
            Builder::expect(self.arcs.len()).map_err(Malformed::on(number))?;
        }
        if let Some((_, number)) = lines.find(|(line, _)| !line.is_empty()) {
            return Err(Malformed::on(number)(format!(
                "this is one vertex more than the {order} that line {header_line} promises"
            )));
        }
        let listed = self.listed();
        if let Some((one, other, number)) = self.arcs.iter().find(|&&(one, other, _)| !listed.contains(&(other, one))) {
            let (one, other) = (one + 1, other + 1);
            return Err(Malformed::on(*number)(format!(
                "vertex {one} has the neighbour {other}, whose own line does not list {one}"
            )));
        }
        // Programs differ on whether a loop counts.
        let (edges, loops) = (self.arcs.iter().filter(|(one, other, _)| one < other).count(), builder.dropped.loops);
        if ![edges, edges + loops, edges + loops / 2].contains(&header.edges) {
            return Err(Malformed::on(header_line)(format!(
                "the header promises {} edges, and there are {edges}",
                header.edges
            )));
        }
        Ok(builder)
    }
}

fn header(line: &str) -> Result<(Builder, Header), String> {
    let words: Vec<&str> = line.split_whitespace().collect();
    if !(2..=4).contains(&words.len()) {
        return Err("a METIS graph opens with its numbers of vertices and edges, such as `34 78`".into());
    }
    let (vertices, edges) = (words::count(words[0], "vertices")?, words::count(words[1], "edges")?);
    let flags = format!("{:0>3}", words.get(2).unwrap_or(&"0"));
    let [sizes @ (b'0' | b'1'), weights @ (b'0' | b'1'), of_edge @ (b'0' | b'1')] = *flags.as_bytes() else {
        return Err(format!("`{:.40}` is not a METIS format, which is up to three digits, each 0 or 1", words[2]));
    };
    let each = words.get(3).map_or(Ok(1), |word| words::count(word, "weights of a vertex"))?.clamp(1, 1 << 30);
    let of_vertex = usize::from(sizes - b'0') + usize::from(weights - b'0') * each;
    Builder::expect(edges.saturating_mul(2))?;
    Ok((Builder::numbered(vertices, 1)?, Header { edges, of_vertex, of_edge: usize::from(of_edge - b'0') }))
}

fn neighbours(builder: &mut Builder, header: &Header, vertex: usize, line: &str) -> Result<Vec<usize>, String> {
    let words: Vec<&str> = line.split_whitespace().collect();
    let entries = words.get(header.of_vertex..).filter(|rest| rest.len() % (1 + header.of_edge) == 0);
    let entries = entries.ok_or("the line is cut short: it lacks a weight that the header promises")?;
    builder.dropped.weights += header.of_vertex;
    let neighbours = entries.iter().step_by(1 + header.of_edge).map(|word| builder.by_number(word));
    let neighbours = neighbours.collect::<Result<Vec<_>, _>>()?;
    for &other in neighbours.iter().filter(|&&other| other >= vertex) {
        builder.edge(vertex, other, Extras { is_directed: false, has_weight: header.of_edge > 0 })?;
    }
    Ok(neighbours)
}
