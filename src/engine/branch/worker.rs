//! One core's share of the search: it goes depth first through a subtree, with an LP of its own.

use std::sync::Arc;

use super::{
    Decision, Node, Problem, Reason, Row, Sum,
    choice::{self, PseudoCosts, TOLERANCE},
    cuts::Cuts,
    lp::{Algorithm, Lp, Status},
};
use crate::runtime::{error::Result, limits::Limits};

/// The simplex stops this far below the goal, which leaves room to round its duals.
const MARGIN: f64 = 0.01;
/// A closed node counts as if its bound had fallen this far below the goal.
const REWARD: f64 = 0.1;
/// Cuts have stopped paying when a round, or five at the root, close less than this share of the gap to the goal.
const TAILING: f64 = 0.02;
/// A wider gap counts as this one, or the cuts would stop early on just the hardest problems.
const WIDEST_GAP: f64 = 3.0;

/// What is asked of the workers.
pub(super) struct Task {
    pub(super) goal: usize,
    /// The decisions that follow from the goal alone.
    pub(super) given: Vec<Decision>,
    /// How many splits with no history are tried in the LP before one is chosen.
    pub(super) strong_branching: usize,
    /// A node that cannot hold a solution of this worth waits for its turn.
    pub(super) level: usize,
}

impl Task {
    pub(super) fn new(goal: usize, strong_branching: usize) -> Self {
        Self { goal, given: Vec::new(), strong_branching, level: 0 }
    }
}

pub(super) struct Worker<'a, P: Problem> {
    problem: &'a P,
    limits: &'a Limits,
    pub(super) lp: Lp,
    pub(super) cuts: Cuts<P::Fact>,
    /// The decisions that the LP's bounds stand for just now.
    fixed: Vec<Decision>,
    pseudo_costs: PseudoCosts,
    /// The best solution since this was last emptied, with its worth.
    pub(super) best: Option<(usize, P::Solution)>,
    pub(super) nodes: usize,
    pub(super) is_stuck: bool,
    /// The point of the last node that was left open.
    pub(super) point: Vec<f64>,
}

/// What the LP says of a node, once it has its cuts.
pub(super) enum Outlook<F> {
    Closed(Node<F>),
    Open {
        bound: f64,
        point: Vec<f64>,
    },
    /// The goal is met, or the worker is stuck.
    Over,
}

impl<'a, P: Problem> Worker<'a, P> {
    pub(super) fn new(problem: &'a P, limits: &'a Limits) -> Result<Self> {
        let (program, cuts) = (problem.program(), Cuts::new(problem.program().rows.len()));
        let (lp, pseudo_costs) =
            (Lp::new(program, problem.tactics().ages_cuts)?, PseudoCosts::new(program.columns.len()));
        Ok(Self {
            problem,
            limits,
            lp,
            cuts,
            fixed: Vec::new(),
            pseudo_costs,
            best: None,
            nodes: 0,
            is_stuck: false,
            point: Vec::new(),
        })
    }

    /// A second worker, which starts from all that this one has learnt.
    pub(super) fn twin(&self) -> Result<Self> {
        let mut twin = Self { pseudo_costs: self.pseudo_costs.clone(), ..Self::new(self.problem, self.limits)? };
        twin.add_cuts(self.cuts.rows.clone())?;
        twin.lp.start_from(&self.lp.basis());
        Ok(twin)
    }

    /// Adds those that are new, and says if there were any.
    pub(super) fn add_cuts(&mut self, cuts: impl IntoIterator<Item = Arc<Row<P::Fact>>>) -> Result<bool> {
        let before = self.cuts.rows.len();
        self.cuts
            .add(&mut self.lp, cuts)
            .inspect(|_| self.limits.record(|it| it.cuts_added += self.cuts.rows.len() - before))
    }

    /// Works on the node below these decisions until it is closed, the search is over, or the LP has made `until`
    /// iterations in all. A later call goes on where this one stopped.
    pub(super) fn explore(
        &mut self,
        node: &mut Node<P::Fact>,
        path: &mut Vec<Decision>,
        task: &Task,
        until: usize,
    ) -> Result<()> {
        if let Reason::Waiting { bound: before, value } = node.reason {
            self.nodes += 1;
            self.limits.record(|it| it.nodes += 1);
            let outlook = self.look(task, path, &mut node.most)?;
            if let Some(&decision) = path.last() {
                let after = if let Outlook::Open { bound, .. } = outlook { bound } else { task.goal as f64 - REWARD };
                self.pseudo_costs.learn(decision, value, before - after);
            }
            match outlook {
                Outlook::Closed(leaf) => *node = leaf,
                Outlook::Open { bound, point } => node.reason = self.split(task, bound, &point, node.most)?,
                Outlook::Over => {}
            }
        }
        while node.is_due(task.level) && self.lp.iterations < until && !self.is_stuck && !self.has_met(task.goal) {
            let Reason::Split(decision, children) = &mut node.reason else { break };
            let is_first = children[0].is_due(task.level);
            path.push(if is_first { *decision } else { decision.opposite() });
            self.explore(&mut children[usize::from(!is_first)], path, task, until)?;
            path.pop();
            node.settle();
        }
        Ok(())
    }

    /// Solves the LP under these decisions, with a few rounds of cuts, and with more for as long as its point is whole.
    /// It lowers `most` to the worth that the LP leaves room for.
    pub(super) fn look(&mut self, task: &Task, path: &[Decision], most: &mut usize) -> Result<Outlook<P::Fact>> {
        // The goal has risen since this split was made, and now forces its other side.
        if let Some(&decision) = path.iter().find(|it| task.given.contains(&it.opposite())) {
            return Ok(Outlook::Closed(Node::leaf(Sum::default(), vec![decision])));
        }
        self.move_to([&task.given, path].concat());
        let tactics = self.problem.tactics();
        let (mut rounds, mut cutoff) = (tactics.rounds[usize::from(!path.is_empty())], task.goal as f64 - MARGIN);
        let mut bounds = Vec::new();
        loop {
            let status = self.solve(Algorithm::Simplex, cutoff, usize::MAX)?;
            if let Some(leaf) = self.close(status, task, path) {
                return Ok(Outlook::Closed(leaf));
            }
            let bound = match status {
                Status::Optimal(bound) => bound,
                // The duals at an early stop can be too rough.
                Status::CutOff if cutoff.is_finite() => {
                    cutoff = f64::NEG_INFINITY;
                    continue;
                }
                _ => break,
            };
            let point = self.lp.point();
            if tactics.ages_cuts {
                self.lower(most, bound, task, path);
                self.cuts.age(&self.lp.duals(status).values);
                bounds.push(bound);
                let earlier = bounds.iter().rev().nth(if path.is_empty() { 5 } else { 1 });
                if earlier.is_some_and(|earlier| earlier - bound < TAILING * (bound - task.goal as f64).min(WIDEST_GAP))
                {
                    rounds = 0;
                }
            }
            let is_whole = choice::candidates(self.problem, &point).is_empty();
            if is_whole && let Some(found) = self.problem.solution(&point).filter(|found| !self.has_met(found.0)) {
                self.best = Some(found);
            }
            if self.has_met(task.goal) {
                return Ok(Outlook::Over);
            }
            let cuts = if is_whole || rounds > 0 { self.problem.cuts(&point) } else { Vec::new() };
            if !cuts.is_empty() && !is_whole {
                let before = self.cuts.rows.len();
                self.cuts.drop_idle(&mut self.lp)?;
                self.limits.record(|it| it.cuts_dropped += before - self.cuts.rows.len());
            }
            let is_cut = self.add_cuts(cuts.into_iter().map(Arc::new))?;
            match (is_cut, is_whole) {
                (true, _) => rounds = rounds.saturating_sub(1),
                (false, true) => break,
                (false, false) => {
                    self.point.clone_from(&point);
                    return Ok(Outlook::Open { bound, point });
                }
            }
        }
        self.is_stuck = true;
        Ok(Outlook::Over)
    }

    /// Lowers `most` to the LP's bound, as far as its duals really show that.
    fn lower(&mut self, most: &mut usize, bound: f64, task: &Task, path: &[Decision]) {
        let program = self.problem.program();
        if bound + TOLERANCE < *most as f64
            && let Some(sum) = self.sums(Status::Optimal(bound)).last()
        {
            let spare = sum.worked_out(program, task.goal).room(&task.given, path).max(0) / i128::from(sum.goal);
            *most = task.goal.saturating_add(usize::try_from(spare).unwrap_or(usize::MAX)).min(*most);
        }
    }

    pub(super) fn solve(&mut self, by: Algorithm, cutoff: f64, patience: usize) -> Result<Status> {
        self.lp.solve(by, cutoff, patience, self.limits)
    }

    /// Ever finer roundings of the duals of the last solve, which ended with this status.
    pub(super) fn sums(&mut self, status: Status) -> impl Iterator<Item = Sum<P::Fact>> {
        #[cfg_attr(not(test), expect(unused_mut))]
        let mut duals = self.lp.duals(status);
        #[cfg(test)]
        self.problem.disturb(&mut duals.values);
        Sum::roundings(duals, self.problem.program(), &self.cuts.rows)
    }

    /// A leaf, if the last solve fell short of the goal and its duals really show that.
    pub(super) fn close(&mut self, status: Status, task: &Task, path: &[Decision]) -> Option<Node<P::Fact>> {
        if matches!(status, Status::Optimal(bound) if bound > task.goal as f64 - TOLERANCE) {
            return None;
        }
        let program = self.problem.program();
        self.sums(status).find_map(|sum| {
            let needs = sum.worked_out(program, task.goal).needs(&task.given, path)?;
            Some(Node::leaf(sum, needs))
        })
    }

    /// Splits a node whose point is not whole. The side with more in it goes first, since it leaves less to decide.
    fn split(&mut self, task: &Task, bound: f64, point: &[f64], most: usize) -> Result<Reason<P::Fact>> {
        let (splits, here) = (choice::candidates(self.problem, point), self.fixed.clone());
        let (cutoff, floor) = (task.goal as f64 - MARGIN, task.goal as f64 - REWARD);
        let untried: Vec<&Decision> =
            splits.iter().take(task.strong_branching).filter(|it| !self.pseudo_costs.knows(it.column)).collect();
        let tactics = self.problem.tactics();
        let basis = (tactics.ages_cuts && !untried.is_empty()).then(|| self.lp.basis());
        for &split in untried {
            for decision in [split.opposite(), split] {
                self.move_to([&here[..], &[decision]].concat());
                let after = match self.solve(Algorithm::Simplex, cutoff, tactics.strong_branching.1)? {
                    Status::Optimal(after) | Status::Unfinished(after) => after.max(floor),
                    Status::CutOff | Status::Infeasible => floor,
                };
                self.pseudo_costs.learn(decision, point[decision.column], bound - after);
                if let Some(basis) = &basis {
                    self.lp.start_from(basis);
                }
            }
        }
        self.limits.record(|it| it.splits += 1);
        let decision = self.pseudo_costs.best(&splits, point).expect("a point that is not whole has a split");
        Ok(Reason::Split(decision, Box::new([(); 2].map(|()| Node::waiting(bound, point[decision.column], most)))))
    }

    fn has_met(&self, goal: usize) -> bool {
        self.best.as_ref().is_some_and(|&(worth, _)| worth >= goal)
    }

    /// Changes the LP's bounds to these decisions.
    fn move_to(&mut self, decisions: Vec<Decision>) {
        let shared = self.fixed.iter().zip(&decisions).take_while(|(old, new)| old == new).count();
        for &Decision { column, .. } in self.fixed[shared..].iter().chain(&decisions[shared..]) {
            let edges = |is_reached| {
                decisions
                    .iter()
                    .filter(move |it| it.column == column && it.is_reached == is_reached)
                    .map(|it| it.edge())
            };
            let most = self.problem.program().columns[column].most;
            self.lp.bound(column, edges(true).max().unwrap_or(0), edges(false).min().unwrap_or(most));
        }
        self.fixed = decisions;
    }
}
