//! `hexcert check`.

use std::{
    fmt::Write,
    path::{Path, PathBuf},
};

use serde_json::{Value, json};

use super::{
    Exit,
    console::{Console, Report},
    graph, input,
    options::{self, merged},
    terminal::printable,
    text::{counted, quoted},
};
use crate::{
    job::{check, gather::Gathered},
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    trusted::{
        Fault, FaultKind, ProofKind, Rejection, RejectionKind, Verified, board::Board, graph::Graph,
        manifest::MANIFEST, verdict::Established,
    },
};

/// Check that certificates prove what they claim. This trusts nothing in them, and runs no solver
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  hexcert check certificates/9x9
  hexcert check certificates                  every certificate below the folder
  hexcert check certificates --expect 1..20   and fail if a square is missing
  hexcert check certificates/net --graph net.gml
  hexcert check certificates --expect-graph net.gml --expect-graph grid:8")]
pub(super) struct Args {
    /// A certificate's folder, its certificate.json, or a folder with certificates below it
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Exit with 1 unless every certificate is sharp, which means that it proves its own path to be a longest one
    #[arg(long)]
    sharp: bool,
    /// Exit with 1 unless each of these boards has a sharp certificate that is accepted and speaks of all its
    /// paths. Write a list such as 9,7x9, or a range of squares such as 1..20
    #[arg(long, value_name = "BOARDS", value_parser = options::board_list, help_heading = "For a Hex board")]
    expect: Vec<Box<[Board]>>,
    /// Exit with 1 unless every certificate is about the graph in this file: the same names, joined by the same edges.
    /// A certificate may still speak of only some of its paths
    #[arg(long, value_name = "GRAPH", help_heading = "For a graph")]
    graph: Option<PathBuf>,
    /// Exit with 1 unless this graph has a sharp certificate that is accepted and speaks of all its paths. It may be
    /// given several times. In a file of several graphs, each needs one
    #[arg(long, value_name = "GRAPH", help_heading = "For a graph")]
    expect_graph: Vec<PathBuf>,
    #[command(flatten)]
    choice: graph::Choice,
}

type Verdict = Result<Established, Rejection>;

impl Args {
    pub(super) fn run(self, console: &Console, limits: &Limits) -> Result<Exit> {
        let read = |file: &PathBuf| self.choice.graph(&self.choice.open(file, console)?, console);
        let wanted = self.graph.as_ref().map(read).transpose()?;
        let mut expected = Vec::new();
        for file in &self.expect_graph {
            match &wanted {
                // Standard input can be read only once.
                Some(graph) if self.graph.as_ref() == Some(file) => {
                    expected.push((file.display().to_string(), graph.clone()));
                }
                _ => expected.extend(self.choice.graphs(&self.choice.open(file, console)?, console)?),
            }
        }
        if wanted.is_none()
            && expected.is_empty()
            && (self.choice.index.is_some() || self.choice.graph_format.is_some())
        {
            const WHY: &str = "--graph-format and --index say how to read the file of --graph or --expect-graph";
            return Err(Error::Unsupported(WHY.into()));
        }
        let gathered = Gathered::at(&self.paths)?;
        for (path, why) in &gathered.skipped {
            console.note(&format!("hexcert: skipped {}: {why}", path.display()));
        }
        // Where certificates are expected, an empty folder is one in which they are missing.
        let expects_none = self.expect.is_empty() && expected.is_empty();
        if let Some(path) = gathered.barren.first().filter(|_| expects_none || !gathered.folders.is_empty()) {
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
            |folder, limits| {
                check::any(folder, limits.quota()).and_then(|it| check::if_about(wanted.as_ref(), it, folder))
            },
            move |verdicts| {
                let unfinished =
                    |folder| Fault::new(FaultKind::TimeLimit, "undecided: a limit was reached").in_file(folder);
                let verdicts = gathered.folders.iter().zip(verdicts);
                let verdicts: Vec<_> =
                    verdicts.map(|(folder, it)| it.clone().unwrap_or(Err(unfinished(folder)))).collect();
                self.report(&gathered, &verdicts, &expected)
            },
        )
    }

    fn report(&self, gathered: &Gathered, verdicts: &[Verdict], expected: &[(String, Graph)]) -> Report {
        let (folders, mut text) = (&gathered.folders, String::new());
        for (folder, verdict) in folders.iter().zip(verdicts) {
            _ = writeln!(text, "{}", printable(&line(folder, verdict)));
        }
        if folders.len() > 1 {
            _ = writeln!(text, "{} of {} certificates hold.", verdicts.iter().flatten().count(), folders.len());
        }
        let blunt =
            verdicts.iter().flatten().filter(|verified| self.sharp && !Summary::of(verified).is_sharp()).count();
        if blunt > 0 {
            _ = writeln!(text, "NOT SHARP: {}, which --sharp does not allow.", counted(blunt, "certificate"));
        }
        let mut missing = self.missing(verdicts);
        if !missing.is_empty() {
            _ = writeln!(text, "MISSING: {}. No certificate here proves the longest path there.", missing.join(", "));
        }
        for (name, lack) in missing_graphs(expected, verdicts) {
            _ = writeln!(text, "MISSING: {}. {lack}.", quoted(Path::new(name)));
            missing.push(name.into());
        }
        let entries: Vec<Value> = folders
            .iter()
            .zip(verdicts)
            .map(|(folder, verdict)| entry(folder, verdict, self.graph.as_deref()))
            .collect();
        let exits = verdicts.iter().filter_map(|verdict| verdict.as_ref().err()).map(Exit::from);
        let exit = Exit::worst(exits.chain((blunt > 0 || !missing.is_empty()).then_some(Exit::No)));
        let skipped =
            gathered.skipped.iter().map(|(path, why)| json!({ "path": path.to_string_lossy(), "reason": why }));
        let skipped: Value = skipped.collect();
        let json = json!({ "ok": exit == Exit::Done, "certificates": entries, "missing": missing, "skipped": skipped });
        Report { text, json, exit }
    }

    /// The expected boards whose longest path no certificate proves.
    fn missing(&self, verdicts: &[Verdict]) -> Vec<String> {
        let boards =
            verdicts.iter().flatten().filter_map(|it| if let Established::Board(it) = it { Some(it) } else { None });
        let proved = boards.filter(|it| it.is_sharp() && !it.question().is_restricted());
        let mut settled: rustc_hash::FxHashSet<Board> = proved.map(Verified::board).collect();
        self.expect.iter().flatten().filter(|&&board| settled.insert(board)).map(Board::to_string).collect()
    }
}

/// The expected graphs whose longest path no certificate proves, each with what is lacking.
fn missing_graphs<'a>(expected: &'a [(String, Graph)], verdicts: &[Verdict]) -> Vec<(&'a str, &'static str)> {
    let lack = |graph: &Graph| {
        let mut lack = "No accepted certificate here is about this graph";
        for verdict in verdicts {
            match verdict {
                Ok(Established::Graph(it)) if it.question().graph() == graph => {
                    match (it.question().is_restricted(), it.is_sharp()) {
                        (false, true) => return None,
                        (false, false) => lack = "Its certificate is not sharp, so a longer path may exist",
                        (true, _) => lack = "Its certificate speaks of only some of its paths",
                    }
                }
                _ => {}
            }
        }
        Some(lack)
    };
    let mut seen = rustc_hash::FxHashSet::default();
    expected
        .iter()
        .filter(|(name, _)| seen.insert(name))
        .filter_map(|(name, graph)| Some((&**name, lack(graph)?)))
        .collect()
}

/// What the report says of any certificate that holds.
struct Summary {
    subject: String,
    length: usize,
    unreachable: usize,
    proof: ProofKind,
}

impl Summary {
    fn of(established: &Established) -> Self {
        let (subject, length, unreachable, proof) = match established {
            Established::Board(it) => {
                (format!("on {}", it.question()), it.path().length(), it.unreachable(), it.proof())
            }
            Established::Graph(it) => {
                (format!("in {}", it.question()), it.path().length(), it.unreachable(), ProofKind::CuttingPlanes)
            }
        };
        Self { subject, length, unreachable, proof }
    }

    fn is_sharp(&self) -> bool {
        self.unreachable == self.length + 1
    }
}

fn line(folder: &Path, verdict: &Verdict) -> String {
    match verdict.as_ref().map(Summary::of) {
        Ok(summary) => {
            let (sharp, Summary { subject, length, unreachable, proof }) =
                (if summary.is_sharp() { "sharp" } else { "not sharp" }, summary);
            format!(
                "ok  {}: {subject}, {length} is reachable and {unreachable} is not ({sharp}, {proof} proof)",
                quoted(folder)
            )
        }
        Err(rejection) if rejection.kind() == RejectionKind::Invalid => format!("REJECTED  {rejection}"),
        Err(rejection) => format!("NOT CHECKED  {rejection} (not judged: it may be valid)"),
    }
}

fn entry(folder: &Path, verdict: &Verdict, graph_file: Option<&Path>) -> Value {
    let about = match verdict {
        Ok(Established::Board(it)) => options::about(it.question(), &Value::Null),
        // A certificate does not say which file its graph came from, since that could not be checked.
        Ok(Established::Graph(it)) => {
            merged(json!({ "graph": graph_file.map(Path::to_string_lossy) }), &graph::about(it.question()))
        }
        Err(_) => {
            let claimed = folder.join(MANIFEST).is_file().then(|| input::board_of(folder)).flatten();
            json!({ "board": claimed.map(|board| board.to_string()) })
        }
    };
    let summary = verdict.as_ref().ok().map(Summary::of);
    let keys = json!({
        "ok": summary.is_some(),
        "length": summary.as_ref().map(|it| it.length),
        "unreachable": summary.as_ref().map(|it| it.unreachable),
        "sharp": summary.as_ref().is_some_and(Summary::is_sharp),
        "error": verdict.as_ref().err().map(Rejection::to_string),
        "proof": summary.map(|it| it.proof),
        "certificate": folder.to_string_lossy(),
    });
    merged(about, &keys)
}
