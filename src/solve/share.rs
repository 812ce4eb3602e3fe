//! Runs one step, or shares the time between two.

use std::{
    sync::{
        Arc, OnceLock,
        atomic::{AtomicBool, Ordering::Relaxed},
    },
    time::{Duration, Instant},
};

use super::{Engine, Refutation, Step, Subject, Task, incumbent::Incumbent};
use crate::{
    kit::branch::RunRole,
    runtime::{
        error::{Error, Result},
        parallel,
    },
};

/// With one thread, two methods that would race take turns, the first of this length and each next longer.
pub(super) const FIRST_TURN: Duration = Duration::from_millis(500);

pub(super) type Ended<S> = Result<Option<Refutation<S>>>;

pub(super) fn take<S: Subject>(step: &Step<S>, task: &Task<S>) -> Ended<S> {
    credited(step, task, || step.method.run(task))
}

/// Runs the finder, while the refuter tries a length that may turn out to be the one to refute.
/// The refuter has an incumbent of its own, so that the certificate is the same with any number of threads.
pub(super) fn take_and_guess<S: Subject>(
    finder: &Step<S>,
    task: &Task<S>,
    refuter: &Step<S>,
    guess: usize,
) -> (Ended<S>, Option<Refutation<S>>) {
    let is_wrong = Arc::new(AtomicBool::new(false));
    let watched = Arc::clone(&is_wrong);
    let limits = &task.limits.for_a_racer().until(move || watched.load(Relaxed));
    let find = || {
        let ended = take(finder, task);
        is_wrong.store(ended.is_err() || task.length() != guess, Relaxed);
        ended
    };
    let refute = || {
        let incumbent = &Arc::new(Incumbent::new(task.question(), Engine::Construct).ok()?);
        take(refuter, &Task { incumbent, asked: Some(guess), work: None, limits, ..*task }).ok()?
    };
    parallel::both(task.limits, find, refute)
}

/// Gives a method the credit for its time and its bound.
pub(super) fn credited<S: Subject>(step: &Step<S>, task: &Task<S>, run: impl FnOnce() -> Ended<S>) -> Ended<S> {
    let (incumbent, about, bound, start) =
        (task.incumbent, step.method.about(), task.incumbent.upper_bound(), Instant::now());
    let ended = run();
    if let Ok(Some(refutation)) = &ended {
        incumbent.tighten(refutation.length - 1);
    }
    if let Some(credit) = about.credit.filter(|_| incumbent.upper_bound() < bound && ended.is_ok()) {
        incumbent.credit_bound_to(credit);
    }
    task.limits.record(|it| *it.time.entry(about.role.to_string()).or_default() += start.elapsed());
    task.limits.report(format_args!("the step to {} has ended", about.does));
    ended
}

/// The first to finish stops the other. One that fails leaves the other to go on.
pub(super) fn race<S: Subject>(steps: [&Step<S>; 2], task: &Task<S>) -> Ended<S> {
    if task.limits.threads() == 1 {
        return take_turns(steps, task);
    }
    let (is_won, winner) = (Arc::new(AtomicBool::new(false)), OnceLock::new());
    let watched = Arc::clone(&is_won);
    let limits = &task.limits.for_a_racer().until(move || watched.load(Relaxed));
    let racer = |step| {
        let refutation = take(step, &Task { limits, ..*task })?;
        is_won.store(true, Relaxed);
        _ = winner.set(refutation);
        Ok::<_, Error>(())
    };
    let (one, other) = parallel::both(task.limits, || racer(steps[0]), || racer(steps[1]));
    winner.into_inner().map_or_else(|| one.and(other).map(|()| None), Ok)
}

fn take_turns<S: Subject>(steps: [&Step<S>; 2], task: &Task<S>) -> Ended<S> {
    let (mut turn, [mut now, mut then]) = (FIRST_TURN, steps);
    loop {
        match take(now, &Task { limits: &task.limits.for_at_most(turn), ..*task }) {
            Err(Error::TimeLimit) => task.limits.check_time()?,
            Err(Error::Engine(_) | Error::MemoryLimit) => return take(then, task),
            ended => return ended,
        }
        (turn, now, then) = (turn.mul_f64(2_f64.sqrt()), then, now);
    }
}

/// Gives the step so much time. If it runs out of that, or fails, it has only found nothing.
pub(super) fn take_for<S: Subject>(
    time: Duration,
    step: &Step<S>,
    racer: Option<&Step<S>>,
    task: &Task<S>,
) -> Ended<S> {
    // A split or a shard must not be left half done.
    let work = task.work.filter(|it| matches!(it.role, RunRole::Whole));
    let turn = &Task { limits: &task.limits.for_at_most(time), work, ..*task };
    match racer.map_or_else(|| take(step, turn), |racer| race([step, racer], turn)) {
        Err(Error::TimeLimit | Error::MemoryLimit | Error::Engine(_)) => task.limits.check_time().map(|()| None),
        ended => ended,
    }
}
