//! Divides a node that the LP has left open.

use std::sync::Arc;

use super::{Brief, MARGIN, REWARD, Worker};
use crate::{
    kit::branch::{
        ColumnKind, Decision, Node, Problem, Reason, choice,
        lp::{Algorithm, Basis, Status},
        tree::Fixing,
    },
    runtime::error::Result,
};

impl<P: Problem> Worker<'_, P> {
    /// What becomes of a node that stays open: the columns that its sum fixes, and then a split. The side with more in it
    /// goes first, since it leaves less to decide.
    pub(super) fn divide(
        &mut self,
        brief: &Brief,
        path: &[Decision],
        bound: f64,
        point: &[f64],
        node: &Node<P::Fact>,
    ) -> Result<Reason<P::Fact>> {
        let program = self.problem.program();
        let mut splits = choice::ranked(self.problem, point);
        // After a failure the point may not even obey the decisions.
        splits.retain(|split| {
            let is_total = program.columns[split.column].role == ColumnKind::Total;
            path.iter().all(|it| it.column != split.column || is_total && it.threshold != split.threshold)
                && !brief.is_given(*split)
                && !brief.is_given(split.opposite())
        });
        splits.extend(self.any_split().filter(|_| splits.is_empty()));
        let sum = self.sums(Status::Optimal(bound)).nth(2);
        let fixing = sum.and_then(|sum| {
            let inequality = sum.worked_out(program, brief.goal);
            let mut decisions = inequality.forced(program, &brief.given, path)?;
            decisions.retain(|it| it.column != splits[0].column);
            (!decisions.is_empty()).then(|| (sum, inequality.costly(&brief.given, path), decisions))
        });
        if let Some((.., decisions)) = &fixing {
            self.limits.record(|it| it.columns_fixed += decisions.len());
            splits.retain(|split| decisions.binary_search_by_key(&split.column, |it| it.column).is_err());
            self.move_to([&self.fixed[..], decisions].concat());
        }
        let dropped = self.cuts.drop_idle(&mut *self.lp)?;
        self.limits.record(|it| it.cuts_dropped += dropped);
        self.useful.extend(self.cuts.binding().cloned());
        let start = Arc::new(self.cuts.start(&*self.lp));
        self.at = Some(Arc::clone(&start));
        let decision =
            self.limits.timed("strong branching", || self.best_split(brief, bound, point, &splits, &start.basis))?;
        self.limits.record(|it| it.splits += 1);
        let children = [(); 2]
            .map(|()| node.child(Reason::Waiting { bound, value: point[decision.column], start: self.at.clone() }));
        let reason = Reason::Split(decision, Box::new(children));
        Ok(match fixing {
            None => reason,
            Some((sum, premises, decisions)) => {
                Reason::Fixed(Box::new(Fixing { sum, premises, decisions, child: node.child(reason) }))
            }
        })
    }

    /// Tries some of the splits that have little history in the LP, and takes the one that promises most. Of equals, the first.
    fn best_split(
        &mut self,
        brief: &Brief,
        bound: f64,
        point: &[f64],
        splits: &[Decision],
        basis: &Basis,
    ) -> Result<Decision> {
        let (here, tactics) = (self.fixed.clone(), self.problem.tactics());
        let (cutoff, floor) = (brief.goal as f64 - MARGIN, brief.goal as f64 - REWARD);
        if tactics.strong_branching.0 == 0 {
            return Ok(splits[0]);
        }
        let mut tried = Vec::new();
        for &split in splits.iter().take(if brief.tries_splits { tactics.strong_branching.0 } else { 0 }) {
            if self.pseudo_costs.knows(split.column) {
                continue;
            }
            let mut falls = [0.0; 2];
            for (decision, fall) in [split.opposite(), split].into_iter().zip(&mut falls) {
                self.move_to([&here[..], &[decision]].concat());
                *fall = bound
                    - match self.solve(Algorithm::Warm, cutoff, tactics.strong_branching.1)? {
                        Status::Optimal(after) | Status::Unfinished(after) => after.max(floor),
                        Status::CutOff | Status::Infeasible => floor,
                    };
                self.pseudo_costs.learn(decision, point[decision.column], *fall);
                self.lp.start_from(basis);
            }
            tried.push((split, choice::score(falls)));
        }
        let expected = self.pseudo_costs.scores(point, tactics.borrows_history);
        let score = |split: &Decision| {
            let priority = self.problem.branching_priority(split.column, point);
            tried.iter().find(|it| it.0 == *split).map_or_else(|| expected(split), |it| it.1) * priority * priority
        };
        let best = splits.iter().rev().max_by(|one, other| score(one).total_cmp(&score(other)));
        Ok(*best.expect("a node that is open has a split"))
    }

    /// A split on the first choice that is not decided.
    pub(super) fn any_split(&self) -> Option<Decision> {
        let mut is_free: Vec<bool> =
            self.problem.program().columns.iter().map(|it| it.role == ColumnKind::Choice).collect();
        self.fixed.iter().for_each(|it| is_free[it.column] = false);
        is_free.iter().position(|&it| it).map(|column| Decision { column, threshold: 1, is_reached: true })
    }
}
