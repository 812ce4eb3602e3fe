//! Branch-and-cut on the integer program: to find a longest path, or to refute a length with its tree as the proof.

use crate::{
    hex::{Ended, Task, ilp, statement},
    kit::models::ModelOptions,
    solve::{About, Cost, Engine, Method, Proof, Refutation, Refuter, Role},
    trusted::{board::Question, statement::Statement},
};

#[derive(Debug)]
pub(crate) enum Ilp {
    Find(ModelOptions),
    BranchAndCut,
    /// These two take a tall board's repeating middle once. The first makes no split.
    FoldedBound,
    FoldedTree,
}

impl Method<Question> for Ilp {
    fn about(&self) -> About {
        let (name, does) = match self {
            Self::Find(_) => ("ilp-find", "find a longest path by branch-and-cut on the integer program"),
            Self::BranchAndCut => ("ilp", "rule out a longer path by branch-and-cut on the integer program"),
            Self::FoldedBound => (
                "folded-lp",
                "rule out a longer path by a bound that holds even for fractions of stones (the LP relaxation)",
            ),
            Self::FoldedTree => {
                ("folded-ilp", "rule out a longer path by branch-and-cut, with the board's repeating middle taken once")
            }
        };
        let role = if let Self::Find(_) = self { Role::Find(Engine::Ilp) } else { Role::Refute(Refuter::Ilp) };
        About { name, role, does, credit: Some("Branch-and-cut") }
    }

    fn cost(&self, question: &Question, _: usize) -> Cost {
        let (side, cells) = (f64::from(question.board().shorter_side()), question.board().cell_count() as f64);
        let (branching, bytes) = (10.0 * (cells / 400.0).powf(3.5), 2_000.0 * cells);
        match self {
            Self::Find(_) => Cost::of(branching),
            Self::BranchAndCut => Cost { seconds: branching, bytes: 1e5 * branching + bytes },
            Self::FoldedBound => Cost { seconds: 2.0 * (side / 15.0).powi(4) + 2e-4 * cells, bytes },
            Self::FoldedTree => Cost { seconds: 25.0 * (side / 11.0).powi(5) + 2e-4 * cells, bytes },
        }
    }

    fn keeps_work(&self) -> bool {
        matches!(self, Self::BranchAndCut | Self::FoldedTree)
    }

    fn run(&self, task: &Task) -> Ended {
        let (statement, limits) = (statement(task), task.limits);
        let tree = match self {
            &Self::Find(parts) => return ilp::solve(task.incumbent, parts, limits).map(|()| None),
            Self::FoldedBound => ilp::bound_folded(&statement, limits)?,
            Self::FoldedTree => ilp::refute_folded(&statement, task.work, limits)?,
            Self::BranchAndCut => ilp::decide(&statement, task.incumbent, task.work, limits)?,
        };
        Ok(tree.map(|tree| refutation(task.question(), tree)))
    }
}

pub(crate) fn refutation(question: &Question, tree: ilp::Tree) -> Refutation<Question> {
    let length = tree.refutation.goal;
    let statement =
        Statement { cycles: tree.cycles(question.board()), ..Statement::new(question.clone(), length as u32) };
    let proof = Proof::by(move |statement, out, limits| super::proof::write_tree(statement, &tree, out, limits));
    Refutation::new(statement, Refuter::Ilp, proof)
}
