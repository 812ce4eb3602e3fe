//! `hexcert prove`.

use std::{
    fmt::Write,
    path::{Path, PathBuf},
};

use clap::{ValueEnum, builder::PossibleValue};
use serde_json::json;

use super::{
    Exit,
    console::{Console, Report},
    explain,
    options::{Restriction, about, name_of},
    terminal::printable,
    text::{counted, moved, names, path_in_full, picture},
};
use crate::{
    geometry::position::Position,
    job::prove::{Outside, Prover, Verdict},
    plan::{Engine, Refuter, Wishes},
    proof::refutation::Solver,
    reference::published,
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    trusted::{
        ProofKind, Verified,
        board::{Board, Question, WinningPath},
    },
};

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
  hexcert prove 9 --from-pbp proof.pbp.gz  another solver's proof of the OPB"
)]
pub(super) struct Args {
    /// A size such as 9, or COLSxROWS such as 7x9
    board: Board,
    /// Prove that no path has this many stones or more [default: one more than the longest path has]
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
    /// The certificate's folder [default: certificates/COLSxROWS]
    #[arg(short, long, alias = "output", value_name = "DIR")]
    out: Option<PathBuf>,
    /// Print the methods that would be used and their rough cost, and run nothing
    #[arg(long)]
    explain: bool,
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
        const ILP: &str = "A waste proof in which the integer program proves its own bound, by branch-and-cut";
        if let Self::Kind(kind) = self { kind.to_possible_value() } else { Some(PossibleValue::new("ilp").help(ILP)) }
    }
}

impl Args {
    pub(super) fn run(self, console: &Console, limits: &Limits) -> Result<Exit> {
        let Self { board, length, proof, solver, engine, from_lrat, from_pbp, restriction, out, explain } = self;
        let folder = out.unwrap_or_else(|| Path::new("certificates").join(board.to_string()));
        let outside = from_lrat.map(Outside::Lrat).or(from_pbp.map(Outside::Pbp));
        if proof == Some(Proof::Ilp) && outside.is_some() {
            return Err(Error::Unsupported(
                "--proof ilp writes a proof of its own, and cannot take another solver's".into(),
            ));
        }
        let wishes = Wishes { length, engine, ..Wishes::default() };
        let prover = Prover { question: restriction.on(board)?, wishes, solver, outside };
        let mut prover = match proof {
            None => prover,
            Some(Proof::Kind(kind)) => prover.proof(kind),
            Some(Proof::Ilp) => prover.branch_and_cut(),
        };
        if let Some(proof @ (Proof::Kind(ProofKind::CuttingPlanes) | Proof::Ilp)) = proof
            && prover.solver.take().is_some()
        {
            console.warn(&format!("--solver has no effect with --proof {}", name_of(&proof)));
        }
        if explain {
            return console.report(&explain::report(&prover.plan(limits)?.0, "prove the longest path's length", None));
        }
        if let Some(Outside::Lrat(file) | Outside::Pbp(file)) = &prover.outside {
            console.before_reading(file, "the proof");
        }
        console.report(&match prover.attempt(&folder, limits)? {
            Verdict::Proved { verified, kept, found_by, refuted_by } => {
                proved(&verified, &credit(found_by, refuted_by, solver), &folder, kept.as_deref())
            }
            Verdict::Reachable(path) => {
                reachable(&prover.question, &path, length.map_or(path.length(), |length| length as usize))
            }
        })
    }
}

/// The methods that succeeded, in words and by name.
struct Credit {
    sentence: String,
    found_by: Engine,
    refuted_by: Refuter,
}

fn credit(found_by: Engine, refuted_by: Refuter, solver: Option<Solver>) -> Credit {
    let finder = match found_by {
        Engine::Ilp => "HiGHS",
        Engine::Sat => "a SAT search",
        Engine::Dp => "dynamic programming",
        Engine::Construct => "the paper's construction",
    };
    let refuter = match (refuted_by, solver.unwrap_or_default()) {
        (Refuter::Counting, _) => "counting wasted triangles",
        (Refuter::Dp, _) => "dynamic programming",
        (Refuter::Ilp, _) => "branch-and-cut",
        (Refuter::Sat, Solver::Cadical) => "CaDiCaL",
        (Refuter::Sat, Solver::Varisat) => "varisat",
        (Refuter::Outside, _) => "an outside solver",
    };
    Credit { sentence: format!("The path is from {finder}, the refutation from {refuter}."), found_by, refuted_by }
}

fn proved(verified: &Verified, credit: &Credit, folder: &Path, kept: Option<&Path>) -> Report {
    let (board, path, unreachable) = (verified.board(), verified.path(), verified.unreachable());
    let question = verified.question();
    let paper_bound = published::bound(board).filter(|_| !question.is_restricted());
    let (proof, stones) = (verified.proof(), counted(path.length(), "stone"));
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

    let (sentence, outside) = (&credit.sentence, if proof == ProofKind::Sat { "cake_lpr" } else { "veripb" });
    let [shown, formula, proof_file] =
        [folder.to_owned(), folder.join(proof.formula_file()), folder.join(proof.proof_file())].map(|it| quoted(&it));
    _ = write!(
        text,
        "{sentence}\n\
         The certificate in {shown} has passed its check. To check it again:\n  \
         hexcert check {shown}\n  {outside} {formula} {proof_file}\n"
    );
    if let Some(kept) = kept {
        _ = writeln!(text, "{}", moved(kept));
    }
    let json = about(
        question,
        &json!({
            "length": path.length(),
            "unreachable": unreachable,
            "sharp": verified.is_sharp(),
            "proof": proof,
            "certificate": folder.to_string_lossy(),
            "paper_bound": paper_bound,
            "kept": kept.map(Path::to_string_lossy),
            "found_by": credit.found_by.to_string(),
            "refuted_by": credit.refuted_by.to_string(),
        }),
    );
    Report { text, json, exit: Exit::Done }
}

fn reachable(question: &Question, path: &WinningPath, asked: usize) -> Report {
    let stones = counted(path.length(), "stone");
    let text = format!(
        "Not proved: {asked} is reachable on {question}. This winning path has {stones}.\n{}",
        path_in_full(question, path)
    );
    let json = about(
        question,
        &json!({
            "length": path.length(),
            "unreachable": null,
            "proof": null,
            "certificate": null,
            "kept": null,
            "path": names(path),
        }),
    );
    Report { text, json, exit: Exit::No }
}

/// The path as one word of a shell command.
fn quoted(path: &Path) -> String {
    let text = printable(&path.to_string_lossy());
    let plain = text.chars().all(|it| it.is_alphanumeric() || "/._-+:".contains(it));
    if plain { text } else { format!("'{}'", text.replace('\'', r"'\''")) }
}
