//! Estimates the size of the tree of paths, by *stochastic enumeration* (Rubinstein, 2013).
//!
//! It follows a random sample of each level of the tree, and scales up by how many children the sample has. One random descent,
//! as in Knuth's estimate, would mostly meet an early dead end in a sparse graph.

use fastrand::Rng;

use super::tree::{Node, Tree};
use crate::{
    graph::{
        bits::{Bits, by_width},
        local::search::Annealer,
    },
    runtime::limits::Limits,
    trusted::graph::Question,
};

/// The words of a sample's sets.
const SAMPLE: usize = 512;
/// With more nodes than this, the search would take days.
const HOPELESS: f64 = 1e14;
/// A sample whose paths are shorter than this share of a known one has died out early, and has missed most of the tree.
const DEEP_ENOUGH: f64 = 0.8;

/// About how many nodes it takes to find a longest path. `None` if that is hopeless, or cannot be told.
pub(super) fn nodes(question: &Question, limits: &Limits) -> Option<f64> {
    fn within<const W: usize>(question: &Question, limits: &Limits) -> Option<f64> {
        let (graph, near) = (&question.graph, Bits::<W>::rows(&question.graph));
        let tree = Tree::of(&near, question);
        let (unpruned, deepest) = pass(tree, 2);
        if !((SAMPLE / W) as f64..HOPELESS).contains(&unpruned) {
            return Some(unpruned).filter(|&it| it < HOPELESS);
        }
        // A short local search gives a length to prune by. It costs far less than the search would.
        let work = ((unpruned / 20.0).min(1e6) as usize).max(50 * graph.order());
        let known = Annealer::new(question).run(|_| 1.0, None, work, 0, graph.order(), limits).len();
        (deepest as f64 >= DEEP_ENOUGH * known as f64).then(|| pass(tree, known.max(deepest) + 1).0)
    }
    by_width!(question.graph.order(), within(question, limits))
}

/// The estimate, and the length of the longest path that it has met.
fn pass<const W: usize>(tree: Tree<W>, least: usize) -> (f64, usize) {
    let (mut rng, size, mut longest) = (Rng::with_seed(0), SAMPLE / W, 0);
    let mut sampled = |nodes: &mut dyn Iterator<Item = Node<W>>| {
        let (mut sample, mut count) = (Vec::new(), 0);
        for node in nodes.filter(|it| tree.may_reach(it, least)) {
            longest = longest.max(if node.is_leaf() { node.length } else { 0 });
            count += usize::from(!node.is_leaf());
            match sample.len() {
                _ if node.is_leaf() => {}
                held if held < size => sample.push(node),
                _ => sample.get_mut(rng.usize(..count)).into_iter().for_each(|it| *it = node),
            }
        }
        (sample, count as f64)
    };
    let (mut sample, mut level) = sampled(&mut tree.roots(|| least));
    let mut all = level;
    while !sample.is_empty() && all < HOPELESS {
        let (next, children) = sampled(&mut sample.iter().flat_map(|&it| tree.children(it)));
        (level, sample) = (level * children / sample.len() as f64, next);
        all += level;
    }
    (all, longest)
}
