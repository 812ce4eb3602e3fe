//! Says how long branch-and-cut may take, from how its bound has fallen in a first stretch of work.
//!
//! Each step down takes about the same multiple of all the work before it. `--explain` runs that stretch as a trial, and a real run
//! warns at the end of it. So the two give the same figure.

use std::sync::{Mutex, PoisonError};

use crate::solve::Cost;

/// The seconds of the first stretch, on one thread.
pub(super) const TRIAL: f64 = 1.0;
/// The bound at its end is compared with that after this share of it.
const EARLY: f64 = 1.0 / 8.0;
const BYTES_A_SECOND: f64 = 2e6;

#[derive(Debug)]
pub(crate) struct Forecast {
    /// The seconds of one iteration of the LP, with its share of the cuts.
    iteration: f64,
    /// With the cost, once it is known.
    state: Mutex<(Option<Early>, Option<Cost>)>,
}

/// The work and the bound early on.
type Early = (f64, usize);

/// On two cores, for so many seconds of one.
pub(super) fn cost_of(seconds: f64) -> Cost {
    Cost { seconds: seconds.min(1e9) / 2.0, bytes: seconds.min(1e9) * BYTES_A_SECOND }
}

impl Forecast {
    pub(super) fn new(iteration: f64) -> Self {
        Self { iteration, state: Mutex::default() }
    }

    /// Gives the cost at the moment that it becomes known.
    pub(super) fn hear(&self, iterations: usize, bound: usize, known: usize) -> Option<Cost> {
        let ((early, cost), work) =
            (&mut *self.state.lock().unwrap_or_else(PoisonError::into_inner), self.iteration * iterations as f64);
        let (before, higher) = *early.insert(early.filter(|_| work > EARLY * TRIAL).unwrap_or((work, bound)));
        if work < TRIAL || cost.is_some() {
            return None;
        }
        let steps = bound.saturating_sub(known) as f64 / higher.saturating_sub(bound).max(1) as f64;
        Some(*cost.insert(cost_of(work * (work / before).clamp(2.0, 1.0 / EARLY).powf(steps))))
    }

    pub(super) fn cost(&self) -> Option<Cost> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner).1
    }
}
