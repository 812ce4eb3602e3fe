//! Builds a part again from its file, and takes nothing on the file's word.
//!
//! A file holds only splits, multipliers and the names of cuts. Which decisions a leaf needs, and the bound of an open node,
//! are worked out here. Invariant: a node that comes out closed has no solution that meets the goal, if its links have none.

use std::{sync::Arc, vec::IntoIter};

use rustc_hash::FxHashSet;

use super::{
    Rows,
    file::{Body, Head, StoredNode, StoredSum, decision},
};
use crate::kit::branch::{
    ColumnKind, Decision, Node, Program, Reason, Row, Sum,
    cuts::{Cut, Start},
    lp::Basis,
    sum::LARGEST,
    tree::{Fixing, Part},
};

/// No search goes so deep, and the stack has room for it.
const DEEPEST: usize = 5_000;

/// The part below a cube, as it stands against a goal that is at least its own. `None` if the file is wrong anywhere.
///
/// An open node whose own bound is below the goal becomes a leaf. So with a goal above every bound, the part is closed.
pub(super) fn part<R: Rows>(
    rows: &R,
    cube: &[Decision],
    goal: usize,
    head: &Head,
    body: Body,
) -> Option<Part<R::Fact>> {
    let program = rows.program();
    let cuts: Vec<_> = body.cuts.iter().map(|numbers| rows.cut(numbers).map(Cut::from)).collect::<Option<_>>()?;
    let sums: Vec<_> = body.sums.into_iter().map(|it| sum(program, &cuts, it).map(Arc::new)).collect::<Option<_>>()?;
    let starts = body.starts.into_iter().map(|it| start(program, &cuts, it).map(Arc::new)).collect::<Option<_>>()?;
    let premise = body.premise.map_or(Some(None), |place| sums.get(place).map(|sum| Some(Sum::clone(sum))))?;
    let given =
        premise.as_ref().map_or(Some(Vec::new()), |sum| sum.worked_out(program, goal).forced(program, &[], &[]));
    let is_refuted = given.is_none();
    let mut audit = Audit {
        program,
        head,
        goal,
        given: given.unwrap_or_default(),
        sums,
        starts,
        nodes: body.nodes.into_iter(),
        path: Vec::new(),
        ranges: ranges(program),
    };
    let root = match &premise {
        Some(sum) if is_refuted => Node::leaf(sum.clone(), Vec::new()),
        _ => audit.below(cube, 0).filter(|_| audit.nodes.len() == 0)?,
    };
    let ceiling = premise.as_ref().and_then(|sum| sum.ceiling(program));
    let keeps_its_word = ceiling.map(|it| it.0) == head.ceiling.map(|it| it.0)
        && (!root.is_open() || head.is_open() && head.bound.is_none_or(|bound| root.most <= bound));
    keeps_its_word.then(|| Part { cube: cube.to_vec(), goal, premise, root })
}

fn sum<N, F>(program: &Program<N, F>, cuts: &[Cut<F>], stored: StoredSum) -> Option<Sum<F>> {
    let fits = |row: &Row<F>, multiplier: i64| row.allows(multiplier) && multiplier.unsigned_abs() <= LARGEST as u64;
    let cut = |&(place, multiplier): &(usize, i64)| {
        cuts.get(place).filter(|cut| fits(&cut.row, multiplier)).map(|cut| (Arc::clone(&cut.row), multiplier))
    };
    let is_sound = (0..=LARGEST as i64).contains(&stored.goal)
        && stored.rows.iter().all(|&(place, it)| program.rows.get(place).is_some_and(|row| fits(row, it)));
    let cuts = stored.cuts.iter().map(cut).collect::<Option<_>>()?;
    is_sound.then_some(Sum { goal: stored.goal, rows: stored.rows, cuts })
}

fn start<N, F>(
    program: &Program<N, F>,
    cuts: &[Cut<F>],
    (places, mut basis): (Vec<usize>, [Vec<f32>; 2]),
) -> Option<Start<F>> {
    let cuts: Vec<Cut<F>> = places.into_iter().map(|place| cuts.get(place).cloned()).collect::<Option<_>>()?;
    let different: FxHashSet<u64> = cuts.iter().map(|cut| cut.hash).collect();
    let fits = different.len() == cuts.len()
        && [basis[0].len(), basis[1].len()] == [program.columns.len(), program.rows.len() + cuts.len()];
    basis.iter_mut().flatten().filter(|it| !it.is_finite()).for_each(|it| *it = 0.0);
    fits.then_some(Start { cuts, basis: Basis(basis) })
}

fn ranges<N, F>(program: &Program<N, F>) -> Vec<[i64; 2]> {
    program.columns.iter().map(|it| [0, it.most]).collect()
}

/// Gives the range that each decision found. `None` unless each takes some values from its column, and leaves it some.
fn narrow<N, F>(program: &Program<N, F>, ranges: &mut [[i64; 2]], decisions: &[Decision]) -> Option<Vec<[i64; 2]>> {
    let step = |decision: &Decision| {
        let (role, range) = (program.columns.get(decision.column)?.role, ranges[decision.column]);
        (role != ColumnKind::Follower && (range[0] + 1..=range[1]).contains(&decision.threshold)).then(|| {
            ranges[decision.column][usize::from(!decision.is_reached)] = decision.edge();
            range
        })
    };
    decisions.iter().map(step).collect()
}

pub(super) fn is_cube<N, F>(program: &Program<N, F>, decisions: &[Decision]) -> bool {
    narrow(program, &mut ranges(program), decisions).is_some()
}

struct Audit<'a, N, F> {
    program: &'a Program<N, F>,
    head: &'a Head,
    goal: usize,
    /// What the premise forces.
    given: Vec<Decision>,
    sums: Vec<Arc<Sum<F>>>,
    starts: Vec<Arc<Start<F>>>,
    nodes: IntoIter<(StoredNode, Option<usize>)>,
    path: Vec<Decision>,
    /// The values that the path leaves each column.
    ranges: Vec<[i64; 2]>,
}

impl<N, F> Audit<'_, N, F> {
    /// The next node, with these decisions added to the path.
    fn below(&mut self, decisions: &[Decision], depth: usize) -> Option<Node<F>> {
        let earlier = narrow(self.program, &mut self.ranges, decisions)?;
        self.path.extend(decisions);
        let node = self.node(depth);
        self.path.truncate(self.path.len() - decisions.len());
        decisions.iter().zip(earlier).rev().for_each(|(decision, range)| self.ranges[decision.column] = range);
        node
    }

    fn node(&mut self, depth: usize) -> Option<Node<F>> {
        let (stored, witness) = self.nodes.next().filter(|_| depth < DEEPEST)?;
        let witness = witness.map_or(Some(None), |place| self.sums.get(place).cloned().map(Some))?;
        let open = |reason| Node { needs: None, most: usize::MAX, witness: None, reason };
        let mut node = match stored {
            StoredNode::Waiting { bound, value, start } => {
                let start = start.map_or(Some(None), |place| self.starts.get(place).cloned().map(Some))?;
                let [bound, value] = [bound, value].map(|it| if it.is_finite() { it } else { 0.0 });
                open(Reason::Waiting { bound, value, start })
            }
            StoredNode::Leaf(place) => self.leaf(self.sums.get(place)?)?,
            StoredNode::Split(choice) => {
                let split = decision(choice);
                let children = [self.below(&[split], depth + 1)?, self.below(&[split.opposite()], depth + 1)?];
                open(Reason::Split(split, Box::new(children)))
            }
            StoredNode::Fixed(place, choices) => {
                let (sum, decisions) =
                    (Arc::clone(self.sums.get(place)?), choices.into_iter().map(decision).collect::<Vec<_>>());
                let child = self.below(&decisions, depth + 1)?;
                self.leaf(&sum).or_else(|| self.fixing(&sum, decisions, child).map(open))?
            }
            StoredNode::Link(place) => {
                let (link, path) = (self.head.link(place)?, FxHashSet::from_iter(&self.path));
                link.cube.iter().all(|it| path.contains(it)).then(|| Node::link(link))?
            }
        };
        // With no other sum, the goal's own row bounds a node.
        let sum = witness.clone().unwrap_or_else(|| Arc::new(Sum { goal: 1, ..Sum::default() }));
        node.settle();
        if node.is_open() {
            if let Some(leaf) = self.leaf(&sum) {
                return Some(leaf);
            }
            node.most = node.most.min(sum.most(self.program, self.goal, &self.given, &self.path));
            node.witness = witness;
        }
        Some(node)
    }

    /// `None` unless the sum is a contradiction here, or the premise forbids one of the decisions.
    fn leaf(&self, sum: &Sum<F>) -> Option<Node<F>> {
        if let Some(&decision) = self.path.iter().find(|it| it.opposite().is_among(&self.given)) {
            return Some(Node::leaf(Sum::default(), vec![decision]));
        }
        let needs = sum.worked_out(self.program, self.goal).needs(&self.given, &self.path)?;
        Some(Node::leaf(sum.clone(), needs))
    }

    fn fixing(&self, sum: &Sum<F>, decisions: Vec<Decision>, child: Node<F>) -> Option<Reason<F>> {
        let inequality = sum.worked_out(self.program, self.goal);
        let forced = inequality.forced(self.program, &self.given, &self.path)?;
        let (premises, follow) = (inequality.costly(&self.given, &self.path), |it: &Decision| {
            it.is_among(&forced) || it.is_among(&self.given)
        });
        decisions
            .iter()
            .all(follow)
            .then(|| Reason::Fixed(Box::new(Fixing { sum: sum.clone(), premises, decisions, child })))
    }
}
