//! The corner lemma: of the ten triangles of the scarce direction at an acute corner, one is wasted.
//!
//! A SAT solver refutes the opposite from the statement's rules near that corner.

use rustc_hash::FxHashSet;

use super::Waste;
use crate::{
    hex::{
        geometry::{waste::Corner, zigzag::Charge},
        lemmas::Lemmas,
        sat::{Encoding, Origin},
    },
    kit::{
        log::syntax::{AtLeast, Id},
        sat::refutation::{Outcome, Solver},
    },
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    trusted::{
        board::Cell,
        statement::{Constraint, Lit, Statement},
    },
};

impl Lemmas<'_> {
    /// Σe ≥ 1 over the ten triangles. From here on, their waste is stated as at least e.
    pub(crate) fn corner_lemma(&mut self, corner: Corner, limits: &Limits) -> Result<Id> {
        let board = self.board;
        let fails = || Error::Engine(format!("the corner lemma does not hold on {board}"));
        let triangles = corner.lemma(board).ok_or_else(fails)?;
        let charges: Vec<Charge> = triangles.iter().map(|it| Charge::Empty(it.cells(board).collect())).collect();

        let mut encoding = near(self.statement, corner);
        for charge in &charges {
            let wasted = encoding.flag(charge);
            encoding.add(vec![!wasted], Origin::Assumed);
        }
        let Outcome::Refuted(refutation) = Solver::Cadical.decide(&encoding.cnf, limits)? else { return Err(fails()) };

        self.log.comment(format_args!(
            "Lemma (corner {corner:?}): some triangle that points {} is wasted within {} diagonals of it.",
            format!("{:?}", corner.scarce()).to_lowercase(),
            Corner::LEMMA
        ));
        let some_wasted = AtLeast::clause(charges.iter().map(|charge| self.flag(charge).0));
        let none_wasted = self.log.suppose_not(&some_wasted);
        let contradiction = Waste::new(self, &encoding).run(&refutation, Some(none_wasted), limits)?;
        Ok(self.log.qed(contradiction))
    }
}

/// The statement's constraints, weakened to the cells of the lemma and their neighbours.
fn near(statement: &Statement, corner: Corner) -> Encoding {
    let (board, reach) = (statement.board, Corner::LEMMA + 1);
    let cells = (1..reach).flat_map(|row| (1..=reach - row).map(move |column| Cell::at(column, row)));
    let variables: FxHashSet<usize> =
        cells.map(|cell| Lit::stone(board, corner.cell(board, cell)).variable()).collect();
    let is_near = |lit: &Lit| variables.contains(&lit.variable());

    let mut encoding = Encoding::new(board);
    for (place, mut constraint) in statement.constraints().enumerate() {
        let all = constraint.of.len();
        constraint.of.retain(is_near);
        let at_least = constraint.at_least.saturating_sub(all - constraint.of.len());
        if at_least > 0 && constraint.when.iter().all(is_near) && all < board.cell_count() {
            encoding.add_constraint(place, &Constraint { at_least, ..constraint });
        }
    }
    encoding
}
