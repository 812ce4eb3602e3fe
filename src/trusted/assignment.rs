//! Values for some of the variables, which can be taken back in order.

use super::statement::Lit;

#[derive(Default)]
pub(super) struct Assignment {
    values: Vec<Option<bool>>,
    trail: Vec<Lit>,
}

impl Assignment {
    /// How many variables have a value.
    pub(super) fn len(&self) -> usize {
        self.trail.len()
    }

    pub(super) fn value(&self, lit: Lit) -> Option<bool> {
        self.values.get(lit.variable())?.map(|value| value == lit.is_positive())
    }

    pub(super) fn is_true(&self, lit: Lit) -> bool {
        self.value(lit) == Some(true)
    }

    /// Makes true a literal that is not false.
    pub(super) fn set(&mut self, lit: Lit) {
        debug_assert!(!self.is_true(!lit));
        if self.values.len() <= lit.variable() {
            self.values.resize(lit.variable() + 1, None);
        }
        if self.values[lit.variable()].replace(lit.is_positive()).is_none() {
            self.trail.push(lit);
        }
    }

    pub(super) fn undo_to(&mut self, length: usize) {
        for lit in self.trail.drain(length..) {
            self.values[lit.variable()] = None;
        }
    }
}
