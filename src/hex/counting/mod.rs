//! Refutes a length by counting the triangles that such a path must waste. There is no search.

pub(crate) mod proof;

use super::{Ended, Task, geometry::zigzag, search_cost, shape::is_large_square, statement};
use crate::{
    solve::{About, Cost, Method, Proof, Refutation, Refuter, Role},
    trusted::{board::Question, statement::Statement},
};

#[derive(Debug)]
pub(crate) struct CountTriangles;

impl Method<Question> for CountTriangles {
    fn about(&self) -> About {
        About {
            name: "counting",
            role: Role::Refute(Refuter::Counting),
            does: "rule out a longer path by counting the triangles that it must waste",
            credit: Some("Counting wasted triangles"),
        }
    }

    fn cost(&self, question: &Question, _: usize) -> Cost {
        search_cost(question, 0.0)
    }

    fn applies(&self, question: &Question, length: usize) -> bool {
        zigzag::refuting(question.board(), length).is_some()
    }

    /// It never fails where it applies, and it settles every square from 10×10 on.
    fn is_final(&self, question: &Question, length: Option<usize>, _: bool) -> bool {
        is_large_square(question) || length.is_some()
    }

    fn run(&self, task: &Task) -> Ended {
        Ok(Some(refutation(statement(task))))
    }
}

pub(super) fn refutation(statement: Statement) -> Refutation<Question> {
    let proof = Proof::by(proof::write_counting);
    Refutation::new(statement, Refuter::Counting, proof)
}
