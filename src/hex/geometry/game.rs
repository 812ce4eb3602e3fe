//! A board with both colours on it. Black joins the top to the bottom, and White the left to the right.

use std::fmt;

use super::position::Position;
use crate::trusted::board::Board;

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Colour {
    Black,
    White,
}

impl Colour {
    pub(crate) fn other(self) -> Self {
        if self == Self::Black { Self::White } else { Self::Black }
    }
}

impl fmt::Display for Colour {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self:?}")
    }
}

/// The two are on the same board, and share no cell.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Game {
    pub(crate) black: Position,
    pub(crate) white: Position,
}

impl Game {
    pub(crate) fn board(&self) -> Board {
        self.black.board()
    }

    /// One colour's stones, laid so that its edges are the top and the bottom.
    pub(crate) fn upright(&self, colour: Colour) -> Position {
        if colour == Colour::Black { self.black.clone() } else { self.white.transposed() }
    }

    /// Who has joined their edges. No more than one can have.
    pub(crate) fn winner(&self) -> Option<Colour> {
        [Colour::Black, Colour::White].into_iter().find(|&colour| {
            let stones = self.upright(colour);
            let board = stones.board();
            stones.joined_to(board.row(1)).stones().any(|cell| cell.row() == board.rows())
        })
    }
}

impl From<Position> for Game {
    fn from(black: Position) -> Self {
        Self { white: Position::new(black.board(), []), black }
    }
}
