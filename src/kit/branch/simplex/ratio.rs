//! The ratio test, which chooses the variable that enters the basis.
//!
//! As the multipliers move, one reduced cost after another reaches zero. The step may pass such a *breakpoint* if its variable
//! flips to its other bound, and that pays for as long as the leaving variable stays outside its own.

use std::{cmp::Reverse, collections::BinaryHeap};

/// By so much a reduced cost may have the wrong sign, for the sake of a larger pivot (Harris, 1973).
pub(super) const TOLERANCE: f64 = 1e-8;
/// A pivot below this share of the largest that was passed is not taken.
const SMALL: f64 = 0.05;

#[derive(Clone, Copy)]
pub(super) struct Breakpoint {
    pub(super) variable: usize,
    /// Its entry in the pivot's row, and its reduced cost, both signed to be positive.
    pub(super) entry: f64,
    pub(super) cost: f64,
    /// How far its bounds are apart.
    pub(super) range: f64,
}

impl Breakpoint {
    pub(super) fn step(&self) -> f64 {
        self.cost.max(0.0) / self.entry
    }
}

/// Those that flip, and the one that enters. `None` if even to flip them all would not mend the leaving variable's `excess`.
pub(super) fn choose(all: &[Breakpoint], mut excess: f64) -> Option<(Vec<Breakpoint>, Breakpoint)> {
    // No step passes a variable that would use up all of the excess alone.
    let last_step = |it: &Breakpoint| (it.cost.max(0.0) + TOLERANCE) / it.entry;
    let reach = all.iter().filter(|it| it.entry * it.range >= excess).map(last_step).fold(f64::MAX, f64::min);
    let near = all.iter().enumerate().filter(|(_, it)| it.cost <= reach * it.entry);
    let mut heap: BinaryHeap<_> = near.map(|(place, it)| Reverse((it.step().to_bits(), place))).collect();
    let (mut rising, mut passed) = (std::iter::from_fn(|| heap.pop().map(|it| all[it.0.1])), Vec::new());
    let mut enters = loop {
        let next = rising.next()?;
        excess -= next.entry * next.range;
        if excess < 1e-7 {
            break next;
        }
        passed.push(next);
    };
    let mut limit = last_step(&enters);
    while let Some(next) = rising.next().filter(|it| it.step() <= limit) {
        limit = limit.min(last_step(&next));
        enters = if next.entry > enters.entry { next } else { enters };
    }
    let enough = passed.iter().map(|it| SMALL * it.entry).fold(0.0, f64::max);
    while enters.entry < enough {
        enters = passed.pop()?;
    }
    Some((passed, enters))
}
