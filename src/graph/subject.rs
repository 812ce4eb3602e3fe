//! What is known of a graph's paths with no search, and how a search hands in its own.

use super::Incumbent;
use crate::{
    runtime::error::{Error, Result},
    solve::{Engine, incumbent::Paths},
    trusted::graph::{InducedPath, Question, Vertex},
};

impl Paths for Question {
    type Path = InducedPath;

    fn length(path: &InducedPath) -> usize {
        path.length()
    }

    fn admitted(&self, path: InducedPath) -> Option<InducedPath> {
        // A path that a caller gives may be from another graph, or from this one with its vertices in another order.
        let vertices: Option<Vec<Vertex>> =
            path.vertices().into_iter().map(|name| self.graph.named(name).ok()).collect();
        self.validated(vertices?)
    }

    /// Paths of one vertex, and triangles, are tried at first sight.
    fn shortest(&self) -> usize {
        if self.is_cycle { 4 } else { 2 }
    }

    /// One of those if there is any, and that a path lies in one component, or a cycle in one block.
    fn at_first_sight(&self) -> Result<(Option<InducedPath>, usize)> {
        let (shortest, parts) = if self.is_cycle {
            (self.triangle(), self.blocks())
        } else {
            (self.single_vertices().next(), self.regions())
        };
        Ok((shortest, parts.iter().map(Vec::len).max().unwrap_or(0)))
    }
}

impl Question {
    /// The paths of one vertex that the question admits.
    pub(crate) fn single_vertices(&self) -> impl Iterator<Item = InducedPath> {
        let alone = self.graph.each_vertex().filter(|it| self.through.iter().all(|through| through == it));
        alone.filter_map(|vertex| self.validated(vec![vertex]))
    }

    fn triangle(&self) -> Option<InducedPath> {
        let (graph, is_open) = (&self.graph, |it: &Vertex| !self.avoid.contains(it));
        let is_near =
            |ends: [Vertex; 2]| self.through.first().is_none_or(|it| ends.contains(it)) && ends.iter().all(is_open);
        let edges = graph.each_edge().filter(|&it| self.through.len() <= 3 && is_near(graph.ends(it)));
        let all = edges
            .flat_map(|it| graph.apexes(it).filter(is_open).map(move |apex| [&graph.ends(it)[..], &[apex]].concat()));
        all.filter(|it| self.through.iter().all(|through| it.contains(through))).find_map(|it| self.validated(it))
    }

    /// The path that has just these vertices, in any order. It is an engine's fault if there is none.
    pub(super) fn through_all(&self, vertices: &[Vertex]) -> Result<InducedPath> {
        let path = self.graph.in_order(vertices, self.is_cycle).and_then(|vertices| self.validated(vertices));
        path.filter(|path| path.length() == vertices.len())
            .ok_or_else(|| Error::Engine("an engine's path is not valid".into()))
    }

    /// The path, if these vertices make one that the question admits. It then runs from the first end set to the second.
    /// A cycle runs from its first vertex in the graph's order, by way of the earlier neighbour.
    pub(super) fn validated(&self, mut vertices: Vec<Vertex>) -> Option<InducedPath> {
        let ([from, to], (first, last)) = (&self.ends, (vertices.first()?, vertices.last()?));
        if self.is_cycle {
            let start = (0..vertices.len()).min_by_key(|&place| vertices[place])?;
            vertices.rotate_left(start);
            if vertices.last() < vertices.get(1) {
                vertices[1..].reverse();
            }
        } else if from.contains(last) || to.contains(first) || from.is_empty() && to.is_empty() && last < first {
            vertices.reverse();
        }
        InducedPath::new(&self.graph, vertices, self.is_cycle).ok().filter(|path| self.admits(path))
    }
}

impl Incumbent {
    /// Takes the vertices if they make such a path, and it is the longest yet.
    pub(super) fn offer_vertices(&self, vertices: Vec<Vertex>, found_by: Engine) {
        if let Some(path) = (vertices.len() > self.known()).then(|| self.question.validated(vertices)).flatten() {
            self.offer(path, found_by);
        }
    }
}
