//! The jobs for a graph. `board` has the same for a board.

use std::{ops::ControlFlow, path::Path};

use super::{counting, generic};
use crate::{
    graph::{files::Source, lattice::Lattice},
    job::{count::graph::InGraph, prove::sharp},
    kit::tally::Tally,
    runtime::{error::Result, limits::Limits},
    solve::incumbent,
};

pub use crate::{
    graph::files::{Format, Layout, Names},
    job::check::{of_graph as check, of_graph_for as check_for},
    runtime::malformed::Malformed,
    trusted::{
        graph::{Graph, GraphError, InducedPath, Question},
        verdict::VerifiedGraph as Verified,
    },
};

/// The best induced path that a search found, and the length that it could not rule out.
pub type Solution = incumbent::Solution<InducedPath>;

impl Graph {
    /// The induced path through these vertices, in this order.
    ///
    /// # Errors
    /// With the reason, if they make none.
    pub fn path(&self, names: impl IntoIterator<Item = impl AsRef<str>>) -> Result<InducedPath, GraphError> {
        self.along(names, false)
    }

    /// The induced cycle through these vertices, in this order. The first is not named again.
    ///
    /// # Errors
    /// With the reason, if they make none.
    pub fn cycle(&self, names: impl IntoIterator<Item = impl AsRef<str>>) -> Result<InducedPath, GraphError> {
        self.along(names, true)
    }
}

impl InducedPath {
    /// The place of each of its vertices in [`Graph::vertices`], counting from 0, from one end of the path to the other.
    pub fn indices(&self) -> Vec<usize> {
        self.places().iter().map(|vertex| vertex.0).collect()
    }
}

/// Reads a file that holds one graph, in any format that the commands read. It may be packed with gzip or xz.
///
/// The notes say in words what was dropped or assumed, such as loops and weights. Show them to the user.
///
/// # Errors
/// [`Error::Malformed`] with the line at fault, or if the file cannot be read or holds several graphs.
pub fn read(file: impl AsRef<Path>) -> Result<(Graph, Vec<String>)> {
    read_as(file, &Layout::default())
}

/// The same as [`read`], for a file that leaves something open, such as which of its columns hold the ends.
///
/// # Errors
/// As for [`read`].
pub fn read_as(file: impl AsRef<Path>, layout: &Layout) -> Result<(Graph, Vec<String>)> {
    Ok(Source::open(file.as_ref())?.read(layout)?.one(None)?.with_all_notes())
}

/// A graph by its name in one of the families that the commands take, such as `grid:8`, `torus:5x7` or `cube:4`.
///
/// # Errors
/// [`Error::Malformed`] if there is no such family or size, or the graph is too large.
pub fn family(name: &str) -> Result<Graph> {
    Ok(name.parse::<Lattice>().map_err(|why| Malformed::new(why.to_string()).in_file(name))?.graph())
}

/// Finds a longest induced path of a [`Graph`] or a [`Question`]. At a limit it returns the best so far, as not optimal.
///
/// Here and in every other job, [`Question::cycles`] asks for induced cycles instead.
///
/// ```
/// use hexcert::{Limits, graph::{self, Question}};
///
/// let coil = graph::solve(Question::new(graph::family("cube:5")?).cycles()?, &Limits::default())?;
/// assert!(coil.path().is_cycle() && coil.path().length() == 14);
/// # Ok::<(), hexcert::Error>(())
/// ```
///
/// # Errors
/// [`Error::NoInducedPath`] or [`Error::NoInducedCycle`] if there is none; a limit, if it comes before any path; or if the graph is too large.
pub fn solve(question: impl Into<Question>, limits: &Limits) -> Result<Solution> {
    Search::new(question).run(limits)
}

/// How to search for a longest path. Whatever is not set is chosen to suit the graph. [`Limits`] sets the threads, cancels
/// the search and hears of its progress.
pub type Search = generic::Search<Question, InducedPath>;

/// Counts the longest induced paths of a graph of small width, by dynamic programming. The count is computed, not certified.
///
/// ```
/// let tally = hexcert::graph::count(hexcert::graph::family("grid:6")?, &hexcert::Limits::default())?;
/// assert_eq!((tally.length(), tally.count().as_str()), (24, "136"));
/// # Ok::<(), hexcert::Error>(())
/// ```
///
/// # Errors
/// If the graph is too wide, it has no such path, or a limit is reached.
pub fn count(question: impl Into<Question>, limits: &Limits) -> Result<Tally> {
    counting::longest::<InGraph>(&question.into(), limits)
}

/// Counts the induced paths that have `least` vertices or more. There is a tally for each length that has any, longest first.
///
/// # Errors
/// If the graph is too wide, or a limit is reached.
pub fn count_by_length(question: impl Into<Question>, least: usize, limits: &Limits) -> Result<Vec<Tally>> {
    counting::by_length::<InGraph>(&question.into(), least, limits)
}

/// Shows each longest induced path to `visit`, until that breaks. The tally is of all of them.
///
/// ```
/// use hexcert::{Limits, graph::{self, Graph}};
///
/// let (star, mut paths) = (Graph::new(["hub", "a", "b", "c"], [(0, 1), (0, 2), (0, 3)])?, Vec::new());
/// graph::list(star, &Limits::default(), |path| std::ops::ControlFlow::Continue(paths.push(path.indices())))?;
/// paths.sort();
/// assert_eq!(paths, [[1, 0, 2], [1, 0, 3], [2, 0, 3]]);
/// # Ok::<(), hexcert::Error>(())
/// ```
///
/// # Errors
/// As for [`count`].
pub fn list(
    question: impl Into<Question>,
    limits: &Limits,
    visit: impl FnMut(InducedPath) -> ControlFlow<()>,
) -> Result<Tally> {
    counting::list::<InGraph>(&question.into(), limits, visit)
}

/// Proves the length of the longest induced path, and writes the checked certificate to a folder. [`Prover`] offers choices.
///
/// # Errors
/// If a limit is reached, the graph is too large, it has no such path, or the folder cannot be written.
/// An earlier certificate in the folder then stays whole.
pub fn prove(question: impl Into<Question>, folder: impl AsRef<Path>, limits: &Limits) -> Result<Verified> {
    let limits = &limits.started();
    sharp(&question.into(), None, folder.as_ref(), limits).map(|it| it.verified)
}

/// What to prove of a graph, and how. Whatever is not set is chosen to suit it.
pub type Prover = generic::Prover<Question, InducedPath>;

/// How a [`Prover`] ended.
pub type Verdict = generic::Verdict<InducedPath, Verified>;

/// Which model of a graph to build, for another solver.
pub type Export = generic::Export<Question>;
