//! *Twins* are vertices that have the same neighbours, apart from each other, and the same conditions.
//!
//! A path that holds two twins is very short. If they touch, it has no other vertex, since that would make a triangle. If
//! they do not, it has just one between them, since a second would close a square. Every other path holds at most one
//! vertex of each class, and any of the class would do. So a search needs only the first of each: K(200,200) becomes one edge.

use std::ops::ControlFlow;

use rustc_hash::FxHashMap;

use super::Incumbent;
use crate::{
    solve::Engine,
    trusted::graph::{Question, Vertex},
};

#[derive(Clone, Debug)]
pub(crate) struct Twins {
    /// The question with all but the first of each class avoided.
    pub(crate) question: Question,
    /// The classes of two or more, under their first vertex.
    classes: FxHashMap<Vertex, Vec<Vertex>>,
    /// The paths with two twins that are asked about: the first of their class, and any vertex between them.
    short: Vec<(Vertex, Option<Vertex>)>,
}

impl Twins {
    /// Takes every vertex for itself.
    pub(crate) fn none(question: &Question) -> Self {
        Self { question: question.clone(), classes: FxHashMap::default(), short: Vec::new() }
    }

    pub(crate) fn of(question: &Question) -> Self {
        let (graph, Question { ends, through, avoid, .. }) = (&question.graph, question);
        let mut twins = Self::none(question);
        // A triangle or a square may hold any number of twins.
        for do_touch in [false, true].into_iter().filter(|_| !question.is_cycle) {
            let mut firsts = FxHashMap::default();
            for vertex in graph.each_vertex().filter(|it| !through.contains(it) && !avoid.contains(it)) {
                let mut around: Vec<Vertex> = graph.neighbours(vertex).filter(|it| !avoid.contains(it)).collect();
                if do_touch {
                    around.insert(around.partition_point(|&it| it < vertex), vertex);
                }
                let first = *firsts.entry((around, ends.each_ref().map(|it| it.contains(&vertex)))).or_insert(vertex);
                if first != vertex {
                    twins.classes.entry(first).or_insert_with(|| vec![first]).push(vertex);
                    twins.question.avoid.insert(vertex);
                }
            }
        }
        // Two twins are the two ends, which one end set does not allow.
        for (&first, class) in twins.classes.iter().filter(|_| ends.iter().all(std::collections::BTreeSet::is_empty)) {
            if graph.are_joined(first, class[1]) {
                twins.short.extend(through.is_empty().then_some((first, None)));
            } else {
                let is_allowed = |middle: &Vertex| !avoid.contains(middle) && through.iter().all(|it| it == middle);
                twins.short.extend(graph.neighbours(first).filter(is_allowed).map(|middle| (first, Some(middle))));
            }
        }
        twins.short.sort_unstable();
        twins
    }

    /// How many vertices this one stands for.
    pub(super) fn copies(&self, vertex: Vertex) -> u32 {
        self.classes.get(&vertex).map_or(1, Vec::len) as u32
    }

    /// How many paths of this length hold two twins.
    pub(super) fn count_short(&self, length: usize) -> u64 {
        let pairs = |&(first, _): &(Vertex, _)| u64::from(self.copies(first)) * u64::from(self.copies(first) - 1) / 2;
        self.short.iter().filter(|it| length == 2 + usize::from(it.1.is_some())).map(pairs).sum()
    }

    /// The paths themselves, each in order.
    pub(super) fn short_paths(&self, length: usize) -> impl Iterator<Item = Vec<Vertex>> {
        let wanted = self.short.iter().filter(move |it| length == 2 + usize::from(it.1.is_some()));
        wanted.flat_map(|&(first, middle)| {
            let class = &self.classes[&first];
            let pairs = (1..class.len()).flat_map(|second| (0..second).map(move |first| (first, second)));
            pairs
                .map(move |(one, other)| [Some(class[one]), middle, Some(class[other])].into_iter().flatten().collect())
        })
    }

    /// After this, only a path of the smaller question can be longer than the incumbent's.
    pub(super) fn offer_short(&self, incumbent: &Incumbent, found_by: Engine) {
        if let Some(path) = self.short_paths(3).chain(self.short_paths(2)).next() {
            incumbent.offer_vertices(path, found_by);
        }
    }

    /// Shows `visit` each set of vertices that these stand for, until it breaks.
    pub(super) fn each_copy<B>(
        &self,
        vertices: &[Vertex],
        mut visit: impl FnMut(&[Vertex]) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let classes = vertices.iter().enumerate().filter_map(|(place, it)| Some((place, self.classes.get(it)?, 0)));
        let (mut wheels, mut copy): (Vec<_>, _) = (classes.collect(), vertices.to_vec());
        loop {
            visit(&copy)?;
            // As in an odometer, a wheel that comes round turns the next.
            let has_moved = wheels.iter_mut().any(|(place, class, shown)| {
                *shown = (*shown + 1) % class.len();
                copy[*place] = class[*shown];
                *shown > 0
            });
            if !has_moved {
                return ControlFlow::Continue(());
            }
        }
    }
}
