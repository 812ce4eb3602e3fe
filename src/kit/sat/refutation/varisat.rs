//! varisat, embedded. Its built-in checker supplies the hints.

use varisat::{
    ExtendFormula, Solver,
    checker::{CheckedProofStep, CheckerData, ProofProcessor},
};

use super::{Outcome, trace::Trace};
use crate::{
    kit::sat::SatModel,
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    trusted::{
        lrat::text::{ClauseId, Hint, Step},
        statement::{Cnf, Lit},
    },
};

pub(super) fn decide(cnf: &Cnf, limits: &Limits) -> Result<Outcome> {
    let mut recorder = Recorder { trace: Trace::new(cnf.clauses.len(), limits), limits };
    let answer = solve(cnf, &mut recorder);
    limits.check(recorder.trace.bytes())?;
    let failed = |why: &dyn std::fmt::Display| Error::Engine(format!("varisat failed: {why}"));
    match answer.map_err(|error| failed(&error))? {
        Some(model) => Ok(Outcome::Satisfied(model)),
        None => recorder.trace.trimmed().map(Outcome::Refuted).ok_or_else(|| failed(&"its proof has no empty clause")),
    }
}

fn solve(cnf: &Cnf, recorder: &mut Recorder) -> Result<Option<SatModel>, varisat::solver::SolverError> {
    let mut solver = Solver::new();
    solver.add_proof_processor(recorder);
    for clause in &cnf.clauses {
        let theirs = |lit: &Lit| varisat::Lit::from_index(lit.variable() - 1, lit.is_positive());
        solver.add_clause(&clause.iter().map(theirs).collect::<Vec<_>>());
    }
    solver.solve()?;
    let model = solver.model().map(|lits| SatModel(lits.into_iter().filter_map(ours).collect()));
    solver.close_proof()?;
    Ok(model)
}

fn ours(lit: varisat::Lit) -> Option<Lit> {
    Lit::from_dimacs(lit.to_dimacs() as i64)
}

struct Recorder<'a> {
    trace: Trace,
    limits: &'a Limits,
}

impl ProofProcessor for Recorder<'_> {
    fn process_step(&mut self, step: &CheckedProofStep, data: CheckerData) -> anyhow::Result<()> {
        match *step {
            CheckedProofStep::AddClause { id, .. }
            | CheckedProofStep::DuplicatedClause { id, .. }
            | CheckedProofStep::TautologicalClause { id, .. } => {
                self.trace.name_original(ClauseId(id));
            }
            CheckedProofStep::AtClause { id, clause, propagations, .. } => {
                let user = |lit: &varisat::Lit| ours(data.user_from_proof_var(lit.var())?.lit(lit.is_positive()));
                let clause = clause.iter().filter_map(user).collect();
                let hints = propagations.iter().map(|&id| Hint::Unit(ClauseId(id))).collect();
                self.trace.record(Step::Add { id: ClauseId(id), clause, hints })?;
                self.trace.report(self.limits);
                // An error here is the only way to stop varisat.
                self.limits.check(self.trace.bytes())?;
            }
            _ => {}
        }
        Ok(())
    }
}
