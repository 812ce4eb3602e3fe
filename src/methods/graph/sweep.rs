//! The frontier sweep, a dynamic program for narrow graphs. It also counts. It writes no proof.

use super::{Ended, Task, shape::Shape};
use crate::{
    engine::{
        Engine,
        graph::{
            Incumbent, Twins,
            frontier::{self, Order, WIDEST},
        },
    },
    methods::{
        HAS_SOLVERS,
        tuning::{LP_SECONDS, SWEPT_STATES},
    },
    runtime::{error::Result, limits::Limits, refusal::Refusal, size},
    solve::{Cost, Method, Role},
    trusted::graph::Question,
};

#[derive(Debug)]
pub(crate) struct Sweep {
    twins: Twins,
    pub(crate) order: Order,
    /// Whether the LP is solved first, to prune by its bound.
    pub(crate) prunes: bool,
    pub(crate) cost: Cost,
}

impl Sweep {
    /// This looks for an order of the vertices, which takes a while on a large graph.
    pub(super) fn of(question: &Question, shape: &Shape, may_prune: bool, limits: &Limits) -> Result<Self> {
        let (graph, twins) = (&question.graph, Twins::of(question));
        let order = Order::of(&twins.question, limits)?.ok_or(Refusal::TooWide(WIDEST))?;
        let lp_seconds = LP_SECONDS * ((graph.order() + graph.edges().len()) as f64).powi(2);
        let takes_lp = HAS_SOLVERS && size::Method::IntegerProgram.admit_graph(graph).is_ok();
        let prunes = may_prune && takes_lp && order.states / SWEPT_STATES > lp_seconds;
        // Where the LP is strong, its bound leaves only a sliver of the states.
        let states = order.states.powf(if prunes && shape.suits_the_lp() { 0.7 } else { 1.0 });
        Ok(Self { twins, order, prunes, cost: Cost::of(states / SWEPT_STATES) })
    }

    pub(crate) fn ready<'a>(&'a self, incumbent: &'a Incumbent, limits: &'a Limits) -> Result<frontier::Sweep<'a>> {
        frontier::Sweep::new(incumbent, &self.twins, &self.order, self.prunes, limits)
    }
}

impl Method<Question> for Sweep {
    fn role(&self) -> Role {
        Role::Find(Engine::Dp)
    }

    fn description(&self) -> &'static str {
        "find a longest path by dynamic programming"
    }

    fn cost(&self, _: &Question, _: usize) -> Cost {
        self.cost
    }

    fn run(&self, task: &Task) -> Ended {
        let sweep = self.ready(task.incumbent, task.limits)?;
        if self.order.has_joins() {
            sweep.search_in_beams(40_000)?;
        }
        sweep.solve().map(|()| None)
    }
}
