//! Solves the LP roughly, by a first-order method: the primal-dual hybrid gradient, with Halpern's anchor and restarts
//! (Lu and Yang, 2024).
//!
//! Each iteration moves the point towards a greater objective, and the multipliers towards the rows that it breaks. That takes one pass
//! over the rows and no factorization, so it beats the simplex on large and on dense programs. It never reaches the optimum,
//! and need not: any multipliers give a bound, and the search only asks whether that is below its goal.

use super::{
    Program, Sense,
    lp::{Algorithm, Basis, Duals, Line, Lp, Status},
    presolve::{Constraint, Presolved},
};
use crate::runtime::{error::Result, limits::Limits};

/// The iterations between two looks at the bound.
const BETWEEN_LOOKS: usize = 16;
/// A value this near to a whole number is given as that.
const SNAP: f64 = 0.003;
/// How far the multipliers move, against the point.
const BALANCE: f32 = 3.0;
/// The fewest and the most iterations of a solve, and the most if there is no cutoff.
const ITERATIONS: [usize; 3] = [160, 400, 3_000];
/// A solve ends once its error is this share of the way to the cutoff, or else the second figure.
const ERROR: (f64, f64) = (0.2, 0.02);

pub(super) struct FirstOrder {
    costs: Vec<f64>,
    ranges: Vec<[f64; 2]>,
    rows: Vec<Constraint>,
    point: Vec<f32>,
    multipliers: Vec<f32>,
    /// Those with the lowest bound in the last solve, and what it had fixed.
    best: Option<(Vec<f64>, Presolved)>,
    iterations: usize,
}

impl FirstOrder {
    pub(super) fn new<N, F>(program: &Program<N, F>) -> Self {
        Self {
            costs: program.columns.iter().map(|it| f64::from(it.counts)).collect(),
            ranges: program.columns.iter().map(|it| [0.0, it.most as f64]).collect(),
            rows: Vec::new(),
            point: vec![0.0; program.columns.len()],
            multipliers: Vec::new(),
            best: None,
            iterations: 0,
        }
    }
}

/// What presolving leaves, laid out for speed.
#[derive(Default)]
struct Rest {
    /// The places of its columns in the program.
    columns: Vec<usize>,
    costs: Vec<f32>,
    lowers: Vec<f32>,
    uppers: Vec<f32>,
    column_steps: Vec<f32>,
    rows: Vec<RestRow>,
    terms: Vec<(f32, u32)>,
    /// The objective of the columns that are fixed.
    fixed_objective: f64,
}

struct RestRow {
    end: usize,
    bound: f32,
    step: f32,
    /// What its multiplier may be.
    range: [f32; 2],
}

/// A point, and the multipliers.
type Pair = [Vec<f32>; 2];

impl Rest {
    fn new(lp: &FirstOrder, presolved: &Presolved) -> Self {
        let (mut rest, mut places) = (Self::default(), vec![None; lp.costs.len()]);
        for (column, (&cost, &[lower, upper])) in lp.costs.iter().zip(&presolved.ranges).enumerate() {
            if lower < upper {
                places[column] = Some(rest.columns.len() as u32);
                rest.columns.push(column);
                rest.costs.push(cost as f32);
                rest.lowers.push(lower as f32);
                rest.uppers.push(upper as f32);
            } else {
                rest.fixed_objective += cost * lower;
            }
        }
        // These steps make the method converge for any positive scales of rows and columns (Pock and Chambolle, 2011).
        // A column that is in use moves faster, and a long row slower.
        let scale = |(&column, &upper): (&usize, &f32)| {
            (upper / 2.0).max(1.0) * ((lp.point[column] / upper).min(1.0) + 0.1).sqrt()
        };
        let scales: Vec<f32> = rest.columns.iter().zip(&rest.uppers).map(scale).collect();
        let mut loads = vec![1e-3; rest.columns.len()];
        for &place in &presolved.live {
            let (row, start) = (&lp.rows[place], rest.terms.len());
            let (mut bound, mut size) = (row.bound, 1e-3);
            for &(weight, column) in &row.terms {
                if let Some(place) = places[column as usize] {
                    rest.terms.push((weight, place));
                    size += weight.abs() * scales[place as usize];
                } else {
                    bound -= f64::from(weight) * presolved.ranges[column as usize][0];
                }
            }
            let heaviest = rest.terms[start..].iter().map(|it| it.0.abs()).fold(1.0, f32::max);
            let scale = (size / heaviest).powf(-0.25) / heaviest;
            rest.terms[start..].iter().for_each(|&(weight, place)| loads[place as usize] += scale * weight.abs());
            let range = [(Sense::AtLeast, f32::MIN), (Sense::AtMost, f32::MAX)]
                .map(|(it, far)| if row.sense == it { 0.0 } else { far });
            rest.rows.push(RestRow { end: rest.terms.len(), bound: bound as f32, step: BALANCE * scale / size, range });
        }
        rest.column_steps = scales.iter().zip(loads).map(|(scale, load)| scale / load / BALANCE).collect();
        rest
    }

    fn each_row(&self) -> impl Iterator<Item = (&RestRow, &[(f32, u32)])> {
        self.rows.iter().scan(0, |start, row| Some((row, &self.terms[std::mem::replace(start, row.end)..row.end])))
    }

    /// For each column, its cost plus its coefficient in the sum of the rows.
    fn gains(&self, multipliers: &[f32]) -> Vec<f32> {
        let mut gains = self.costs.clone();
        self.each_row().zip(multipliers).for_each(|((_, terms), &factor)| scatter(terms, factor, &mut gains));
        gains
    }

    /// One plain step from `now` goes to `next`. Then `now` moves twice as far, and is pulled a little towards the anchor.
    fn iterate(&self, now: &mut Pair, next: &mut Pair, anchor: &Pair, gains: &mut [f32], pull: f32) {
        let ([point, multipliers], count) = (now, gains.len());
        let (steps, lowers, uppers) = (&self.column_steps[..count], &self.lowers[..count], &self.uppers[..count]);
        let (point, moved) = (&mut point[..count], &mut next[0][..count]);
        for it in 0..count {
            let free = point[it] + steps[it] * gains[it];
            let above = if free > lowers[it] { free } else { lowers[it] };
            moved[it] = if above < uppers[it] { above } else { uppers[it] };
            point[it] = 2.0 * moved[it] - point[it];
        }
        gains.copy_from_slice(&self.costs);
        for ((row, terms), (now, (next, anchor))) in
            self.each_row().zip(multipliers.iter_mut().zip(next[1].iter_mut().zip(&anchor[1])))
        {
            let free = *now + row.step * (row.bound - gather(terms, point));
            let above = if free > row.range[0] { free } else { row.range[0] };
            *next = if above < row.range[1] { above } else { row.range[1] };
            *now = (2.0 * *next - *now) * (1.0 - pull) + anchor * pull;
            scatter(terms, *now, gains);
        }
        point.iter_mut().zip(&anchor[0]).for_each(|(now, anchor)| *now += (anchor - *now) * pull);
    }

    /// The bound that the multipliers give, and roughly how far that may lie above the optimum.
    fn judge(&self, [point, multipliers]: &Pair) -> (f64, f64) {
        let (mut bound, mut objective, mut owed) = (self.fixed_objective, self.fixed_objective, 0.0);
        for (it, gain) in self.gains(multipliers).into_iter().enumerate() {
            bound += f64::from(gain * if gain > 0.0 { self.uppers[it] } else { self.lowers[it] });
            objective += f64::from(self.costs[it] * point[it]);
        }
        for ((row, terms), &multiplier) in self.each_row().zip(multipliers).filter(|it| *it.1 != 0.0) {
            bound -= f64::from(multiplier) * f64::from(row.bound);
            owed += f64::from(multiplier * (row.bound - gather(terms, point))).max(0.0);
        }
        (bound, (bound - objective + owed).abs())
    }

    /// The square of the distance between two pairs, in the measure that the steps set.
    fn distance(&self, one: &Pair, other: &Pair) -> f32 {
        let apart = |side: usize| one[side].iter().zip(&other[side]).map(|(one, other)| (one - other).powi(2));
        let steps = self.column_steps.iter().copied().chain(self.rows.iter().map(|row| row.step));
        apart(0).chain(apart(1)).zip(steps).map(|(it, step)| it / step).sum()
    }
}

#[inline]
fn gather(terms: &[(f32, u32)], point: &[f32]) -> f32 {
    let (fours, rest) = terms.as_chunks::<4>();
    let term = |&(weight, column): &(f32, u32)| weight * point[column as usize];
    fours.iter().map(|[a, b, c, d]| (term(a) + term(b)) + (term(c) + term(d))).chain(rest.iter().map(term)).sum()
}

#[inline]
fn scatter(terms: &[(f32, u32)], factor: f32, sums: &mut [f32]) {
    if factor != 0.0 {
        for &(weight, column) in terms {
            sums[column as usize] += factor * weight;
        }
    }
}

impl Lp for FirstOrder {
    fn add(&mut self, rows: &[Line]) -> Result<()> {
        self.rows.extend(rows.iter().map(Constraint::from));
        self.multipliers.resize(self.rows.len(), 0.0);
        Ok(())
    }

    fn slack_rows(&self) -> Vec<bool> {
        self.multipliers.iter().map(|&it| it == 0.0).collect()
    }

    fn remove(&mut self, goes: &[bool]) -> Result<()> {
        let [mut one, mut other] = [goes.iter(), goes.iter()];
        self.rows.retain(|_| one.next() == Some(&false));
        self.multipliers.retain(|_| other.next() == Some(&false));
        self.best = None;
        Ok(())
    }

    fn bound(&mut self, column: usize, lower: i64, upper: i64) {
        self.ranges[column] = [lower as f64, upper as f64];
    }

    fn solve(&mut self, _: Algorithm, cutoff: f64, budget: usize, limits: &Limits) -> Result<Status> {
        limits.check_time()?;
        let presolved = Presolved::new(&self.rows, &self.ranges);
        self.iterations += 5;
        if presolved.broken.is_some() {
            self.best = Some((vec![0.0; self.rows.len()], presolved));
            return Ok(Status::Infeasible);
        }
        let rest = Rest::new(self, &presolved);
        let within = |(it, &column): (usize, &usize)| self.point[column].clamp(rest.lowers[it], rest.uppers[it]);
        let mut now: Pair = [
            rest.columns.iter().enumerate().map(within).collect(),
            presolved.live.iter().map(|&row| self.multipliers[row]).collect(),
        ];
        let (mut next, mut anchor, mut gains) = (now.clone(), now.clone(), rest.gains(&now[1]));
        let (mut lowest, mut best) = (rest.judge(&now).0, now[1].clone());
        let (mut done, mut since, mut first_move, mut last_move) = (0, 0, f32::MAX, f32::MAX);
        let most = ITERATIONS[if cutoff.is_finite() { 1 } else { 2 }];
        // When the time is up, the bound so far is still of use. The next solve then fails.
        while lowest >= cutoff && done < budget.min(most) && limits.check_time().is_ok() {
            let mut before = Pair::default();
            for left in (0..BETWEEN_LOOKS).rev() {
                if left == 0 {
                    before.clone_from(&now);
                }
                rest.iterate(&mut now, &mut next, &anchor, &mut gains, 1.0 / (since + 2) as f32);
                since += 1;
            }
            done += BETWEEN_LOOKS;
            let (bound, error) = rest.judge(&next);
            if bound < lowest {
                lowest = bound;
                best.clone_from(&next[1]);
            }
            if done >= ITERATIONS[0] && error < if cutoff.is_finite() { ERROR.0 * (bound - cutoff) } else { ERROR.1 } {
                break;
            }
            // It drops a new anchor once the steps have become much shorter, or have begun to grow again.
            let moved = rest.distance(&before, &next).sqrt();
            if moved < 0.2 * first_move || moved < 0.8 * first_move && moved > last_move {
                now.clone_from(&next);
                anchor.clone_from(&next);
                (gains, since, first_move) = (rest.gains(&now[1]), 0, moved);
            }
            last_move = moved;
        }
        self.iterations += done;
        self.point.iter_mut().zip(&presolved.ranges).for_each(|(value, range)| *value = range[0] as f32);
        rest.columns.iter().zip(&next[0]).for_each(|(&column, &value)| self.point[column] = value);
        let mut values = vec![0.0; self.rows.len()];
        self.multipliers.fill(0.0);
        for ((&row, &last), best) in presolved.live.iter().zip(&next[1]).zip(best) {
            (self.multipliers[row], values[row]) = (last, best.into());
        }
        self.best = Some((values, presolved));
        Ok(match lowest {
            _ if lowest < cutoff => Status::CutOff,
            _ if done >= budget => Status::Unfinished(lowest),
            _ => Status::Optimal(lowest),
        })
    }

    fn point(&self) -> Vec<f64> {
        self.point
            .iter()
            .map(|&it| f64::from(it))
            .map(|it| if (it - it.round()).abs() < SNAP { it.round() } else { it })
            .collect()
    }

    fn duals(&mut self, status: Status) -> Duals {
        let none = || Duals { values: vec![0.0; self.rows.len()], is_ray: false };
        self.best.as_ref().map_or_else(none, |(values, presolved)| {
            let values = values.iter().copied().chain(std::iter::repeat(0.0)).take(self.rows.len()).collect();
            presolved.mended(&self.rows, &self.costs, Duals { values, is_ray: status == Status::Infeasible })
        })
    }

    fn basis(&self) -> Basis {
        Basis([self.point.clone(), self.multipliers.clone()])
    }

    fn start_from(&mut self, Basis([point, multipliers]): &Basis) {
        self.point.clone_from(point);
        self.multipliers.clone_from(multipliers);
    }

    fn iterations(&self) -> usize {
        self.iterations
    }
}
