//! Finds long induced paths by simulated annealing: it keeps [rerouting](super::walk) one path, and at first it
//! accepts shorter ones too. Its seeds are fixed, so it finds the same paths on every run.

use std::collections::VecDeque;

use fastrand::Rng;

use super::{
    beam,
    walk::{Ground, Walk},
};
use crate::{
    graph::Incumbent,
    runtime::{error::Result, limits::Limits, parallel},
    solve::Engine,
    trusted::graph::{InducedPath, Question, Vertex},
};

/// The loss of length that a move may typically bring, at the start of a run and at its end.
const HOT: f64 = 4.0;
const COLD: f64 = 0.25;
/// The same at the start of a run that sets out from a good path.
const WARM: f64 = 1.0;
/// The work between two looks at the clock.
const BETWEEN_LOOKS: usize = 1 << 18;

/// Runs on two cores, for this much work on each. With none, it makes ever longer runs until a limit stops it.
pub(crate) fn search(incumbent: &Incumbent, work: Option<usize>, limits: &Limits) -> Result<()> {
    let annealer = Annealer::new(&incumbent.question);
    let first = work.unwrap_or(1_000 * incumbent.question.graph.order());
    for round in 0..if work.is_some() { 1 } else { u64::MAX } {
        if incumbent.is_settled() {
            break;
        }
        limits.report(format_args!("searching for a longer path"));
        let work = first.saturating_mul(1 << round.min(32));
        let best = incumbent.best().map(|it| it.0);
        let run = |seed| {
            annealer.run(
                |_| 1.0,
                best.as_ref().filter(|_| seed == 1 && round > 0),
                work,
                2 * round + seed,
                incumbent.upper_bound(),
                limits,
            )
        };
        let (one, other) =
            if work < BETWEEN_LOOKS { (run(0), run(1)) } else { parallel::both(limits, || run(0), || run(1)) };
        incumbent.offer_vertices(one, Engine::Local);
        incumbent.offer_vertices(other, Engine::Local);
        if !incumbent.is_settled() && work >= BETWEEN_LOOKS {
            let packed = incumbent.question.through_all(&beam::longest(&incumbent.question, work / 16, round, limits));
            if let Ok(path) = packed {
                incumbent.offer(path, Engine::Local);
            }
        }
        limits.check_time()?;
    }
    Ok(())
}

/// One stretch of annealing.
pub(super) struct Run<'a> {
    pub(super) rng: Rng,
    /// At its start, and at its end.
    pub(super) heat: [f64; 2],
    pub(super) work: usize,
    pub(super) enough: usize,
    pub(super) limits: &'a Limits,
}

pub(crate) struct Annealer<'a> {
    pub(super) question: &'a Question,
    pub(super) ground: Ground,
    /// The vertices of the largest part of the graph that could hold a path, and of any that is nearly as large.
    pub(super) starts: Vec<Vertex>,
}

impl<'a> Annealer<'a> {
    pub(crate) fn new(question: &'a Question) -> Self {
        let (graph, regions, is_open) = (
            &question.graph,
            if question.is_cycle { question.blocks() } else { question.regions() },
            question.usable(),
        );
        let open = |vertex: Vertex| graph.neighbours(vertex).filter(|&it| is_open[it]).map(|it| it.0).collect();
        let mut around: Vec<Vec<usize>> = graph.each_vertex().map(open).collect();
        // A path that ends in a set, and has no other vertex there, stays induced when an anchor is joined to all of it.
        for set in question.ends.iter().filter(|set| !set.is_empty()) {
            let (anchor, members) = (around.len(), set.iter().filter(|&&it| is_open[it]));
            members.clone().for_each(|&member| around[member].push(anchor));
            around.push(members.map(|member| member.0).collect());
        }
        let largest = regions.iter().map(Vec::len).max().unwrap_or(0);
        let starts = regions.into_iter().filter(|region| 2 * region.len() > largest).flatten().collect();
        Self { question, ground: Ground { around, anchors: graph.order() }, starts }
    }

    /// The longest path of one run that holds the vertices to pass through. It is empty if none came up.
    ///
    /// The run seeks a heavy path, where the weights should be about 1. It ends early at the length that is `enough`.
    /// If it sets out `from` a good path, it begins cooler, so as not to lose all of that.
    pub(crate) fn run(
        &self,
        weight: impl Fn(Vertex) -> f64,
        from: Option<&InducedPath>,
        work: usize,
        seed: u64,
        enough: usize,
        limits: &Limits,
    ) -> Vec<Vertex> {
        let mut run = Run {
            rng: Rng::with_seed(seed),
            heat: [if from.is_some() { WARM } else { HOT }, COLD],
            work,
            enough,
            limits,
        };
        if self.question.is_cycle {
            return self.round(&weight, from, run);
        }
        let start = from.and_then(|path| self.anchored(path));
        run.heat[0] = if start.is_some() { WARM } else { HOT };
        start
            .or_else(|| self.start(&mut run.rng))
            .map_or_else(Vec::new, |start| self.anneal(&weight, start, run)[0].clone())
    }

    /// The longest path that holds the vertices to pass through, and the last one of the run.
    pub(super) fn anneal(&self, weight: &dyn Fn(Vertex) -> f64, start: Vec<usize>, run: Run) -> [Vec<Vertex>; 2] {
        let (Run { rng, heat: [hot, cold], work, enough, limits }, graph, through) =
            (run, &self.question.graph, &self.question.through);
        // A vertex to pass through outweighs all the others, and an anchor outweighs all of those.
        let heavy = 4.0 * graph.order() as f64;
        let mut weights: Vec<f64> =
            graph.each_vertex().map(|it| if through.contains(&it) { heavy } else { weight(it) }).collect();
        weights.resize(self.ground.around.len(), heavy * (through.len() + 2) as f64);
        let anchors = weights.len() - graph.order();
        let own =
            |path: &[usize]| path.iter().filter(|&&it| it < graph.order()).map(|&it| Vertex(it)).collect::<Vec<_>>();

        let (mut walk, mut best, mut looked_at) = (Walk::new(&self.ground, weights, start, rng), Vec::new(), 0);
        loop {
            if walk.path.len() > best.len() + anchors && through.iter().all(|vertex| walk.holds(vertex.0)) {
                best = own(&walk.path);
            }
            if walk.work > looked_at + BETWEEN_LOOKS {
                looked_at = walk.work;
                if limits.check_time().is_err() {
                    break;
                }
            }
            if walk.work >= work || best.len() >= enough {
                break;
            }
            let heat = hot * (cold / hot).powf(walk.work as f64 / work as f64);
            let most_loss = -heat * (1.0 - walk.rng.f64()).ln();
            walk.reroute(most_loss);
        }
        [best, own(&walk.path)]
    }

    /// The path with its anchors, if it keeps to the ground.
    fn anchored(&self, path: &InducedPath) -> Option<Vec<usize>> {
        let mut anchors = self.ground.anchors..;
        let [first, last] =
            self.question.ends.each_ref().map(|set| (!set.is_empty()).then(|| anchors.next()).flatten());
        let path = self.question.validated(path.places().to_vec()).filter(|it| it.length() > 1)?;
        Some(first.into_iter().chain(path.places().iter().map(|it| it.0)).chain(last).collect())
    }

    /// Any one vertex, or the one anchor, or a shortest path between the two.
    pub(super) fn start(&self, rng: &mut Rng) -> Option<Vec<usize>> {
        let Ground { around, anchors: first } = &self.ground;
        match around.len() - first {
            0 => return self.question.through.first().or(rng.choice(&self.starts)).map(|vertex| vec![vertex.0]),
            1 => return Some(vec![*first]),
            _ => {}
        }
        let (mut earlier, mut waiting) = (vec![None; around.len()], VecDeque::from([*first]));
        while let Some(vertex) = waiting.pop_front() {
            for &next in around[vertex].iter().filter(|&next| next != first) {
                waiting.extend(earlier[next].is_none().then_some(next));
                earlier[next].get_or_insert(vertex);
            }
        }
        earlier[first + 1].map(|_| std::iter::successors(Some(first + 1), |&vertex| earlier[vertex]).collect())
    }
}
