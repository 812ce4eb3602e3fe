//! A fresh certificate from each way to refute a length, for the checker that is proved in Coq.

use std::{path::Path, process::Command};

use clap::ValueEnum;

use super::*;
use crate::{
    job::graph::{self, Verdict},
    trusted::{
        board::Question,
        manifest::{Manifest, Stated},
    },
};

/// Questions that the argument settles. A new argument does not compile until it has some here.
fn examples(argument: Argument) -> Vec<(Question, ProofKind)> {
    let waste = |columns, rows| (board(columns, rows).into(), ProofKind::Waste);
    // Separate cycles fit beside this path, so the certificate must list them.
    let with_cycles = Question::new(board(7, 7), cells("a1 a2 a3 a4 a5 a6 a7"), cells("g4")).unwrap();
    match argument {
        Argument::Counting => vec![(board(11, 11).into(), ProofKind::CuttingPlanes), waste(12, 14), waste(30, 12)],
        Argument::Tables => vec![waste(4, 20), waste(8, 12)],
        Argument::FoldedBound => vec![waste(11, 75)],
        Argument::FoldedTree => vec![waste(7, 61)],
        Argument::BranchAndCut => vec![waste(9, 9), (with_cycles, ProofKind::Waste)],
        Argument::BandSat => vec![waste(30, 14), waste(18, 34)],
        Argument::WholeSat => vec![waste(7, 9), (with_cycles, ProofKind::Waste)],
        Argument::PlainSat => vec![(board(6, 4).into(), ProofKind::Sat), (with_cycles, ProofKind::Sat)],
        // These take in again the two proofs that `write_all` makes first.
        Argument::Outside => vec![(board(5, 6).into(), ProofKind::Sat), waste(5, 6)],
    }
}

/// The same for a graph, where the plan has that argument.
fn on_a_graph(argument: Argument, mut prover: graph::Prover, folder: &Path) -> Option<graph::Prover> {
    match argument {
        Argument::BranchAndCut => Some(prover.branch_and_cut()),
        Argument::PlainSat => Some(prover.solver(crate::Solver::Cadical)),
        Argument::Outside => {
            prover.outside = Some(folder.join("graph-0/proof.pbp"));
            Some(prover)
        }
        Argument::Counting
        | Argument::Tables
        | Argument::FoldedBound
        | Argument::FoldedTree
        | Argument::BandSat
        | Argument::WholeSat => None,
    }
}

/// The plan is passed by, so that no other argument can step in.
fn write_by(argument: Argument, question: &Question, proof: ProofKind, folder: &Path) {
    let (draft, limits) = (Draft::begin(folder, proof).unwrap(), Limits::default());
    let path = dp::solve(question, &limits).unwrap();
    let mut statement = Statement::new(question.clone(), path.length() as u32 + 1);
    let writer = Writer { draft: &draft, proof, solver: crate::Solver::default(), outside: None, limits: &limits };
    assert!(
        matches!(writer.attempt(argument, &mut statement), Ok(Attempted::Refuted)),
        "{argument:?} must settle {question}"
    );
    let manifest = Stated::Board(Manifest { path, statement, proof });
    draft.finish(&manifest, |folder| Ok(crate::check_within(folder, &limits)?)).unwrap();
}

/// Returns how many certificates it has written below the folder.
fn write_all(folder: &Path) -> usize {
    let limits = Limits::default();
    for proof in [ProofKind::Sat, ProofKind::Waste] {
        Prover::new(board(5, 6)).proof(proof).run(folder.join(proof.name()), &limits).unwrap();
    }
    // A tree has no cycle, so its proof needs no listed set, and can be taken in again as it is.
    let tree = graph::Prover::new(crate::graph::Graph::new(["a", "b", "c", "d"], [(0, 1), (1, 2), (1, 3)]).unwrap());
    tree.clone().run(folder.join("graph-0"), &limits).unwrap();
    let king = crate::graph::Question::new(graph::family("king:5").unwrap());
    let king = graph::Prover::new(
        king.starting_in(["a1", "c3"]).unwrap().ending_in(["e5", "c3"]).unwrap().avoiding(["d2"]).unwrap(),
    );

    let mut written = 3;
    for &argument in Argument::value_variants() {
        let mut next = || {
            written += 1;
            folder.join(format!("{argument:?}-{written}"))
        };
        assert!(!examples(argument).is_empty(), "{argument:?} has no example");
        for (question, proof) in examples(argument) {
            let place = next();
            if argument == Argument::Outside {
                let (prover, file) = (Prover::new(question), folder.join(proof.name()).join(proof.proof_file()));
                if proof == ProofKind::Sat { prover.lrat(file) } else { prover.pbp(file) }
                    .run(&place, &limits)
                    .unwrap();
            } else {
                write_by(argument, &question, proof, &place);
            }
        }
        if let Some(prover) =
            on_a_graph(argument, if argument == Argument::Outside { &tree } else { &king }.clone(), folder)
        {
            let verdict = prover.run(next(), &limits).unwrap();
            assert!(matches!(verdict, Verdict::Proved { refuted_by, .. } if refuted_by == argument.refuter()));
        }
    }
    written
}

#[test]
#[ignore = "needs Coq; .ci/run runs it"]
fn the_verified_checker_accepts_a_fresh_certificate_from_every_method() {
    let folder = tempfile::tempdir().unwrap();
    let written = write_all(folder.path());
    let verify =
        Command::new(concat!(env!("CARGO_MANIFEST_DIR"), "/scripts/verify")).arg(folder.path()).output().unwrap();
    let said = String::from_utf8_lossy(&[verify.stdout, verify.stderr].concat()).into_owned();
    assert!(verify.status.success() && said.contains(&format!("{written} of {written} certificates hold")), "{said}");
}
