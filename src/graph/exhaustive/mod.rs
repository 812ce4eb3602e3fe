//! Tries every induced path, which is quick on small or dense graphs. It also counts and lists them. It writes no proof.

mod probe;
pub(crate) mod search;
pub(crate) mod small;
mod tree;

use super::{Ended, Task};
use crate::{
    runtime::{limits::Limits, refusal::Refusal, size::SizeLimit},
    solve::{About, Cost, Engine, Method, Role},
    trusted::graph::Question,
};

/// One thread takes so long for a node, and so much more for each word of a set.
const SECONDS: (f64, f64) = (8e-9, 8e-9);
/// It gives up at so many times its estimate, if another method is to follow.
const OVERRUN: f64 = 10.0;

#[derive(Clone, Copy, Debug)]
pub(crate) struct EveryPath {
    /// How many nodes its probe expects. It is infinite if they are far too many, or the probe cannot tell.
    pub(crate) nodes: f64,
    words: usize,
    pub(super) may_give_up: bool,
}

impl EveryPath {
    pub(crate) fn probed(question: &Question, limits: &Limits) -> Result<Self, Refusal> {
        SizeLimit::EveryPath.admit_graph(&question.graph)?;
        let nodes = probe::nodes(question, limits).unwrap_or(f64::INFINITY);
        Ok(Self { nodes, words: question.graph.order().div_ceil(64), may_give_up: false })
    }

    /// On one thread.
    pub(crate) fn seconds(&self) -> f64 {
        (self.nodes * (SECONDS.0 + SECONDS.1 * self.words as f64)).min(1e9)
    }
}

impl Method<Question> for EveryPath {
    fn about(&self) -> About {
        let does = "find a longest path by trying every induced path";
        About { name: "every-path", role: Role::Find(Engine::Exhaustive), does, credit: Some("Trying every path") }
    }

    fn cost(&self, _: &Question, _: usize) -> Cost {
        Cost::of(self.seconds() / 2.0)
    }

    fn run(&self, task: &Task) -> Ended {
        let budget = if self.may_give_up { (OVERRUN * self.nodes + 1e6) as u64 } else { u64::MAX };
        search::solve(task.incumbent, self.nodes, budget, task.limits).map(|()| None)
    }
}
