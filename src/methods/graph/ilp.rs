//! Branch-and-cut on a graph's integer program. Its tree is the proof.

use super::{Ended, Task, refuted};
use crate::{
    engine::graph,
    proof::cutting_planes::graph::write_tree,
    solve::{Cost, Method, Proof, Refuter, Role},
    trusted::graph::{Question, Statement},
};

#[derive(Debug)]
pub(super) struct BranchAndCut {
    pub(super) seconds: f64,
}

impl Method<Question> for BranchAndCut {
    fn role(&self) -> Role {
        Role::Refute(Refuter::Ilp)
    }

    fn description(&self) -> &'static str {
        "rule out a longer path by branch-and-cut on the integer program"
    }

    fn cost(&self, _: &Question, _: usize) -> Cost {
        Cost { seconds: self.seconds, bytes: 2e5 * self.seconds }
    }

    fn run(&self, task: &Task) -> Ended {
        let (question, tree) =
            (task.question().clone(), graph::branch_and_cut(task.incumbent, task.length().max(2), task.limits)?);
        let statement = Statement { length: tree.refutation.goal, sets: tree.sets(&question.graph), question };
        Ok(refuted(
            statement,
            Refuter::Ilp,
            Proof::by(move |statement, out, limits| write_tree(statement, &tree, out, limits)),
        ))
    }
}
