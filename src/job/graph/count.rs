//! Counts and lists the induced paths of a graph. A path and its reverse are one path.

use std::{collections::BTreeMap, ops::ControlFlow, sync::Arc};

use super::run::{self, Aim};
use crate::{
    engine::{
        graph::{self, Clauses, Progress, frontier::Wanted},
        sat,
        tally::{Count, Lengths, Tally},
    },
    plan::{Engine, GraphPlan, Step},
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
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
    let census = Census::new(&question.into(), Engine::Dp, true)?;
    census.tallies(Lengths::Longest, false, limits)?.pop().ok_or(Error::NoInducedPath)
}

pub(crate) type Visit<'a> = &'a mut dyn FnMut(InducedPath) -> ControlFlow<()>;

/// The lengths are asked for in each call. If they are `exact`, the least is the only one wanted.
pub(crate) struct Census {
    progress: Arc<Progress>,
    pub(crate) plan: GraphPlan,
}

impl Census {
    pub(crate) fn new(question: &Question, engine: Engine, may_prune: bool) -> Result<Self> {
        Ok(Self {
            plan: GraphPlan::to_count(&question.graph, engine, may_prune)?,
            progress: Arc::new(Progress::start(question)),
        })
    }

    /// A tally for each length that has any path, longest first.
    pub(crate) fn tallies(&self, lengths: Lengths, exact: bool, limits: &Limits) -> Result<Vec<Tally>> {
        if self.plan.sweep.is_none() {
            return self.listed(lengths, exact, limits, &mut |_| ControlFlow::Continue(()));
        }
        let wanted = self.wanted(lengths, exact, limits)?;
        let mut tallies = run::sweep(&self.plan, &self.progress, limits)?.count(wanted)?;
        let single =
            if takes_single(lengths, tallies.is_empty()) { self.progress.single_vertices().count() as u64 } else { 0 };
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
        if self.plan.sweep.is_some() {
            run::sweep(&self.plan, &self.progress, limits)?.list(wanted, longer)?;
        } else if least <= most.min(self.progress.upper_bound()) {
            let mut clauses = Clauses::new(&Statement::new(self.progress.question.clone(), least));
            let (cnf, visible) = (clauses.take_formula(), self.progress.question.graph.order());
            limits.report(format_args!("listing the paths of {least} vertices or more"));
            sat::exhaust(&cnf, visible, limits, |model| clauses.block_each(model, &self.progress, longer))?;
        }
        if takes_single(lengths, !has_any) {
            _ = self.progress.single_vertices().try_for_each(note);
        }
        Ok(counts.into_iter().rev().map(|(length, count)| Tally { length, count: Count::Small(count) }).collect())
    }

    /// For the longest paths, this first finds a long one if that can prune, and the very length if SAT is to list them.
    fn wanted(&self, lengths: Lengths, exact: bool, limits: &Limits) -> Result<Wanted> {
        let (plan, progress) = (&self.plan, &self.progress);
        if let Some((_, cost)) = plan.steps.last().filter(|(_, cost)| plan.sweep.is_some() && cost.is_high()) {
            limits.warn(format_args!("to count the paths in {} may take {cost}", progress.question.graph));
        }
        match lengths {
            Lengths::From(least) => return Ok(Wanted::Between(least.max(2), if exact { least } else { usize::MAX })),
            Lengths::Longest if plan.sweep.is_none() => drop(run::run(plan, progress, Aim::Settle, limits)?),
            Lengths::Longest if plan.steps[0].0 == Step::Find(Engine::Local) => {
                graph::search_locally(progress, plan.local_work, limits)?;
            }
            Lengths::Longest => {}
        }
        Ok(Wanted::Longest(progress.known().max(2)))
    }
}

fn takes_single(lengths: Lengths, has_no_longer: bool) -> bool {
    if let Lengths::From(least) = lengths { least <= 1 } else { has_no_longer }
}
