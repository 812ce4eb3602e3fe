//! The symmetries of a question, and the rules by which a search may skip their images. This is *orbital branching*.
//!
//! A *symmetry* permutes the vertices, and keeps the edges and the conditions. The vertices that a group of them can map to each
//! other are an *orbit*. Where some decisions are kept by a group, and a path takes any vertex of an orbit, an image of that path
//! takes the orbit's first. The generators come from canonaut, a port of nauty. Each is validated, and a missing one loses only time.

mod proof;

use std::sync::Arc;

use canonaut::structs::{SparseCanonautManager, SparseGraph, ValidatedSparseGraph};
use num_bigint::BigUint;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::{
    runtime::error::{Error, Result},
    trusted::graph::{Graph, Question, Vertex},
};

/// The image of each vertex that it moves.
#[derive(Clone, Debug, Default)]
struct Permutation(FxHashMap<Vertex, Vertex>);

impl Permutation {
    fn image(&self, vertex: Vertex) -> Vertex {
        self.0.get(&vertex).copied().unwrap_or(vertex)
    }

    /// `None` unless the images are a symmetry of the graph that keeps these colours.
    fn validated(images: &[u32], graph: &Graph, colours: &[u32]) -> Option<Self> {
        let pairs = graph.each_vertex().zip(images.iter().map(|&it| Vertex(it as usize)));
        let all = Self(pairs.filter(|(vertex, image)| vertex != image).collect());
        let are_different = all.0.values().collect::<FxHashSet<_>>().len() == all.0.len();
        let fits = |(&vertex, &image): (&Vertex, &Vertex)| {
            all.0.contains_key(&image)
                && colours[vertex.0] == colours[image.0]
                && graph
                    .neighbours(vertex)
                    .all(|it| all.image(it).0 < graph.order() && graph.are_joined(image, all.image(it)))
        };
        (are_different && all.0.iter().all(fits)).then_some(all)
    }
}

#[derive(Debug)]
pub(crate) struct Group {
    generators: Vec<Permutation>,
    pub(super) order: BigUint,
}

impl Group {
    pub(super) fn is_trivial(&self) -> bool {
        self.generators.is_empty()
    }

    pub(super) fn moves(&self, vertex: Vertex) -> bool {
        self.generators.iter().any(|it| it.0.contains_key(&vertex))
    }

    /// The vertex, and then the rest of its orbit in rising order.
    pub(super) fn orbit(&self, vertex: Vertex) -> Vec<Vertex> {
        let (mut orbit, mut seen, mut next) = (vec![vertex], FxHashSet::from_iter([vertex]), 0);
        while let Some(&member) = orbit.get(next) {
            orbit.extend(self.generators.iter().map(|it| it.image(member)).filter(|&it| seen.insert(it)));
            next += 1;
        }
        orbit[1..].sort_unstable();
        orbit
    }

    /// The natural logarithm of its order, roughly.
    pub(super) fn log_order(&self) -> f64 {
        self.order.bits().saturating_sub(1) as f64 * std::f64::consts::LN_2
    }
}

/// Finds the groups of one question.
pub(super) struct Symmetries<'a> {
    question: &'a Question,
    graph: ValidatedSparseGraph,
    nauty: SparseCanonautManager,
}

impl<'a> Symmetries<'a> {
    pub(super) fn of(question: &'a Question) -> Self {
        let (order, edges) = (question.graph.order(), question.graph.edges().collect::<Vec<_>>());
        let graph = ValidatedSparseGraph::new(&SparseGraph::from_edges(order, &edges));
        Self { question, graph, nauty: SparseCanonautManager::new(order) }
    }

    /// The symmetries that also keep this colour of each vertex.
    pub(super) fn keeping(&mut self, colour: impl Fn(Vertex) -> u32) -> Result<Group> {
        let (graph, conditions, mut generators) = (&self.question.graph, self.question.conditions(), Vec::new());
        let with_conditions =
            |it| conditions.iter().fold(colour(it), |all, (_, set)| 2 * all + u32::from(set.contains(&it)));
        let colours: Vec<u32> = graph.each_vertex().map(with_conditions).collect();
        let note = |images: &[u32]| generators.push(Permutation::validated(images, graph, &colours));
        self.nauty.canonize_validated_with_generators(&self.graph, Some(&colours), note);
        let generators = generators.into_iter().collect::<Option<_>>();
        let generators = generators.ok_or_else(|| Error::Engine("a permutation from nauty is no symmetry".into()))?;
        Ok(Group { generators, order: self.nauty.group_order_factors().iter().map(|&it| BigUint::from(it)).product() })
    }
}

/// A vertex is on the path, or it is an end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mark {
    OnPath,
    End,
}

impl Mark {
    /// Its number in the statement.
    pub(super) fn variable(self, graph: &Graph, vertex: Vertex) -> usize {
        if self == Self::OnPath { graph.x(vertex) } else { graph.e(vertex) }
    }
}

/// Under some decisions: if any vertex of the orbit has the mark, the first has it.
///
/// The group keeps the decisions. Several such rules may be used together if the decisions of each either contradict an earlier
/// one's, or hold all of those and settle its orbit.
#[derive(Clone, Debug)]
pub(crate) struct Orbit {
    pub(super) given: Vec<(Mark, Vertex, bool)>,
    pub(super) mark: Mark,
    pub(super) members: Vec<Vertex>,
    pub(super) group: Arc<Group>,
}

#[cfg(test)]
mod tests;
