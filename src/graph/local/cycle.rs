//! Finds long induced cycles with the search for paths.
//!
//! Without one of its vertices, a cycle is a path between two neighbours of that, and has no other. So a run holds one edge fixed
//! and anneals the rest. Then it opens the cycle somewhere else.

use std::collections::BTreeSet;

use super::search::{Annealer, Run};
use crate::trusted::graph::{InducedPath, Question, Vertex};

/// A stretch looks at each edge at least so many times, since to open the cycle costs a few.
const LEAST_WORK: usize = 100;
const MOST_STRETCHES: usize = 64;

impl Annealer<'_> {
    /// The longest cycle of one run. It is empty if none came up.
    pub(super) fn round(
        &self,
        weight: &dyn Fn(Vertex) -> f64,
        from: Option<&InducedPath>,
        mut run: Run,
    ) -> Vec<Vertex> {
        let (graph, [hot, cold]) = (&self.question.graph, run.heat);
        let stretches =
            (run.work / (LEAST_WORK * (graph.order() + graph.edges().len())).max(1)).clamp(2, MOST_STRETCHES);
        let (mut cycle, mut best) = (from.map_or_else(Vec::new, |it| it.places().to_vec()), Vec::new());
        for stretch in 0..stretches {
            let turn = run.rng.usize(..cycle.len().max(1));
            cycle.rotate_left(turn);
            let Some([root, first]) = cycle.first_chunk().copied().or_else(|| self.any_edge(&mut run.rng)) else {
                break;
            };
            let opened = self.opened(root, first);
            let (annealer, anchor) = (Annealer::new(&opened), graph.order());
            let known = cycle
                .get(1..)
                .map(|it| [anchor].into_iter().chain(it.iter().map(|it| it.0)).chain([anchor + 1]).collect());
            let Some(start) = known.or_else(|| annealer.start(&mut run.rng)) else { continue };
            let heat = [stretch, stretch + 1].map(|it| hot * (cold / hot).powf(it as f64 / stretches as f64));
            let own = Run {
                rng: run.rng.fork(),
                heat,
                work: run.work / stretches,
                enough: run.enough.saturating_sub(1),
                ..run
            };
            let [longest, last] = annealer.anneal(weight, start, own).map(|path| [&[root], &path[..]].concat());
            (best, cycle) = (if longest.len() > best.len().max(2) { longest } else { best }, last);
            if best.len() >= run.enough || run.limits.check_time().is_err() {
                break;
            }
        }
        best
    }

    fn any_edge(&self, rng: &mut fastrand::Rng) -> Option<[Vertex; 2]> {
        let root = *self.question.through.first().or(rng.choice(&self.starts))?;
        let around = Some(&self.ground.around[root]).filter(|it| it.len() > 1)?;
        Some([root, Vertex(*rng.choice(around)?)])
    }

    /// The paths that make a cycle with the root, and start at this neighbour of it.
    fn opened(&self, root: Vertex, first: Vertex) -> Question {
        let mut question = Question { is_cycle: false, ..self.question.clone() };
        question.ends = [BTreeSet::from([first]), question.graph.neighbours(root).filter(|&it| it != first).collect()];
        question.through.remove(&root);
        question.avoid.insert(root);
        question
    }
}
