//! The statement as clauses, and as DIMACS text.

use std::fmt::Write;

use super::{Constraint, Lit, Rule, Statement, counter};

/// Clauses over the variables 1 to `variables`.
#[derive(Clone, Debug)]
pub(crate) struct Cnf {
    pub(crate) variables: usize,
    pub(crate) clauses: Vec<Vec<Lit>>,
}

impl Cnf {
    /// The most cells of a board stated as clauses. Their number grows with the square of the cells.
    pub(crate) const MAX_CELLS: usize = 2_500;

    pub(crate) fn new(variables: usize) -> Self {
        Self { variables, clauses: Vec::new() }
    }

    pub(crate) fn fresh(&mut self) -> Lit {
        self.variables += 1;
        Lit::positive(self.variables)
    }

    /// At least j of m literals are true exactly when every m − j + 1 of them hold a true one.
    /// For j > m that leaves the one empty choice, so the condition must be false.
    pub(crate) fn add_directly(&mut self, constraint: &Constraint) {
        let size = (constraint.of.len() + 1).saturating_sub(constraint.at_least);
        let mut clause = constraint.when.iter().map(|&lit| !lit).collect();
        self.add_choices(&mut clause, size, &constraint.of);
    }

    /// Adds `clause` extended by each choice of `size` literals out of `from`.
    fn add_choices(&mut self, clause: &mut Vec<Lit>, size: usize, from: &[Lit]) {
        if size == 0 {
            self.clauses.push(clause.clone());
            return;
        }
        for place in 0..=from.len() - size {
            clause.push(from[place]);
            self.add_choices(clause, size - 1, &from[place + 1..]);
            clause.pop();
        }
    }
}

impl Statement {
    pub(crate) fn cnf(&self) -> Cnf {
        let mut cnf = Cnf::new(self.board.cell_count());
        for constraint in self.constraints() {
            if constraint.rule == Rule::Length {
                counter::require(&mut cnf, self.board, constraint.at_least);
            } else {
                cnf.add_directly(&constraint);
            }
        }
        cnf
    }

    /// The lines of `formula.cnf`, for the clauses that [`Statement::cnf`] gave.
    pub(crate) fn dimacs_lines(&self, cnf: &Cnf) -> impl Iterator<Item = String> {
        let comments = self.description("").map(|line| format!("c {line}"));
        let header = format!("p cnf {} {}", cnf.variables, cnf.clauses.len());
        let clauses = cnf.clauses.iter().map(|clause| {
            let mut line = String::new();
            for lit in clause {
                _ = write!(line, "{lit} ");
            }
            line + "0"
        });
        comments.into_iter().chain([header]).chain(clauses)
    }
}
