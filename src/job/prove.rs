//! Finds a path, refutes one stone more, and stores the certificate once it has passed its check.

use std::path::{Path, PathBuf};

use super::{
    check::{check_within, fresh},
    formula,
    refute::Writer,
    run::Run,
};
use crate::{
    engine::ilp::Parts,
    io::store::Draft,
    plan::{Argument, Engine, Plan, Refuter, Wishes},
    proof::refutation::Solver,
    runtime::{
        error::{Error, Result},
        limits::Limits,
        refusal::Refusal,
    },
    trusted::{
        ProofKind, Verified,
        board::{Board, Question, WinningPath},
        manifest::{Manifest, Stated},
    },
};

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
#[derive(Clone, Debug)]
#[must_use]
pub struct Prover {
    pub(crate) question: Question,
    pub(crate) wishes: Wishes,
    pub(crate) solver: Option<Solver>,
    pub(crate) outside: Option<Outside>,
}

/// The file of another solver's proof.
#[derive(Clone, Debug)]
pub(crate) enum Outside {
    Lrat(PathBuf),
    Pbp(PathBuf),
}

/// How a [`Prover`] ended.
#[derive(Clone, Debug, PartialEq, Eq)]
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
    Reachable(WinningPath),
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
pub fn prove(board: Board, folder: impl AsRef<Path>, limits: &Limits) -> Result<Verified> {
    Prover::new(board).sharp(folder.as_ref(), limits).map(|(verified, _)| verified).map_err(Error::into_released)
}

impl Prover {
    /// Refutes one stone more than the longest path on a [`Board`], or of a [`Question`].
    pub fn new(question: impl Into<Question>) -> Self {
        Self { question: question.into(), wishes: Wishes::default(), solver: None, outside: None }
    }

    /// Refutes this many stones, and more.
    pub fn length(self, stones: u32) -> Self {
        Self { wishes: Wishes { length: Some(stones), ..self.wishes }, ..self }
    }

    /// Writes this kind of proof.
    pub fn proof(self, proof: ProofKind) -> Self {
        Self { wishes: Wishes { proof: Some(proof), by_branch_and_cut: false, ..self.wishes }, ..self }
    }

    /// Refutes the length by branch-and-cut on the integer program. The proof is of the kind [`ProofKind::Waste`].
    pub fn branch_and_cut(self) -> Self {
        Self { wishes: Wishes { proof: None, by_branch_and_cut: true, ..self.wishes }, ..self }
    }

    /// Finds the path with this engine.
    pub fn engine(self, engine: Engine) -> Self {
        Self { wishes: Wishes { engine: Some(engine), ..self.wishes }, ..self }
    }

    /// Searches with this solver, for a sat or waste proof.
    pub fn solver(self, solver: Solver) -> Self {
        Self { solver: Some(solver), ..self }
    }

    /// Takes another solver's LRAT proof of the exported CNF. The file may be packed with gzip or xz.
    pub fn lrat(self, file: impl Into<PathBuf>) -> Self {
        Self { outside: Some(Outside::Lrat(file.into())), ..self }
    }

    /// Takes another solver's VeriPB proof of the exported OPB. The file may be packed with gzip or xz.
    pub fn pbp(self, file: impl Into<PathBuf>) -> Self {
        Self { outside: Some(Outside::Pbp(file.into())), ..self }
    }

    /// Writes the certificate to a folder. An earlier one there that says something the new one does
    /// not moves to a sibling folder.
    ///
    /// # Errors
    /// As for [`prove`], or if the choices do not fit the board, an outside proof is not accepted, or
    /// no path obeys the restriction.
    pub fn run(&self, folder: impl AsRef<Path>, limits: &Limits) -> Result<Verdict> {
        self.attempt(folder.as_ref(), limits).map_err(Error::into_released)
    }

    pub(crate) fn plan(&self, limits: &Limits) -> Result<(Plan, ProofKind), Refusal> {
        let outside = self.outside.as_ref().map(|outside| match outside {
            Outside::Lrat(_) => ProofKind::Sat,
            Outside::Pbp(_) => ProofKind::CuttingPlanes,
        });
        let (names_a_solver, has_time_limit) = (self.solver.is_some(), limits.time_left().is_some());
        Plan::to_prove(&self.question, Wishes { names_a_solver, outside, has_time_limit, ..self.wishes })
    }

    pub(crate) fn attempt(&self, folder: &Path, limits: &Limits) -> Result<Verdict> {
        let (plan, proof) = self.plan(limits)?;
        let (mut run, found) = Run::start(&plan, Parts::FASTEST, limits)?;
        found?;
        // The folder is not touched unless there is something to write.
        let mut begun = None;
        let refuted = run.finish(|run| run.progress.known() >= run.length(), &mut |argument, statement| {
            let draft = match &mut begun {
                Some(draft) => draft,
                none => none.insert(Draft::begin(folder, proof)?),
            };
            if argument == Argument::Outside {
                formula::close(statement, plan.length.is_none(), limits)?;
            }
            let (solver, outside) = (self.solver.unwrap_or_default(), self.outside.as_ref());
            Writer { draft, proof, solver, outside, limits }.attempt(argument, statement)
        });
        let refuted = refuted.map_err(|error| match error {
            Error::Refused(Refusal::OutOfReach { board, .. }) if proof == ProofKind::CuttingPlanes => {
                Refusal::NotByCounting { board, length: run.length() as u32 }.into()
            }
            error => error,
        })?;
        let (found_by, path) = (run.found_by, run.progress.into_best().ok_or(Error::NoPath)?);
        let Some(((statement, refuted_by), draft)) = refuted.zip(begun) else { return Ok(Verdict::Reachable(path)) };

        let manifest = Stated::Board(Manifest { path, statement, proof });
        let (verified, kept) = draft.finish(&manifest, |folder| fresh(limits, || check_within(folder, limits)))?;
        Ok(Verdict::Proved { verified, kept, found_by, refuted_by })
    }

    /// For a request with no length, which a path cannot reach.
    pub(crate) fn sharp(&self, folder: &Path, limits: &Limits) -> Result<(Verified, Option<PathBuf>)> {
        match self.attempt(folder, limits)? {
            Verdict::Proved { verified, kept, .. } => Ok((verified, kept)),
            Verdict::Reachable(_) => Err(Error::Engine(format!("the engines disagree on {}", self.question))),
        }
    }
}
