//! Chooses the column to split on, by *pseudo-costs*: how far the bound fell when it was split on before.

use super::{ColumnKind, Decision, Problem};

/// A value this near to a whole number is whole, and a bound this near to the goal meets it.
pub(super) const TOLERANCE: f64 = 1e-5;
/// So that a column which has moved the bound on one side only still ranks by that side.
const LEAST_FALL: f64 = 1e-3;

/// The splits that cut off this point. Totals go before any other column.
pub(super) fn candidates(problem: &impl Problem, point: &[f64]) -> Vec<Decision> {
    let columns = &problem.program().columns;
    let with_role = |role: ColumnKind| {
        // An LP that has failed can leave a value outside its column's range, where no split exists.
        let is_fraction = |column: usize, value: f64| {
            (value - value.round()).abs() > TOLERANCE && (0.0..columns[column].most as f64).contains(&value)
        };
        let fractions = (0..point.len()).filter(|&it| columns[it].role == role && is_fraction(it, point[it]));
        fractions.map(|column| Decision { column, threshold: point[column] as i64 + 1, is_reached: true }).collect()
    };
    let totals: Vec<Decision> = with_role(ColumnKind::Total);
    if totals.is_empty() { with_role(ColumnKind::Choice) } else { totals }
}

/// The same, with the highest priority first.
pub(super) fn ranked(problem: &impl Problem, point: &[f64]) -> Vec<Decision> {
    let (skew, splits) =
        (|it: Decision| (point[it.column].fract() - 0.5).abs(), candidates(problem, point).into_iter());
    let mut ranked: Vec<_> = splits.map(|it| (problem.branching_priority(it.column, point), it)).collect();
    ranked.sort_by(|one, other| other.0.total_cmp(&one.0).then(skew(one.1).total_cmp(&skew(other.1))));
    ranked.into_iter().map(|it| it.1).collect()
}

/// The pseudo-costs of the columns that have any.
pub(super) type History = Vec<(usize, [(f64, u32); 2])>;

#[derive(Clone)]
pub(super) struct PseudoCosts {
    /// For each column, down and up: the sum of the falls for each unit that the column moved, and their number.
    falls: Vec<[(f64, u32); 2]>,
    /// What has been learnt since it was last shared.
    news: Vec<(Decision, f64)>,
}

impl PseudoCosts {
    pub(super) fn new(columns: usize) -> Self {
        Self { falls: vec![[(0.0, 0); 2]; columns], news: Vec::new() }
    }

    /// The column had the value `before`, and the decision made the bound fall by so much.
    pub(super) fn learn(&mut self, decision: Decision, before: f64, fall: f64) {
        self.news.push((decision, fall.max(0.0) / (decision.edge() as f64 - before).abs().max(LEAST_FALL)));
        self.add(self.news[self.news.len() - 1]);
    }

    pub(super) fn learn_from(&mut self, other: &Self) {
        other.news.iter().for_each(|&news| self.add(news));
    }

    pub(super) fn history(&self) -> History {
        self.falls.iter().copied().enumerate().filter(|(_, sides)| sides.iter().any(|it| it.1 > 0)).collect()
    }

    /// Takes over those that rest on more splits than its own. They come from a file, and may be anything.
    pub(super) fn adopt(&mut self, history: &History) {
        for (column, sides) in history {
            let pairs = self.falls.get_mut(*column).into_iter().flatten().zip(sides);
            pairs
                .filter(|(own, it)| it.0.is_finite() && (own.1..1 << 30).contains(&it.1))
                .for_each(|(own, it)| *own = *it);
        }
    }

    pub(super) fn share(&mut self) {
        self.news.clear();
    }

    fn add(&mut self, (decision, fall): (Decision, f64)) {
        let (sum, count) = &mut self.falls[decision.column][usize::from(decision.is_reached)];
        (*sum, *count) = (*sum + fall, *count + 1);
    }

    pub(super) fn knows(&self, column: usize) -> bool {
        self.falls[column].iter().all(|&(_, count)| count > 0)
    }

    /// How far a split is expected to move the bound on both sides. A column with no history `may_borrow` that of the average one.
    pub(super) fn scores<'a>(&'a self, point: &'a [f64], may_borrow: bool) -> impl Fn(&Decision) -> f64 + 'a {
        let average = [0, 1].map(|side| {
            let known = self.falls.iter().map(|it| it[side]).filter(|it| may_borrow && it.1 > 0);
            let (sum, count) = known.fold((0.0, 0), |all, (sum, count)| (all.0 + sum / f64::from(count), all.1 + 1));
            sum / f64::from(count.max(1))
        });
        move |&Decision { column, .. }| {
            let [down, up] = [0, 1].map(|side| match self.falls[column][side] {
                (_, 0) => average[side],
                (sum, count) => sum / f64::from(count),
            });
            let fraction = point[column].fract();
            score([down * fraction, up * (1.0 - fraction)])
        }
    }
}

/// Of a split that makes the bound fall by so much on each side.
pub(super) fn score(falls: [f64; 2]) -> f64 {
    falls[0].max(LEAST_FALL) * falls[1].max(LEAST_FALL)
}
