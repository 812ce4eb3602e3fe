//! Goes depth first through parts of the tree of paths. This is the hot loop.

use crate::graph::{
    bits::Bits,
    tree::{Node, Tree},
};

/// The nodes between two looks at the clock.
const BETWEEN_LOOKS: u64 = 1 << 15;
/// As the least length that is wanted, this stops a walk.
pub(super) const STOP: usize = usize::MAX;

type Found<'a, const W: usize> = &'a mut dyn FnMut(Bits<W>, usize) -> usize;

pub(super) struct Walk<'a, const W: usize> {
    tree: Tree<'a, W>,
    /// The lengths that are wanted. The least must be 2 or more.
    pub(super) least: usize,
    most: usize,
    nodes: u64,
    /// A path may be too long for recursion. Each of these keeps only the ways that are still to be tried.
    above: Vec<Node<W>>,
    found: Found<'a, W>,
    look: &'a mut dyn FnMut(u64) -> usize,
}

impl<'a, const W: usize> Walk<'a, W> {
    /// `found` is given each path with its length, and `look` now and then the nodes since its last call. Both give the least
    /// length that is wanted from then on.
    pub(super) fn new(
        tree: Tree<'a, W>,
        [least, most]: [usize; 2],
        found: Found<'a, W>,
        look: &'a mut dyn FnMut(u64) -> usize,
    ) -> Self {
        Self { tree, least, most, nodes: 0, above: Vec::with_capacity(16), found, look }
    }

    /// The node must not be ordered.
    pub(super) fn enter(&mut self, node: Node<W>) {
        self.enter_each(std::iter::once(node));
    }

    pub(super) fn enter_each(&mut self, nodes: impl Iterator<Item = Node<W>>) {
        #[cfg(target_arch = "x86_64")]
        if is_x86_feature_detected!("popcnt") {
            // SAFETY: the processor has just said that it has the instruction.
            return unsafe { self.with_popcnt(nodes) };
        }
        for node in nodes {
            self.below(node);
        }
    }

    /// Without this instruction, which a plain build may not assume, most of the time goes to counting bits.
    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "popcnt")]
    fn with_popcnt(&mut self, nodes: impl Iterator<Item = Node<W>>) {
        for node in nodes {
            self.below(node);
        }
    }

    #[expect(clippy::inline_always, reason = "it must be compiled with its caller's instructions")]
    #[inline(always)]
    fn below(&mut self, mut node: Node<W>) {
        if node.length > self.most || !self.tree.may_reach(&node, self.least) {
            return;
        } else if self.tree.is_cycle && node.is_leaf() && node.length >= self.least && self.tree.is_an_answer(&node) {
            self.least = (self.found)(node.path, node.length);
        }
        let (tree, most, mut least) = (self.tree, self.most, self.least);
        loop {
            if let Some(way) = node.next.pop().filter(|_| node.length < most) {
                let child = tree.taking(&node, way);
                let goes_on = if !tree.is_cycle {
                    child.length >= least || !child.is_leaf()
                } else if tree.closes(&node, way) {
                    if child.length >= least && tree.obeys(child.path) {
                        least = (self.found)(child.path, child.length);
                    }
                    false
                } else {
                    !node.other.is_empty() && !child.next.is_empty()
                };
                if goes_on && tree.may_reach(&child, least) {
                    self.above.push(std::mem::replace(&mut node, child));
                    self.nodes += 1;
                    if self.nodes.is_multiple_of(BETWEEN_LOOKS) {
                        least = least.max((self.look)(BETWEEN_LOOKS));
                    }
                }
                continue;
            } else if !tree.is_cycle && !node.other.is_empty() {
                node = node.turned();
                if tree.may_reach(&node, least) {
                    continue;
                }
            } else if !tree.is_cycle && node.length >= least && tree.obeys(node.path) {
                least = (self.found)(node.path, node.length);
            }
            let Some(parent) = self.above.pop() else { break };
            node = parent;
        }
        self.least = least;
    }
}
