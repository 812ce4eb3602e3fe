//! Counts and lists paths: the longest, or by length, and with or without their half turns.

use std::{collections::BTreeMap, ops::ControlFlow};

use num_bigint::BigUint;

use super::explore::samples;
use crate::{
    engine::{
        dp::{self, Listing, PathSet},
        sat,
        tally::{Count, Lengths, Tally},
    },
    geometry::waste::turned,
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    trusted::board::{Board, Question, WinningPath},
};

/// Counts the longest winning paths by dynamic programming. The count is computed, not certified.
///
/// ```
/// let tally = hexcert::count("10".parse()?, &hexcert::Limits::default())?;
/// assert_eq!((tally.length(), tally.count().as_str()), (47, "12"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the board is too large, or a limit is reached.
pub fn count(board: Board, limits: &Limits) -> Result<Tally> {
    dp::count(&board.into(), limits).map_err(Error::into_released)
}

/// Counts the winning paths on a [`Board`], or of a [`Question`], that have `least` stones or more.
/// There is a tally for each length that has any, longest first.
///
/// ```
/// let tallies = hexcert::count_by_length(hexcert::Board::new(10, 10)?, 46, &hexcert::Limits::default())?;
/// assert_eq!(tallies.iter().map(|tally| tally.count()).collect::<Vec<_>>(), ["12", "17165"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// As for [`count`], or if it is plain that no path obeys the restriction.
pub fn count_by_length(question: impl Into<Question>, least: usize, limits: &Limits) -> Result<Vec<Tally>> {
    dp::tallies(&question.into(), Lengths::From(least), limits).map_err(Error::into_released)
}

/// Shows each longest winning path on a [`Board`], or of a [`Question`], to `visit`, until that breaks.
/// The tally is of all of them.
///
/// ```
/// let mut paths = Vec::new();
/// hexcert::list(hexcert::Board::new(10, 10)?, &hexcert::Limits::default(), |path| {
///     paths.push(path);
///     std::ops::ControlFlow::Continue(())
/// })?;
/// assert_eq!(paths.len(), 12);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// As for [`count`], or if no path obeys the restriction.
pub fn list(
    question: impl Into<Question>,
    limits: &Limits,
    visit: impl FnMut(WinningPath) -> ControlFlow<()>,
) -> Result<Tally> {
    let mut listing = Listing::new(&question.into(), Lengths::Longest, limits).map_err(Error::into_released)?;
    listing.each_path(None, limits, visit).map(|()| listing.tallies.swap_remove(0))
}

/// Everything that `hexcert count` can be asked.
pub(crate) struct Census {
    pub(crate) question: Question,
    pub(crate) lengths: Lengths,
    /// Whether the least of the lengths is the only one wanted.
    pub(crate) exact: bool,
    /// Whether a path and its half turn count once.
    pub(crate) up_to_symmetry: bool,
}

pub(crate) type Visit<'a> = &'a mut dyn FnMut(WinningPath) -> ControlFlow<()>;

impl Census {
    /// The tallies, longest first, by the sweep.
    pub(crate) fn swept(&self, limits: &Limits) -> Result<Vec<Tally>> {
        let mut tallies = dp::tallies(&self.question, self.lengths, limits)?;
        tallies.retain(|tally| self.exact_length().is_none_or(|length| length == tally.length));
        match tallies.last() {
            Some(&Tally { length: least, .. }) if self.up_to_symmetry => self.without_twins(tallies, least, limits),
            _ => Ok(tallies),
        }
    }

    /// The tallies of the paths that `visit` is shown: those of a sweep, or with none, those that SAT finds.
    pub(crate) fn listed(&self, sweep: Option<&Listing>, limits: &Limits, visit: Visit) -> Result<Vec<Tally>> {
        let mut counts = BTreeMap::new();
        let note = |path: WinningPath| {
            if self.exact_length().is_some_and(|length| length != path.length())
                || self.up_to_symmetry && self.is_second_twin(&path)
            {
                return ControlFlow::Continue(());
            }
            *counts.entry(path.length()).or_insert(0) += 1;
            visit(path)
        };
        match sweep {
            Some(sweep) => sweep.each_path(self.exact_length(), limits, note),
            None => sat::list(&self.question, self.lengths, limits, note),
        }?;
        Ok(counts.into_iter().rev().map(|(length, count)| Tally { length, count: Count::Small(count) }).collect())
    }

    /// The paths themselves. A path and its half turn are both among them.
    pub(crate) fn paths(&self, limits: &Limits) -> Result<PathSet> {
        Listing::new(&self.question, self.lengths, limits)?.into_set(self.exact_length(), limits)
    }

    /// Draws from the paths that are counted, uniformly.
    pub(crate) fn samples(&self, paths: &PathSet, seed: u64) -> impl Iterator<Item = Result<WinningPath>> {
        samples(paths, seed)
            .filter(|path| !(self.up_to_symmetry && path.as_ref().is_ok_and(|it| self.is_second_twin(it))))
    }

    fn exact_length(&self) -> Option<usize> {
        match self.lengths {
            Lengths::From(length) if self.exact => Some(length),
            _ => None,
        }
    }

    /// Whether its half turn is asked about too, and comes first in the order of cells.
    fn is_second_twin(&self, path: &WinningPath) -> bool {
        let cells = path.cells().iter().rev().map(|&cell| turned(path.board(), cell)).collect();
        WinningPath::new(path.board(), cells)
            .is_ok_and(|twin| twin.cells() < path.cells() && self.question.admits(&twin))
    }

    /// A path's half turn is asked about too if the path obeys the turned restriction as well. Of those
    /// paths, all but the ones that are their own half turn come in pairs.
    fn without_twins(&self, tallies: Vec<Tally>, least: usize, limits: &Limits) -> Result<Vec<Tally>> {
        let (question, board) = (&self.question, self.question.board());
        let [through, avoid] =
            [question.through(), question.avoid()].map(|cells| cells.iter().flat_map(|&it| [it, turned(board, it)]));
        let Ok(both) = Question::new(board, through, avoid) else { return Ok(tallies) };
        let paired =
            if both == *question { Ok(tallies.clone()) } else { dp::tallies(&both, Lengths::From(least), limits) };
        let (paired, alone) = match paired {
            Err(Error::NoPath) => return Ok(tallies),
            paired => (paired?, dp::symmetric(&both, least, limits)?),
        };
        let of = |tallies: &[Tally], length| {
            tallies.iter().filter(|it| it.length == length).map(Tally::number).sum::<BigUint>()
        };
        let without = |tally: Tally| {
            let pairs = (of(&paired, tally.length) - of(&alone, tally.length)) / 2_u8;
            Tally { count: (tally.number() - pairs).into(), ..tally }
        };
        Ok(tallies.into_iter().map(without).collect())
    }
}
