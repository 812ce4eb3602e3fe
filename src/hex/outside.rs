//! Another solver's proof, of the statement that `export` writes.
//!
//! The local rules admit separate cycles beside the path. These can lift a shorter path to a length that no path
//! has. So each cycle that does so is listed and ruled out. The list depends on nothing but the statement.

use super::{
    Ended, Task, engine::fastest_engine, geometry::zigzag, sat, search_cost, statement, sweep, tuning::SWEEP_IS_QUICK,
};
use crate::{
    kit::sat::refutation::import,
    runtime::{
        error::{Error, Result},
        limits::Limits,
        size,
    },
    solve::{self, About, Cost, Engine, Method, Proof, Refutation, Refuter, Role},
    trusted::{board::Question, statement::Statement},
};

#[derive(Debug)]
pub(super) struct Outside(pub(super) solve::Outside);

impl Method<Question> for Outside {
    fn about(&self) -> About {
        About {
            name: "outside",
            role: Role::Refute(Refuter::Outside),
            does: "check and store the proof that was given",
            credit: Some("Another solver"),
        }
    }

    fn cost(&self, question: &Question, _: usize) -> Cost {
        search_cost(question, 0.0)
    }

    fn run(&self, task: &Task) -> Ended {
        let mut statement = statement(task);
        close(&mut statement, task.asked.is_none(), task.limits)?;
        let proof = match &self.0 {
            solve::Outside::Pbp(file) => Proof::InFile(file.clone()),
            solve::Outside::Lrat(file) => {
                super::sat::method::proof(import::read(file, statement.cnf(), task.limits)?, None)
            }
        };
        Ok(Some(Refutation::new(statement, Refuter::Outside, proof)))
    }
}

/// Lists the cycles that make the statement unsatisfiable, where no path has its length.
///
/// That is known if the length `is_past_the_optimum`. Any other may be a hard case that is meant for another
/// solver, so it is left as it is, unless it is quick to settle and a restriction makes cycles likely.
pub(crate) fn close(statement: &mut Statement, is_past_the_optimum: bool, limits: &Limits) -> Result<()> {
    let (board, question) = (statement.board, &statement.question);
    let is_quick = size::SizeLimit::Sweep.takes(board) && board.shorter_side() <= SWEEP_IS_QUICK;
    let is_swept = is_quick || size::SizeLimit::Sweep.takes(board) && fastest_engine(question) == Engine::Dp;
    if !is_past_the_optimum {
        if !(question.is_restricted() && is_quick) {
            return Ok(());
        }
        match sweep::solve(question, limits) {
            Ok(path) if path.length() < statement.length as usize => {}
            Ok(_) | Err(Error::NoPath) => return Ok(()),
            Err(error) => return Err(error),
        }
    }
    let has_no_model = zigzag::refuting(board, statement.length as usize).is_some()
        || if is_swept { !sweep::has_model(statement, limits)? } else { sat::rules_out(statement, limits)? };
    if has_no_model {
        return Ok(());
    }
    match sat::list_cycles(statement, limits)? {
        Some(_) => Err(Error::Engine(format!("the engines disagree on {}", statement.question))),
        None => Ok(()),
    }
}
