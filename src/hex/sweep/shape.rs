//! A diagonal as a frontier, and the stones on it as bit masks. Bit 0 is its highest cell.

use crate::{
    hex::geometry::{position::Position, room::Room, waste},
    runtime::size::MAX_FRONTIER,
    trusted::board::{Board, Cell},
};

/// What the rest of the board sees of the stones up to a diagonal, short of how they are connected.
///
/// A stone that lacked two neighbours would close a triangle with them, so it lacks one or none.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Shape {
    pub(super) stones: u64,
    /// The stones that need one neighbour on the next diagonal.
    pub(super) open: u64,
    pub(super) top_used: bool,
    pub(super) bottom_used: bool,
}

/// A shape and a number of wasted up triangles, packed so that the cheapest of a shape sorts first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Priced(u128);

const COST_BITS: u32 = 126 - 2 * MAX_FRONTIER;

impl Priced {
    pub(super) fn new(shape: Shape, cost: u32) -> Self {
        let masks = u128::from(shape.stones) << MAX_FRONTIER | u128::from(shape.open);
        let key = masks << 2 | u128::from(shape.top_used) << 1 | u128::from(shape.bottom_used);
        Self(key << COST_BITS | u128::from(cost))
    }

    fn key(self) -> u128 {
        self.0 >> COST_BITS
    }

    pub(super) fn same_shape(self, other: Self) -> bool {
        self.key() == other.key()
    }

    pub(super) fn shape(self) -> Shape {
        let key = self.key();
        Shape {
            stones: (key >> (MAX_FRONTIER + 2)) as u64,
            open: (key >> 2) as u64 & ((1 << MAX_FRONTIER) - 1),
            top_used: key & 2 != 0,
            bottom_used: key & 1 != 0,
        }
    }

    pub(super) fn cost(self) -> u32 {
        self.0 as u32 & ((1 << COST_BITS) - 1)
    }

    /// The place of a shape in a sorted table.
    pub(super) fn find(table: &[Self], shape: Shape) -> Option<usize> {
        table.binary_search_by_key(&Self::new(shape, 0).key(), |entry| entry.key()).ok()
    }
}

/// The cells with column + row = `number`. Diagonals 1 and W + H + 1 are empty.
#[derive(Clone, Copy, Debug)]
pub(super) struct Diagonal {
    pub(super) board: Board,
    pub(super) number: u32,
    pub(super) first_row: u32,
    pub(super) width: u32,
    /// The bit of the cell in the top row, or 0.
    pub(super) top: u64,
    /// The bit of the cell in the bottom row, or 0.
    pub(super) bottom: u64,
    /// The cells that may hold a stone, and those that must.
    pub(super) open: u64,
    pub(super) forced: u64,
    /// How many more down triangles than up triangles lie before this diagonal.
    surplus: i64,
}

impl Diagonal {
    /// Diagonals 1 to W + H + 1.
    pub(super) fn all(room: &Room) -> Vec<Self> {
        let board = room.board();
        let (columns, rows) = (board.columns(), board.rows());
        let diagonal = |number: u32| {
            let first_row = number.saturating_sub(columns).max(1);
            let width = (rows.min(number - 1) + 1).saturating_sub(first_row);
            let bit =
                |row: u32| if (first_row..first_row + width).contains(&row) { 1_u64 << (row - first_row) } else { 0 };
            // Between two rows, down triangles lead by one from the left side until the right side.
            let surplus = (1..rows.min(number)).rev().take_while(|row| number - row <= columns + 1).count() as i64;
            let bare =
                Self { board, number, first_row, width, top: bit(1), bottom: bit(rows), open: 0, forced: 0, surplus };
            Self { open: bare.mask(&room.open), forced: bare.mask(&room.forced), ..bare }
        };
        (1..=columns + rows + 1).map(diagonal).collect()
    }

    /// The place in [`Diagonal::all`] of this diagonal's image under a half turn.
    pub(super) fn turned_place(&self) -> usize {
        waste::turned_diagonal(self.board, self.number) as usize - 1
    }

    pub(super) fn cells(&self, stones: u64) -> impl Iterator<Item = Cell> {
        let rows = (0..self.width).filter(move |bit| stones >> bit & 1 != 0).map(|bit| self.first_row + bit);
        rows.map(|row| Cell::at(self.number - row, row))
    }

    /// The stones of a position that lie on this diagonal.
    pub(super) fn mask(&self, stones: &Position) -> u64 {
        self.cells(u64::MAX).enumerate().map(|(bit, cell)| u64::from(stones.has(cell)) << bit).sum()
    }

    /// The down triangles wasted so far, which follow from the up triangles and the shape.
    ///
    /// Every stone and every touching pair covers as many of one direction as of the other, except
    /// in the end rows and on the frontier.
    pub(super) fn down_waste(&self, priced: Priced) -> u32 {
        let Shape { stones, top_used, bottom_used, .. } = priced.shape();
        let runs = i64::from((stones & !self.top).count_ones()) - i64::from((stones & stones >> 1).count_ones());
        (i64::from(priced.cost()) + self.surplus - runs - i64::from(top_used) + i64::from(bottom_used)) as u32
    }

    /// The shape that the rest of the board must show, after a half turn, to complete this one.
    pub(super) fn turned(&self, shape: Shape) -> Shape {
        let Shape { stones, open, top_used, bottom_used } = shape;
        // A stone's degree is even, so the parity of its other neighbours tells if it has one behind it.
        let behind = stones & (open ^ (stones << 1 | self.top) ^ (stones >> 1 | self.bottom));
        let reversed = |mask: u64| mask.reverse_bits().checked_shr(64 - self.width).unwrap_or(0);
        Shape {
            stones: reversed(stones),
            open: reversed(behind),
            top_used: !bottom_used || stones & self.bottom != 0,
            bottom_used: !top_used || stones & self.top != 0,
        }
    }
}

/// The lowest bit that is set, or 0.
pub(super) fn lowest(mask: u64) -> u64 {
    mask & mask.wrapping_neg()
}
