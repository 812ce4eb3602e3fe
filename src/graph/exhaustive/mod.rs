//! Tries every induced path, which is quick on small or dense graphs. It writes no proof.

pub(super) mod search;

use super::{Ended, Task};
use crate::{
    solve::{About, Cost, Engine, Method, Role},
    trusted::graph::Question,
};

#[derive(Debug)]
pub(super) struct EveryPath {
    /// How many paths are expected.
    pub(super) paths: f64,
    /// Whether it gives up if there turn out to be far more.
    pub(super) may_give_up: bool,
}

impl Method<Question> for EveryPath {
    fn about(&self) -> About {
        About {
            name: "every-path",
            role: Role::Find(Engine::Exhaustive),
            does: "find a longest path by trying every induced path",
            credit: Some("Trying every path"),
        }
    }

    fn cost(&self, _: &Question, _: usize) -> Cost {
        Cost::of(self.paths / 5e7)
    }

    fn run(&self, task: &Task) -> Ended {
        let budget = if self.may_give_up { (10.0 * self.paths + 1e6) as u64 } else { u64::MAX };
        search::search(task.incumbent, budget, task.limits).map(|()| None)
    }
}
