//! Chooses an engine and runs it.

use std::fmt;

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
        size::Method,
    },
    trusted::{
        board::{Board, Question, WinningPath},
        statement::Statement,
    },
};

pub(super) const LARGEST_FOR_HIGHS: u32 = 12;
/// The sweep's cost grows with the shorter side alone, and passes that of the other engines near here.
const BROAD: u32 = 26;
/// Past this shorter side, even a sweep with little slack takes minutes.
const VERY_BROAD: u32 = 32;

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
    /// The paper's frames, round its stored paths or a swept one. For squares and broad rectangles.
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
        let is_broad = board.columns().min(board.rows()) > BROAD;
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
    solve_with(question, engine, Parts::FASTEST, limits)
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
            return Err(Error::Unsupported("the construction takes no --through or --avoid; use --engine dp".into()));
        }
        Engine::Construct => construction(progress, limits)?,
    }
    if progress.is_settled() { Ok(()) } else { Err(Error::Engine("the engine's path and bound do not meet".into())) }
}

/// Counting closes the gap above the constructed path on most boards. A search does on the others.
fn construction(progress: &mut Progress, limits: &Limits) -> Result<()> {
    let board = progress.question.board();
    let path = match board.square_side() {
        Some(side) => Some(construct::square(side)?),
        None => construct::rectangle(board, limits)?,
    };
    if let Some(path) = path {
        progress.offer(path);
    }
    let length = progress.known();
    progress.tighten(zigzag::length_bound(board));
    if cutting_planes::reaches(&Statement::new(board, length as u32 + 1)) {
        progress.tighten(length);
        return Ok(());
    }
    let short = board.columns().min(board.rows());
    match [Method::WasteSearch, Method::Sweep].map(|method| method.admit(board).is_ok()) {
        _ if short > BROAD && has_a_wide_gap(board) => Err(out_of_reach(progress)),
        [true, _] if short > BROAD && cfg!(feature = "solvers") => sat::solve(progress, limits),
        [_, true] if short <= VERY_BROAD => improve(progress, Engine::Dp, Parts::FASTEST, limits),
        _ => Err(out_of_reach(progress)),
    }
}

/// Whether the zig-zag's bound is too far off on this broad board for a search to end in minutes.
fn has_a_wide_gap(board: Board) -> bool {
    let (columns, rows) = (board.columns(), board.rows());
    let is_very_broad = columns.min(rows) > VERY_BROAD;
    let most_rows = if is_very_broad { 3 * columns / 2 } else { 2 * columns };
    zigzag::is_loose(board) && rows > most_rows || is_very_broad && rows % 8 == 1 && columns + 9 >= 2 * rows
}

fn out_of_reach(progress: &mut Progress) -> Error {
    progress.offer_serpentine();
    let (board, bound) = (progress.question.board(), progress.upper_bound());
    let search = Method::WasteSearch.admit(board).map(|()| ", and `--engine sat --time-limit` searches all the same");
    Error::Unsupported(format!(
        "{board} is out of reach: its length is from {} to {bound}; `prove {board} --length {}` certifies the bound{}",
        progress.known(),
        bound + 1,
        search.unwrap_or_default()
    ))
}

/// A path to go with a refutation of this length, which need not be a longest one if counting alone refutes it.
pub(super) fn below(question: &Question, length: u32, engine: Engine, limits: &Limits) -> Result<WinningPath> {
    let board = question.board();
    match longest(question, engine, limits) {
        Err(Error::Unsupported(_))
            if engine == Engine::Construct
                && !question.is_restricted()
                && cutting_planes::reaches(&Statement::new(board, length)) =>
        {
            let mut progress = Progress::start(question)?;
            progress.offer_serpentine();
            construct::rectangle(board, limits)?.into_iter().for_each(|path| progress.offer(path));
            progress.into_best().ok_or(Error::NoPath)
        }
        path => path,
    }
}
