//! How much may be wasted before each diagonal: the budget, less what the rest of the board cannot avoid.
//!
//! A half turn swaps up and down, and what lies after a diagonal with what lies before its image. So all the
//! bounds here are on the waste *before* a diagonal of the turned board.

use super::{
    advance::advance,
    shape::{Diagonal, Priced, Shape},
    step::{Caps, Crossing},
};
use crate::{
    hex::geometry::{
        room::Room,
        waste::{self, Corner},
        zigzag,
    },
    runtime::{error::Result, limits::Limits},
    trusted::board::{Board, Pointing},
};

/// Whether caps would prune too little to pay for telling prefixes apart by their room.
pub(super) fn are_loose(board: Board) -> bool {
    const WIDEST_UNCAPPED: u32 = 24;
    zigzag::is_long_and_loose(board) && board.columns() <= WIDEST_UNCAPPED
}

pub(super) fn steps(room: &Room, diagonals: &[Diagonal], budget: u32, limits: &Limits) -> Result<Vec<Crossing>> {
    let floors = Floors::new(&room.turned(), limits)?;
    let step = |pair: &[Diagonal]| {
        let image = waste::turned_diagonal(room.board(), pair[1].number);
        // An end that lies behind the frontier is not in the rest of the board.
        let caps = |top_used: bool, bottom_used: bool| {
            let (up, down) = floors.before(image, Ends { top: !bottom_used, bottom: !top_used });
            Caps { up: budget.saturating_sub(down), down: budget.saturating_sub(up) }
        };
        Crossing::new(&pair[0], &pair[1], [false, true].map(|top| [false, true].map(|bottom| caps(top, bottom))))
    };
    Ok(diagonals.windows(2).map(step).collect())
}

/// Which ends of the path may lie on or before a diagonal.
#[derive(Clone, Copy)]
struct Ends {
    top: bool,
    bottom: bool,
}

struct Floors {
    board: Board,
    /// By diagonal, the least up waste at the acute corner.
    at_corner: Vec<u32>,
    /// By diagonal, the up and the down triangles with no open cell.
    closed: [Vec<u32>; 2],
}

impl Floors {
    fn new(room: &Room, limits: &Limits) -> Result<Self> {
        // The corner is swept with no cap to see what it forces.
        let (mut at_corner, mut shapes) = (vec![0, 0], vec![Priced::new(Shape::default(), 0)]);
        for pair in Diagonal::all(room).windows(2).take(Corner::LEMMA as usize - 1) {
            let step = Crossing::new(&pair[0], &pair[1], [[Caps { up: u32::MAX, down: u32::MAX }; 2]; 2]);
            shapes = advance(&step, &shapes, 0, limits, |_| true)?;
            at_corner.push(shapes.iter().map(|it| it.cost()).min().unwrap_or(0));
        }
        let closed = [Pointing::Up, Pointing::Down].map(|pointing| closed_before(room, pointing));
        Ok(Self { board: room.board(), at_corner, closed })
    }

    /// The least up waste and the least down waste before a diagonal.
    fn before(&self, diagonal: u32, ends: Ends) -> (u32, u32) {
        let [closed_up, closed_down] = self.closed.each_ref().map(|closed| |diagonal: u32| closed[diagonal as usize]);
        let up =
            |diagonal: u32| self.at_corner[(diagonal as usize).min(self.at_corner.len() - 1)].max(closed_up(diagonal));
        // Down waste exceeds up waste by the imbalance, as far as the corner reaches.
        let within = diagonal.min(waste::corner_reach(self.board));
        let down = (waste::imbalance(within) + up(within)).max(closed_down(within)) + closed_down(diagonal)
            - closed_down(within);
        let (more_up, more_down) = self.zigzag(diagonal, ends, up).unwrap_or_default();
        (up(diagonal).max(more_up), down.max(more_down))
    }

    /// The same bounds from a zig-zag that ends on this diagonal, or on the last one that crosses the whole board.
    ///
    /// Across an even number m of inner cells, a seam has room for m/2 runs of stones. A region with two such
    /// sides has m + 1 more triangles of its own direction, so it wastes one of them. On a wide board, the
    /// regions stand on the end rows, and a stone there takes one back.
    fn zigzag(&self, diagonal: u32, ends: Ends, up: impl Fn(u32) -> u32) -> Option<(u32, u32)> {
        let (columns, rows) = (self.board.columns(), self.board.rows());
        let (is_wide, period) = (columns + 1 >= rows, (columns + 1).min(rows - 1));
        let (first, last) = (waste::corner_reach(self.board) + 1, diagonal.min(rows.max(columns + 1)));
        let applies = period % 2 == 1 && period > 1 && last >= first;
        applies.then(|| {
            let bends = (last - first) / period;
            let (start, [top, bottom]) =
                (up(last - bends * period), [ends.top, ends.bottom].map(|end| u32::from(is_wide && end)));
            let imbalance = if is_wide { rows / 2 } else { columns / 2 };
            ((start + bends).saturating_sub(bottom), start + imbalance + bends - top)
        })
    }
}

/// By diagonal, how many triangles of one direction up to it have no open cell.
fn closed_before(room: &Room, pointing: Pointing) -> Vec<u32> {
    let mut closed = vec![0; (room.board().columns() + room.board().rows() + 2) as usize];
    for triangle in room.open.wasted().filter(|it| it.pointing == pointing) {
        closed[triangle.corners()[2].diagonal() as usize] += 1;
    }
    for diagonal in 1..closed.len() {
        closed[diagonal] += closed[diagonal - 1];
    }
    closed
}
