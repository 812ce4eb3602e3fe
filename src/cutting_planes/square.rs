//! The paper's upper bound on a square, with no search beyond the corner lemma.

use super::{
    identity::Identity,
    local::Proof,
    syntax::{AtLeast, Id, Pol},
};
use crate::{board::Cell, cut::Cut, error::Result, limits::Limits, statement::Statement, waste::Corner};

/// What the charges may add up to beyond the one that each corner lemma forces.
pub(super) fn slack(statement: &Statement) -> i64 {
    Cut { board: statement.board, corner: Corner::A }.allowance(statement.length as usize) - 2
}

impl Proof<'_> {
    /// The last constraint is a contradiction if the slack is negative, or is 0 and n ≡ 3 (mod 8).
    pub(super) fn square(&mut self, statement: &Statement, limits: &Limits) -> Result<Id> {
        let cut = Cut { board: self.board, corner: Corner::A };
        let corner_a = self.corner_lemma(statement, Corner::A, limits)?;
        let corner_b = self.corner_lemma(statement, Corner::B, limits)?;
        let Identity { before, on, after } = self.identity(cut, |cell| cut.depth(cell) == cut.reach(), limits)?;
        let identity =
            Identity { before: before + Pol::from(corner_a) * 2, on, after: after + Pol::from(corner_b) * 2 };

        self.log.comment("Lemma (boundary components): each pair of cells on A's long side holds at most one run.");
        let runs = self.runs(&cut.pairs());
        let runs = self.log.pol(&runs);
        if slack(statement) >= 0 && cut.reach() % 2 == 1 {
            return Ok(self.divisibility(cut, identity, runs));
        }
        self.log.comment("Theorem: the identity leaves room for less waste than the lemmas force.");
        Ok(self.log.pol(&(identity.total() + Pol::from(runs) * 2)))
    }

    /// The paper's second bound, for an odd n where the first is met with no slack.
    fn divisibility(&mut self, cut: Cut, identity: Identity, runs: Id) -> Id {
        let line = cut.line();
        self.log.comment(
            "Lemma (divisibility). With no slack, stones and empty cells alternate on A's long side,\n\
             and the top row has no stone on it or beyond it.",
        );
        let many_runs = self.log.pol(&identity.total().rounded(2));
        let shifted = Pol::sum(line[2..].chunks(2).map(|pair| self.plain_waste(pair)));
        let mut hints = vec![
            self.log.pol(&(Pol::from(many_runs) + runs)),
            self.log.pol(&(shifted.clone() + many_runs + !self.x(line[1]))),
            self.log.pol(&(shifted + many_runs)),
        ];
        hints.push(self.pair(line[0], line[1]).if_both);
        let mut absent = vec![!self.x(line[0]), !self.x(Cell::at(self.board.columns(), 1))];
        absent.extend(line.windows(2).map(|two| !self.pair(two[0], two[1]).y));
        let all_absent = self.log.rup(&AtLeast::new(absent.len() as i64, absent), &hints);

        self.log
            .comment("Each of those stones has one neighbour in A, so A's own sum bounds 4 times its inner stones.");
        let mut transversal = |side: u32| {
            Pol::sum(line[1..].iter().map(|&cell| {
                let others = self.board.neighbours(cell).filter(|&other| cut.depth(other) == side);
                self.one_of(cell, &others.collect::<Vec<_>>())
            }))
        };
        let (inward, outward) = (transversal(cut.reach() - 1), transversal(cut.reach() + 1));
        let inner_stones = self.log.pol(&(identity.before + inward + many_runs).rounded(4));

        self.log.comment("Theorem: for n = 3 (mod 8) that division rounds, and gains the missing unit.");
        let on_the_line = (Pol::from(runs) + all_absent) * 3;
        self.log.pol(&(Pol::from(inner_stones) * 4 + outward + identity.after + on_the_line))
    }

    /// Σy ≤ x, from a cell to one neighbour or to two that touch each other.
    fn one_of(&mut self, cell: Cell, others: &[Cell]) -> Pol {
        let needs_cell = Pol::sum(others.iter().map(|&other| self.needs(cell, other)));
        let &[one, other] = others else { return needs_cell };
        let not_both =
            Pol::sum([self.needs(one, cell), self.needs(other, cell), self.no_full_triangle([cell, one, other])]);
        (needs_cell * 2 + not_both) / 3
    }
}
