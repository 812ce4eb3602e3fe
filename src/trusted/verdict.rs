//! The verdict on a certificate. It believes nothing in the folder and runs no solver.

use std::path::Path;

use super::{
    Fault, Formula, ProofKind, Quota, Rejection,
    board::{Board, Question, WinningPath},
    lines::Lines,
    lrat,
    manifest::{MANIFEST, Manifest},
    pb,
    statement::Statement,
};

/// What a checked certificate establishes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Verified {
    question: Question,
    path: WinningPath,
    unreachable: usize,
    proof: ProofKind,
}

impl Verified {
    /// The board.
    pub fn board(&self) -> Board {
        self.path.board()
    }

    /// The paths that the certificate speaks of. It says nothing of those that this does not admit.
    pub fn question(&self) -> &Question {
        &self.question
    }

    /// A winning path, which shows that its length is reachable.
    pub fn path(&self) -> &WinningPath {
        &self.path
    }

    /// No winning path that [`Verified::question`] admits has this many stones, or more.
    pub fn unreachable(&self) -> usize {
        self.unreachable
    }

    /// Whether the two bounds meet, so that the path is a longest one.
    pub fn is_sharp(&self) -> bool {
        self.unreachable == self.path.length() + 1
    }

    /// The kind of proof that the manifest names.
    pub fn proof(&self) -> ProofKind {
        self.proof
    }
}

/// A certificate whose path is valid and whose formula is the statement. Its proof is still to be judged.
pub(crate) struct Claim(Manifest);

impl Claim {
    /// Validates the path, rebuilds the statement, and compares that with the stored formula.
    pub(crate) fn read(folder: &Path) -> Result<Self, Rejection> {
        let manifest = in_file(folder, MANIFEST, Manifest::read)?;
        let Manifest { statement, proof, .. } = &manifest;
        in_file(folder, proof.formula_file(), |file| match proof {
            ProofKind::Sat => compare(file, statement.dimacs_lines(&statement.cnf())),
            _ => compare(file, statement.opb_lines()),
        })?;
        Ok(Self(manifest))
    }

    pub(crate) fn statement(&self) -> &Statement {
        &self.0.statement
    }

    pub(crate) fn proof(&self) -> ProofKind {
        self.0.proof
    }

    /// Replays an LRAT proof against the rebuilt clauses. Every step is checked, so it does not matter who reads them.
    pub(crate) fn judge_lrat(&self, steps: &mut dyn lrat::Steps, quota: Quota) -> Result<Verified, Fault> {
        lrat::check(self.0.statement.cnf(), steps, quota).map(|()| self.verified())
    }

    /// Replays a pseudo-Boolean proof against the rebuilt inequalities, wherever its text comes from.
    pub(crate) fn judge_pb(&self, text: Lines, quota: Quota) -> Result<Verified, Fault> {
        pb::check(&self.0.statement, text, quota).map(|()| self.verified())
    }

    /// Nothing else makes a [`Verified`].
    fn verified(&self) -> Verified {
        let Manifest { path, statement, proof } = &self.0;
        let (question, unreachable) = (statement.question.clone(), statement.length as usize);
        Verified { question, path: path.clone(), unreachable, proof: *proof }
    }
}

fn in_file<T>(folder: &Path, name: &str, step: impl FnOnce(&Path) -> Result<T, Fault>) -> Result<T, Rejection> {
    let file = folder.join(name);
    step(&file).map_err(|fault| fault.in_file(file))
}

/// Outside checkers read the stored formula, so it must be the statement, line for line.
fn compare(file: &Path, statement: impl Iterator<Item = String>) -> Result<(), Fault> {
    let mut stored = Lines::open(file)?;
    for expected in statement {
        if stored.next()? != Some(expected.as_bytes()) {
            return Err(stored.fault(format!(
                "the formula differs from the statement rebuilt from {MANIFEST}, which has `{expected:.80}` here"
            )));
        }
    }
    match stored.next()? {
        Some(_) => Err(stored.fault("the formula goes on past the end of the statement")),
        None => Ok(()),
    }
}
