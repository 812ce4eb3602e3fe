//! The statement as linear inequalities.

use super::{Constraint, Statement};
use crate::trusted::{Formula, Inequality};

impl Constraint {
    /// j · ¬when + Σ of ≥ j, where j is `at_least` and ¬x is 1 − x.
    pub(crate) fn inequality(&self) -> Inequality {
        let j = self.at_least as i64;
        let escape = self.when.map(|lit| (j, !lit));
        let mut inequality = Inequality { terms: Vec::with_capacity(self.of.len() + 1), bound: j };
        for (weight, lit) in escape.into_iter().chain(self.of.iter().map(|&lit| (1, lit))) {
            if lit.is_positive() {
                inequality.terms.push((weight, lit.variable()));
            } else {
                inequality.terms.push((-weight, lit.variable()));
                inequality.bound -= weight;
            }
        }
        inequality
    }
}

impl Formula for Statement {
    fn variables(&self) -> usize {
        self.board.cell_count()
    }

    fn inequalities(&self) -> Box<dyn Iterator<Item = Inequality> + '_> {
        Box::new(self.constraints().map(|constraint| constraint.inequality()))
    }

    fn size(&self) -> usize {
        self.constraints().count()
    }

    fn comment(&self) -> [String; 3] {
        self.description("x")
    }
}
