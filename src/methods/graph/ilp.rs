//! Branch-and-cut on a graph's integer program. Its tree is the proof.

use super::{Ended, Task, refuted, shape::Shape};
use crate::{
    engine::graph,
    methods::tuning::{BEAM_VERTICES, BEAMS},
    proof::cutting_planes::graph::write_tree,
    solve::{Cost, Method, Proof, Refuter, Role},
    trusted::graph::{Question, Statement},
};

#[derive(Debug)]
pub(super) struct BranchAndCut {
    seconds: f64,
    is_first_order: bool,
}

impl BranchAndCut {
    pub(super) fn of(shape: &Shape) -> Self {
        Self { seconds: shape.seconds(), is_first_order: shape.is_large() }
    }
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
        // With no proof to write, the dynamic program has had a step of its own.
        let (is_first_order, wants_proof) = (self.is_first_order, task.solver.is_some());
        let widest_beam = (wants_proof && task.question().graph.order() > BEAM_VERTICES).then_some(BEAMS[1]);
        let manner = graph::Manner { is_first_order, wants_proof, widest_beam };
        let tree = graph::branch_and_cut(task.incumbent, task.length().max(2), manner, task.limits)?;
        if !manner.wants_proof {
            return Ok(None);
        }
        let (question, sets) = (task.question().clone(), tree.model.sets_cited(&tree.refutation));
        let statement = Statement { length: tree.refutation.goal, sets, question };
        Ok(refuted(
            statement,
            Refuter::Ilp,
            Proof::by(move |statement, out, limits| write_tree(statement, &tree, out, limits)),
        ))
    }
}
