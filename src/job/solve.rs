//! Chooses an engine and runs it.

use std::fmt;

use crate::{
    engine::{
        construct, dp,
        ilp::{self, Parts},
        sat,
        solution::Solution,
    },
    proof::cutting_planes,
    runtime::{
        error::{Error, Result},
        limits::Limits,
        size::Method,
    },
    trusted::{
        board::{Board, WinningPath},
        statement::Statement,
    },
};

pub(super) const LARGEST_FOR_HIGHS: u32 = 12;

/// A way to find a longest path.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum Engine {
    /// An integer program, solved by HiGHS.
    Ilp,
    /// A SAT search within a budget of wasted triangles.
    Sat,
    /// Dynamic programming over a frontier.
    Dp,
    /// The paper's stored paths and frames. For squares.
    Construct,
}

impl Engine {
    /// HiGHS on squares up to 12×12, and otherwise the fastest engine.
    pub fn default_for(board: Board) -> Self {
        let small = board.square_side().is_some_and(|n| n <= LARGEST_FOR_HIGHS);
        if small && cfg!(feature = "solvers") { Self::Ilp } else { Self::fastest_for(board) }
    }

    pub(crate) fn fastest_for(board: Board) -> Self {
        // The sweep's cost grows with the shorter side alone, and passes SAT's near here.
        let is_broad = board.columns().min(board.rows()) > 26;
        match board.square_side() {
            Some(_) => Self::Construct,
            None if is_broad && cfg!(feature = "solvers") && Method::Sat.admit(board).is_ok() => Self::Sat,
            None => Self::Dp,
        }
    }
}

impl fmt::Display for Engine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{self:?}").to_lowercase())
    }
}

/// Finds a longest winning path. At a time or memory limit it returns the best so far, as not optimal.
///
/// # Errors
/// If the engine does not take this board, or fails.
pub fn solve(board: Board, engine: Engine, limits: &Limits) -> Result<Solution> {
    solve_with(board, engine, Parts::FASTEST, limits)
}

pub(crate) fn solve_with(board: Board, engine: Engine, parts: Parts, limits: &Limits) -> Result<Solution> {
    let mut solution = Solution::trivial(board)?;
    match improve(&mut solution, engine, parts, limits) {
        Ok(()) => {}
        Err(error) if error.is_limit() => solution.offer_serpentine(),
        Err(error) => return Err(error),
    }
    Ok(solution)
}

/// A path that the engine holds to be optimal. A limit is an error.
pub(crate) fn longest(board: Board, engine: Engine, limits: &Limits) -> Result<WinningPath> {
    let mut solution = Solution::trivial(board)?;
    improve(&mut solution, engine, Parts::FASTEST, limits)?;
    Ok(solution.into_path())
}

/// HiGHS's path of a length that is known to be reachable.
pub(super) fn reach(board: Board, length: usize, limits: &Limits) -> Result<WinningPath> {
    let mut solution = Solution::trivial(board)?;
    solution.tighten(length);
    ilp::reach(&mut solution, limits).map(|()| solution.into_path())
}

fn improve(solution: &mut Solution, engine: Engine, parts: Parts, limits: &Limits) -> Result<()> {
    let board = solution.path().board();
    match engine {
        Engine::Ilp => ilp::solve(solution, parts, limits)?,
        Engine::Sat => sat::solve(solution, limits)?,
        Engine::Dp => *solution = Solution::optimal(dp::solve(board, limits)?),
        Engine::Construct => {
            solution.offer(construct::path(board)?);
            // The counting argument closes all but six small squares, and those are swept in no time.
            let length = solution.path().length();
            let closed = cutting_planes::reaches(&Statement::new(board, length as u32 + 1));
            solution.tighten(if closed { length } else { dp::count(board, 0, limits)?.length });
        }
    }
    if solution.is_optimal() { Ok(()) } else { Err(Error::Engine("the engine's path and bound do not meet".into())) }
}
