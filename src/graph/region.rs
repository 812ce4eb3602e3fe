//! A connected part of a graph, as a question of its own. It then needs only as many words as it has vertices.

use std::{cmp::Reverse, collections::BTreeSet};

use crate::{
    graph::bits::Bits,
    trusted::graph::{Graph, Question, Vertex},
};

pub(super) struct Region<'a> {
    /// Those of the whole graph that its own stand for.
    pub(super) vertices: &'a [Vertex],
    pub(super) question: Question,
}

/// The connected parts, largest first, each in rising order.
pub(super) fn parts(graph: &Graph) -> Vec<Vec<Vertex>> {
    let mut parts = graph.components(vec![true; graph.order()]);
    for part in &mut parts {
        part.sort_unstable();
    }
    parts.sort_by_key(|it| Reverse(it.len()));
    parts
}

impl<'a> Region<'a> {
    /// `None` if it is plain that no path of this length lies there.
    pub(super) fn of(whole: &Question, vertices: &'a [Vertex], least: usize) -> Option<Self> {
        if vertices.len() < least.max(2) || !whole.may_lie_in(vertices) {
            return None;
        } else if vertices.len() == whole.graph.order() {
            return Some(Self { vertices, question: whole.clone() });
        }
        let later = |(place, &vertex): (usize, &Vertex)| {
            whole.graph.neighbours(vertex).filter_map(move |it| Some((place, vertices.binary_search(&it).ok()?)))
        };
        let edges = vertices.iter().enumerate().flat_map(later).filter(|(one, other)| one < other).collect();
        let graph = Graph::of_any_size((0..vertices.len()).map(|it| it.to_string()).collect(), edges).ok()?;
        let own = |set: &BTreeSet<Vertex>| graph.each_vertex().filter(|it| set.contains(&vertices[it.0])).collect();
        let (ends, through, avoid) = (whole.ends.each_ref().map(own), own(&whole.through), own(&whole.avoid));
        Some(Self { vertices, question: Question { graph, ends, through, avoid, is_cycle: whole.is_cycle } })
    }

    pub(super) fn order(&self) -> usize {
        self.vertices.len()
    }

    /// The vertices of the whole graph that these stand for.
    pub(super) fn outside<const W: usize>(&self, set: Bits<W>) -> Vec<Vertex> {
        set.members().map(|it| self.vertices[it.0]).collect()
    }
}
