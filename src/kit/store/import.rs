//! Takes another solver's VeriPB proof into a draft.

use std::{
    io::{self, Read},
    path::Path,
};

use super::Draft;
use crate::{
    kit::outside::{
        budget, elaborate,
        format::{Format, advised},
        intake::Intake,
        unpack,
    },
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    trusted::{Fault, Formula, ProofKind, lines::Lines, pb},
};

const ELABORATED: &str = "elaborated.pbp";

/// Judges the proof on its way in, so that a fault is placed in the solver's own file. If it needs
/// elaborating, the elaborated proof is the one stored: later checks then need the kernel alone.
pub(crate) fn pbp(source: &Path, statement: &dyn Formula, draft: &Draft, limits: &Limits) -> Result<()> {
    let (name, quota) = (ProofKind::CuttingPlanes.proof_file(), limits.quota());
    let rejected = |fault: Fault| Error::from_fault(advised(fault, "OPB"), source);
    let judge = |text: Lines, quota| pb::check(statement, text, quota);
    let proof = unpack::sniff(unpack::open(source)?).map_err(Error::io(source))?;
    if !matches!(proof.format, Format::VeriPb | Format::Unknown) {
        return Err(rejected(proof.format.instead_of("VeriPB's format")));
    }
    let mut first = Ok(());
    draft.try_write(name, |out| {
        let mut intake = Intake::new(proof.text(), out);
        first = judge(Lines::new(&mut intake), budget::quick(quota.clone()));
        let mut copied = Ok(0);
        if first.as_ref().is_err_and(budget::may_help) && intake.has_opened {
            // One byte more than VeriPB can take is enough to refuse it.
            let most = elaborate::largest_proof(statement, &quota) + 1;
            copied = io::copy(&mut (&mut intake).take(most), &mut io::sink());
        }
        if intake.written.is_ok() {
            copied.map_err(Error::io(source))?;
        }
        Ok(intake.written)
    })?;
    let first = match first {
        Err(fault) if budget::may_help(&fault) => fault,
        verdict => return verdict.map_err(rejected),
    };
    let mut is_elaborated = false;
    draft.try_write(ELABORATED, |out| {
        let verdict = elaborate::judged_with_help(first, statement, &draft.file(name), quota, out, judge);
        ((), is_elaborated) = verdict.map_err(rejected)?;
        Ok(Ok(()))
    })?;
    draft.settle(ELABORATED, is_elaborated.then_some(name))
}
