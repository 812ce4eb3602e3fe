//! Branch-and-cut on a graph's integer program. Its tree is the proof.

use std::sync::Arc;

use super::{
    forecast::{Forecast, TRIAL, cost_of},
    program::Model,
    proof::write_tree,
    search::{self, SearchOptions, Tree},
};
use crate::{
    graph::{
        Ended, Task,
        local::after_a_local_search,
        shape::Shape,
        tuning::{BEAM_VERTICES, BEAMS},
    },
    kit::branch::Work,
    runtime::{error::Result, limits::Limits},
    solve::{About, Aim, Cost, Method, Proof, Refutation, Refuter, Role, Runner, incumbent::Paths},
    trusted::graph::{Question, Statement},
};

/// The seconds of an iteration of the LP with its share of the cuts, for each vertex and edge. It is true within a factor of two.
const ITERATION: f64 = 5e-8;

#[derive(Debug)]
pub(crate) struct BranchAndCut {
    iteration: f64,
    is_first_order: bool,
    uses_symmetry: bool,
    /// If it is set, it gives up after the work of about so many seconds on two cores.
    pub(crate) budget: Option<f64>,
}

impl BranchAndCut {
    pub(crate) fn of(shape: &Shape, uses_symmetry: bool) -> Self {
        Self {
            iteration: ITERATION * shape.core_size().max(1.0),
            is_first_order: shape.is_large(),
            uses_symmetry,
            budget: None,
        }
    }

    fn options(&self, question: &Question, wants_proof: bool, budget: Option<f64>) -> SearchOptions {
        SearchOptions {
            is_first_order: self.is_first_order,
            wants_proof,
            uses_symmetry: self.uses_symmetry,
            // With no proof to write, the dynamic program has had a step of its own.
            widest_beam: (wants_proof && question.graph.order() > BEAM_VERTICES).then_some(BEAMS[1]),
            most_iterations: budget.map(|it| (2.0 * it / self.iteration) as usize),
            forecast: self.budget.is_none().then(|| Arc::new(Forecast::new(self.iteration))),
        }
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

    /// It cannot tell before it starts, and warns by itself once it can.
    fn cost(&self, _: &Question, _: usize) -> Cost {
        Cost::default()
    }

    fn tried_cost(&self, question: &Question, length: usize, limits: &Limits) -> Cost {
        let (budget, limits) = (self.budget.unwrap_or(f64::MAX).min(2.0 * TRIAL), limits.for_a_trial());
        let options = self.options(question, false, Some(budget));
        let (forecast, watched) = (options.forecast.clone(), options.forecast.clone());
        let limits = &limits.until(move || watched.as_ref().is_some_and(|it| it.cost().is_some()));
        let trial = || {
            let start = Runner::new(after_a_local_search(question, Vec::new()), None)?;
            start.run(Aim::Settle, limits)?;
            search::branch_and_cut(&start.incumbent, start.incumbent.goal().max(length), options, limits)
        };
        match trial() {
            Ok(_) => cost_of(self.iteration * limits.statistics().lp_iterations as f64),
            // With no forecast, even its first LPs take longer than the trial.
            Err(_) => self.budget.map(Cost::of).or_else(|| forecast?.cost()).unwrap_or(cost_of(120.0 * TRIAL)),
        }
    }

    fn keeps_work(&self) -> bool {
        true
    }

    fn run(&self, task: &Task) -> Ended {
        let wants_proof = task.solver.is_some();
        let options = self.options(task.question(), wants_proof, self.budget);
        let (incumbent, least) = (task.incumbent, task.length().max(task.question().shortest()));
        let tree = match task.work {
            Some(work) => search::in_folder(incumbent, least, options, work, task.limits)?,
            None => Some(search::branch_and_cut(incumbent, least, options, task.limits)?),
        };
        Ok(tree.filter(|_| wants_proof).map(|tree| refutation(task.question(), tree)))
    }
}

fn refutation(question: &Question, tree: Tree) -> Refutation<Question> {
    let statement = Statement::new(question.clone(), tree.refutation.goal);
    Refutation::new(
        statement,
        Refuter::Ilp,
        Proof::by(move |statement, out, limits| write_tree(statement, &tree, out, limits)),
    )
}

/// The best bound in the work folder.
pub(crate) fn bound_so_far(task: &Task, work: &Arc<Work>) -> Result<Refutation<Question>> {
    let (model, least) = (Arc::new(Model::new(task.question())), task.length().max(task.question().shortest()));
    let closed = work.refute_bound(Arc::clone(&model), least, task.limits)?;
    Ok(refutation(task.question(), Tree { model, refutation: closed }))
}
