//! `hexcert prove`.

mod work;

use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

use clap::{ValueEnum, builder::PossibleValue};
use serde_json::json;

use super::{
    Exit, conditions,
    console::{Console, Report},
    explain, graph,
    options::{Restriction, Subject, merged, name_of},
    shell::quoted,
    terminal::sentence,
    text::moved,
    wording::{PathOf, Wording},
};
use crate::{
    job::{
        prove::{Certified, Outcome, Proved, Proving},
        work::as_kept,
    },
    kit::sat::refutation::Solver,
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    solve::{
        Engine, Options, Outside, Refuter,
        incumbent::{Incumbent, Paths, Solution},
    },
    trusted::ProofKind,
};

const CERTIFICATES: &str = "certificates";

/// Find a longest path, prove that nothing longer exists, and write a certificate: files that prove the answer,
/// which `hexcert check` or an outside proof checker can verify
#[derive(clap::Args)]
#[command(
    allow_negative_numbers = true,
    after_help = "\
Examples:
  hexcert prove 9
  hexcert prove 100 --out /tmp/100x100
  hexcert prove 9 --proof ilp
  hexcert prove 19x300 --explain
  hexcert prove 10 --through a1,j10 -o /tmp/corners
  hexcert prove 9 --length 37              exits 1, with a path of 37 stones
  hexcert prove 9 --from-lrat proof.lrat   another solver's proof of the CNF
  hexcert prove 9 --from-pbp proof.pbp.gz  another solver's proof of the OPB
  hexcert prove my-graph.gml               the longest induced path of a graph
  hexcert prove cube:6 --cycle             the longest induced cycle
  hexcert prove knight:11 --work work      can be stopped, and run again"
)]
pub(super) struct Args {
    /// A board such as 9 or 7x9, or a graph: a file, - for standard input, or a lattice such as grid:8
    #[arg(value_name = "BOARD|GRAPH", value_parser = Subject::parser())]
    subject: Subject,
    /// Prove that no path has this many stones or vertices, or more [default: one more than the longest path has]
    #[arg(long, value_name = "K", value_parser = clap::value_parser!(u32).range(1..))]
    length: Option<u32>,
    /// The kind of proof [default: the cheapest; on a board, sat for 9x9 and up to 5x5]
    #[arg(long)]
    proof: Option<Proof>,
    /// The SAT solver that writes a sat or waste proof [default: cadical]
    #[arg(long)]
    solver: Option<Solver>,
    /// What finds the path [default: the fastest, but ilp on square boards up to 12x12, other than 10x10]
    #[arg(long)]
    engine: Option<Engine>,
    /// Begin from this path: a list of cells or names, the JSON of `solve` or `prove`, or a certificate
    #[arg(long, value_name = "FILE")]
    start: Option<PathBuf>,
    /// Use another solver's LRAT proof, text or binary, of the formula that `export --format cnf` writes
    #[arg(long, value_name = "FILE", conflicts_with = "solver", help_heading = "For a Hex board")]
    from_lrat: Option<PathBuf>,
    /// Use another solver's VeriPB proof of the formula that `export --format opb` writes. Either proof may be
    /// packed with gzip or xz, and - stands for standard input
    #[arg(long, value_name = "FILE", conflicts_with_all = ["solver", "from_lrat"])]
    from_pbp: Option<PathBuf>,
    /// Make no use of the graph's symmetries, to compare with
    #[arg(long, help_heading = "For a graph")]
    no_symmetry: bool,
    #[command(flatten)]
    restriction: Restriction,
    /// The certificate's folder [default: certificates/COLSxROWS, or certificates/NAME for a graph's file NAME.gml.
    /// Conditions are added to the name, as in certificates/9x9-through-a1]
    #[arg(short, long, alias = "output", value_name = "DIR")]
    out: Option<PathBuf>,
    /// Print the methods that would be used and their rough cost, and stop
    #[arg(long)]
    explain: bool,
    #[command(flatten)]
    graph: graph::Flags,
    #[command(flatten)]
    work: work::Flags,
}

/// A kind of proof, or the one method that can be asked for by name.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Proof {
    Kind(ProofKind),
    Ilp,
}

impl ValueEnum for Proof {
    fn value_variants<'a>() -> &'a [Self] {
        &[Self::Kind(ProofKind::Sat), Self::Kind(ProofKind::CuttingPlanes), Self::Kind(ProofKind::Waste), Self::Ilp]
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        const ILP: &str = "The integer program proves its own bound by branch-and-cut, which splits the problem into cases until \
                           a sum of inequalities rules out each. On a board it is stored as a waste proof";
        if let Self::Kind(kind) = self { kind.to_possible_value() } else { Some(PossibleValue::new("ilp").help(ILP)) }
    }
}

impl Args {
    pub(super) fn run(mut self, console: &Console, limits: &Limits) -> Result<Exit> {
        let proof = self.proof;
        if proof == Some(Proof::Ilp) && (self.from_lrat.is_some() || self.from_pbp.is_some()) {
            return Err(Error::Unsupported(
                "--proof ilp writes a proof of its own, and cannot take another solver's".into(),
            ));
        }
        if let Some(proof @ (Proof::Kind(ProofKind::CuttingPlanes) | Proof::Ilp)) = proof
            && self.solver.take().is_some()
        {
            console.warn(&format!("--solver has no effect with --proof {}", name_of(&proof)));
        }
        let file = match &self.subject {
            Subject::Board(board) => {
                return self
                    .graph
                    .refuse()
                    .and_then(|()| self.on(&self.restriction.on(*board)?, &board.to_string(), console, limits));
            }
            Subject::Graph(file) => file,
        };
        if file == Path::new("-") && self.from_pbp.as_ref() == Some(file) {
            return Err(Error::Unsupported("the graph and the proof cannot both come from standard input".into()));
        }
        let source = self.graph.choice.open(file, console)?;
        let (mut asked, stem) = (self.graph.read(&source, &self.restriction, console)?, &source.origin.stem);
        // Another solver's proof is about the order that the file has now.
        if let Some(kept) =
            self.work.folder().filter(|_| self.from_pbp.is_none()).and_then(|it| as_kept(it, &asked.question))
        {
            asked.question = kept;
        }
        self.on(&asked, &asked.index.map_or_else(|| stem.clone(), |index| format!("{stem}-{index}")), console, limits)
    }

    /// The certificate has this name with its conditions, unless the user has chosen its folder.
    fn on<T: Wording>(&self, wording: &T, name: &str, console: &Console, limits: &Limits) -> Result<Exit> {
        let options = Options {
            length: self.length,
            engine: self.engine,
            proof: if let Some(Proof::Kind(kind)) = self.proof { Some(kind) } else { None },
            by_branch_and_cut: self.proof == Some(Proof::Ilp),
            solver: self.solver,
            outside: self.from_lrat.clone().map(Outside::Lrat).or(self.from_pbp.clone().map(Outside::Pbp)),
            ignores_symmetry: self.no_symmetry,
            keeps_work: self.work.is_used(),
            ..Options::default()
        };
        let start = self.start.as_ref().map(|file| wording.given_path("--start", file, console)).transpose()?;
        let proving = Proving::new(wording.question(), &options, start.as_ref(), limits)?;
        if self.explain {
            return console.report(&explain::report(
                wording,
                &proving.runner.plan,
                "prove the longest path's length",
                limits,
            ));
        }
        self.from_lrat.iter().chain(&self.from_pbp).for_each(|file| console.before_reading(file, "the proof"));
        let (watched, same) = (Arc::clone(&proving.runner.incumbent), wording.clone());
        let keeps_bound = self.work.keep_bound;
        console.keep_any_in_reserve(move |limit| Some(cut_short(&same, &watched, limit, keeps_bound)));
        let folder = self.out.clone().unwrap_or_else(|| {
            Path::new(CERTIFICATES).join(conditions::folder_name(name, &wording.question().scope().conditions))
        });
        console.report(&if self.work.is_used() {
            self.with_work(wording, proving, &folder, console, limits)?
        } else {
            self.outcome(wording, &proving, proving.run(&folder, limits), &folder, console)?
        })
    }

    fn outcome<T: Wording>(
        &self,
        wording: &T,
        proving: &Proving<T::Subject>,
        outcome: Result<Outcome<T::Subject>>,
        folder: &Path,
        console: &Console,
    ) -> Result<Report> {
        Ok(match outcome {
            Ok(Outcome::Proved(proved)) => {
                let report = self.proved(wording, &proved, folder, console);
                Report { json: merged(report.json, &wording.symmetries(&proving.runner.incumbent)), ..report }
            }
            Ok(Outcome::Reachable(path)) => self.reachable(wording, &path),
            Err(error) if error.is_undecided() => {
                console.note(&format!("hexcert: {error}"));
                cut_short(wording, &proving.runner.incumbent, &error, self.work.keep_bound)
            }
            Err(error) => return Err(error),
        })
    }

    fn proved<T: Wording>(&self, wording: &T, proved: &Proved<T::Subject>, folder: &Path, console: &Console) -> Report {
        let (path, unreachable) = T::Subject::claim(&proved.verified);
        let (length, place, proof) = (T::Subject::length(path), wording.place(), proved.proof);
        let (found, is_sharp, noun) = (wording.length(length), unreachable == length + 1, wording.noun());
        let headline = if is_sharp {
            format!("Proved: the longest {} {place} has {found}. {unreachable} or more is unreachable.", wording.kind())
        } else {
            format!("Proved: {place}, {unreachable} or more {} is unreachable. A {noun} of {found} exists.", T::UNITS)
        };
        let refuter = match (proved.refuted_by, self.solver.unwrap_or_default()) {
            (Refuter::Counting, _) => "counting wasted triangles",
            (Refuter::Dp, _) => "dynamic programming",
            (Refuter::Ilp, _) => "branch-and-cut",
            (Refuter::Sat, Solver::Cadical) => "CaDiCaL",
            (Refuter::Sat, Solver::Varisat) => "varisat",
            (Refuter::Exhaustive, _) => "growing paths from every vertex",
            (Refuter::Outside, _) => "an outside solver",
        };
        let outside = if proof == ProofKind::Sat { "cake_lpr" } else { "veripb" };
        let [shown, formula, steps] =
            [folder.into(), folder.join(proof.formula_file()), folder.join(proof.proof_file())].map(|it| quoted(&it));
        let flags = conditions::check_flags(&wording.question().scope(), is_sharp);
        let (opening, more) = wording.with_proved_path(&headline, path, is_sharp);
        let text = format!(
            "{opening}The {noun} is from {}, the refutation from {refuter}.\n\
             The certificate in {shown} has passed its check. To check it again:\n  \
             hexcert check {shown}{flags}\n  {outside} {formula} {steps}\n{}",
            wording.worded(proved.found_by.in_words(T::ILP)),
            proved.kept.as_ref().map(|kept| moved(kept) + "\n").unwrap_or_default()
        );
        let claim = merged(json!({ "length": length, "unreachable": unreachable, "sharp": is_sharp }), &more);
        let stored = json!({
            "path": console.json.then(|| T::Subject::names(path)),
            "proof": proof,
            "certificate": folder.to_string_lossy(),
            "kept": proved.kept.as_deref().map(Path::to_string_lossy),
            "found_by": proved.found_by.to_string(),
            "refuted_by": proved.refuted_by.to_string(),
        });
        Report { text, json: wording.about(&merged(claim, &stored)), exit: Exit::Done }
    }

    fn reachable<T: Wording>(&self, wording: &T, path: &PathOf<T>) -> Report {
        let length = T::Subject::length(path);
        let asked = self.length.map_or(length, |length| length as usize);
        let headline = format!(
            "Not proved: {asked} is reachable {}. This {} has {}.",
            wording.place(),
            wording.kind(),
            wording.length(length)
        );
        let keys = json!({ "length": length, "unreachable": null, "proof": null, "certificate": null, "kept": null, "path": T::Subject::names(path) });
        Report { text: wording.with_path(&headline, path), json: wording.about(&keys), exit: Exit::No }
    }
}

/// What a run that has no certificate has found. Its bound says which weaker claim is within reach.
fn cut_short<T: Wording>(wording: &T, incumbent: &Incumbent<T::Subject>, why: &Error, keeps_bound: bool) -> Report {
    let (solution, bound, place) = (incumbent.solution(), incumbent.upper_bound(), wording.place());
    let (path, noun) = (solution.as_ref().map(Solution::path), wording.noun());
    let mut text = match path {
        None => format!("Not proved: no {noun} has turned up {place}, and none has more than {bound} {}.\n", T::UNITS),
        Some(path) => {
            let (length, units) = (T::Subject::length(path), T::UNITS);
            let advice = if length < bound {
                format!(" With --length {}, hexcert tries to certify that bound.", bound + 1)
            } else {
                String::new()
            };
            let found = wording.length(length);
            wording.with_path(&format!("Not proved: the best {noun} found {place} has {found}, and none has more than {bound} {units}, on the search's word.{advice}"), path)
        }
    };
    let found =
        json!({ "length": path.map(T::Subject::length), "upper_bound": bound, "path": path.map(T::Subject::names) });
    let mut json = merged(
        json!({ "ok": false, "error": why.to_string() }),
        &wording.about(&merged(found, &wording.symmetries(incumbent))),
    );
    if keeps_bound {
        let cause = match why {
            _ if path.is_none() => "a certificate needs a path",
            Error::MemoryLimit => "that needs a higher --memory-limit",
            _ => "that was not finished either",
        };
        text += &sentence(&format!(
            "No certificate of the bound was written, since {cause}. Any earlier one is still in its place."
        ));
        json["certificate"] = serde_json::Value::Null;
    }
    Report { text, json, exit: Exit::Undecided }
}
