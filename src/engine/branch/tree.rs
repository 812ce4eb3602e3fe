//! The tree of splits, which is the search's state and in the end its refutation.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::{Row, Sum, cuts::Start};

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

    /// The column's value that is nearest to the threshold.
    pub(super) fn edge(self) -> i64 {
        self.threshold - i64::from(!self.is_reached)
    }
}

/// Shows that no solution meets the goal.
#[derive(Debug)]
pub(crate) struct Refutation<F> {
    pub(crate) goal: usize,
    /// A sum that is no contradiction, but leaves some columns only one value. Every leaf may count on those.
    pub(crate) premise: Option<Sum<F>>,
    /// It is closed, and needs no decision.
    pub(crate) root: Node<F>,
}

#[derive(Debug)]
pub(crate) struct Node<F> {
    /// Once the node is closed: those of the decisions above it that together allow no solution.
    pub(crate) needs: Option<Vec<Decision>>,
    /// While it is open: no solution below it that meets the goal is worth more than this.
    pub(super) most: usize,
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
    pub(super) fn waiting(bound: f64, value: f64, most: usize, start: Option<Arc<Start<F>>>) -> Self {
        Self { needs: None, most, reason: Reason::Waiting { bound, value, start } }
    }

    pub(super) fn children(&self) -> &[Self] {
        match &self.reason {
            Reason::Split(_, children) => &children[..],
            Reason::Fixed(fixing) => std::slice::from_ref(&fixing.child),
            Reason::Waiting { .. } | Reason::Leaf(_) => &[],
        }
    }

    fn sum(&self) -> Option<&Sum<F>> {
        match &self.reason {
            Reason::Leaf(sum) => Some(sum),
            Reason::Fixed(fixing) => Some(&fixing.sum),
            Reason::Waiting { .. } | Reason::Split(..) => None,
        }
    }

    pub(super) fn leaf(sum: Sum<F>, needs: Vec<Decision>) -> Self {
        Self { needs: Some(needs), most: 0, reason: Reason::Leaf(sum) }
    }

    pub(super) fn is_open(&self) -> bool {
        self.needs.is_none()
    }

    /// Whether the node is open, and may hold a solution that is worth this much.
    pub(super) fn is_due(&self, level: usize) -> bool {
        self.is_open() && self.most >= level
    }

    /// Closes a split if its children allow that.
    ///
    /// A closed child that does not need its own decision closes its parent alone, and takes its place. Otherwise it
    /// takes both children, and the parent needs whatever else they need.
    pub(super) fn settle(&mut self) {
        let vacant = || Self::waiting(0.0, 0.0, 0, None);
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
            Reason::Waiting { .. } | Reason::Leaf(_) => {}
        }
    }

    /// Settles every open node below it, and then itself.
    pub(super) fn settle_all(&mut self) {
        match &mut self.reason {
            _ if self.needs.is_some() => return,
            Reason::Split(_, children) => children.iter_mut().for_each(Self::settle_all),
            Reason::Fixed(fixing) => fixing.child.settle_all(),
            Reason::Waiting { .. } | Reason::Leaf(_) => {}
        }
        self.settle();
    }

    /// Frees the reasons why a node is closed, where no proof is wanted.
    pub(super) fn forget(&mut self) {
        if !self.is_open() {
            self.reason = Reason::Leaf(Sum::default());
        }
    }

    /// Shows `visit` every node, children first.
    fn each<'a>(&'a self, visit: &mut impl FnMut(&'a Self)) {
        self.children().iter().for_each(|child| child.each(visit));
        visit(self);
    }

    /// Roughly its memory, with its share of the cuts.
    pub(super) fn bytes(&self) -> usize {
        let mut bytes = 0;
        self.each(&mut |node| {
            bytes +=
                size_of_val(node) + node.needs.as_deref().map_or(0, size_of_val) + node.sum().map_or(0, Sum::bytes);
            if let Reason::Waiting { start: Some(start), .. } = &node.reason {
                bytes += start.bytes() / Arc::strong_count(start);
            }
        });
        bytes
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

impl<F> Refutation<F> {
    fn sums(&self) -> Vec<&Sum<F>> {
        let mut sums: Vec<&Sum<F>> = self.premise.iter().collect();
        self.root.each(&mut |node| sums.extend(node.sum()));
        sums
    }

    /// The cuts that some sum cites, perhaps more than once each.
    pub(crate) fn cuts(&self) -> impl Iterator<Item = &Arc<Row<F>>> {
        self.sums().into_iter().flat_map(|sum| &sum.cuts).map(|(cut, _)| cut)
    }
}
