//! A local search. It finds long paths quickly, and rules out nothing.

mod beam;
mod cycle;
pub(super) mod search;
mod walk;

use super::{
    Ended, Plan, Step, Task,
    tuning::{LOCAL_WORK, MOST_LOCAL_WORK},
};
use crate::{
    solve::{About, Cost, Engine, Method, Role},
    trusted::graph::Question,
};

#[derive(Debug)]
pub(crate) struct Local {
    /// How many edges it looks at. With none, it goes on until a limit stops it.
    pub(super) work: Option<f64>,
}

impl Method<Question> for Local {
    fn about(&self) -> About {
        let (name, does) = match self.work {
            Some(_) => ("local", "find a long path by a local search, which keeps rerouting parts of it"),
            None => ("endless-local", "go on with the local search until the time is up"),
        };
        About { name, role: Role::Find(Engine::Local), does, credit: None }
    }

    fn cost(&self, _: &Question, _: usize) -> Cost {
        Cost::of(self.work.unwrap_or(0.0) / 1e8)
    }

    fn run(&self, task: &Task) -> Ended {
        search::search(task.incumbent, self.work.map(|it| it as usize), task.limits).map(|()| None)
    }
}

/// The first local search is short. Branch-and-cut comes back to it for as long as the gap calls for.
pub(crate) fn after_a_local_search(question: &Question, steps: Vec<Step>) -> Plan {
    let work = LOCAL_WORK * (question.graph.order() as f64).powi(2);
    let work = match steps.first().map(|step| step.method.about().role) {
        // This needs no good path to start from.
        Some(Role::Find(Engine::Exhaustive)) => (work / 50.0).min(MOST_LOCAL_WORK),
        None => work.min(20.0 * MOST_LOCAL_WORK),
        _ => work.min(MOST_LOCAL_WORK),
    };
    Plan::new(question, [Step::always(Local { work: Some(work) })].into_iter().chain(steps).collect())
}
