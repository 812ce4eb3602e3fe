//! The stack of `pol`. Its entries lie end to end in one list of terms, so a sum moves no term.

use super::{
    Flaw,
    constraint::{Constraint, Term},
    int::Int,
};

#[derive(Default)]
pub(super) struct Stack {
    terms: Vec<Term>,
    entries: Vec<Entry>,
}

/// A constraint that need not be in normal form. Its terms run from `start` to the next entry's.
struct Entry {
    start: usize,
    degree: Int,
    /// The length of its longest summand.
    longest: usize,
    /// The memory that it holds together with the entries below it.
    bytes: usize,
}

impl Stack {
    pub(super) fn push(&mut self, constraint: &Constraint) -> Result<(), Flaw> {
        let bytes = self.bytes() + size_of::<Entry>() + constraint.bytes().ok_or(Flaw::HugeNumber)?;
        let (start, degree, longest) = (self.terms.len(), constraint.degree().clone(), constraint.terms().len());
        self.entries.push(Entry { start, degree, longest, bytes });
        self.terms.extend_from_slice(constraint.terms());
        Ok(())
    }

    pub(super) fn pop(&mut self) -> Result<Constraint, Flaw> {
        let Entry { start, degree, .. } = self.entries.pop().ok_or(Flaw::FewOperands)?;
        Ok(Constraint::new(self.terms.split_off(start), degree))
    }

    /// Two true inequalities add up to a true one, with the terms of both and the sum of their degrees.
    /// True if so many terms have piled up that the sum should be put in normal form.
    pub(super) fn add(&mut self) -> Result<bool, Flaw> {
        let (top, sum) = self.entries.pop().zip(self.entries.last_mut()).ok_or(Flaw::FewOperands)?;
        (sum.degree, sum.longest, sum.bytes) = (&sum.degree + &top.degree, sum.longest.max(top.longest), top.bytes);
        Ok(self.terms.len() - sum.start > 4 * sum.longest + 4096)
    }

    pub(super) fn result(&mut self) -> Result<Constraint, Flaw> {
        Flaw::NoSingleResult.unless(self.entries.len() == 1).and_then(|()| self.pop())
    }

    pub(super) fn bytes(&self) -> usize {
        self.entries.last().map_or(0, |top| top.bytes)
    }
}
