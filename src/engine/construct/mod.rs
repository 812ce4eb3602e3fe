//! A longest path on any square, by the paper's construction. This is the only engine with stored paths.
//!
//! Up to 20×20 the path is the paper's own, from `data/paper.json`. A larger square takes the stored
//! path of the same size mod 8 and puts frames round it, each of which adds 8n + 30 stones.

mod frames;

use std::sync::LazyLock;

use serde::Deserialize;

use crate::{
    geometry::position::Position,
    runtime::error::{Error, Result},
    trusted::board::{Board, Cell, WinningPath},
};
use frames::Frame;

const LARGEST_STORED: usize = 20;

pub(crate) fn path(board: Board) -> Result<WinningPath> {
    let side = board.square_side().ok_or_else(|| {
        Error::Unsupported(format!("the construction is for squares, and {board} is not one; use --engine dp"))
    })? as usize;
    let frames = side.saturating_sub(LARGEST_STORED).div_ceil(2 * Frame::MARGIN);
    let base = stored(side - 2 * Frame::MARGIN * frames)?;

    let mut stones = vec![false; board.cell_count()];
    let offset = Frame::MARGIN * frames;
    for cell in base.cells() {
        stones[(cell.row() as usize - 1 + offset) * side + cell.column() as usize - 1 + offset] = true;
    }
    for offset in (0..offset).step_by(Frame::MARGIN).rev() {
        let paint = |column, row, stone| stones[(row + offset) * side + column + offset] = stone;
        Frame::around(base.cells()).paint(side - 2 * offset, paint);
    }
    Position::new(board, board.cells().filter(|&cell| stones[board.index(cell)])).into_path()
}

fn stored(side: usize) -> Result<WinningPath> {
    #[derive(Deserialize)]
    struct Witness {
        n: usize,
        cells: String,
    }
    #[derive(Deserialize)]
    struct Paper {
        witnesses: Vec<Witness>,
    }
    static PAPER: LazyLock<Paper> = LazyLock::new(|| {
        serde_json::from_str(include_str!("../../../data/paper.json")).expect("the tests read this file")
    });
    let position = || {
        let witness = PAPER.witnesses.iter().find(|witness| witness.n == side)?;
        let cells: Option<Vec<Cell>> = witness.cells.split(' ').map(|name| name.parse().ok()).collect();
        Some(Position::new(Board::new(side as u32, side as u32).ok()?, cells?))
    };
    position().ok_or_else(|| Error::Engine(format!("no path is stored for {side}x{side}")))?.into_path()
}

#[cfg(test)]
mod tests {
    use crate::{geometry::published, testing::board};

    #[test]
    fn constructed_paths_are_valid_and_optimal() {
        for n in (1..=300).chain([1000]) {
            let path = super::path(board(n, n)).unwrap();
            assert_eq!(Some(path.length()), published::closed_form(path.board()), "n = {n}");
        }
    }

    #[test]
    fn a_rectangle_is_refused() {
        assert!(super::path(board(7, 9)).unwrap_err().to_string().contains("--engine dp"));
    }
}
