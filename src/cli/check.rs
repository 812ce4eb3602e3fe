//! `hexcert check`.

use std::{
    fmt::Write,
    path::{Path, PathBuf},
};

use serde_json::{Value, json};

use super::{
    Exit,
    console::{Console, Report},
    gather::Gathered,
    input, options,
    terminal::printable,
    text::counted,
};
use crate::{
    io::positions::names,
    job::check::check_within,
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    trusted::{Fault, FaultKind, ProofKind, Rejection, RejectionKind, Verified, board::Board, manifest::MANIFEST},
};

/// Check that certificates prove what they claim. This trusts nothing in them, and runs no solver
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  hexcert check certificates/9x9
  hexcert check certificates                  every certificate below the folder
  hexcert check certificates --expect 1..20   and fail if a square is missing")]
pub(super) struct Args {
    /// A certificate's folder, its certificate.json, or a folder with certificates below it
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Exit with 1 unless every certificate is sharp, which means that it proves its own path to be a longest one
    #[arg(long)]
    sharp: bool,
    /// Exit with 1 unless each of these boards has a sharp certificate that is accepted and speaks of all its
    /// paths. Write a list such as 9,7x9, or a range of squares such as 1..20
    #[arg(long, value_name = "BOARDS", value_parser = options::board_list)]
    expect: Vec<Box<[Board]>>,
}

impl Args {
    pub(super) fn run(self, console: &Console, limits: &Limits) -> Result<Exit> {
        let gathered = Gathered::at(&self.paths)?;
        for (path, why) in &gathered.skipped {
            console.note(&format!("hexcert: skipped {}: {why}", path.display()));
        }
        // Where boards are expected, an empty folder is one in which they are missing.
        if let Some(path) = gathered.barren.first().filter(|_| self.expect.is_empty() || !gathered.folders.is_empty()) {
            let shown = path.display();
            return Err(Error::Unsupported(format!("no certificate in or below {shown}: there is no {MANIFEST}")));
        }
        let folders = gathered.folders.clone();
        limits.report(format_args!("checking {}", counted(folders.len(), "certificate")));
        // A checker holds some six times the size of a formula, and less than the size of a proof.
        let bytes = |folder: &PathBuf| {
            let size = |name| folder.join(name).metadata().map_or(0, |it| it.len());
            ProofKind::LAYOUTS.iter().map(|it| 6 * size(it.formula_file()) + size(it.proof_file())).sum()
        };
        let most = folders.iter().map(bytes).max().unwrap_or(0);
        console.each(
            &folders,
            most,
            limits,
            |folder, limits| check_within(folder, limits),
            move |verdicts| {
                let unfinished =
                    |folder| Fault::new(FaultKind::TimeLimit, "undecided: a limit was reached").in_file(folder);
                let verdicts = gathered.folders.iter().zip(verdicts);
                let verdicts: Vec<_> =
                    verdicts.map(|(folder, it)| it.clone().unwrap_or(Err(unfinished(folder)))).collect();
                self.report(&gathered, &verdicts)
            },
        )
    }

    fn report(&self, gathered: &Gathered, verdicts: &[Result<Verified, Rejection>]) -> Report {
        let (folders, mut text) = (&gathered.folders, String::new());
        for (folder, verdict) in folders.iter().zip(verdicts) {
            _ = writeln!(text, "{}", printable(&line(folder, verdict)));
        }
        if folders.len() > 1 {
            _ = writeln!(text, "{} of {} certificates hold.", verdicts.iter().flatten().count(), folders.len());
        }
        let blunt = verdicts.iter().flatten().filter(|verified| self.sharp && !verified.is_sharp()).count();
        if blunt > 0 {
            _ = writeln!(text, "NOT SHARP: {}, which --sharp does not allow.", counted(blunt, "certificate"));
        }
        let missing = self.missing(verdicts);
        if !missing.is_empty() {
            _ = writeln!(text, "MISSING: {}. No certificate here proves the longest path there.", missing.join(", "));
        }
        let entries: Vec<Value> =
            folders.iter().zip(verdicts).map(|(folder, verdict)| entry(folder, verdict)).collect();
        let exits = verdicts.iter().filter_map(|verdict| verdict.as_ref().err()).map(Exit::from);
        let exit = Exit::worst(exits.chain((blunt > 0 || !missing.is_empty()).then_some(Exit::No)));
        let skipped =
            gathered.skipped.iter().map(|(path, why)| json!({ "path": path.to_string_lossy(), "reason": why }));
        let skipped: Value = skipped.collect();
        let json = json!({ "ok": exit == Exit::Done, "certificates": entries, "missing": missing, "skipped": skipped });
        Report { text, json, exit }
    }

    /// The expected boards whose longest path no certificate proves.
    fn missing(&self, verdicts: &[Result<Verified, Rejection>]) -> Vec<String> {
        let proved = verdicts.iter().flatten().filter(|it| it.is_sharp() && !it.question().is_restricted());
        let mut settled: rustc_hash::FxHashSet<Board> = proved.map(Verified::board).collect();
        self.expect.iter().flatten().filter(|&&board| settled.insert(board)).map(Board::to_string).collect()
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
