//! Finds a path in a graph, refutes one vertex more, and stores the certificate once it has passed its check.

use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

use super::run::{Aim, run};
use crate::{
    engine::graph::Progress,
    io::store::{self, Draft, write_lines},
    job::check::fresh,
    plan::{Engine, GraphPlan, Refuter, Wishes},
    proof::refutation::Solver,
    runtime::{
        error::{Error, Result},
        limits::Limits,
        parallel,
    },
    trusted::{
        Formula, ProofKind,
        graph::{InducedPath, Manifest, Question},
        manifest::Stated,
        verdict::VerifiedGraph,
    },
};

const PROOF: ProofKind = ProofKind::CuttingPlanes;

/// What to prove of a graph, and how. Whatever is not set is chosen to suit it.
#[derive(Clone, Debug)]
#[must_use]
pub struct Prover {
    pub(crate) question: Question,
    pub(crate) wishes: Wishes,
    pub(crate) solver: Option<Solver>,
    /// The file of another solver's VeriPB proof.
    pub(crate) outside: Option<PathBuf>,
}

/// How a [`Prover`] ended.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Verdict {
    /// The certificate is stored, and has passed its check.
    #[non_exhaustive]
    Proved {
        /// What it establishes.
        verified: VerifiedGraph,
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
pub fn prove(question: impl Into<Question>, folder: impl AsRef<Path>, limits: &Limits) -> Result<VerifiedGraph> {
    Prover::new(question).sharp(folder.as_ref(), limits).map(|(verified, _)| verified)
}

impl Prover {
    /// Refutes one vertex more than the longest induced path of a [`Graph`](crate::graph::Graph) or a [`Question`] has.
    pub fn new(question: impl Into<Question>) -> Self {
        Self { question: question.into(), wishes: Wishes::default(), solver: None, outside: None }
    }

    /// Refutes this many vertices, and more.
    pub fn length(self, vertices: u32) -> Self {
        Self { wishes: Wishes { length: Some(vertices.max(1)), ..self.wishes }, ..self }
    }

    /// Refutes the length by branch-and-cut alone. The certificate is then the same on every run.
    pub fn branch_and_cut(self) -> Self {
        Self { wishes: Wishes { by_branch_and_cut: true, ..self.wishes }, solver: None, ..self }
    }

    /// Refutes the length with this SAT solver alone.
    pub fn solver(self, solver: Solver) -> Self {
        Self { wishes: Wishes { by_branch_and_cut: false, ..self.wishes }, solver: Some(solver), ..self }
    }

    /// Writes the certificate to a folder. An earlier one there that says something the new one does not moves to a
    /// sibling folder.
    ///
    /// # Errors
    /// As for [`prove`].
    pub fn run(&self, folder: impl AsRef<Path>, limits: &Limits) -> Result<Verdict> {
        self.attempt(&Arc::new(Progress::start(&self.question)), folder.as_ref(), limits)
    }

    /// For a request with no length, which a path cannot reach.
    pub(crate) fn sharp(&self, folder: &Path, limits: &Limits) -> Result<(VerifiedGraph, Option<PathBuf>)> {
        match self.run(folder, limits)? {
            Verdict::Proved { verified, kept, .. } => Ok((verified, kept)),
            Verdict::Reachable(_) => Err(Error::Engine("the searches disagree".into())),
        }
    }

    pub(crate) fn plan(&self) -> Result<GraphPlan> {
        Ok(GraphPlan::to_prove(&self.question.graph, Wishes { names_a_solver: self.solver.is_some(), ..self.wishes })?)
    }

    pub(crate) fn attempt(&self, progress: &Arc<Progress>, folder: &Path, limits: &Limits) -> Result<Verdict> {
        let (plan, length) = (self.plan()?, self.wishes.length.map(|length| length as usize));
        // A search may take hours, so a folder that cannot be used is found out first.
        Draft::rehearse(folder, PROOF)?;
        let (statement, refuted) = if self.outside.is_some() {
            (super::export::statement(progress, length, limits)?, None)
        } else {
            let refuted = run(&plan, progress, Aim::Refute(length, self.solver.unwrap_or_default()), limits)?;
            (refuted.as_ref().map(|refuted| refuted.statement.clone()), refuted)
        };
        // A length can be refuted before any path turns up, and a certificate must hold one.
        if length.is_some() && progress.known() == 0 {
            run(&plan, progress, Aim::Refute(Some(2), self.solver.unwrap_or_default()), limits)?;
        }
        let solution = progress.solution().ok_or(Error::NoInducedPath)?;
        let (path, found_by) = (solution.path().clone(), solution.found_by());
        let Some(statement) = statement.filter(|it| it.length > path.length()) else {
            return Ok(Verdict::Reachable(path));
        };

        let draft = Draft::begin(folder, PROOF)?;
        let proof = || match (&refuted, &self.outside) {
            (Some(refuted), _) => draft.try_write(PROOF.proof_file(), |out| refuted.write(out, limits)),
            (None, file) => file.iter().try_for_each(|file| store::import::pbp(file, &statement, &draft, limits)),
        };
        let (proof, formula) = parallel::both(limits, proof, || {
            draft.write(PROOF.formula_file(), |out| write_lines(out, statement.opb_lines()))
        });
        proof.and(formula)?;
        let refuted_by = refuted.map_or(Refuter::Outside, |refuted| refuted.refuter());
        let manifest = Stated::Graph(Manifest { path, statement });
        let (verified, kept) = draft.finish(&manifest, |folder| fresh(limits, || super::check(folder, limits)))?;
        Ok(Verdict::Proved { verified, kept, found_by, refuted_by })
    }
}
