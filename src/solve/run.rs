//! The one runner. It takes a plan's steps in order, until the aim is met.
//!
//! A method that fails costs only its own work: the incumbent keeps what it has offered, and the next step takes over.

use std::sync::Arc;

use super::{
    Engine, Plan, Refutation, Role, Step, Subject, Task, When,
    incumbent::Incumbent,
    share::{Ended, FIRST_TURN, credited, race, take, take_and_guess, take_for},
};
use crate::{
    kit::{
        branch::{RunRole, Work},
        sat::refutation::Solver,
    },
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
};

/// What a run is for.
#[derive(Clone, Copy)]
pub(crate) enum Aim {
    /// The path and the bound meet, on the methods' word.
    Settle,
    /// A refutation of this length, or else of one more than the longest path's.
    Refute(Option<usize>, Solver),
}

pub(crate) struct Runner<S: Subject> {
    pub(crate) plan: Plan<S>,
    /// It holds what was found, however a run ends. Another thread may read it meanwhile.
    pub(crate) incumbent: Arc<Incumbent<S>>,
    pub(crate) work: Option<Arc<Work>>,
    has_start: bool,
}

impl<S: Subject> Runner<S> {
    /// Every method begins from the `start`, which the question must admit.
    pub(crate) fn new(plan: Plan<S>, start: Option<&S::Path>) -> Result<Self> {
        let incumbent = Incumbent::new(&plan.question, plan.first_engine())?;
        if let Some(path) = start {
            let why = || {
                Error::Unsupported(format!(
                    "the path to start from is not one of those asked about, in {}",
                    plan.question
                ))
            };
            incumbent.offer(plan.question.admitted(path.clone()).ok_or_else(why)?, Engine::Given);
        }
        Ok(Self { plan, incumbent: Arc::new(incumbent), work: None, has_start: start.is_some() })
    }

    pub(crate) fn run(&self, aim: Aim, limits: &Limits) -> Ended<S> {
        self.run_with(aim, self.work.as_ref(), limits, &mut || Ok(()))
    }

    /// `None` if the aim needs no refutation, a path has the length that was to be refuted, or the steps ran out.
    /// `before_refuting` is called before each step that may give one.
    pub(crate) fn run_with(
        &self,
        aim: Aim,
        work: Option<&Arc<Work>>,
        limits: &Limits,
        before_refuting: &mut dyn FnMut() -> Result<()>,
    ) -> Ended<S> {
        let (incumbent, plan, [watched, shown]) =
            (&self.incumbent, &self.plan, [(); 2].map(|()| Arc::clone(&self.incumbent)));
        let (asked, solver) = if let Aim::Refute(length, solver) = aim { (length, Some(solver)) } else { (None, None) };
        let is_done = move || match aim {
            Aim::Settle => watched.is_settled(),
            Aim::Refute(length, _) => {
                watched.is_settled() && watched.known() == 0 || length.is_some_and(|length| watched.known() >= length)
            }
        };
        let whole = &limits.reporting(move || (shown.known(), shown.upper_bound()));
        // A folder holds the search for the plan's own length, and no other.
        let work = work.filter(|_| asked == plan.length);
        let task = Task { incumbent, asked, solver, work, limits: &whole.until(is_done.clone()) };
        let (mut next, mut tried, mut failure, mut guessed) = (0, Vec::new(), None, None::<Refutation<S>>);
        while let Some(step) = plan.steps.get(next) {
            let (known, length, is_finder) =
                (incumbent.known(), task.length(), matches!(step.method.about().role, Role::Find(_)));
            let racer = plan.steps.get(next + 1).filter(|it| it.is_beside());
            next += 1 + usize::from(racer.is_some());
            // A finder or a step with a fixed time is run once, and a refuter once for each length.
            let attempt =
                (step.method.about().name, (!is_finder && !matches!(step.when, When::For(_))).then_some(length));
            let is_forced = matches!(step.when, When::Anyway) && !self.has_start && asked.is_none();
            let is_needless = is_done() || is_finder && incumbent.is_settled();
            if is_needless && !is_forced || tried.contains(&attempt) || !step.applies(&plan.question, length) {
                continue;
            }
            match step.when {
                When::InReserve => {
                    self.reserve(step, whole);
                    continue;
                }
                When::ForItsBound if work.is_some_and(|it| it.is_kept() && matches!(it.role, RunRole::Whole)) => {}
                When::ForItsBound => continue,
                _ => {
                    tried.push(attempt);
                    self.announce(step, length, limits);
                }
            }
            if !is_finder {
                before_refuting()?;
            }
            let alone = Task { limits: if is_forced { whole } else { task.limits }, ..task };
            let guess = plan.guess.filter(|_| is_finder && limits.threads() > 1).zip(plan.steps.get(next));
            let ended = if let When::For(time) = step.when {
                take_for(time, step, racer, &task)
            } else if let Some(racer) = racer {
                race([step, racer], &task)
            } else if let When::ForItsBound = step.when {
                take_for(FIRST_TURN, step, None, &task)
            } else if let Some((guess, refuter)) = guess {
                let ended;
                (ended, guessed) = take_and_guess(step, &alone, refuter, guess);
                ended
            } else if let Some(refutation) = guessed.take().filter(|it| it.length == length) {
                credited(step, &task, || Ok(Some(refutation)))
            } else {
                take(step, &alone)
            };
            match ended {
                Ok(None) if work.is_some_and(|work| work.is_done()) => return Ok(None),
                Ok(Some(refutation)) if incumbent.known() < refutation.length && solver.is_some() => {
                    return Ok(Some(refutation));
                }
                Err(Error::Engine(why)) if !is_done() => {
                    limits.record(|it| it.failures += 1);
                    limits.warn(format_args!("the attempt to {} has failed: {why}", step.method.about().does));
                    failure = Some(Error::Engine(why));
                }
                Err(error) if !is_done() || is_forced => return Err(error),
                // The length has changed, so the cheaper methods get another chance.
                _ if !is_finder && incumbent.known() > known => next = 0,
                _ => {}
            }
        }
        if incumbent.known() > incumbent.upper_bound().max(1) {
            return Err(Error::Engine(format!(
                "the methods disagree on {}: a path is longer than the bound",
                plan.question
            )));
        }
        let refusal =
            || plan.refusal.map(|refuse| refuse(&plan.question, incumbent.upper_bound(), task.length()).into());
        if is_done() { Ok(None) } else { failure.or_else(refusal).map_or(Ok(None), Err) }
    }

    /// Says so if a step that is about to start may take long or write much.
    fn announce(&self, step: &Step<S>, length: usize, limits: &Limits) {
        let (cost, does) =
            (self.plan.of_step(step, step.method.cost(&self.plan.question, length)), step.method.about().does);
        if cost.is_high() {
            limits.warn(format_args!(
                "on {}, the next step is to {does}. That may take {cost}",
                self.plan.question.name()
            ));
        }
    }

    /// Runs the step on an incumbent of its own. Whether it ends well does not matter.
    fn reserve(&self, step: &Step<S>, limits: &Limits) {
        if let Ok(own) = Incumbent::new(&self.plan.question, Engine::Construct).map(Arc::new) {
            _ = step.method.run(&Task { incumbent: &own, asked: None, solver: None, work: None, limits });
            self.incumbent.reserve(&own);
        }
    }
}
