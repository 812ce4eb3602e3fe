//! The tree of all induced paths, or of all induced cycles, on machine words.
//!
//! Each vertex in turn is on the path, and is then left out. The path grows at one tip, and then at the other. Each step shuts
//! out the tip's other neighbours. Invariant: every path of two or more vertices is at exactly one leaf.
//!
//! A cycle grows at one tip only, until it meets a neighbour of its start. A path may instead start *at an end*, and has only one
//! tip too. It is then met from both of its ends, unless an end set tells them apart. That suits symmetry and proofs better.

#![expect(clippy::inline_always, reason = "the walk's loop is compiled twice, and each copy needs its own steps")]

use crate::{
    graph::bits::Bits,
    trusted::graph::{Question, Vertex},
};

/// A graph with its conditions.
#[derive(Clone, Copy)]
pub(super) struct Tree<'a, const W: usize> {
    pub(super) near: &'a [Bits<W>],
    open: Bits<W>,
    /// With only one end set, the paths start there.
    from: Bits<W>,
    pub(super) to: Bits<W>,
    pub(super) through: Bits<W>,
    /// Whether there is more to a path than its length, once it has started.
    has_conditions: bool,
    pub(super) is_cycle: bool,
    pub(super) starts_at_an_end: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Node<const W: usize> {
    pub(super) path: Bits<W>,
    pub(super) length: usize,
    /// The ways on from the tip that is growing, and from the other. With no path yet, the first are the starts.
    pub(super) next: Bits<W>,
    pub(super) other: Bits<W>,
    /// The vertices that touch nothing on the path.
    pub(super) rest: Bits<W>,
}

impl<const W: usize> Node<W> {
    const NOTHING: Self =
        Self { path: Bits::EMPTY, length: 0, next: Bits::EMPTY, other: Bits::EMPTY, rest: Bits::EMPTY };

    /// The tip stays as it is, and the other grows. If that has no way on, this is a leaf.
    pub(super) fn turned(self) -> Self {
        Self { next: self.other, other: Bits::EMPTY, ..self }
    }

    pub(super) fn is_leaf(&self) -> bool {
        (self.next | self.other).is_empty()
    }

    /// The vertices that a path below it may have.
    pub(super) fn within(&self) -> Bits<W> {
        self.path | self.next | self.other | self.rest
    }
}

impl<'a, const W: usize> Tree<'a, W> {
    pub(super) fn plain(near: &'a [Bits<W>], is_cycle: bool) -> Self {
        let (open, none) = (Bits::of((0..near.len()).map(Vertex)), Bits::EMPTY);
        Self {
            near,
            open,
            from: none,
            to: none,
            through: none,
            has_conditions: false,
            is_cycle,
            starts_at_an_end: false,
        }
    }

    /// A cycle never starts at an end, and a path with an end set always does.
    pub(super) fn of(near: &'a [Bits<W>], question: &Question, starts_at_an_end: bool) -> Self {
        let [from, to, through, avoid] = question.conditions().map(|(_, set)| Bits::of(set.iter().copied()));
        let ((from, to), is_cycle) = (if from.is_empty() { (to, from) } else { (from, to) }, question.is_cycle);
        let (open, has_conditions) = (Self::plain(near, is_cycle).open.minus(avoid), !(to | through).is_empty());
        let starts_at_an_end = !is_cycle && (starts_at_an_end || !from.is_empty());
        Self { near, open, from, to, through, has_conditions, is_cycle, starts_at_an_end }
    }

    /// The node with no path.
    pub(super) fn top(&self) -> Node<W> {
        let next = match () {
            () if !self.from.is_empty() => (self.open & self.from).minus(self.to),
            () if self.starts_at_an_end || self.through.is_empty() => self.open,
            () => self.through,
        };
        Node { next, rest: self.open.minus(self.from), ..Node::NOTHING }
    }

    /// Whether a path may take several of the node's ways. It then lies below the first of them.
    pub(super) fn is_ordered(&self, node: &Node<W>) -> bool {
        node.length <= usize::from(!self.starts_at_an_end)
    }

    /// The way to follow first. The start with most neighbours leaves least for the later ones.
    #[inline(always)]
    pub(super) fn first_way(&self, node: &Node<W>, least: usize) -> Option<Vertex> {
        if node.length > 0 {
            return node.next.members().find(|&it| self.is_of_use(node, it));
        }
        let is_open = self.starts_at_an_end || node.rest.size() >= least && self.through.minus(node.rest).is_empty();
        // A plain loop, which is compiled with the walk's instructions.
        let (mut most, mut best) = (0, None);
        for way in if is_open { node.next } else { Bits::EMPTY }.members() {
            let degree = (self.near[way.0] & node.rest).size();
            (most, best) = if degree >= most { (degree, Some(way)) } else { (most, best) };
        }
        best
    }

    /// The node below one of these ways.
    #[inline(always)]
    pub(super) fn step(&self, node: &Node<W>, way: Vertex) -> Node<W> {
        match node.length {
            0 => {
                let (near, rest) = (self.near[way.0], node.rest.without(way));
                Node {
                    path: Bits::EMPTY.with(way),
                    length: 1,
                    next: near & rest,
                    other: Bits::EMPTY,
                    rest: rest.minus(near),
                }
            }
            _ if self.is_ordered(node) => self.taking(&Node { other: node.next.without(way), ..*node }, way),
            _ => self.taking(node, way),
        }
    }

    /// What is left of the node once these ways are done.
    pub(super) fn without(&self, node: &Node<W>, ways: Bits<W>) -> Node<W> {
        let rest = if self.starts_at_an_end { node.rest } else { node.rest.minus(ways) };
        Node { next: node.next.minus(ways), rest, ..*node }
    }

    #[inline(always)]
    pub(super) fn taking(&self, node: &Node<W>, way: Vertex) -> Node<W> {
        let near = self.near[way.0];
        let (next, other) = match () {
            () if self.closes(node, way) => (Bits::EMPTY, Bits::EMPTY),
            () if self.is_cycle => (near & (node.rest | node.other), node.other.minus(near)),
            () if self.has_conditions && self.to.has(way) => (Bits::EMPTY, Bits::EMPTY),
            () => (near & node.rest, node.other.minus(near)),
        };
        Node { path: node.path.with(way), length: node.length + 1, next, other, rest: node.rest.minus(near) }
    }

    /// Whether this way touches the start of a cycle as well as its tip.
    #[inline]
    pub(super) fn closes(&self, node: &Node<W>, way: Vertex) -> bool {
        self.is_cycle && (self.near[way.0] & node.path).size() > 1
    }

    /// A cycle that goes on needs a neighbour of its start to come back to.
    #[inline]
    pub(super) fn is_of_use(&self, node: &Node<W>, way: Vertex) -> bool {
        !self.is_cycle || !node.other.is_empty() || node.length < 2 || self.closes(node, way)
    }

    /// Whether a path of this length may lie below a node that is not ordered. Each tip takes one of its ways at most.
    #[inline]
    pub(super) fn may_reach(&self, node: &Node<W>, least: usize) -> bool {
        let tips = usize::from(!node.next.is_empty()) + usize::from(!node.other.is_empty());
        node.length + tips + node.rest.size() >= least && (!self.has_conditions || self.obeys(node.within()))
    }

    /// The same by the count that a proof can make, which is a little weaker.
    pub(super) fn needs_a_step(&self, node: &Node<W>, length: usize) -> bool {
        let tips = match self.is_cycle {
            true if self.is_closed(node) => 0,
            true => 2,
            false => 1,
        };
        node.length + tips + node.rest.size() >= length || node.length == 1 && !self.is_cycle
    }

    #[inline]
    pub(super) fn obeys(&self, vertices: Bits<W>) -> bool {
        self.through.minus(vertices).is_empty() && (self.to.is_empty() || !(self.to & vertices).is_empty())
    }

    /// Whether the node's own path is one of those asked about.
    pub(super) fn is_an_answer(&self, node: &Node<W>) -> bool {
        self.obeys(node.path) && (!self.is_cycle || self.is_closed(node))
    }

    pub(super) fn is_closed(&self, node: &Node<W>) -> bool {
        node.is_leaf() && node.length > 2 && node.path.members().all(|it| (self.near[it.0] & node.path).size() == 2)
    }

    /// Those of a node that is not ordered.
    pub(super) fn children(self, node: Node<W>) -> impl Iterator<Item = Node<W>> {
        let ways = node.next.members().filter(move |&it| self.is_of_use(&node, it));
        ways.map(move |it| self.taking(&node, it)).chain((!self.is_cycle).then(|| node.turned()))
    }

    /// The highest nodes from this one down that are not ordered. It ends early once the least length that is wanted has no room.
    pub(super) fn roots(self, top: Node<W>, least: impl Fn() -> usize) -> impl Iterator<Item = Node<W>> {
        Roots { tree: self, levels: [Node::NOTHING; 2], new: Some(top), least }
    }
}

struct Roots<'a, const W: usize, F> {
    tree: Tree<'a, W>,
    /// What is left of the ordered nodes, by their lengths.
    levels: [Node<W>; 2],
    new: Option<Node<W>>,
    least: F,
}

impl<const W: usize, F: Fn() -> usize> Iterator for Roots<'_, W, F> {
    type Item = Node<W>;

    #[inline(always)]
    fn next(&mut self) -> Option<Node<W>> {
        let Self { tree, levels, new, least } = self;
        loop {
            match new.take() {
                // A path takes its start, and at most two of that one's ways.
                Some(node) if node.length == 1 && 3 + node.rest.size() < least() => {}
                Some(node) if tree.is_ordered(&node) => levels[node.length] = node,
                Some(node) => return Some(node),
                None => {}
            }
            let node = &mut levels[usize::from(!levels[1].next.is_empty())];
            let way = tree.first_way(node, least())?;
            (*new, *node) = (Some(tree.step(node, way)), tree.without(node, Bits::EMPTY.with(way)));
        }
    }
}
