//! The dynamic program, for graphs of small treewidth. It also counts.

use super::{Charges, Order, WIDEST};
use crate::{
    graph::{
        Ended, Incumbent, Task, frontier,
        shape::Shape,
        tuning::{BEAMS, FRONTIER_STATES, LINEAR_PRUNING, LP_SECONDS, PRUNING_SECONDS},
        twins::Twins,
    },
    runtime::{
        error::{Error, Result},
        limits::Limits,
        refusal::Refusal,
    },
    solve::{About, Cost, Engine, Method, Role},
    trusted::graph::Question,
};

/// What gives the charges to prune by. It is told the least length that is wanted, and whether the order has joins.
pub(crate) type Pruner = fn(&Incumbent, &Twins, usize, bool, &Limits) -> Result<Option<Charges>>;

#[derive(Debug)]
pub(crate) struct FrontierMethod {
    charges_from: Pruner,
    /// Whether the LP is solved first, to prune by its bound.
    pub(crate) prunes: bool,
    twins: Twins,
    pub(crate) order: Order,
    pub(crate) cost: Cost,
    /// If it is set, a table that is pruned keeps no more states than this, and the question may stay open.
    pub(crate) widest_beam: Option<usize>,
}

impl FrontierMethod {
    /// This looks for an order of the vertices, which takes a while on a large graph. It is `thorough` if it must finish with that.
    pub(crate) fn of(
        question: &Question,
        shape: &Shape,
        charges_from: Pruner,
        may_prune: bool,
        is_thorough: bool,
        limits: &Limits,
    ) -> Result<Self> {
        let twins = Twins::of(question);
        let order = limits.timed("ordering the vertices", || Order::of(&twins.question, is_thorough, limits))?;
        let order = order.ok_or(Refusal::TooWide(WIDEST))?;
        let pruning = LP_SECONDS * shape.core_size().powi(2) + PRUNING_SECONDS * question.graph.order() as f64;
        let pruning = if order.has_joins() { pruning } else { LINEAR_PRUNING * pruning };
        let prunes = may_prune && shape.admits_the_lp().is_ok() && order.states / FRONTIER_STATES > pruning;
        // Where the LP is strong, its bound leaves only a sliver of the states.
        let states = order.states.powf(if prunes && shape.suits_the_lp() { 0.7 } else { 1.0 });
        Ok(Self { charges_from, prunes, twins, order, cost: Cost::of(states / FRONTIER_STATES), widest_beam: None })
    }

    /// It is to find no path shorter than `least`.
    pub(crate) fn ready<'a>(
        &'a self,
        incumbent: &'a Incumbent,
        least: usize,
        limits: &'a Limits,
    ) -> Result<frontier::Frontier<'a>> {
        let charges = match self
            .prunes
            .then(|| (self.charges_from)(incumbent, &self.twins, least, self.order.has_joins(), limits))
        {
            // The LP only saves time, so the search goes on if that fails.
            None | Some(Err(Error::Engine(_))) => None,
            Some(charges) => charges?,
        };
        let frontier = frontier::Frontier::new(incumbent, &self.twins, &self.order, charges, limits);
        // On a lattice the local search has done well enough.
        if self.order.has_joins() || self.widest_beam.is_some() {
            frontier.search_in_beams(self.widest_beam.unwrap_or(BEAMS[1]))?;
        }
        Ok(frontier)
    }
}

impl Method<Question> for FrontierMethod {
    fn about(&self) -> About {
        let (name, does) = match self.widest_beam {
            Some(_) => {
                ("beams", "find a long path by dynamic programming, which keeps only the most promising partial paths")
            }
            None => ("frontier", "find a longest path by dynamic programming"),
        };
        About { name, role: Role::Find(Engine::Dp), does, credit: Some("Dynamic programming") }
    }

    fn cost(&self, _: &Question, _: usize) -> Cost {
        Cost::of(self.cost.seconds.min(if self.widest_beam.is_some() { 5.0 } else { f64::MAX }))
    }

    fn run(&self, task: &Task) -> Ended {
        let ended = self.ready(task.incumbent, task.incumbent.goal(), task.limits);
        match (self.widest_beam, ended) {
            (None, frontier) => frontier?.solve().map(|()| None),
            (Some(_), Ok(_) | Err(Error::MemoryLimit)) => Ok(None),
            (_, Err(error)) => Err(error),
        }
    }
}
