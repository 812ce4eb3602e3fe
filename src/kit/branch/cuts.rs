//! The cuts that one LP holds just now, and the pool that all workers share. A leaf keeps those that it cites, so both may drop any.

use std::{
    hash::{BuildHasher, Hash},
    sync::Arc,
};

use rustc_hash::{FxBuildHasher, FxHashSet};

use super::{
    Row, Sense,
    lp::{Basis, Lp},
};
use crate::runtime::error::Result;

/// A cut is idle once it has had no multiplier in so many solves.
const IDLE_SOLVES: usize = 5;
/// To drop cuts costs a new factorization, so it waits until one row in so many is idle.
const FEW: usize = 5;
/// A cut from the pool must be violated by this much.
const LEAST_VIOLATION: f64 = 0.02;

#[derive(Debug)]
pub(super) struct Cut<F> {
    pub(super) row: Arc<Row<F>>,
    /// Of its facts. If two cuts should share one, the second is only missed.
    pub(super) hash: u64,
    /// The solves since it last had a multiplier.
    idle: usize,
}

impl<F> Clone for Cut<F> {
    fn clone(&self) -> Self {
        Self { row: Arc::clone(&self.row), ..*self }
    }
}

impl<F: Hash> From<Row<F>> for Cut<F> {
    fn from(row: Row<F>) -> Self {
        Self { hash: FxBuildHasher.hash_one(&row.facts), row: Arc::new(row), idle: 0 }
    }
}

/// The LP of a node that was split. With this, any worker can go on below it.
#[derive(Debug)]
pub(crate) struct Start<F> {
    pub(super) cuts: Vec<Cut<F>>,
    pub(super) basis: Basis,
}

impl<F> Start<F> {
    pub(super) fn bytes(&self) -> usize {
        size_of_val(&self.cuts[..]) + self.basis.0.iter().map(|it| size_of_val(&it[..])).sum::<usize>()
    }
}

pub(super) struct Cuts<F> {
    /// The rows of the LP after those of the program.
    pub(super) held: Vec<Cut<F>>,
    /// How many rows the program has.
    first: usize,
    known: FxHashSet<u64>,
}

impl<F> Cuts<F> {
    pub(super) fn new(first: usize) -> Self {
        Self { held: Vec::new(), first, known: FxHashSet::default() }
    }

    /// Adds those that are new, and says how many they were.
    pub(super) fn add(&mut self, lp: &mut dyn Lp, cuts: impl IntoIterator<Item = Cut<F>>) -> Result<usize> {
        let earlier = self.held.len();
        self.held.extend(cuts.into_iter().filter(|cut| self.known.insert(cut.hash)));
        lp.add(&self.held[earlier..].iter().map(|cut| cut.row.line()).collect::<Vec<_>>())?;
        Ok(self.held.len() - earlier)
    }

    /// Takes note of the duals of one solve.
    pub(super) fn age(&mut self, duals: &[f64]) {
        for (cut, &dual) in self.held.iter_mut().zip(&duals[self.first..]) {
            cut.idle = if dual == 0.0 { cut.idle + 1 } else { 0 };
        }
    }

    /// Drops the cuts that have long been idle, once there are enough of them to pay. Says how many went.
    pub(super) fn drop_idle(&mut self, lp: &mut dyn Lp) -> Result<usize> {
        let before = self.held.len();
        if FEW * self.held.iter().filter(|cut| cut.idle > IDLE_SOLVES).count() < self.first + before {
            return Ok(0);
        }
        let is_slack = lp.slack_rows();
        self.remove(lp, |row, cut| cut.idle > IDLE_SOLVES && is_slack[row])?;
        Ok(before - self.held.len())
    }

    fn remove(&mut self, lp: &mut dyn Lp, goes: impl Fn(usize, &Cut<F>) -> bool) -> Result<()> {
        let goes: Vec<bool> = (0..self.first + self.held.len())
            .map(|row| row >= self.first && goes(row, &self.held[row - self.first]))
            .collect();
        let mut each = goes[self.first..].iter();
        self.held.retain(|cut| each.next() == Some(&false) || !self.known.remove(&cut.hash));
        lp.remove(&goes)
    }

    pub(super) fn start(&self, lp: &dyn Lp) -> Start<F> {
        Start { cuts: self.held.clone(), basis: lp.basis() }
    }

    /// Makes the LP what it was at the start. The cuts that both begin with stay where they are.
    pub(super) fn go_back(&mut self, lp: &mut dyn Lp, start: &Start<F>) -> Result<()> {
        let shared = self.held.iter().zip(&start.cuts).take_while(|(one, other)| one.hash == other.hash).count();
        if shared < self.held.len() {
            let first = self.first + shared;
            self.remove(lp, |row, _| row >= first)?;
        }
        self.add(lp, start.cuts[shared..].iter().cloned())?;
        self.held.clone_from(&start.cuts);
        lp.start_from(&start.basis);
        Ok(())
    }

    pub(super) fn binding(&self) -> impl Iterator<Item = &Cut<F>> {
        self.held.iter().filter(|cut| cut.idle == 0)
    }
}

/// Cuts that have had a multiplier at some node, the latest first.
pub(super) struct Pool<F>(Vec<Cut<F>>);

impl<F> Pool<F> {
    pub(super) fn new() -> Self {
        Self(Vec::new())
    }

    /// The same with these in front, cut off after so many terms.
    pub(super) fn with(&self, fresh: impl Iterator<Item = Cut<F>>, mut room: usize) -> Self {
        let (all, mut known) = (fresh.chain(self.0.iter().cloned()), FxHashSet::default());
        let fits = |cut: &Cut<F>| room.checked_sub(cut.row.terms.len()).map(|left| room = left).is_some();
        Self(all.filter(|cut| known.insert(cut.hash)).take_while(fits).collect())
    }

    /// Those that the point violates most for their length.
    pub(super) fn violated(&self, point: &[f64], most: usize) -> Vec<Cut<F>> {
        let excess = |row: &Row<F>| {
            let short =
                row.bound as f64 - row.terms.iter().map(|&(weight, column)| weight as f64 * point[column]).sum::<f64>();
            if row.sense == Sense::AtMost { -short } else { short }
        };
        let mut found: Vec<_> =
            self.0.iter().map(|cut| (excess(&cut.row), cut)).filter(|it| it.0 > LEAST_VIOLATION).collect();
        let depth = |(excess, cut): &(f64, &Cut<F>)| excess * excess / cut.row.terms.len() as f64;
        found.sort_by(|one, other| depth(other).total_cmp(&depth(one)));
        found.into_iter().take(most).map(|it| it.1.clone()).collect()
    }
}
