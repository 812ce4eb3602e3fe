//! `hexcert prove`.

use std::{
    fmt::Write,
    path::{Path, PathBuf},
};

use clap::{ValueEnum, builder::PossibleValue};
use serde_json::{Value, json};

use super::{
    Exit,
    console::{Console, Report},
    explain, graph,
    options::{Restriction, Subject, about, merged, name_of},
    text::{counted, moved, names, path_in_full, picture, quoted},
};
use crate::{
    geometry::position::Position,
    job::{
        graph::Prover as GraphProver,
        prove::{Outside, Prover, Verdict},
    },
    plan::{Engine, Refuter, Wishes},
    proof::refutation::Solver,
    reference::published,
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    trusted::{
        ProofKind, Verified,
        board::{Question, WinningPath},
    },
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
  hexcert prove my-graph.gml               the longest induced path of a graph"
)]
pub(super) struct Args {
    /// A board such as 9 or 7x9, or a graph: a file, - for standard input, or a lattice such as grid:8
    #[arg(value_name = "BOARD|GRAPH", value_parser = Subject::parser())]
    subject: Subject,
    /// Prove that no path has this many stones or vertices, or more [default: one more than the longest path has]
    #[arg(long, value_name = "K", value_parser = clap::value_parser!(u32).range(1..))]
    length: Option<u32>,
    /// The kind of proof [default: the cheapest; sat for 9x9 and up to 5x5]
    #[arg(long)]
    proof: Option<Proof>,
    /// The SAT solver that writes a sat or waste proof [default: cadical]
    #[arg(long)]
    solver: Option<Solver>,
    /// What finds the path [default: ilp on squares up to 12x12, otherwise the fastest]
    #[arg(long)]
    engine: Option<Engine>,
    /// Use another solver's LRAT proof, text or binary, of the formula that `export --format cnf` writes
    #[arg(long, value_name = "FILE", conflicts_with = "solver")]
    from_lrat: Option<PathBuf>,
    /// Use another solver's VeriPB proof of the formula that `export --format opb` writes. Either proof may be
    /// packed with gzip or xz, and - stands for standard input
    #[arg(long, value_name = "FILE", conflicts_with_all = ["solver", "from_lrat"])]
    from_pbp: Option<PathBuf>,
    #[command(flatten)]
    restriction: Restriction,
    /// The certificate's folder [default: certificates/COLSxROWS, or certificates/NAME for a graph's file NAME.gml]
    #[arg(short, long, alias = "output", value_name = "DIR")]
    out: Option<PathBuf>,
    /// Print the methods that would be used and their rough cost, and run nothing
    #[arg(long)]
    explain: bool,
    #[command(flatten)]
    graph: graph::Flags,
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
        let (length, proof) = (self.length, self.proof);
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
        let kind = if let Some(Proof::Kind(kind)) = proof { Some(kind) } else { None };
        let wishes = Wishes {
            length,
            engine: self.engine,
            proof: kind,
            by_branch_and_cut: proof == Some(Proof::Ilp),
            ..Wishes::default()
        };
        let board = match &self.subject {
            Subject::Board(board) => self.graph.refuse().map(|()| *board)?,
            Subject::Graph(file) => return self.on_graph(file, wishes, console, limits),
        };
        let Self { solver, from_lrat, from_pbp, restriction, out, explain, .. } = self;
        let folder = out.unwrap_or_else(|| Path::new(CERTIFICATES).join(board.to_string()));
        let outside = from_lrat.map(Outside::Lrat).or(from_pbp.map(Outside::Pbp));
        let prover = Prover { question: restriction.on(board)?, wishes, solver, outside };
        if explain {
            return console.report(&explain::report(&prover.plan(limits)?.0, "prove the longest path's length", None));
        }
        if let Some(Outside::Lrat(file) | Outside::Pbp(file)) = &prover.outside {
            console.before_reading(file, "the proof");
        }
        console.report(&match prover.attempt(&folder, limits)? {
            Verdict::Proved { verified, kept, found_by, refuted_by } => {
                let credit = Credit { found_by, refuted_by, solver };
                proved(&verified, &Stored { folder: &folder, proof: verified.proof(), kept: kept.as_deref(), credit })
            }
            Verdict::Reachable(path) => {
                reachable(&prover.question, &path, length.map_or(path.length(), |length| length as usize))
            }
        })
    }

    fn on_graph(&self, file: &Path, wishes: Wishes, console: &Console, limits: &Limits) -> Result<Exit> {
        graph::without(&[(self.from_lrat.is_some(), "--from-lrat")])?;
        if file == Path::new("-") && self.from_pbp.as_deref() == Some(file) {
            return Err(Error::Unsupported("the graph and the proof cannot both come from standard input".into()));
        }
        let source = self.graph.choice.open(file, console)?;
        let asked = self.graph.read(&source, &self.restriction, console)?;
        let prover = GraphProver {
            question: asked.question.clone(),
            wishes,
            solver: self.solver,
            outside: self.from_pbp.clone(),
        };
        if self.explain {
            return console.report(&explain::of_graph(
                &prover.plan()?,
                &asked,
                "prove the longest induced path's length",
            ));
        }
        let name = self
            .graph
            .choice
            .index
            .map_or_else(|| source.origin.stem.clone(), |index| format!("{}-{index}", source.origin.stem));
        let folder = self.out.clone().unwrap_or_else(|| Path::new(CERTIFICATES).join(name));
        graph::prove::run(&asked, &prover, &folder, console, limits)
    }
}

/// The methods that succeeded.
pub(super) struct Credit {
    pub(super) found_by: Engine,
    pub(super) refuted_by: Refuter,
    pub(super) solver: Option<Solver>,
}

/// A certificate that has been written.
pub(super) struct Stored<'a> {
    pub(super) folder: &'a Path,
    pub(super) proof: ProofKind,
    pub(super) kept: Option<&'a Path>,
    pub(super) credit: Credit,
}

impl Stored<'_> {
    /// Who made it, and how to check it again.
    pub(super) fn text(&self) -> String {
        let Self { folder, proof, kept, credit } = self;
        let finder = match credit.found_by {
            Engine::Ilp => "HiGHS",
            Engine::Sat => "a SAT search",
            Engine::Dp => "dynamic programming",
            Engine::Construct => "the paper's construction",
            Engine::Local => "a local search",
            Engine::Exhaustive => "trying every path",
        };
        let refuter = match (credit.refuted_by, credit.solver.unwrap_or_default()) {
            (Refuter::Counting, _) => "counting wasted triangles",
            (Refuter::Dp, _) => "dynamic programming",
            (Refuter::Ilp, _) => "branch-and-cut",
            (Refuter::Sat, Solver::Cadical) => "CaDiCaL",
            (Refuter::Sat, Solver::Varisat) => "varisat",
            (Refuter::Outside, _) => "an outside solver",
        };
        let outside = if *proof == ProofKind::Sat { "cake_lpr" } else { "veripb" };
        let [shown, formula, proof] =
            [folder.into(), folder.join(proof.formula_file()), folder.join(proof.proof_file())].map(|it| quoted(&it));
        format!(
            "The path is from {finder}, the refutation from {refuter}.\n\
             The certificate in {shown} has passed its check. To check it again:\n  \
             hexcert check {shown}\n  {outside} {formula} {proof}\n{}",
            kept.map(|kept| moved(kept) + "\n").unwrap_or_default()
        )
    }

    pub(super) fn keys(&self) -> Value {
        json!({
            "proof": self.proof,
            "certificate": self.folder.to_string_lossy(),
            "kept": self.kept.map(Path::to_string_lossy),
            "found_by": self.credit.found_by.to_string(),
            "refuted_by": self.credit.refuted_by.to_string(),
        })
    }
}

fn proved(verified: &Verified, stored: &Stored) -> Report {
    let (board, path, unreachable) = (verified.board(), verified.path(), verified.unreachable());
    let question = verified.question();
    let paper_bound = published::bound(board).filter(|_| !question.is_restricted());
    let stones = counted(path.length(), "stone");
    let mut text = if verified.is_sharp() {
        format!("Proved: the longest winning path on {question} has {stones}. {unreachable} or more is unreachable.\n")
    } else {
        format!("Proved: on {question}, {unreachable} or more stones is unreachable. A path of {stones} exists.\n")
    };
    text += &picture(&Position::of(path).into(), &[]);
    if let Some(bound) = paper_bound.filter(|_| verified.is_sharp()) {
        let how = if bound == path.length() { "this path meets it" } else { "no path meets it" };
        _ = writeln!(text, "The paper's bound is {bound}: {how}.");
    }
    text += &stored.text();
    let claim = json!({ "length": path.length(), "unreachable": unreachable, "sharp": verified.is_sharp(), "paper_bound": paper_bound });
    Report { text, json: about(question, &merged(claim, &stored.keys())), exit: Exit::Done }
}

fn reachable(question: &Question, path: &WinningPath, asked: usize) -> Report {
    let stones = counted(path.length(), "stone");
    let text = format!(
        "Not proved: {asked} is reachable on {question}. This winning path has {stones}.\n{}",
        path_in_full(question, path)
    );
    Report { text, json: about(question, &not_proved(path.length(), &names(path).into())), exit: Exit::No }
}

/// The keys of a run that found a path of the length that it was to refute.
pub(super) fn not_proved(length: usize, path: &Value) -> Value {
    json!({ "length": length, "unreachable": null, "proof": null, "certificate": null, "kept": null, "path": path })
}
