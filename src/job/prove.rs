//! Finds a path, refutes one stone more, and stores the certificate once it has passed its check.

use std::path::{Path, PathBuf};

use super::{
    formula, reach,
    refute::{Attempt, no_proof_in_reach},
    solve::{self, Engine},
};
use crate::{
    proof::{cutting_planes, refutation::Solver},
    runtime::{
        error::{Error, Result},
        limits::Limits,
        parallel,
        refusal::Refusal,
        size::Method,
    },
    trusted::{
        ProofKind, Verified,
        board::{Board, Question, WinningPath},
        statement::Statement,
    },
};

/// What to prove, and how. Whatever is not set is chosen to suit the board.
#[derive(Clone, Debug)]
#[must_use]
pub struct Prover {
    pub(crate) question: Question,
    pub(crate) length: Option<u32>,
    pub(crate) proof: Option<ProofKind>,
    pub(crate) solver: Option<Solver>,
    pub(crate) engine: Option<Engine>,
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
    },
    /// This path has the length that was to be refuted, or more. Nothing is stored.
    Reachable(WinningPath),
}

/// Proves the longest path's length, by the cheapest route, and writes the checked certificate to a folder.
/// [`Prover`] offers the choices.
///
/// # Errors
/// If a limit is reached, the board is too large, or the folder cannot be written.
/// An earlier certificate in the folder then stays whole.
pub fn prove(board: Board, folder: impl AsRef<Path>, limits: &Limits) -> Result<Verified> {
    Prover::new(board).sharp(folder.as_ref(), limits).map(|(verified, _)| verified).map_err(Error::into_released)
}

/// Plain SAT is the cheapest proof up to this many cells, and is still quick up to the second figure.
const SAT_IS_CHEAPEST: usize = 25;
const SAT_IS_QUICK: usize = 121;

impl Prover {
    /// Refutes one stone more than the longest path on a [`Board`], or of a [`Question`].
    pub fn new(question: impl Into<Question>) -> Self {
        Self { question: question.into(), length: None, proof: None, solver: None, engine: None, outside: None }
    }

    /// Refutes this many stones, and more.
    pub fn length(self, stones: u32) -> Self {
        Self { length: Some(stones), ..self }
    }

    /// Writes this kind of proof.
    pub fn proof(self, proof: ProofKind) -> Self {
        Self { proof: Some(proof), ..self }
    }

    /// Finds the path with this engine.
    pub fn engine(self, engine: Engine) -> Self {
        Self { engine: Some(engine), ..self }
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

    pub(crate) fn attempt(&self, folder: &Path, limits: &Limits) -> Result<Verdict> {
        let (board, proof, engine) = (self.question.board(), self.chosen_proof()?, self.chosen_engine());
        // HiGHS spends most of its time on the bound, which the refutation makes needless. So on a small
        // board the sweep names the length, and HiGHS looks for such a path while the refutation runs.
        let side_by_side = engine == Engine::Ilp && board.columns().max(board.rows()) <= solve::LARGEST_FOR_HIGHS;
        let insists = self.insists(limits);
        if proof == ProofKind::Waste && self.length.is_none() && reach::is_beyond_proof(board) && !insists {
            return Err(no_proof_in_reach(board));
        }
        let path = match engine {
            Engine::Construct if !self.question.is_restricted() => solve::below(board, self.length, insists, limits)?,
            _ => solve::longest(&self.question, if side_by_side { Engine::Dp } else { engine }, limits)?,
        };
        let mut statement = Statement::new(self.question.clone(), self.length.unwrap_or(path.length() as u32 + 1));
        if statement.length as usize <= path.length() {
            return Ok(Verdict::Reachable(path));
        }
        if proof == ProofKind::CuttingPlanes && self.outside.is_none() && !cutting_planes::reaches(&statement) {
            return Err(Refusal::NotByCounting { board, length: statement.length }.into());
        }
        let attempt = Attempt::begin(self, proof, folder, limits)?;
        if self.outside.is_some() {
            formula::close(&mut statement, self.length.is_none(), limits)?;
        }
        if !side_by_side {
            return attempt.certify(&path, statement);
        }
        match parallel::both(|| attempt.refute(&mut statement), || solve::reach(&self.question, path.length(), limits))
        {
            (Ok(Some(longer)), _) => Ok(Verdict::Reachable(longer)),
            (refuted, path) => attempt.finish(&refuted.and(path)?, &statement),
        }
    }

    /// For a request with no length, where a longer path would mean that the engine was wrong.
    pub(crate) fn sharp(&self, folder: &Path, limits: &Limits) -> Result<(Verified, Option<PathBuf>)> {
        match self.attempt(folder, limits)? {
            Verdict::Proved { verified, kept } => Ok((verified, kept)),
            Verdict::Reachable(_) => Err(Error::Engine(format!("the engines disagree on {}", self.question))),
        }
    }

    /// Whether to search even where no proof is in reach. A restriction may bring one within it.
    pub(super) fn insists(&self, limits: &Limits) -> bool {
        self.solver.is_some() || self.outside.is_some() || limits.time_left().is_some() || self.question.is_restricted()
    }

    pub(crate) fn chosen_engine(&self) -> Engine {
        // Where only a weak bound can be proved, the longest path is not worth a sweep.
        let is_weak = self.length.is_some() && reach::is_beyond_proof(self.question.board());
        let default = if is_weak && !self.question.is_restricted() {
            Engine::Construct
        } else {
            Engine::default_under(&self.question)
        };
        self.engine.unwrap_or(default)
    }

    fn chosen_proof(&self) -> Result<ProofKind> {
        let board = self.question.board();
        let proof = match (&self.outside, self.proof) {
            (Some(Outside::Pbp(_)), Some(ProofKind::Sat)) => {
                return Err(Refusal::OtherProofKind(ProofKind::Sat).into());
            }
            (Some(Outside::Pbp(_)), proof) => return Ok(proof.unwrap_or(ProofKind::CuttingPlanes)),
            (Some(Outside::Lrat(_)), None | Some(ProofKind::Sat)) => ProofKind::Sat,
            (Some(Outside::Lrat(_)), Some(other)) => return Err(Refusal::OtherProofKind(other).into()),
            (None, proof) => proof.unwrap_or_else(|| self.cheapest_proof()),
        };
        match proof {
            ProofKind::Sat => Method::Sat.admit(board)?,
            ProofKind::CuttingPlanes if board.square_side().is_none() => {
                return Err(Refusal::NotSquare.into());
            }
            _ => Method::CuttingPlanes.admit(board)?,
        }
        Ok(proof)
    }

    fn cheapest_proof(&self) -> ProofKind {
        // Naming a solver asks for a proof that uses one.
        let plain_sat_cells = if self.solver.is_some() { SAT_IS_QUICK } else { SAT_IS_CHEAPEST };
        let board = self.question.board();
        match board.square_side() {
            _ if board.cell_count() <= plain_sat_cells => ProofKind::Sat,
            _ if self.question.is_restricted() => ProofKind::Waste,
            Some(9) => ProofKind::Sat,
            Some(_) if self.solver.is_none() => ProofKind::CuttingPlanes,
            _ => ProofKind::Waste,
        }
    }
}
