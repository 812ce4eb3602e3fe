//! Replays a SAT solver's refutation as hinted RUP steps, and derives the clauses of its counters. It knows nothing of Hex.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::{Addition, Output, refutation::SatProof};
use crate::{
    kit::log::{
        Log, Threshold,
        syntax::{AtLeast, Id, Literal, Pol},
    },
    runtime::error::{Error, Result},
    trusted::{
        lrat::text::{ClauseId, Hint, Step},
        statement::Lit,
    },
};

/// The definitions of the counters' outputs so far.
pub(crate) type Outputs = FxHashMap<Lit, Threshold>;

/// For each clause of the solver that is needed, a constraint that propagates whatever the clause would.
pub(crate) type Cited = FxHashMap<ClauseId, Id>;

pub(crate) fn broken() -> Error {
    Error::Engine("the SAT solver's proof cannot be replayed".into())
}

pub(crate) trait Replay<'a> {
    fn log(&mut self) -> &mut Log<'a>;

    fn outputs(&mut self) -> &mut Outputs;

    /// The proof's name for a literal of the solver.
    fn literal(&self, lit: Lit) -> Literal;

    fn leaves(&mut self, leaves: Range<usize>) -> Vec<Literal>;

    fn define(&mut self, output: &Output) -> Threshold {
        if let Some(&threshold) = self.outputs().get(&output.lit) {
            return threshold;
        }
        let (literal, leaves) = (self.literal(output.lit), self.leaves(output.leaves.clone()));
        let threshold = self.log().threshold(literal, output.at_least, &leaves);
        *self.outputs().entry(output.lit).or_insert(threshold)
    }

    fn sum(&mut self, Addition { premises, conclusion }: &Addition) -> Id {
        let premises = Pol::sum(premises.iter().map(|premise| self.define(premise).only_if));
        let when = self.define(conclusion).when;
        if premises.is_empty() { when } else { self.log().pol(&(premises + when).saturated()) }
    }

    /// The output is false, by a constraint that allows fewer of its leaves.
    fn exceeds(&mut self, output: &Output, allowed: Id) -> Id {
        let only_if = self.define(output).only_if;
        self.log().pol(&(Pol::from(allowed) + only_if))
    }

    /// Writes the solver's steps, and gives the contradiction. A subproof may not delete, and needs no deletions.
    fn steps(&mut self, refutation: &SatProof, mut ids: Cited, may_delete: bool) -> Result<Id> {
        self.log().comment("The SAT solver's refutation.");
        let mut last = None;
        for step in refutation.steps() {
            match step.map_err(|why| Error::Engine(format!("the SAT solver's proof cannot be read back: {why}")))? {
                Step::Add { id, clause, hints } => {
                    let cite = |hint: &Hint| if let Hint::Unit(id) = hint { ids.get(id).copied() } else { None };
                    let hints: Vec<Id> = hints.iter().map(cite).collect::<Option<_>>().ok_or_else(broken)?;
                    let clause = AtLeast::clause(clause.iter().map(|&lit| self.literal(lit)));
                    last = Some(self.log().rup(&clause, &hints));
                    ids.extend(last.map(|derived| (id, derived)));
                }
                Step::Delete(spent) if may_delete => {
                    let learnt = spent.iter().filter(|&&id| refutation.is_learnt(id)).filter_map(|id| ids.remove(id));
                    self.log().delete(&learnt.collect::<Vec<_>>());
                }
                Step::Delete(_) => {}
            }
        }
        last.ok_or_else(broken)
    }
}
