//! Hex boards. Each technique has a folder, with its method, its search and its proof. `plan` says when each is used.

pub(crate) mod construct;
pub(crate) mod counting;
pub(crate) mod engine;
pub(crate) mod geometry;
pub(crate) mod ilp;
mod lemmas;
pub(crate) mod outside;
pub(crate) mod pictures;
pub(crate) mod plan;
pub(crate) mod positions;
pub(crate) mod sat;
mod shape;
mod subject;
pub(crate) mod sweep;
mod tuning;

use crate::{
    runtime::error::Result,
    solve::{self, Cost, Refutation},
    trusted::{board::Question, statement::Statement},
};

pub(crate) type Incumbent = solve::incumbent::Incumbent<Question>;
type Plan = solve::Plan<Question>;
type Step = solve::Step<Question>;
type When = solve::When<Question>;
type Task<'a> = solve::Task<'a, Question>;
type Ended = Result<Option<Refutation<Question>>>;

fn statement(task: &Task) -> Statement {
    Statement::new(task.question().clone(), task.length() as u32)
}

/// The cost of a refutation whose search takes so long.
fn search_cost(question: &Question, seconds: f64) -> Cost {
    let cells = question.board().cell_count() as f64;
    Cost { seconds: seconds + 4e-5 * cells, bytes: 1.5e6 * seconds + 700.0 * cells }
}

#[cfg(test)]
mod tests;
