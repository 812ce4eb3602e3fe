//! Has VeriPB rewrite a proof in the few rules that the kernel knows.
//!
//! VeriPB 3.0.2 accepts false proofs, so its "ok" counts for nothing here. It writes into a pipe from
//! which the kernel reads. So when the kernel stops, at a bad step or a limit, VeriPB stops too.

use std::{
    fs::File,
    io::{self, BufRead, BufReader, PipeWriter, Read, Write},
    os::fd::AsRawFd,
    path::Path,
    thread,
};

use memmap2::Mmap;
use veripb::{
    args::Args,
    context::Context,
    error::{CheckingError, VeriPBError},
    parser::parser::Parser,
    verifier::Verifier,
};
use veripb_formula::prelude::{Formula as TheirFormula, GeneralPBTerm, Lit, VarNameManager, constraint_from_terms};

use super::{budget::thorough, source::Source};
use crate::trusted::{Fault, FaultKind, Formula, Quota, lines::Lines};

/// About what VeriPB holds for each byte of a proof, and for each variable of the statement.
const BYTES_PER_BYTE: u64 = 10;
const BYTES_PER_VARIABLE: u64 = 1_000;
/// The name of the thread, by which the binary knows that a panic is VeriPB's and will be reported.
pub(crate) const THREAD: &str = "veripb";

/// The most bytes of a proof that VeriPB has the memory for.
pub(crate) fn largest_proof(statement: &dyn Formula, quota: &Quota) -> u64 {
    quota.bytes.saturating_sub(BYTES_PER_VARIABLE * statement.variables() as u64) / BYTES_PER_BYTE
}

/// What the kernel, `judge`, says of a proof on which its first pass stopped with a fault that [`may_help`](super::budget::may_help).
///
/// Only the kernel ever accepts, and VeriPB's word alone never rejects:
///
/// ```text
/// first pass          once elaborated         verdict
/// either              accepted                accepted
/// a goal is unproved  refused by either       false: both have failed it
/// cannot follow       refused by either       what a thorough pass says, and if that cannot follow either,
///                                             false if the kernel refused, and not judged if VeriPB did
/// ```
///
/// `keep` gets the elaborated proof while it is judged. The flag says whether that is the one accepted.
pub(crate) fn judged_with_help<T>(
    first: Fault,
    statement: &dyn Formula,
    file: &Path,
    quota: Quota,
    keep: &mut dyn Write,
    judge: impl Fn(Lines, Quota) -> Result<T, Fault>,
) -> Result<(T, bool), Fault> {
    let with_help = match elaborated(statement, file, quota.clone(), keep, &judge) {
        Ok(verdict) => return Ok((verdict, true)),
        Err(fault) if matches!(fault.kind, FaultKind::TimeLimit | FaultKind::Cancelled | FaultKind::MemoryLimit) => {
            return Err(fault);
        }
        Err(fault) => fault,
    };
    // A greater budget finds more hints, but proves no more goals.
    let alone = match first.kind {
        FaultKind::Unproved => first,
        _ => match judge(Lines::open(file)?, thorough(quota)) {
            Ok(verdict) => return Ok((verdict, false)),
            Err(fault) => fault,
        },
    };
    let is_refused = matches!(with_help.kind, FaultKind::Invalid | FaultKind::Unproved);
    Err(match alone.kind {
        FaultKind::Unproved if is_refused => Fault { kind: FaultKind::Invalid, ..alone },
        FaultKind::Unproved | FaultKind::Unknown => with_help,
        _ => alone,
    })
}

fn elaborated<T>(
    statement: &dyn Formula,
    file: &Path,
    quota: Quota,
    keep: &mut dyn Write,
    judge: impl Fn(Lines, Quota) -> Result<T, Fault>,
) -> Result<T, Fault> {
    let spare = largest_proof(statement, &quota).checked_sub(file.metadata()?.len()).ok_or_else(|| {
        Fault::new(FaultKind::MemoryLimit, "undecided: elaborating this proof would pass the memory limit")
    })?;
    let (bytes, source) = (spare * BYTES_PER_BYTE, Source::copy(file, statement)?);
    let (reader, writer) = io::pipe().map_err(|error| cannot_run(&error))?;
    let (verdict, veripb) = thread::scope(|scope| {
        let builder = thread::Builder::new().name(THREAD.into()).stack_size(16 << 20);
        let veripb = builder.spawn_scoped(scope, || run(statement, &source, writer)).map_err(|it| cannot_run(&it))?;
        let mut text = Mended { source: BufReader::new(reader), line: io::Cursor::default(), keep, ended: false };
        let verdict = judge(Lines::new(&mut text), Quota { bytes, ..quota });
        let ended = text.ended;
        drop(text);
        let crashed = |_| Err(Fault::unjudged("VeriPB crashed while it elaborated this proof"));
        Ok::<_, Fault>((verdict, veripb.join().unwrap_or_else(crashed).err().filter(|_| ended)))
    })?;
    verdict.map_err(|fault| match (fault.kind, veripb) {
        (FaultKind::TimeLimit | FaultKind::Cancelled | FaultKind::MemoryLimit, _) => fault,
        // The text broke off because VeriPB did.
        (FaultKind::Invalid, Some(refusal)) => refusal,
        (kind, _) => {
            Fault::new(kind, format!("once elaborated, at line {}: {}", fault.line.unwrap_or(1), fault.reason))
        }
    })
}

/// VeriPB's output, mended where VeriPB itself would not read it. It leaves the `;` off the `pol` that it
/// writes for a `pbc` of a known constraint. And it keeps version 2's `0 *`, for which `1 n` gives the same.
struct Mended<'a, R> {
    source: R,
    line: io::Cursor<Vec<u8>>,
    keep: &'a mut dyn Write,
    ended: bool,
}

impl<R: BufRead> Read for Mended<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.line.fill_buf()?.is_empty() {
            let mut line = Vec::new();
            self.ended = self.source.read_until(b'\n', &mut line)? == 0;
            if line.starts_with(b"pol ") && line.ends_with(b"\n") && !line.contains(&b';') {
                line.insert(line.len() - 1, b';');
            }
            if line.trim_ascii_start().starts_with(b"pol ") && line.windows(4).any(|it| it == b" 0 *") {
                line = String::from_utf8_lossy(&line).replace(" 0 *", " 1 n").into_bytes();
            }
            self.keep.write_all(&line)?;
            self.line = io::Cursor::new(line);
        }
        self.line.read(buffer)
    }
}

fn run(statement: &dyn Formula, source: &Source, pipe: PipeWriter) -> Result<(), Fault> {
    let mut names = VarNameManager::default();
    let variables: Vec<_> =
        (1..=statement.variables()).map(|number| names.add_by_name(&format!("x{number}"))).collect();
    let constraints = statement.inequalities().map(|inequality| {
        let term = |&(coefficient, variable): &(i64, usize)| {
            GeneralPBTerm::new(coefficient, Lit::from_var(variables[variable - 1], false))
        };
        constraint_from_terms(inequality.terms.iter().map(term).collect(), inequality.bound)
    });
    let formula = TheirFormula { constraints: constraints.collect(), objective: None };
    let args = Args {
        derivation: source.file.path().to_owned(),
        elaborate: Some(format!("/dev/fd/{}", pipe.as_raw_fd()).into()),
        checked_deletion: source.argues_deletions,
        print_verification_result: false,
        show_warnings: false,
        ..Args::default()
    };
    let mut verifier = Verifier::new(Context::new(args, names), formula).map_err(|error| cannot_run(&error))?;
    drop(pipe);
    verifier.initialize().map_err(|error| cannot_run(&error))?;
    if source.is_version_2 {
        return verifier.verify_file_version_2().map_err(|error| match error.downcast() {
            Ok(error) => refusal(error),
            Err(error) => refused(&format!("{error:#}").replace(&*source.file.path().to_string_lossy(), "line")),
        });
    }
    #[expect(clippy::default_trait_access, reason = "the type of the labels is VeriPB's own dependency")]
    Parser::new(map(source.file.as_file())?, &mut verifier, Default::default()).parse().map_err(refusal)
}

fn map(file: &File) -> io::Result<Mmap> {
    // SAFETY: the map is read-only, and the file is a private copy that nothing writes to any more.
    unsafe { Mmap::map(file) }
}

fn refusal(error: VeriPBError) -> Fault {
    match error {
        VeriPBError::Parse(error) => {
            refused(&String::from_utf8_lossy(error.message.as_bytes())).at(error.pos.line.max(1))
        }
        VeriPBError::Checking { error: error @ CheckingError::NotImplemented { .. }, .. } => cannot_run(&error),
        VeriPBError::Checking { error, line, .. } => refused(&error.to_string()).at(line.max(1)),
        VeriPBError::Elaborator(error) => cannot_run(&error),
    }
}

/// VeriPB has refused good proofs too, so this is no verdict.
fn refused(message: &str) -> Fault {
    Fault::new(
        FaultKind::Unproved,
        format!("hexcert needs VeriPB's help here, and VeriPB refuses this step: {message:.300}"),
    )
}

fn cannot_run(why: &dyn std::fmt::Display) -> Fault {
    Fault::unjudged(format!("VeriPB cannot elaborate this proof: {why}"))
}
