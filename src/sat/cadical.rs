//! CaDiCaL, embedded, with its proof recorded through the tracer interface.

use std::{cell::RefCell, fmt::Display, rc::Rc};

use rustsat::{
    solvers::{ControlSignal, FreezeVar, Solve, SolverResult, Terminate},
    types::{self, TernaryVal},
};
use rustsat_cadical::{CaDiCaL, CaDiCaLClause, TraceProof};

use super::{Model, Outcome, trace::Trace};
use crate::{
    certificate::lrat_text::{ClauseId, Hint, Step},
    error::{Error, Result},
    limits::Limits,
    statement::{Cnf, Lit},
};

pub(super) fn decide(cnf: &Cnf, limits: &Limits) -> Result<Outcome> {
    let trace = Rc::new(RefCell::new(Trace::new(cnf.clauses.len())));
    let within_limits = || limits.check(trace.borrow().bytes());
    let mut solver = CaDiCaL::default();
    solver.set_configuration(rustsat_cadical::Config::Unsat).map_err(failed)?;
    let tracer = Tracer { trace: Rc::clone(&trace), limits: limits.clone() };
    let tracer = solver.connect_proof_tracer(tracer, true);
    solver.attach_terminator(|| signal(&within_limits()));
    add(&mut solver, &cnf.clauses)?;
    let model = solve(&mut solver, cnf.variables, within_limits);
    solver.disconnect_proof_tracer(tracer).map_err(failed)?;
    if let Some(model) = model? {
        return Ok(Outcome::Satisfied(model));
    }
    let refutation = trace.replace(Trace::new(0)).trimmed();
    refutation.map(Outcome::Refuted).ok_or_else(|| failed("its proof has no empty clause"))
}

/// Models and blocking clauses are over the variables up to `visible`.
pub(super) fn exhaust(
    cnf: &Cnf,
    visible: usize,
    limits: &Limits,
    mut block: impl FnMut(Model) -> Result<Vec<Vec<Lit>>>,
) -> Result<bool> {
    let mut solver = CaDiCaL::default();
    solver.attach_terminator(|| signal(&limits.check_time()));
    add(&mut solver, &cnf.clauses)?;
    for variable in 1..=visible {
        solver.freeze_var(theirs(Lit::positive(variable)).var()).map_err(failed)?;
    }
    while let Some(model) = solve(&mut solver, visible, || limits.check_time())? {
        let clauses = block(model)?;
        if clauses.is_empty() {
            return Ok(false);
        }
        add(&mut solver, &clauses)?;
    }
    Ok(true)
}

fn solve(solver: &mut CaDiCaL, variables: usize, within_limits: impl Fn() -> Result<()>) -> Result<Option<Model>> {
    within_limits()?;
    match solver.solve().map_err(failed)? {
        SolverResult::Unsat => Ok(None),
        SolverResult::Interrupted => within_limits().and(Err(failed("it stopped"))),
        SolverResult::Sat => {
            let is_true = |&lit: &Lit| solver.lit_val(theirs(lit)).is_ok_and(|value| value == TernaryVal::True);
            Ok(Some(Model((1..=variables).map(Lit::positive).filter(is_true).collect())))
        }
    }
}

fn add(solver: &mut CaDiCaL, clauses: &[Vec<Lit>]) -> Result<()> {
    clauses
        .iter()
        .try_for_each(|clause| solver.add_clause(clause.iter().copied().map(theirs).collect()))
        .map_err(failed)
}

fn signal(within_limits: &Result<()>) -> ControlSignal {
    if within_limits.is_ok() { ControlSignal::Continue } else { ControlSignal::Terminate }
}

fn theirs(lit: Lit) -> types::Lit {
    types::Lit::new(lit.variable() as u32 - 1, !lit.is_positive())
}

fn failed(why: impl Display) -> Error {
    Error::Engine(format!("CaDiCaL failed: {why}"))
}

struct Tracer {
    trace: Rc<RefCell<Trace>>,
    limits: Limits,
}

impl Tracer {
    fn record(&self, step: Step) {
        // A step that cannot be recorded leaves the proof without its empty clause, which is reported.
        _ = self.trace.borrow_mut().record(step);
    }
}

fn ours(id: rustsat_cadical::ClauseId) -> ClauseId {
    ClauseId(id.0.unsigned_abs())
}

impl TraceProof for Tracer {
    // CaDiCaL numbers derived clauses in between the original ones, so these go by their order.
    fn add_original_clause(&mut self, id: rustsat_cadical::ClauseId, _: bool, _: &CaDiCaLClause, _: bool) {
        self.trace.borrow_mut().name_original(ours(id));
    }

    fn add_derived_clause(
        &mut self,
        id: rustsat_cadical::ClauseId,
        _: bool,
        clause: &CaDiCaLClause,
        antecedents: &[rustsat_cadical::ClauseId],
    ) {
        let clause = clause.iter().filter_map(|lit| Lit::from_dimacs(lit.to_ipasir().into())).collect();
        let hints = antecedents.iter().map(|&id| Hint::Unit(ours(id))).collect();
        self.record(Step::Add { id: ours(id), clause, hints });
        self.trace.borrow().report(&self.limits);
    }

    fn delete_clause(&mut self, id: rustsat_cadical::ClauseId, _: bool, _: &CaDiCaLClause) {
        self.record(Step::Delete(vec![ours(id)]));
    }
}
