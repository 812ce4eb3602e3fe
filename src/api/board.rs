//! The jobs for a board. `graph` has the same for a graph.

use std::ops::ControlFlow;
#[cfg(unix)]
use std::path::Path;

use super::{counting, generic};
use crate::{
    job::count::board::OnBoard,
    kit::tally::Tally,
    runtime::{error::Result, limits::Limits},
    solve::{Engine, incumbent::Solution},
    trusted::board::{Board, Question, WinningPath},
};
#[cfg(unix)]
use crate::{job::prove::sharp, trusted::Verified};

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
/// As for [`solve`]; [`Error::NoPath`](crate::Error::NoPath) if there is no such path; or a limit, if it comes before any path.
pub fn solve_for(question: &Question, engine: Engine, limits: &Limits) -> Result<Solution> {
    Search::new(question.clone()).engine(engine).run(limits)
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
pub type Search = generic::Search<Question, WinningPath>;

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
    count_for(board, limits)
}

/// The same as [`count`], among the paths that a [`Question`] admits.
///
/// # Errors
/// As for [`count`], or if no path obeys the restriction.
pub fn count_for(question: impl Into<Question>, limits: &Limits) -> Result<Tally> {
    counting::longest::<OnBoard>(&question.into(), limits)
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
    counting::by_length::<OnBoard>(&question.into(), least, limits)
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
    counting::list::<OnBoard>(&question.into(), limits, visit)
}

/// Proves the longest path's length, by the cheapest route, and writes the checked certificate to a folder.
/// [`Prover`] offers the choices.
///
/// ```
/// # #[cfg(feature = "solvers")] {
/// # let folder = tempfile::tempdir()?;
/// let verified = hexcert::prove("100".parse()?, &folder, &hexcert::Limits::default())?;
/// assert_eq!((verified.path().length(), verified.unreachable()), (4975, 4976));
/// # } Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If a limit is reached, the board is too large, or the folder cannot be written.
/// An earlier certificate in the folder then stays whole.
#[cfg(unix)]
pub fn prove(board: Board, folder: impl AsRef<Path>, limits: &Limits) -> Result<Verified> {
    let limits = &limits.started();
    sharp(&Question::from(board), None, folder.as_ref(), limits).map(|it| it.verified)
}

/// What to prove, and how. Whatever is not set is chosen to suit the board.
///
/// ```
/// # #[cfg(feature = "solvers")] {
/// use hexcert::{Board, Limits, Prover, Refuter, Verdict};
///
/// # let folder = tempfile::tempdir()?;
/// let prover = Prover::new(Board::new(9, 9)?).branch_and_cut();
/// let Verdict::Proved { verified, refuted_by, .. } = prover.run(&folder, &Limits::default())? else { panic!() };
/// assert_eq!((verified.unreachable(), refuted_by), (38, Refuter::Ilp));
/// assert!(matches!(prover.length(37).run(&folder, &Limits::default())?, Verdict::Reachable(_)));
/// # } Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[cfg(unix)]
pub type Prover = generic::Prover<Question, WinningPath>;

/// How a [`Prover`] ended.
#[cfg(unix)]
pub type Verdict = generic::Verdict<WinningPath, Verified>;

/// Which model to build.
///
/// ```
/// use hexcert::{Board, Export, Limits, ModelFormat};
///
/// let mut text = Vec::new();
/// Export::new(Board::new(5, 5)?, ModelFormat::Opb).length(12).build(&Limits::default())?.write(&mut text)?;
/// assert!(text.starts_with(b"* #variable= 25"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[cfg(unix)]
pub type Export = generic::Export<Question>;
