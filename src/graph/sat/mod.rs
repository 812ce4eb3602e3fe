//! A SAT solver, with each cycle ruled out as it turns up. Its proof is rewritten as steps about inequalities.

pub(crate) mod clauses;
mod proof;
mod survey;

use std::sync::Arc;

use super::{Ended, Task};
use crate::{
    kit::sat::{
        self,
        refutation::{Outcome, Refinement},
    },
    solve::{About, Cost, Method, Proof, Refutation, Refuter, Role},
    trusted::graph::{Question, Statement},
};
use clauses::{Clauses, MOST_CYCLES};
use proof::write_replay;

#[derive(Debug)]
pub(super) struct Sat {
    pub(super) seconds: f64,
}

impl Method<Question> for Sat {
    fn about(&self) -> About {
        About {
            name: "sat",
            role: Role::Refute(Refuter::Sat),
            does: "rule out a longer path with a SAT solver",
            credit: Some("A SAT solver"),
        }
    }

    fn cost(&self, _: &Question, _: usize) -> Cost {
        Cost { seconds: self.seconds, bytes: 3e6 * self.seconds }
    }

    /// A longer path, whoever finds it, makes the formula satisfiable. So the solver starts again.
    fn run(&self, task: &Task) -> Ended {
        loop {
            task.limits.check_time()?;
            let (length, watched) = (task.length().max(2), Arc::clone(task.incumbent));
            task.limits.report(format_args!("asking a SAT solver for a path of {length} vertices"));
            let ended =
                decide(length, &Task { limits: &task.limits.until(move || watched.known() >= length), ..*task });
            if task.incumbent.known() < length {
                return ended.inspect(|_| task.incumbent.tighten(length - 1));
            }
        }
    }
}

/// If this ends well and the length has not been reached, it is refuted.
fn decide(length: usize, task: &Task) -> Ended {
    let (statement, limits) = (Statement::new(task.question().clone(), length), task.limits);
    let (mut clauses, visible) = (Clauses::new(&statement), statement.question.graph.order());
    let cnf = clauses.take_formula();
    let block = &mut |model: &sat::SatModel| clauses.block(model, task.incumbent);
    let Some(solver) = task.solver else { return sat::exhaust(&cnf, visible, limits, block).map(|_| None) };
    let Outcome::Refuted(refutation) = solver.refine(&cnf, Refinement { visible, room: MOST_CYCLES, block }, limits)?
    else {
        return Ok(None);
    };
    let write = Proof::by(move |statement, out, limits| write_replay(statement, &clauses, &refutation, out, limits));
    Ok(Some(Refutation::new(statement, Refuter::Sat, write)))
}
