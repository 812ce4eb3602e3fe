//! The kernel for pseudo-Boolean proofs, in the text of VeriPB 3.0 (Gocht and Nordström, 2021).
//!
//! Read `constraint`, `cutting`, `stack` and `rules`: each rule is one function, beside the reason that it is sound.
//! A slip in `words`, `names` or `parse` cannot prove anything false, since whatever they read is then checked.

mod constraint;
mod cutting;
mod database;
mod flaw;
mod int;
mod names;
mod parse;
mod propagation;
mod rules;
mod stack;
mod step;
mod words;

use std::{sync::mpsc, thread};

use super::{Fault, Formula, Inequality, Quota, lines::Lines, quota::Spent, statement::Lit};
use constraint::{Constraint, Term};
use flaw::Flaw;
use parse::{Parser, Read};
use rules::Kernel;

/// Accepts the proof only if every step holds and it concludes with a contradiction.
///
/// This thread reads the steps while another checks them. A browser has only the one, and a caller may allow no more.
pub(crate) fn check(formula: &dyn Formula, proof: Lines, quota: Quota) -> Result<(), Fault> {
    let mut parser = Parser::begin(proof, formula.variables(), quota.bytes)?;
    if quota.has_one_thread {
        replay(formula, std::iter::from_fn(|| parser.batch()).flatten(), quota)?;
        return parser.end();
    }
    thread::scope(|scope| {
        let (sender, batches) = mpsc::sync_channel(8);
        let kernel =
            thread::Builder::new().spawn_scoped(scope, || replay(formula, batches.into_iter().flatten(), quota));
        let kernel = kernel.map_err(|_| Spent::Memory)?;
        while parser.batch().is_some_and(|batch| sender.send(batch).is_ok()) {}
        drop(sender);
        kernel.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })?;
    parser.end()
}

fn replay(formula: &dyn Formula, steps: impl Iterator<Item = Result<Read, Fault>>, quota: Quota) -> Result<(), Fault> {
    let mut kernel = Kernel::new(formula.variables(), formula.inequalities().map(Constraint::from), quota)?;
    for read in steps {
        let Read { step, line, variables, bytes } = read?;
        kernel.meet(variables, bytes);
        if kernel.apply(step).map_err(|flaw| Fault::from(flaw).at(line))? {
            return Ok(());
        }
    }
    Err(Flaw::NothingRefuted.into())
}

impl From<Inequality> for Constraint {
    fn from(Inequality { terms, bound }: Inequality) -> Self {
        let term = |&(weight, variable): &(i64, usize)| Term { weight: weight.into(), lit: Lit::positive(variable) };
        Self::new(terms.iter().map(term).collect(), bound.into())
    }
}

#[cfg(test)]
mod tests;
