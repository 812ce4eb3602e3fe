//! One iteration: a basic variable that lies outside its bounds leaves the basis, and another enters.

use super::{
    Iterate, Simplex,
    ratio::{self, Breakpoint},
};
use crate::{
    kit::branch::lp::Status,
    runtime::{error::Result, limits::Limits},
};

/// By so much a value may pass its bound.
const TOLERANCE: f64 = 1e-6;
/// A smaller entry is never a pivot.
const LEAST_PIVOT: f64 = 1e-7;
/// The basis is factorized again after so many changes.
const MOST_CHANGES: usize = 100;
/// So many iterations for each variable mean that rounding errors have sent the method round in a circle.
const HOPELESS: usize = 50;

enum Pivot {
    Made,
    Infeasible,
    /// The factors have drifted.
    Unsure,
}

impl Iterate {
    /// The row that is most wrong for its weight. This is the rule of the *steepest edge*.
    fn leaving(&self) -> Option<usize> {
        let (mut best, mut most) = (None, 0.0);
        let rows = self.values.iter().zip(&self.weights).zip(self.lowers.iter().zip(&self.uppers));
        for (row, ((value, weight), (lower, upper))) in rows.enumerate() {
            let (below, above) = (lower - value, value - upper);
            let excess = if below > above { below } else { above };
            if excess * excess.abs() > most * weight + TOLERANCE * TOLERANCE {
                (best, most) = (Some(row), excess * excess / weight);
            }
        }
        best
    }
}

impl Simplex {
    pub(super) fn iterate(&mut self, cutoff: f64, budget: usize, limits: &Limits) -> Result<Status> {
        let mut places = Vec::new();
        for done in 0..HOPELESS * self.now.ranges.len() {
            let leaving = match self.now.leaving() {
                _ if self.now.objective < cutoff => return Ok(Status::CutOff),
                None => return Ok(Status::Optimal(self.now.objective)),
                Some(_) if done >= budget => return Ok(Status::Unfinished(self.now.objective)),
                Some(row) => row,
            };
            if done % 16 == 15 {
                limits.check_time()?;
            }
            self.iterations += 1;
            match self.step(leaving, &mut places) {
                Pivot::Infeasible => return Ok(Status::Infeasible),
                Pivot::Made if self.now.changes < MOST_CHANGES => {}
                Pivot::Made | Pivot::Unsure => {
                    self.note_standing();
                    self.is_factorized = false;
                    self.refresh();
                }
            }
        }
        Ok(Status::Unfinished(self.now.objective))
    }

    fn step(&mut self, row: usize, places: &mut Vec<usize>) -> Pivot {
        let (mut inverse, mut entries) = (self.row_of_inverse(row), vec![0.0; self.now.ranges.len()]);
        self.add_products(&inverse, &mut entries);
        let now = &self.now;
        let (sign, bound) =
            if now.values[row] > now.uppers[row] { (1.0, now.uppers[row]) } else { (-1.0, now.lowers[row]) };
        let excess = sign * (now.values[row] - bound);
        // They are listed with no branch, which could not be predicted.
        let mut count = 0;
        places.resize(entries.len() + 1, 0);
        for (variable, (&entry, &direction)) in entries.iter().zip(&now.directions).enumerate() {
            places[count] = variable;
            count += usize::from(sign * direction * entry > LEAST_PIVOT);
        }
        let breakpoint = |&variable: &usize| {
            let ([lower, upper], cost) = (now.ranges[variable], now.directions[variable] * now.reduced[variable]);
            Breakpoint { variable, entry: entries[variable].abs(), cost, range: upper - lower }
        };
        let breakpoints: &Vec<Breakpoint> = &places[..count].iter().map(breakpoint).collect();
        let Some((flips, enters)) = ratio::choose(breakpoints, excess) else {
            self.ray = inverse.iter().map(|it| sign * it).collect();
            return if now.changes == 0 || excess > 1e-3 { Pivot::Infeasible } else { Pivot::Unsure };
        };
        let mut column = vec![0.0; inverse.len()];
        self.add_column(enters.variable, 1.0, &mut column);
        self.factor.solve(&mut column, true);
        let pivot = column[row];
        if self.now.changes > 0 && (pivot - entries[enters.variable]).abs() > 1e-7 * pivot.abs() {
            return Pivot::Unsure;
        }
        self.flip(&flips);

        let (now, step, weight) = (&mut self.now, enters.step(), inverse.iter().map(|it| it * it).sum::<f64>());
        now.objective -= step * excess - flips.iter().map(|it| (step - it.step()) * it.entry * it.range).sum::<f64>();
        // A reduced cost that has the wrong sign is made zero, by a change to the cost itself.
        now.costs[enters.variable] -= now.directions[enters.variable] * enters.cost.min(0.0);
        now.reduced.iter_mut().zip(&entries).for_each(|(reduced, entry)| *reduced -= sign * step * entry);

        self.factor.solve(&mut inverse, false);
        let (moved, per_pivot) = ((now.values[row] - bound) / pivot, 1.0 / pivot);
        for ((value, own), (entry, product)) in
            now.values.iter_mut().zip(&mut now.weights).zip(column.iter().zip(&inverse))
        {
            let share = entry * per_pivot;
            let new = *own + share * (share * weight - 2.0 * product);
            (*value, *own) = (*value - moved * entry, if new > 1e-4 { new } else { 1e-4 });
        }
        let (leaves, [lower, upper]) =
            (std::mem::replace(&mut now.basic[row], enters.variable), now.ranges[enters.variable]);
        now.directions[leaves] = if now.lowers[row] < now.uppers[row] { -sign } else { 0.0 };
        (now.values[row], now.weights[row]) =
            (now.value(enters.variable) + moved, (weight * per_pivot * per_pivot).max(1e-4));
        (now.lowers[row], now.uppers[row], now.directions[enters.variable], now.reduced[enters.variable]) =
            (lower, upper, 0.0, 0.0);
        now.changes += 1;
        self.factor.change(row, pivot);
        Pivot::Made
    }

    fn flip(&mut self, flips: &[Breakpoint]) {
        if flips.is_empty() {
            return;
        }
        let mut sum = vec![0.0; self.rows.len()];
        for flip in flips {
            self.add_column(flip.variable, self.now.directions[flip.variable] * flip.range, &mut sum);
            self.now.directions[flip.variable] *= -1.0;
        }
        self.factor.solve(&mut sum, false);
        self.now.values.iter_mut().zip(sum).for_each(|(value, change)| *value -= change);
    }
}
