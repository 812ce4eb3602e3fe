//! Counts the longest paths by dynamic programming over a frontier that crosses the shorter side.
//!
//! A longest path is one that wastes fewest up triangles (see `waste`). So the pruned sweep takes a
//! budget of waste and visits only what can stay within it, in two passes over the diagonals:
//!
//! 1. `local` ignores which stones are connected, and finds the few frontiers that are live;
//! 2. `connected` runs over those alone, rules out cycles, and counts.
//!
//! If no path fits the budget, the budget grows. No formula for the optimum is used.

mod connected;
mod local;
mod pairing;
mod shape;
mod step;
mod unpruned;

use std::ops::ControlFlow;

use connected::{Keep, Sweep};
pub(crate) use unpruned::count as count_unpruned;

use crate::{
    engine::tally::{Count, Tally},
    geometry::waste,
    runtime::{
        error::{Error, Result},
        limits::Limits,
        size::Method,
    },
    trusted::board::{Board, WinningPath},
};

/// `slack` loosens the budget by that many stones. The answer must not change, which checks the pruning.
pub(crate) fn count(board: Board, slack: u32, limits: &Limits) -> Result<Tally> {
    let tight = sweep(board, Keep::Nothing, limits)?.tally;
    if slack == 0 {
        return Ok(tight);
    }
    let budget = waste::budget(board, tight.length.saturating_sub(slack as usize).max(1));
    let live = local::Live::find(board, budget as u32, limits)?;
    let loose = connected::sweep(&live, Keep::Nothing, limits)?;
    loose.map(|sweep| sweep.tally).ok_or_else(|| Error::Engine("a looser budget lost every path".into()))
}

pub(crate) fn solve(board: Board, limits: &Limits) -> Result<WinningPath> {
    let mut first = None;
    sweep(board, Keep::OneParent, limits)?.each_path(limits, |path| {
        first = Some(path);
        ControlFlow::Break(())
    })?;
    first.ok_or_else(|| Error::Engine("the sweep kept no path".into()))
}

/// A finished sweep that can list every longest path.
pub(crate) fn list(board: Board, limits: &Limits) -> Result<Sweep> {
    sweep(board, Keep::AllParents, limits)
}

fn sweep(board: Board, keep: Keep, limits: &Limits) -> Result<Sweep> {
    Method::Sweep.admit(board)?;
    // A straight path fits the last budget.
    let last = waste::budget(board, board.rows() as usize) as u32;
    let mut budget = waste::budget(board, waste::length_bound(board)) as u32;
    let (mut stride, mut work) = (2, 0);
    loop {
        let live = local::Live::find(board, budget, limits)?;
        if let Some(sweep) = connected::sweep(&live, keep, limits)? {
            return Ok(sweep);
        }
        if budget >= last {
            return Err(Error::Engine("the sweep found no path".into()));
        }
        // On a long board the optimum is far off and a looser budget costs little, so hurry.
        stride = if work > 0 && live.work < 2 * work { 2 * stride } else { 2 };
        work = live.work;
        budget = last.min(budget + stride);
    }
}

#[cfg(test)]
mod tests;
