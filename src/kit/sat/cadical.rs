//! CaDiCaL, embedded.

use std::fmt::Display;

use rustsat::{
    solvers::{ControlSignal, FreezeVar, Solve, SolverResult, Terminate},
    types::{self, TernaryVal},
};
use rustsat_cadical::CaDiCaL;

use super::SatModel;
use crate::{
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    trusted::statement::{Cnf, Lit},
};

/// Models and blocking clauses are over the variables up to `visible`.
pub(crate) fn exhaust(
    cnf: &Cnf,
    visible: usize,
    limits: &Limits,
    mut block: impl FnMut(&SatModel) -> Result<Vec<Vec<Lit>>>,
) -> Result<bool> {
    let mut solver = CaDiCaL::default();
    // Before each call it would try some trivial assignments. Where models come quickly, that takes most of the time.
    solver.set_option("lucky", 0).map_err(failed)?;
    solver.attach_terminator(|| signal(&limits.check_time()));
    refine(&mut solver, cnf, [visible; 2], || limits.check_time(), &mut block).map(|model| model.is_none())
}

/// Solves, and adds the clauses that `block` gives for each model, until it gives none or no model is left.
/// Those clauses are over the variables up to `visible`, and the models over those up to `shown`.
pub(crate) fn refine(
    solver: &mut CaDiCaL,
    cnf: &Cnf,
    [visible, shown]: [usize; 2],
    within_limits: impl Fn() -> Result<()>,
    block: &mut dyn FnMut(&SatModel) -> Result<Vec<Vec<Lit>>>,
) -> Result<Option<SatModel>> {
    add(solver, &cnf.clauses)?;
    for variable in 1..=visible {
        solver.freeze_var(theirs(Lit::positive(variable)).var()).map_err(failed)?;
    }
    while let Some(model) = solve(solver, shown, &within_limits)? {
        let clauses = block(&model)?;
        if clauses.is_empty() {
            return Ok(Some(model));
        }
        add(solver, &clauses)?;
    }
    Ok(None)
}

fn solve(solver: &mut CaDiCaL, variables: usize, within_limits: impl Fn() -> Result<()>) -> Result<Option<SatModel>> {
    within_limits()?;
    match solver.solve().map_err(failed)? {
        SolverResult::Unsat => Ok(None),
        SolverResult::Interrupted => within_limits().and(Err(failed("it stopped"))),
        SolverResult::Sat => {
            let is_true = |&lit: &Lit| solver.lit_val(theirs(lit)).is_ok_and(|value| value == TernaryVal::True);
            Ok(Some(SatModel((1..=variables).map(Lit::positive).filter(is_true).collect())))
        }
    }
}

fn add(solver: &mut CaDiCaL, clauses: &[Vec<Lit>]) -> Result<()> {
    clauses
        .iter()
        .try_for_each(|clause| solver.add_clause(clause.iter().copied().map(theirs).collect()))
        .map_err(failed)
}

pub(crate) fn signal(within_limits: &Result<()>) -> ControlSignal {
    if within_limits.is_ok() { ControlSignal::Continue } else { ControlSignal::Terminate }
}

fn theirs(lit: Lit) -> types::Lit {
    types::Lit::new(lit.variable() as u32 - 1, !lit.is_positive())
}

pub(crate) fn failed(why: impl Display) -> Error {
    Error::Engine(format!("CaDiCaL failed: {why}"))
}
