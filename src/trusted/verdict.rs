//! The verdict on a certificate. It believes nothing in the folder and runs no solver.

use std::{io::Read, path::Path};

use super::{
    Fault, Formula, ProofKind, Quota, Rejection,
    board::{Board, Question, WinningPath},
    graph::{self, InducedPath},
    lines::Lines,
    lrat,
    manifest::{MANIFEST, Manifest, Stated},
    pb,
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

/// What a checked certificate about a graph establishes.
#[derive(Clone, Debug)]
pub struct VerifiedGraph {
    question: graph::Question,
    path: InducedPath,
    unreachable: usize,
}

impl VerifiedGraph {
    /// The graph, and those of its paths or cycles that the certificate speaks of. It says nothing of any others.
    pub fn question(&self) -> &graph::Question {
        &self.question
    }

    /// An induced path, which shows that its length is reachable.
    pub fn path(&self) -> &InducedPath {
        &self.path
    }

    /// No induced path that the question admits has this many vertices, or more.
    pub fn unreachable(&self) -> usize {
        self.unreachable
    }

    /// Whether the two bounds meet, so that the path is a longest one.
    pub fn is_sharp(&self) -> bool {
        self.unreachable == self.path.length() + 1
    }
}

/// What a checked certificate in any format establishes.
#[derive(Clone, Debug)]
pub(crate) enum Established {
    Board(Verified),
    Graph(VerifiedGraph),
}

impl Established {
    /// The length of its path, and the length that is unreachable.
    pub(crate) fn lengths(&self) -> [usize; 2] {
        match self {
            Self::Board(it) => [it.path.length(), it.unreachable],
            Self::Graph(it) => [it.path.length(), it.unreachable],
        }
    }

    pub(crate) fn is_sharp(&self) -> bool {
        let [length, unreachable] = self.lengths();
        unreachable == length + 1
    }
}

/// A certificate whose path is valid. Its proof is still to be judged.
pub(crate) struct Claim(Stated);

impl Claim {
    /// Validates the path, and rebuilds the statement. `open` gives the content of a file, from a disk or from a browser.
    pub(crate) fn read<R: Read>(folder: &Path, open: impl Fn(&Path) -> Result<R, Fault>) -> Result<Self, Rejection> {
        in_file(folder, MANIFEST, |file| Stated::read(open(file)?)).map(Self)
    }

    /// Compares the statement with the stored formula. No proof is judged against that file here, but outside checkers read it.
    pub(crate) fn compare<R: Read>(
        &self,
        folder: &Path,
        open: impl Fn(&Path) -> Result<R, Fault>,
    ) -> Result<(), Rejection> {
        in_file(folder, self.proof().formula_file(), |file| match &self.0 {
            Stated::Board(Manifest { statement, proof: ProofKind::Sat, .. }) => {
                compare(Lines::new(open(file)?), statement.dimacs_lines(&statement.cnf()))
            }
            _ => compare(Lines::new(open(file)?), self.formula().opb_lines()),
        })
    }

    pub(crate) fn formula(&self) -> &dyn Formula {
        match &self.0 {
            Stated::Board(manifest) => &manifest.statement,
            Stated::Graph(manifest) => &manifest.statement,
        }
    }

    pub(crate) fn proof(&self) -> ProofKind {
        self.0.proof()
    }

    /// Replays an LRAT proof against the rebuilt clauses. Every step is checked, so it does not matter who reads them.
    pub(crate) fn judge_lrat(&self, steps: &mut dyn lrat::Steps, quota: Quota) -> Result<Established, Fault> {
        let Stated::Board(manifest) = &self.0 else { return Err(Fault::invalid("a graph's statement has no clauses")) };
        lrat::check(manifest.statement.cnf(), steps, quota).map(|()| self.established())
    }

    /// Replays a pseudo-Boolean proof against the rebuilt inequalities, wherever its text comes from.
    pub(crate) fn judge_pb(&self, text: Lines, quota: Quota) -> Result<Established, Fault> {
        pb::check(self.formula(), text, quota).map(|()| self.established())
    }

    /// Nothing else makes a [`Verified`] or a [`VerifiedGraph`].
    fn established(&self) -> Established {
        match &self.0 {
            Stated::Board(Manifest { path, statement, proof }) => {
                let (question, unreachable) = (statement.question.clone(), statement.length as usize);
                Established::Board(Verified { question, path: path.clone(), unreachable, proof: *proof })
            }
            Stated::Graph(graph::Manifest { path, statement }) => {
                let (question, unreachable) = (statement.question.clone(), statement.length);
                Established::Graph(VerifiedGraph { question, path: path.clone(), unreachable })
            }
        }
    }
}

fn in_file<T>(folder: &Path, name: &str, step: impl FnOnce(&Path) -> Result<T, Fault>) -> Result<T, Rejection> {
    let file = folder.join(name);
    step(&file).map_err(|fault| fault.in_file(file))
}

/// Line for line.
fn compare(mut stored: Lines, statement: impl Iterator<Item = String>) -> Result<(), Fault> {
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
