//! Writes the proof of a statement into a draft, and stores the certificate if it checks.

use std::path::Path;

use super::{
    check::check_within,
    prove::{Outside, Prover, Verdict},
    reach,
};
use crate::{
    engine::sat::{self, Encoding},
    geometry::{position::Strands, zigzag},
    io::store::{Draft, write_lines},
    proof::{
        cutting_planes,
        refutation::{Outcome, Solver, import},
    },
    runtime::{
        error::{Error, Result},
        limits::Limits,
        parallel,
        refusal::Refusal,
        size::Method,
    },
    trusted::{
        ProofKind, RejectionKind,
        board::{Board, WinningPath},
        statement::Statement,
    },
};

pub(super) struct Attempt<'a> {
    prover: &'a Prover,
    proof: ProofKind,
    draft: Draft,
    limits: &'a Limits,
}

impl<'a> Attempt<'a> {
    pub(super) fn begin(prover: &'a Prover, proof: ProofKind, folder: &Path, limits: &'a Limits) -> Result<Self> {
        Ok(Self { prover, proof, draft: Draft::begin(folder, proof)?, limits })
    }

    /// Refutes the statement, which the path falls short of, and stores both.
    pub(super) fn certify(self, path: &WinningPath, mut statement: Statement) -> Result<Verdict> {
        match self.refute(&mut statement)? {
            Some(longer) => Ok(Verdict::Reachable(longer)),
            None => self.finish(path, &statement),
        }
    }

    /// Writes the proof, or finds a path of the statement's length. Cycles that get in the way are listed
    /// in the statement, and so ruled out.
    pub(super) fn refute(&self, statement: &mut Statement) -> Result<Option<WinningPath>> {
        loop {
            let (stones, formula) = parallel::both(|| self.write_proof(statement), || self.write_formula(statement));
            let Some(Strands { path, .. }) = stones? else { return formula.map(|()| None) };
            let listed = statement.cycles.len();
            if path.length() >= statement.length as usize && statement.question.admits(&path) {
                return Ok(Some(path));
            }
            match sat::list_cycles(statement, self.limits)? {
                None if statement.cycles.len() > listed => {}
                None => return Err(Error::Engine("the SAT solver's model does not satisfy the statement".into())),
                longer => return Ok(longer),
            }
        }
    }

    fn write_formula(&self, statement: &Statement) -> Result<()> {
        self.draft.write(self.proof.formula_file(), |out| match self.proof {
            ProofKind::Sat => write_lines(out, statement.dimacs_lines(&statement.cnf())),
            _ => write_lines(out, statement.opb_lines()),
        })
    }

    /// Adds the manifest, checks the whole, and stores it.
    pub(super) fn finish(self, path: &WinningPath, statement: &Statement) -> Result<Verdict> {
        self.limits.check_time()?;
        self.limits.report(format_args!("checking the certificate"));
        let check = |folder: &Path| {
            check_within(folder, self.limits).map_err(|why| match why.kind() {
                RejectionKind::Undecided => Error::from_rejection(&why),
                _ => Error::Engine(format!("the new certificate did not pass its check: {why}")),
            })
        };
        let (verified, kept) = self.draft.finish(path, statement, check)?;
        Ok(Verdict::Proved { verified, kept })
    }

    /// Writes the proof, or returns stones that satisfy the statement.
    fn write_proof(&self, statement: &Statement) -> Result<Option<Strands>> {
        let (draft, file, limits) = (&self.draft, self.proof.proof_file(), self.limits);
        let solver = self.prover.solver.unwrap_or_default();
        let counts = match self.proof {
            ProofKind::Waste => self.prover.solver.is_none() && cutting_planes::reaches(statement),
            proof => proof == ProofKind::CuttingPlanes,
        };
        let (outcome, encoding) = match &self.prover.outside {
            Some(Outside::Pbp(pbp)) => return super::import::pbp(pbp, statement, draft, limits).map(|()| None),
            Some(Outside::Lrat(lrat)) => (Outcome::Refuted(import::read(lrat, statement.cnf(), limits)?), None),
            None if counts => {
                return draft
                    .try_write(file, |out| cutting_planes::write_counting(statement, out, limits))
                    .map(|()| None);
            }
            None if self.proof == ProofKind::Waste
                && self.prover.solver.is_none()
                && suits_the_sweep(statement)
                && cutting_planes::sweep_reaches(statement, limits)? =>
            {
                return draft.try_write(file, |out| cutting_planes::write_sweep(statement, out, limits)).map(|()| None);
            }
            None if self.proof == ProofKind::Sat => (solver.decide(&statement.cnf(), limits)?, None),
            None => self.search(statement, solver).map(|(outcome, encoding)| (outcome, Some(encoding)))?,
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

    /// Decides the statement within its waste budget, from a part of the board if that is enough.
    /// A search that would not end is refused, unless it is asked for.
    fn search(&self, statement: &Statement, solver: Solver) -> Result<(Outcome, Encoding)> {
        let (board, limits) = (statement.board, self.limits);
        let admit = |is_in_reach| {
            if is_in_reach || self.prover.insists(limits) { Ok(()) } else { Err(no_proof_in_reach(board)) }
        };
        admit(reach::can_refute(board, statement.length as usize))?;
        for relaxation in Encoding::relaxations(statement) {
            if let refuted @ Outcome::Refuted(_) = solver.decide(&relaxation.cnf, limits)? {
                return Ok((refuted, relaxation));
            }
        }
        admit(reach::can_search_whole(board))?;
        Method::WasteSearch.admit(board)?;
        let whole = Encoding::within_budget(statement);
        Ok((solver.decide(&whole.cnf, limits)?, whole))
    }
}

pub(super) fn no_proof_in_reach(board: Board) -> Error {
    Refusal::OutOfReach { board, bound: zigzag::length_bound(board) }.into()
}

/// Whether the board is long enough to drown SAT, and narrow enough to write down the whole sweep.
fn suits_the_sweep(statement: &Statement) -> bool {
    use reach::WIDEST_SWEEP_PROOF as WIDEST;
    let (columns, rows) = (statement.board.columns(), statement.board.rows());
    // On a wide board the sweep's counters grow with the empty start, so SAT is better where it has a zig-zag.
    let is_thin = (2..=4).contains(&columns) && rows > 3 * WIDEST || rows == 2 && columns > 3 * WIDEST;
    (is_thin || zigzag::is_long_and_loose(statement.board) && columns <= WIDEST) && !statement.question.is_restricted()
}

#[cfg(all(test, feature = "solvers"))]
mod tests {
    use super::*;
    use crate::{
        engine::solution::Progress,
        testing::{board, cells},
        trusted::board::Cycle,
    };

    /// With a short path in hand, only the SAT solver stands between a false claim and its certificate.
    fn certify(statement: Statement, proof: ProofKind, folder: &Path) -> Verdict {
        let short = Progress::start(&statement.question).unwrap().into_best().unwrap();
        Attempt::begin(&Prover::new(statement.board), proof, folder, &Limits::default())
            .unwrap()
            .certify(&short, statement)
            .unwrap()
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
    fn a_model_of_a_relaxation_decides_nothing() {
        let statement = Statement::new(board(70, 9), 281);
        assert_eq!(Encoding::relaxations(&statement).count(), 1);
        let folder = tempfile::tempdir().unwrap();
        let verdict = certify(statement, ProofKind::Waste, folder.path());
        assert!(matches!(verdict, Verdict::Reachable(path) if path.length() == 281));
    }

    #[test]
    fn listed_cycles_are_stored_and_checked() {
        let folder = tempfile::tempdir().unwrap();
        let folder = folder.path().join("out");
        for proof in [ProofKind::Sat, ProofKind::Waste] {
            let mut statement = Statement::new(board(5, 5), 12);
            statement.cycles.push(Cycle::new(board(5, 5), cells("d2 e2 e3 d4 c4 c3")).unwrap());
            assert!(matches!(certify(statement, proof, &folder), Verdict::Proved { .. }));
            assert_eq!(crate::check(&folder).unwrap().unreachable(), 12);
            assert!(std::fs::read_to_string(folder.join("certificate.json")).unwrap().contains(r#""cycles": [["d2","#));
        }
    }
}
