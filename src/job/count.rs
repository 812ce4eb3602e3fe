//! Counts and lists the longest paths.

use std::ops::ControlFlow;

use crate::{
    engine::{dp, tally::Tally},
    runtime::{error::Result, limits::Limits},
    trusted::board::{Board, WinningPath},
};

/// Counts the longest winning paths by dynamic programming. The count is computed, not certified.
///
/// # Errors
/// If the board is too large, or a limit is reached.
pub fn count(board: Board, limits: &Limits) -> Result<Tally> {
    dp::count(board, 0, limits)
}

/// Shows each longest winning path to `visit`, until that breaks. The tally is of all of them.
///
/// # Errors
/// If the board is too large, or a limit is reached.
pub fn list(board: Board, limits: &Limits, visit: impl FnMut(WinningPath) -> ControlFlow<()>) -> Result<Tally> {
    let sweep = dp::list(board, limits)?;
    sweep.each_path(limits, visit).map(|()| sweep.tally)
}
