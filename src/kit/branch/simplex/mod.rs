//! The dual simplex method, for the many small changes of branch-and-cut.
//!
//! HiGHS sets itself up again for every solve, and forgets its weights whenever a row comes or goes. On a graph, where a solve
//! takes a few dozen iterations, that was most of the time. This one keeps both. It can be short, since every variable has two
//! bounds, so that any basis will do to start from, and since nothing that it says is believed until it has been checked exactly.
//!
//! It minimizes minus the objective. Each row has a *slack* variable, which is minus its left side.
//! Invariant: each variable outside the basis is at the bound that its reduced cost prefers, so `objective` is a bound.

mod factor;
mod markowitz;
mod pivot;
mod ratio;

use factor::{Entry, Factor};
use markowitz::Elimination;

use super::{
    Program, Sense,
    lp::{Algorithm, Basis, Duals, Line, Lp, Status},
    presolve::{Constraint, Presolved},
};
use crate::runtime::{error::Result, limits::Limits};

/// The costs are disturbed by about this much in all, so that few breakpoints tie.
const DISTURBANCE: f64 = 4e-3;
/// In a [`Basis`], a variable has its weight if it is basic, or else one of these.
const AT_LOWER: f32 = -1.0;
const AT_UPPER: f32 = -2.0;
const UNWEIGHED: f32 = 0.0;

#[derive(Default)]
pub(super) struct Simplex {
    gains: Vec<f64>,
    disturbed: Vec<f64>,
    /// The columns' bounds under the decisions.
    decided: Vec<[f64; 2]>,
    most: Vec<f64>,
    rows: Vec<Constraint>,
    slack_ranges: Vec<[f64; 2]>,
    /// The same entries by column.
    columns: Vec<Vec<Entry>>,
    presolved: Option<Presolved>,
    /// For each variable, the columns first and then the slacks, as in a [`Basis`]. It is out of date during a solve.
    standing: Vec<f32>,
    is_factorized: bool,
    factor: Factor,
    elimination: Elimination,
    /// The standing that was last started from, with its factor and its basic variables once those are known.
    kept: (Vec<f32>, Factor, Vec<usize>),
    now: Iterate,
    /// The proof that the last LP has no solution.
    ray: Vec<f64>,
    iterations: usize,
}

/// What an iteration reads and changes.
#[derive(Default)]
struct Iterate {
    /// For each variable. Its `direction` is 1 at its lower bound, −1 at its upper, and 0 if it is basic or fixed.
    costs: Vec<f64>,
    reduced: Vec<f64>,
    ranges: Vec<[f64; 2]>,
    directions: Vec<f64>,
    /// For each row: its basic variable, with its value, its bounds, and its *weight*, the squared length of its row of the inverse.
    basic: Vec<usize>,
    values: Vec<f64>,
    lowers: Vec<f64>,
    uppers: Vec<f64>,
    weights: Vec<f64>,
    objective: f64,
    changes: usize,
}

impl Iterate {
    /// Of a variable outside the basis.
    fn value(&self, variable: usize) -> f64 {
        self.ranges[variable][usize::from(self.directions[variable] < 0.0)]
    }
}

/// The costs that are minimized.
fn disturbed_costs<N, F>(program: &Program<N, F>) -> Vec<f64> {
    let (mut rng, each) = (fastrand::Rng::with_seed(0), DISTURBANCE / program.columns.len().max(200) as f64);
    program.columns.iter().map(|it| -f64::from(it.counts) - each * (0.5 + rng.f64()) / it.most as f64).collect()
}

impl Simplex {
    pub(super) fn new<N, F>(program: &Program<N, F>) -> Self {
        let (gains, most): (Vec<f64>, Vec<f64>) =
            program.columns.iter().map(|it| (f64::from(it.counts), it.most as f64)).unzip();
        Self {
            disturbed: disturbed_costs(program),
            decided: most.iter().map(|&most| [0.0, most]).collect(),
            standing: vec![AT_LOWER; gains.len()],
            columns: vec![Vec::new(); gains.len()],
            gains,
            most,
            ..Self::default()
        }
    }

    /// Adds a multiple of a variable's column to a vector.
    fn add_column(&self, variable: usize, factor: f64, vector: &mut [f64]) {
        match self.columns.get(variable) {
            Some(column) => column.iter().for_each(|&(row, value)| vector[row as usize] += factor * value),
            None => vector[variable - self.columns.len()] += factor,
        }
    }

    /// Adds the product of a vector and each variable's column to its sum.
    fn add_products(&self, vector: &[f64], sums: &mut [f64]) {
        for (row, &factor) in self.rows.iter().zip(vector).filter(|it| it.1.abs() > factor::TINY) {
            row.terms.iter().for_each(|&(weight, column)| sums[column as usize] += factor * f64::from(weight));
        }
        sums[self.gains.len()..].iter_mut().zip(vector).for_each(|(sum, it)| *sum += it);
    }

    fn factorize(&mut self) {
        let count = self.gains.len();
        let is_kept = self.kept.0 == self.standing;
        if is_kept && !self.kept.2.is_empty() {
            self.factor.copy_from(&self.kept.1);
            self.now.basic.clone_from(&self.kept.2);
        } else {
            let basic: Vec<usize> = (0..count).filter(|&it| self.standing[it] >= 0.0).collect();
            let columns: Vec<&[Entry]> = basic.iter().map(|&it| &self.columns[it][..]).collect();
            let has_slack: Vec<bool> = self.standing[count..].iter().map(|&it| it >= 0.0).collect();
            let owners = self.elimination.factorize(&columns, &has_slack, &mut self.factor);
            self.now.basic =
                owners.iter().zip(count..).map(|(owner, slack)| owner.map_or(slack, |it| basic[it])).collect();
            if is_kept {
                self.kept.1.copy_from(&self.factor);
                self.kept.2.clone_from(&self.now.basic);
            }
        }
        (self.is_factorized, self.now.changes) = (true, 0);
    }

    /// Takes in the rows that were added since the basis was factorized.
    fn extend_factor(&mut self) {
        let (first, count) = (self.now.basic.len(), self.gains.len());
        let mut pivots = vec![None; count];
        (0..).zip(&self.now.basic).filter(|it| *it.1 < count).for_each(|(row, &column)| pivots[column] = Some(row));
        let entries = |row: &Constraint| {
            row.terms.iter().filter_map(|&(weight, column)| Some((pivots[column as usize]?, weight.into()))).collect()
        };
        self.factor.extend(self.rows[first..].iter().map(entries).collect());
        self.now.basic.extend(count + first..count + self.rows.len());
    }

    fn row_of_inverse(&mut self, row: usize) -> Vec<f64> {
        let mut vector = vec![0.0; self.rows.len()];
        vector[row] = 1.0;
        self.factor.solve_left(&mut vector, true);
        vector
    }

    fn multipliers(&mut self) -> Vec<f64> {
        let mut multipliers: Vec<f64> = self.now.basic.iter().map(|&it| self.now.costs[it]).collect();
        self.factor.solve_left(&mut multipliers, false);
        multipliers
    }

    /// Works out the whole iterate from the standing.
    fn refresh(&mut self) {
        if !self.is_factorized {
            self.factorize();
        } else if self.now.basic.len() < self.rows.len() {
            self.extend_factor();
        }
        self.now.weights = self.now.basic.iter().map(|&it| self.standing[it].into()).collect();
        for row in 0..self.rows.len() {
            if self.now.weights[row] <= 0.0 {
                self.now.weights[row] = self.row_of_inverse(row).iter().map(|it| it * it).sum();
            }
        }
        let (against, mut reduced): (Vec<f64>, _) =
            (self.multipliers().iter().map(|it| -it).collect(), self.now.costs.clone());
        self.add_products(&against, &mut reduced);
        let direction = |((&reduced, &standing), &[lower, upper]): ((&f64, &f32), &[f64; 2])| {
            let is_upper = if reduced.abs() > 10.0 * ratio::TOLERANCE { reduced < 0.0 } else { standing < AT_LOWER };
            if lower >= upper {
                0.0
            } else if is_upper {
                -1.0
            } else {
                1.0
            }
        };
        self.now.directions = reduced.iter().zip(&self.standing).zip(&self.now.ranges).map(direction).collect();
        let (mut outside, mut values): (Vec<f64>, _) =
            ((0..reduced.len()).map(|it| self.now.value(it)).collect(), vec![0.0; self.rows.len()]);
        for &variable in &self.now.basic {
            (outside[variable], reduced[variable], self.now.directions[variable]) = (0.0, 0.0, 0.0);
        }
        outside
            .iter()
            .enumerate()
            .filter(|it| *it.1 != 0.0)
            .for_each(|(variable, value)| self.add_column(variable, -value, &mut values));
        self.factor.solve(&mut values, false);
        let now = &mut self.now;
        now.objective = -reduced.iter().zip(&outside).map(|(cost, value)| cost * value).sum::<f64>();
        (now.lowers, now.uppers) = now.basic.iter().map(|&it| (now.ranges[it][0], now.ranges[it][1])).unzip();
        (now.reduced, now.values) = (reduced, values);
    }

    fn note_standing(&mut self) {
        let now = &self.now;
        self.standing = now.directions.iter().map(|&it| if it < 0.0 { AT_UPPER } else { AT_LOWER }).collect();
        now.basic.iter().zip(&now.weights).for_each(|(&variable, &weight)| self.standing[variable] = weight as f32);
    }
}

impl Lp for Simplex {
    fn add(&mut self, rows: &[Line]) -> Result<()> {
        for row in rows {
            // A side that the row leaves open gets a bound that no point reaches.
            let (own, far) =
                (-row.bound as f64, 1.0 + row.terms.iter().map(|it| it.0.abs() as f64 * self.most[it.1]).sum::<f64>());
            let side = |open, far: f64| if row.sense == open { far } else { own };
            self.slack_ranges.push([side(Sense::AtLeast, own.min(0.0) - far), side(Sense::AtMost, own.max(0.0) + far)]);
            row.terms
                .iter()
                .for_each(|&(weight, column)| self.columns[column].push((self.rows.len() as u32, weight as f64)));
            self.rows.push(row.into());
            self.standing.push(UNWEIGHED);
            self.presolved = None;
            self.kept.0.clear();
        }
        Ok(())
    }

    fn slack_rows(&self) -> Vec<bool> {
        self.standing[self.gains.len()..].iter().map(|&it| it >= 0.0).collect()
    }

    fn remove(&mut self, goes: &[bool]) -> Result<()> {
        let (mut each, mut slacks) =
            ([goes.iter(), goes.iter(), goes.iter()], self.standing.split_off(self.gains.len()));
        self.rows.retain(|_| each[0].next() == Some(&false));
        self.slack_ranges.retain(|_| each[1].next() == Some(&false));
        slacks.retain(|_| each[2].next() == Some(&false));
        self.standing.extend(slacks);
        let places: Vec<u32> =
            goes.iter().scan(0, |kept, &goes| Some(std::mem::replace(kept, *kept + u32::from(!goes)))).collect();
        for column in &mut self.columns {
            column.retain_mut(|(row, _)| !goes[std::mem::replace(row, places[*row as usize]) as usize]);
        }
        (self.is_factorized, self.presolved) = (false, None);
        self.kept.0.clear();
        Ok(())
    }

    fn bound(&mut self, column: usize, lower: i64, upper: i64) {
        self.decided[column] = [lower as f64, upper as f64];
    }

    fn solve(&mut self, _: Algorithm, cutoff: f64, budget: usize, limits: &Limits) -> Result<Status> {
        limits.check_time()?;
        self.iterations += 5;
        let presolved = self.presolved.insert(Presolved::new(&self.rows, &self.decided));
        if presolved.broken.is_some() {
            return Ok(Status::Infeasible);
        }
        self.now.ranges = [&presolved.ranges[..], &self.slack_ranges].concat();
        self.now.costs = [&self.disturbed[..], &vec![0.0; self.rows.len()]].concat();
        self.refresh();
        let status = self.iterate(cutoff, budget, limits);
        self.note_standing();
        status
    }

    fn point(&self) -> Vec<f64> {
        let mut point: Vec<f64> = (0..self.now.ranges.len()).map(|it| self.now.value(it)).collect();
        self.now.basic.iter().zip(&self.now.values).for_each(|(&variable, &value)| point[variable] = value);
        point.resize(self.gains.len(), 0.0);
        point
    }

    fn duals(&mut self, status: Status) -> Duals {
        let is_ray = status == Status::Infeasible;
        let mut values = if is_ray || self.presolved.as_ref().is_none_or(|it| it.broken.is_some()) {
            self.ray.clone()
        } else {
            self.multipliers()
        };
        values.resize(self.rows.len(), 0.0);
        if !is_ray {
            values.iter_mut().zip(self.slack_rows()).filter(|it| it.1).for_each(|it| *it.0 = 0.0);
        }
        match &self.presolved {
            Some(presolved) => presolved.mended(&self.rows, &self.gains, Duals { values, is_ray }),
            None => Duals { values, is_ray },
        }
    }

    fn basis(&self) -> Basis {
        let (columns, rows) = self.standing.split_at(self.gains.len());
        Basis([columns.to_vec(), rows.to_vec()])
    }

    fn start_from(&mut self, basis: &Basis) {
        (self.standing, self.is_factorized) = (basis.0.concat(), false);
        if self.kept.0 != self.standing {
            self.kept.0.clone_from(&self.standing);
            self.kept.2.clear();
        }
    }

    fn iterations(&self) -> usize {
        self.iterations
    }
}
