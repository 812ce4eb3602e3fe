//! The cuts that one LP holds just now. A leaf keeps those that it cites, so the LP may drop any.

use std::{hash::Hash, sync::Arc};

use rustc_hash::FxHashSet;

use super::{Row, lp::Lp};
use crate::runtime::error::Result;

/// A cut is idle once it has had no multiplier in so many solves.
const PATIENCE: usize = 20;

pub(super) struct Cuts<F> {
    /// The rows of the LP after those of the program.
    pub(super) rows: Vec<Arc<Row<F>>>,
    /// How many rows the program has.
    first: usize,
    /// For each cut, the solves since it last had a multiplier.
    idle: Vec<usize>,
    known: FxHashSet<Vec<F>>,
}

impl<F: Clone + Eq + Hash> Cuts<F> {
    pub(super) fn new(first: usize) -> Self {
        Self { rows: Vec::new(), first, idle: Vec::new(), known: FxHashSet::default() }
    }

    /// Adds those that are new, and says if there were any.
    pub(super) fn add(&mut self, lp: &mut Lp, cuts: impl IntoIterator<Item = Arc<Row<F>>>) -> Result<bool> {
        let earlier = self.rows.len();
        self.rows.extend(cuts.into_iter().filter(|cut| self.known.insert(cut.facts.clone())));
        self.idle.resize(self.rows.len(), 0);
        lp.add(self.rows[earlier..].iter().map(|cut| &**cut))?;
        Ok(self.rows.len() > earlier)
    }

    /// Takes note of the duals of one solve.
    pub(super) fn age(&mut self, duals: &[f64]) {
        for (idle, &dual) in self.idle.iter_mut().zip(&duals[self.first..]) {
            *idle = if dual == 0.0 { *idle + 1 } else { 0 };
        }
    }

    /// Drops the cuts that have long been idle, once there are enough of them to pay for a new factorization.
    pub(super) fn drop_idle(&mut self, lp: &mut Lp) -> Result<()> {
        if 10 * self.idle.iter().filter(|&&idle| idle > PATIENCE).count() < self.first + self.rows.len() {
            return Ok(());
        }
        let gone = lp.remove(self.first, |place| self.idle[place] > PATIENCE)?;
        let all = std::mem::take(&mut self.rows).into_iter().zip(std::mem::take(&mut self.idle));
        for ((cut, idle), is_gone) in all.zip(gone) {
            if is_gone {
                self.known.remove(&cut.facts);
            } else {
                self.rows.push(cut);
                self.idle.push(if idle > PATIENCE { PATIENCE / 2 } else { idle });
            }
        }
        Ok(())
    }
}
