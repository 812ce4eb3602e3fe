//! The dynamic program. It finds a longest path, and on a narrow board its tables can be written down as a proof.

use crate::{
    hex::{Ended, Task, shape::has_slack, statement, sweep},
    solve::{About, Cost, Engine, Method, Proof, Refutation, Refuter, Role},
    trusted::board::Question,
};

#[derive(Debug)]
pub(crate) enum SweepMethod {
    Find,
    Refute,
}

impl Method<Question> for SweepMethod {
    fn about(&self) -> About {
        let (name, role, does) = match self {
            Self::Find => ("sweep", Role::Find(Engine::Dp), "find a longest path by dynamic programming"),
            Self::Refute => (
                "sweep-proof",
                Role::Refute(Refuter::Dp),
                "rule out a longer path by writing down the dynamic program's tables",
            ),
        };
        About { name, role, does, credit: Some("Dynamic programming") }
    }

    /// Counting the longest paths costs about as much as finding one.
    fn cost(&self, question: &Question, _: usize) -> Cost {
        let (side, cells) = (f64::from(question.board().shorter_side()), question.board().cell_count() as f64);
        match self {
            Self::Find if has_slack(question) => Cost::of(0.05 * 2.2_f64.powf(side - 19.0) * cells / side),
            // Where the zig-zag's bound is tight, only the two corners are expensive.
            Self::Find => Cost::of(1.65_f64.powf(side - 26.0) + 1e-4 * cells),
            Self::Refute => {
                let bytes = 2.6e6 * 2.3_f64.powf(side - 11.0).max(0.005) * cells / side;
                Cost { seconds: bytes / 4e7, bytes }
            }
        }
    }

    fn run(&self, task: &Task) -> Ended {
        if let Self::Find = self {
            let path = sweep::solve(task.question(), task.limits)?;
            let length = path.length();
            task.incumbent.offer(path, Engine::Dp);
            task.incumbent.tighten(length);
            return Ok(None);
        }
        let statement = statement(task);
        let is_refuted = super::proof::sweep_reaches(&statement, task.limits)?;
        Ok(is_refuted.then(|| Refutation::new(statement, Refuter::Dp, Proof::by(super::proof::write_sweep))))
    }
}
