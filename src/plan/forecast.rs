//! What a plan will cost: told in full for `--explain`, and step by step before long work.

use super::{Argument, Cost, Engine, Plan, Step};
use crate::{geometry::zigzag, runtime::limits::Limits};

impl Plan {
    /// Says so if a step that is about to start may take long or write much.
    pub(crate) fn announce(&self, step: Step, length: usize, limits: &Limits) {
        self.cost(step, length).announce(step, self.question.board(), limits);
    }

    /// Each method that may be needed, once, and what it would cost.
    pub(crate) fn forecast(&self) -> Vec<(Step, Cost)> {
        let (lengths, mut forecast) = (self.likely_lengths(), Vec::<(Step, Cost)>::new());
        for &step in &self.steps {
            let is_new = forecast.iter().all(|(earlier, _)| earlier.description() != step.description());
            if let Some(&length) = lengths.iter().find(|&&length| is_new && step.applies(&self.question, length)) {
                forecast.push((step, self.cost(step, length)));
                if self.surely_ends_at(step) {
                    break;
                }
            }
        }
        forecast
    }

    /// The lengths that may have to be refuted. The longest path is not known yet, but the zig-zag's bound is.
    fn likely_lengths(&self) -> Vec<usize> {
        let (board, bound) = (self.question.board(), zigzag::length_bound(self.question.board()));
        match self.length {
            Some(length) => vec![length as usize],
            // Here the bound falls behind by about one stone in every W rows.
            None if zigzag::is_long_and_loose(board) => {
                vec![(bound + 1).saturating_sub((board.rows() / board.columns()) as usize)]
            }
            None => vec![bound, bound + 1],
        }
    }

    /// Counting never fails where it applies, and it settles every square from 10×10 on.
    fn surely_ends_at(&self, step: Step) -> bool {
        let is_large_square = self.question.board().square_side() >= Some(10) && !self.question.is_restricted();
        match step {
            Step::Refute(Argument::Counting, _) => is_large_square || self.length.is_some(),
            Step::Find(Engine::Construct) => is_large_square && !self.writes_proof,
            _ => false,
        }
    }

    fn cost(&self, step: Step, length: usize) -> Cost {
        match step {
            Step::Find(engine) => Cost::of_finding(engine, &self.question),
            Step::Refute(argument, _) => {
                let cost = Cost::of_refuting(argument, &self.question, length);
                Cost { bytes: if self.writes_proof { cost.bytes } else { 0.0 }, ..cost }
            }
        }
    }
}
