//! graph6, sparse6 and digraph6: one graph a line, in six bits a character. The vertices count from 0.

use super::{Builder, Sink, builder::Extras, words};
use crate::runtime::malformed::Malformed;

pub(super) const HEADERS: [&str; 3] = [">>graph6<<", ">>sparse6<<", ">>digraph6<<"];

pub(super) fn read(text: &str, sink: Sink) -> Result<(), Malformed> {
    for (line, number) in words::lines(text, &[]) {
        let line = HEADERS.iter().find_map(|header| line.strip_prefix(header)).unwrap_or(line);
        if !is_chatter(line) {
            sink(graph(line).map_err(Malformed::on(number))?)?;
        }
    }
    Ok(())
}

/// What nauty's programs print about their own run.
fn is_chatter(line: &str) -> bool {
    line.is_empty() || line.starts_with(">A ") || line.starts_with(">Z ")
}

/// Whether the line has only the characters of these formats.
pub(super) fn could_be(line: &str) -> bool {
    is_chatter(line) || line.strip_prefix([':', '&', ';']).unwrap_or(line).bytes().all(|it| (63..=126).contains(&it))
}

fn graph(line: &str) -> Result<Builder, String> {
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
    let mut builder = Builder::numbered(order, 0)?;
    if line.starts_with(':') {
        return sparse(&mut builder, bits).map(|()| builder);
    }
    let is_directed = line.starts_with('&');
    let pairs = if is_directed { order * order } else { order * order.saturating_sub(1) / 2 };
    let expected = line.len() - data.len() + marks + width as usize / 6 + pairs.div_ceil(6);
    if line.len() != expected {
        let how = if line.len() < expected { "cut short" } else { "too long" };
        return Err(format!(
            "the line is {how}: {order} vertices take {expected} characters, and it has {}",
            line.len()
        ));
    }
    for one in 0..order {
        for other in (0..if is_directed { order } else { one }).filter(|_| bits.next() == Some(true)) {
            builder.edge(one, other, Extras { is_directed, has_weight: false })?;
        }
    }
    Ok(builder)
}

/// Each entry is a bit that moves on to the next vertex, and a number. A higher one jumps there, and any other is an edge.
fn sparse(builder: &mut Builder, mut bits: impl Iterator<Item = bool>) -> Result<(), String> {
    let (width, mut vertex) = (builder.order().next_power_of_two().ilog2(), 0);
    while let Some(moves_on) = bits.next() {
        let entry: Vec<bool> = bits.by_ref().take(width as usize).collect();
        // The last character is filled up with ones, after at most one zero.
        let Some(other) = number(&mut entry.iter().copied(), width) else {
            let is_padding = entry.len() < 5 && entry.iter().all(|&bit| bit);
            return if is_padding { Ok(()) } else { Err("the line is cut short in the middle of an edge".into()) };
        };
        vertex += usize::from(moves_on);
        if vertex.max(other) >= builder.order() {
            let is_padding = 1 + entry.len() + bits.count() < 6;
            return if is_padding {
                Ok(())
            } else {
                Err(format!("an edge leads past the last of {} vertices", builder.order()))
            };
        } else if other > vertex {
            vertex = other;
        } else {
            builder.edge(other, vertex, Extras::default())?;
        }
    }
    Ok(())
}

fn number(bits: &mut impl Iterator<Item = bool>, width: u32) -> Option<usize> {
    (0..width).try_fold(0, |number: usize, _| Some(number.checked_mul(2)? + usize::from(bits.next()?)))
}
