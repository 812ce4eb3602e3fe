//! Counts and lists the induced paths of a graph. A path and its reverse are one path.

use std::ops::ControlFlow;

use super::{Counting, Finder, Request};
use crate::{
    graph::{
        frontier::{Wanted, method::FrontierMethod},
        growth::{self, Purpose, Survey},
        plan::{cheaper_count, plan_to_count},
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
    /// With neither of these, SAT lists the paths.
    pub(crate) frontier: Option<FrontierMethod>,
    every_path: Option<Survey>,
}

impl Counting for InGraph {
    type Subject = Question;

    fn new(question: &Question, request: Request, limits: &Limits) -> Result<Self> {
        let by_frontier = request.engine.is_none_or(|it| it == Engine::Dp);
        let frontier = by_frontier.then(|| plan_to_count(question, request.may_prune, limits));
        let every_path = match (&frontier, request.engine) {
            (_, Some(Engine::Exhaustive)) => Some(Survey::of(question, Purpose::Count, false, limits)?),
            (Some(frontier), None) if request.may_prune => {
                cheaper_count(question, frontier.as_ref().ok().map(|it| it.0.cost), limits)
            }
            _ => None,
        };
        if let Some(frontier) = frontier.filter(|_| every_path.is_none()) {
            let (frontier, plan) = frontier?;
            return Ok(Self { request, runner: Runner::new(plan, None)?, frontier: Some(frontier), every_path });
        }
        let engine = request.engine.or(Some(Engine::Exhaustive));
        let runner = solve::runner(question, &Options { engine, ..Options::default() }, None, limits)?;
        Ok(Self { request: Request { engine, ..request }, runner, frontier: None, every_path })
    }

    fn request(&self) -> Request {
        self.request
    }

    fn cost(&self) -> Cost {
        let by_sat = || self.runner.plan.forecast(&Limits::default()).pop().map_or(Cost::of(0.0), |(_, cost)| cost);
        let otherwise = || self.every_path.as_ref().map_or_else(by_sat, |it| Cost::of(it.seconds() / 2.0));
        self.frontier.as_ref().map_or_else(otherwise, |frontier| frontier.cost)
    }

    fn width(&self) -> Option<usize> {
        self.frontier.as_ref().map(|frontier| frontier.order.width)
    }

    fn longest(&self, limits: &Limits) -> Result<usize> {
        if self.frontier.is_none() {
            return self.runner.run(Aim::Settle, limits).map(|_| self.runner.incumbent.known());
        }
        let longest = self.swept(Lengths::Longest, limits)?.first().map_or(0, Tally::length);
        self.runner.incumbent.tighten(longest);
        Ok(longest)
    }

    fn swept(&self, lengths: Lengths, limits: &Limits) -> Result<Vec<Tally>> {
        let incumbent = &self.runner.incumbent;
        let mut tallies = match (&self.frontier, &self.every_path) {
            (Some(frontier), _) => {
                let wanted = self.wanted(lengths, limits)?;
                frontier.ready(incumbent, wanted.least(), limits)?.count(wanted)?
            }
            (_, Some(survey)) => {
                let range = if let Lengths::From(least) = lengths { Some(least..=self.greatest()) } else { None };
                growth::search::count(&incumbent.question, range, survey, limits)?
            }
            _ => Vec::new(),
        };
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
                frontier.ready(incumbent, wanted.least(), limits)?.list(wanted, longer)?;
            } else if let Some(survey) = &self.every_path {
                growth::search::list(question, least..=self.greatest(), survey, limits, longer)?;
            } else if least <= self.greatest().min(incumbent.upper_bound()) {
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
    fn greatest(&self) -> usize {
        self.exact_length().unwrap_or(usize::MAX)
    }

    fn wanted(&self, lengths: Lengths, limits: &Limits) -> Result<Wanted> {
        if let Lengths::From(least) = lengths {
            return Ok(Wanted::Between(least.max(2), self.greatest()));
        }
        self.runner.run(Aim::Settle, limits)?;
        Ok(Wanted::Longest(self.runner.incumbent.known().max(2)))
    }
}

fn takes_single(lengths: Lengths, has_no_longer: bool) -> bool {
    if let Lengths::From(least) = lengths { least <= 1 } else { has_no_longer }
}
