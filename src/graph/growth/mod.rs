//! Grows every induced path, which is quick on small, dense or symmetric graphs. One tree serves to find a longest path, to count
//! and list paths, and to write a proof.

mod cases;
mod probe;
mod proof;
pub(crate) mod search;
pub(crate) mod small;
mod walk;

use std::sync::Arc;

use super::{Ended, Task};
use crate::{
    solve::{About, Cost, Engine, Method, Proof, Refutation, Refuter, Role, incumbent::Paths},
    trusted::graph::{Question, Statement},
};
pub(super) use cases::first_orbits;
pub(crate) use probe::{Purpose, Survey};

/// It gives up at so many times its estimate, if another method is to follow.
const OVERRUN: f64 = 10.0;

/// Finds a longest path.
#[derive(Debug)]
pub(super) struct EveryPath {
    pub(super) survey: Arc<Survey>,
    pub(super) may_give_up: bool,
}

impl Method<Question> for EveryPath {
    fn about(&self) -> About {
        let does = "find a longest path by trying every induced path";
        About { name: "every-path", role: Role::Find(Engine::Exhaustive), does, credit: Some("Trying every path") }
    }

    fn cost(&self, _: &Question, _: usize) -> Cost {
        Cost::of(self.survey.seconds() / 2.0)
    }

    fn run(&self, task: &Task) -> Ended {
        let budget = if self.may_give_up { (OVERRUN * self.survey.nodes() + 1e6) as u64 } else { u64::MAX };
        search::solve(task.incumbent, &self.survey, task.asked, budget, task.limits).map(|()| None)
    }
}

/// Writes the tree as a proof. That costs a hundred times as much as to search it, so it waits until the length is known to be
/// out of reach.
#[derive(Debug)]
pub(super) struct Growth(pub(super) Arc<Survey>);

impl Method<Question> for Growth {
    fn about(&self) -> About {
        About {
            name: "growth",
            role: Role::Refute(Refuter::Exhaustive),
            does: "rule out a longer path by growing paths from every vertex",
            credit: Some("Growing paths"),
        }
    }

    fn cost(&self, _: &Question, _: usize) -> Cost {
        self.0.proof_cost()
    }

    fn run(&self, task: &Task) -> Ended {
        let (question, survey) = (task.question(), Arc::clone(&self.0));
        let length = task.length().max(question.shortest());
        if task.incumbent.upper_bound() >= length {
            return Ok(None);
        }
        task.incumbent.note_symmetries(&survey.symmetries());
        let write = Proof::by(move |statement, out, limits| proof::write(statement, &survey, out, limits));
        Ok(Some(Refutation::new(Statement::new(question.clone(), length), Refuter::Exhaustive, write)))
    }
}
