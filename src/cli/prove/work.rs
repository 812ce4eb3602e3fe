//! `hexcert prove` with a work folder, or with `--keep-bound`.

use std::{
    fmt::Write,
    path::{Path, PathBuf},
    sync::Arc,
};

use serde_json::json;

use super::Args;
use crate::{
    cli::{
        Exit,
        console::{Console, Report},
        options::merged,
        shell::quoted,
        terminal::sentence,
        wording::Wording,
    },
    job::prove::{Certified, Outcome, Proving},
    kit::branch::{RunRole, Work},
    runtime::{error::Result, limits::Limits, shard::Shard},
    solve::incumbent::Paths,
};

const HEADING: &str = "For a long search";
/// Each run lists the files of all the parts.
const MOST_PARTS: i64 = 100_000;

#[derive(clap::Args)]
#[group(skip)]
pub(super) struct Flags {
    /// Keep the search in this folder, and go on from what is there. A run that is killed loses at most a minute
    #[arg(long, value_name = "DIR", help_heading = HEADING)]
    work: Option<PathBuf>,
    /// Search until N parts of the search are open, or none is, and write no certificate
    #[arg(long, value_name = "N", requires = "work", value_parser = clap::value_parser!(u32).range(1..=MOST_PARTS), help_heading = HEADING)]
    split: Option<u32>,
    /// Search only share I of N of the open parts, such as 2/8, and write no certificate. Shards may share one folder
    #[arg(long, value_name = "I/N", requires = "work", conflicts_with = "split", help_heading = HEADING)]
    shard: Option<Shard>,
    /// At a limit or on Ctrl-C, write a certificate of the best path and the best bound so far
    #[arg(long, conflicts_with_all = ["split", "shard"], help_heading = HEADING)]
    pub(super) keep_bound: bool,
}

impl Flags {
    pub(super) fn is_used(&self) -> bool {
        self.work.is_some() || self.keep_bound
    }

    pub(super) fn folder(&self) -> Option<&Path> {
        self.work.as_deref()
    }

    fn role(&self) -> RunRole {
        self.split
            .map(|parts| RunRole::Split(parts as usize))
            .or(self.shard.map(RunRole::Shard))
            .unwrap_or(RunRole::Whole)
    }
}

impl Args {
    pub(super) fn with_work<T: Wording>(
        &self,
        wording: &T,
        mut proving: Proving<T::Subject>,
        out: &Path,
        console: &Console,
        limits: &Limits,
    ) -> Result<Report> {
        let limits = &limits.near(out);
        let (work, is_kept) =
            (proving.keep_in(self.work.folder(), self.work.role(), limits)?, proving.runner.plan.keeps_work());
        if is_kept || self.work.keep_bound {
            console.wait_for_the_job();
        }
        let mut report = self.role(wording, &proving, &work, out, console, limits)?;
        if let Some(folder) = self.work.folder() {
            let is_over = report.exit != Exit::Undecided;
            let open = work.standing().map_or(usize::from(is_kept && !is_over), |it| it.open);
            report.json["open_parts"] = if is_over && matches!(work.role, RunRole::Whole) { 0 } else { open }.into();
            if let Some(standing) = work.standing().filter(|_| !is_over) {
                let advice = format!("In {}, {standing}. Run the same command again to go on.", quoted(folder));
                report.text += &sentence(&advice);
            }
        }
        Ok(report)
    }

    fn role<T: Wording>(
        &self,
        wording: &T,
        proving: &Proving<T::Subject>,
        work: &Arc<Work>,
        out: &Path,
        console: &Console,
        limits: &Limits,
    ) -> Result<Report> {
        let outcome = match work.role {
            RunRole::Whole => proving.run(out, limits).map(Some),
            RunRole::Split(_) | RunRole::Shard(_) => {
                proving.advance(work, limits).map(|path| path.map(Outcome::Reachable))
            }
        };
        work.exchange_solutions()?;
        match outcome.transpose() {
            None => Ok(self.advanced(wording, proving, work)),
            Some(Err(error)) if self.work.keep_bound && error.is_undecided() => {
                console.note(&format!("hexcert: {error}. Writing a certificate of the bound so far."));
                let proved = match proving.keep_bound(work, out, limits) {
                    Ok(Some(proved)) => proved,
                    Ok(None) => return Ok(super::cut_short(wording, &proving.runner.incumbent, &error, true)),
                    Err(failure) => return self.outcome(wording, proving, Err(failure), out, console),
                };
                let Report { text, json, .. } = self.proved(wording, &proved, out, console);
                let stopped = json!({ "ok": false, "error": error.to_string(), "upper_bound": proving.runner.incumbent.upper_bound() });
                Ok(Report { text, json: merged(stopped, &json), exit: Exit::Undecided })
            }
            Some(outcome) => self.outcome(wording, proving, outcome, out, console),
        }
    }

    /// What a split or a shard has done, and what to run next.
    fn advanced<T: Wording>(&self, wording: &T, proving: &Proving<T::Subject>, work: &Work) -> Report {
        let (incumbent, folder) =
            (&proving.runner.incumbent, self.work.work.as_deref().map(quoted).unwrap_or_default());
        let (path, standing) = (incumbent.best().map(|it| it.0), work.standing().filter(|_| work.is_done()));
        let bound = standing.map_or(usize::MAX, |it| it.bound).min(incumbent.upper_bound());
        let (open, flag) =
            (standing.map_or(0, |it| it.open), if self.work.split.is_some() { "--split" } else { "--shard" });
        let mut text = match (standing, work.role) {
            (None, RunRole::Shard(shard)) => format!("Shard {shard} has nothing to do: {folder} holds no open part."),
            (None, _) => format!(
                "There is nothing to split: the proof {} needs no long search by branch-and-cut.",
                wording.place()
            ),
            (Some(standing), RunRole::Shard(shard)) => format!("Shard {shard} is done. In {folder}, {standing}."),
            (Some(standing), _) => format!("In {folder}, {standing}."),
        };
        if let Some(path) = path.as_ref().filter(|_| standing.is_some()) {
            let found = wording.length(T::Subject::length(path));
            _ = write!(
                text,
                " The best path {} has {found}, and none has more than {bound}, on the search's word.",
                wording.place()
            );
        }
        if open == 0 {
            _ = write!(text, " For the certificate, run the same command without {flag}.");
        } else if self.work.split.is_some() {
            _ = write!(
                text,
                " Now run the same command with --shard I/{open} in the place of --split, for each I from 1 to {open}."
            );
        }
        let keys = json!({
            "length": path.as_ref().map(T::Subject::length),
            "upper_bound": bound,
            "path": path.as_ref().map(T::Subject::names),
            "certificate": null,
        });
        Report { text: sentence(&text), json: wording.about(&keys), exit: Exit::Done }
    }
}
