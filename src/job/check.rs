//! Gets the trusted verdict on a certificate, and has its proof elaborated if the kernel asks for that.

use std::{
    io::{self, Read},
    panic::resume_unwind,
    path::Path,
    thread,
};

#[cfg(unix)]
use crate::kit::outside::elaborate;
use crate::{
    kit::{
        outside::{budget, dialect, format::Format, unpack},
        sat::refutation::import,
    },
    runtime::{error::Error, limits::Limits},
    trusted::{
        Demand, Fault, FaultKind, ProofKind, Quota, Rejection, RejectionKind, Verified,
        demand::Shortfall,
        lines::{self, Lines},
        manifest::MANIFEST,
        verdict::{Claim, Established, VerifiedGraph},
    },
};

/// Checks the certificate in a folder: validates its path, rebuilds the statement, compares that
/// with the stored formula, and replays the proof against the rebuilt statement.
///
/// It demands the *plain claim*: that the path is a longest one among all the paths of its board. [`check_for`] takes
/// other claims, and [`graph::check`](crate::graph::check) takes a certificate about a graph.
///
/// ```
/// use hexcert::RejectionKind;
///
/// let verified = hexcert::check("certificates/9x9")?;
/// assert!(verified.is_sharp() && verified.unreachable() == 38);
/// assert_eq!(hexcert::check("docs").unwrap_err().kind(), RejectionKind::Invalid);
/// # Ok::<(), hexcert::Rejection>(())
/// ```
///
/// # Errors
/// With the file, line and reason, if the certificate does not establish its claim.
/// [`Rejection::kind`] tells a false certificate from one that could not be judged.
#[cfg(unix)]
pub fn check(folder: impl AsRef<Path>) -> Result<Verified, Rejection> {
    check_within(folder, &Limits::default())
}

/// The same as [`check`], within these limits.
///
/// # Errors
/// As for [`check`]. At a limit, the kind is [`Undecided`](crate::RejectionKind::Undecided).
#[cfg(unix)]
pub fn check_within(folder: impl AsRef<Path>, limits: &Limits) -> Result<Verified, Rejection> {
    check_for(folder, Demand::default(), limits)
}

/// The same as [`check_within`], for the claim that a [`Demand`], a board or a question names.
///
/// ```
/// use hexcert::{Board, Demand, Limits, RejectionKind, check_for};
///
/// let (restricted, limits) = ("tests/fixtures/format-2/sat", Limits::default());
/// assert_eq!(hexcert::check(restricted).unwrap_err().kind(), RejectionKind::OtherClaim);
/// assert!(check_for(restricted, Demand::default().allow_weaker(), &limits)?.question().is_restricted());
/// assert!(check_for("certificates/9x9", Board::new(9, 9)?, &limits).is_ok());
/// assert!(check_for("certificates/9x9", Board::new(8, 8)?, &limits).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// As for [`check_within`].
#[cfg(unix)]
pub fn check_for(folder: impl AsRef<Path>, demand: impl Into<Demand>, limits: &Limits) -> Result<Verified, Rejection> {
    let limits = &limits.started();
    let folder = folder.as_ref();
    match &any(folder, limits.quota())? {
        all @ Established::Board(verified) => insist(&demand.into(), all, folder).map(|()| verified.clone()),
        Established::Graph(_) => Err(not_judged(folder, "the certificate is about a graph; use `graph::check`")),
    }
}

/// Checks the certificate in a folder: validates its graph and its path, rebuilds the statement, compares that with
/// the stored formula, and replays the proof against the rebuilt statement.
///
/// It demands the *plain claim*: that the path is a longest one among all the paths of the certificate's own copy of the
/// graph. To demand that this is your graph, or to take another claim, use [`check_for`](crate::graph::check_for).
///
/// # Errors
/// With the file, line and reason, if the certificate does not establish that claim. One about a board is not judged.
#[cfg(unix)]
pub fn of_graph(folder: impl AsRef<Path>, limits: &Limits) -> Result<VerifiedGraph, Rejection> {
    of_graph_for(folder, Demand::default(), limits)
}

/// The same as [`check`](crate::graph::check), for the claim that a [`Demand`], a graph or a question names.
///
/// # Errors
/// As for [`check`](crate::graph::check).
#[cfg(unix)]
pub fn of_graph_for(
    folder: impl AsRef<Path>,
    demand: impl Into<Demand>,
    limits: &Limits,
) -> Result<VerifiedGraph, Rejection> {
    let limits = &limits.started();
    let folder = folder.as_ref();
    match &any(folder, limits.quota())? {
        all @ Established::Graph(verified) => insist(&demand.into(), all, folder).map(|()| verified.clone()),
        Established::Board(_) => Err(not_judged(folder, "the certificate is about a Hex board; use `hexcert::check`")),
    }
}

/// Rejects a true certificate that does not meet the demand.
pub(crate) fn insist(demand: &Demand, established: &Established, folder: &Path) -> Result<(), Rejection> {
    let fault = match (demand.shortfall(established), established) {
        (None, _) => return Ok(()),
        (Some(Shortfall::OtherPlace(why)), _) => Fault::invalid(why),
        (Some(why), Established::Board(it)) => other_claim(&why, it.question()),
        (Some(why), Established::Graph(it)) => other_claim(&why, it.question()),
    };
    Err(fault.in_file(folder.join(MANIFEST)))
}

fn other_claim(why: &Shortfall, question: impl std::fmt::Display) -> Fault {
    Fault::new(FaultKind::OtherClaim, format!("this is a true certificate for {question}, but {why}"))
}

fn not_judged(folder: &Path, reason: &str) -> Rejection {
    Fault::unjudged(reason).in_file(folder.join(MANIFEST))
}

/// The check of a certificate that hexcert has just written, which has no business to fail.
pub(super) fn fresh<T>(limits: &Limits, check: impl FnOnce() -> Result<T, Rejection>) -> Result<T, Error> {
    limits.check_time()?;
    limits.report(format_args!("checking the certificate"));
    check().map_err(|why| match why.kind() {
        RejectionKind::Undecided => Error::from_rejection(&why),
        _ => Error::Engine(format!("the new certificate did not pass its check: {why}")),
    })
}

/// The verdict on a certificate in any format.
#[cfg(unix)]
pub(crate) fn any(folder: &Path, quota: Quota) -> Result<Established, Rejection> {
    judged(folder, lines::open, &budget::quick(quota.clone()), |fault, claim, file| {
        let judge = |text: Lines, quota| claim.judge_pb(text, quota);
        elaborate::judged_with_help(fault, claim.formula(), file, quota, &mut io::sink(), judge).map(|it| it.0)
    })
}

/// The same with no help from VeriPB, which needs an operating system. A proof that needs it is not judged.
///
/// The kernel tries every argument for a goal of `red` that VeriPB does, so a goal that it cannot prove is a false step.
pub(crate) fn unaided<R: Read>(
    folder: &Path,
    open: impl Fn(&Path) -> Result<R, Fault> + Sync,
    quota: Quota,
) -> Result<Established, Rejection> {
    judged(folder, open, &budget::thorough(quota), |fault, _, _| {
        if fault.kind == FaultKind::Unproved {
            return Err(Fault { kind: FaultKind::Invalid, ..fault });
        }
        let reason = format!("{}. That is a typing error, or a step that VeriPB must first rewrite", fault.reason);
        Err(Fault { reason, ..fault })
    })
}

/// `help` takes over where the kernel cannot follow a proof in VeriPB's format.
fn judged<R: Read>(
    folder: &Path,
    open: impl Fn(&Path) -> Result<R, Fault> + Sync,
    quota: &Quota,
    help: impl FnOnce(Fault, &Claim, &Path) -> Result<Established, Fault>,
) -> Result<Established, Rejection> {
    let claim = Claim::read(folder, &open)?;
    let file = &folder.join(claim.proof().proof_file());
    let verdict = || {
        if claim.proof() == ProofKind::Sat {
            return claim.judge_lrat(&mut *import::steps(open(file)?)?, quota.clone());
        }
        match claim.judge_pb(Lines::new(open(file)?), quota.clone()) {
            Err(fault) if budget::may_help(&fault) => match unpack::sniff(open(file)?)?.format {
                Format::VeriPb | Format::Unknown => {
                    dialect::check_heading(open(file)?)?;
                    help(dialect::sharpened(fault, open(file)?), &claim, file)
                }
                other => Err(other.instead_of("VeriPB's format")),
            },
            verdict => verdict,
        }
    };
    let compare = || claim.compare(folder, &open);
    thread::scope(|scope| {
        let beside =
            (!quota.has_one_thread).then(|| thread::Builder::new().spawn_scoped(scope, compare).ok()).flatten();
        beside.is_none().then(compare).transpose()?;
        let verdict = verdict().map_err(|fault| fault.in_file(file));
        beside.map_or(Ok(()), |it| it.join().unwrap_or_else(|panic| resume_unwind(panic))).and(verdict)
    })
}
