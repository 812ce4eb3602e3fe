//! The LP relaxation in HiGHS, which starts each solve from the basis of the one before.
//!
//! `good_lp` has no way to change a bound and keep the basis, so this uses HiGHS's C interface.

use std::{
    ffi::{CStr, c_void},
    ptr::null_mut,
};

use highs_sys as sys;

use super::{
    Program, Sense, interrupt,
    lp::{Algorithm, Basis, Duals, Line, Lp, Status},
};
use crate::runtime::{
    error::{Error, Result},
    limits::Limits,
};

/// What a solve costs before its first iteration, in iterations.
const OVERHEAD: usize = 10;

/// HiGHS minimizes minus the objective, because only then can its dual simplex stop early at a cutoff.
pub(super) struct Highs {
    instance: *mut c_void,
    columns: usize,
    rows: usize,
    iterations: usize,
    /// Whether it has solved since a row was last taken out.
    has_basis: bool,
}

// SAFETY: the instance is reached through this one pointer alone, and keeps no state in the thread that made it.
unsafe impl Send for Highs {}

impl Highs {
    pub(super) fn new<N, F>(program: &Program<N, F>) -> Result<Self> {
        let costs: Vec<f64> = program.columns.iter().map(|it| -f64::from(it.counts)).collect();
        let uppers: Vec<f64> = program.columns.iter().map(|it| it.most as f64).collect();
        let (lowers, columns) = (vec![0.0; costs.len()], costs.len());
        // SAFETY: this has no precondition.
        let mut lp =
            Self { instance: unsafe { sys::Highs_create() }, columns, rows: 0, iterations: 0, has_basis: false };
        // SAFETY: the instance is live, and each array has one entry a column.
        checked(unsafe {
            sys::Highs_setBoolOptionValue(lp.instance, c"output_flag".as_ptr(), 0);
            let (costs, lowers, uppers) = (costs.as_ptr(), lowers.as_ptr(), uppers.as_ptr());
            sys::Highs_addCols(
                lp.instance,
                columns as i32,
                costs,
                lowers,
                uppers,
                0,
                null_mut(),
                null_mut(),
                null_mut(),
            )
        })?;
        lp.set_number(c"threads", 1);
        // The coefficients are small whole numbers already.
        lp.set_number(c"simplex_scale_strategy", 0);
        // These LPs are so degenerate that steepest edge beats the cheaper Devex rule.
        lp.set_number(c"simplex_dual_edge_weight_strategy", 2);
        lp.set_text(c"presolve", c"off");
        Ok(lp)
    }

    fn set_number(&mut self, option: &CStr, value: i32) {
        // SAFETY: the instance is live.
        unsafe { sys::Highs_setIntOptionValue(self.instance, option.as_ptr(), value) };
    }

    fn set_real(&mut self, option: &CStr, value: f64) {
        // SAFETY: the instance is live.
        unsafe { sys::Highs_setDoubleOptionValue(self.instance, option.as_ptr(), value) };
    }

    fn set_text(&mut self, option: &CStr, value: &CStr) {
        // SAFETY: the instance is live.
        unsafe { sys::Highs_setStringOptionValue(self.instance, option.as_ptr(), value.as_ptr()) };
    }
}

impl Lp for Highs {
    fn add(&mut self, rows: &[Line]) -> Result<()> {
        let (mut lowers, mut uppers) = (Vec::new(), Vec::new());
        let (mut starts, mut places, mut weights) = (Vec::new(), Vec::new(), Vec::new());
        for row in rows {
            lowers.push(if row.sense == Sense::AtMost { f64::NEG_INFINITY } else { row.bound as f64 });
            uppers.push(if row.sense == Sense::AtLeast { f64::INFINITY } else { row.bound as f64 });
            starts.push(places.len() as i32);
            places.extend(row.terms.iter().map(|&(_, column)| column as i32));
            weights.extend(row.terms.iter().map(|&(coefficient, _)| coefficient as f64));
        }
        if starts.is_empty() {
            return Ok(());
        }
        self.rows += starts.len();
        // SAFETY: the instance is live, and the arrays have the lengths that are passed.
        checked(unsafe {
            sys::Highs_addRows(
                self.instance,
                starts.len() as i32,
                lowers.as_ptr(),
                uppers.as_ptr(),
                places.len() as i32,
                starts.as_ptr(),
                places.as_ptr(),
                weights.as_ptr(),
            )
        })
    }

    fn slack_rows(&self) -> Vec<bool> {
        self.basis().0[1].iter().map(|&status| status as i32 == sys::kHighsBasisStatusBasic).collect()
    }

    fn remove(&mut self, goes: &[bool]) -> Result<()> {
        let mut mask: Vec<i32> = (0..self.rows).map(|row| goes[row].into()).collect();
        self.has_basis = false;
        self.rows -= mask.iter().filter(|&&it| it == 1).count();
        // SAFETY: the instance is live, and the mask has one entry a row.
        checked(unsafe { sys::Highs_deleteRowsByMask(self.instance, mask.as_mut_ptr()) })
    }

    fn bound(&mut self, column: usize, lower: i64, upper: i64) {
        // SAFETY: the instance is live, and HiGHS checks the column's number.
        unsafe { sys::Highs_changeColBounds(self.instance, column as i32, lower as f64, upper as f64) };
    }

    fn solve(&mut self, by: Algorithm, cutoff: f64, budget: usize, limits: &Limits) -> Result<Status> {
        limits.check_time()?;
        self.set_text(c"solver", if by == Algorithm::Warm { c"simplex" } else { c"ipx" });
        self.set_text(c"run_crossover", if by == (Algorithm::Interior { with_basis: false }) { c"off" } else { c"on" });
        self.set_real(c"objective_bound", -cutoff);
        self.set_number(c"simplex_iteration_limit", i32::try_from(budget).unwrap_or(i32::MAX));
        // SAFETY: the instance is live, and runs only here, while the limits are borrowed.
        let (status, objective, iterations) = unsafe {
            interrupt::heed(self.instance, limits);
            sys::Highs_run(self.instance);
            interrupt::forget(self.instance);
            let iterations = sys::Highs_getSimplexIterationCount(self.instance);
            (sys::Highs_getModelStatus(self.instance), -sys::Highs_getObjectiveValue(self.instance), iterations)
        };
        self.has_basis = true;
        self.iterations += OVERHEAD + usize::try_from(iterations).unwrap_or(0);
        limits.check_time()?;
        Ok(match status {
            sys::MODEL_STATUS_OPTIMAL => Status::Optimal(objective),
            sys::MODEL_STATUS_OBJECTIVE_BOUND => Status::CutOff,
            sys::MODEL_STATUS_INFEASIBLE | sys::MODEL_STATUS_UNBOUNDED_OR_INFEASIBLE => Status::Infeasible,
            sys::MODEL_STATUS_REACHED_ITERATION_LIMIT | sys::MODEL_STATUS_UNKNOWN => Status::Unfinished(objective),
            _ => return Err(Error::Engine(format!("HiGHS failed with status {status}"))),
        })
    }

    fn point(&self) -> Vec<f64> {
        let mut point = vec![0.0; self.columns];
        // SAFETY: the instance is live, there is room for every column, and HiGHS skips a null array.
        unsafe { sys::Highs_getSolution(self.instance, point.as_mut_ptr(), null_mut(), null_mut(), null_mut()) };
        point
    }

    fn duals(&mut self, status: Status) -> Duals {
        let (mut values, is_ray) = (vec![0.0; self.rows], status == Status::Infeasible);
        // SAFETY: the instance is live, there is room for every row, and HiGHS skips a null array.
        unsafe {
            if is_ray {
                sys::Highs_getDualRay(self.instance, &mut 0, values.as_mut_ptr());
            } else {
                sys::Highs_getSolution(self.instance, null_mut(), null_mut(), null_mut(), values.as_mut_ptr());
            }
        }
        let largest = values.iter().fold(0.0, |largest: f64, it| largest.max(it.abs()));
        if is_ray && largest > 0.0 {
            values = values.into_iter().map(|it| it / largest).collect();
        }
        Duals { values, is_ray }
    }

    fn basis(&self) -> Basis {
        let [mut columns, mut rows] = [vec![0; self.columns], vec![0; self.rows]];
        // SAFETY: the instance is live, and there is room for every column and row.
        unsafe { sys::Highs_getBasis(self.instance, columns.as_mut_ptr(), rows.as_mut_ptr()) };
        Basis([columns, rows].map(|statuses| statuses.into_iter().map(|it| it as f32).collect()))
    }

    /// A new basis costs HiGHS its factors and its weights, so it keeps its own if it has one. It ignores one that does not fit.
    fn start_from(&mut self, basis: &Basis) {
        let [columns, rows] =
            basis.0.each_ref().map(|statuses| statuses.iter().map(|&it| it as i32).collect::<Vec<_>>());
        if !self.has_basis && columns.len() == self.columns && rows.len() == self.rows {
            // SAFETY: the instance is live, and the arrays have its lengths.
            unsafe { sys::Highs_setBasis(self.instance, columns.as_ptr(), rows.as_ptr()) };
        }
    }

    fn iterations(&self) -> usize {
        self.iterations
    }
}

impl Drop for Highs {
    fn drop(&mut self) {
        // SAFETY: the instance is live, and is not used again.
        unsafe { sys::Highs_destroy(self.instance) };
    }
}

fn checked(status: i32) -> Result<()> {
    if status == sys::STATUS_ERROR { Err(Error::Engine("HiGHS refused the program".into())) } else { Ok(()) }
}
