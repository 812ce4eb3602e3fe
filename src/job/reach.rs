//! Which searches on a rectangle end in minutes, so that the others can be refused at once.
//!
//! The figures are from timed boards, and `docs/limits.md` repeats them. They decide no answer.

use crate::{
    engine::construct,
    geometry::{
        waste::Corner,
        zigzag::{self, Zigzag},
    },
    trusted::board::Board,
};

/// The most columns at which the whole sweep is written down as a proof.
pub(super) const WIDEST_SWEEP_PROOF: u32 = 12;
/// The sweep's cost grows with the shorter side alone. It passes that of the construction near here,
pub(super) const SWEEP_IS_FASTEST: u32 = 20;
/// and that of SAT near here.
pub(super) const BROAD: u32 = 26;
/// Past this shorter side, even a sweep with little slack takes minutes.
pub(super) const VERY_BROAD: u32 = 32;
/// Past this shorter side, so does SAT with the tips in.
const BROADEST_WHOLE_SEARCH: u32 = 40;
/// The most cells between the tips that SAT takes, where the zig-zag bends and so it needs them all.
const LONGEST_BAND: usize = 100_000;

/// Whether SAT refutes this length in minutes, if it is unreachable. Each unit of slack costs much breadth.
pub(super) fn can_refute(board: Board, length: usize) -> bool {
    let (zigzag, short) = (Zigzag::tightest(board, Corner::A), board.shorter_side());
    let between_the_tips = short as usize * board.columns().abs_diff(board.rows()) as usize;
    match zigzag.slack(length) {
        ..0 => true,
        _ if !zigzag.is_straight() && between_the_tips > LONGEST_BAND => false,
        0 => true,
        1 if defies_the_frames(board) => can_search_whole(board),
        1 if zigzag.is_straight() => short <= 129,
        1 => short <= 58,
        _ if !zigzag::is_long_and_loose(board) => can_search_whole(board),
        2 => short <= VERY_BROAD,
        3 | 4 => short < 20,
        _ => false,
    }
}

/// Whether the board is wide with H ≡ 1 (mod 8), and so short that its longest paths mostly have their ends in
/// the middle of the end rows. No frame fits those.
fn defies_the_frames(board: Board) -> bool {
    board.rows() % 8 == 1 && board.rows() <= board.columns() && board.columns() + 7 < 2 * board.rows()
}

/// Whether the construction has met the longest path on every board of this kind that was tried.
pub(super) fn suits_the_construction(board: Board) -> bool {
    board.shorter_side() > construct::LARGEST_WAVY_BASE as u32 && !zigzag::is_loose(board) && !defies_the_frames(board)
}

/// Whether SAT can take the whole board, and not just a relaxation without its tips.
pub(super) fn can_search_whole(board: Board) -> bool {
    board.shorter_side() <= BROADEST_WHOLE_SEARCH
}

/// Whether SAT finds a longest path in minutes.
pub(super) fn can_find(board: Board) -> bool {
    let most_rows = if board.columns() > VERY_BROAD { 3 * board.columns() / 2 } else { 2 * board.columns() };
    can_search_whole(board) && !(zigzag::is_loose(board) && board.rows() > most_rows)
}

/// Whether the board is so long that [`can_refute`] will fail for its longest path, whatever that is.
pub(super) fn is_beyond_proof(board: Board) -> bool {
    let lengths = if board.columns() < 20 { 4 } else { 3 };
    zigzag::is_loose(board) && board.columns() > WIDEST_SWEEP_PROOF && board.rows() >= lengths * board.columns()
}
