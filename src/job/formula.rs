//! The statement that `export` writes, and that another solver's proof is taken to refute.
//!
//! The local rules admit separate cycles beside the path. These can lift a shorter path to a length that no path
//! has. So each cycle that does so is listed and ruled out. The list depends on nothing but the statement.

use crate::{
    engine::{dp, sat},
    geometry::zigzag,
    plan::{self, Engine},
    runtime::{
        error::{Error, Result},
        limits::Limits,
        size::Method,
    },
    trusted::statement::Statement,
};

/// Lists the cycles that make the statement unsatisfiable, where no path has its length.
///
/// That is known if the length `is_past_the_optimum`. Any other may be a hard case that is meant for another
/// solver, so it is left as it is, unless it is quick to settle and a restriction makes cycles likely.
pub(super) fn close(statement: &mut Statement, is_past_the_optimum: bool, limits: &Limits) -> Result<()> {
    let (board, question) = (statement.board, &statement.question);
    let is_quick = plan::is_quick_to_sweep(board);
    let is_swept = is_quick || Method::Sweep.takes(board) && plan::fastest_engine(question) == Engine::Dp;
    if !is_past_the_optimum {
        if !(question.is_restricted() && is_quick) {
            return Ok(());
        }
        match dp::solve(question, limits) {
            Ok(path) if path.length() < statement.length as usize => {}
            Ok(_) | Err(Error::NoPath) => return Ok(()),
            Err(error) => return Err(error),
        }
    }
    let has_no_model = zigzag::refuting(board, statement.length as usize).is_some()
        || if is_swept { !dp::has_model(statement, limits)? } else { sat::rules_out(statement, limits)? };
    if has_no_model {
        return Ok(());
    }
    match sat::list_cycles(statement, limits)? {
        Some(_) => Err(Error::Engine(format!("the engines disagree on {}", statement.question))),
        None => Ok(()),
    }
}
