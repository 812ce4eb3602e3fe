//! The statement as linear inequalities, and as OPB text.

use super::{Constraint, Statement};

/// Σ coefficient · variable ≥ bound, over variables that are 0 or 1.
pub(crate) struct Inequality {
    pub(crate) terms: Vec<(i64, usize)>,
    pub(crate) bound: i64,
}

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

impl Statement {
    /// The lines of `formula.opb`.
    pub(crate) fn opb_lines(&self) -> impl Iterator<Item = String> {
        let (variables, constraints) = (self.board.cell_count(), self.constraints().count());
        let header = format!("* #variable= {variables} #constraint= {constraints}");
        let comments = self.description("x").map(|line| format!("* {line}"));
        let inequalities = self.constraints().map(|constraint| {
            let Inequality { terms, bound } = constraint.inequality();
            let (mut line, mut digits) = (String::with_capacity(128), itoa::Buffer::new());
            for (coefficient, variable) in terms {
                line.extend([if coefficient < 0 { "" } else { "+" }, digits.format(coefficient), " x"]);
                line.extend([digits.format(variable), " "]);
            }
            line.extend([">= ", digits.format(bound), " ;"]);
            line
        });
        [header].into_iter().chain(comments).chain(inequalities)
    }
}
