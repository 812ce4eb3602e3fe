//! Grows paths from every vertex, which refutes a length in a small and dense graph. Its search is quick, and its proof large.

mod proof;
pub(super) mod search;

use std::time::Duration;

use super::{
    Ended, Task,
    ilp::method::BranchAndCut,
    refuted,
    tuning::{GROWN_NODES, GROWN_SECONDS},
};
use crate::{
    kit::branch::Duty,
    runtime::error::Error,
    solve::{Cost, Method, Proof, Refuter, Role},
    trusted::graph::{Question, Statement},
};
use proof::write_growth;
use search::Grown;

/// Enough for the first bounds of the LP on a graph of this size.
const FIRST_TURN: Duration = Duration::from_millis(500);

#[derive(Debug)]
pub(super) struct Growth {
    /// How many paths are expected.
    pub(super) paths: f64,
    /// It gets a part of the time that the proof would take, since it may end at once with a far smaller one.
    pub(super) rival: Option<BranchAndCut>,
}

fn cost_of(nodes: f64) -> Cost {
    Cost { seconds: GROWN_SECONDS * nodes, bytes: 170.0 * nodes }
}

impl Method<Question> for Growth {
    fn role(&self) -> Role {
        Role::Refute(Refuter::Exhaustive)
    }

    fn description(&self) -> &'static str {
        "rule out a longer path by growing paths from every vertex"
    }

    fn cost(&self, _: &Question, _: usize) -> Cost {
        Cost::of(self.paths / 1e10)
    }

    /// Its rival does.
    fn keeps_work(&self) -> bool {
        self.rival.is_some()
    }

    fn run(&self, task: &Task) -> Ended {
        let kept = task.work.filter(|it| it.is_kept());
        // A search that has been split is for branch-and-cut to finish.
        if kept.map(|it| it.is_shared()).transpose()? == Some(true) {
            return Ok(None);
        }
        // Only the rival leaves a bound that can be certified, if the time is up before this proof is written.
        let work = task.work.filter(|it| matches!(it.duty, Duty::Whole));
        let turn = |time: Duration| match self
            .rival
            .as_ref()
            .map(|it| it.run(&Task { limits: &task.limits.for_at_most(time), work, ..*task }))
        {
            Some(Err(Error::TimeLimit | Error::MemoryLimit | Error::Engine(_))) | None => {
                task.limits.check_time().map(|()| None)
            }
            Some(ended) => ended,
        };
        if kept.and(work).is_some()
            && let Some(refutation) = turn(FIRST_TURN)?
        {
            return Ok(Some(refutation));
        }
        let (question, length, limits) = (task.question(), task.length().max(2), task.limits);
        let Some(grown) = search::search(task.incumbent, length, GROWN_NODES, limits)? else { return Ok(None) };
        task.incumbent.tighten(length - 1);
        let seconds = cost_of(grown.nodes as f64).seconds;
        if seconds > 0.02
            && let Some(refutation) = turn(Duration::from_secs_f64(seconds / 2.0))?
        {
            return Ok(Some(refutation));
        }
        let (Grown { cycles, .. }, cost) = (&grown, cost_of(grown.nodes as f64));
        if cost.is_high() {
            limits.warn(format_args!("the proof has {} cases. To write and to check it may take {cost}", grown.nodes));
        }
        let sets = cycles.iter().filter_map(|&cycle| search::listed(&question.graph, cycle)).collect();
        let write = Proof::by(move |statement, out, limits| write_growth(statement, &grown, out, limits));
        Ok(refuted(Statement { question: question.clone(), length, sets }, Refuter::Exhaustive, write))
    }
}
