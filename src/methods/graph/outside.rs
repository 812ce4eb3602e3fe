//! Another solver's proof, of the statement that `export` writes.

use std::path::PathBuf;

use super::{Ended, Task, refuted};
use crate::{
    engine::graph::Incumbent,
    proof::refutation::Solver,
    runtime::{error::Result, limits::Limits},
    solve::{Aim, Cost, Method, Options, Proof, Refuter, Role, Runner, Subject},
    trusted::graph::{Question, Statement},
};

#[derive(Debug)]
pub(super) struct Outside {
    pub(super) file: PathBuf,
    /// For our own search, which says what the statement lists.
    pub(super) seconds: f64,
}

impl Method<Question> for Outside {
    fn role(&self) -> Role {
        Role::Refute(Refuter::Outside)
    }

    fn description(&self) -> &'static str {
        "check and store the proof that was given"
    }

    fn cost(&self, _: &Question, _: usize) -> Cost {
        Cost::of(self.seconds)
    }

    fn run(&self, task: &Task) -> Ended {
        let statement = exported(task.incumbent, task.asked, task.limits)?;
        Ok(statement.and_then(|it| refuted(it, Refuter::Outside, Proof::InFile(self.file.clone()))))
    }
}

/// The statement that `export` writes. `None` if there is no path. What the search finds goes to the incumbent.
///
/// It lists the sets that our own refutation needs, and so is unsatisfiable where no path has its length. They depend on
/// nothing but the request. A length that is given may be a hard case for another solver, and is then left as it is.
pub(crate) fn exported(incumbent: &Incumbent, length: Option<usize>, limits: &Limits) -> Result<Option<Statement>> {
    let question = &incumbent.question;
    let (mut plan, _) = question.plan_to_prove(&Options { by_branch_and_cut: true, ..Options::default() }, limits)?;
    plan.steps.retain(|step| length.is_none_or(|it| it <= 2) || !step.method.cost(question, 0).is_high());
    let own = Runner::new(plan, None)?;
    let ended = own.run(Aim::Refute(length, Solver::default()), limits);
    own.incumbent.best().into_iter().for_each(|(path, found_by)| incumbent.offer(path, found_by));
    incumbent.tighten(own.incumbent.upper_bound());
    Ok(match ended? {
        Some(refutation) => Some(refutation.statement).filter(|_| length.is_some() || incumbent.known() > 0),
        None => length.map(|length| Statement::new(question.clone(), length.max(2))),
    })
}
