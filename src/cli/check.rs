//! `hexcert check`.

use std::{
    fmt::Write,
    path::{Path, PathBuf},
};

use serde_json::{Value, json};

use super::{
    Exit,
    conditions::{self, Ends},
    console::{Console, Report},
    graph, input,
    options::{self, Restriction, merged},
    shell::quoted,
    terminal::printable,
    text::counted,
};
use crate::{
    job::{check, gather::Gathered},
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    trusted::{
        Demand, Fault, FaultKind, ProofKind, Rejection, RejectionKind,
        board::Board,
        demand::{Place, Shortfall},
        graph::{Graph, Question},
        manifest::MANIFEST,
        verdict::Established,
    },
};

/// Check that certificates prove a longest path. This trusts nothing in them, and runs no solver
///
/// Each certificate must be true, and must make the plain claim: that its path is a longest one among all the paths of
/// its board or graph. To accept one that speaks of only some paths, name exactly its conditions, with --through,
/// --avoid, --from and --to. One about cycles needs --cycle.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  hexcert check certificates/9x9
  hexcert check certificates                  every certificate below the folder
  hexcert check certificates --expect 1..20   and fail if a square is missing
  hexcert check certificates/9x9-through-a1 --through a1
  hexcert check certificates --allow-weaker   accept any claim that is true
  hexcert check certificates/net --graph net.gml
  hexcert check certificates --expect-graph net.gml --expect-graph grid:8")]
pub(super) struct Args {
    /// A certificate's folder, its certificate.json, or a folder with certificates below it
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Also accept a true certificate that is not sharp. If no conditions are named, it may have any
    #[arg(long)]
    allow_weaker: bool,
    /// Demand that each certificate is sharp, which means that it proves its own path to be a longest one. This is the
    /// default, unless --allow-weaker, --expect or --expect-graph is given
    #[arg(long)]
    sharp: bool,
    #[command(flatten)]
    restriction: Restriction,
    /// Exit with 1 unless each of these boards has a sharp certificate that is accepted and speaks of all its
    /// paths. Write a list such as 9,7x9, or a range of squares such as 1..20
    #[arg(long, value_name = "BOARDS", value_parser = options::board_list, help_heading = "For a Hex board")]
    expect: Vec<Box<[Board]>>,
    /// Exit with 1 unless every certificate is about the graph in this file: the same names, joined by the same edges
    #[arg(long, value_name = "GRAPH", help_heading = "For a graph")]
    graph: Option<PathBuf>,
    /// Exit with 1 unless this graph has a sharp certificate that is accepted and speaks of all its paths. It may be
    /// given several times. In a file of several graphs, each needs one
    #[arg(long, value_name = "GRAPH", help_heading = "For a graph")]
    expect_graph: Vec<PathBuf>,
    #[command(flatten)]
    ends: Ends,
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
        if wanted.is_none() && expected.is_empty() {
            self.choice.refuse("--graph or --expect-graph")?;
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
        let about_wanted = Demand { place: wanted.map(Place::Graph), ..Demand::default() };
        console.each(
            &folders,
            most,
            limits,
            |folder, limits| {
                let established = check::any(folder, limits.quota())?;
                if let Some(Shortfall::OtherPlace(_)) = about_wanted.shortfall(&established) {
                    check::insist(&about_wanted, &established, folder)?;
                }
                Ok(established)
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

    /// How a true certificate falls short of the flags.
    fn shortfall(&self, established: &Established) -> Option<Shortfall> {
        let lists = self.ends.and(&self.restriction);
        let (place, is_cycle) = (established.scope().place, self.restriction.cycle);
        let has_no_demand = !self.sharp && !is_cycle && self.graph.is_none() && lists.iter().all(|it| it.is_empty());
        let only_expects = has_no_demand && !(self.expect.is_empty() && self.expect_graph.is_empty());
        let demand = Demand {
            conditions: conditions::typed(lists, is_cycle, &place),
            place: self.graph.is_some().then_some(place),
            allows_weaker: self.allow_weaker || only_expects,
            stays_sharp: self.sharp,
        };
        demand.shortfall(established)
    }

    fn report(&self, gathered: &Gathered, verdicts: &[Verdict], expected: &[(String, Graph)]) -> Report {
        let (folders, mut text, mut entries, mut short) = (&gathered.folders, String::new(), Vec::new(), 0);
        for (folder, verdict) in folders.iter().zip(verdicts) {
            let shortfall = verdict.as_ref().ok().and_then(|it| self.shortfall(it));
            _ = writeln!(text, "{}", printable(&line(folder, verdict, shortfall.as_ref())));
            entries.push(entry(folder, verdict, shortfall.is_none(), self.graph.as_deref()));
            short += usize::from(shortfall.is_some());
        }
        if folders.len() > 1 {
            let but = if short > 0 {
                format!(", but {short} of those without the claim that was asked for")
            } else {
                String::new()
            };
            _ = writeln!(text, "{} of {} certificates hold{but}.", verdicts.iter().flatten().count(), folders.len());
        }
        let mut missing = self.missing(verdicts);
        if !missing.is_empty() {
            _ = writeln!(text, "MISSING: {}. No certificate here proves the longest path there.", missing.join(", "));
        }
        for (name, lack) in missing_graphs(expected, self.restriction.cycle, verdicts) {
            _ = writeln!(text, "MISSING: {}. {lack}.", quoted(Path::new(name)));
            missing.push(name.into());
        }
        let exits = verdicts.iter().filter_map(|verdict| verdict.as_ref().err()).map(Exit::from);
        let exit = Exit::worst(exits.chain((short > 0 || !missing.is_empty()).then_some(Exit::No)));
        let skipped =
            gathered.skipped.iter().map(|(path, why)| json!({ "path": path.to_string_lossy(), "reason": why }));
        let skipped: Value = skipped.collect();
        let json = json!({ "ok": exit == Exit::Done, "certificates": entries, "missing": missing, "skipped": skipped });
        Report { text, json, exit }
    }

    /// The expected boards whose longest path no certificate proves.
    fn missing(&self, verdicts: &[Verdict]) -> Vec<String> {
        let plain = verdicts.iter().flatten().filter(|it| is_plain(it));
        let boards = plain.filter_map(|it| if let Place::Board(board) = it.scope().place { Some(board) } else { None });
        let mut settled: rustc_hash::FxHashSet<Board> = boards.collect();
        self.expect.iter().flatten().filter(|&&board| settled.insert(board)).map(Board::to_string).collect()
    }
}

fn is_plain(established: &Established) -> bool {
    Demand::default().shortfall(established).is_none()
}

/// The expected graphs whose longest path no certificate proves, each with what is lacking.
fn missing_graphs<'a>(
    expected: &'a [(String, Graph)],
    is_cycle: bool,
    verdicts: &[Verdict],
) -> Vec<(&'a str, &'static str)> {
    let lack = |graph: &Graph| {
        let (demand, mut lack) = (
            Demand::from(Question { is_cycle, ..graph.clone().into() }),
            "No accepted certificate here is about this graph",
        );
        // Only an equal graph is worth the words for a difference.
        for established in verdicts.iter().flatten().filter(|it| Some(it.scope().place) == demand.place) {
            lack = match demand.shortfall(established)? {
                Shortfall::NotSharp => "Its certificate is not sharp, so a longer path may exist",
                Shortfall::OtherKind(true) => "Its certificate is about cycles",
                Shortfall::OtherKind(false) => "Its certificate is about paths",
                _ => "Its certificate speaks of only some of its paths",
            };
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

fn proof(established: &Established) -> ProofKind {
    if let Established::Board(it) = established { it.proof() } else { ProofKind::CuttingPlanes }
}

fn line(folder: &Path, verdict: &Verdict, shortfall: Option<&Shortfall>) -> String {
    let established = match verdict {
        Ok(established) => established,
        Err(rejection) if rejection.kind() == RejectionKind::Invalid => return format!("REJECTED  {rejection}"),
        Err(rejection) => return format!("NOT CHECKED  {rejection} (not judged: it may be valid)"),
    };
    let subject = match established {
        Established::Board(it) => format!("on {}", it.question()),
        Established::Graph(it) if it.question().is_cycle => format!("among {}", it.question()),
        Established::Graph(it) => format!("in {}", it.question()),
    };
    let ([length, unreachable], is_sharp) = (established.lengths(), established.is_sharp());
    let claim = format!(
        "{}: {subject}, {length} is reachable and {unreachable} is not ({}, {} proof)",
        quoted(folder),
        if is_sharp { "sharp" } else { "not sharp" },
        proof(established)
    );
    match shortfall {
        None => format!("ok  {claim}"),
        Some(_) if is_plain(established) => {
            format!("OTHER CLAIM  {claim}. It is true, but speaks of all the paths. To accept it, name no conditions")
        }
        Some(why) => {
            let flags = conditions::check_flags(&established.scope(), is_sharp);
            let is_weaker = !is_sharp || !established.scope().conditions.is_empty();
            let word = if is_weaker && !matches!(why, Shortfall::OtherKind(_)) { "WEAKER" } else { "OTHER CLAIM" };
            format!("{word}  {claim}. It is true, but {why}. To accept it, check with{flags}")
        }
    }
}

fn entry(folder: &Path, verdict: &Verdict, is_enough: bool, graph_file: Option<&Path>) -> Value {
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
    let established = verdict.as_ref().ok();
    let keys = json!({
        "ok": established.is_some(),
        "as_asked": established.is_some() && is_enough,
        "length": established.map(|it| it.lengths()[0]),
        "unreachable": established.map(|it| it.lengths()[1]),
        "sharp": established.is_some_and(Established::is_sharp),
        "error": verdict.as_ref().err().map(Rejection::to_string),
        "proof": established.map(proof),
        "certificate": folder.to_string_lossy(),
    });
    merged(about, &keys)
}
