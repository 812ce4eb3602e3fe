//! The waste budget, split along a diagonal: the paper's count of boundary components, on any board.
//!
//! The *seam* is the last whole diagonal from an acute corner. Charge one for each wasted
//! triangle of the scarce direction on the corner's side, one for each of the other direction beyond,
//! and one for each way in which the stones on the seam fall short of alternating. The charges of a
//! path of k stones add up to exactly [`Seam::allowance`], which is far smaller than its whole waste.

use crate::{
    geometry::waste::{self, Corner},
    trusted::board::{Board, Cell, Triangle},
};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Seam {
    pub(crate) board: Board,
    pub(crate) corner: Corner,
}

/// Something that costs a path one unit of its allowance.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Charge {
    /// These one to three mutually adjacent cells are all empty.
    Empty(Vec<Cell>),
    /// These one or two adjacent cells are all stones.
    Full(Vec<Cell>),
}

impl Charge {
    pub(crate) fn cells(&self) -> &[Cell] {
        let (Self::Empty(cells) | Self::Full(cells)) = self;
        cells
    }
}

impl Seam {
    /// The diagonal of the seam, counted from its corner.
    pub(crate) fn reach(self) -> u32 {
        waste::corner_reach(self.board)
    }

    /// The diagonal of a cell, counted from the seam's corner.
    pub(crate) fn depth(self, cell: Cell) -> u32 {
        self.corner.cell(self.board, cell).diagonal()
    }

    /// The end row at the seam's corner, then the other.
    pub(crate) fn end_rows(self) -> [u32; 2] {
        [1, self.board.rows()].map(|row| self.corner.cell(self.board, Cell::at(1, row)).row())
    }

    /// The cells of the seam, starting with the one in the end row.
    pub(crate) fn line(self) -> Vec<Cell> {
        (1..self.reach()).map(|row| self.corner.cell(self.board, Cell::at(self.reach() - row, row))).collect()
    }

    /// The seam without its cell in the end row, in disjoint pairs. The last may be a single cell.
    pub(crate) fn pairs(self) -> Vec<Vec<Cell>> {
        self.line().get(1..).unwrap_or_default().chunks(2).map(<[Cell]>::to_vec).collect()
    }

    pub(crate) fn is_before(self, triangle: Triangle) -> bool {
        self.corner.holds(self.board, self.reach(), triangle)
    }

    pub(crate) fn is_charged(self, triangle: Triangle) -> bool {
        self.is_before(triangle) == (triangle.pointing == self.corner.scarce())
    }

    /// Every charge, from the seam's corner outwards.
    pub(crate) fn charges(self) -> Vec<Charge> {
        let board = self.board;
        let triangles = board.triangles().filter(|&it| self.is_charged(it)).map(|it| it.cells(board).collect());
        let mut charges: Vec<Charge> = triangles.chain(self.pairs()).map(Charge::Empty).collect();
        charges.extend(self.line().chunks_exact(2).map(|between_pairs| Charge::Full(between_pairs.to_vec())));
        let late_starts = board.row(self.end_rows()[0]).filter(|&cell| self.depth(cell) > self.reach());
        charges.extend(late_starts.map(|cell| Charge::Full(vec![cell])));
        // Six times the mean, so that charges of one, two and three cells compare.
        let mean = |cells: &[Cell], of: &dyn Fn(Cell) -> u32| {
            cells.iter().map(|&cell| 6 * of(cell)).sum::<u32>() / cells.len() as u32
        };
        charges
            .sort_by_key(|charge| (mean(charge.cells(), &|cell| self.depth(cell)), mean(charge.cells(), &Cell::row)));
        charges
    }

    /// The sum of the charges of a path of this length. Negative if there is no such path.
    pub(crate) fn allowance(self, length: usize) -> i64 {
        waste::budget(self.board, length) + 1 - i64::from(self.reach() / 2)
    }
}
