//! The kinds of board that call for different methods.

use super::{
    geometry::{
        waste::Corner,
        zigzag::{self, Zigzag},
    },
    tuning::{
        BAND_CELLS, BENT_BAND_SIDE, MUCH_SLACK_SIDE, PARITY_COLUMNS, STRAIGHT_BAND_SIDE, SWEEP_PROOF_COLUMNS,
        SWEEP_PROOF_LENGTH, SWEEP_SIDE, WHOLE_SAT_SIDE,
    },
};
use crate::{
    runtime::{HAS_SOLVERS, size::SizeLimit},
    trusted::board::{Board, Question},
};

/// Whether the board is tall with W ≡ 3 (mod 4), so that it takes the parity cut to bound its length.
pub(super) fn needs_parity(board: Board) -> bool {
    let (columns, is_long) = (board.columns(), zigzag::is_long_and_loose(board));
    is_long && columns % 4 == 3 && PARITY_COLUMNS.contains(&columns) && SizeLimit::FoldedProgram.takes(board)
}

/// Whether the board is long enough to drown SAT, and narrow enough to write down all of the dynamic program.
pub(super) fn suits_the_sweep_proof(board: Board) -> bool {
    let (columns, rows) = (board.columns(), board.rows());
    // On a wide board the tables' counters grow with the empty start, so SAT is better where it has a zig-zag.
    let is_thin = (2..=4).contains(&columns) && rows > SWEEP_PROOF_LENGTH || rows == 2 && columns > SWEEP_PROOF_LENGTH;
    is_thin || zigzag::is_long_and_loose(board) && columns <= SWEEP_PROOF_COLUMNS
}

/// Whether the board is wide with H ≡ 1 (mod 8), and so short that its longest paths mostly have their ends in
/// the middle of the end rows. No frame fits those.
pub(crate) fn defies_the_frames(board: Board) -> bool {
    board.rows() % 8 == 1 && board.rows() <= board.columns() && board.columns() + 7 < 2 * board.rows()
}

/// Whether a board that needs the parity cut is so short that SAT is quicker than branching on the LP.
pub(super) fn sat_beats_branching(board: Board) -> bool {
    board.columns() > SWEEP_PROOF_COLUMNS && !drowns_sat(board)
}

/// Whether SAT finds a longest path in minutes.
pub(super) fn sat_can_find(board: Board) -> bool {
    let most_rows = if board.columns() > SWEEP_SIDE { 3 * board.columns() / 2 } else { 2 * board.columns() };
    board.shorter_side() <= WHOLE_SAT_SIDE && !(zigzag::is_loose(board) && board.rows() > most_rows)
}

/// Whether SAT refutes this length in minutes, if it is unreachable.
pub(super) fn sat_can_refute(board: Board, length: usize) -> bool {
    let (zigzag, side) = (Zigzag::tightest(board, Corner::A), board.shorter_side());
    match zigzag.slack(length) {
        ..0 => true,
        _ if !zigzag.is_straight() && band_cells(board) > BAND_CELLS => false,
        0 => true,
        1 if defies_the_frames(board) => side <= WHOLE_SAT_SIDE,
        1 if zigzag.is_straight() => side <= STRAIGHT_BAND_SIDE,
        1 => side <= BENT_BAND_SIDE,
        _ if !zigzag::is_long_and_loose(board) => side <= WHOLE_SAT_SIDE,
        2 => side <= SWEEP_SIDE,
        3 | 4 => side <= MUCH_SLACK_SIDE,
        _ => false,
    }
}

/// The cells between the two large triangles at the acute corners.
pub(super) fn band_cells(board: Board) -> usize {
    board.shorter_side() as usize * board.columns().abs_diff(board.rows()) as usize
}

/// Whether the board is so long that its longest path, whatever that is, leaves more slack than SAT can refute.
pub(super) fn drowns_sat(board: Board) -> bool {
    let most_rows = if board.columns() <= MUCH_SLACK_SIDE { 4 * board.columns() } else { 5 * board.columns() / 2 };
    zigzag::is_loose(board) && board.columns() > SWEEP_PROOF_COLUMNS && board.rows() >= most_rows
}

/// Whether no method is expected to settle the board in minutes.
pub(super) fn is_out_of_reach(board: Board) -> bool {
    drowns_sat(board) && !(HAS_SOLVERS && needs_parity(board))
}

/// Whether the zig-zag's bound is far above the longest path, which makes every search more expensive.
pub(super) fn has_slack(question: &Question) -> bool {
    zigzag::is_long_and_loose(question.board()) || question.is_restricted()
}

/// Whether counting alone settles the question.
pub(super) fn is_large_square(question: &Question) -> bool {
    question.board().square_side() >= Some(10) && !question.is_restricted()
}
