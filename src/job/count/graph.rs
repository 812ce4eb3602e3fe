//! Counts and lists the induced paths of a graph. A path and its reverse are one path.

use std::ops::ControlFlow;

use super::{Counting, Finder, Request};
use crate::{
    graph::{
        frontier::{Wanted, method::FrontierMethod},
        plan::plan_to_count,
        sat::clauses::Clauses,
    },
    job::solve,
    kit::{
        sat,
        tally::{Count, Lengths, Tally},
    },
    runtime::{error::Result, limits::Limits},
    solve::{Aim, Cost, Engine, Options, Runner},
    trusted::graph::{InducedPath, Question, Statement},
};

pub(crate) struct InGraph {
    request: Request,
    /// It says which lengths are worth following: by a long path if that can prune, and by the very length for SAT.
    runner: Runner<Question>,
    /// With none, SAT lists the paths.
    pub(crate) frontier: Option<FrontierMethod>,
}

impl Counting for InGraph {
    type Subject = Question;

    fn new(question: &Question, request: Request, limits: &Limits) -> Result<Self> {
        if request.engine == Engine::Sat {
            let options = Options { engine: Some(Engine::Sat), ..Options::default() };
            return Ok(Self { request, runner: solve::runner(question, &options, None, limits)?, frontier: None });
        }
        let (frontier, plan) = plan_to_count(question, request.may_prune, limits)?;
        Ok(Self { request, runner: Runner::new(plan, None)?, frontier: Some(frontier) })
    }

    fn request(&self) -> Request {
        self.request
    }

    fn cost(&self) -> Cost {
        let by_sat = || self.runner.plan.forecast().pop().map_or(Cost::of(0.0), |(_, cost)| cost);
        self.frontier.as_ref().map_or_else(by_sat, |frontier| frontier.cost)
    }

    fn width(&self) -> Option<usize> {
        self.frontier.as_ref().map(|frontier| frontier.order.width)
    }

    fn longest(&self, limits: &Limits) -> Result<usize> {
        if self.frontier.is_none() {
            return self.runner.run(Aim::Settle, limits).map(|_| self.runner.incumbent.known());
        }
        Ok(self.swept(Lengths::Longest, limits)?.first().map_or(0, Tally::length))
    }

    fn swept(&self, lengths: Lengths, limits: &Limits) -> Result<Vec<Tally>> {
        let (wanted, incumbent) = (self.wanted(lengths, limits)?, &self.runner.incumbent);
        let mut tallies =
            self.frontier.as_ref().map_or(Ok(Vec::new()), |it| it.ready(incumbent, limits)?.count(wanted))?;
        let single = if takes_single(lengths, tallies.is_empty()) {
            incumbent.question.single_vertices().count() as u64
        } else {
            0
        };
        tallies.extend((single > 0).then_some(Tally { length: 1, count: Count::Small(single) }));
        Ok(tallies)
    }

    fn finder<'a>(&'a self, lengths: Lengths, limits: &'a Limits) -> Result<Finder<'a, InducedPath, ()>> {
        let (wanted, incumbent) = (self.wanted(lengths, limits)?, &self.runner.incumbent);
        let least = wanted.least();
        Ok(Box::new(move |visit| {
            let (question, mut flow, mut has_any) = (&incumbent.question, ControlFlow::Continue(()), false);
            let longer = &mut |path| {
                (flow, has_any) = (if flow.is_continue() { visit(path) } else { flow }, true);
                flow
            };
            if let Some(frontier) = &self.frontier {
                frontier.ready(incumbent, limits)?.list(wanted, longer)?;
            } else if least <= self.exact_length().unwrap_or(usize::MAX).min(incumbent.upper_bound()) {
                let mut clauses = Clauses::new(&Statement::new(question.clone(), least));
                let (cnf, visible) = (clauses.take_formula(), question.graph.order());
                limits.report(format_args!("listing the paths of {least} vertices or more"));
                sat::exhaust(&cnf, visible, limits, |model| clauses.block_each(model, incumbent, longer))?;
            }
            if flow.is_continue() && takes_single(lengths, !has_any) {
                _ = question.single_vertices().try_for_each(visit);
            }
            Ok(())
        }))
    }
}

impl InGraph {
    fn wanted(&self, lengths: Lengths, limits: &Limits) -> Result<Wanted> {
        if let Lengths::From(least) = lengths {
            return Ok(Wanted::Between(least.max(2), self.exact_length().unwrap_or(usize::MAX)));
        }
        self.runner.run(Aim::Settle, limits)?;
        Ok(Wanted::Longest(self.runner.incumbent.known().max(2)))
    }
}

fn takes_single(lengths: Lengths, has_no_longer: bool) -> bool {
    if let Lengths::From(least) = lengths { least <= 1 } else { has_no_longer }
}
