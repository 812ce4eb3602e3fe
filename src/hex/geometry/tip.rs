//! The tip of the board at an acute corner, and what its rim says about its waste.
//!
//! A long path can fill a tip in exponentially many ways. But they all obey one equation:
//!
//! ```text
//!   t t t r      With n cells in the tip, a path wastes this many of its scarce triangles:
//!    o o r
//!     o r            2·wasted = 2n − 4·(stones on o) − (stones on t) − 2·(stones on r) + steps
//!      r
//! ```
//!
//! where t is the end row, a step joins a stone of the tip to one of the rim, and the rim is each r below the end
//! row. It is the wasted-triangle identity, summed over the tip. Modulo 4 the inner stones drop out, so the rim
//! tells the parity of the waste.

use super::waste::{self, Corner};
use crate::trusted::board::{Board, Cell, Pointing, Triangle};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Tip {
    board: Board,
    pub(crate) corner: Corner,
    /// The diagonal of the rim, counted from the corner.
    rim: u32,
}

impl Tip {
    /// The tip whose rim is so many diagonals short of the first seam. `None` unless it holds the corner lemma.
    pub(crate) fn new(board: Board, corner: Corner, margin: u32) -> Option<Self> {
        let rim = waste::corner_reach(board).saturating_sub(margin);
        (margin > 0 && rim >= Corner::LEMMA).then_some(Self { board, corner, rim })
    }

    pub(crate) fn holds(self, cell: Cell) -> bool {
        self.corner.cell(self.board, cell).diagonal() < self.rim
    }

    /// Its cells, row by row from the end row.
    pub(crate) fn rows(self) -> impl Iterator<Item = Vec<Cell>> {
        (1..self.rim - 1).map(move |row| (1..self.rim - row).map(|column| self.cell(column, row)).collect())
    }

    pub(crate) fn end_row(self) -> Vec<Cell> {
        self.rows().next().unwrap_or_default()
    }

    pub(crate) fn rim(self) -> impl Iterator<Item = Cell> {
        (2..self.rim).map(move |row| self.cell(self.rim - row, row))
    }

    /// The cells of the scarce triangle that has its apex here, in the board's order. Each cell of the tip has one.
    pub(crate) fn triangle(self, apex: Cell) -> Vec<Cell> {
        let triangle = Triangle { pointing: Pointing::Up, anchor: self.corner.cell(self.board, apex) };
        let mut cells: Vec<Cell> = triangle.cells(self.board).map(|it| self.corner.cell(self.board, it)).collect();
        cells.sort_unstable();
        cells
    }

    /// With this waste, the value modulo 4 of: steps + (empty cells on t) + 2·(empty cells on r).
    pub(crate) fn residue(self, wasted: usize) -> usize {
        // There are `side` cells on t, as many on r, and side·(side + 1)/2 in the tip.
        let side = self.rim as usize - 2;
        (2 * wasted + 3 * side + 3 * side * (side + 1)) % 4
    }

    fn cell(self, column: u32, row: u32) -> Cell {
        self.corner.cell(self.board, Cell::at(column, row))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        hex::geometry::position::Position,
        testing::{all_paths, board},
    };

    #[test]
    fn on_every_winning_path_the_rim_tells_the_parity_of_the_waste() {
        for board in [board(6, 7), board(7, 7)] {
            for position in all_paths(board).iter().map(Position::of) {
                for tip in Corner::BOTH.map(|corner| Tip::new(board, corner, 1).unwrap()) {
                    let is_wasted = |&apex: &Cell| tip.triangle(apex).iter().all(|&cell| !position.has(cell));
                    let steps = |cell| position.stones_around(cell).filter(|&other| tip.holds(other)).count();
                    let rim: usize = tip.rim().map(|cell| if position.has(cell) { steps(cell) } else { 2 }).sum();
                    let end_row = tip.end_row().into_iter().filter(|&cell| !position.has(cell)).count();
                    assert_eq!((rim + end_row) % 4, tip.residue(tip.rows().flatten().filter(is_wasted).count()));
                }
            }
        }
    }
}
