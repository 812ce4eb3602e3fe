//! The verdict on a certificate. Trusted. It believes nothing in the folder and runs no solver.

pub(crate) mod lines;
pub(crate) mod lrat;
pub(crate) mod lrat_text;
pub(crate) mod manifest;
mod rejection;
mod veripb;

use std::path::Path;

pub use manifest::ProofKind;
pub use rejection::Rejection;
pub(crate) use rejection::{Fault, FaultKind};

use crate::board::{Board, WinningPath};
use lines::Lines;
use manifest::{MANIFEST, Manifest};

/// What a checked certificate establishes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Verified {
    path: WinningPath,
    unreachable: usize,
    proof: ProofKind,
}

impl Verified {
    /// The board.
    pub fn board(&self) -> Board {
        self.path.board()
    }

    /// A winning path, which shows that its length is reachable.
    pub fn path(&self) -> &WinningPath {
        &self.path
    }

    /// No winning path has this many stones, or more.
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

/// Checks the certificate in a folder: validates its path, rebuilds the statement, compares that
/// with the stored formula, and replays the proof against the rebuilt statement.
///
/// # Errors
/// With the file, line and reason, if the certificate does not establish its claim.
pub fn check(folder: impl AsRef<Path>) -> Result<Verified, Rejection> {
    let folder = folder.as_ref();
    let Manifest { path, statement, proof } = in_file(folder, MANIFEST, Manifest::read)?;
    if proof == ProofKind::Sat {
        let cnf = statement.cnf();
        in_file(folder, proof.formula_file(), |file| compare(file, statement.dimacs_lines(&cnf)))?;
        in_file(folder, proof.proof_file(), |file| lrat::check(cnf, &mut Lines::open(file)?))?;
    } else {
        in_file(folder, proof.formula_file(), |file| compare(file, statement.opb_lines()))?;
        in_file(folder, proof.proof_file(), |file| veripb::check(&statement, file))?;
    }
    Ok(Verified { path, unreachable: statement.length as usize, proof })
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

#[cfg(test)]
mod tests;
