//! Finds a longest path on a board.

use crate::{
    job,
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    solve::{Engine, incumbent::Solution},
    trusted::board::{Board, Question, WinningPath},
};

/// Finds a longest winning path. At a time or memory limit it returns the best so far, as not optimal.
///
/// ```
/// use hexcert::{Engine, Limits};
///
/// let solution = hexcert::solve("7x9".parse()?, Engine::Dp, &Limits::default())?;
/// assert!(solution.is_optimal() && solution.path().length() == 29);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the engine does not take this board.
pub fn solve(board: Board, engine: Engine, limits: &Limits) -> Result<Solution> {
    solve_for(&board.into(), engine, limits)
}

/// The same as [`solve`], among the paths that a question admits.
///
/// ```
/// use hexcert::{Engine, Limits, Question};
///
/// let between_corners = Question::new("10".parse()?, ["j1".parse()?, "a10".parse()?], [])?;
/// assert_eq!(hexcert::solve_for(&between_corners, Engine::Dp, &Limits::default())?.path().length(), 46);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// As for [`solve`]; [`Error::NoPath`] if there is no such path; or a limit, if it comes before any path.
pub fn solve_for(question: &Question, engine: Engine, limits: &Limits) -> Result<Solution> {
    let limits = &limits.started();
    job::solve::solve(question, Some(engine), None, limits).map_err(Error::into_released)
}

/// How to search for a longest path. Whatever is not set is chosen to suit the board. [`Limits`] sets the threads, cancels
/// the search and hears of its progress.
///
/// ```
/// use hexcert::{Board, Engine, Limits, Search};
///
/// let (board, limits) = (Board::new(7, 9)?, Limits::default());
/// let first = Search::new(board).run(&limits)?;
/// let again = Search::new(board).start(first.path().clone()).run(&limits)?;
/// assert_eq!((again.path().length(), again.found_by()), (29, Engine::Given));
/// assert!(limits.statistics().time.contains_key("dp"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Search {
    question: Question,
    engine: Option<Engine>,
    start: Option<WinningPath>,
}

impl Search {
    /// Searches among all the paths of a board, or those that a [`Question`] admits.
    pub fn new(question: impl Into<Question>) -> Self {
        Self { question: question.into(), engine: None, start: None }
    }

    /// Searches with this engine.
    pub fn engine(self, engine: Engine) -> Self {
        Self { engine: Some(engine), ..self }
    }

    /// Begins from this path, so that the result is at least as long.
    pub fn start(self, path: WinningPath) -> Self {
        Self { start: Some(path), ..self }
    }

    /// At a limit, or once it is cancelled, this returns the best path so far, as not optimal.
    ///
    /// # Errors
    /// As for [`solve`], or if the path to begin from is not one of those asked about.
    pub fn run(&self, limits: &Limits) -> Result<Solution> {
        let limits = &limits.started();
        job::solve::solve(&self.question, self.engine, self.start.as_ref(), limits)
    }
}
