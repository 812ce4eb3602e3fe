//! Builds a long path from a smaller board's, and bounds the length by the zig-zag. There is no search.

use crate::{
    hex::{Ended, Task, construct, geometry::zigzag, shape::is_large_square},
    solve::{About, Cost, Engine, Method, Role},
    trusted::board::Question,
};

#[derive(Debug)]
pub(crate) struct Construct;

impl Method<Question> for Construct {
    fn about(&self) -> About {
        About {
            name: "construct",
            role: Role::Find(Engine::Construct),
            does: "build a long path from a smaller board's",
            credit: Some("Counting wasted triangles"),
        }
    }

    fn cost(&self, question: &Question, _: usize) -> Cost {
        let board = question.board();
        let by_splicing = 1.65_f64.powf(f64::from(board.shorter_side()) - 23.0);
        Cost::of(if construct::splices(board) { by_splicing } else { 2e-6 * board.cell_count() as f64 })
    }

    fn is_final(&self, question: &Question, _: Option<usize>, writes_proof: bool) -> bool {
        is_large_square(question) && !writes_proof
    }

    fn run(&self, task: &Task) -> Ended {
        let (board, incumbent) = (task.question().board(), task.incumbent);
        incumbent.tighten(zigzag::length_bound(board));
        if let Some(path) = construct::path(board, task.limits)? {
            incumbent.offer(path, Engine::Construct);
        }
        if zigzag::refuting(board, incumbent.goal()).is_some() {
            incumbent.tighten(incumbent.known());
        }
        Ok(None)
    }
}
