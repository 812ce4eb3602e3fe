//! Chooses an engine and runs it.

use std::fmt;

use super::reach::{self, BROAD, SWEEP_IS_FASTEST, VERY_BROAD};
use crate::{
    engine::{
        construct, dp,
        ilp::{self, Parts},
        sat,
        solution::{Progress, Solution},
    },
    geometry::zigzag,
    proof::cutting_planes,
    runtime::{
        error::{Error, Result},
        limits::Limits,
        refusal::Refusal,
        size::Method,
    },
    trusted::{
        board::{Board, Question, WinningPath},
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
    /// A SAT solver, which is asked for one length after another.
    Sat,
    /// Dynamic programming, which crosses the board one diagonal at a time.
    Dp,
    /// Builds a long path by adding borders to a smaller board's path. Fast on large boards. On squares it starts from
    /// paths that are stored from Selinger's paper.
    Construct,
}

impl Engine {
    /// HiGHS on squares up to 12×12, and otherwise the fastest engine.
    pub fn default_for(board: Board) -> Self {
        let small = board.square_side().is_some_and(|n| n <= LARGEST_FOR_HIGHS);
        if small && cfg!(feature = "solvers") { Self::Ilp } else { Self::fastest_for(board) }
    }

    pub(crate) fn default_under(question: &Question) -> Self {
        if question.is_restricted() { Self::Dp } else { Self::default_for(question.board()) }
    }

    pub(crate) fn fastest_under(question: &Question) -> Self {
        if question.is_restricted() { Self::Dp } else { Self::fastest_for(question.board()) }
    }

    pub(crate) fn fastest_for(board: Board) -> Self {
        let is_slow_to_sweep = board.shorter_side() > SWEEP_IS_FASTEST || !Method::Sweep.takes(board);
        let is_broad = board.shorter_side() > BROAD || is_slow_to_sweep && reach::suits_the_construction(board);
        if is_broad || board.square_side().is_some() { Self::Construct } else { Self::Dp }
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
    solve_for(&board.into(), engine, limits)
}

/// The same as [`solve`], among the paths that a question admits.
///
/// # Errors
/// As for [`solve`]; [`Error::NoPath`] if there is no such path; or a limit, if it comes before any path.
pub fn solve_for(question: &Question, engine: Engine, limits: &Limits) -> Result<Solution> {
    solve_with(question, engine, Parts::FASTEST, limits).map_err(Error::into_released)
}

pub(crate) fn solve_with(question: &Question, engine: Engine, parts: Parts, limits: &Limits) -> Result<Solution> {
    let mut progress = Progress::start(question)?;
    let if_none = match improve(&mut progress, engine, parts, limits) {
        Ok(()) => Error::NoPath,
        Err(error) if error.is_limit() => {
            progress.offer_serpentine();
            error
        }
        Err(error) => return Err(error),
    };
    progress.into_solution().ok_or(if_none)
}

/// A path that the engine holds to be optimal. A limit is an error.
pub(crate) fn longest(question: &Question, engine: Engine, limits: &Limits) -> Result<WinningPath> {
    let mut progress = Progress::start(question)?;
    improve(&mut progress, engine, Parts::FASTEST, limits)?;
    progress.into_best().ok_or(Error::NoPath)
}

/// HiGHS's path of a length that is known to be reachable.
pub(super) fn reach(question: &Question, length: usize, limits: &Limits) -> Result<WinningPath> {
    let mut progress = Progress::start(question)?;
    progress.tighten(length);
    ilp::reach(&mut progress, limits)?;
    let path = progress.into_best().filter(|path| path.length() == length);
    path.ok_or_else(|| Error::Engine(format!("the engines disagree on {question}")))
}

fn improve(progress: &mut Progress, engine: Engine, parts: Parts, limits: &Limits) -> Result<()> {
    let question = progress.question.clone();
    match engine {
        Engine::Ilp => ilp::solve(progress, parts, limits)?,
        Engine::Sat => sat::solve(progress, limits)?,
        Engine::Dp => {
            let path = dp::solve(&question, limits)?;
            progress.tighten(path.length());
            progress.offer(path);
        }
        Engine::Construct if question.is_restricted() => {
            return Err(Refusal::RestrictedConstruction.into());
        }
        Engine::Construct => {
            construction(progress, limits)?;
            close_the_gap(progress, limits)?;
        }
    }
    if progress.is_settled() { Ok(()) } else { Err(Error::Engine("the engine's path and bound do not meet".into())) }
}

/// Offers the constructed path, and the bound from counting. They meet on most boards.
fn construction(progress: &mut Progress, limits: &Limits) -> Result<()> {
    let board = progress.question.board();
    let path = match board.square_side() {
        Some(side) => Some(construct::square(side)?),
        None => construct::rectangle(board, limits)?,
    };
    if let Some(path) = path {
        progress.offer(path);
    }
    progress.tighten(zigzag::length_bound(board));
    if cutting_planes::reaches(&Statement::new(board, progress.known() as u32 + 1)) {
        progress.tighten(progress.known());
    }
    Ok(())
}

/// Whether the bound is one stone above the constructed path, and SAT should rule that out.
fn is_one_refutation_short(progress: &Progress, limits: &Limits) -> bool {
    let (board, bound) = (progress.question.board(), progress.upper_bound());
    bound == progress.known() + 1
        && cfg!(feature = "solvers")
        && (limits.time_left().is_some() || reach::can_refute(board, bound))
}

/// Searches between the constructed path and the bound.
fn close_the_gap(progress: &mut Progress, limits: &Limits) -> Result<()> {
    let (board, known) = (progress.question.board(), progress.known());
    if is_one_refutation_short(progress, limits) && sat::rules_out(&Statement::new(board, known as u32 + 1), limits)? {
        progress.tighten(known);
    }
    let short = board.shorter_side();
    match [Method::WasteSearch, Method::Sweep].map(|method| method.takes(board)) {
        _ if progress.is_settled() => Ok(()),
        _ if short > BROAD && !reach::can_find(board) => Err(out_of_reach(progress)),
        [true, _] if short > BROAD && cfg!(feature = "solvers") => sat::solve(progress, limits),
        [_, true] if short <= VERY_BROAD => improve(progress, Engine::Dp, Parts::FASTEST, limits),
        _ => Err(out_of_reach(progress)),
    }
}

fn out_of_reach(progress: &Progress) -> Error {
    Refusal::OutOfReach { board: progress.question.board(), bound: progress.upper_bound() }.into()
}

/// A constructed path to go with a refutation of this length, or else of one stone more than the path.
///
/// It is not shown to be a longest one where counting alone refutes the length, or where the refutation
/// would only repeat that search.
pub(super) fn below(board: Board, length: Option<u32>, insists: bool, limits: &Limits) -> Result<WinningPath> {
    let mut progress = Progress::start(&board.into())?;
    construction(&mut progress, limits)?;
    let is_counted = length.is_some_and(|length| cutting_planes::reaches(&Statement::new(board, length)));
    let may_find_more =
        reach::can_search_whole(board) && !reach::suits_the_construction(board) && !reach::is_beyond_proof(board);
    if may_find_more || !(is_counted || is_one_refutation_short(&progress, limits) && !insists) {
        match close_the_gap(&mut progress, limits) {
            Err(Error::Refused(_)) if is_counted => {}
            closed => closed?,
        }
    }
    progress.into_best().ok_or(Error::NoPath)
}
