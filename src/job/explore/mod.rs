//! Looks at a set of paths that is too large to list: counts by cell, random paths, and hints for the puzzle.

use std::{collections::BTreeMap, fmt};

use num_bigint::BigUint;

use crate::{
    hex::{
        geometry::{game::Game, heat::Heat, position::Position},
        sweep::{Listing, PathSet},
    },
    kit::tally::{Lengths, Tally},
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    trusted::board::{Board, Cell, Question, QuestionError, WinningPath},
};

/// All the longest winning paths of a board, or of a [`Question`], in a form that is far smaller than their list.
/// Making it takes about as long as two counts. After that each method is quick.
///
/// ```
/// use hexcert::{Board, Limits, LongestPaths};
///
/// let limits = Limits::default();
/// let paths = LongestPaths::of(Board::new(12, 12)?, &limits)?;
/// let all = paths.tally().number();
/// assert_eq!(paths.by_cell(&limits)?.values().filter(|&count| *count == all).count(), 48);
///
/// let path = paths.samples(1).next().unwrap()?;
/// let hint = paths.hint(path.cells()[1..].iter().copied(), &limits)?;
/// assert!(hint.remove().is_empty() && hint.next().is_some());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct LongestPaths(PathSet);

impl LongestPaths {
    /// Finds the paths by dynamic programming. What it says of them is computed, not certified.
    ///
    /// # Errors
    /// If the board is too large to count, no path obeys the restriction, or a limit is reached.
    pub fn of(question: impl Into<Question>, limits: &Limits) -> Result<Self> {
        let limits = &limits.started();
        Listing::new(&question.into(), Lengths::Longest, limits)?.into_set(None, limits).map(Self)
    }

    pub(crate) fn board(&self) -> Board {
        self.0.board()
    }

    /// Their length, and how many they are.
    pub fn tally(&self) -> Tally {
        self.0.tallies().swap_remove(0)
    }

    /// For every cell of the board, how many of the paths hold it.
    ///
    /// # Errors
    /// At the time limit.
    pub fn by_cell(&self, limits: &Limits) -> Result<BTreeMap<Cell, BigUint>> {
        let limits = &limits.started();
        self.0.by_cell(limits)
    }

    pub(crate) fn heat(&self, limits: &Limits) -> Result<Heat> {
        self.0.heat(limits)
    }

    /// An endless run of the paths, each drawn uniformly and independently. One seed always gives the same run.
    /// Each is validated, and an error stands for one that failed.
    pub fn samples(&self, seed: u64) -> impl Iterator<Item = Result<WinningPath>> {
        samples(&self.0, seed)
    }

    /// Whether Black's stones are part of one of the paths, and what to do next.
    ///
    /// # Errors
    /// If a stone is off the board, or a limit is reached.
    pub fn hint(&self, stones: impl IntoIterator<Item = Cell>, limits: &Limits) -> Result<Hint> {
        let limits = &limits.started();
        let (board, stones) = (self.0.board(), Vec::from_iter(stones));
        match stones.iter().find(|&&cell| !board.contains(cell)) {
            Some(&cell) => Err(Error::Unsupported(QuestionError::OffBoard(cell, board).to_string())),
            None => self.hint_for(&Position::new(board, stones).into(), limits),
        }
    }

    /// White's stones block their cells, and may be among those to take back.
    pub(crate) fn hint_for(&self, game: &Game, limits: &Limits) -> Result<Hint> {
        let closest = self.0.closest_to(game, limits)?;
        let answer = closest.nth(BigUint::ZERO)?;
        let on_path = Position::of(&answer);
        let clashes = |&cell: &Cell| if on_path.has(cell) { game.white.has(cell) } else { game.black.has(cell) };
        let remove: Vec<Cell> = game.board().cells().filter(clashes).collect();
        if !remove.is_empty() {
            return Ok(Hint { completions: BigUint::ZERO, next: None, remove, answer });
        }
        // The cell that leaves the most ways open. Of several, the first that touches a stone is the easiest to follow.
        let empty =
            closest.by_cell(limits)?.into_iter().filter(|(cell, ways)| !game.black.has(*cell) && ways.bits() > 0);
        let next =
            empty.rev().max_by_key(|(cell, ways)| (ways.clone(), game.black.stones_around(*cell).next().is_some()));
        Ok(Hint { completions: closest.size(), next: next.map(|(cell, _)| cell), remove, answer })
    }
}

impl fmt::Debug for LongestPaths {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("LongestPaths").field("board", &self.0.board()).field("tally", &self.tally()).finish()
    }
}

pub(crate) fn samples(paths: &PathSet, seed: u64) -> impl Iterator<Item = Result<WinningPath>> {
    let mut random = fastrand::Rng::with_seed(seed);
    std::iter::repeat_with(move || paths.random(&mut random))
}

/// What [`LongestPaths::hint`] says of some stones.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hint {
    completions: BigUint,
    next: Option<Cell>,
    remove: Vec<Cell>,
    answer: WinningPath,
}

impl Hint {
    /// How many of the longest paths hold all the stones.
    pub fn completions(&self) -> &BigUint {
        &self.completions
    }

    /// An empty cell that is on as many of those paths as any other. `None` if there is no such path, or the stones are one.
    pub fn next(&self) -> Option<Cell> {
        self.next
    }

    /// As few stones as possible, without which the rest are part of a longest path. It is empty if they are already.
    pub fn remove(&self) -> &[Cell] {
        &self.remove
    }

    /// A longest path that holds every stone but those to remove.
    pub fn answer(&self) -> &WinningPath {
        &self.answer
    }
}

#[cfg(test)]
mod tests;
