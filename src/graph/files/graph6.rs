//! graph6, sparse6 and digraph6: one graph a line, in six bits a character. The vertices count from 0.

use super::{Builder, Reading, builder::Extras, words};
use crate::{graph::bits::Bits, runtime::malformed::Malformed, trusted::graph::Vertex};

pub(super) const HEADERS: [&str; 3] = [">>graph6<<", ">>sparse6<<", ">>digraph6<<"];

/// The lines that hold a graph, each with its number.
pub(super) fn lines(text: &str) -> impl Iterator<Item = (&str, usize)> {
    words::lines(text, &[]).filter_map(|(line, number)| Some((bare(line)?, number)))
}

/// The graph on a line, if it has one.
pub(super) fn bare(line: &str) -> Option<&str> {
    let line = line.trim_ascii();
    Some(HEADERS.iter().find_map(|it| line.strip_prefix(it)).unwrap_or(line)).filter(|it| !is_chatter(it))
}

/// How many graphs there are. It builds none, and fails if a line is cut short or damaged.
pub(super) fn count(text: &str) -> Result<usize, Malformed> {
    lines(text).try_fold(0, |count, (line, number)| check(line).map(|()| count + 1).map_err(Malformed::on(number)))
}

pub(super) fn check(line: &str) -> Result<(), String> {
    let (builder, bits) = opening(line)?;
    if line.starts_with(':') { sparse(builder.order(), bits, |_, _| Ok(())) } else { Ok(()) }
}

pub(super) fn read((line, number): (&str, usize)) -> Result<Reading, Malformed> {
    graph(line).map_err(Malformed::on(number))?.finish()
}

/// Fills in each vertex's neighbours, and gives the numbers of vertices and edges. `None` unless the line is a sound,
/// simple and undirected graph of up to 62 vertices.
pub(super) fn small(line: &str, near: &mut [Bits<1>; 64]) -> Option<[usize; 2]> {
    let (&first, data) = line.strip_prefix(':').unwrap_or(line).as_bytes().split_first()?;
    let (order, mut edges) = (usize::from(first.checked_sub(63).filter(|&it| it < 63)?), 0);
    data.iter().all(|it| (63..=126).contains(it)).then_some(())?;
    if line.starts_with(':') {
        near.fill(Bits::EMPTY);
        let join = |one: usize, other: usize| {
            let is_new = one != other && !near[one].has(Vertex(other));
            (near[one], near[other], edges) = (near[one].with(Vertex(other)), near[other].with(Vertex(one)), edges + 1);
            if is_new { Ok(()) } else { Err(String::new()) }
        };
        return sparse(order, bits(data), join).ok().map(|()| [order, edges]);
    }
    (data.len() == (order * order.saturating_sub(1) / 2).div_ceil(6)).then_some(())?;
    let (mut bytes, mut held, mut count) = (data.iter(), 0_u128, 0);
    for vertex in 0..order {
        while count < vertex {
            (held, count) = (held | u128::from((bytes.next()? - 63).reverse_bits() >> 2) << count, count + 6);
        }
        near[vertex] = Bits([held as u64 & ((1 << vertex) - 1)]);
        (held, count) = (held >> vertex, count - vertex);
        for other in near[vertex].members() {
            (near[other.0], edges) = (near[other.0].with(Vertex(vertex)), edges + 1);
        }
    }
    Some([order, edges])
}

fn bits(data: &[u8]) -> impl Iterator<Item = bool> {
    data.iter().flat_map(|byte| (0..6).rev().map(move |place| (byte - 63) >> place & 1 == 1))
}

/// What nauty's programs print about their own run.
fn is_chatter(line: &str) -> bool {
    line.is_empty() || line.starts_with(">A ") || line.starts_with(">Z ")
}

/// Whether the line has only the characters of these formats.
pub(super) fn could_be(line: &str) -> bool {
    is_chatter(line) || line.strip_prefix([':', '&', ';']).unwrap_or(line).bytes().all(|it| (63..=126).contains(&it))
}

/// The vertices, and the bits that give the edges.
fn opening(line: &str) -> Result<(Builder, impl Iterator<Item = bool>), String> {
    if line.starts_with(';') {
        return Err("incremental sparse6 is not read; nauty's `copyg -s` converts it".into());
    }
    let data = line.strip_prefix([':', '&']).unwrap_or(line);
    if let Some(sign) = data.chars().find(|it| !('?'..='~').contains(it)) {
        return Err(format!("graph6 and sparse6 have no character `{sign}`"));
    }
    let (marks, width) = if data.starts_with("~~") {
        (2, 36)
    } else if data.starts_with('~') {
        (1, 18)
    } else {
        (0, 6)
    };
    let mut bits = bits(&data.as_bytes()[marks..]);
    let order = number(&mut bits, width).ok_or("the line is cut short in the number of vertices")?;
    let builder = Builder::numbered(order, 0)?;
    let pairs = if line.starts_with('&') { order * order } else { order * order.saturating_sub(1) / 2 };
    let expected = line.len() - data.len() + marks + width as usize / 6 + pairs.div_ceil(6);
    if line.len() != expected && !line.starts_with(':') {
        let how = if line.len() < expected { "cut short" } else { "too long" };
        return Err(format!(
            "the line is {how}: {order} vertices take {expected} characters, and it has {}",
            line.len()
        ));
    }
    Ok((builder, bits))
}

fn graph(line: &str) -> Result<Builder, String> {
    let (mut builder, mut bits) = opening(line)?;
    let (order, is_directed) = (builder.order(), line.starts_with('&'));
    if line.starts_with(':') {
        return sparse(order, bits, |one, other| builder.edge(one, other, Extras::default())).map(|()| builder);
    }
    for one in 0..order {
        for other in (0..if is_directed { order } else { one }).filter(|_| bits.next() == Some(true)) {
            builder.edge(one, other, Extras { is_directed, has_weight: false })?;
        }
    }
    Ok(builder)
}

/// Each entry is a bit that moves on to the next vertex, and a number. A higher one jumps there, and any other is an edge.
fn sparse(
    order: usize,
    mut bits: impl Iterator<Item = bool>,
    mut edge: impl FnMut(usize, usize) -> Result<(), String>,
) -> Result<(), String> {
    let (width, mut vertex) = (order.next_power_of_two().ilog2(), 0);
    while let Some(moves_on) = bits.next() {
        let entry: Vec<bool> = bits.by_ref().take(width as usize).collect();
        // The last character is filled up with ones, after at most one zero.
        let Some(other) = number(&mut entry.iter().copied(), width) else {
            let is_padding = entry.len() < 5 && entry.iter().all(|&bit| bit);
            return if is_padding { Ok(()) } else { Err("the line is cut short in the middle of an edge".into()) };
        };
        vertex += usize::from(moves_on);
        if vertex.max(other) >= order {
            let is_padding = 1 + entry.len() + bits.count() < 6;
            return if is_padding { Ok(()) } else { Err(format!("an edge leads past the last of {order} vertices")) };
        } else if other > vertex {
            vertex = other;
        } else {
            edge(other, vertex)?;
        }
    }
    Ok(())
}

fn number(bits: &mut impl Iterator<Item = bool>, width: u32) -> Option<usize> {
    (0..width).try_fold(0, |number: usize, _| Some(number.checked_mul(2)? + usize::from(bits.next()?)))
}
