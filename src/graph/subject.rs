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

    /// Every path of one vertex is tried at first sight.
    fn shortest(&self) -> usize {
        2
    }

    /// A path of one vertex if there is any, and that a path lies in one component.
    fn at_first_sight(&self) -> Result<(Option<InducedPath>, usize)> {
        Ok((self.single_vertices().next(), self.regions().iter().map(Vec::len).max().unwrap_or(0)))
    }
}

impl Question {
    /// The paths of one vertex that the question admits.
    pub(crate) fn single_vertices(&self) -> impl Iterator<Item = InducedPath> {
        let alone = self.graph.each_vertex().filter(|it| self.through.iter().all(|through| through == it));
        alone.filter_map(|vertex| self.validated(vec![vertex]))
    }

    /// The path that has just these vertices, in any order. It is an engine's fault if there is none.
    pub(super) fn through_all(&self, vertices: &[Vertex]) -> Result<InducedPath> {
        let path = self.graph.in_order(vertices).and_then(|vertices| self.validated(vertices));
        path.filter(|path| path.length() == vertices.len())
            .ok_or_else(|| Error::Engine("an engine's path is not valid".into()))
    }

    /// The path, if these vertices make one that the question admits. It then runs from the first end set to the second.
    pub(super) fn validated(&self, mut vertices: Vec<Vertex>) -> Option<InducedPath> {
        let ([from, to], (first, last)) = (&self.ends, (vertices.first()?, vertices.last()?));
        if from.contains(last) || to.contains(first) || from.is_empty() && to.is_empty() && last < first {
            vertices.reverse();
        }
        InducedPath::new(&self.graph, vertices).ok().filter(|path| self.admits(path))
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
