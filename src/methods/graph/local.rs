//! A local search. It finds long paths quickly, and rules out nothing.

use super::{Ended, Task};
use crate::{
    engine::{Engine, graph},
    solve::{Cost, Method, Role},
    trusted::graph::Question,
};

#[derive(Debug)]
pub(crate) struct Local {
    /// How many edges it looks at. With none, it goes on until a limit stops it.
    pub(super) work: Option<f64>,
}

impl Method<Question> for Local {
    fn role(&self) -> Role {
        Role::Find(Engine::Local)
    }

    fn description(&self) -> &'static str {
        match self.work {
            Some(_) => "find a long path by a local search, which keeps rerouting parts of it",
            None => "go on with the local search until the time is up",
        }
    }

    fn cost(&self, _: &Question, _: usize) -> Cost {
        Cost::of(self.work.unwrap_or(0.0) / 1e8)
    }

    fn run(&self, task: &Task) -> Ended {
        graph::search_locally(task.incumbent, self.work.map(|it| it as usize), task.limits).map(|()| None)
    }
}
