//! A local search. It finds long paths quickly, and rules out nothing.

use super::{Ended, Task};
use crate::{
    engine::{Engine, graph},
    solve::{Cost, Method, Role},
    trusted::graph::Question,
};

#[derive(Debug)]
pub(crate) struct Local {
    /// How many edges it looks at.
    pub(super) work: f64,
    /// If so, it goes on until a limit stops it.
    pub(super) is_endless: bool,
}

impl Method<Question> for Local {
    fn role(&self) -> Role {
        Role::Find(Engine::Local)
    }

    fn description(&self) -> &'static str {
        "find a long path by a local search, which keeps rerouting parts of it"
    }

    fn cost(&self, _: &Question, _: usize) -> Cost {
        Cost::of(self.work / 1e8)
    }

    fn run(&self, task: &Task) -> Ended {
        graph::search_locally(task.incumbent, (!self.is_endless).then_some(self.work as usize), task.limits)
            .map(|()| None)
    }
}
