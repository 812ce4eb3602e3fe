//! Clauses that each remember why they hold, so that a VeriPB proof can derive the ones it needs.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::{Fact, Summary};
use crate::{
    hex::geometry::zigzag::{Charge, Zigzag},
    kit::sat::{Addition, Counter, Output},
    trusted::{
        board::{Board, Cell},
        statement::{Cnf, Constraint, Lit},
    },
};

#[derive(Clone, Debug)]
pub(crate) enum Origin {
    /// Follows from the plain statement's constraint at this place, from 0.
    Statement(usize),
    /// If the charge is due, then its variable is true.
    Flag(Charge),
    /// The variable of two adjacent stones is true only if the first is a stone.
    Needs(Cell, Cell),
    Sum(Addition),
    /// These leaves are charges of the zig-zag, and stay within the allowance, so the output is false.
    Allowance {
        zigzag: Zigzag,
        allowance: i64,
        leaves: Range<usize>,
        output: Option<Output>,
    },
    /// The plain statement's constraint at this place allows an end row one stone, so the output is false.
    LoneEnd {
        place: usize,
        output: Output,
    },
    /// It holds of the summary at this place.
    Summary(usize, Fact),
    /// Assumed for the sake of a contradiction.
    Assumed,
}

pub(crate) struct Encoding {
    pub(crate) board: Board,
    pub(crate) cnf: Cnf,
    /// One for each clause.
    pub(crate) origins: Vec<Origin>,
    /// What the counters count.
    pub(crate) leaves: Vec<Charge>,
    pub(crate) summaries: Vec<Summary>,
    flags: FxHashMap<Charge, Lit>,
}

impl Encoding {
    pub(crate) fn new(board: Board) -> Self {
        let cnf = Cnf::new(board.cell_count());
        Self { board, cnf, origins: Vec::new(), leaves: Vec::new(), summaries: Vec::new(), flags: FxHashMap::default() }
    }

    pub(crate) fn add(&mut self, clause: Vec<Lit>, origin: Origin) {
        self.cnf.clauses.push(clause);
        self.origins.push(origin);
    }

    pub(crate) fn add_constraint(&mut self, place: usize, constraint: &Constraint) {
        self.cnf.add_directly(constraint);
        self.origins.resize(self.cnf.clauses.len(), Origin::Statement(place));
    }

    /// A literal that is true if the charge is due.
    pub(crate) fn flag(&mut self, charge: &Charge) -> Lit {
        if let Some(&flag) = self.flags.get(charge) {
            return flag;
        }
        let stones = charge.cells().iter().map(|&cell| Lit::stone(self.board, cell));
        let mut escapes: Vec<Lit> =
            stones.map(|lit| if matches!(charge, Charge::Empty(_)) { lit } else { !lit }).collect();
        if let [escape] = escapes[..] {
            return !escape;
        }
        let flag = self.cnf.fresh();
        escapes.push(flag);
        self.add(escapes, Origin::Flag(charge.clone()));
        self.flags.insert(charge.clone(), flag);
        flag
    }

    /// A literal that is true exactly if these two adjacent cells are stones.
    pub(super) fn both(&mut self, one: Cell, other: Cell) -> Lit {
        let both = self.flag(&Charge::Full(vec![one.min(other), one.max(other)]));
        for (cell, other) in [(one, other), (other, one)] {
            self.add(vec![!both, Lit::stone(self.board, cell)], Origin::Needs(cell, other));
        }
        both
    }

    /// The variables that [`Encoding::flag`] made.
    pub(crate) fn flags(&self) -> impl Iterator<Item = (&Charge, Lit)> {
        self.flags.iter().map(|(charge, &lit)| (charge, lit))
    }
}

impl Counter for Encoding {
    fn leaf(&mut self, place: usize) -> Lit {
        self.flag(&self.leaves[place].clone())
    }

    fn fresh(&mut self) -> Lit {
        self.cnf.fresh()
    }

    fn add_sum(&mut self, clause: Vec<Lit>, addition: Addition) {
        self.add(clause, Origin::Sum(addition));
    }
}
