//! Runs HiGHS on the model, which is built through `good_lp`.

use std::fmt::Debug;

use good_lp::{Expression, ProblemVariables, SolverModel, Variable, variable};
use highs::{HighsModelStatus, HighsSolutionStatus, SolvedModel};
use rustc_hash::FxHashMap;

use super::{Model, Row, Sense, Var};
use crate::{
    geometry::position::Position,
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    trusted::board::Board,
};

/// The values that a stone's variable may take.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Domain {
    Binary,
    Fraction,
}

pub(super) struct Answer {
    /// The best stones found, which may hold cycles.
    pub(super) best: Option<Position>,
    /// HiGHS holds that no answer has more stones.
    pub(super) bound: Option<usize>,
}

pub(super) struct Highs {
    board: Board,
    columns: FxHashMap<Var, i32>,
    inner: highs::Model,
}

impl Highs {
    /// The objective is the number of stones.
    pub(super) fn new(model: &Model, stones: Domain) -> Result<Self> {
        let mut problem = ProblemVariables::new();
        let mut column = |var: Var| {
            let range = variable().min(0).max(model.upper(var) as f64);
            problem.add(match var {
                Var::Stone(_) if stones == Domain::Binary => range.integer(),
                Var::Total(_) => range.integer(),
                _ => range,
            })
        };
        let columns: FxHashMap<Var, Variable> = model.vars.iter().map(|&var| (var, column(var))).collect();
        let stones: Expression = model.board.cells().map(|cell| columns[&Var::Stone(cell)]).sum();
        let mut problem = problem.maximise(stones).using(good_lp::highs);
        for row in &model.rows {
            let sum: Expression = row.terms.iter().map(|(coefficient, var)| *coefficient as f64 * columns[var]).sum();
            problem.add_constraint(match row.sense {
                Sense::AtMost => sum.leq(row.bound as f64),
                Sense::Equal => sum.eq(row.bound as f64),
                Sense::AtLeast => sum.geq(row.bound as f64),
            });
        }
        // good_lp's own `solve` hides the bound, which a run that is stopped must report.
        let mut inner = problem.try_into_inner().map_err(failed)?;
        inner.make_quiet();
        inner.set_option("mip_rel_gap", 0.0);
        inner.set_option("threads", 1);
        if model.parts.cuts {
            // The relaxation is tight already, and so degenerate that these cost more than they find.
            inner.set_option("mip_pscost_minreliable", 0);
            inner.set_option("mip_allow_cut_separation_at_nodes", false);
        }
        Ok(Self { board: model.board, columns: model.vars.iter().copied().zip(0..).collect(), inner })
    }

    /// Adds a row and keeps the basis, which `good_lp` has no way to do.
    pub(super) fn add(&mut self, row: &Row) {
        let (weights, columns): (Vec<f64>, Vec<i32>) =
            row.terms.iter().map(|(it, var)| (*it as f64, self.columns[var])).unzip();
        let bound = |unless: Sense, free: f64| if row.sense == unless { free } else { row.bound as f64 };
        let (lower, upper) = (bound(Sense::AtMost, f64::NEG_INFINITY), bound(Sense::AtLeast, f64::INFINITY));
        // SAFETY: the pointer is this model's own, and both arrays have the length that is passed.
        unsafe {
            highs_sys::Highs_addRow(
                self.inner.as_mut_ptr(),
                lower,
                upper,
                columns.len() as i32,
                columns.as_ptr(),
                weights.as_ptr(),
            );
        }
    }

    /// Solves the integer program.
    pub(super) fn branch(self, limits: &Limits) -> Result<Answer> {
        let board = self.board;
        let solved = run(self.inner, limits)?;
        let best = (solved.primal_solution_status() == HighsSolutionStatus::Feasible)
            .then(|| rounded(board, solved.get_solution().columns()));
        let bound = solved.double_info_value(c"mip_dual_bound").ok().filter(|bound| (0.5..1e9).contains(bound));
        let bound = bound.map(|bound| (bound + 1e-4) as usize);
        match solved.status() {
            HighsModelStatus::Optimal => Ok(Answer { best, bound: Some((solved.objective_value() + 1e-4) as usize) }),
            HighsModelStatus::Infeasible => Ok(Answer { best: None, bound: Some(0) }),
            HighsModelStatus::ReachedTimeLimit => Ok(Answer { best, bound }),
            status => Err(failed(status)),
        }
    }

    /// Maximizes the linear program for one weight a variable, from the last basis. Gives their values.
    pub(super) fn relax(mut self, weights: &[f64], limits: &Limits) -> Result<Option<(Self, Vec<f64>)>> {
        assert_eq!(weights.len(), self.columns.len());
        // SAFETY: the pointer is this model's own, and there is a weight for each of its columns.
        unsafe {
            highs_sys::Highs_changeColsCostByRange(
                self.inner.as_mut_ptr(),
                0,
                weights.len() as i32 - 1,
                weights.as_ptr(),
            );
        }
        let solved = run(self.inner, limits)?;
        let values = (solved.status() == HighsModelStatus::Optimal).then(|| solved.get_solution().columns().to_vec());
        Ok(values.map(|values| (Self { board: self.board, columns: self.columns, inner: solved.into() }, values)))
    }
}

/// The stones of a solution, whose first values are those of the cells.
pub(super) fn rounded(board: Board, values: &[f64]) -> Position {
    Position::new(board, board.cells().filter(|&cell| values[board.index(cell)] > 0.5))
}

fn run(mut highs: highs::Model, limits: &Limits) -> Result<SolvedModel> {
    limits.check_time()?;
    if let Some(time) = limits.time_left() {
        // SAFETY: the pointer is this model's own.
        let earlier_runs = unsafe { highs_sys::Highs_getRunTime(highs.as_mut_ptr()) };
        // The margin puts our own deadline first, so that a stop is seen as a time-out.
        highs.set_option("time_limit", earlier_runs + time.as_secs_f64() + 0.01);
    }
    highs.try_solve().map_err(failed)
}

fn failed(why: impl Debug) -> Error {
    Error::Engine(format!("HiGHS failed: {why:?}"))
}
