//! Another solver's proof, of the statement that `export` writes.

use std::path::PathBuf;

use super::{Ended, Plan, Task, local::after_a_local_search};
use crate::{
    solve::{About, Aim, Cost, Method, Options, Proof, Refutation, Refuter, Role, Runner, Subject, incumbent::Paths},
    trusted::graph::{Question, Statement},
};

#[derive(Debug)]
pub(super) struct Outside(pub(super) PathBuf);

impl Method<Question> for Outside {
    fn about(&self) -> About {
        About {
            name: "outside",
            role: Role::Refute(Refuter::Outside),
            does: "check and store the proof that was given",
            credit: Some("Another solver"),
        }
    }

    fn cost(&self, _: &Question, _: usize) -> Cost {
        Cost::of(0.0)
    }

    /// A certificate needs a path too. Unless a length is asked for, it must be a longest one.
    fn run(&self, task: &Task) -> Ended {
        let (question, incumbent) = (task.question(), task.incumbent);
        let search = |plan: Plan| {
            let own = Runner::new(plan, incumbent.best().map(|it| it.0).as_ref())?;
            let ended = own.run(Aim::Settle, task.limits);
            own.incumbent.best().into_iter().for_each(|(path, found_by)| incumbent.offer(path, found_by));
            incumbent.tighten(own.incumbent.upper_bound());
            ended
        };
        search(after_a_local_search(question, Vec::new()))?;
        if task.asked.is_none() || incumbent.known() == 0 {
            search(question.plan_to_solve(&Options::default(), task.limits)?)?;
        }
        let statement = Statement::new(question.clone(), task.length().max(question.shortest()));
        Ok(Some(Refutation::new(statement, Refuter::Outside, Proof::InFile(self.0.clone()))))
    }
}
