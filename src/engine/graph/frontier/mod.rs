//! The frontier sweep: a dynamic program that counts, lists and finds the induced paths of any graph of small width.
//!
//! It decides one vertex at a time, in an [order](Order) that keeps the *frontier* small: the vertices that are decided and
//! still have a neighbour that is not. Two partial paths that look the same on the frontier can be finished in the same
//! ways, so they are kept as one [state](step). The LP's [charges] drop the states that cannot become long enough.

mod charges;
mod layer;
mod order;
mod step;
mod weight;

use std::{collections::BTreeMap, ops::ControlFlow};

pub(crate) use order::Order;
pub(crate) use step::WIDEST;

use super::Incumbent;
use crate::{
    engine::{
        Engine,
        tally::{Count, Tally},
    },
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    trusted::graph::InducedPath,
};
use charges::Charges;
use step::Step;
use weight::{Number, Trail, Weight, Wide};

/// Where the LP's bound is at most this far above the best path, the lengths between are tried from the top down. Each
/// that fails costs only a fraction of the next.
const FALLING: usize = 6;
/// The share of the budget for the sweep from the other end.
const LOOKING_BACK: f64 = 0.38;

/// The lengths that a sweep is after. A path of one vertex is no business of the sweep's.
#[derive(Clone, Copy)]
pub(crate) enum Wanted {
    /// The greatest, if that is at least this.
    Longest(usize),
    /// Each from the first to the second.
    Between(usize, usize),
}

pub(crate) struct Sweep<'a> {
    incumbent: &'a Incumbent,
    limits: &'a Limits,
    steps: Vec<Step>,
    /// The steps of the reverse order, if the sweep prunes.
    backwards: Vec<Step>,
    charges: Option<Charges>,
}

impl<'a> Sweep<'a> {
    /// If it `prunes`, this solves the LP.
    pub(crate) fn new(incumbent: &'a Incumbent, order: &Order, prunes: bool, limits: &'a Limits) -> Result<Self> {
        let mut steps = Step::all(&incumbent.question, order);
        let reversed =
            prunes.then(|| Order::given(&incumbent.question.graph, order.vertices.iter().rev().copied())).flatten();
        // With far more states that way round, a look back would not pay.
        let reversed = reversed.filter(|it| it.states < 3.0 * order.states);
        let mut backwards = reversed.map_or_else(Vec::new, |order| Step::all(&incumbent.question, &order));
        let charges = match prunes.then(|| Charges::assign(incumbent, [&mut steps, &mut backwards], limits)) {
            // The LP only saves time, so the sweep goes on if that fails.
            None | Some(Err(Error::Engine(_))) => None,
            Some(charges) => charges?,
        };
        Ok(Self { incumbent, limits, steps, backwards, charges })
    }

    /// A tally for each wanted length that has any path, longest first.
    pub(crate) fn count(&self, wanted: Wanted) -> Result<Vec<Tally>> {
        // Wider numbers are slower, so they are used where a count is likely to need them, or has overflowed.
        let is_small = self.steps.len() <= if let Wanted::Longest(_) = wanted { 700 } else { 130 };
        if is_small && let Some(tallies) = self.count_in::<u64>(wanted)? {
            return Ok(tallies);
        }
        self.count_in::<Wide>(wanted)?.map_or_else(|| Ok(self.count_in::<Count>(wanted)?.unwrap_or_default()), Ok)
    }

    fn count_in<N: Number>(&self, wanted: Wanted) -> Result<Option<Vec<Tally>>> {
        let counts = self.run::<N>(wanted)?.into_iter().rev();
        Ok(counts.map(|(length, count)| Some(Tally { length, count: count.exact()? })).collect())
    }

    /// Shows `visit` each path of the wanted lengths, longest first, until it breaks.
    pub(crate) fn list(&self, wanted: Wanted, visit: &mut dyn FnMut(InducedPath) -> ControlFlow<()>) -> Result<()> {
        for trail in self.run::<Trail<true>>(wanted)?.values().rev() {
            for vertices in trail.sets() {
                self.limits.check_time()?;
                if visit(self.incumbent.question.through_all(&vertices)?).is_break() {
                    return Ok(());
                }
            }
        }
        Ok(())
    }

    /// Finds a longer path than the best so far if there is one, and so settles the question.
    pub(crate) fn solve(&self) -> Result<()> {
        let found = self.run::<Trail<false>>(Wanted::Longest(self.incumbent.goal()))?;
        if let Some(vertices) = found.values().find_map(|trail| trail.sets().next()) {
            self.incumbent.offer(self.incumbent.question.through_all(&vertices)?, Engine::Dp);
        }
        self.incumbent.tighten(self.incumbent.known());
        Ok(())
    }

    fn run<W: Weight>(&self, wanted: Wanted) -> Result<BTreeMap<usize, W>> {
        let (Wanted::Longest(least) | Wanted::Between(least, _)) = wanted;
        let Some(charges) = &self.charges else {
            return Ok(layer::sweep(&self.steps, wanted, &vec![u32::MAX; self.steps.len()], self.limits)?.finished);
        };
        let bound = charges.bound().min(self.incumbent.upper_bound());
        self.incumbent.tighten(bound.max(1));
        let first = if matches!(wanted, Wanted::Longest(_)) && bound <= least + FALLING { bound } else { least };
        for length in (least..=first.min(bound)).rev() {
            let wanted = if length > least { Wanted::Longest(length) } else { wanted };
            let found = layer::sweep(&self.steps, wanted, &self.budgets(charges.budget(length), wanted)?, self.limits)?
                .finished;
            if !found.is_empty() {
                return Ok(found);
            }
        }
        Ok(BTreeMap::new())
    }

    /// What a path may be charged up to each step: the whole budget, less the least that the later vertices must be charged.
    ///
    /// A sweep from the other end finds those least charges. It gets only a share of the budget, which makes it cheap, and
    /// so learns only that the charge is the least that it saw, or else past that share. It stops short of any path's length,
    /// or a path could end inside it and drop out of sight. No charge falls due in both sweeps, since they cover different vertices.
    fn budgets(&self, whole: u32, wanted: Wanted) -> Result<Vec<u32>> {
        let (Wanted::Longest(length) | Wanted::Between(length, _)) = wanted;
        let share = (f64::from(whole) * LOOKING_BACK) as u32;
        let steps = &self.backwards[..self.backwards.len().min(length - 1)];
        let (mut budgets, mut due) = (vec![whole; self.steps.len()], 0);
        if whole < u32::MAX && matches!(wanted, Wanted::Longest(_)) {
            let least = layer::sweep::<u64>(steps, wanted, &vec![share; steps.len()], self.limits)?.least;
            for (later, budget) in budgets.iter_mut().rev().skip(1).enumerate() {
                due = least.get(later).map_or(due, |&least| least.min(share).max(due));
                *budget = whole - due;
            }
        }
        Ok(budgets)
    }
}
