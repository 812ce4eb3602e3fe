//! The last resort for a node whose LP has shown nothing: another solver, from a fresh start and to full precision.

use super::{Brief, Worker};
use crate::{
    kit::branch::{
        Decision, Node, Problem, choice,
        cuts::Cut,
        lp::{Algorithm, Status},
    },
    runtime::error::{Error, Result},
};

impl<P: Problem> Worker<'_, P> {
    /// `None` if the node holds a solution, or has to be split after all.
    pub(super) fn close_exactly(&mut self, brief: &Brief, path: &[Decision]) -> Result<Option<Node<P::Fact>>> {
        let (problem, mut exact) = (self.problem, Self::new(self.problem, self.limits)?);
        exact.add_cuts(self.cuts.held.clone())?;
        exact.hand_over_to_highs()?;
        exact.move_to(self.fixed.clone());
        // The simplex method is slow from a cold start, but only its point is a corner, and so whole.
        let mut by = Algorithm::Interior { with_basis: false };
        loop {
            let status = match exact.solve(by, f64::NEG_INFINITY, usize::MAX) {
                Err(Error::Engine(_)) => return Ok(None),
                status => status?,
            };
            let (leaf, point) = (exact.close(status, brief, path), exact.lp.point());
            if leaf.is_none() && std::mem::replace(&mut by, Algorithm::Warm) != Algorithm::Warm {
                continue;
            }
            if leaf.is_some()
                || !matches!(status, Status::Optimal(_))
                || !choice::candidates(problem, &point).is_empty()
            {
                return Ok(leaf);
            } else if let Some(found) = problem.solution(&point).filter(|found| found.0 >= brief.goal) {
                self.best = Some(found);
                return Ok(None);
            } else if !exact.add_cuts(problem.last_cuts(&point, true).into_iter().map(Cut::from))? {
                return Ok(None);
            }
        }
    }
}
