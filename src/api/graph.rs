//! Reads a graph, finds its longest induced path, and proves that length.

use std::path::{Path, PathBuf};

use crate::{
    graph::{files::Source, lattice::Lattice},
    job::{
        self,
        prove::{Outcome, Proved, Proving, sharp},
    },
    kit::sat::refutation::Solver,
    runtime::{error::Result, limits::Limits},
    solve::{Engine, Options, Outside, Refuter, incumbent},
};

pub use crate::{
    graph::files::{Format, Layout, Names},
    job::{
        check::{of_graph as check, of_graph_for as check_for},
        count::graph::count,
    },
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
        InducedPath::new(self, names.into_iter().map(|name| self.named(name.as_ref())).collect::<Result<_, _>>()?)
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
/// # Errors
/// [`Error::NoInducedPath`] if there is no such path; a limit, if it comes before any path; or if the graph is too large.
pub fn solve(question: impl Into<Question>, limits: &Limits) -> Result<Solution> {
    Search::new(question).run(limits)
}

/// How to search for a longest path. Whatever is not set is chosen to suit the graph. [`Limits`] sets the threads, cancels
/// the search and hears of its progress.
#[derive(Clone, Debug)]
#[must_use]
pub struct Search {
    question: Question,
    engine: Option<Engine>,
    start: Option<InducedPath>,
}

impl Search {
    /// Searches among all the paths of a graph, or those that a [`Question`] admits.
    pub fn new(question: impl Into<Question>) -> Self {
        Self { question: question.into(), engine: None, start: None }
    }

    /// Searches with this engine.
    pub fn engine(self, engine: Engine) -> Self {
        Self { engine: Some(engine), ..self }
    }

    /// Begins from this path, so that the result is at least as long.
    pub fn start(self, path: InducedPath) -> Self {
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

/// What to prove of a graph, and how. Whatever is not set is chosen to suit it.
#[derive(Clone, Debug)]
#[must_use]
pub struct Prover {
    question: Question,
    options: Options,
    start: Option<InducedPath>,
}

/// How a [`Prover`] ended.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Verdict {
    /// The certificate is stored, and has passed its check.
    #[non_exhaustive]
    Proved {
        /// What it establishes.
        verified: Verified,
        /// Where the folder's earlier certificate went, if it said something that the new one does not.
        kept: Option<PathBuf>,
        /// The engine that found the path.
        found_by: Engine,
        /// The method that wrote the proof.
        refuted_by: Refuter,
    },
    /// This path has the length that was to be refuted, or more. Nothing is stored.
    Reachable(InducedPath),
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

impl Prover {
    /// Refutes one vertex more than the longest induced path of a [`Graph`](crate::graph::Graph) or a [`Question`] has.
    pub fn new(question: impl Into<Question>) -> Self {
        Self { question: question.into(), options: Options::default(), start: None }
    }

    /// Refutes this many vertices, and more.
    pub fn length(self, vertices: u32) -> Self {
        Self { options: Options { length: Some(vertices.max(1)), ..self.options }, ..self }
    }

    /// Refutes the length by branch-and-cut alone. The certificate is then the same on every run with up to four threads,
    /// and for each greater number of them.
    pub fn branch_and_cut(self) -> Self {
        Self { options: Options { by_branch_and_cut: true, solver: None, ..self.options }, ..self }
    }

    /// Refutes the length with this SAT solver alone.
    pub fn solver(self, solver: Solver) -> Self {
        Self { options: Options { by_branch_and_cut: false, solver: Some(solver), ..self.options }, ..self }
    }

    /// Finds the path with this engine.
    pub fn engine(self, engine: Engine) -> Self {
        Self { options: Options { engine: Some(engine), ..self.options }, ..self }
    }

    /// Takes another solver's VeriPB proof of the exported OPB. The file may be packed with gzip or xz.
    pub fn pbp(self, file: impl Into<PathBuf>) -> Self {
        Self { options: Options { outside: Some(Outside::Pbp(file.into())), ..self.options }, ..self }
    }

    /// Begins from this path. If it is a longest one, only the proof is left to find.
    pub fn start(self, path: InducedPath) -> Self {
        Self { start: Some(path), ..self }
    }

    /// Writes the certificate to a folder. An earlier one there that says something the new one does not moves to a
    /// sibling folder.
    ///
    /// # Errors
    /// As for [`prove`].
    pub fn run(&self, folder: impl AsRef<Path>, limits: &Limits) -> Result<Verdict> {
        let limits = &limits.started();
        Ok(
            match Proving::new(&self.question, &self.options, self.start.as_ref(), limits)
                .and_then(|it| it.run(folder.as_ref(), limits))?
            {
                Outcome::Proved(Proved { verified, kept, found_by, refuted_by, .. }) => {
                    Verdict::Proved { verified, kept, found_by, refuted_by }
                }
                Outcome::Reachable(path) => Verdict::Reachable(path),
            },
        )
    }
}
