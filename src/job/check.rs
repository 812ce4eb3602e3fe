//! Gets the trusted verdict on a certificate, and has its proof elaborated if the kernel asks for that.

use std::{io, path::Path};

use crate::{
    proof::elaborate,
    runtime::limits::Limits,
    trusted::{ProofKind, Quota, Rejection, Verified, lines::Lines, verdict::Claim},
};

/// Checks the certificate in a folder: validates its path, rebuilds the statement, compares that
/// with the stored formula, and replays the proof against the rebuilt statement.
///
/// # Errors
/// With the file, line and reason, if the certificate does not establish its claim.
/// [`Rejection::kind`] tells a false certificate from one that could not be judged.
pub fn check(folder: impl AsRef<Path>) -> Result<Verified, Rejection> {
    within(folder.as_ref(), Quota::UNLIMITED)
}

/// The same as [`check`], but it stops at a time or memory limit.
///
/// # Errors
/// As for [`check`]. At a limit, the kind is [`Undecided`](crate::RejectionKind::Undecided).
pub fn check_within(folder: impl AsRef<Path>, limits: &Limits) -> Result<Verified, Rejection> {
    within(folder.as_ref(), limits.quota())
}

fn within(folder: &Path, quota: Quota) -> Result<Verified, Rejection> {
    let claim = Claim::read(folder)?;
    let file = folder.join(claim.proof().proof_file());
    let judge = |text: Lines, quota| claim.judge(text, quota);
    if claim.proof() == ProofKind::Sat {
        Lines::open(&file).and_then(|text| judge(text, quota))
    } else {
        elaborate::judged(claim.statement(), &file, quota, &mut io::sink(), judge).map(|(verified, _)| verified)
    }
    .map_err(|fault| fault.in_file(file))
}
