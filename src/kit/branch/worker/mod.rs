//! One core's share of the search: it goes depth first through a subtree, with an LP of its own.

mod exact;
mod look;
mod split;

use std::{sync::Arc, time::Instant};

use super::{
    Decision, LpSolver, Node, Problem, Reason, Row, Sum,
    choice::{PseudoCosts, TOLERANCE},
    cuts::{Cut, Cuts, Pool, Start},
    first_order::FirstOrder,
    lp::{Algorithm, Lp, Status},
    simplex::Simplex,
};
use crate::runtime::{
    error::{Error, Result},
    limits::Limits,
};

/// The LP stops this far below the goal, which leaves room to round its duals.
const MARGIN: f64 = 0.01;
/// A closed node counts as if its bound had fallen this far below the goal.
const REWARD: f64 = 0.1;

/// What is asked of the workers.
pub(super) struct Brief {
    pub(super) goal: usize,
    /// The decisions that follow from the goal alone, in the order of their columns.
    pub(super) given: Vec<Decision>,
    /// Whether splits are tried in the LP before one is chosen. That pays only if the whole tree is needed.
    pub(super) tries_splits: bool,
    /// A node that cannot hold a solution of this objective waits for its turn.
    pub(super) level: usize,
    /// A node below so many decisions has no cuts to begin from, and gets as many rounds of them as the root.
    pub(super) top: usize,
    /// The search hands back a tree that takes more bytes than this.
    pub(super) room: usize,
    /// It is set if the search is being stored.
    pub(super) pause: Option<Pause>,
}

/// When a search that is being stored hands back its tree.
#[derive(Clone, Copy)]
pub(super) struct Pause {
    pub(super) after_round: Instant,
    /// From then on, no worker begins another node.
    pub(super) at_once: Instant,
    /// If it is set, the nodes are split one at a time until so many are waiting.
    pub(super) open_nodes: Option<usize>,
}

impl Brief {
    pub(super) fn new(goal: usize) -> Self {
        Self { goal, given: Vec::new(), tries_splits: true, level: 0, top: 0, room: usize::MAX, pause: None }
    }

    fn is_given(&self, decision: Decision) -> bool {
        decision.is_among(&self.given)
    }

    pub(super) fn is_overdue(&self) -> bool {
        self.pause.is_some_and(|pause| Instant::now() >= pause.at_once)
    }
}

pub(super) struct Worker<'a, P: Problem> {
    problem: &'a P,
    limits: &'a Limits,
    pub(super) lp: Box<dyn Lp>,
    pub(super) cuts: Cuts<P::Fact>,
    /// The decisions that the LP's bounds stand for just now.
    fixed: Vec<Decision>,
    pub(super) pseudo_costs: PseudoCosts,
    pub(super) pool: Arc<Pool<P::Fact>>,
    /// The cuts that it has found of use since the pool was last filled.
    pub(super) useful: Vec<Cut<P::Fact>>,
    /// The start that the LP is at, if it has not moved since.
    at: Option<Arc<Start<P::Fact>>>,
    /// The best solution since this was last emptied, with its objective.
    pub(super) best: Option<(usize, P::Solution)>,
    pub(super) nodes: usize,
    pub(super) is_stuck: bool,
    /// The point of the last node that was left open.
    pub(super) point: Vec<f64>,
    /// The bounds of the root's rounds so far, if a pause has come between two of them.
    paused_root: Vec<f64>,
}

/// What the LP says of a node, once it has its cuts.
pub(super) enum Outlook<F> {
    Closed(Node<F>),
    Open {
        bound: f64,
        point: Vec<f64>,
    },
    /// The goal is met, the worker is stuck, or a pause is due.
    Over,
}

impl<'a, P: Problem> Worker<'a, P> {
    pub(super) fn new(problem: &'a P, limits: &'a Limits) -> Result<Self> {
        let (program, cuts) = (problem.program(), Cuts::new(problem.program().rows.len()));
        let mut lp: Box<dyn Lp> = match problem.tactics().lp {
            LpSolver::FirstOrder => Box::new(FirstOrder::new(program)),
            LpSolver::Simplex => Box::new(Simplex::new(program)),
            #[cfg(feature = "solvers")]
            LpSolver::Highs => Box::new(super::highs::Highs::new(program)?),
            #[cfg(not(feature = "solvers"))]
            LpSolver::Highs => return Err(crate::runtime::refusal::Refusal::NoSolvers.into()),
        };
        lp.add(&program.rows.iter().map(Row::line).collect::<Vec<_>>())?;
        Ok(Self {
            problem,
            limits,
            lp,
            cuts,
            fixed: Vec::new(),
            pseudo_costs: PseudoCosts::new(program.columns.len()),
            pool: Arc::new(Pool::new()),
            useful: Vec::new(),
            at: None,
            best: None,
            nodes: 0,
            is_stuck: false,
            point: Vec::new(),
            paused_root: Vec::new(),
        })
    }

    /// Another worker, which starts from all that this one has learnt.
    pub(super) fn twin(&self) -> Result<Self> {
        let (pseudo_costs, pool) = (self.pseudo_costs.clone(), Arc::clone(&self.pool));
        Ok(Self { pseudo_costs, pool, ..Self::new(self.problem, self.limits)? })
    }

    /// Goes on with HiGHS, if this build has it. No column may be fixed.
    #[cfg_attr(not(feature = "solvers"), expect(clippy::unused_self, clippy::unnecessary_wraps))]
    pub(super) fn hand_over_to_highs(&mut self) -> Result<()> {
        #[cfg(feature = "solvers")]
        {
            let (program, cuts) = (self.problem.program(), self.cuts.held.iter().map(|cut| &*cut.row));
            self.lp = Box::new(super::highs::Highs::new(program)?);
            self.lp.add(&program.rows.iter().chain(cuts).map(Row::line).collect::<Vec<_>>())?;
        }
        Ok(())
    }

    /// Adds those that are new, and says if there were any.
    pub(super) fn add_cuts(&mut self, cuts: impl IntoIterator<Item = Cut<P::Fact>>) -> Result<bool> {
        let added = self.cuts.add(&mut *self.lp, cuts)?;
        self.limits.record(|it| it.cuts_added += added);
        Ok(added > 0)
    }

    /// Works on the node below these decisions until it is closed, the search is over, or the LP has made `until`
    /// iterations in all. A later call goes on where this one stopped.
    pub(super) fn explore(
        &mut self,
        node: &mut Node<P::Fact>,
        path: &mut Vec<Decision>,
        brief: &Brief,
        until: usize,
    ) -> Result<()> {
        if let Reason::Waiting { bound: before, value, ref start } = node.reason {
            self.nodes += 1;
            self.limits.record(|it| it.nodes += 1);
            if let Some(start) =
                start.as_ref().filter(|start| self.at.as_ref().is_none_or(|at| !Arc::ptr_eq(at, start)))
            {
                self.go_back(start)?;
            }
            let outlook = self.look(brief, path, node)?;
            if let Some(&decision) = path.last() {
                let after = if let Outlook::Open { bound, .. } = outlook { bound } else { brief.goal as f64 - REWARD };
                self.pseudo_costs.learn(decision, value, before - after);
            }
            match outlook {
                Outlook::Closed(leaf) => *node = leaf,
                Outlook::Open { bound, point } => node.reason = self.divide(brief, path, bound, &point, node)?,
                Outlook::Over => {}
            }
        }
        while node.is_due(brief.level)
            && self.lp.iterations() < until
            && !self.is_stuck
            && !self.has_met(brief.goal)
            && !brief.is_overdue()
        {
            let depth = path.len();
            let child = match &mut node.reason {
                Reason::Split(decision, children) => {
                    let is_first = children[0].is_due(brief.level);
                    path.push(if is_first { *decision } else { decision.opposite() });
                    &mut children[usize::from(!is_first)]
                }
                Reason::Fixed(fixing) => {
                    path.extend(&fixing.decisions);
                    &mut fixing.child
                }
                Reason::Waiting { .. } | Reason::Leaf(_) | Reason::Link(_) => break,
            };
            self.explore(child, path, brief, until)?;
            path.truncate(depth);
            node.settle();
        }
        if !self.problem.wants_proof() {
            node.forget();
        }
        Ok(())
    }

    /// Makes the LP what it was when this start was taken.
    pub(super) fn go_back(&mut self, start: &Start<P::Fact>) -> Result<()> {
        self.limits.timed("moving between nodes", || self.cuts.go_back(&mut *self.lp, start))
    }

    pub(super) fn solve(&mut self, by: Algorithm, cutoff: f64, budget: usize) -> Result<Status> {
        let (before, most) = (self.lp.iterations(), self.problem.most_iterations());
        let left = if most == usize::MAX { most } else { most.saturating_sub(before) };
        let status = self.lp.solve(by, cutoff, budget.min(left), self.limits);
        self.limits.record(|it| it.lp_iterations += self.lp.iterations() - before);
        if self.lp.iterations() < most { status } else { Err(Error::TimeLimit) }
    }

    /// Ever finer roundings of the duals of the last solve, which ended with this status.
    pub(super) fn sums(&mut self, status: Status) -> impl Iterator<Item = Sum<P::Fact>> {
        #[cfg_attr(not(test), expect(unused_mut))]
        let mut duals = self.lp.duals(status);
        #[cfg(test)]
        self.problem.disturb(&mut duals.values);
        Sum::roundings(duals, self.problem.program(), &self.cuts.held)
    }

    /// A leaf, if the last solve fell short of the goal and its duals really show that.
    pub(super) fn close(&mut self, status: Status, brief: &Brief, path: &[Decision]) -> Option<Node<P::Fact>> {
        if matches!(status, Status::Optimal(bound) if bound > brief.goal as f64 - TOLERANCE) {
            return None;
        }
        let program = self.problem.program();
        self.sums(status).find_map(|sum| {
            let needs = sum.worked_out(program, brief.goal).needs(&brief.given, path)?;
            Some(Node::leaf(sum, needs))
        })
    }

    fn has_met(&self, goal: usize) -> bool {
        self.best.as_ref().is_some_and(|&(objective, _)| objective >= goal)
    }

    /// Changes the LP's bounds to these decisions.
    fn move_to(&mut self, decisions: Vec<Decision>) {
        let shared = self.fixed.iter().zip(&decisions).take_while(|(old, new)| old == new).count();
        let columns = &self.problem.program().columns;
        let mut ranges: Vec<[i64; 2]> = columns.iter().map(|it| [0, it.most]).collect();
        for decision in &decisions {
            let [lower, upper] = &mut ranges[decision.column];
            if decision.is_reached {
                *lower = decision.edge().max(*lower);
            } else {
                *upper = decision.edge().min(*upper);
            }
        }
        for &Decision { column, .. } in self.fixed[shared..].iter().chain(&decisions[shared..]) {
            self.lp.bound(column, ranges[column][0], ranges[column][1]);
        }
        self.fixed = decisions;
    }
}
