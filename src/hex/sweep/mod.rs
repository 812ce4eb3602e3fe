//! Counts the longest paths by dynamic programming over a frontier that crosses the shorter side.
//!
//! A longest path is one that wastes fewest up triangles (see `waste`). So the pruned sweep takes a
//! budget of waste and visits only what can stay within it, in two passes over the diagonals:
//!
//! 1. `local` ignores which stones are connected, and finds the few frontiers that are live;
//! 2. `connected` runs over those alone, rules out cycles, and counts. For a plain count, `join` lets it
//!    stop half way.
//!
//! If no path fits the budget, the budget grows. No formula for the optimum is used.

mod advance;
mod caps;
mod connected;
mod join;
mod local;
pub(crate) mod method;
mod pairing;
mod path_set;
mod pool;
pub(crate) mod proof;
mod shape;
mod step;
mod table;
mod trail;
mod transfer;
mod ways;

use std::ops::ControlFlow;

use super::geometry::{position::Position, room::Room, waste};
use crate::{
    kit::tally::{Count, Lengths, Tally},
    runtime::{
        error::{Error, Result},
        limits::Limits,
        size::SizeLimit,
    },
    trusted::{
        board::{Board, Cell, Question, WinningPath},
        statement::Statement,
    },
};
use connected::{Keep, Sweep};
use local::Live;
pub(crate) use path_set::PathSet;
pub(crate) use table::{Edge, Letter, Table};
use trail::Trail;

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

    /// The paths of this length, or of all that were swept. [`Error::NoPath`] if there are none.
    pub(crate) fn into_set(self, length: Option<usize>, limits: &Limits) -> Result<PathSet> {
        let wanted = (0..).zip(self.tallies).filter(|(_, tally)| length.is_none_or(|it| it == tally.length));
        let (states, tallies): (Vec<u32>, Vec<Tally>) = wanted.unzip();
        let trail = self.trail.filter(|_| !states.is_empty()).ok_or(Error::NoPath)?.leading_to(states, |_, _| true);
        let set = PathSet::new(trail, limits)?;
        // Two counts of the same paths, which were summed apart.
        if set.tallies() == tallies { Ok(set) } else { Err(Error::Engine("the paths and their count differ".into())) }
    }
}

/// For each diagonal in turn, from the empty one before the board, its cells and its whole table. These obey
/// the local rules alone, as the plain statement does.
pub(crate) fn each_table(
    board: Board,
    limits: &Limits,
    mut visit: impl FnMut(Vec<Cell>, &Table) -> Result<ControlFlow<()>>,
) -> Result<()> {
    let room = Room::of(&board.into())?;
    let mut table = Table::start();
    let mut flow = visit(Vec::new(), &table)?;
    for step in caps::steps(&room, &shape::Diagonal::all(&room), 0, limits)? {
        if flow.is_break() {
            break;
        }
        table = transfer::next_table(&step, &table, transfer::Pruning::None, 0, limits)?;
        flow = visit(step.new.cells(u64::MAX).collect(), &table)?;
    }
    Ok(())
}

/// Whether any stones obey the statement's local rules and reach its length, with separate cycles or without.
pub(crate) fn has_model(statement: &Statement, limits: &Limits) -> Result<bool> {
    let (board, length) = (statement.board, statement.length as usize);
    SizeLimit::Sweep.admit(board)?;
    let Ok(budget) = u32::try_from(waste::budget(board, length.max(board.rows() as usize))) else { return Ok(false) };
    Ok(!Live::find(&Room::as_given(&statement.question), budget, limits)?.to_come[0].is_empty())
}

/// The live shapes for paths of this length or more. `None` if counting alone rules them out.
fn live_for(question: &Question, length: usize, limits: &Limits) -> Result<Option<Live>> {
    let board = question.board();
    SizeLimit::Count.admit(board)?;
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
    if keep == Keep::OneParent { SizeLimit::Sweep } else { SizeLimit::Count }.admit(board)?;
    let room = Room::of(question)?;
    // Every path fits the budget of a straight one.
    let last = waste::budget(board, board.rows() as usize) as u32;
    let mut budget = last.min(waste::budget(board, room.length_bound()) as u32);
    let (mut stride, mut work) = (2, 0);
    loop {
        let is_first_of_many = work == 0 && caps::are_loose(board) && !question.is_restricted();
        let live =
            if is_first_of_many { Live::tightest(&room, last, limits)? } else { Live::find(&room, budget, limits)? };
        budget = live.budget;
        let (tallies, trail) = if keep == Keep::Nothing && room.turned() == room {
            (join::count(&live, limits)?.into_iter().collect(), Trail::new(&live.diagonals))
        } else if keep == Keep::OneParent {
            Sweep::<()>::whole(&live, keep, limits)?
        } else {
            Sweep::<Count>::whole(&live, keep, limits)?
        };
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
