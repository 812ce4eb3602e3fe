//! How to prove, on a board or in a graph.

use std::path::{Path, PathBuf};

use crate::{
    job::prove::{Certified, Outcome, Proved, Proving},
    kit::sat::refutation::Solver,
    runtime::{error::Result, limits::Limits},
    solve::{Engine, Options, Outside, Refuter},
    trusted::ProofKind,
};

/// What to prove of a question `Q` whose paths are `P`, and how. Whatever is not set is chosen to suit it.
#[derive(Clone, Debug)]
#[must_use]
pub struct Prover<Q, P> {
    question: Q,
    options: Options,
    start: Option<P>,
}

/// How a [`Prover`] ended.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict<P, V> {
    /// The certificate is stored, and has passed its check.
    #[non_exhaustive]
    Proved {
        /// What it establishes.
        verified: V,
        /// Where the folder's earlier certificate went, if it said something that the new one does not.
        kept: Option<PathBuf>,
        /// The engine that found the path.
        found_by: Engine,
        /// The method that wrote the proof.
        refuted_by: Refuter,
    },
    /// This path has the length that was to be refuted, or more. Nothing is stored.
    Reachable(P),
}

#[expect(private_bounds, reason = "only our two questions can be proved")]
impl<Q: Certified<Path = P, Verified = V>, P, V> Prover<Q, P> {
    /// Refutes one stone or vertex more than the longest path has.
    pub fn new(question: impl Into<Q>) -> Self {
        Self { question: question.into(), options: Options::default(), start: None }
    }

    /// Refutes this many stones or vertices, and more.
    pub fn length(self, length: u32) -> Self {
        Self { options: Options { length: Some(length.max(1)), ..self.options }, ..self }
    }

    /// Writes this kind of proof. A graph has no proof by wasted triangles.
    pub fn proof(self, proof: ProofKind) -> Self {
        Self { options: Options { proof: Some(proof), by_branch_and_cut: false, ..self.options }, ..self }
    }

    /// Refutes the length by branch-and-cut on the integer program alone. On a board the proof is of the kind [`ProofKind::Waste`].
    pub fn branch_and_cut(self) -> Self {
        Self { options: Options { proof: None, solver: None, by_branch_and_cut: true, ..self.options }, ..self }
    }

    /// Finds the path with this engine.
    pub fn engine(self, engine: Engine) -> Self {
        Self { options: Options { engine: Some(engine), ..self.options }, ..self }
    }

    /// Makes no use of a graph's symmetries, to compare with. The claim is the same.
    pub fn without_symmetry(self) -> Self {
        Self { options: Options { ignores_symmetry: true, ..self.options }, ..self }
    }

    /// Begins from this path. If it is a longest one, only the proof is left to find.
    pub fn start(self, path: P) -> Self {
        Self { start: Some(path), ..self }
    }

    /// Refutes the length with this SAT solver.
    pub fn solver(self, solver: Solver) -> Self {
        Self { options: Options { solver: Some(solver), by_branch_and_cut: false, ..self.options }, ..self }
    }

    /// Takes another solver's LRAT proof of a board's exported CNF. The file may be packed with gzip or xz.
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
    /// If a limit is reached, the choices do not fit the question, an outside proof is not accepted, there is no such path,
    /// or the folder cannot be written. An earlier certificate in the folder then stays whole.
    pub fn run(&self, folder: impl AsRef<Path>, limits: &Limits) -> Result<Verdict<P, V>> {
        let limits = &limits.started();
        let proving = Proving::new(&self.question, &self.options, self.start.as_ref(), limits)?;
        Ok(match proving.run(folder.as_ref(), limits)? {
            Outcome::Proved(Proved { verified, kept, found_by, refuted_by, .. }) => {
                Verdict::Proved { verified, kept, found_by, refuted_by }
            }
            Outcome::Reachable(path) => Verdict::Reachable(path),
        })
    }
}
