//! graph6, sparse6 and digraph6: one graph a line, in six bits a character. The vertices count from 0.

use super::{Builder, Reading, builder::Extras, words};
use crate::runtime::malformed::Malformed;

pub(super) const HEADERS: [&str; 3] = [">>graph6<<", ">>sparse6<<", ">>digraph6<<"];

/// The lines that hold a graph, each with its number.
pub(super) fn lines(text: &str) -> impl Iterator<Item = (&str, usize)> {
    let bare = |(line, number)| (HEADERS.iter().find_map(|it| str::strip_prefix(line, it)).unwrap_or(line), number);
    words::lines(text, &[]).map(bare).filter(|(line, _)| !is_chatter(line))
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
    let mut bits = data[marks..].bytes().flat_map(|byte| (0..6).rev().map(move |place| (byte - 63) >> place & 1 == 1));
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
