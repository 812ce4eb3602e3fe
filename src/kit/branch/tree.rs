//! The tree of splits, which is the search's state and in the end its refutation.

use std::{hash::Hash, sync::Arc};

use rustc_hash::FxHashSet;

use super::{Program, Sum, cuts::Start};
use crate::runtime::error::Result;

/// A column is at least `threshold`, or it is less. For a binary column the threshold is 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Decision {
    pub(crate) column: usize,
    pub(crate) threshold: i64,
    pub(crate) is_reached: bool,
}

impl Decision {
    pub(crate) fn opposite(self) -> Self {
        Self { is_reached: !self.is_reached, ..self }
    }

    /// Whether it is one of these, which are in the order of their columns.
    pub(super) fn is_among(self, sorted: &[Self]) -> bool {
        sorted.binary_search_by_key(&self.column, |it| it.column).is_ok_and(|it| sorted[it] == self)
    }

    /// The column's value that is nearest to the threshold.
    pub(super) fn edge(self) -> i64 {
        self.threshold - i64::from(!self.is_reached)
    }
}

/// Shows that no solution meets the goal.
pub(crate) struct ClosedTree<F> {
    pub(crate) goal: usize,
    /// A sum that is no contradiction, but leaves some columns only one value. Every leaf may count on those.
    pub(crate) premise: Option<Sum<F>>,
    /// It is closed. It needs no decision, unless this is what a link leads to.
    pub(crate) root: Node<F>,
    pub(crate) stored: Option<Stored<F>>,
}

/// The parts of a refutation that are in files.
pub(crate) struct Stored<F> {
    /// The cuts that they cite, once each.
    pub(super) cited: Vec<F>,
    pub(crate) load: Box<Loader<F>>,
}

type Loader<F> = dyn Fn(&Link) -> Result<ClosedTree<F>> + Send + Sync;

/// All the state of a search below some decisions.
pub(super) struct Part<F> {
    pub(super) cube: Vec<Decision>,
    /// Its leaves are closed against this goal.
    pub(super) goal: usize,
    pub(super) premise: Option<Sum<F>>,
    pub(super) root: Node<F>,
}

impl<F> Part<F> {
    /// The whole search, before it has begun.
    pub(super) fn new(goal: usize) -> Self {
        Self { cube: Vec::new(), goal, premise: None, root: Node::waiting(0.0, 0.0, None) }
    }

    /// It must be closed.
    pub(super) fn into_refutation<N>(self, program: &Program<N, F>) -> ClosedTree<F> {
        let Self { goal, premise, root, .. } = self;
        let forces =
            |sum: &Sum<F>| sum.worked_out(program, goal).forced(program, &[], &[]).is_some_and(|it| !it.is_empty());
        ClosedTree { goal, premise: premise.filter(forces), root, stored: None }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct PartId(pub(super) u64);

/// Another part of the search, whose job is to rule out these decisions together.
#[derive(Clone, Debug)]
pub(crate) struct Link {
    pub(super) id: PartId,
    pub(super) cube: Vec<Decision>,
}

#[derive(Debug)]
pub(crate) struct Node<F> {
    /// Once the node is closed: those of the decisions above it that together allow no solution.
    pub(crate) needs: Option<Vec<Decision>>,
    /// While it is open: no solution below it that meets the goal has a greater objective than this.
    pub(super) most: usize,
    /// A sum that shows such a bound. It is kept only in a search that is stored, and only while the node is open.
    pub(super) witness: Option<Arc<Sum<F>>>,
    pub(crate) reason: Reason<F>,
}

#[derive(Debug)]
pub(crate) enum Reason<F> {
    /// The node has not been looked at. The LP's bound was this at its parent, where the column had this value.
    Waiting {
        bound: f64,
        value: f64,
        start: Option<Arc<Start<F>>>,
    },
    /// The sum is a contradiction under the decisions that the node needs.
    Leaf(Sum<F>),
    /// The first child has this decision, and the second its opposite.
    Split(Decision, Box<[Node<F>; 2]>),
    Fixed(Box<Fixing<F>>),
    /// It counts as closed here.
    Link(Link),
}

/// A sum that is no contradiction, but leaves some columns only one value here. This is *fixing by reduced costs*.
#[derive(Debug)]
pub(crate) struct Fixing<F> {
    pub(crate) sum: Sum<F>,
    /// The decisions above that the sum counts on, and those that follow.
    pub(super) premises: Vec<Decision>,
    pub(super) decisions: Vec<Decision>,
    pub(crate) child: Node<F>,
}

impl<F> Node<F> {
    pub(super) fn waiting(bound: f64, value: f64, start: Option<Arc<Start<F>>>) -> Self {
        Self { needs: None, most: usize::MAX, witness: None, reason: Reason::Waiting { bound, value, start } }
    }

    /// A node below this one, which begins with its bound.
    pub(super) fn child(&self, reason: Reason<F>) -> Self {
        Self { needs: None, most: self.most, witness: self.witness.clone(), reason }
    }

    pub(super) fn link(link: Link) -> Self {
        Self { needs: Some(link.cube.clone()), most: 0, witness: None, reason: Reason::Link(link) }
    }

    /// Each child, with the decisions that lead to it.
    pub(super) fn branches(&mut self) -> Vec<(&mut Self, Vec<Decision>)> {
        match &mut self.reason {
            Reason::Split(decision, children) => {
                children.iter_mut().zip([vec![*decision], vec![decision.opposite()]]).collect()
            }
            Reason::Fixed(fixing) => vec![(&mut fixing.child, fixing.decisions.clone())],
            Reason::Waiting { .. } | Reason::Leaf(_) | Reason::Link(_) => Vec::new(),
        }
    }

    pub(super) fn children(&self) -> &[Self] {
        match &self.reason {
            Reason::Split(_, children) => &children[..],
            Reason::Fixed(fixing) => std::slice::from_ref(&fixing.child),
            Reason::Waiting { .. } | Reason::Leaf(_) | Reason::Link(_) => &[],
        }
    }

    fn sum(&self) -> Option<&Sum<F>> {
        match &self.reason {
            Reason::Leaf(sum) => Some(sum),
            Reason::Fixed(fixing) => Some(&fixing.sum),
            Reason::Waiting { .. } | Reason::Split(..) | Reason::Link(_) => None,
        }
    }

    pub(super) fn leaf(sum: Sum<F>, needs: Vec<Decision>) -> Self {
        Self { needs: Some(needs), most: 0, witness: None, reason: Reason::Leaf(sum) }
    }

    pub(super) fn is_open(&self) -> bool {
        self.needs.is_none()
    }

    /// Whether the node is open, and may hold a solution with this objective.
    pub(super) fn is_due(&self, level: usize) -> bool {
        self.is_open() && self.most >= level
    }

    /// Closes a split if its children allow that.
    ///
    /// A closed child that does not need its own decision closes its parent alone, and takes its place. Otherwise it
    /// takes both children, and the parent needs whatever else they need.
    pub(super) fn settle(&mut self) {
        let vacant = || Self::waiting(0.0, 0.0, None);
        if let Some(most) = self.children().iter().filter(|it| it.is_open()).map(|it| it.most).max() {
            self.most = most;
        }
        match &mut self.reason {
            Reason::Split(decision, children) => {
                let is_other = |it: &Decision| ![*decision, decision.opposite()].contains(it);
                if let Some(child) =
                    children.iter_mut().find(|it| it.needs.as_ref().is_some_and(|it| it.iter().all(is_other)))
                {
                    *self = std::mem::replace(child, vacant());
                } else if let [Some(first), Some(second)] = [&children[0].needs, &children[1].needs] {
                    self.needs = Some(union(first, second).filter(is_other).collect());
                }
            }
            Reason::Fixed(fixing) => {
                let Some(needs) = &fixing.child.needs else { return };
                let fixed: FxHashSet<&Decision> = fixing.decisions.iter().collect();
                if needs.iter().any(|it| fixed.contains(it)) {
                    self.needs = Some(union(needs, &fixing.premises).filter(|it| !fixed.contains(it)).collect());
                } else {
                    *self = std::mem::replace(&mut fixing.child, vacant());
                }
            }
            Reason::Waiting { .. } | Reason::Leaf(_) | Reason::Link(_) => {}
        }
        self.witness.take_if(|_| self.needs.is_some());
    }

    /// Settles every open node below it, and then itself.
    pub(super) fn settle_all(&mut self) {
        match &mut self.reason {
            _ if self.needs.is_some() => return,
            Reason::Split(_, children) => children.iter_mut().for_each(Self::settle_all),
            Reason::Fixed(fixing) => fixing.child.settle_all(),
            Reason::Waiting { .. } | Reason::Leaf(_) | Reason::Link(_) => {}
        }
        self.settle();
    }

    /// Drops the bounds of the open nodes. A file holds only those that come with their sums.
    pub(super) fn forget_bounds(&mut self) {
        if self.is_open() {
            self.most = usize::MAX;
            self.branches().into_iter().for_each(|(child, _)| child.forget_bounds());
        }
    }

    /// Frees the reasons why a node is closed, where no proof is wanted.
    pub(super) fn forget(&mut self) {
        if !self.is_open() {
            self.reason = Reason::Leaf(Sum::default());
        }
    }

    /// Shows `visit` every node, children first.
    pub(super) fn each<'a>(&'a self, visit: &mut impl FnMut(&'a Self)) {
        self.children().iter().for_each(|child| child.each(visit));
        visit(self);
    }

    /// Roughly its memory, with its share of the cuts.
    pub(super) fn bytes(&self) -> usize {
        let mut bytes = 0;
        self.each(&mut |node| bytes += node.own_bytes());
        bytes
    }

    pub(super) fn own_bytes(&self) -> usize {
        let start = if let Reason::Waiting { start, .. } = &self.reason { start.as_ref() } else { None };
        size_of_val(self)
            + self.needs.as_deref().map_or(0, size_of_val)
            + self.sum().map_or(0, Sum::bytes)
            + start.map_or(0, |it| it.bytes() / Arc::strong_count(it))
            + self.witness.as_ref().map_or(0, |it| it.bytes() / Arc::strong_count(it))
    }

    /// The bound of the LP at the parent of each node that is waiting.
    pub(super) fn waiting_bounds(&self) -> Vec<f64> {
        let mut bounds = Vec::new();
        self.each(&mut |node| {
            bounds.extend(if let Reason::Waiting { bound, .. } = node.reason { Some(bound) } else { None });
        });
        bounds
    }

    /// The part of the search that is done, if each split halves it.
    pub(super) fn done(&self) -> f64 {
        let children = self.children();
        if self.is_open() { children.iter().fold(0.0, |sum, it| sum + it.done() / children.len() as f64) } else { 1.0 }
    }
}

fn union<'a>(first: &'a [Decision], second: &'a [Decision]) -> impl Iterator<Item = Decision> + 'a {
    let mut seen = FxHashSet::default();
    first.iter().chain(second).copied().filter(move |&it| seen.insert(it))
}

impl<F: Eq + Hash> ClosedTree<F> {
    /// The cuts that some sum cites, once each.
    pub(crate) fn cited(&self) -> FxHashSet<&F> {
        let (mut sums, mut seen) = (Vec::from_iter(&self.premise), FxHashSet::default());
        self.root.each(&mut |node| sums.extend(node.sum()));
        let cuts = sums.into_iter().flat_map(|sum| &sum.cuts).filter(|(cut, _)| seen.insert(Arc::as_ptr(cut)));
        cuts.flat_map(|(cut, _)| &cut.facts).chain(self.stored.iter().flat_map(|it| &it.cited)).collect()
    }
}
