//! Looks for a long path in the tree of paths, by keeping only the most promising nodes of each level.
//!
//! Those are the ones that leave most vertices free. In a regular graph they pack tightly, which a local search seldom does.

use std::cmp::Reverse;

use fastrand::Rng;

use crate::{
    graph::{
        bits::{Bits, by_width},
        region::{Region, parts},
        tree::{Node, Tree},
    },
    runtime::{limits::Limits, size::SizeLimit},
    trusted::graph::{Question, Vertex},
};

/// A level then takes some tens of megabytes.
const MOST_WORDS: usize = 1 << 17;

/// The vertices of a path in the largest connected part, for about so much work. It is empty if none came up.
pub(super) fn longest(question: &Question, work: usize, seed: u64, limits: &Limits) -> Vec<Vertex> {
    fn within<const W: usize>(region: &Region, work: usize, seed: u64, limits: &Limits) -> Vec<Vertex> {
        let (near, mut rng, mut best) = (Bits::<W>::rows(&region.question.graph), Rng::with_seed(seed), Bits::EMPTY);
        let (tree, width) = (Tree::of(&near, &region.question, true), work / (W * region.question.graph.edges().len()));
        let mut level: Vec<Node<W>> = tree.roots(tree.top(), || 2).collect();
        while width > 0 && !level.is_empty() && limits.check_time().is_ok() {
            best = level.iter().find(|it| tree.is_an_answer(it)).map_or(best, |it| it.path);
            level.retain(|it| !it.is_leaf() && tree.may_reach(it, 2));
            level.sort_by_cached_key(|it| (Reverse(it.rest.size()), rng.u32(..)));
            level = level
                .iter()
                .take(width.min(MOST_WORDS / W))
                .flat_map(|&it| tree.children(it).filter(move |child| child.length > it.length))
                .collect();
        }
        region.outside(best)
    }
    let parts =
        if SizeLimit::EveryPath.takes_vertices(question.graph.order()) { parts(&question.graph) } else { Vec::new() };
    let region = parts.iter().find_map(|it| Region::of(question, it, 2));
    region.map_or_else(Vec::new, |region| by_width!(region.order(), within(&region, work, seed, limits)))
}
