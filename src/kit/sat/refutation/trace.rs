//! A solver's proof, held so that it can be trimmed to what the empty clause needs.
//!
//! A solver numbers its clauses as it likes, and reuses numbers. Here a clause is known by its *place*: the
//! formula's come first, from 1, and then the derived ones in order. Invariant: a hint cites an earlier place.
//! So one pass from the empty clause backwards finds all that it needs, and where each is needed last:
//!
//! ```text
//! place  clause   hints   last use      trimmed proof
//!   1-4  formula          6, 6, 7, 7
//!   5    2 3      1 3     none
//!   6    1        1 2     7             5 1 0 1 2 0,  5 d 1 2 0
//!   7    empty    6 3 4   7             6 0 5 3 4 0
//! ```

use std::io::{self, Write};

use rustc_hash::FxHashMap;

use super::record::{Cited, Derivation, Record};
use crate::{
    runtime::limits::Limits,
    trusted::lrat::text::{ClauseId, Hint, Step},
};

/// The last use of a clause that the empty clause does not need. No clause has this place.
const UNUSED: usize = 0;

pub(super) struct Trace {
    originals: usize,
    /// How many of the originals have their number so far.
    named: usize,
    derivations: Record,
    /// The place of each live clause, by the solver's number for it.
    places: FxHashMap<ClauseId, usize>,
    is_complete: bool,
}

/// A hint names a clause that is not there.
#[derive(Clone, Copy, Debug, thiserror::Error)]
#[error("hint {0} names a clause that was deleted or never added")]
pub(super) struct UnknownClause(ClauseId);

impl Trace {
    pub(super) fn new(originals: usize, limits: &Limits) -> Self {
        Self { originals, named: 0, derivations: Record::new(limits), places: FxHashMap::default(), is_complete: false }
    }

    /// Records the solver's number for the formula's next clause.
    pub(super) fn name_original(&mut self, id: ClauseId) {
        self.named += 1;
        self.places.insert(id, self.named);
    }

    pub(super) fn record(&mut self, step: Step) -> Result<(), UnknownClause> {
        match step {
            _ if self.is_complete => {}
            Step::Delete(ids) => ids.iter().for_each(|id| _ = self.places.remove(id)),
            Step::Add { id, clause, hints } => {
                let cite = |&hint: &Hint| {
                    let (Hint::Unit(id) | Hint::Resolve(id)) = hint;
                    self.places.get(&id).map(|&place| Cited::new(hint, place)).ok_or(UnknownClause(id))
                };
                let hints: Box<[Cited]> = hints.iter().map(cite).collect::<Result<_, _>>()?;
                self.is_complete = clause.is_empty();
                self.derivations.push(Derivation { clause: clause.into(), hints });
                self.places.insert(id, self.originals + self.derivations.len());
            }
        }
        Ok(())
    }

    pub(super) fn bytes(&self) -> usize {
        // Trimming adds two numbers for each derivation.
        self.derivations.bytes() + 2 * size_of::<usize>() * self.derivations.len()
    }

    /// Reports progress now and then, if called after each derivation.
    pub(super) fn report(&self, limits: &Limits) {
        if self.derivations.len() % 4096 == 4095 {
            limits.report(format_args!(
                "the SAT solver is ruling out a longer path: {} clauses so far",
                self.derivations.len()
            ));
        }
    }

    /// `None` if the empty clause was never derived, or the disk has lost a part of the record.
    pub(super) fn trimmed(self) -> Option<SatProof> {
        if !self.is_complete {
            return None;
        }
        let Self { originals, derivations, .. } = self;
        let last = originals + derivations.len();
        let mut last_use = vec![UNUSED; last + 1];
        last_use[last] = last;
        let mut place = last;
        for batch in derivations.batches().rev() {
            for derivation in batch.ok()?.iter().rev() {
                for hint in if last_use[place] == UNUSED { &[][..] } else { &derivation.hints } {
                    debug_assert!(hint.place() < place);
                    last_use[hint.place()] = last_use[hint.place()].max(place);
                }
                place -= 1;
            }
        }
        Some(SatProof { originals, derivations, last_use })
    }
}

/// A derivation of the empty clause in which every clause is used.
pub(crate) struct SatProof {
    originals: usize,
    derivations: Record,
    /// By place, the place of the last needed derivation that cites the clause.
    last_use: Vec<usize>,
}

impl SatProof {
    /// Whether the formula's clause at this index, from 0, is needed.
    pub(crate) fn uses(&self, index: usize) -> bool {
        self.last_use[index + 1] != UNUSED
    }

    /// Whether this number in the trimmed proof is that of a derived clause.
    pub(crate) fn is_learnt(&self, id: ClauseId) -> bool {
        id.0 > self.originals as u64
    }

    /// The needed steps, numbered on from the formula. Each clause is deleted after its last use, and
    /// so no later than the solver deleted it, which keeps RAT steps valid.
    pub(crate) fn steps(&self) -> impl Iterator<Item = io::Result<Step>> {
        // By place, the number in the trimmed proof. The formula's clauses keep theirs.
        let mut ids: Vec<ClauseId> = (0..self.last_use.len() as u64).map(ClauseId).collect();
        let is_needed = |place: usize| self.last_use[place] != UNUSED;
        let opening =
            Step::Delete((1..=self.originals).filter(|&place| !is_needed(place)).map(|place| ids[place]).collect());
        let (mut place, mut number) = (self.originals, self.originals as u64);
        let mut steps_of = move |derivation: &Derivation| {
            place += 1;
            is_needed(place).then(|| {
                number += 1;
                ids[place] = ClauseId(number);
                let hints = derivation.hints.iter().map(|cited| cited.hint(ids[cited.place()])).collect();
                let spent = self.spent_by(place, derivation).into_iter().map(|spent| ids[spent]).collect();
                [Step::Add { id: ids[place], clause: derivation.clause.to_vec(), hints }, Step::Delete(spent)]
            })
        };
        let steps = self.derivations.batches().flat_map(move |batch| match batch {
            Ok(batch) => batch.iter().filter_map(&mut steps_of).flatten().map(Ok).collect(),
            Err(error) => vec![Err(error)],
        });
        [Ok(opening)].into_iter().chain(steps).filter(|step| !matches!(step, Ok(Step::Delete(ids)) if ids.is_empty()))
    }

    /// The places that this derivation is the last to cite, in order. The empty clause deletes nothing.
    fn spent_by(&self, place: usize, derivation: &Derivation) -> Vec<usize> {
        let cited = derivation.hints.iter().map(|hint| hint.place()).filter(|_| !derivation.clause.is_empty());
        let mut spent: Vec<usize> = cited.filter(|&cited| self.last_use[cited] == place).collect();
        spent.sort_unstable();
        spent.dedup();
        spent
    }

    pub(crate) fn write_lrat(&self, out: &mut dyn Write) -> io::Result<()> {
        // A deletion carries the number of the last clause added: some checkers insist.
        let mut last = ClauseId(self.originals as u64);
        let mut line = Vec::new();
        for step in self.steps() {
            line.clear();
            match step? {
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
