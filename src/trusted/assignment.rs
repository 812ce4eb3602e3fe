//! Values for some of the variables, which can be taken back in order.

use super::statement::Lit;

#[derive(Default)]
pub(super) struct Assignment {
    /// For each variable: whether its negation is true, and whether it is.
    are_true: Vec<[bool; 2]>,
    trail: Vec<Lit>,
}

impl Assignment {
    /// How many variables have a value.
    pub(super) fn len(&self) -> usize {
        self.trail.len()
    }

    pub(super) fn value(&self, lit: Lit) -> Option<bool> {
        (self.is_true(lit) || self.is_true(!lit)).then(|| self.is_true(lit))
    }

    #[inline]
    pub(super) fn is_true(&self, lit: Lit) -> bool {
        self.are_true.get(lit.variable()).is_some_and(|it| it[usize::from(lit.is_positive())])
    }

    /// Makes true a literal that is not false.
    #[inline]
    pub(super) fn set(&mut self, lit: Lit) {
        debug_assert!(!self.is_true(!lit));
        if self.are_true.len() <= lit.variable() {
            self.are_true.resize(lit.variable() + 1, [false; 2]);
        }
        if !std::mem::replace(&mut self.are_true[lit.variable()][usize::from(lit.is_positive())], true) {
            self.trail.push(lit);
        }
    }

    pub(super) fn undo_to(&mut self, length: usize) {
        for lit in self.trail.drain(length..) {
            self.are_true[lit.variable()] = [false; 2];
        }
    }
}
