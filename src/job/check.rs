//! Gets the trusted verdict on a certificate, and has its proof elaborated if the kernel asks for that.

use std::{
    io::{self, Read},
    path::Path,
};

#[cfg(unix)]
use crate::proof::outside::elaborate;
use crate::{
    proof::{
        outside::{dialect, format::Format, patience, unpack},
        refutation::import,
    },
    runtime::{error::Error, limits::Limits},
    trusted::{
        Fault, FaultKind, ProofKind, Quota, Rejection, RejectionKind, Verified,
        graph::Graph,
        lines::{self, Lines},
        manifest::MANIFEST,
        verdict::{Claim, Established, VerifiedGraph},
    },
};

/// Checks the certificate in a folder: validates its path, rebuilds the statement, compares that
/// with the stored formula, and replays the proof against the rebuilt statement.
///
/// What it returns is about all the paths of a board. So a certificate with a restriction is not judged, and nor
/// is one about a graph, which is for [`graph::check`](crate::graph::check).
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
    let verified = of_board(folder.as_ref(), Quota::UNLIMITED)?;
    if verified.question().is_restricted() {
        let reason =
            "the certificate is for restricted paths, and says nothing of the board's optimum; use `check_within`";
        return Err(not_judged(folder.as_ref(), reason));
    }
    Ok(verified)
}

/// The same as [`check`], but it stops at a time or memory limit, and it takes a certificate with a
/// restriction too. So look at [`Verified::question`].
///
/// ```
/// let limits = hexcert::Limits::default().with_time(std::time::Duration::from_secs(60));
/// assert!(!hexcert::check_within("certificates/9x9", &limits)?.question().is_restricted());
/// # Ok::<(), hexcert::Rejection>(())
/// ```
///
/// # Errors
/// As for [`check`]. At a limit, the kind is [`Undecided`](crate::RejectionKind::Undecided).
#[cfg(unix)]
pub fn check_within(folder: impl AsRef<Path>, limits: &Limits) -> Result<Verified, Rejection> {
    of_board(folder.as_ref(), limits.quota())
}

#[cfg(unix)]
fn of_board(folder: &Path, quota: Quota) -> Result<Verified, Rejection> {
    match any(folder, quota)? {
        Established::Board(verified) => Ok(verified),
        Established::Graph(_) => Err(not_judged(folder, "the certificate is about a graph; use `graph::check`")),
    }
}

/// Checks the certificate in a folder: validates its graph and its path, rebuilds the statement, compares that with
/// the stored formula, and replays the proof against the rebuilt statement.
///
/// A certificate holds its own graph, end sets and restriction. So compare [`Verified::question`](VerifiedGraph::question)
/// with what you meant to ask.
///
/// # Errors
/// With the file, line and reason, if the certificate does not establish its claim. One about a board is not judged.
#[cfg(unix)]
pub fn of_graph(folder: impl AsRef<Path>, limits: &Limits) -> Result<VerifiedGraph, Rejection> {
    match any(folder.as_ref(), limits.quota())? {
        Established::Graph(verified) => Ok(verified),
        Established::Board(_) => {
            Err(not_judged(folder.as_ref(), "the certificate is about a Hex board; use `hexcert::check`"))
        }
    }
}

/// Rejects a sound certificate that is not about the wanted graph.
pub(crate) fn if_about(
    wanted: Option<&Graph>,
    established: Established,
    folder: &Path,
) -> Result<Established, Rejection> {
    let why = match (wanted, &established) {
        (Some(_), Established::Board(it)) => format!("it is about the Hex board {}", it.board()),
        (Some(wanted), Established::Graph(it)) if it.question().graph() != wanted => {
            difference(it.question().graph(), wanted)
        }
        _ => return Ok(established),
    };
    Err(Fault::invalid(format!("the certificate is not about the given graph: {why}")).in_file(folder.join(MANIFEST)))
}

/// One thing that two unequal graphs do not share.
fn difference(stored: &Graph, wanted: &Graph) -> String {
    let lacking = |one: &Graph, other: &Graph| {
        let vertex = one.vertices().iter().find(|name| other.named(name).is_err());
        let mut edges = one.edges().map(|(one_end, other_end)| [one_end, other_end].map(|end| &one.vertices()[end]));
        let edge =
            edges.find(|ends| matches!(ends.map(|it| other.named(it)), [Ok(a), Ok(b)] if !other.are_joined(a, b)));
        vertex
            .map(|name| format!("vertex `{name:.80}`"))
            .or(edge.map(|[a, b]| format!("edge between `{a:.80}` and `{b:.80}`")))
    };
    let extra = || lacking(stored, wanted).map(|it| format!("the given graph has no {it}"));
    lacking(wanted, stored).map(|it| format!("the certificate has no {it}")).or_else(extra).unwrap_or_default()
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
    judged(folder, lines::open, &patience::quick(quota.clone()), |fault, claim, file| {
        let judge = |text: Lines, quota| claim.judge_pb(text, quota);
        elaborate::judged_with_help(fault, claim.formula(), file, quota, &mut io::sink(), judge).map(|it| it.0)
    })
}

/// The same with no help from VeriPB, which needs an operating system. A proof that needs it is not judged.
///
/// The kernel tries every argument for a goal of `red` that VeriPB does, so a goal that it cannot prove is a false step.
pub(crate) fn unaided<R: Read>(
    folder: &Path,
    open: impl Fn(&Path) -> Result<R, Fault>,
    quota: Quota,
) -> Result<Established, Rejection> {
    judged(folder, open, &patience::patient(quota), |fault, _, _| match fault.kind {
        FaultKind::Unproved => Err(Fault { kind: FaultKind::Invalid, ..fault }),
        _ => Err(fault),
    })
}

/// `help` takes over where the kernel cannot follow a proof in VeriPB's format.
fn judged<R: Read>(
    folder: &Path,
    open: impl Fn(&Path) -> Result<R, Fault>,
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
            Err(fault) if patience::may_help(&fault) => match unpack::sniff(open(file)?)?.format {
                Format::VeriPb | Format::Unknown => help(dialect::sharpened(fault, open(file)?), &claim, file),
                other => Err(other.instead_of("VeriPB's format")),
            },
            verdict => verdict,
        }
    };
    verdict().map_err(|fault| fault.in_file(file))
}
