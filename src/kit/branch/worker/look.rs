//! Looks at one node: solves its LP, in rounds with cuts, until it is closed or has to be split.

use std::sync::Arc;

use super::{Brief, MARGIN, Outlook, Worker};
use crate::{
    kit::branch::{
        Decision, LpSolver, Node, Problem, Sum,
        choice::{self, TOLERANCE},
        cuts::Cut,
        lp::{Algorithm, Status},
    },
    runtime::error::Result,
};

/// Cuts have stopped paying when a round, or several at the root, close less than this share of the gap to the goal.
const TAILING: f64 = 0.02;
/// A bound that falls by less than this stands still.
const STILL: f64 = 2e-3;
/// The most cuts that a round takes from the pool.
const FROM_THE_POOL: usize = 100;
/// A wider gap counts as this one, or the cuts would stop early on just the hardest problems.
const WIDEST_GAP: f64 = 3.0;

/// After so many whole points that were no solutions, a node takes the last cuts as well.
const WHOLE_ROUNDS: usize = 2;

impl<P: Problem> Worker<'_, P> {
    /// Solves the LP under these decisions, with a few rounds of cuts, and with more for as long as its point is whole.
    /// It lowers the node's bound to the objective that the LP leaves room for.
    pub(in crate::kit::branch) fn look(
        &mut self,
        brief: &Brief,
        path: &[Decision],
        node: &mut Node<P::Fact>,
    ) -> Result<Outlook<P::Fact>> {
        // The goal has risen since this decision was made, and now forces its other side.
        if let Some(&decision) = path.iter().find(|it| brief.is_given(it.opposite())) {
            return Ok(Outlook::Closed(Node::leaf(Sum::default(), vec![decision])));
        }
        self.move_to([&brief.given, path].concat());
        self.at = None;
        let (tactics, limits) = (self.problem.tactics(), self.limits);
        let (is_top, mut bounds) = (path.len() == brief.top, std::mem::take(&mut self.paused_root));
        let (mut rounds, mut cutoff) =
            (tactics.rounds[usize::from(!is_top)].saturating_sub(bounds.len()), brief.goal as f64 - MARGIN);
        let mut whole_rounds = 0;
        loop {
            let activity = if path.is_empty() { "the LP at the root" } else { "the LP at other nodes" };
            let status = limits.timed(activity, || self.solve(Algorithm::Warm, cutoff, usize::MAX))?;
            if let Some(leaf) = limits.timed("exact sums", || self.close(status, brief, path)) {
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
            limits.timed("exact sums", || self.lower(node, bound, brief, path));
            limits.check_time()?;
            self.cuts.age(&self.lp.duals(status).values);
            bounds.push(bound);
            let earlier = bounds.iter().rev().nth(if is_top { tactics.tailing_rounds } else { 1 });
            let least_gain = TAILING * (bound - brief.goal as f64).min(WIDEST_GAP);
            let still = bounds.iter().rev().take_while(|&&earlier| earlier - bound < STILL).count() - 1;
            let may_wait = is_top && (1..2 * tactics.parts).contains(&still) && tactics.parts > 1;
            if earlier.is_some_and(|earlier| earlier - bound < least_gain) && !may_wait {
                rounds = 0;
            }
            let is_whole = choice::candidates(self.problem, &point).is_empty();
            if is_whole && let Some(found) = self.problem.solution(&point).filter(|found| !self.has_met(found.0)) {
                self.best = Some(found);
            }
            if self.has_met(brief.goal) {
                return Ok(Outlook::Over);
            }
            let mut cuts = Vec::new();
            if is_whole || rounds > 0 {
                cuts = limits.timed("cuts from the pool", || self.pool.violated(&point, FROM_THE_POOL));
                cuts.extend(self.problem.cuts(&point).into_iter().map(Cut::from));
            }
            // While the bound stands still, a cut that is dropped may well be needed again.
            if !is_whole && still == 0 && !cuts.is_empty() {
                let dropped = self.cuts.drop_idle(&mut *self.lp)?;
                limits.record(|it| it.cuts_dropped += dropped);
            }
            let mut has_cuts = self.add_cuts(cuts)?;
            whole_rounds += usize::from(is_whole);
            if is_whole && (!has_cuts || whole_rounds > WHOLE_ROUNDS) {
                let last = self.problem.last_cuts(&point, !has_cuts && tactics.lp != LpSolver::FirstOrder);
                has_cuts |= self.add_cuts(last.into_iter().map(Cut::from))?;
            }
            if has_cuts {
                rounds = rounds.saturating_sub(1);
                if path.is_empty() && brief.is_overdue() {
                    self.paused_root = bounds;
                    return Ok(Outlook::Over);
                }
            } else if !is_whole {
                self.point.clone_from(&point);
                return Ok(Outlook::Open { bound, point });
            } else if tactics.lp == LpSolver::FirstOrder && cutoff.is_finite() && !path.is_empty() {
                // A rough solution can be whole by chance. At the root, its errors are more likely spread over every column.
                cutoff = f64::NEG_INFINITY;
            } else {
                break;
            }
        }
        if let Some(leaf) = limits.timed("solving a node exactly", || self.close_exactly(brief, path))? {
            return Ok(Outlook::Closed(leaf));
        } else if self.has_met(brief.goal) {
            return Ok(Outlook::Over);
        }
        // An LP that has failed, or shows nothing, costs only its own work as long as there is a choice to split on.
        if !self.problem.is_relaxation() && self.any_split().is_some() {
            return Ok(Outlook::Open { bound: bounds.pop().unwrap_or(brief.goal as f64), point: self.lp.point() });
        }
        self.is_stuck = true;
        Ok(Outlook::Over)
    }

    /// Lowers the node's bound to the LP's, as far as its duals really show that.
    fn lower(&mut self, node: &mut Node<P::Fact>, bound: f64, brief: &Brief, path: &[Decision]) {
        let (problem, status) = (self.problem, Status::Optimal(bound));
        let most = |sum: &Sum<P::Fact>| sum.most(problem.program(), brief.goal, &brief.given, path);
        if bound + TOLERANCE < node.most as f64
            && let Some(finest) = self.sums(status).last()
            && let lower = most(&finest)
            && lower < node.most
        {
            node.most = lower;
            if brief.pause.is_some() {
                // Smaller multipliers make a smaller file.
                node.witness =
                    Some(Arc::new(self.sums(status).nth(2).filter(|it| most(it) == lower).unwrap_or(finest)));
            }
            if path.is_empty() {
                problem.hear_bound(lower, self.lp.iterations());
            }
        }
    }
}
