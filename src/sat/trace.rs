//! A solver's proof, held in memory so that it can be trimmed to what the empty clause needs.
//!
//! Nothing here is trusted: whatever is written from it is checked afterwards.

use std::io::{self, Write};

use rustc_hash::FxHashMap;

use crate::{
    certificate::lrat_text::{ClauseId, Hint, Step},
    limits::Limits,
    statement::Lit,
};

/// A hint in four bytes: a clause's place from 1, negative for [`Hint::Resolve`].
#[derive(Clone, Copy)]
struct Cited(i32);

impl Cited {
    fn place(self) -> usize {
        self.0.unsigned_abs() as usize
    }
}

struct Derivation {
    clause: Box<[Lit]>,
    hints: Box<[Cited]>,
}

pub(super) struct Trace {
    originals: usize,
    /// How many of the originals have their number so far.
    named: usize,
    derivations: Vec<Derivation>,
    /// The place of each live clause, by the solver's number for it.
    places: FxHashMap<ClauseId, usize>,
    bytes: usize,
}

/// A hint names a clause that is not there.
#[derive(Clone, Copy, Debug, thiserror::Error)]
#[error("hint {0} names a clause that was deleted or never added")]
pub(super) struct UnknownClause(ClauseId);

impl Trace {
    pub(super) fn new(originals: usize) -> Self {
        Self { originals, named: 0, derivations: Vec::new(), places: FxHashMap::default(), bytes: 0 }
    }

    /// Records the solver's number for the formula's next clause.
    pub(super) fn name_original(&mut self, id: ClauseId) {
        self.named += 1;
        self.places.insert(id, self.named);
    }

    pub(super) fn record(&mut self, step: Step) -> Result<(), UnknownClause> {
        match step {
            _ if self.is_complete() => {}
            Step::Delete(ids) => ids.iter().for_each(|id| _ = self.places.remove(id)),
            Step::Add { id, clause, hints } => {
                let place = |id| self.places.get(&id).map(|&place| place as i32).ok_or(UnknownClause(id));
                let cite = |&hint: &Hint| match hint {
                    Hint::Unit(id) => place(id).map(Cited),
                    Hint::Resolve(id) => place(id).map(|place| Cited(-place)),
                };
                let hints: Box<[Cited]> = hints.iter().map(cite).collect::<Result<_, _>>()?;
                self.bytes += 3 * size_of::<Derivation>() + size_of_val(&*hints) + size_of_val(&*clause);
                self.derivations.push(Derivation { clause: clause.into(), hints });
                self.places.insert(id, self.originals + self.derivations.len());
            }
        }
        Ok(())
    }

    pub(super) fn bytes(&self) -> usize {
        self.bytes
    }

    /// Reports progress now and then, if called after each derivation.
    pub(super) fn report(&self, limits: &Limits) {
        if self.derivations.len() % 4096 == 4095 {
            limits.report(format_args!("refuting: {} clauses derived", self.derivations.len()));
        }
    }

    fn is_complete(&self) -> bool {
        self.derivations.last().is_some_and(|last| last.clause.is_empty())
    }

    /// `None` if the empty clause was never derived.
    pub(super) fn trimmed(self) -> Option<Refutation> {
        if !self.is_complete() {
            return None;
        }
        let Self { originals, derivations, .. } = self;
        let last = originals + derivations.len();
        let mut last_use = vec![0; last + 1];
        last_use[last] = last;
        for (index, derivation) in derivations.iter().enumerate().rev() {
            let place = originals + 1 + index;
            if last_use[place] > 0 {
                for hint in &derivation.hints {
                    last_use[hint.place()] = last_use[hint.place()].max(place);
                }
            }
        }
        Some(Refutation { originals, derivations, last_use })
    }
}

/// A derivation of the empty clause in which every clause is used.
pub(crate) struct Refutation {
    originals: usize,
    derivations: Vec<Derivation>,
    /// By place, the place of the last needed derivation that cites the clause, or 0.
    last_use: Vec<usize>,
}

impl Refutation {
    /// Whether the formula's clause at this index, from 0, is needed.
    pub(crate) fn uses(&self, index: usize) -> bool {
        self.last_use[index + 1] > 0
    }

    /// The needed steps, numbered on from the formula. Each clause is deleted after its last use, and
    /// so no later than the solver deleted it, which keeps RAT steps valid.
    pub(crate) fn steps(&self) -> impl Iterator<Item = Step> {
        let mut ids: Vec<ClauseId> = (0..self.last_use.len() as u64).map(ClauseId).collect();
        let unused = (1..=self.originals).filter(|&place| self.last_use[place] == 0).map(|place| ids[place]);
        let opening = Step::Delete(unused.collect());
        let needed = (self.originals + 1..).zip(&self.derivations).filter(|&(place, _)| self.last_use[place] > 0);
        let steps = needed.zip(self.originals as u64 + 1..).flat_map(move |((place, derivation), number)| {
            let Derivation { clause, hints } = derivation;
            ids[place] = ClauseId(number);
            let spent = hints.iter().filter(|hint| !clause.is_empty() && self.last_use[hint.place()] == place);
            let mut spent: Vec<ClauseId> = spent.map(|hint| ids[hint.place()]).collect();
            spent.sort_unstable_by_key(|id| id.0);
            spent.dedup();
            let hint = |hint: &Cited| Hint::from_signed(i64::from(hint.0.signum()) * ids[hint.place()].0 as i64);
            let hints = hints.iter().map(hint).collect();
            [Step::Add { id: ids[place], clause: clause.to_vec(), hints }, Step::Delete(spent)]
        });
        [opening].into_iter().chain(steps).filter(|step| !matches!(step, Step::Delete(ids) if ids.is_empty()))
    }

    pub(crate) fn write_lrat(&self, out: &mut dyn Write) -> io::Result<()> {
        // A deletion carries the number of the last clause added: some checkers insist.
        let mut last = ClauseId(self.originals as u64);
        let mut line = Vec::new();
        for step in self.steps() {
            line.clear();
            match step {
                Step::Add { id, clause, hints } => {
                    last = id;
                    write!(line, "{id} ")?;
                    clause.iter().try_for_each(|lit| write!(line, "{lit} "))?;
                    write!(line, "0 ")?;
                    hints.iter().try_for_each(|hint| match hint {
                        Hint::Unit(id) => write!(line, "{id} "),
                        Hint::Resolve(id) => write!(line, "-{id} "),
                    })?;
                }
                Step::Delete(ids) => {
                    write!(line, "{last} d ")?;
                    ids.iter().try_for_each(|id| write!(line, "{id} "))?;
                }
            }
            line.extend(b"0\n");
            out.write_all(&line)?;
        }
        Ok(())
    }
}
