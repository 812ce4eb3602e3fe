//! `hexcert prove`.

use std::{
    fmt::Write,
    path::{Path, PathBuf},
};

use serde_json::json;

use super::{
    Exit,
    console::{Console, Report},
    options::{Restriction, about},
    terminal::printable,
    text::{counted, moved, names, path_in_full, picture},
};
use crate::{
    geometry::{position::Position, published},
    job::{
        prove::{Outside, Prover, Verdict},
        solve::Engine,
    },
    proof::refutation::Solver,
    runtime::{error::Result, limits::Limits},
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
  hexcert prove 14x5 --proof waste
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
    proof: Option<ProofKind>,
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
}

impl Args {
    pub(super) fn run(self, console: &Console, limits: &Limits) -> Result<Exit> {
        let Self { board, length, proof, solver, engine, from_lrat, from_pbp, restriction, out } = self;
        let folder = out.unwrap_or_else(|| Path::new("certificates").join(board.to_string()));
        from_lrat.iter().chain(&from_pbp).for_each(|file| console.before_reading(file, "the proof"));
        let outside = from_lrat.map(Outside::Lrat).or(from_pbp.map(Outside::Pbp));
        let prover = Prover { question: restriction.on(board)?, length, proof, solver, engine, outside };
        if solver.is_some() && proof == Some(ProofKind::CuttingPlanes) {
            console.warn("--solver has no effect on a cutting-planes proof");
        }
        console.report(&match prover.attempt(&folder, limits)? {
            Verdict::Proved { verified, kept } => proved(&verified, &prover, &folder, kept.as_deref()),
            Verdict::Reachable(path) => {
                reachable(&prover.question, &path, length.map_or(path.length(), |length| length as usize))
            }
        })
    }
}

fn proved(verified: &Verified, prover: &Prover, folder: &Path, kept: Option<&Path>) -> Report {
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

    let finder = match prover.chosen_engine() {
        Engine::Ilp => "HiGHS",
        Engine::Sat => "a SAT search",
        Engine::Dp => "dynamic programming",
        Engine::Construct => "the paper's construction",
    };
    let solver = match (&prover.outside, prover.solver.unwrap_or_default()) {
        (Some(_), _) => "an outside solver",
        (None, Solver::Cadical) => "CaDiCaL",
        (None, Solver::Varisat) => "varisat",
    };
    let (refuter, outside) = match proof {
        ProofKind::Sat => (solver.into(), "cake_lpr"),
        _ if prover.outside.is_some() => (solver.into(), "veripb"),
        ProofKind::CuttingPlanes => ("the paper's argument in cutting planes".into(), "veripb"),
        // Unless a solver is named, counting or the sweep may have done without one.
        ProofKind::Waste if prover.solver.is_none() => ("a bound on wasted triangles".into(), "veripb"),
        ProofKind::Waste => (format!("{solver} within a derived waste budget"), "veripb"),
    };
    let [shown, formula, proof_file] =
        [folder.to_owned(), folder.join(proof.formula_file()), folder.join(proof.proof_file())].map(|it| quoted(&it));
    _ = write!(
        text,
        "The path is from {finder}, the refutation from {refuter}.\n\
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
