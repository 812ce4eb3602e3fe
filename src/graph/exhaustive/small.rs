//! The same search for a stream of small graphs, which must not pay for names, plans or threads.

use std::cell::Cell;

use super::tree::{STOP, Tree, Walk};
use crate::{graph::bits::Bits, trusted::graph::Vertex};

/// Past so many nodes a graph is worth a plan, which costs far less than they did.
const BUDGET: u64 = 1 << 20;

/// The vertices of a longest path, or of any that has `enough`. Where none has `least`, it gives a shorter one.
/// `None` if that would take long, or the graph has no vertex.
pub(crate) fn longest(near: &[Bits<1>], least: usize, enough: usize) -> Option<Bits<1>> {
    let (tree, wanted, mut spent) = (Tree::plain(near), Cell::new(least.max(2)), 0);
    let mut best = Bits::of((!near.is_empty()).then_some(Vertex(0)));
    let found = &mut |path, length| {
        best = path;
        wanted.set(if length < enough { length + 1 } else { STOP });
        wanted.get()
    };
    let look = &mut |nodes| {
        spent += nodes;
        wanted.set(if spent < BUDGET { wanted.get() } else { STOP });
        wanted.get()
    };
    let mut walk = Walk::new(tree, [wanted.get(), STOP], found, look);
    tree.roots(|| wanted.get()).for_each(|root| walk.enter(root));
    (spent < BUDGET && !best.is_empty()).then_some(best)
}

/// Shows these vertices from one end to the other. False if they are no induced path.
pub(crate) fn in_order(near: &[Bits<1>], path: Bits<1>, mut show: impl FnMut(Vertex)) -> bool {
    let (mut left, mut ways) = (path, Bits::of(path.members().find(|it| (near[it.0] & path).size() < 2)));
    while let Some(vertex) = ways.pop().filter(|_| ways.is_empty()) {
        show(vertex);
        left = left.without(vertex);
        ways = near[vertex.0] & left;
    }
    left.is_empty()
}
