//! Finds a path, refutes one stone more, and stores the certificate once it has passed its check.

use std::path::{Path, PathBuf};

use crate::{
    board::{Board, WinningPath},
    certificate::{ProofKind, Verified},
    cutting_planes,
    error::{Error, Result},
    limits::Limits,
    position::Strands,
    sat::{self, Encoding, Outcome, Solver},
    size::Method,
    solve::{self, Engine},
    statement::Statement,
    store::{Draft, write_lines},
};

/// What to prove. Whatever is `None` is chosen to suit the board.
#[derive(Clone, Debug, Default)]
pub(crate) struct Request {
    /// The length to refute.
    pub(crate) length: Option<u32>,
    pub(crate) proof: Option<ProofKind>,
    pub(crate) solver: Option<Solver>,
    pub(crate) engine: Option<Engine>,
    pub(crate) from_lrat: Option<PathBuf>,
}

pub(crate) enum Verdict {
    Proved(Verified),
    /// This path has the length that was to be refuted, or more.
    Reachable(WinningPath),
}

/// Proves the longest path's length, by the cheapest route, and writes the checked certificate to a folder.
///
/// # Errors
/// If a limit is reached, the board is too large, or the folder cannot be written.
/// An earlier certificate in the folder then stays whole.
pub fn prove(board: Board, folder: impl AsRef<Path>, limits: &Limits) -> Result<Verified> {
    Request::default().sharp(board, folder.as_ref(), limits)
}

impl Request {
    pub(crate) fn engine_for(&self, board: Board) -> Engine {
        self.engine.unwrap_or_else(|| Engine::default_for(board))
    }

    /// For a request with no length, where a longer path would mean that the engine was wrong.
    pub(crate) fn sharp(&self, board: Board, folder: &Path, limits: &Limits) -> Result<Verified> {
        match self.run(board, folder, limits)? {
            Verdict::Proved(verified) => Ok(verified),
            Verdict::Reachable(_) => Err(Error::Engine(format!("the engines disagree on {board}"))),
        }
    }

    pub(crate) fn run(&self, board: Board, folder: &Path, limits: &Limits) -> Result<Verdict> {
        let proof = self.proof_for(board)?;
        let path = solve::longest(board, self.engine_for(board), limits)?;
        let statement = Statement::new(board, self.length.unwrap_or(path.length() as u32 + 1));
        if statement.length as usize <= path.length() {
            return Ok(Verdict::Reachable(path));
        }
        if proof == ProofKind::CuttingPlanes && !cutting_planes::reaches(&statement) {
            return Err(Error::Unsupported(format!(
                "the paper's argument does not refute {} stones on {board}; use --proof sat or --proof waste",
                statement.length
            )));
        }
        self.certify(&path, statement, proof, folder, limits)
    }

    /// Refutes the statement. Cycles that get in the way are listed in it, and so ruled out.
    fn certify(
        &self,
        path: &WinningPath,
        mut statement: Statement,
        proof: ProofKind,
        folder: &Path,
        limits: &Limits,
    ) -> Result<Verdict> {
        let draft = Draft::begin(folder, proof)?;
        while let Some(Strands { path, cycles }) = self.refute(&statement, proof, &draft, limits)? {
            if path.length() >= statement.length as usize {
                return Ok(Verdict::Reachable(path));
            }
            if cycles.is_empty() {
                return Err(Error::Engine("the SAT solver's model does not satisfy the statement".into()));
            }
            statement.cycles.extend(cycles);
        }
        draft.write(proof.formula_file(), |out| match proof {
            ProofKind::Sat => write_lines(out, statement.dimacs_lines(&statement.cnf())),
            _ => write_lines(out, statement.opb_lines()),
        })?;
        limits.check_time()?;
        limits.report(format_args!("checking the certificate"));
        draft.finish(path, &statement).map(Verdict::Proved)
    }

    fn proof_for(&self, board: Board) -> Result<ProofKind> {
        let papers_own = board.square_side().is_some_and(|n| n >= 6 && n != 9);
        // Naming a solver asks for a proof that uses one.
        let plain_sat_cells = if self.solver.is_some() { 121 } else { 25 };
        let proof = self.proof.unwrap_or(match () {
            () if self.from_lrat.is_some() || board.square_side() == Some(9) => ProofKind::Sat,
            () if board.cell_count() <= plain_sat_cells => ProofKind::Sat,
            () if papers_own && self.solver.is_none() => ProofKind::CuttingPlanes,
            () => ProofKind::Waste,
        });
        let refuse = |why: &str| Err(Error::Unsupported(why.into()));
        match proof {
            ProofKind::Sat => Method::Sat.admit(board),
            _ if self.from_lrat.is_some() => refuse("--from-lrat gives a sat proof; leave out --proof"),
            ProofKind::Waste => Method::Sat.admit(board),
            ProofKind::CuttingPlanes if board.square_side().is_none() => {
                refuse("cutting-planes proofs are for squares; use --proof waste")
            }
            ProofKind::CuttingPlanes => Method::CuttingPlanes.admit(board),
        }?;
        Ok(proof)
    }

    /// Writes the proof, or returns stones that satisfy the statement.
    fn refute(
        &self,
        statement: &Statement,
        proof: ProofKind,
        draft: &Draft,
        limits: &Limits,
    ) -> Result<Option<Strands>> {
        let file = proof.proof_file();
        if proof == ProofKind::CuttingPlanes {
            return draft.try_write(file, |out| cutting_planes::write_square(statement, out, limits)).map(|()| None);
        }
        let solver = self.solver.unwrap_or_default();
        let encoding = (proof == ProofKind::Waste).then(|| Encoding::within_budget(statement));
        let outcome = match (&encoding, &self.from_lrat) {
            (Some(encoding), _) => solver.decide(&encoding.cnf, limits)?,
            (None, Some(lrat)) => Outcome::Refuted(sat::import::read(lrat, statement.cnf(), limits)?),
            (None, None) => solver.decide(&statement.cnf(), limits)?,
        };
        match (outcome, encoding) {
            (Outcome::Satisfied(model), _) => return model.position(statement.board).into_strands().map(Some),
            (Outcome::Refuted(refutation), None) => draft.write(file, |out| refutation.write_lrat(out))?,
            (Outcome::Refuted(refutation), Some(encoding)) => {
                draft.try_write(file, |out| {
                    cutting_planes::write_waste(statement, &encoding, &refutation, out, limits)
                })?;
            }
        }
        Ok(None)
    }
}

#[cfg(all(test, feature = "solvers"))]
mod tests {
    use super::*;
    use crate::{
        board::Cycle,
        search::Solution,
        testing::{board, cells},
    };

    /// With a short path in hand, only the SAT solver stands between a false claim and its certificate.
    fn certify(statement: Statement, proof: ProofKind, folder: &Path) -> Verdict {
        let short = Solution::trivial(statement.board).unwrap().into_path();
        Request::default().certify(&short, statement, proof, folder, &Limits::default()).unwrap()
    }

    #[test]
    fn a_model_with_cycles_is_neither_a_path_nor_a_refutation() {
        let folder = tempfile::tempdir().unwrap();
        for (proof, length) in [ProofKind::Sat, ProofKind::Waste].into_iter().flat_map(|it| [(it, 34), (it, 37)]) {
            let verdict = certify(Statement::new(board(9, 9), length), proof, folder.path());
            assert!(matches!(verdict, Verdict::Reachable(path) if path.length() >= length as usize));
        }
    }

    #[test]
    fn listed_cycles_are_stored_and_checked() {
        let folder = tempfile::tempdir().unwrap();
        for proof in [ProofKind::Sat, ProofKind::Waste] {
            let mut statement = Statement::new(board(5, 5), 12);
            statement.cycles.push(Cycle::new(board(5, 5), cells("d2 e2 e3 d4 c4 c3")).unwrap());
            assert!(matches!(certify(statement, proof, folder.path()), Verdict::Proved(_)));
            assert_eq!(crate::check(&folder).unwrap().unreachable(), 12);
            assert!(
                std::fs::read_to_string(folder.path().join("certificate.json"))
                    .unwrap()
                    .contains(r#""cycles": [["d2","#)
            );
        }
    }
}
