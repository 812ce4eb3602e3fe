//! Grows paths from every vertex, which refutes a length in a small and dense graph. Its search is quick, and its proof large.

mod proof;
pub(super) mod search;

use super::{
    Ended, Task,
    tuning::{GROWN_NODES, GROWN_SECONDS},
};
use crate::{
    solve::{About, Cost, Method, Proof, Refutation, Refuter, Role},
    trusted::graph::{Question, Statement},
};
use proof::write_growth;

#[derive(Debug)]
pub(super) struct Growth {
    /// How many paths are expected.
    pub(super) paths: f64,
}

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
        Cost::of(self.paths / 1e10)
    }

    fn run(&self, task: &Task) -> Ended {
        let (question, length) = (task.question(), task.length().max(2));
        let Some(grown) = search::search(task.incumbent, length, GROWN_NODES, task.limits)? else { return Ok(None) };
        let cost = Some(Cost { seconds: GROWN_SECONDS * grown.nodes as f64, bytes: 170.0 * grown.nodes as f64 });
        let sets = grown.cycles.iter().filter_map(|&cycle| search::listed(&question.graph, cycle)).collect();
        let write = Proof::by(move |statement, out, limits| write_growth(statement, &grown, out, limits));
        let statement = Statement { question: question.clone(), length, sets };
        Ok(Some(Refutation { cost, ..Refutation::new(statement, Refuter::Exhaustive, write) }))
    }
}
