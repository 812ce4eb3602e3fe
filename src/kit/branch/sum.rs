//! Rounds the LP's duals to whole multipliers, and checks exactly that their sum is a contradiction.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::{ColumnKind, Decision, Program, Row, cuts::Cut, lp::Duals};

/// Duals are multiplied by the first of these that keeps the contradiction. Small numbers make a short proof, and
/// duals are often fractions with a small denominator.
const SCALES: [f64; 5] = [12.0, 840.0, 55_440.0, 12_252_240.0, 4_655_851_200.0];
/// A larger multiplier is noise, and would risk an overflow in other people's checkers.
pub(super) const LARGEST: f64 = 1e13;

/// Whole multiples of rows, each read as "at least", and of the row which says that the goal is met.
#[derive(Debug)]
pub(crate) struct Sum<F> {
    pub(crate) goal: i64,
    /// The places of rows in the program, each with its multiplier. That is negative for a row's "at most" side.
    pub(crate) rows: Vec<(usize, i64)>,
    pub(crate) cuts: Vec<(Arc<Row<F>>, i64)>,
}

/// Σ coefficient · column ≥ bound.
pub(crate) struct Inequality {
    pub(crate) coefficients: Vec<i128>,
    bound: i128,
    /// The largest value of each column.
    most: Vec<i64>,
}

impl<F> Clone for Sum<F> {
    fn clone(&self) -> Self {
        Self { goal: self.goal, rows: self.rows.clone(), cuts: self.cuts.clone() }
    }
}

/// The sum of no rows.
impl<F> Default for Sum<F> {
    fn default() -> Self {
        Self { goal: 0, rows: Vec::new(), cuts: Vec::new() }
    }
}

impl<F> Sum<F> {
    /// Ever finer roundings of the duals. Any multipliers of the right signs are sound, so the others are dropped.
    pub(super) fn roundings<'a, N>(
        duals: Duals,
        program: &'a Program<N, F>,
        cuts: &'a [Cut<F>],
    ) -> impl Iterator<Item = Self> + 'a {
        let finest = (LARGEST / duals.values.iter().fold(1.0, |most, it| it.abs().max(most))).floor().max(1.0);
        SCALES.into_iter().map(move |scale| {
            let scale = scale.min(finest);
            let whole = |row: &Row<F>, dual: f64| {
                Some((dual * scale).round().clamp(-LARGEST, LARGEST) as i64).filter(|&it| row.allows(it))
            };
            let (of_rows, of_cuts) = duals.values.split_at(program.rows.len());
            let rows = program.rows.iter().zip(of_rows).enumerate();
            let cuts = cuts.iter().zip(of_cuts);
            Self {
                goal: if duals.is_ray { 0 } else { scale as i64 },
                rows: rows.filter_map(|(place, (row, &dual))| Some((place, whole(row, dual)?))).collect(),
                cuts: cuts
                    .filter_map(|(cut, &dual)| whole(&cut.row, dual).map(|it| (Arc::clone(&cut.row), it)))
                    .collect(),
            }
            .within_ranges(program)
        })
    }

    /// Cancels what rounding has left on a column of wide range, if one row bounds that column alone. The error would
    /// otherwise count once for each value in the range.
    fn within_ranges<N>(mut self, program: &Program<N, F>) -> Self {
        let mut total = None;
        for (place, row) in program.rows.iter().enumerate() {
            let &[(weight @ ..0, column)] = &row.terms[..] else { continue };
            if program.columns[column].most > 1 && row.allows(1) && row.bound > weight * program.columns[column].most {
                let left = &mut total.get_or_insert_with(|| self.worked_out(program, 0)).coefficients[column];
                let more = (*left / -i128::from(weight)).clamp(0, LARGEST as i128) as i64;
                *left += i128::from(more) * i128::from(weight);
                self.rows.extend((more > 0).then_some((place, more)));
            }
        }
        self
    }

    /// Each row, with its multiplier.
    pub(crate) fn terms<'a, N>(&'a self, program: &'a Program<N, F>) -> impl Iterator<Item = (&'a Row<F>, i64)> {
        let rows = self.rows.iter().map(|&(place, multiplier)| (&program.rows[place], multiplier));
        rows.chain(self.cuts.iter().map(|(cut, multiplier)| (&**cut, *multiplier)))
    }

    pub(crate) fn worked_out<N>(&self, program: &Program<N, F>, goal: usize) -> Inequality {
        let weight = i128::from(self.goal);
        let coefficients = program.columns.iter().map(|column| if column.counts { weight } else { 0 }).collect();
        let mut total = Inequality {
            coefficients,
            bound: weight * goal as i128,
            most: program.columns.iter().map(|it| it.most).collect(),
        };
        for (row, multiplier) in self.terms(program) {
            let multiplier = i128::from(multiplier);
            total.bound += multiplier * i128::from(row.bound);
            for &(coefficient, column) in &row.terms {
                total.coefficients[column] += multiplier * i128::from(coefficient);
            }
        }
        total
    }

    /// The greatest objective that it leaves room for under these decisions, or the goal if that is more.
    pub(super) fn most<N>(&self, program: &Program<N, F>, goal: usize, given: &[Decision], path: &[Decision]) -> usize {
        let spare = self.worked_out(program, goal).room(given, path).max(0).checked_div(i128::from(self.goal));
        goal.saturating_add(spare.and_then(|it| usize::try_from(it).ok()).unwrap_or(usize::MAX))
    }

    /// The same with no decision, as a whole number and as it is.
    pub(super) fn ceiling<N>(&self, program: &Program<N, F>) -> Option<(usize, f64)> {
        let room = self.worked_out(program, 0).slack(&[]).max(0);
        Some((usize::try_from(room.checked_div(i128::from(self.goal))?).ok()?, room as f64 / self.goal as f64))
    }

    pub(super) fn bytes(&self) -> usize {
        // A sample of its cuts stands for all of them. A cut's facts are about as large as its terms.
        let share = |(cut, _): &(Arc<Row<F>>, i64)| 2 * size_of_val(&cut.terms[..]) / Arc::strong_count(cut);
        size_of_val(&self.rows[..])
            + size_of_val(&self.cuts[..])
            + 64 * self.cuts.iter().rev().skip(self.cuts.len() % 64).step_by(64).map(share).sum::<usize>()
    }
}

impl Inequality {
    /// By how much the left side can exceed the bound, under decisions about different columns.
    pub(crate) fn slack(&self, decisions: &[Decision]) -> i128 {
        let best: i128 =
            self.coefficients.iter().zip(&self.most).map(|(&it, &most)| it.max(0) * i128::from(most)).sum();
        best - self.bound - decisions.iter().map(|&it| self.cost(it)).sum::<i128>()
    }

    /// How much of the slack a decision uses up: nothing, unless it keeps its column from its best value.
    pub(super) fn cost(&self, decision: Decision) -> i128 {
        let (coefficient, edge) = (self.coefficients[decision.column], decision.edge());
        let (weight, distance) =
            if decision.is_reached { (-coefficient, edge) } else { (coefficient, self.most[decision.column] - edge) };
        weight.max(0) * i128::from(distance.max(0))
    }

    /// The decisions that the contradiction needs, or `None` if they all leave room for a solution.
    ///
    /// Invariant: the slack under the decisions that are still kept is negative. The latest are dropped first, since
    /// the search can then jump back over them. In 3a + 2b + c ≥ 4 the slack is 2. The decisions a = 0 and c = 0 cost
    /// 3 and 1, which leaves −2. So c = 0 is dropped, and a = 0 is all that is needed.
    pub(super) fn needs(&self, given: &[Decision], path: &[Decision]) -> Option<Vec<Decision>> {
        let mut decisions = self.costly(given, path);
        let mut slack = self.slack(&[given, &decisions].concat());
        decisions.retain(|&decision| {
            let is_needed = slack + self.cost(decision) >= 0;
            slack += if is_needed { 0 } else { self.cost(decision) };
            is_needed
        });
        (slack < 0).then_some(decisions)
    }

    /// The slack under these decisions.
    pub(super) fn room(&self, given: &[Decision], path: &[Decision]) -> i128 {
        self.slack(&[given, &self.costly(given, path)].concat())
    }

    /// The decisions about other columns whose opposite would cost more than these leave to spare. `None` if they leave nothing.
    pub(super) fn forced<N, F>(
        &self,
        program: &Program<N, F>,
        given: &[Decision],
        path: &[Decision],
    ) -> Option<Vec<Decision>> {
        let (slack, decided) =
            (self.room(given, path), given.iter().chain(path).map(|it| it.column).collect::<FxHashSet<_>>());
        let choices = (0..program.columns.len())
            .filter(|it| program.columns[*it].role == ColumnKind::Choice && !decided.contains(it));
        let decisions =
            choices.flat_map(|column| [false, true].map(|is_reached| Decision { column, threshold: 1, is_reached }));
        (slack >= 0).then(|| decisions.filter(|it| self.cost(it.opposite()) > slack).collect())
    }

    /// Those of the path's decisions that use up slack, latest first. No column may be charged twice.
    pub(super) fn costly(&self, given: &[Decision], path: &[Decision]) -> Vec<Decision> {
        // Of a total's decisions, only one side has a cost, and the latest on that side implies the others.
        let mut is_charged = vec![false; self.most.len()];
        let mut is_first = |it: &Decision| self.cost(*it) > 0 && !std::mem::replace(&mut is_charged[it.column], true);
        for it in given {
            is_first(it);
        }
        path.iter().rev().copied().filter(is_first).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_decision_that_every_value_obeys_costs_nothing() {
        for coefficient in [-3, 3] {
            let inequality = Inequality { coefficients: vec![coefficient], bound: 0, most: vec![1] };
            let cost = |threshold, is_reached| inequality.cost(Decision { column: 0, threshold, is_reached });
            assert_eq!([cost(500, false), cost(-500, true)], [0, 0]);
            assert_eq!([cost(1, false), cost(1, true)], [coefficient.max(0), (-coefficient).max(0)]);
        }
    }
}
