//! What the clauses need to know of a graph's shape: which vertices lie close together, and its short cycles.

use std::collections::VecDeque;

use crate::trusted::graph::{Graph, Vertex};

/// The longest cycles that are looked for, and how many there may be for each vertex.
const LONGEST_CYCLE: usize = 16;
const CYCLES_EACH: usize = 30;

/// The vertices, so that each half, each quarter and so on lies close together. A counter's nodes then count compact
/// blocks, about which the solver can learn something. Each part is split between two of its vertices that are far apart.
pub(super) fn compact_order(graph: &Graph) -> Vec<Vertex> {
    let distances = |start: Vertex| {
        let mut distances = vec![graph.order() as i64; graph.order()];
        distances[start] = 0;
        for vertex in graph.flood(start, &mut vec![true; graph.order()]).into_iter().skip(1) {
            distances[vertex] = 1 + graph.neighbours(vertex).map(|other| distances[other]).min().unwrap_or(0);
        }
        distances
    };
    let mut order: Vec<Vertex> = graph.each_vertex().collect();
    let mut parts = VecDeque::from_iter(Some(0..order.len()));
    while let Some(range) = parts.pop_front().filter(|range| range.len() > 2) {
        let part = &mut order[range.clone()];
        let farthest = |from: &Vec<i64>| part.iter().copied().max_by_key(|&it| from[it]).unwrap_or(part[0]);
        let from_one = distances(farthest(&distances(part[0])));
        let from_other = distances(farthest(&from_one));
        part.sort_by_key(|&vertex| (from_one[vertex] - from_other[vertex], vertex));
        let middle = range.start + range.len() / 2;
        parts.extend([range.start..middle, middle..range.end].into_iter().filter(|half| half.len() > 2));
    }
    order
}

/// All chordless cycles up to the greatest length at which they are few, and quick to find.
pub(crate) fn short_cycles(graph: &Graph) -> Vec<Vec<Vertex>> {
    /// Goes on from a path whose first vertex is its least. False if the steps have run out.
    fn extend(
        graph: &Graph,
        path: &mut Vec<Vertex>,
        longest: usize,
        steps: &mut usize,
        found: &mut Vec<Vec<Vertex>>,
    ) -> bool {
        let (first, tip) = (path[0], path[path.len() - 1]);
        for next in graph.neighbours(tip).filter(|&next| next > first) {
            let Some(left) = steps.checked_sub(1) else { return false };
            *steps = left;
            if path.contains(&next) || path[..path.len() - 1].iter().skip(1).any(|&it| graph.are_joined(it, next)) {
                continue;
            }
            path.push(next);
            if path.len() > 2 && graph.are_joined(first, next) {
                found.extend((path[1] < next).then(|| path.clone()));
            } else if path.len() < longest && !extend(graph, path, longest, steps, found) {
                return false;
            }
            path.pop();
        }
        true
    }
    let up_to = |longest| {
        let (mut steps, mut found) = (2_000_000, Vec::new());
        let is_whole =
            graph.each_vertex().all(|start| extend(graph, &mut vec![start], longest, &mut steps, &mut found));
        (is_whole && (longest <= 4 || found.len() <= CYCLES_EACH * graph.order())).then_some(found)
    };
    (3..=LONGEST_CYCLE).map_while(up_to).last().unwrap_or_default()
}
