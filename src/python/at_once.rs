//! A small graph with no options is solved on the caller's thread, as those of a stream are.

use super::pictures::Drawing;
use crate::{
    graph::{bits::Bits, growth::small},
    trusted::graph::Vertex,
};

/// The places along a longest path or cycle, and the graph's drawing. `None` leaves the graph to a [`super::Call`]: it is large or
/// hard, has no answer, or has a loop or a repeated edge, which deserve a note.
pub fn solve_at_once(names: Vec<String>, ends: &[usize], is_cycle: bool) -> Option<(Vec<usize>, String)> {
    let mut near = (names.len() <= u64::BITS as usize).then(|| vec![Bits::<1>::EMPTY; names.len()])?;
    let edges: Vec<_> = ends.chunks_exact(2).map(|it| (it[0], it[1])).collect();
    for &(one, other) in &edges {
        if one == other || one.max(other) >= near.len() || near[one].has(Vertex(other)) {
            return None;
        }
        (near[one], near[other]) = (near[one].with(Vertex(other)), near[other].with(Vertex(one)));
    }
    let (longest, mut path) = (small::longest(&near, is_cycle, 2, usize::MAX)?, Vec::new());
    let is_valid = !longest.is_empty() && small::in_order(&near, longest, is_cycle, |vertex| path.push(vertex.0));
    is_valid.then_some((path, serde_json::to_string(&Drawing::Graph(names, edges)).ok()?))
}
