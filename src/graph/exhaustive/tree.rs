//! The tree of all induced paths, on machine words.
//!
//! Each vertex in turn is on the path, and is then left out. The path grows at one tip, and then at the other. Each step shuts
//! out the tip's other neighbours. Invariant: every path of two or more vertices is at exactly one leaf.

use crate::{
    graph::bits::Bits,
    trusted::graph::{Question, Vertex},
};

/// The nodes between two looks at the clock.
const BETWEEN_LOOKS: u64 = 1 << 15;
/// As the least length that is wanted, this stops a walk.
pub(super) const STOP: usize = usize::MAX;

/// A graph with its conditions.
#[derive(Clone, Copy)]
pub(super) struct Tree<'a, const W: usize> {
    near: &'a [Bits<W>],
    open: Bits<W>,
    /// With only one end set, the paths start there.
    from: Bits<W>,
    to: Bits<W>,
    through: Bits<W>,
    /// Whether there is more to a path than its length, once it has started.
    has_conditions: bool,
    has_start: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Node<const W: usize> {
    pub(super) path: Bits<W>,
    pub(super) length: usize,
    /// The ways on from the tip that is growing, and from the other.
    next: Bits<W>,
    other: Bits<W>,
    /// The vertices that touch nothing on the path.
    rest: Bits<W>,
}

impl<const W: usize> Node<W> {
    /// The tip stays as it is, and the other grows. If that has no way on, this is a leaf.
    fn turned(self) -> Self {
        Self { next: self.other, other: Bits::EMPTY, ..self }
    }

    pub(super) fn is_leaf(&self) -> bool {
        (self.next | self.other).is_empty()
    }
}

impl<'a, const W: usize> Tree<'a, W> {
    pub(super) fn plain(near: &'a [Bits<W>]) -> Self {
        let (open, none) = (Bits::of((0..near.len()).map(Vertex)), Bits::EMPTY);
        Self { near, open, from: none, to: none, through: none, has_conditions: false, has_start: false }
    }

    pub(super) fn of(near: &'a [Bits<W>], question: &Question) -> Self {
        let [from, to, through, avoid] = question.conditions().map(|(_, set)| Bits::of(set.iter().copied()));
        let (from, to) = if from.is_empty() { (to, from) } else { (from, to) };
        let (open, has_conditions) = (Self::plain(near).open.minus(avoid), !(to | through).is_empty());
        Self { near, open, from, to, through, has_conditions, has_start: !from.is_empty() }
    }

    #[inline]
    fn taking(&self, node: &Node<W>, vertex: Vertex) -> Node<W> {
        let near = self.near[vertex.0];
        let next = if self.has_conditions && self.to.has(vertex) { Bits::EMPTY } else { near & node.rest };
        Node {
            path: node.path.with(vertex),
            length: node.length + 1,
            next,
            other: node.other.minus(near),
            rest: node.rest.minus(near),
        }
    }

    /// Whether a path of this length may lie below the node. Each tip takes one of its ways at most.
    #[inline]
    pub(super) fn may_reach(&self, node: &Node<W>, least: usize) -> bool {
        let tips = usize::from(!node.next.is_empty()) + usize::from(!node.other.is_empty());
        let within = || node.path | node.next | node.other | node.rest;
        node.length + tips + node.rest.size() >= least && (!self.has_conditions || self.obeys(within()))
    }

    fn obeys(&self, vertices: Bits<W>) -> bool {
        self.through.minus(vertices).is_empty() && (self.to.is_empty() || !(self.to & vertices).is_empty())
    }

    pub(super) fn children(self, node: Node<W>) -> impl Iterator<Item = Node<W>> {
        node.next.members().map(move |it| self.taking(&node, it)).chain([node.turned()])
    }

    /// The nodes that have no parent. It ends early once fewer vertices are left than the least length that is wanted.
    pub(super) fn roots(self, least: impl Fn() -> usize) -> impl Iterator<Item = Node<W>> {
        let (mut left, mut starts) = (self.open.minus(self.from), (self.open & self.from).minus(self.to));
        let mut degrees = [[0_u16; 64]; W];
        for vertex in left.members() {
            degrees.as_flattened_mut()[vertex.0] = (self.near[vertex.0] & left).size() as u16;
        }
        let mut first = Node { path: Bits::EMPTY, length: 1, next: Bits::EMPTY, other: Bits::EMPTY, rest: Bits::EMPTY };
        std::iter::from_fn(move || {
            if self.has_start {
                let none = Node { path: Bits::EMPTY, length: 0, rest: left, ..first };
                return Some(self.taking(&none, starts.pop()?));
            }
            loop {
                // Of a start's two neighbours on the path, the earlier one is grown from first.
                if let Some(way) = first.other.pop() {
                    return Some(self.taking(&first, way));
                } else if left.size() < least() || !self.through.minus(left).is_empty() {
                    return None;
                }
                let (degrees, choices) =
                    (degrees.as_flattened_mut(), if self.through.is_empty() { left } else { self.through });
                let start = choices.members().max_by_key(|it| degrees[it.0])?;
                left = left.without(start);
                let ways = self.near[start.0] & left;
                ways.members().for_each(|it| degrees[it.0] -= 1);
                first = Node { path: Bits::EMPTY.with(start), other: ways, rest: left.minus(ways), ..first };
            }
        })
    }
}

type Found<'a, const W: usize> = &'a mut dyn FnMut(Bits<W>, usize) -> usize;

/// Goes depth first through parts of a tree.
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

    pub(super) fn enter(&mut self, mut node: Node<W>) {
        let (tree, most, mut least) = (self.tree, self.most, self.least);
        if !tree.may_reach(&node, least) {
            return;
        }
        loop {
            if let Some(way) = node.next.pop().filter(|_| node.length < most) {
                let child = tree.taking(&node, way);
                if tree.may_reach(&child, least) && (child.length >= least || !child.is_leaf()) {
                    self.above.push(std::mem::replace(&mut node, child));
                    self.nodes += 1;
                    if self.nodes.is_multiple_of(BETWEEN_LOOKS) {
                        least = least.max((self.look)(BETWEEN_LOOKS));
                    }
                }
                continue;
            } else if !node.other.is_empty() {
                node = node.turned();
                if tree.may_reach(&node, least) {
                    continue;
                }
            } else if node.length >= least && tree.obeys(node.path) {
                least = (self.found)(node.path, node.length);
            }
            let Some(parent) = self.above.pop() else { break };
            node = parent;
        }
        self.least = least;
    }
}
