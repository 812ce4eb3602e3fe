//! Finds a longest path, with no certificate.

use super::run::{Attempted, Run};
use crate::{
    engine::{
        ilp::{self, Parts},
        sat,
        solution::Solution,
    },
    plan::{Argument, Engine, Plan},
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    trusted::board::{Board, Question, WinningPath},
};

/// Finds a longest winning path. At a time or memory limit it returns the best so far, as not optimal.
///
/// ```
/// use hexcert::{Engine, Limits};
///
/// let solution = hexcert::solve("7x9".parse()?, Engine::Dp, &Limits::default())?;
/// assert!(solution.is_optimal() && solution.path().length() == 29);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the engine does not take this board, or fails.
pub fn solve(board: Board, engine: Engine, limits: &Limits) -> Result<Solution> {
    solve_for(&board.into(), engine, limits)
}

/// The same as [`solve`], among the paths that a question admits.
///
/// ```
/// use hexcert::{Engine, Limits, Question};
///
/// let between_corners = Question::new("10".parse()?, ["j1".parse()?, "a10".parse()?], [])?;
/// assert_eq!(hexcert::solve_for(&between_corners, Engine::Dp, &Limits::default())?.path().length(), 46);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// As for [`solve`]; [`Error::NoPath`] if there is no such path; or a limit, if it comes before any path.
pub fn solve_for(question: &Question, engine: Engine, limits: &Limits) -> Result<Solution> {
    solve_with(question, engine, Parts::FASTEST, limits).map(|(solution, _)| solution).map_err(Error::into_released)
}

/// The solution, and the engine that found its path.
pub(crate) fn solve_with(
    question: &Question,
    engine: Engine,
    parts: Parts,
    limits: &Limits,
) -> Result<(Solution, Engine)> {
    let plan = Plan::to_solve(question, engine, limits.time_left().is_some())?;
    let (mut run, ended) = settle(&plan, parts, limits)?;
    let if_none = match ended {
        Ok(()) => Error::NoPath,
        Err(error) if error.is_limit() => {
            run.progress.offer_serpentine();
            error
        }
        Err(error) => return Err(error),
    };
    Ok((run.progress.into_solution().ok_or(if_none)?, run.found_by))
}

/// A path that the engine holds to be optimal. A limit is an error.
pub(crate) fn longest(question: &Question, engine: Engine, limits: &Limits) -> Result<WinningPath> {
    let plan = Plan::to_solve(question, engine, limits.time_left().is_some())?;
    let (run, ended) = settle(&plan, Parts::FASTEST, limits)?;
    ended.and(run.progress.into_best().ok_or(Error::NoPath))
}

fn settle<'a>(plan: &'a Plan, parts: Parts, limits: &'a Limits) -> Result<(Run<'a>, Result<()>)> {
    let (mut run, found) = Run::start(plan, parts, limits)?;
    let refuted = found.and_then(|()| {
        run.finish(|run| run.progress.is_settled(), &mut |argument, statement| {
            let is_refuted = match argument {
                Argument::FoldedBound => ilp::bound_folded(statement, limits)?.is_some(),
                Argument::FoldedTree => ilp::refute_folded(statement, limits)?.is_some(),
                _ => sat::rules_out(statement, limits)?,
            };
            Ok(if is_refuted { Attempted::Refuted } else { Attempted::Inconclusive })
        })
    });
    if let Ok(Some((statement, _))) = &refuted {
        run.progress.tighten(statement.length as usize - 1);
    }
    Ok((run, refuted.map(drop)))
}
