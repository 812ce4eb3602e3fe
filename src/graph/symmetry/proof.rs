//! Adds the rule of an orbit to a proof, by `red` with a symmetry as the witness.
//!
//! A witness must keep every live constraint, so these steps come before all others. It names nearly every variable, so each
//! step rules out as many vertices as one symmetry can: "if one of these has the mark, so has one of those that remain".

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Group, Orbit, Permutation};
use crate::{
    graph::lemmas::Lemmas,
    kit::log::syntax::{AtLeast, Id, Literal},
    runtime::{error::Result, limits::Limits},
    trusted::graph::Vertex,
};

/// The symmetries that are tried for each step.
const TRIES: usize = 32;

impl Permutation {
    fn then(&self, other: &Self) -> Self {
        let pairs = self.0.keys().chain(other.0.keys()).map(|&it| (it, other.image(self.image(it))));
        Self(pairs.filter(|(vertex, image)| vertex != image).collect())
    }

    /// Some of these vertices, but not the first, each of which is the image of another that is not taken.
    fn covered(&self, vertices: &[Vertex]) -> FxHashSet<Vertex> {
        let (mut open, mut taken) = (vertices[1..].iter().copied().collect::<FxHashSet<_>>(), FxHashSet::default());
        for &vertex in vertices {
            if !taken.contains(&vertex) && self.image(vertex) != vertex && open.remove(&self.image(vertex)) {
                taken.insert(self.image(vertex));
                open.remove(&vertex);
            }
        }
        taken
    }
}

impl Group {
    /// For each vertex of the orbit, a symmetry that maps this one to it.
    fn ways_from(&self, first: Vertex) -> FxHashMap<Vertex, Permutation> {
        let (mut ways, mut waiting) = (FxHashMap::from_iter([(first, Permutation::default())]), vec![first]);
        while let Some(vertex) = waiting.pop() {
            for generator in &self.generators {
                if !ways.contains_key(&generator.image(vertex)) {
                    ways.insert(generator.image(vertex), ways[&vertex].then(generator));
                    waiting.push(generator.image(vertex));
                }
            }
        }
        ways
    }
}

impl Lemmas<'_> {
    /// Under the orbit's decisions, the result propagates that no member has the mark if the first has not.
    /// `vertices` are those of the whole graph that the orbit's own stand for.
    pub(crate) fn by_orbit(&mut self, orbit: &Orbit, vertices: &[Vertex], limits: &Limits) -> Result<Vec<Id>> {
        let (graph, ways) = (self.graph, orbit.group.ways_from(orbit.members[0]));
        let literal = |mark: super::Mark, vertex: Vertex| Literal::new('x', mark.variable(graph, vertices[vertex.0]));
        let (mut left, mut steps) = (orbit.members.clone(), Vec::new());
        let best = |left: &[Vertex]| {
            let tries = left[1..].iter().step_by(left.len() / TRIES + 1).map(|it| (&ways[it], ways[it].covered(left)));
            tries.max_by_key(|it| it.1.len())
        };
        while let Some((symmetry, covered)) = best(&left) {
            limits.check_time()?;
            let gone: Vec<Vertex> = left.extract_if(.., |it| covered.contains(it)).collect();
            let broken = orbit.given.iter().map(|&(mark, vertex, holds)| literal(mark, vertex).is(!holds));
            let none = AtLeast::new(gone.len() as i64, gone.iter().map(|&it| !literal(orbit.mark, it)));
            let ways_out = left.iter().map(|&it| literal(orbit.mark, it)).chain(broken);
            let claim = ways_out.fold(none, |claim, it| claim.with(gone.len(), it));
            let in_the_graph = symmetry.0.iter().map(|(vertex, image)| (vertices[vertex.0], vertices[image.0]));
            let witness = self.witness(&Permutation(in_the_graph.collect()));
            steps.push(self.log.by_symmetry(&claim, &witness));
        }
        steps.reverse();
        Ok(steps)
    }

    /// Each variable that the symmetry moves, with its image.
    fn witness(&self, symmetry: &Permutation) -> Vec<[Literal; 2]> {
        let (graph, mut moved, mut pairs) = (self.graph, symmetry.0.keys().copied().collect::<Vec<_>>(), Vec::new());
        moved.sort_unstable();
        for vertex in moved {
            let image = symmetry.image(vertex);
            pairs.extend([[graph.x(vertex), graph.x(image)], [graph.e(vertex), graph.e(image)]]);
            for &(other, edge) in
                graph.around(vertex).iter().filter(|it| it.0 > vertex || !symmetry.0.contains_key(&it.0))
            {
                let Some(there) = graph.edge(image, symmetry.image(other)) else { continue };
                pairs.extend((edge != there).then_some([graph.y(edge), graph.y(there)]));
                for end in [vertex, other] {
                    pairs.extend(graph.z(edge, end).zip(graph.z(there, symmetry.image(end))).map(|(a, b)| [a.1, b.1]));
                }
            }
        }
        pairs.into_iter().map(|pair| pair.map(|variable| Literal::new('x', variable))).collect()
    }
}
