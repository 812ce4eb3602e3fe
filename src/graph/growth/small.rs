//! The same search for a stream of small graphs, which must not pay for names, plans or threads.

use std::cell::Cell;

use super::walk::{STOP, Walk};
use crate::{
    graph::{bits::Bits, tree::Tree},
    trusted::graph::Vertex,
};

/// Past so many nodes a graph is worth a plan, which costs far less than they did.
const BUDGET: u64 = 1 << 20;

/// The vertices of a longest path or cycle, or of any that has `enough`. Where none has `least`, it gives a shorter one, which may
/// be empty. `None` if that would take long.
pub(crate) fn longest(near: &[Bits<1>], is_cycle: bool, least: usize, enough: usize) -> Option<Bits<1>> {
    let (tree, wanted, mut spent) = (Tree::plain(near, is_cycle), Cell::new(least.max(2)), 0);
    let mut best = Bits::of((!near.is_empty() && !is_cycle).then_some(Vertex(0)));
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
    walk.enter_each(tree.roots(tree.top(), || wanted.get()));
    (spent < BUDGET).then_some(best)
}

/// Shows these vertices in order. False if they are no induced path, or no induced cycle.
pub(crate) fn in_order(near: &[Bits<1>], path: Bits<1>, is_cycle: bool, mut show: impl FnMut(Vertex)) -> bool {
    let (mut left, degree) = (path, |it: Vertex| (near[it.0] & path).size());
    if is_cycle && (path.members().any(|it| degree(it) != 2) || left.pop().map(&mut show).is_none()) {
        return path.is_empty();
    }
    let mut ways = Bits::of(left.members().find(|it| (near[it.0] & left).size() < 2));
    while let Some(vertex) = ways.pop().filter(|_| ways.is_empty()) {
        show(vertex);
        left = left.without(vertex);
        ways = near[vertex.0] & left;
    }
    left.is_empty()
}
