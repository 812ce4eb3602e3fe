//! Estimates the size of the tree of paths by *stratified sampling* (Chen, 1992), and chooses how to start it.
//!
//! Of each level it keeps a few nodes for each number of vertices that are still free, and each stands for those like it. One
//! random descent, as in Knuth's estimate, would mostly meet an early dead end in a sparse graph.

use std::sync::Arc;

use fastrand::Rng;
use num_bigint::BigUint;
use rustc_hash::FxHashMap;

use super::cases::{Budget, Cases};
use crate::{
    graph::{
        bits::{Bits, by_width},
        local::search::Annealer,
        region::{Region, parts},
        symmetry::Symmetries,
        tree::{Node, Tree},
    },
    runtime::{limits::Limits, refusal::Refusal, size::SizeLimit},
    solve::Cost,
    trusted::graph::{Question, Vertex},
};

/// The nodes that are kept for each stratum, times the words of a set.
const SAMPLE: usize = 16;
/// A tree with fewer nodes is searched before a look at its symmetry would have ended.
const FEW_NODES: f64 = 500.0;
/// With more nodes than this, the search would take days.
const HOPELESS: f64 = 1e14;
/// A sample whose paths are shorter than this share of a known one has died out early, and has missed most of the tree.
const DEEP_ENOUGH: f64 = 0.8;
/// A few tenths of a second go to these.
const MOST_CASES: usize = 4_000;

// The seconds of one thread, as measured on the benchmark's graphs.
/// To walk a node, and more for each word of a set.
const NODE: (f64, f64) = (4e-9, 3e-9);
/// To find a group, for each vertex and edge.
const GROUP: f64 = 2e-7;
/// To write and to check a step of the proof, and more for each term that it reads.
const STEP: (f64, f64) = (2e-6, 3e-9);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Purpose {
    Solve,
    /// Also if that looks hopeless, since the user has asked for this engine.
    SolveAnyway,
    /// With the length of a path that is known.
    Prove(usize),
    /// Every path is wanted, so symmetry is of no use.
    Count,
}

impl Purpose {
    fn writes(self) -> bool {
        matches!(self, Self::Prove(_))
    }
}

/// How to search each connected part of a graph, and what that will take.
#[derive(Debug)]
pub(crate) struct Survey(pub(super) Vec<Part>);

#[derive(Debug, Default)]
pub(super) struct Part {
    pub(super) vertices: Vec<Vertex>,
    pub(super) starts_at_an_end: bool,
    pub(super) cases: Cases,
    /// The order of the group, if it is used.
    symmetries: Option<BigUint>,
    /// It is infinite if they are far too many, or the probe cannot tell.
    pub(super) nodes: f64,
    seconds: f64,
    proof: Cost,
}

impl Survey {
    pub(crate) fn of(
        question: &Question,
        purpose: Purpose,
        uses_symmetry: bool,
        limits: &Limits,
    ) -> Result<Self, Refusal> {
        let (parts, mut known) = (parts(&question.graph), if let Purpose::Prove(known) = purpose { known } else { 0 });
        if parts.first().is_some_and(|it| !SizeLimit::EveryPath.takes_vertices(it.len())) {
            SizeLimit::EveryPath.admit_graph(&question.graph)?;
        }
        let (mut surveyed, is_one) = (Vec::new(), parts.len() == 1);
        for vertices in parts {
            let is_hopeless =
                surveyed.last().is_some_and(|it: &Part| it.nodes.is_infinite()) || limits.check_time().is_err();
            let mut part = match Region::of(question, &vertices, known + 1) {
                Some(_) if is_hopeless => Part::hopeless(purpose),
                Some(region) => {
                    let probe = Probe { question: &region.question, purpose, uses_symmetry, limits };
                    let mut part = by_width!(region.order(), probed(&probe, &mut known));
                    // Each part that is searched needs a sum over all the others.
                    part.proof.seconds += if is_one { 0.0 } else { 20.0 * STEP.1 * question.graph.order() as f64 };
                    part
                }
                None => Part { starts_at_an_end: purpose.writes(), ..Part::default() },
            };
            part.vertices = vertices;
            surveyed.push(part);
        }
        Ok(Self(surveyed))
    }

    pub(super) fn nodes(&self) -> f64 {
        self.0.iter().map(|it| it.nodes).sum()
    }

    /// To search it on one thread.
    pub(crate) fn seconds(&self) -> f64 {
        self.0.iter().map(|it| it.seconds).sum()
    }

    pub(crate) fn proof_cost(&self) -> Cost {
        let [seconds, bytes] =
            [|it: &Cost| it.seconds, |it: &Cost| it.bytes].map(|of| self.0.iter().map(|it| of(&it.proof)).sum());
        Cost { seconds, bytes }
    }

    pub(crate) fn symmetries(&self) -> BigUint {
        self.0.iter().filter_map(|it| it.symmetries.as_ref()).product()
    }
}

#[cfg(test)]
impl Survey {
    /// With all the symmetry that there is, whether it pays or not.
    pub(crate) fn with_every_case(question: &Question, starts_at_an_end: bool) -> Self {
        let part = |vertices: Vec<Vertex>| {
            let found = Region::of(question, &vertices, 2).map(|Region { question, .. }| {
                let (near, mut symmetries) = (Bits::<1>::rows(&question.graph), Symmetries::of(&question));
                let (tree, group) =
                    (Tree::of(&near, &question, starts_at_an_end), Arc::new(symmetries.keeping(|_| 0).unwrap()));
                let budget = Budget { worth: 1e300, most_cases: 200 };
                (
                    Cases::of(&tree, &mut symmetries, &group, budget, &Limits::default()).unwrap(),
                    Some(group.order.clone()),
                )
            });
            let (cases, symmetries) = found.unwrap_or_default();
            Part { vertices, starts_at_an_end, cases, symmetries, ..Part::default() }
        };
        Self(parts(&question.graph).into_iter().map(part).collect())
    }
}

impl Part {
    fn hopeless(purpose: Purpose) -> Self {
        let (all, starts_at_an_end) = (f64::INFINITY, purpose.writes());
        Self { nodes: all, seconds: all, proof: Cost { seconds: all, bytes: all }, starts_at_an_end, ..Self::default() }
    }
}

struct Probe<'a> {
    question: &'a Question,
    purpose: Purpose,
    uses_symmetry: bool,
    limits: &'a Limits,
}

/// `known` is the length of a path in this part or an earlier one.
fn probed<const W: usize>(probe: &Probe, known: &mut usize) -> Part {
    let Probe { question, purpose, limits, .. } = *probe;
    let (graph, near) = (&question.graph, Bits::<W>::rows(&question.graph));
    let tree = Tree::of(&near, question, purpose.writes());
    let unpruned = pass(tree, &[tree.top()], |node| tree.may_reach(node, 2) && !node.is_leaf());
    let one_group = GROUP * (graph.order() + graph.edges().len()) as f64;
    let is_small = unpruned.nodes < FEW_NODES;
    let mut symmetries =
        (probe.uses_symmetry && purpose != Purpose::Count && !is_small).then(|| Symmetries::of(question));
    // A permutation that is no symmetry leaves the search with none.
    let group = symmetries.as_mut().and_then(|it| it.keeping(|_| 0).ok()).filter(|it| !it.is_trivial()).map(Arc::new);
    let mut is_hopeless = unpruned.nodes.ln() - group.as_ref().map_or(0.0, |it| it.log_order()) >= HOPELESS.ln();
    *known = unpruned.longest.max(*known);
    if !is_small && !is_hopeless && !matches!(purpose, Purpose::Prove(1..)) {
        // A short local search gives a length to prune by. It costs far less than the search would.
        let work = ((unpruned.nodes / 20.0).min(1e6) as usize).max(50 * graph.order());
        let found = Annealer::new(question).run(|_| 1.0, None, work, 0, graph.order(), limits).len();
        (is_hopeless, *known) = ((unpruned.deepest as f64) < DEEP_ENOUGH * found as f64, found.max(*known));
    }
    let least = if purpose == Purpose::Count { *known } else { *known + 1 };
    let plain = if is_hopeless { Part::hopeless(purpose) } else { probe.part(tree, Cases::default(), least) };
    let group = group.filter(|_| !is_hopeless || purpose == Purpose::SolveAnyway);
    let (Some(group), Some(symmetries)) = (group, &mut symmetries) else { return plain };
    // In a proof each case has steps that name every variable.
    let (whole, each) = match purpose {
        Purpose::Prove(_) => (plain.proof.seconds, one_group + 4.0 * probe.witness().seconds),
        _ => (plain.seconds, one_group),
    };
    let budget = Budget { worth: (whole / each).min(1e300), most_cases: if is_hopeless { 64 } else { MOST_CASES } };
    let trees =
        [Some(Tree::of(&near, question, true)).filter(|it| it.starts_at_an_end != tree.starts_at_an_end), Some(tree)];
    let reduced = trees.into_iter().flatten().filter_map(|tree| {
        let cases = Cases::of(&tree, symmetries, &group, budget, limits).ok().filter(|it| !it.ways(0).is_empty())?;
        let part = if is_hopeless {
            Part { cases, starts_at_an_end: tree.starts_at_an_end, ..Part::hopeless(purpose) }
        } else {
            probe.part(tree, cases, least)
        };
        Some(Part { symmetries: Some(group.order.clone()), ..part })
    });
    let seconds = |part: &Part| if purpose.writes() { part.proof.seconds } else { part.seconds };
    reduced.chain([plain]).min_by(|one, other| seconds(one).total_cmp(&seconds(other))).unwrap_or_default()
}

impl Probe<'_> {
    fn part<const W: usize>(&self, tree: Tree<W>, cases: Cases, least: usize) -> Part {
        let (open, graph) = (cases.open(&tree), &self.question.graph);
        let nodes = pass(tree, &open, |node| tree.may_reach(node, least) && !node.is_leaf()).nodes;
        let mut proof = Cost::default();
        if self.purpose.writes() {
            let Passed { nodes: steps, children, depth, .. } = pass(tree, &open, |node| tree.needs_a_step(node, least));
            let orbits = cases.in_order().into_iter().filter_map(|way| way.orbit.as_ref());
            let witnesses: f64 = orbits.map(|it| 1.5 * (it.members.len() as f64).log2()).sum();
            let terms = graph.order() as f64 * (12.0 * steps + 2.0 * children);
            proof.seconds = STEP.0 * steps + STEP.1 * terms + witnesses * self.witness().seconds;
            proof.bytes = steps * (120.0 + 8.0 * depth) + 8.0 * children + witnesses * self.witness().bytes;
        }
        let seconds = nodes * (NODE.0 + NODE.1 * W as f64);
        Part { starts_at_an_end: tree.starts_at_an_end, cases, nodes, seconds, proof, ..Part::default() }
    }

    /// What one step by symmetry adds to a proof.
    fn witness(&self) -> Cost {
        let graph = &self.question.graph;
        let variables = (graph.before_shares() + 2 * graph.edges().len() * graph.digits()) as f64;
        Cost { seconds: 80.0 * STEP.1 * variables, bytes: 13.0 * variables }
    }
}

#[derive(Default)]
struct Passed {
    /// The estimate for the nodes that are kept, for all their children, and the mean length of their paths.
    nodes: f64,
    children: f64,
    depth: f64,
    /// The greatest length of any node that it has met, and of any whose path is an answer.
    deepest: usize,
    longest: usize,
}

fn pass<const W: usize>(tree: Tree<W>, tops: &[Node<W>], is_kept: impl Fn(&Node<W>) -> bool) -> Passed {
    let (mut rng, each, mut passed) = (Rng::with_seed(0), (SAMPLE / W).max(1), Passed::default());
    let (mut sample, mut places) = (Vec::<(Node<W>, f64)>::new(), FxHashMap::default());
    loop {
        let parents = std::mem::take(&mut sample);
        let roots = tops.iter().filter(|_| parents.is_empty()).flat_map(|&it| tree.roots(it, || 2)).map(|it| (it, 1.0));
        let children = parents.iter().flat_map(|&(node, weight)| tree.children(node).map(move |it| (it, weight)));
        for (node, weight) in roots.chain(children) {
            (passed.children, passed.deepest) = (passed.children + weight, passed.deepest.max(node.length));
            if node.length > passed.longest && tree.is_an_answer(&node) {
                passed.longest = node.length;
            }
            if !is_kept(&node) {
                continue;
            }
            (passed.nodes, passed.depth) = (passed.nodes + weight, passed.depth + weight * node.length as f64);
            if !node.is_leaf() {
                let place = *places.entry(node.rest.size() / W * each + rng.usize(..each)).or_insert(sample.len());
                sample.extend((place == sample.len()).then_some((node, 0.0)));
                let (kept, all) = &mut sample[place];
                *all += weight;
                *kept = if rng.f64() * *all <= weight { node } else { *kept };
            }
        }
        places.clear();
        if sample.is_empty() || passed.nodes > HOPELESS * HOPELESS {
            return Passed { depth: passed.depth / passed.nodes.max(1.0), ..passed };
        }
    }
}
