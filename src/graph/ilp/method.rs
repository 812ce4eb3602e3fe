//! Branch-and-cut on a graph's integer program. Its tree is the proof.

use std::sync::Arc;

use super::{
    program::Model,
    proof::write_tree,
    search::{self, Tree},
};
use crate::{
    graph::{
        Ended, Task,
        shape::Shape,
        tuning::{BEAM_VERTICES, BEAMS},
    },
    kit::branch::Work,
    runtime::error::Result,
    solve::{About, Cost, Method, Proof, Refutation, Refuter, Role},
    trusted::{
        graph::{Question, Statement},
        manifest::MAX_BYTES,
    },
};

#[derive(Debug)]
pub(crate) struct BranchAndCut {
    seconds: f64,
    is_first_order: bool,
}

impl BranchAndCut {
    pub(crate) fn of(shape: &Shape) -> Self {
        Self { seconds: shape.seconds(), is_first_order: shape.is_large() }
    }
}

impl Method<Question> for BranchAndCut {
    fn about(&self) -> About {
        About {
            name: "ilp",
            role: Role::Refute(Refuter::Ilp),
            does: "rule out a longer path by branch-and-cut on the integer program",
            credit: Some("Branch-and-cut"),
        }
    }

    fn cost(&self, _: &Question, _: usize) -> Cost {
        Cost { seconds: self.seconds, bytes: 2e5 * self.seconds }
    }

    fn keeps_work(&self) -> bool {
        true
    }

    fn run(&self, task: &Task) -> Ended {
        // With no proof to write, the dynamic program has had a step of its own.
        let (is_first_order, wants_proof) = (self.is_first_order, task.solver.is_some());
        let widest_beam = (wants_proof && task.question().graph.order() > BEAM_VERTICES).then_some(BEAMS[1]);
        let options = search::SearchOptions { is_first_order, wants_proof, widest_beam };
        let (incumbent, least) = (task.incumbent, task.length().max(2));
        let tree = match task.work {
            Some(work) => search::in_folder(incumbent, least, options, work, task.limits)?,
            None => Some(search::branch_and_cut(incumbent, least, options, task.limits)?),
        };
        Ok(tree.filter(|_| wants_proof).map(|tree| refutation(task.question(), tree)))
    }
}

fn refutation(question: &Question, tree: Tree) -> Refutation<Question> {
    let (length, sets) = (tree.refutation.goal, tree.model.sets_cited(&tree.refutation));
    let proof = Proof::by(move |statement, out, limits| write_tree(statement, &tree, out, limits));
    Refutation::new(Statement { question: question.clone(), length, sets }, Refuter::Ilp, proof)
}

/// The best bound in the work folder whose sets fit into a certificate. A weaker one needs less of the tree, and so fewer.
pub(crate) fn bound_so_far(task: &Task, work: &Arc<Work>) -> Result<Refutation<Question>> {
    let (model, least) = (Arc::new(Model::new(task.question())), task.length().max(2));
    let (mut lowest, mut step) = (least, 1);
    loop {
        let tree = Tree {
            model: Arc::clone(&model),
            refutation: work.refute_bound(Arc::clone(&model), least, lowest, task.limits)?,
        };
        let found = refutation(task.question(), tree);
        if found.statement.sets.is_empty() || manifest_bytes(&found.statement) as u64 <= MAX_BYTES {
            return Ok(found);
        }
        let bound = found.length - 1;
        task.limits.warn(format_args!(
            "the proof of the bound {bound} lists more sets than a certificate holds, so a weaker one is taken"
        ));
        (lowest, step) = (found.length + step, 2 * step);
    }
}

/// At most so many. A name may stand three times, and each of its bytes may need an escape.
fn manifest_bytes(Statement { question, sets, .. }: &Statement) -> usize {
    let (graph, width) = (&question.graph, |place: usize| place.checked_ilog10().unwrap_or(0) as usize + 2);
    let names: usize = graph.vertices().iter().map(|name| 3 * (6 * name.len() + 3)).sum();
    let edges: usize = graph.edges().map(|(one, other)| width(one) + width(other) + 2).sum();
    let sets: usize = sets.iter().map(|set| set.vertices().iter().map(|it| width(it.0)).sum::<usize>() + 2).sum();
    1_000 + names + edges + sets
}
