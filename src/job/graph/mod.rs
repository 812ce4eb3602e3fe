//! What the library and the commands do with a graph.

pub(crate) mod count;
pub(crate) mod export;
mod prove;
mod run;

use std::{path::Path, sync::Arc};

pub use count::count;
pub use prove::{Prover, Verdict, prove};
use run::Aim;

use super::check;
use crate::{
    engine::graph::{Progress, Solution},
    geometry::lattice::Lattice,
    io::graphs::{Dropped, Source},
    plan::{Engine, GraphPlan},
    runtime::{
        error::{Error, Result},
        limits::Limits,
        malformed::Malformed,
    },
    trusted::{
        Rejection,
        graph::{Graph, Question},
        verdict::{Established, VerifiedGraph},
    },
};

/// Reads a file that holds one graph, in any format that the commands read. It may be packed with gzip or xz.
///
/// The notes say in words what was dropped or guessed, such as loops and weights. Show them to the user.
///
/// # Errors
/// [`Error::Malformed`] with the line at fault, or if the file cannot be read or holds several graphs.
pub fn read(file: impl AsRef<Path>) -> Result<(Graph, Vec<String>)> {
    let mut reading = Source::open(file.as_ref())?.read(None)?.one(None)?;
    reading.notes.extend((reading.dropped != Dropped::default()).then(|| reading.dropped.to_string()));
    Ok((reading.graph, reading.notes))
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
    solve_with(&Arc::new(Progress::start(&question.into())), None, limits)
}

/// The same, where the caller can watch the progress.
pub(crate) fn solve_with(progress: &Arc<Progress>, engine: Option<Engine>, limits: &Limits) -> Result<Solution> {
    let plan = GraphPlan::to_solve(&progress.question.graph, engine, limits.time_left().is_some())?;
    let if_none = match run::run(&plan, progress, Aim::Settle, limits) {
        Ok(_) if progress.is_settled() => Error::NoInducedPath,
        Ok(_) => Error::Engine("the local search found no such path, and it cannot rule one out".into()),
        Err(error) if error.is_limit() => error,
        Err(error) => return Err(error),
    };
    progress.solution().ok_or(if_none)
}

/// The length that the searches hold to be the greatest. A limit is an error.
pub(crate) fn longest(question: &Question, limits: &Limits) -> Result<usize> {
    let progress = Arc::new(Progress::start(question));
    run::run(&GraphPlan::to_solve(&question.graph, None, false)?, &progress, Aim::Settle, limits)?;
    match progress.known() {
        _ if !progress.is_settled() => Err(Error::Engine("the path and the bound do not meet".into())),
        0 => Err(Error::NoInducedPath),
        length => Ok(length),
    }
}

/// Checks the certificate in a folder: validates its graph and its path, rebuilds the statement, compares that with
/// the stored formula, and replays the proof against the rebuilt statement.
///
/// A certificate holds its own graph, end sets and restriction. So compare [`Verified::question`](VerifiedGraph::question)
/// with what you meant to ask.
///
/// # Errors
/// With the file, line and reason, if the certificate does not establish its claim. One about a board is not judged.
pub fn check(folder: impl AsRef<Path>, limits: &Limits) -> Result<VerifiedGraph, Rejection> {
    match check::any(folder.as_ref(), limits.quota())? {
        Established::Graph(verified) => Ok(verified),
        Established::Board(_) => {
            Err(check::not_judged(folder.as_ref(), "the certificate is about a Hex board; use `hexcert::check`"))
        }
    }
}

#[cfg(test)]
mod tests;
