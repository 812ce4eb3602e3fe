//! The longest winning path inside the stones of a game's winner.

use crate::{
    hex::{
        geometry::{
            game::{Colour, Game},
            position::transposed,
            room::Room,
        },
        sweep,
    },
    runtime::{error::Result, limits::Limits},
    trusted::board::{Cell, Question},
};

/// From the top for Black, and from the left for White, who must have joined those edges.
pub(crate) fn longest_inside(game: &Game, winner: Colour, limits: &Limits) -> Result<Vec<Cell>> {
    let stones = game.upright(winner);
    let board = stones.board();
    let path = stones.clone().into_path().or_else(|_| {
        let others = board.cells().filter(|&cell| !stones.has(cell));
        let question = Question::new(board, [], others).expect("these cells are on the board");
        // Often one path is all that is left once the dead ends are gone, on a board of any size.
        Room::of(&question)?.open.into_path().or_else(|_| sweep::solve(&question, limits))
    })?;
    Ok(path.cells().iter().map(|&cell| if winner == Colour::White { transposed(cell) } else { cell }).collect())
}
