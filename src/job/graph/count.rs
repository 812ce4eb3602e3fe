//! Counts and lists the induced paths of a graph. A path and its reverse are one path.

use std::{collections::BTreeMap, ops::ControlFlow};

use crate::{
    engine::{
        Engine,
        graph::{Clauses, frontier::Wanted},
        sat,
        tally::{Count, Lengths, Tally},
    },
    job::solve,
    methods::graph::{Sweep, plan_to_count},
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    solve::{Aim, Cost, Options, Runner},
    trusted::graph::{InducedPath, Question, Statement},
};

/// Counts the longest induced paths of a graph of small width, by dynamic programming. The count is computed, not certified.
///
/// ```
/// let tally = hexcert::graph::count(hexcert::graph::family("grid:6")?, &hexcert::Limits::default())?;
/// assert_eq!((tally.length(), tally.count().as_str()), (24, "136"));
/// # Ok::<(), hexcert::Error>(())
/// ```
///
/// # Errors
/// If the graph is too wide, it has no such path, or a limit is reached.
pub fn count(question: impl Into<Question>, limits: &Limits) -> Result<Tally> {
    let census = Census::new(&question.into(), Engine::Dp, true, limits)?;
    census.tallies(Lengths::Longest, false, limits)?.pop().ok_or(Error::NoInducedPath)
}

pub(crate) type Visit<'a> = &'a mut dyn FnMut(InducedPath) -> ControlFlow<()>;

/// The lengths are asked for in each call. If they are `exact`, the least is the only one wanted.
pub(crate) struct Census {
    /// It says which lengths are worth following: by a long path if that can prune, and by the very length for SAT.
    runner: Runner<Question>,
    /// With none, SAT lists the paths.
    pub(crate) sweep: Option<Sweep>,
}

impl Census {
    pub(crate) fn new(question: &Question, engine: Engine, may_prune: bool, limits: &Limits) -> Result<Self> {
        if engine == Engine::Sat {
            let options = Options { engine: Some(engine), ..Options::default() };
            return Ok(Self { runner: solve::runner(question, &options, None, limits)?, sweep: None });
        }
        let (sweep, plan) = plan_to_count(question, may_prune, limits)?;
        Ok(Self { runner: Runner::new(plan, None)?, sweep: Some(sweep) })
    }

    pub(crate) fn cost(&self) -> Cost {
        let by_sat = || self.runner.plan.forecast().pop().map_or(Cost::of(0.0), |(_, cost)| cost);
        self.sweep.as_ref().map_or_else(by_sat, |sweep| sweep.cost)
    }

    /// A tally for each length that has any path, longest first.
    pub(crate) fn tallies(&self, lengths: Lengths, exact: bool, limits: &Limits) -> Result<Vec<Tally>> {
        let Some(sweep) = &self.sweep else {
            return self.listed(lengths, exact, limits, &mut |_| ControlFlow::Continue(()));
        };
        let wanted = self.wanted(lengths, exact, limits)?;
        let mut tallies = sweep.ready(&self.runner.incumbent, limits)?.count(wanted)?;
        let single = if takes_single(lengths, tallies.is_empty()) {
            self.runner.plan.question.single_vertices().count() as u64
        } else {
            0
        };
        tallies.extend((single > 0).then_some(Tally { length: 1, count: Count::Small(single) }));
        Ok(tallies)
    }

    /// The tallies of the paths that `visit` is shown.
    pub(crate) fn listed(&self, lengths: Lengths, exact: bool, limits: &Limits, visit: Visit) -> Result<Vec<Tally>> {
        let (wanted, mut counts, mut flow) =
            (self.wanted(lengths, exact, limits)?, BTreeMap::new(), ControlFlow::Continue(()));
        let (least, most) = match wanted {
            Wanted::Longest(least) => (least, usize::MAX),
            Wanted::Between(least, most) => (least, most),
        };
        let mut note = |path: InducedPath| {
            if path.length() <= most && flow.is_continue() {
                *counts.entry(path.length()).or_insert(0) += 1;
                flow = visit(path);
            }
            flow
        };
        let mut has_any = false;
        let longer = &mut |path| {
            has_any = true;
            note(path)
        };
        if let Some(sweep) = &self.sweep {
            sweep.ready(&self.runner.incumbent, limits)?.list(wanted, longer)?;
        } else if least <= most.min(self.runner.incumbent.upper_bound()) {
            let mut clauses = Clauses::new(&Statement::new(self.runner.incumbent.question.clone(), least));
            let (cnf, visible) = (clauses.take_formula(), self.runner.incumbent.question.graph.order());
            limits.report(format_args!("listing the paths of {least} vertices or more"));
            sat::exhaust(&cnf, visible, limits, |model| clauses.block_each(model, &self.runner.incumbent, longer))?;
        }
        if takes_single(lengths, !has_any) {
            _ = self.runner.plan.question.single_vertices().try_for_each(note);
        }
        Ok(counts.into_iter().rev().map(|(length, count)| Tally { length, count: Count::Small(count) }).collect())
    }

    fn wanted(&self, lengths: Lengths, exact: bool, limits: &Limits) -> Result<Wanted> {
        if let Some(cost) = self.sweep.as_ref().map(|sweep| sweep.cost).filter(|cost| cost.is_high()) {
            limits.warn(format_args!("to count the paths in {} may take {cost}", self.runner.plan.question.graph));
        }
        if let Lengths::From(least) = lengths {
            return Ok(Wanted::Between(least.max(2), if exact { least } else { usize::MAX }));
        }
        self.runner.run(Aim::Settle, limits)?;
        Ok(Wanted::Longest(self.runner.incumbent.known().max(2)))
    }
}

fn takes_single(lengths: Lengths, has_no_longer: bool) -> bool {
    if let Lengths::From(least) = lengths { least <= 1 } else { has_no_longer }
}
