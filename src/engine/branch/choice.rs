//! Chooses the column to split on, by *pseudo-costs*: how far the bound fell when it was split on before.

use super::{Decision, Problem, Role};

/// A value this near to a whole number is whole, and a bound this near to the goal meets it.
pub(super) const TOLERANCE: f64 = 1e-5;
/// So that a column which has moved the bound on one side only still ranks by that side.
const LEAST_FALL: f64 = 1e-3;

/// The splits that cut off this point, those that move most of their priority first. Totals go before any other column.
pub(super) fn candidates(problem: &impl Problem, point: &[f64]) -> Vec<Decision> {
    let columns = &problem.program().columns;
    let with_role = |role: Role| {
        let is_fraction = |value: f64| (value - value.round()).abs() > TOLERANCE;
        let fractions = (0..point.len()).filter(|&it| columns[it].role == role && is_fraction(point[it]));
        fractions.map(|column| Decision { column, threshold: point[column] as i64 + 1, is_reached: true }).collect()
    };
    let totals: Vec<Decision> = with_role(Role::Total);
    let mut splits = if totals.is_empty() { with_role(Role::Choice) } else { totals };
    let skew = |it: &Decision| (point[it.column].fract() - 0.5).abs();
    let rank = |it: &Decision| problem.branching_priority(it.column) * (skew(it) - 0.5);
    splits.sort_by(|one, other| rank(one).total_cmp(&rank(other)).then(skew(one).total_cmp(&skew(other))));
    splits
}

#[derive(Clone)]
pub(super) struct PseudoCosts {
    /// For each column, down and up: the sum of the falls for each unit that the column moved, and their number.
    falls: Vec<[(f64, u32); 2]>,
}

impl PseudoCosts {
    pub(super) fn new(columns: usize) -> Self {
        Self { falls: vec![[(0.0, 0); 2]; columns] }
    }

    /// The column had the value `before`, and the decision made the bound fall by so much.
    pub(super) fn learn(&mut self, decision: Decision, before: f64, fall: f64) {
        let (sum, count) = &mut self.falls[decision.column][usize::from(decision.is_reached)];
        *sum += fall.max(0.0) / (decision.edge() as f64 - before).abs().max(LEAST_FALL);
        *count += 1;
    }

    pub(super) fn knows(&self, column: usize) -> bool {
        self.falls[column].iter().all(|&(_, count)| count > 0)
    }

    /// The split that is expected to move the bound most on both sides. Of equals it takes the first.
    pub(super) fn best(&self, splits: &[Decision], point: &[f64]) -> Option<Decision> {
        let score = |&Decision { column, .. }: &Decision| {
            let [down, up] = self.falls[column].map(|(sum, count)| sum / f64::from(count.max(1)));
            let fraction = point[column].fract();
            (down * fraction).max(LEAST_FALL) * (up * (1.0 - fraction)).max(LEAST_FALL)
        };
        splits.iter().rev().max_by(|one, other| score(one).total_cmp(&score(other))).copied()
    }
}
