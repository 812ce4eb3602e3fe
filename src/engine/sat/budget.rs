//! The plain statement with its count of stones replaced by a count of waste.
//!
//! A long path has hundreds of stones but few charges (see `zigzag`), and each charge is local. So a
//! totalizer over the charges, in diagonal order, is small, and lets the solver prune early.

use std::ops::Range;

use super::{Encoding, Origin, Output};
use crate::{
    geometry::{
        waste::Corner,
        zigzag::{self, Charge, Zigzag},
    },
    trusted::{
        board::Cell,
        statement::{Lit, Rule, Statement, sum_clauses},
    },
};

/// The longest end row that gets a clause for each pair of its cells.
const PAIRWISE: u32 = 64;

impl Encoding {
    /// Has the same stones in its models as the statement.
    pub(crate) fn within_budget(statement: &Statement) -> Self {
        Self::of_cells(statement, |_| true)
    }

    /// The same without the middle of the board, so a model of it means nothing. `None` unless the board is long,
    /// and its middle need waste nothing: then whatever rules out a length lies at the two corners.
    pub(crate) fn at_corners(statement: &Statement) -> Option<Self> {
        let board = statement.board;
        let reach = 2 * board.columns().min(board.rows()) + 2;
        let zigzags = Corner::BOTH.map(|corner| Zigzag::tightest(board, corner));
        let suits =
            board.columns().max(board.rows()) > 2 * reach && zigzags[0].is_straight() && !zigzag::is_loose(board);
        let is_near = |cell| zigzags.iter().any(|zigzag| zigzag.depth(cell) <= reach);
        (suits && !statement.question.is_restricted()).then(|| Self::of_cells(statement, is_near))
    }

    /// Leaves out the local rules and the charges of the other cells.
    fn of_cells(statement: &Statement, keeps: impl Fn(Cell) -> bool) -> Self {
        let mut encoding = Self::new(statement.board);
        for (place, constraint) in statement.constraints().enumerate() {
            match constraint.rule {
                Rule::Length => {}
                Rule::EnoughNeighbours(cell) | Rule::FewNeighbours(cell) if !keeps(cell) => {}
                Rule::NoFullTriangle(triangle) if !triangle.cells(statement.board).any(&keeps) => {}
                Rule::OneStoneInRow(row) if statement.board.columns() > PAIRWISE => encoding.lone_end(place, row),
                _ => encoding.add_constraint(place, &constraint),
            }
        }
        // Either zig-zag would do. Together they take far fewer conflicts.
        for corner in Corner::BOTH {
            let zigzag = Zigzag::tightest(statement.board, corner);
            let mut charges = zigzag.charges();
            charges.retain(|charge| charge.cells().iter().copied().all(&keeps));
            encoding.limit(zigzag, charges, zigzag.allowance(statement.length as usize));
        }
        encoding
    }

    /// At most one stone in this row, in clauses whose number is linear in its length.
    fn lone_end(&mut self, place: usize, row: u32) {
        let first = self.leaves.len();
        self.leaves.extend(self.board.row(row).map(|cell| Charge::Full(vec![cell])));
        let output = self.count(first..self.leaves.len(), 2).swap_remove(1);
        self.add(vec![!output.lit], Origin::LoneEnd { place, output });
    }

    fn limit(&mut self, zigzag: Zigzag, charges: Vec<Charge>, allowance: i64) {
        let first = self.leaves.len();
        self.leaves.extend(charges);
        let leaves = first..self.leaves.len();
        match usize::try_from(allowance) {
            Err(_) => {
                let origin = Origin::Allowance { zigzag, allowance, leaves, output: None };
                self.add(vec![Lit::positive(1)], origin.clone());
                self.add(vec![!Lit::positive(1)], origin);
            }
            Ok(most) if most < leaves.len() => {
                let too_many = self.count(leaves.clone(), most + 1).swap_remove(most);
                let clause = vec![!too_many.lit];
                let output = (leaves.len() > 1).then_some(too_many);
                self.add(clause, Origin::Allowance { zigzag, allowance, leaves, output });
            }
            Ok(_) => {}
        }
    }

    /// The outputs, up to `cap`, of a new totalizer node over these leaves.
    fn count(&mut self, leaves: Range<usize>, cap: usize) -> Vec<Output> {
        if leaves.len() == 1 {
            let lit = self.flag(&self.leaves[leaves.start].clone());
            return vec![Output { lit, leaves, at_least: 1 }];
        }
        let middle = leaves.start + leaves.len() / 2;
        let halves = [self.count(leaves.start..middle, cap), self.count(middle..leaves.end, cap)];
        let output = |at_least| Output { lit: self.cnf.fresh(), leaves: leaves.clone(), at_least };
        let outputs: Vec<Output> = (1..=leaves.len().min(cap)).map(output).collect();
        let lits = |outputs: &[Output]| outputs.iter().map(|output| output.lit).collect::<Vec<_>>();
        for (split, clause) in sum_clauses(&lits(&halves[0]), &lits(&halves[1]), &lits(&outputs)) {
            let premises = halves.iter().zip(split).filter_map(|(half, due)| half[..due].last());
            let premises = premises.filter(|premise| premise.leaves.len() > 1).cloned().collect();
            self.add(clause, Origin::Sum { premises, conclusion: outputs[split[0] + split[1] - 1].clone() });
        }
        outputs
    }
}
