//! Writes the proof of a statement into a draft, by one argument.

use super::{prove::Outside, run::Attempted};
use crate::{
    engine::{
        ilp::{self, Decided, Tree},
        sat::{self, Encoding},
    },
    io::store::{self, Draft, write_lines},
    plan::Argument,
    proof::{
        cutting_planes,
        refutation::{Outcome, Refutation, Solver, import},
    },
    runtime::{
        error::{Error, Result},
        limits::Limits,
        parallel,
    },
    trusted::{Formula, ProofKind, statement::Statement},
};

pub(super) struct Writer<'a> {
    pub(super) draft: &'a Draft,
    pub(super) proof: ProofKind,
    pub(super) solver: Solver,
    pub(super) outside: Option<&'a Outside>,
    pub(super) limits: &'a Limits,
}

impl Writer<'_> {
    /// Writes the formula and its proof, if the argument gives one. Cycles that get in the way are listed in the
    /// statement, and so ruled out.
    pub(super) fn attempt(&self, argument: Argument, statement: &mut Statement) -> Result<Attempted> {
        let (draft, file, limits) = (self.draft, self.proof.proof_file(), self.limits);
        match argument {
            Argument::Counting => self.write(statement, || {
                draft.try_write(file, |out| cutting_planes::write_counting(statement, out, limits))
            }),
            Argument::Tables if cutting_planes::sweep_reaches(statement, limits)? => self
                .write(statement, || draft.try_write(file, |out| cutting_planes::write_sweep(statement, out, limits))),
            Argument::Tables => Ok(Attempted::Inconclusive),
            Argument::FoldedBound | Argument::FoldedTree => {
                let refute = if argument == Argument::FoldedBound { ilp::bound_folded } else { ilp::refute_folded };
                refute(statement, limits)?.map_or(Ok(Attempted::Inconclusive), |tree| self.write_tree(statement, &tree))
            }
            Argument::BranchAndCut => match ilp::decide(statement, limits)? {
                Decided::Reached(path) => Ok(Attempted::Reached(path)),
                Decided::Refuted(tree) => self.write_tree(statement, &tree),
            },
            Argument::BandSat => {
                // A model of a relaxation decides nothing.
                for relaxation in Encoding::relaxations(statement) {
                    if let Outcome::Refuted(refutation) = self.solver.decide(&relaxation.cnf, limits)? {
                        return self.write_refutation(statement, &refutation, Some(&relaxation));
                    }
                }
                Ok(Attempted::Inconclusive)
            }
            Argument::WholeSat | Argument::PlainSat => loop {
                let encoding = (argument == Argument::WholeSat).then(|| Encoding::within_budget(statement));
                let outcome = match &encoding {
                    Some(encoding) => self.solver.decide(&encoding.cnf, limits)?,
                    None => self.solver.decide(&statement.cnf(), limits)?,
                };
                match self.conclude(statement, outcome, encoding.as_ref())? {
                    Attempted::Inconclusive => {}
                    decided => return Ok(decided),
                }
            },
            Argument::Outside => match self.outside {
                Some(Outside::Pbp(pbp)) => self.write(statement, || store::import::pbp(pbp, statement, draft, limits)),
                Some(Outside::Lrat(lrat)) => {
                    self.write_refutation(statement, &import::read(lrat, statement.cnf(), limits)?, None)
                }
                None => Ok(Attempted::Inconclusive),
            },
        }
    }

    /// Writes a SAT solver's refutation, or looks at its model. That is inconclusive if it had cycles, which are now listed.
    fn conclude(&self, statement: &mut Statement, outcome: Outcome, encoding: Option<&Encoding>) -> Result<Attempted> {
        let path = match outcome {
            Outcome::Satisfied(model) => model.position(statement.board).into_strands()?.path,
            Outcome::Refuted(refutation) => return self.write_refutation(statement, &refutation, encoding),
        };
        if path.length() >= statement.length as usize && statement.question.admits(&path) {
            return Ok(Attempted::Reached(path));
        }
        let listed = statement.cycles.len();
        match sat::list_cycles(statement, self.limits)? {
            Some(path) => Ok(Attempted::Reached(path)),
            None if statement.cycles.len() > listed => Ok(Attempted::Inconclusive),
            None => Err(Error::Engine("the SAT solver's model does not satisfy the statement".into())),
        }
    }

    /// With no encoding, the refutation is of the statement's own clauses.
    fn write_refutation(
        &self,
        statement: &Statement,
        refutation: &Refutation,
        encoding: Option<&Encoding>,
    ) -> Result<Attempted> {
        let (draft, file) = (self.draft, self.proof.proof_file());
        self.write(statement, || match encoding {
            Some(it) => {
                draft.try_write(file, |out| cutting_planes::write_waste(statement, it, refutation, out, self.limits))
            }
            None => draft.write(file, |out| refutation.write_lrat(out)),
        })
    }

    fn write_tree(&self, statement: &mut Statement, tree: &Tree) -> Result<Attempted> {
        statement.cycles = tree.cycles(statement.board);
        let file = self.proof.proof_file();
        self.write(statement, || {
            self.draft.try_write(file, |out| cutting_planes::write_tree(statement, tree, out, self.limits))
        })
    }

    /// Writes the formula, while the proof is being written.
    fn write(&self, statement: &Statement, proof: impl FnOnce() -> Result<()>) -> Result<Attempted> {
        let formula = || {
            self.draft.write(self.proof.formula_file(), |out| match self.proof {
                ProofKind::Sat => write_lines(out, statement.dimacs_lines(&statement.cnf())),
                _ => write_lines(out, statement.opb_lines()),
            })
        };
        let (proof, formula) = parallel::both(self.limits, proof, formula);
        proof.and(formula).map(|()| Attempted::Refuted)
    }
}
