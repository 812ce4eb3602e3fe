//! The arithmetic of wasted triangles (Selinger, 2024), which the engines share.
//!
//! With x for stones and y for touching pairs of stones, a triangle's waste is 1 − Σx + Σy. Summed
//! over a path of k stones, up triangles and down triangles each waste (W+1)(H−1) − 2(k−1).

use crate::trusted::board::{Board, Cell, Pointing, Triangle};

/// The triangles of one direction that a path of this length wastes. Negative if it cannot exist.
pub(crate) fn budget(board: Board, length: usize) -> i64 {
    one_direction(board) - 2 * (length as i64 - 1)
}

/// The most stones of a path that wastes this many triangles of one direction, or more.
pub(crate) fn length_for(board: Board, wasted: i64) -> usize {
    ((one_direction(board) - wasted).max(0) / 2 + 1) as usize
}

fn one_direction(board: Board) -> i64 {
    (i64::from(board.columns()) + 1) * (i64::from(board.rows()) - 1)
}

/// The last diagonal that cuts a whole triangle off the corner `a1`, clear of the bottom row.
pub(crate) fn corner_reach(board: Board) -> u32 {
    (board.columns() + 1).min(board.rows())
}

/// Up to a diagonal within [`corner_reach`], this many more down triangles are wasted than up ones.
///
/// That region has `diagonal` − 1 more down triangles. The stone in the top row takes back at most
/// one, and so does each run of stones on the diagonal's other `diagonal` − 2 cells.
pub(crate) fn imbalance(diagonal: u32) -> u32 {
    (diagonal / 2).saturating_sub(1)
}

/// The board turned by half a turn, which maps winning paths to winning paths.
pub(crate) fn turned(board: Board, cell: Cell) -> Cell {
    Cell::at(board.columns() + 1 - cell.column(), board.rows() + 1 - cell.row())
}

pub(crate) fn turned_diagonal(board: Board, diagonal: u32) -> u32 {
    board.columns() + board.rows() + 2 - diagonal
}

/// One of the two acute corners, and the region that diagonals cut off there.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Corner {
    /// At `a1`.
    A,
    /// At the last cell.
    B,
}

impl Corner {
    pub(crate) const BOTH: [Self; 2] = [Self::A, Self::B];
    /// The corner lemma's reach: it holds when both sides are at least this long.
    pub(crate) const LEMMA: u32 = 6;

    /// The cell that stands to this corner as the given one stands to `a1`.
    pub(crate) fn cell(self, board: Board, cell: Cell) -> Cell {
        if self == Self::A { cell } else { turned(board, cell) }
    }

    /// The direction of which this corner's region has fewer triangles.
    pub(crate) fn scarce(self) -> Pointing {
        if self == Self::A { Pointing::Up } else { Pointing::Down }
    }

    /// Whether the triangle lies wholly within this many diagonals of the corner.
    pub(crate) fn holds(self, board: Board, reach: u32, triangle: Triangle) -> bool {
        triangle.corners().iter().all(|&corner| self.cell(board, corner).diagonal() <= reach)
    }

    /// The cells up to this diagonal, counted from this corner.
    pub(crate) fn region(self, board: Board, depth: u32) -> impl Iterator<Item = Cell> {
        let rows = (1..depth.min(board.rows() + 1)).flat_map(move |row| board.row(row));
        rows.filter(move |cell| cell.diagonal() <= depth).map(move |cell| self.cell(board, cell))
    }

    /// The corner lemma: one of these ten triangles is wasted. `None` on a board too small for it.
    pub(crate) fn lemma(self, board: Board) -> Option<Vec<Triangle>> {
        (board.shorter_side() >= Self::LEMMA).then(|| {
            let first_row = if self == Self::A { 1 } else { board.rows() + 1 - Self::LEMMA };
            let near = (first_row..first_row + Self::LEMMA - 1).flat_map(|row| board.triangles_below(row));
            near.filter(|&it| it.pointing == self.scarce() && self.holds(board, Self::LEMMA, it)).collect()
        })
    }
}

/// The most stones that the imbalance at one corner leaves room for.
pub(crate) fn length_bound(board: Board) -> usize {
    length_for(board, imbalance(corner_reach(board)).into())
}
