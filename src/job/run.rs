//! Runs the steps of a plan, for `solve` and for `prove`.

use crate::{
    engine::{
        construct, dp,
        ilp::{self, Parts},
        sat,
        solution::Progress,
    },
    geometry::zigzag,
    plan::{Argument, Engine, Plan, Refuter, Step},
    runtime::{
        error::{Error, Result},
        limits::Limits,
        refusal::Refusal,
    },
    trusted::{board::WinningPath, statement::Statement},
};

/// What came of one argument.
pub(super) enum Attempted {
    Refuted,
    /// This path has the length that was to be refuted.
    Reached(WinningPath),
    Inconclusive,
}

/// Tries an argument on a statement, in which it may list cycles.
pub(super) type Refute<'a> = &'a mut dyn FnMut(Argument, &mut Statement) -> Result<Attempted>;

pub(super) struct Run<'a> {
    plan: &'a Plan,
    limits: &'a Limits,
    pub(super) progress: Progress,
    /// The engine that found the path in hand.
    pub(super) found_by: Engine,
}

impl<'a> Run<'a> {
    /// Takes the plan's first step. After a limit the run still holds what was found.
    pub(super) fn start(plan: &'a Plan, parts: Parts, limits: &'a Limits) -> Result<(Self, Result<()>)> {
        let mut run = Self { plan, limits, progress: Progress::start(&plan.question)?, found_by: plan.first_engine() };
        let found = run.find(plan.first_engine(), parts);
        Ok((run, found))
    }

    /// The length to refute.
    pub(super) fn length(&self) -> usize {
        self.plan.length.map_or(self.progress.known() + 1, |length| length as usize)
    }

    /// Takes the other steps, until one refutes the length. `None` if the run `is_done` without that.
    pub(super) fn finish(
        &mut self,
        is_done: fn(&Self) -> bool,
        refute: Refute,
    ) -> Result<Option<(Statement, Refuter)>> {
        let (question, mut tried) = (&self.plan.question, Vec::new());
        let mut steps = self.plan.steps[1..].iter().copied();
        while !is_done(self) {
            let (Some(step), length) = (steps.next(), self.length()) else {
                return Err(Refusal::OutOfReach { board: question.board(), bound: self.progress.upper_bound() }.into());
            };
            match step {
                Step::Find(engine) if !self.progress.is_settled() => self.find(engine, Parts::FASTEST)?,
                Step::Refute(argument, _) if step.applies(question, length) && !tried.contains(&(argument, length)) => {
                    tried.push((argument, length));
                    self.announce(step);
                    let mut statement = Statement::new(question.clone(), length as u32);
                    match refute(argument, &mut statement)? {
                        Attempted::Refuted => return Ok(Some((statement, argument.refuter()))),
                        Attempted::Reached(path) => {
                            self.found_by = if argument.refuter() == Refuter::Ilp { Engine::Ilp } else { Engine::Sat };
                            self.progress.offer(path);
                            // The length has changed, so the cheaper arguments get another chance.
                            steps = self.plan.steps[1..].iter().copied();
                        }
                        Attempted::Inconclusive => {}
                    }
                }
                _ => {}
            }
        }
        Ok(None)
    }

    fn find(&mut self, engine: Engine, parts: Parts) -> Result<()> {
        self.announce(Step::Find(engine));
        let (progress, limits) = (&mut self.progress, self.limits);
        let (board, earlier) = (progress.question.board(), progress.known());
        let ended = match engine {
            Engine::Ilp => ilp::solve(progress, parts, limits),
            Engine::Sat => sat::solve(progress, limits),
            Engine::Local | Engine::Exhaustive => Err(Refusal::OnlyForGraphs.into()),
            Engine::Dp => dp::solve(&progress.question, limits).map(|path| progress.settle(path)),
            Engine::Construct => construct::path(board, limits).map(|path| {
                if let Some(path) = path {
                    progress.offer(path);
                }
                let is_counted = zigzag::refuting(board, progress.known() + 1).is_some();
                progress.tighten(if is_counted { progress.known() } else { zigzag::length_bound(board) });
            }),
        };
        self.found_by = if progress.known() > earlier { engine } else { self.found_by };
        match ended {
            Ok(()) if engine == Engine::Construct => Ok(()),
            Ok(()) if !progress.is_settled() => Err(Error::Engine("the engine's path and bound do not meet".into())),
            Ok(()) if progress.known() == 0 => Err(Error::NoPath),
            ended => ended,
        }
    }

    fn announce(&self, step: Step) {
        self.plan.announce(step, self.length(), self.limits);
    }
}
