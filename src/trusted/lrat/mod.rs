//! A streaming LRAT checker (Cruz-Filipe, Heule, Hunt, Kaufmann and Schneider-Kamp, 2017).
//!
//! Each accepted clause keeps the live clauses satisfiable if they were. So once the empty clause
//! is accepted, the formula was not.

pub(crate) mod text;

use rustc_hash::FxHashMap;

use super::{
    Fault, Quota,
    assignment::Assignment,
    lines::Lines,
    quota::Meter,
    statement::{Cnf, Lit},
};
use text::{ClauseId, Hint, Step};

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
pub(crate) fn check(formula: Cnf, proof: &mut dyn Steps, quota: Quota) -> Result<(), Fault> {
    let mut clauses: Clauses = (1..).map(ClauseId).zip(formula.clauses).collect();
    let mut assignment = Assignment::default();
    let mut refuted = false;
    let size = |clause: &Vec<Lit>| 64 + size_of_val(&clause[..]);
    let (mut meter, mut bytes) = (Meter::new(quota), clauses.values().map(size).sum::<usize>());
    while let Some(step) = proof.next_step()? {
        match step {
            Step::Delete(ids) => {
                for id in ids {
                    bytes -= clauses.remove(&id).as_ref().map_or(0, size);
                }
            }
            Step::Add { id, clause, hints } => {
                bytes += size(&clause);
                meter.spend(64 * (hints.len() + 1), bytes)?;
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
    let shared = assignment.len();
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
}

#[cfg(test)]
mod tests;
