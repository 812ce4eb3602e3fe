//! The unit triangles between cell centres, with an empty column added on each side of the board.

use super::{Board, Cell};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Pointing {
    Up,
    Down,
}

/// Three mutually adjacent points, of which some may lie in the added columns.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Triangle {
    pub(crate) pointing: Pointing,
    /// The first corner, row by row.
    pub(crate) anchor: Cell,
}

impl Triangle {
    /// The corners, row by row.
    pub(crate) fn corners(self) -> [Cell; 3] {
        let (c, r) = (self.anchor.column(), self.anchor.row());
        match self.pointing {
            Pointing::Up => [self.anchor, Cell::at(c - 1, r + 1), Cell::at(c, r + 1)],
            Pointing::Down => [self.anchor, Cell::at(c + 1, r), Cell::at(c, r + 1)],
        }
    }

    /// The corners that are cells of the board.
    pub(crate) fn cells(self, board: Board) -> impl Iterator<Item = Cell> {
        self.corners().into_iter().filter(move |&cell| board.contains(cell))
    }
}

impl Board {
    /// The triangles between this row and the next, from left to right.
    pub(crate) fn triangles_below(self, row: u32) -> impl Iterator<Item = Triangle> {
        (0..=self.columns()).flat_map(move |column| {
            [
                Triangle { pointing: Pointing::Down, anchor: Cell::at(column, row) },
                Triangle { pointing: Pointing::Up, anchor: Cell::at(column + 1, row) },
            ]
        })
    }

    /// All 2(columns + 1)(rows − 1) triangles, row by row.
    pub(crate) fn triangles(self) -> impl Iterator<Item = Triangle> {
        (1..self.rows()).flat_map(move |row| self.triangles_below(row))
    }
}
