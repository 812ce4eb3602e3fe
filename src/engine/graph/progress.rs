//! What the searches on a graph have established so far. They may run side by side, so this is shared.

use std::sync::{
    Mutex, MutexGuard, PoisonError,
    atomic::{AtomicUsize, Ordering::Relaxed},
};

use crate::{
    engine::Engine,
    runtime::error::{Error, Result},
    trusted::graph::{InducedPath, Question, Vertex},
};

/// The best path that a search found, and the length that it could not rule out.
///
/// The bound is the search's word. Only [`prove`](crate::graph::prove) backs it with a certificate.
#[derive(Clone, Debug)]
pub struct Solution {
    path: InducedPath,
    upper_bound: usize,
    found_by: Engine,
}

impl Solution {
    /// The longest path found. It has been validated.
    pub fn path(&self) -> &InducedPath {
        &self.path
    }

    /// The search holds that no such path has more vertices than this.
    pub fn upper_bound(&self) -> usize {
        self.upper_bound
    }

    /// Whether the path meets the bound. If not, a limit stopped the search.
    pub fn is_optimal(&self) -> bool {
        self.path.length() == self.upper_bound
    }

    /// The engine that found the path.
    pub fn found_by(&self) -> Engine {
        self.found_by
    }
}

pub(crate) struct Progress {
    pub(crate) question: Question,
    best: Mutex<Option<(InducedPath, Engine)>>,
    /// The length of `best`, where it can be read with no lock.
    known: AtomicUsize,
    upper_bound: AtomicUsize,
}

impl Progress {
    /// What is known with no search: a path of one vertex if there is any, and that a path lies in one component.
    pub(crate) fn start(question: &Question) -> Self {
        let upper_bound = question.regions().iter().map(Vec::len).max().unwrap_or(0).into();
        let progress = Self { question: question.clone(), best: None.into(), known: 0.into(), upper_bound };
        if let Some(path) = progress.single_vertices().next() {
            progress.offer(path.places().into(), Engine::Local);
        }
        progress
    }

    /// The paths of one vertex that the question admits. The searches deal only in longer ones.
    pub(crate) fn single_vertices(&self) -> impl Iterator<Item = InducedPath> {
        let alone =
            self.question.graph.each_vertex().filter(|it| self.question.through.iter().all(|through| through == it));
        alone.filter_map(|vertex| self.validated(vec![vertex]))
    }

    /// The path that has just these vertices, in any order. It is an engine's fault if there is none.
    pub(crate) fn through_all(&self, vertices: &[Vertex]) -> Result<InducedPath> {
        let (graph, mut is_held) = (&self.question.graph, vec![false; self.question.graph.order()]);
        for &vertex in vertices {
            is_held[vertex] = true;
        }
        let end = vertices.iter().copied().find(|&it| graph.neighbours(it).filter(|&other| is_held[other]).count() < 2);
        let path = end.and_then(|end| self.validated(graph.flood(end, &mut is_held)));
        path.filter(|path| path.length() == vertices.len())
            .ok_or_else(|| Error::Engine("an engine's path is not valid".into()))
    }

    /// The vertices of the best path so far, or 0.
    pub(crate) fn known(&self) -> usize {
        self.known.load(Relaxed)
    }

    pub(crate) fn upper_bound(&self) -> usize {
        self.upper_bound.load(Relaxed)
    }

    /// The least length that is still to be reached or ruled out. Every path of one vertex has been tried.
    pub(crate) fn goal(&self) -> usize {
        self.known().max(1) + 1
    }

    /// Whether the path meets the bound, or the bound leaves room for none.
    pub(crate) fn is_settled(&self) -> bool {
        self.upper_bound() < self.goal()
    }

    /// The path, if these vertices make one that the question admits. It then runs from the first end set to the second.
    pub(super) fn validated(&self, mut vertices: Vec<Vertex>) -> Option<InducedPath> {
        let ([from, to], (first, last)) = (&self.question.ends, (vertices.first()?, vertices.last()?));
        if from.contains(last) || to.contains(first) || from.is_empty() && to.is_empty() && last < first {
            vertices.reverse();
        }
        InducedPath::new(&self.question.graph, vertices).ok().filter(|path| self.question.admits(path))
    }

    /// Takes the vertices if they make such a path, and it is the longest yet.
    pub(crate) fn offer(&self, vertices: Vec<Vertex>, found_by: Engine) -> bool {
        let mut best = self.best();
        let Some(path) = self.validated(vertices).filter(|path| path.length() > self.known()) else { return false };
        self.known.store(path.length(), Relaxed);
        *best = Some((path, found_by));
        true
    }

    pub(crate) fn tighten(&self, upper_bound: usize) {
        self.upper_bound.fetch_min(upper_bound, Relaxed);
    }

    pub(crate) fn solution(&self) -> Option<Solution> {
        let (path, found_by) = self.best().clone()?;
        Some(Solution { path, upper_bound: self.upper_bound(), found_by })
    }

    fn best(&self) -> MutexGuard<'_, Option<(InducedPath, Engine)>> {
        self.best.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
