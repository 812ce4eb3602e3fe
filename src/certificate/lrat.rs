//! A streaming LRAT checker (Cruz-Filipe, Heule, Hunt, Kaufmann and Schneider-Kamp, 2017).
//!
//! Each accepted clause keeps the live clauses satisfiable if they were. So once the empty clause
//! is accepted, the formula was not.

use rustc_hash::FxHashMap;

use super::{
    Fault,
    lines::Lines,
    lrat_text::{ClauseId, Hint, Step},
};
use crate::statement::{Cnf, Lit};

type Clauses = FxHashMap<ClauseId, Vec<Lit>>;

/// A proof, read one step at a time.
pub(crate) trait Steps {
    fn next_step(&mut self) -> Result<Option<Step>, Fault>;
    /// Adds the place of the step last read.
    fn place(&self, fault: Fault) -> Fault;
}

impl Steps for Lines<'_> {
    fn next_step(&mut self) -> Result<Option<Step>, Fault> {
        while let Some(line) = self.next()? {
            if let Some(step) = Step::parse(line).map_err(|fault| self.place(fault))? {
                return Ok(Some(step));
            }
        }
        Ok(None)
    }

    fn place(&self, fault: Fault) -> Fault {
        fault.at(self.number())
    }
}

/// Accepts the proof only if every step holds and one of them adds the empty clause.
pub(crate) fn check(formula: Cnf, proof: &mut dyn Steps) -> Result<(), Fault> {
    let mut clauses: Clauses = (1..).map(ClauseId).zip(formula.clauses).collect();
    let mut assignment = Assignment::default();
    let mut refuted = false;
    while let Some(step) = proof.next_step()? {
        match step {
            Step::Delete(ids) => {
                for id in ids {
                    clauses.remove(&id);
                }
            }
            Step::Add { id, clause, hints } => {
                justify(&clauses, &mut assignment, &clause, &hints)
                    .map_err(|why| proof.place(Fault::invalid(format!("clause {id} does not follow: {why}"))))?;
                refuted |= clause.is_empty();
                if clauses.insert(id, clause).is_some() {
                    return Err(proof.place(Fault::invalid(format!("clause number {id} is already in use"))));
                }
            }
        }
    }
    if refuted { Ok(()) } else { Err(proof.place(Fault::invalid("the proof ends without the empty clause"))) }
}

#[derive(Debug, thiserror::Error)]
enum Unjustified {
    #[error("hint {0} names a clause that was deleted or never added")]
    Missing(ClauseId),
    #[error("hint {0} is neither unit nor false")]
    NotUnit(ClauseId),
    #[error("its hints reach no conflict")]
    NoConflict,
    #[error("its hints reach no conflict, nor refute its resolvent with clause {0}")]
    Resolvent(ClauseId),
}

/// RUP: with the clause false, the hints propagate to a conflict. Failing that, RAT: the same holds
/// for each resolvent on the clause's first literal.
fn justify(clauses: &Clauses, assignment: &mut Assignment, clause: &[Lit], hints: &[Hint]) -> Result<(), Unjustified> {
    assignment.undo_to(0);
    if assignment.refutes(clauses, clause.iter().copied(), hints)? {
        return Ok(());
    }
    let pivot = *clause.first().ok_or(Unjustified::NoConflict)?;
    let shared = assignment.trail.len();
    let mut groups = FxHashMap::default();
    for (place, hint) in hints.iter().enumerate() {
        if let Hint::Resolve(id) = hint {
            groups.insert(id, &hints[place + 1..]);
        }
    }
    // The live clauses decide which resolvents there are. The proof only offers hints for them.
    for (id, other) in clauses.iter().filter(|(_, other)| other.contains(&!pivot)) {
        let rest = other.iter().copied().filter(|&lit| lit != !pivot);
        if !assignment.refutes(clauses, rest, groups.get(id).copied().unwrap_or_default())? {
            return Err(Unjustified::Resolvent(*id));
        }
        assignment.undo_to(shared);
    }
    Ok(())
}

#[derive(Default)]
struct Assignment {
    values: Vec<Option<bool>>,
    trail: Vec<Lit>,
}

impl Assignment {
    /// Makes `assumed_false` false and follows the leading unit hints. True on a conflict.
    fn refutes(
        &mut self,
        clauses: &Clauses,
        assumed_false: impl Iterator<Item = Lit>,
        hints: &[Hint],
    ) -> Result<bool, Unjustified> {
        for lit in assumed_false {
            if self.is_true(lit) {
                return Ok(true);
            }
            self.set(!lit);
        }
        for &hint in hints {
            let Hint::Unit(id) = hint else { break };
            let clause = clauses.get(&id).ok_or(Unjustified::Missing(id))?;
            let mut open = clause.iter().copied().filter(|&lit| !self.is_true(!lit));
            let Some(unit) = open.next() else { return Ok(true) };
            if open.any(|lit| lit != unit) {
                return Err(Unjustified::NotUnit(id));
            }
            self.set(unit);
        }
        Ok(false)
    }

    fn is_true(&self, lit: Lit) -> bool {
        self.values.get(lit.variable()) == Some(&Some(lit.is_positive()))
    }

    /// Makes true a literal that is not false.
    fn set(&mut self, lit: Lit) {
        if self.values.len() <= lit.variable() {
            self.values.resize(lit.variable() + 1, None);
        }
        if self.values[lit.variable()].replace(lit.is_positive()).is_none() {
            self.trail.push(lit);
        }
    }

    fn undo_to(&mut self, length: usize) {
        for lit in self.trail.drain(length..) {
            self.values[lit.variable()] = None;
        }
    }
}
