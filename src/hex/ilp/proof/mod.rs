//! Derives each row of Hex's integer program from the plain statement.
//!
//! The program's w is the proof's e, so the row of a triangle is e = 1 − Σx + Σy.

mod parity;

use super::{Label, Tree, Var};
use crate::{
    hex::{geometry::zigzag::Charge, lemmas::Lemmas},
    kit::{
        branch::{
            self,
            proof::{Derivations, Side},
        },
        log::{
            Log,
            syntax::{Id, Literal, Pol},
        },
    },
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    trusted::{
        board::{Cell, Triangle},
        statement::{Rule, Statement},
    },
};
use parity::Crossings;
use rustc_hash::FxHashMap;
use std::io::{self, Write};

/// Writes a branch-and-cut tree. The statement must list the cycles that its cuts cite.
pub(crate) fn write_tree(
    statement: &Statement,
    tree: &Tree,
    out: &mut dyn Write,
    limits: &Limits,
) -> Result<io::Result<()>> {
    limits.report(format_args!("writing the proof"));
    let mut rows = Rows::new(Lemmas::begin(statement, out));
    rows.proof
        .log
        .comment("Branch-and-cut: each long pol is a leaf. q<k>: a bit of the number of crossings of a line.");
    let contradiction = branch::proof::write(&mut rows, &tree.program, &tree.refutation, limits)?;
    Ok(rows.proof.log.conclude(contradiction))
}

pub(super) struct Rows<'a> {
    pub(super) proof: Lemmas<'a>,
    /// The two sides of the degree rows, which the parity cuts cite as well.
    degrees: FxHashMap<(Cell, Side), Id>,
    crossings: Crossings,
}

impl<'a> Rows<'a> {
    pub(super) fn new(mut proof: Lemmas<'a>) -> Self {
        proof.cite(|_| true);
        Self { proof, degrees: FxHashMap::default(), crossings: Crossings::default() }
    }

    /// One side of Σy = d·x round a cell of degree d.
    pub(super) fn degree(&mut self, cell: Cell, side: Side) -> Pol {
        let proof = &mut self.proof;
        if side == Side::AtLeast && proof.board.path_degree(cell) == 0 {
            return Pol::default();
        }
        let id = self.degrees.entry((cell, side)).or_insert_with(|| match side {
            Side::AtMost => proof.degree(cell),
            Side::AtLeast => {
                let steps = proof.all_steps(cell);
                proof.log.pol(&steps)
            }
        });
        (*id).into()
    }

    /// One side of Σx = 1 over an end row.
    pub(super) fn end_row(&self, row: u32, side: Side) -> Pol {
        match side {
            Side::AtMost => self.proof.one_stone_in(row),
            Side::AtLeast => self.proof.rule(Rule::SomeStoneInRow(row)).into(),
        }
    }

    /// One side of e + Σx − Σy = 1. With one cell, e is ¬x and there is nothing to say.
    fn waste(&mut self, triangle: Triangle, side: Side) -> Pol {
        let cells: Vec<Cell> = triangle.cells(self.proof.board).collect();
        self.literals(&Var::Waste(triangle));
        match side {
            _ if cells.len() == 1 => Pol::default(),
            Side::AtMost => self.proof.waste(&cells),
            Side::AtLeast => self.proof.no_more_waste(&cells),
        }
    }

    /// Σy ≤ Σx − x(first) round a listed cycle of m cells.
    ///
    /// Each y is at most the x at either of its ends. Charge the steps before cell j to their later end, and the others
    /// to their earlier one: that gives Σy ≤ Σx − x(first) + x(j). The sum of these for all j, with "not all m cells are
    /// stones", is m times the row but for less than m, which the division removes.
    fn cycle(&mut self, cells: &[Cell]) -> Option<Pol> {
        let place = self.proof.statement.cycles.iter().position(|cycle| cycle.cells() == cells)?;
        let steps = cells.iter().zip(cells.iter().cycle().skip(1)).zip(1..).map(|((&one, &next), before)| {
            Pol::from(self.proof.needs(one, next)) * before
                + Pol::from(self.proof.needs(next, one)) * (cells.len() - before)
        });
        Some((Pol::sum(steps) + self.proof.rule(Rule::NoFullCycle(place))) / cells.len())
    }
}

impl<'a> Derivations<'a> for Rows<'a> {
    type Name = Var;
    type Fact = Label;

    fn log(&mut self) -> &mut Log<'a> {
        &mut self.proof.log
    }

    fn literals(&mut self, column: &Var) -> Vec<Literal> {
        let proof = &mut self.proof;
        match *column {
            Var::Stone(cell) => vec![proof.x(cell)],
            Var::Pair(one, other) => vec![proof.pair(one, other).y],
            Var::Waste(triangle) => vec![proof.flag(&Charge::Empty(triangle.cells(proof.board).collect())).0],
            Var::Total(corner, depth) => corner.region(proof.board, depth).map(|cell| proof.x(cell)).collect(),
            Var::Flow(..) => Vec::new(),
        }
    }

    fn derive(&mut self, fact: &Label, side: Side, limits: &Limits) -> Result<Pol> {
        let underivable = || Error::Engine(format!("the row {fact} has no derivation"));
        Ok(match (fact, side) {
            (&Label::Needs(cell, partner), _) => self.proof.needs(cell, partner).into(),
            (&Label::Both(one, other), _) => self.proof.pair(one, other).if_both.into(),
            (&Label::Degree(cell), _) => self.degree(cell, side),
            (Label::Top, _) => self.end_row(1, side),
            (Label::Bottom, _) => self.end_row(self.proof.board.rows(), side),
            (&Label::Through(cell), Side::AtLeast) => self.proof.rule(Rule::Through(cell)).into(),
            (&Label::Through(cell), Side::AtMost) => (!self.proof.x(cell)).into(),
            (&Label::Avoid(cell), Side::AtLeast) => self.proof.x(cell).into(),
            (&Label::Avoid(cell), Side::AtMost) => self.proof.rule(Rule::Avoid(cell)).into(),
            (&Label::Waste(triangle), _) => self.waste(triangle, side),
            (&Label::Wedge([tip, one, other]), _) => self.proof.one_of(tip, &[one, other]),
            (&Label::Corner(corner), _) => self.proof.corner_lemma(corner, limits)?.into(),
            (Label::Total(..), _) => Pol::default(),
            (&Label::Parity(line), _) => self.parity_cut(line).into(),
            (Label::Cycle(cells), _) => self.cycle(cells).ok_or_else(underivable)?,
            (Label::Capacity(..) | Label::Flow(_) | Label::Identity | Label::Length, _) => return Err(underivable()),
        })
    }

    fn goal(&self) -> Pol {
        self.proof.enough_stones()
    }
}
