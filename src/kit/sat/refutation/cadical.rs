//! CaDiCaL, with its proof recorded through the tracer interface.

use std::{cell::RefCell, rc::Rc};

use rustsat::solvers::Terminate;
use rustsat_cadical::{CaDiCaL, CaDiCaLClause, TraceProof};

use super::{Outcome, Refinement, trace::Trace};
use crate::{
    kit::sat::cadical::{failed, refine, signal},
    runtime::{error::Result, limits::Limits},
    trusted::{
        lrat::text::{ClauseId, Hint, Step},
        statement::{Cnf, Lit},
    },
};

pub(super) fn decide(cnf: &Cnf, Refinement { visible, room, block }: Refinement, limits: &Limits) -> Result<Outcome> {
    let trace = Rc::new(RefCell::new(Trace::new(cnf.clauses.len() + room, limits)));
    let within_limits = || limits.check(trace.borrow().bytes());
    let mut solver = CaDiCaL::default();
    solver.set_configuration(rustsat_cadical::Config::Unsat).map_err(failed)?;
    let tracer = Tracer { trace: Rc::clone(&trace), limits: limits.clone() };
    let tracer = solver.connect_proof_tracer(tracer, true);
    solver.attach_terminator(|| signal(&within_limits()));
    let model = refine(&mut solver, cnf, [visible, cnf.variables], within_limits, block);
    solver.disconnect_proof_tracer(tracer).map_err(failed)?;
    if let Some(model) = model? {
        return Ok(Outcome::Satisfied(model));
    }
    let refutation = trace.replace(Trace::new(0, limits)).trimmed();
    refutation.map(Outcome::Refuted).ok_or_else(|| failed("its proof has no empty clause"))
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
