//! The top of the tree of paths, where symmetry lets one way stand for its whole orbit.
//!
//! A *case* is a node whose ways have been sorted into orbits, by the symmetries that keep its path and all that it has shut out.
//! To find those takes far longer than to walk a node. So the cases that hold most of the work come first, and only while they pay.

use std::{cmp::Reverse, collections::BinaryHeap, sync::Arc};

use crate::{
    graph::{
        bits::{Bits, by_width},
        symmetry::{Group, Mark, Orbit, Symmetries},
        tree::{Node, Tree},
    },
    runtime::{error::Result, limits::Limits},
    trusted::graph::{Question, Vertex},
};

/// About this share of the paths holds a given start, or goes on to a given neighbour of it among five.
const AT_A_START: f64 = 0.4;

/// The ways of each case that are followed. The first case is the top. Its other ways, if any are left, have no symmetry.
#[derive(Debug, Default)]
pub(super) struct Cases(Vec<Vec<Way>>);

#[derive(Debug)]
pub(super) struct Way {
    pub(super) vertex: Vertex,
    /// Unless it stands only for itself.
    pub(super) orbit: Option<Orbit>,
    /// The number of its own case.
    pub(super) below: usize,
}

impl Way {
    pub(super) fn members<const W: usize>(&self) -> Bits<W> {
        Bits::of(self.orbit.iter().flat_map(|it| &it.members).copied()).with(self.vertex)
    }
}

/// A node that may become a case.
struct Waiting<const W: usize> {
    node: Node<W>,
    path: Vec<Vertex>,
    /// The ends that earlier cases have dealt with.
    no_ends: Bits<W>,
    /// That of the case above.
    group: Arc<Group>,
}

impl<const W: usize> Waiting<W> {
    /// All that is decided at this node, once only these of its ways are left.
    fn given(&self, tree: &Tree<W>, left: &Node<W>) -> Vec<(Mark, Vertex, bool)> {
        let no_ends =
            if left.length == 0 && tree.starts_at_an_end { self.node.next.minus(left.next) } else { self.no_ends };
        let start = self.path.first().filter(|_| tree.starts_at_an_end).map(|&it| (Mark::End, it, true));
        let is_shut_out = |it: &Vertex| !left.within().has(*it) && (left.length > 0 || !tree.starts_at_an_end);
        let shut_out = (0..tree.near.len()).map(Vertex).filter(is_shut_out).map(|it| (Mark::OnPath, it, false));
        let path = self.path.iter().map(|&it| (Mark::OnPath, it, true));
        path.chain(start).chain(shut_out).chain(no_ends.members().map(|it| (Mark::End, it, false))).collect()
    }

    fn colour(&self, vertex: Vertex) -> u32 {
        let place = self.path.iter().position(|&it| it == vertex).map_or(0, |it| it as u32 + 1);
        let sets = [self.node.next, self.node.other, self.node.rest, self.no_ends];
        sets.iter().fold(place, |colour, set| 2 * colour + u32::from(set.has(vertex)))
    }
}

/// How far it pays to go.
#[derive(Clone, Copy)]
pub(super) struct Budget {
    /// The whole search with no symmetry takes as long as so many cases.
    pub(super) worth: f64,
    pub(super) most_cases: usize,
}

impl Cases {
    pub(super) fn of<const W: usize>(
        tree: &Tree<W>,
        symmetries: &mut Symmetries,
        group: &Arc<Group>,
        Budget { worth, most_cases }: Budget,
        limits: &Limits,
    ) -> Result<Self> {
        let top = Waiting { node: tree.top(), path: Vec::new(), no_ends: Bits::EMPTY, group: Arc::clone(group) };
        // Positive numbers are in the order of their bits.
        let (mut cases, mut waiting, mut heaviest) =
            (vec![Vec::new()], vec![Some(top)], BinaryHeap::from([(worth.to_bits(), Reverse(0))]));
        for _ in 0..most_cases {
            let Some((weight, Reverse(case))) = heaviest.pop() else { break };
            let Some(here) = waiting[case].take() else { continue };
            limits.check_time()?;
            let is_smaller = here.path.last().is_some_and(|&tip| here.group.moves(tip));
            let group =
                if is_smaller { Arc::new(symmetries.keeping(|it| here.colour(it))?) } else { Arc::clone(&here.group) };
            let (mut left, mut weight) = (here.node, f64::from_bits(weight));
            let takes_several = tree.is_ordered(&left) && !tree.starts_at_an_end;
            let share = if takes_several { AT_A_START } else { 1.0 / left.next.size() as f64 };
            let mark = if left.length == 0 && tree.starts_at_an_end { Mark::End } else { Mark::OnPath };
            while let Some(vertex) = tree.first_way(&left, 0).filter(|_| !group.is_trivial() && weight * share >= 1.0) {
                let (members, node) = (group.orbit(vertex), tree.step(&left, vertex));
                let orbit = (members.len() > 1).then(|| Orbit {
                    given: here.given(tree, &left),
                    mark,
                    members,
                    group: Arc::clone(&group),
                });
                let way = Way { vertex, orbit, below: cases.len() };
                let no_ends = if mark == Mark::End { here.node.next.minus(left.next) } else { here.no_ends };
                let goes_on = !node.next.is_empty() && (!tree.is_cycle || node.length < 2 || !node.other.is_empty());
                let path = || [&here.path[..], &[vertex]].concat();
                waiting.push(goes_on.then(|| Waiting { node, path: path(), no_ends, group: Arc::clone(&group) }));
                heaviest.extend(goes_on.then_some(((weight * share).to_bits(), Reverse(way.below))));
                left = tree.without(&left, way.members());
                weight *= if takes_several { (1.0 - share).powi(way.members::<W>().size() as i32) } else { 1.0 };
                cases[case].push(way);
                cases.push(Vec::new());
            }
        }
        Ok(Self(cases))
    }

    pub(super) fn ways(&self, case: usize) -> &[Way] {
        self.0.get(case).map_or(&[], Vec::as_slice)
    }

    /// Each way before those below it, and those before the next way. A proof must add their rules in this order.
    pub(super) fn in_order(&self) -> Vec<&Way> {
        let (mut all, mut waiting) = (Vec::new(), self.ways(0).iter().rev().collect::<Vec<_>>());
        while let Some(way) = waiting.pop() {
            waiting.extend(self.ways(way.below).iter().rev());
            all.push(way);
        }
        all
    }

    /// The nodes that are left to search.
    pub(super) fn open<const W: usize>(&self, tree: &Tree<W>) -> Vec<Node<W>> {
        let (mut open, mut waiting) = (Vec::new(), vec![(0, tree.top())]);
        while let Some((case, mut left)) = waiting.pop() {
            for way in self.ways(case) {
                waiting.push((way.below, tree.step(&left, way.vertex)));
                left = tree.without(&left, way.members());
            }
            open.push(left);
        }
        open.sort_by_key(|node| (node.next.is_empty(), Reverse(node.rest.size())));
        open
    }
}

/// The rules of the first few cases, for a search that branches in its own way, and the order of the group. They depend on the
/// question alone, and a work folder names them by their places.
pub(crate) fn first_orbits(question: &Question) -> Result<(Vec<Orbit>, Arc<Group>)> {
    fn within<const W: usize>(question: &Question) -> Result<(Vec<Orbit>, Arc<Group>)> {
        let (near, mut symmetries) = (Bits::<W>::rows(&question.graph), Symmetries::of(question));
        let group = Arc::new(symmetries.keeping(|_| 0)?);
        // To fix an end gains most, but only where that leaves one case.
        let tree = Tree::of(&near, question, group.orbit(Vertex(0)).len() == near.len());
        let budget = Budget { worth: 16.0 * group.log_order().min(20.0).exp(), most_cases: 16 };
        let cases = Cases::of(&tree, &mut symmetries, &group, budget, &Limits::default())?;
        Ok((cases.in_order().into_iter().filter_map(|way| way.orbit.clone()).collect(), group))
    }
    by_width!(question.graph.order(), within(question))
}
