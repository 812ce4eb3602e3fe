//! `hexcert check`.

use std::{
    fmt::Write,
    fs,
    path::{Path, PathBuf},
};

use rustc_hash::FxHashSet;
use serde_json::{Value, json};

use super::{
    Exit,
    console::{Console, Report},
    input,
    text::{counted, printable},
};
use crate::{
    io::positions::names,
    job::check::check_within,
    runtime::{
        error::{Error, Result},
        limits::Limits,
        parallel,
    },
    trusted::{ProofKind, Rejection, RejectionKind, Verified, manifest::MANIFEST},
};

/// Check certificates. Trusts nothing in them, and runs no solver
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  hexcert check certificates/9x9
  hexcert check certificates/9x9/certificate.json
  hexcert check certificates --sharp       every certificate below the folder")]
pub(super) struct Args {
    /// A certificate's folder, its manifest, or a folder with certificates below it
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Exit 1 unless every certificate is sharp: it refutes one stone more than its path has
    #[arg(long)]
    sharp: bool,
}

impl Args {
    pub(super) fn run(self, console: &Console, limits: &Limits) -> Result<Exit> {
        let mut folders = Vec::new();
        for path in &self.paths {
            folders.extend(certificates_at(path)?);
        }
        limits.report(format_args!("checking {}", counted(folders.len(), "certificate")));
        // A checker holds some six times the size of a formula, and less than the size of a proof.
        let bytes = |folder: &PathBuf| {
            let size = |name| folder.join(name).metadata().map_or(0, |it| it.len());
            ProofKind::LAYOUTS.iter().map(|it| 6 * size(it.formula_file()) + size(it.proof_file())).sum()
        };
        let most = folders.iter().map(bytes).max().unwrap_or(0);
        let verdicts = parallel::map(&folders, most, limits, |folder, limits| check_within(folder, limits));

        let mut text = String::new();
        for (folder, verdict) in folders.iter().zip(&verdicts) {
            _ = writeln!(text, "{}", printable(&line(folder, verdict)));
        }
        let failed = verdicts.iter().filter(|verdict| verdict.is_err()).count();
        if folders.len() > 1 {
            _ = writeln!(text, "{} of {} certificates hold.", folders.len() - failed, folders.len());
        }
        let blunt = verdicts.iter().flatten().filter(|verified| self.sharp && !verified.is_sharp()).count();
        if blunt > 0 {
            _ = writeln!(text, "NOT SHARP: {}, which --sharp does not allow.", counted(blunt, "certificate"));
        }
        let entries: Vec<Value> =
            folders.iter().zip(&verdicts).map(|(folder, verdict)| entry(folder, verdict)).collect();
        let exits = verdicts.iter().filter_map(|verdict| verdict.as_ref().err()).map(Exit::from);
        let exit = Exit::worst(exits.chain((blunt > 0).then_some(Exit::No)));
        console.report(&Report { text, json: json!({ "ok": exit == Exit::Done, "certificates": entries }), exit })
    }
}

fn line(folder: &Path, verdict: &Result<Verified, Rejection>) -> String {
    match verdict {
        Ok(verified) => format!(
            "ok  {}: on {}, {} is reachable and {} is not ({}, {} proof)",
            folder.display(),
            verified.question(),
            verified.path().length(),
            verified.unreachable(),
            if verified.is_sharp() { "sharp" } else { "not sharp" },
            verified.proof()
        ),
        Err(rejection) if rejection.kind() == RejectionKind::Invalid => format!("REJECTED  {rejection}"),
        Err(rejection) => format!("NOT CHECKED  {rejection} (not judged: it may be valid)"),
    }
}

fn entry(folder: &Path, verdict: &Result<Verified, Rejection>) -> Value {
    let verified = verdict.as_ref().ok();
    let claimed_board = || input::board_of(folder);
    let mut entry = json!({
        "board": verified.map(Verified::board).or_else(|| folder.join(MANIFEST).is_file().then(claimed_board)?).map(|it| it.to_string()),
        "ok": verified.is_some(),
        "length": verified.map(|it| it.path().length()),
        "unreachable": verified.map(Verified::unreachable),
        "sharp": verified.is_some_and(Verified::is_sharp),
        "error": verdict.as_ref().err().map(Rejection::to_string),
        "proof": verified.map(Verified::proof),
        "certificate": folder.to_string_lossy(),
    });
    if let Some(question) = verified.map(Verified::question).filter(|question| question.is_restricted()) {
        (entry["through"], entry["avoid"]) = (names(question.through()).into(), names(question.avoid()).into());
    }
    entry
}

/// The certificates' folders, of which there is at least one.
fn certificates_at(path: &Path) -> Result<Vec<PathBuf>> {
    if !path.metadata().map_err(Error::io(path))?.is_dir() {
        if path.file_name().is_none_or(|name| name != MANIFEST) {
            let shown = path.display();
            return Err(Error::Unsupported(format!("{shown} is not a certificate; name its folder or its {MANIFEST}")));
        }
        return Ok(vec![path.parent().filter(|it| *it != Path::new("")).unwrap_or(Path::new(".")).to_owned()]);
    }
    let (mut found, mut seen, mut waiting) = (Vec::new(), FxHashSet::default(), vec![path.to_owned()]);
    while let Some(folder) = waiting.pop() {
        // Links are followed, and may form a loop.
        if !seen.insert(folder.canonicalize().map_err(Error::io(&folder))?) {
            continue;
        }
        if is_certificate(&folder) {
            found.push(folder.clone());
        }
        for entry in fs::read_dir(&folder).map_err(Error::io(&folder))? {
            let entry = entry.map_err(Error::io(&folder))?;
            // Hidden folders hold unfinished work.
            if entry.path().is_dir() && !entry.file_name().as_encoded_bytes().starts_with(b".") {
                waiting.push(entry.path());
            }
        }
    }
    if found.is_empty() {
        return Err(Error::Unsupported(format!("no certificate in or below {}: no {MANIFEST} there", path.display())));
    }
    found.sort_by_key(|folder| (folder.as_os_str().len(), folder.clone()));
    Ok(found)
}

/// One that has lost its manifest counts too, so that it is rejected and not passed over.
fn is_certificate(folder: &Path) -> bool {
    let has = |name: &str| folder.join(name).symlink_metadata().is_ok();
    has(MANIFEST) || ProofKind::LAYOUTS.iter().any(|it| has(it.formula_file()) && has(it.proof_file()))
}
