//! Proves the length of a board's longest path.

use std::path::{Path, PathBuf};

use crate::{
    job::prove::{Outcome, Proved, Proving, sharp},
    kit::sat::refutation::Solver,
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    solve::{Engine, Options, Outside, Refuter},
    trusted::{
        ProofKind, Verified,
        board::{Board, Question, WinningPath},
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
    question: Question,
    options: Options,
    start: Option<WinningPath>,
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
    let limits = &limits.started();
    sharp(&Question::from(board), None, folder.as_ref(), limits).map(|it| it.verified).map_err(Error::into_released)
}

impl Prover {
    /// Refutes one stone more than the longest path on a [`Board`], or of a [`Question`].
    pub fn new(question: impl Into<Question>) -> Self {
        Self { question: question.into(), options: Options::default(), start: None }
    }

    /// Refutes this many stones, and more.
    pub fn length(self, stones: u32) -> Self {
        Self { options: Options { length: Some(stones), ..self.options }, ..self }
    }

    /// Writes this kind of proof.
    pub fn proof(self, proof: ProofKind) -> Self {
        Self { options: Options { proof: Some(proof), by_branch_and_cut: false, ..self.options }, ..self }
    }

    /// Refutes the length by branch-and-cut on the integer program. The proof is of the kind [`ProofKind::Waste`].
    pub fn branch_and_cut(self) -> Self {
        Self { options: Options { proof: None, by_branch_and_cut: true, ..self.options }, ..self }
    }

    /// Finds the path with this engine.
    pub fn engine(self, engine: Engine) -> Self {
        Self { options: Options { engine: Some(engine), ..self.options }, ..self }
    }

    /// Begins from this path. If it is a longest one, only the proof is left to find.
    pub fn start(self, path: WinningPath) -> Self {
        Self { start: Some(path), ..self }
    }

    /// Searches with this solver, for a sat or waste proof.
    pub fn solver(self, solver: Solver) -> Self {
        Self { options: Options { solver: Some(solver), ..self.options }, ..self }
    }

    /// Takes another solver's LRAT proof of the exported CNF. The file may be packed with gzip or xz.
    pub fn lrat(self, file: impl Into<PathBuf>) -> Self {
        Self { options: Options { outside: Some(Outside::Lrat(file.into())), ..self.options }, ..self }
    }

    /// Takes another solver's VeriPB proof of the exported OPB. The file may be packed with gzip or xz.
    pub fn pbp(self, file: impl Into<PathBuf>) -> Self {
        Self { options: Options { outside: Some(Outside::Pbp(file.into())), ..self.options }, ..self }
    }

    /// Writes the certificate to a folder. An earlier one there that says something the new one does
    /// not moves to a sibling folder.
    ///
    /// # Errors
    /// As for [`prove`], or if the choices do not fit the board, an outside proof is not accepted, or
    /// no path obeys the restriction.
    pub fn run(&self, folder: impl AsRef<Path>, limits: &Limits) -> Result<Verdict> {
        let limits = &limits.started();
        Ok(
            match Proving::new(&self.question, &self.options, self.start.as_ref(), limits)
                .and_then(|it| it.run(folder.as_ref(), limits))
                .map_err(Error::into_released)?
            {
                Outcome::Proved(Proved { verified, kept, found_by, refuted_by, .. }) => {
                    Verdict::Proved { verified, kept, found_by, refuted_by }
                }
                Outcome::Reachable(path) => Verdict::Reachable(path),
            },
        )
    }
}
