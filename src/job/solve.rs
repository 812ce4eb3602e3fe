//! Finds a longest path on a board or in a graph, with no certificate.

use crate::{
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    solve::{Aim, Engine, Options, Runner, Subject, incumbent::Solution},
};

pub(crate) fn runner<S: Subject>(
    question: &S,
    options: &Options,
    start: Option<&S::Path>,
    limits: &Limits,
) -> Result<Runner<S>> {
    Runner::new(question.plan_to_solve(options, limits)?, start)
}

/// The best path, which need not be optimal: a limit or a method that fails is an error only if there is no path yet.
/// Otherwise it comes beside the path.
pub(crate) fn best<S: Subject>(runner: &Runner<S>, limits: &Limits) -> Result<(Solution<S::Path>, Option<Error>)> {
    let incumbent = &runner.incumbent;
    match (runner.run(Aim::Settle, limits).err(), incumbent.solution()) {
        (Some(error), Some(solution))
            if error.is_limit() || matches!(error, Error::Engine(_)) && !incumbent.is_settled() =>
        {
            Ok((solution, Some(error)))
        }
        (Some(error), _) => Err(error),
        (None, Some(solution)) => Ok((solution, None)),
        (None, None) if incumbent.is_settled() => Err(incumbent.question.no_path()),
        (None, None) => Err(Error::Engine("the local search found no such path, and it cannot rule one out".into())),
    }
}

/// The same in one call.
pub(crate) fn solve<S: Subject>(
    question: &S,
    engine: Option<Engine>,
    start: Option<&S::Path>,
    limits: &Limits,
) -> Result<Solution<S::Path>> {
    best(&runner(question, &Options { engine, ..Options::default() }, start, limits)?, limits)
        .map(|(solution, _)| solution)
}

/// A path that the methods hold to be optimal. A limit is an error.
pub(crate) fn longest<S: Subject>(question: &S, engine: Option<Engine>, limits: &Limits) -> Result<S::Path> {
    let mut runner = runner(question, &Options { engine, ..Options::default() }, None, limits)?;
    runner.plan.drop_reserve();
    runner.run(Aim::Settle, limits)?;
    if !runner.incumbent.is_settled() {
        return Err(limits
            .check_time()
            .err()
            .unwrap_or_else(|| Error::Engine("the path and the bound do not meet".into())));
    }
    runner.incumbent.best().map(|(path, _)| path).ok_or_else(|| question.no_path())
}
