//! The engine that finds a board's path, if the user names none.

use super::{
    construct,
    geometry::zigzag,
    shape,
    sweep::method::Sweep,
    tuning::{DP_BEATS_SAT, DP_IS_FASTEST, DP_PATIENCE, ILP_SQUARE},
};
use crate::{
    runtime::{HAS_SOLVERS, size::Method},
    solve::{Engine, Method as _},
    trusted::board::{Board, Question},
};

impl Engine {
    /// The integer program on squares up to 12×12, and otherwise the fastest engine.
    pub fn default_for(board: Board) -> Self {
        default_engine(&board.into())
    }
}

pub(crate) fn default_engine(question: &Question) -> Engine {
    let is_small = question.board().square_side().is_some_and(|side| side <= ILP_SQUARE);
    if is_small && HAS_SOLVERS && !question.is_restricted() { Engine::Ilp } else { fastest_engine(question) }
}

pub(crate) fn fastest_engine(question: &Question) -> Engine {
    let (board, side) = (question.board(), question.board().shorter_side());
    let is_slow = side > DP_IS_FASTEST
        || !Method::Sweep.takes(board)
        || shape::needs_parity(board) && Sweep::Dp.cost(question, 0).seconds > DP_PATIENCE;
    let is_broad = side > DP_BEATS_SAT || is_slow && suits_the_construction(board);
    if !question.is_restricted() && (is_broad || board.square_side().is_some()) {
        Engine::Construct
    } else {
        Engine::Dp
    }
}

/// Whether the construction has met the longest path on every board of this kind that was tried.
pub(super) fn suits_the_construction(board: Board) -> bool {
    let has_one_kink = !zigzag::is_loose(board) && !shape::defies_the_frames(board);
    board.shorter_side() > construct::LARGEST_WAVY_BASE as u32 && (has_one_kink || shape::needs_parity(board))
}
