//! Fixes the columns that the rows force, so that a solver sees only the rest, and afterwards mends its multipliers.
//!
//! With x = 0, the row 2x − a − b ≥ 0 forces a = b = 0. A sum of rows knows nothing of that, and may well give a the
//! coefficient 3. So the row is added 3 times more. That takes the 3 off a and puts 6 on x, where the decision pays for it.
//! Invariant: a forcing row has no slack at the bounds, so adding it leaves the sum's slack as it is.

use super::{
    Sense,
    lp::{Duals, Line},
};

/// How often the rows are gone through. Whatever is missed only leaves more to the solver.
const PASSES: usize = 3;

pub(super) struct Constraint {
    pub(super) terms: Box<[(f32, u32)]>,
    pub(super) sense: Sense,
    pub(super) bound: f64,
}

impl From<&Line<'_>> for Constraint {
    fn from(row: &Line) -> Self {
        let terms = row.terms.iter().map(|&(weight, column)| (weight as f32, column as u32)).collect();
        Self { terms, sense: row.sense, bound: row.bound as f64 }
    }
}

impl Constraint {
    /// The factors that make it read "at least".
    fn signs(&self) -> &'static [f64] {
        match self.sense {
            Sense::AtLeast => &[1.0],
            Sense::AtMost => &[-1.0],
            Sense::Equal => &[1.0, -1.0],
        }
    }
}

/// A row, times this sign, keeps a column from its other values.
struct Forced {
    row: usize,
    sign: f64,
    term: (f32, u32),
}

pub(super) struct Presolved {
    /// The least and the greatest value of each column.
    pub(super) ranges: Vec<[f64; 2]>,
    /// The rows that some point within those ranges breaks.
    pub(super) live: Vec<usize>,
    /// A row that no such point obeys, with its sign.
    pub(super) broken: Option<(usize, f64)>,
    trail: Vec<Forced>,
}

impl Presolved {
    pub(super) fn new(rows: &[Constraint], ranges: &[[f64; 2]]) -> Self {
        let mut done = Self { ranges: ranges.to_vec(), live: Vec::new(), broken: None, trail: Vec::new() };
        let mut live: Vec<usize> = (0..rows.len()).collect();
        for _ in 0..PASSES {
            let before = done.trail.len();
            live.retain(|&row| done.broken.is_none() && done.propagate(row, &rows[row]));
            if done.trail.len() == before {
                break;
            }
        }
        Self { live, ..done }
    }

    /// False if the row has nothing more to say.
    fn propagate(&mut self, row: usize, constraint: &Constraint) -> bool {
        let (mut least, mut most) = (-constraint.bound, -constraint.bound);
        for &(weight, column) in &constraint.terms {
            let [one, other] = self.ranges[column as usize].map(|it| it * f64::from(weight));
            (least, most) = (least + one.min(other), most + one.max(other));
        }
        let mut is_live = false;
        for &sign in constraint.signs() {
            let (worst, slack) = if sign > 0.0 { (least, most) } else { (-most, -least) };
            if slack < 0.0 {
                self.broken = Some((row, sign));
            } else if worst < 0.0 && (slack == 0.0 || constraint.terms.len() == 1) {
                for &term in &constraint.terms {
                    let (weight, [lower, upper]) = (sign * f64::from(term.0), &mut self.ranges[term.1 as usize]);
                    if lower < upper {
                        if weight > 0.0 {
                            *lower = *upper - slack / weight;
                        } else {
                            *upper = *lower - slack / weight;
                        }
                        self.trail.push(Forced { row, sign, term });
                    }
                }
                return constraint.sense == Sense::Equal && slack > 0.0;
            }
            is_live |= worst < 0.0;
        }
        is_live
    }

    /// Makes multipliers for the whole program out of those for the live rows. A ray has no costs.
    pub(super) fn mended(&self, rows: &[Constraint], costs: &[f64], Duals { mut values, is_ray }: Duals) -> Duals {
        let mut gains = if is_ray { vec![0.0; costs.len()] } else { costs.to_vec() };
        let add = |gains: &mut [f64], row: usize, factor: f64| {
            rows[row].terms.iter().for_each(|&(weight, column)| gains[column as usize] += factor * f64::from(weight));
        };
        if let Some((row, sign)) = self.broken {
            values.fill(0.0);
            values[row] = sign;
        }
        values.iter().enumerate().filter(|it| *it.1 != 0.0).for_each(|(row, &value)| add(&mut gains, row, value));
        for forced in self.trail.chunk_by(|one, other| one.row == other.row && one.sign * other.sign > 0.0).rev() {
            let needed = |it: &Forced| -gains[it.term.1 as usize] / (it.sign * f64::from(it.term.0));
            let factor = forced[0].sign * forced.iter().map(needed).fold(0.0, f64::max);
            if factor != 0.0 {
                values[forced[0].row] += factor;
                add(&mut gains, forced[0].row, factor);
            }
        }
        let largest = if is_ray { values.iter().map(|it| it.abs()).fold(1e-9, f64::max) } else { 1.0 };
        Duals { values: values.into_iter().map(|it| it / largest).collect(), is_ray }
    }
}
