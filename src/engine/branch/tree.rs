//! The tree of splits, which is the search's state and in the end its refutation.

use std::sync::Arc;

use super::{Row, Sum};

/// A column is at least `threshold`, or it is less. For a binary column the threshold is 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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
    Waiting { bound: f64, value: f64 },
    /// The sum is a contradiction under the decisions that the node needs.
    Leaf(Sum<F>),
    /// The first child has this decision, and the second its opposite.
    Split(Decision, Box<[Node<F>; 2]>),
}

impl<F> Node<F> {
    pub(super) fn waiting(bound: f64, value: f64, most: usize) -> Self {
        Self { needs: None, most, reason: Reason::Waiting { bound, value } }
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
        let Reason::Split(decision, children) = &mut self.reason else { return };
        self.most = children.iter().filter(|it| it.is_open()).map(|it| it.most).max().unwrap_or(0);
        let is_other = |it: &Decision| ![*decision, decision.opposite()].contains(it);
        if let Some(child) = children.iter_mut().find(|it| it.needs.as_ref().is_some_and(|it| it.iter().all(is_other)))
        {
            *self = std::mem::replace(child, Self::waiting(0.0, 0.0, 0));
        } else if let [Some(first), Some(second)] = [&children[0].needs, &children[1].needs] {
            let both = first.iter().chain(second.iter().filter(|it| !first.contains(it)));
            self.needs = Some(both.copied().filter(is_other).collect());
        }
    }

    /// Shows `visit` every node, children first.
    fn each<'a>(&'a self, visit: &mut impl FnMut(&'a Self)) {
        if let Reason::Split(_, children) = &self.reason {
            children.iter().for_each(|child| child.each(visit));
        }
        visit(self);
    }

    pub(super) fn bytes(&self) -> usize {
        let mut bytes = 0;
        self.each(&mut |node| {
            bytes += size_of_val(node) + if let Reason::Leaf(sum) = &node.reason { sum.bytes() } else { 0 };
        });
        bytes
    }

    /// The part of the search that is done, if each split halves it.
    pub(super) fn done(&self) -> f64 {
        match &self.reason {
            _ if !self.is_open() => 1.0,
            Reason::Split(_, children) => (children[0].done() + children[1].done()) / 2.0,
            _ => 0.0,
        }
    }
}

impl<F> Refutation<F> {
    fn sums(&self) -> Vec<&Sum<F>> {
        let mut sums: Vec<&Sum<F>> = self.premise.iter().collect();
        self.root.each(&mut |node| {
            if let Reason::Leaf(sum) = &node.reason {
                sums.push(sum);
            }
        });
        sums
    }

    /// The cuts that some sum cites, perhaps more than once each.
    pub(crate) fn cuts(&self) -> impl Iterator<Item = &Arc<Row<F>>> {
        self.sums().into_iter().flat_map(|sum| &sum.cuts).map(|(cut, _)| cut)
    }
}
