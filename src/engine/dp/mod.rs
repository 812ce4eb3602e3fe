//! Counts the longest paths by dynamic programming over a frontier that crosses the shorter side.
//!
//! A longest path is one that wastes fewest up triangles (see `waste`). So the pruned sweep takes a
//! budget of waste and visits only what can stay within it, in two passes over the diagonals:
//!
//! 1. `local` ignores which stones are connected, and finds the few frontiers that are live;
//! 2. `connected` runs over those alone, rules out cycles, and counts.
//!
//! If no path fits the budget, the budget grows. No formula for the optimum is used.

mod advance;
mod connected;
mod local;
mod pairing;
mod shape;
mod step;
mod trail;
mod unpruned;
mod ways;

use std::ops::ControlFlow;

use connected::{Keep, Sweep};
use local::Live;
use trail::Trail;
pub(crate) use unpruned::count as count_unpruned;

use crate::{
    engine::tally::{Count, Lengths, Tally},
    geometry::{position::Position, room::Room, waste},
    runtime::{
        error::{Error, Result},
        limits::Limits,
        size::Method,
    },
    trusted::board::{Question, WinningPath},
};

/// The longest paths.
pub(crate) fn count(question: &Question, limits: &Limits) -> Result<Tally> {
    Ok(sweep(question, Lengths::Longest, Keep::Nothing, limits)?.0.swap_remove(0))
}

/// The longest paths again, pruned as if paths of this length were wanted. The answer must not change.
pub(crate) fn count_loosely(question: &Question, length: usize, limits: &Limits) -> Result<Tally> {
    let live = live_for(question, length, limits)?;
    let tallies = live.map(|live| Sweep::<Count>::whole(&live, Keep::Nothing, limits)).transpose()?;
    tallies
        .and_then(|(mut tallies, _)| tallies.pop())
        .ok_or_else(|| Error::Engine("a looser budget lost every path".into()))
}

/// A tally for each of these lengths that has any path, longest first.
pub(crate) fn tallies(question: &Question, lengths: Lengths, limits: &Limits) -> Result<Vec<Tally>> {
    Ok(sweep(question, lengths, Keep::Nothing, limits)?.0)
}

/// Those of this length or more that are their own half turn. A length may come up more than once.
pub(crate) fn symmetric(question: &Question, least: usize, limits: &Limits) -> Result<Vec<Tally>> {
    live_for(question, least, limits)?.map_or(Ok(Vec::new()), |live| Sweep::<Box<[Count]>>::symmetric(&live, limits))
}

pub(crate) fn solve(question: &Question, limits: &Limits) -> Result<WinningPath> {
    let (_, trail) = sweep(question, Lengths::Longest, Keep::OneParent, limits)?;
    Position::new(question.board(), trail.ok_or(Error::NoPath)?.first_way_to(0)).into_path()
}

/// A finished sweep that can list its paths.
pub(crate) struct Listing {
    pub(crate) tallies: Vec<Tally>,
    trail: Option<Trail>,
}

impl Listing {
    pub(crate) fn new(question: &Question, lengths: Lengths, limits: &Limits) -> Result<Self> {
        sweep(question, lengths, Keep::AllParents, limits).map(|(tallies, trail)| Self { tallies, trail })
    }

    /// Visits the paths of this length, or of all that were swept, until `visit` breaks.
    pub(crate) fn each_path(
        &self,
        length: Option<usize>,
        limits: &Limits,
        mut visit: impl FnMut(WinningPath) -> ControlFlow<()>,
    ) -> Result<()> {
        let Some(trail) = &self.trail else { return Ok(()) };
        for (state, _) in (0..).zip(&self.tallies).filter(|(_, tally)| length.is_none_or(|it| it == tally.length)) {
            if trail.each_path(state, limits, &mut visit)?.is_break() {
                break;
            }
        }
        Ok(())
    }
}

/// The live shapes for paths of this length or more. `None` if counting alone rules them out.
fn live_for(question: &Question, length: usize, limits: &Limits) -> Result<Option<Live>> {
    let board = question.board();
    Method::Sweep.admit(board)?;
    let room = Room::of(question)?;
    let budget = || waste::budget(board, length.max(board.rows() as usize)) as u32;
    (length <= room.length_bound()).then(|| Live::find(&room, budget(), limits)).transpose()
}

fn sweep(question: &Question, lengths: Lengths, keep: Keep, limits: &Limits) -> Result<(Vec<Tally>, Option<Trail>)> {
    let (tallies, trail) = match lengths {
        Lengths::Longest => longest(question, keep, limits)?,
        Lengths::From(least) => match live_for(question, least, limits)? {
            Some(live) => Sweep::<Box<[Count]>>::whole(&live, keep, limits)?,
            None => return Ok((Vec::new(), None)),
        },
    };
    Ok((tallies, Some(trail)))
}

/// Raises the budget until a path fits.
fn longest(question: &Question, keep: Keep, limits: &Limits) -> Result<(Vec<Tally>, Trail)> {
    let board = question.board();
    Method::Sweep.admit(board)?;
    let room = Room::of(question)?;
    // Every path fits the budget of a straight one.
    let last = waste::budget(board, board.rows() as usize) as u32;
    let mut budget = last.min(waste::budget(board, room.length_bound()) as u32);
    let (mut stride, mut work) = (2, 0);
    loop {
        let live = Live::find(&room, budget, limits)?;
        let (tallies, trail) = Sweep::<Count>::whole(&live, keep, limits)?;
        if !tallies.is_empty() {
            return Ok((tallies, trail));
        }
        if budget == last {
            return Err(Error::NoPath);
        }
        // On a long board the optimum is far off and a looser budget costs little, so hurry.
        stride = if work > 0 && live.work < 2 * work { 2 * stride } else { 2 };
        work = live.work;
        budget = last.min(budget + stride);
    }
}

#[cfg(test)]
mod tests;
