//! A fresh certificate from each way to refute a length, for the checker that is proved in Coq.

use std::{path::PathBuf, process::Command};

use super::*;
use crate::{
    graph,
    job::prove::{Certified, Proving},
    kit::branch::RunRole,
    solve::Options,
};

type Examples = Vec<(Question, ProofKind)>;

/// Each method that refutes a length on a board, with questions that it settles.
fn examples() -> [(&'static dyn Method<Question>, Examples); 8] {
    let waste = |columns, rows| (board(columns, rows).into(), ProofKind::Waste);
    // Separate cycles fit beside this path, so the certificate must list them.
    let with_cycles = |proof| (Question::new(board(7, 7), cells("a1 a2 a3 a4 a5 a6 a7"), cells("g4")).unwrap(), proof);
    [
        (&CountTriangles, vec![(board(11, 11).into(), ProofKind::CuttingPlanes), waste(12, 14), waste(30, 12)]),
        (&SweepMethod::Refute, vec![waste(4, 20), waste(8, 12)]),
        (&Ilp::FoldedBound, vec![waste(11, 75)]),
        (&Ilp::FoldedTree, vec![waste(7, 61)]),
        (&Ilp::BranchAndCut, vec![waste(9, 9), with_cycles(ProofKind::Waste)]),
        (&Sat::Band, vec![waste(30, 14), waste(18, 34)]),
        (&Sat::Whole, vec![waste(7, 9), with_cycles(ProofKind::Waste)]),
        (&Sat::Plain, vec![(board(6, 4).into(), ProofKind::Sat), with_cycles(ProofKind::Sat)]),
    ]
}

#[test]
fn every_method_that_a_plan_can_name_has_examples() {
    use crate::solve::{Options, Role, Subject};
    let known = examples().map(|(method, _)| method.about().name);
    for (columns, rows) in [(3, 3), (9, 9), (12, 12), (4, 60), (11, 200), (15, 40), (100, 30)] {
        for by_branch_and_cut in [false, true] {
            let options = Options { by_branch_and_cut, ..Options::default() };
            let plan = Question::from(board(columns, rows)).plan_to_prove(&options, &Limits::default());
            for step in plan.iter().flat_map(|(plan, _)| &plan.steps) {
                assert!(matches!(step.method.about().role, Role::Find(_)) || known.contains(&step.method.about().name));
            }
        }
    }
}

/// Returns how many certificates it has written below the folder.
fn write_all(folder: &Path) -> usize {
    let limits = Limits::default();
    for proof in [ProofKind::Sat, ProofKind::Waste] {
        Prover::new(board(5, 6)).proof(proof).run(folder.join(proof.name()), &limits).unwrap();
    }
    let tree = graph::Prover::new(crate::graph::Graph::new(["a", "b", "c", "d"], [(0, 1), (1, 2), (1, 3)]).unwrap());
    tree.clone().run(folder.join("graph-0"), &limits).unwrap();
    let king = crate::graph::Question::new(graph::family("king:5").unwrap());
    let king = graph::Prover::new(
        king.starting_in(["a1", "c3"]).unwrap().ending_in(["e5", "c3"]).unwrap().avoiding(["d2"]).unwrap(),
    );

    let mut written = 3;
    let mut next = || {
        written += 1;
        folder.join(written.to_string())
    };
    // The plan is passed by, so that no other method can step in.
    for (method, examples) in examples() {
        for (question, proof) in examples {
            let statement =
                Statement::new(question.clone(), sweep::solve(&question, &limits).unwrap().length() as u32 + 1);
            assert!(
                matches!(attempted(method, proof, &statement, &next()), Attempted::Refuted),
                "{method:?} must settle {question}"
            );
        }
    }
    Prover::new(board(5, 6)).lrat(folder.join("sat/proof.lrat")).run(next(), &limits).unwrap();
    Prover::new(board(5, 6)).pbp(folder.join("waste/proof.pbp")).run(next(), &limits).unwrap();
    for (prover, refuter) in [
        (king.clone().branch_and_cut(), crate::Refuter::Ilp),
        (king.solver(crate::Solver::Cadical), crate::Refuter::Sat),
        (tree.pbp(folder.join("graph-0/proof.pbp")), crate::Refuter::Outside),
    ] {
        let verdict = prover.run(next(), &limits).unwrap();
        assert!(matches!(verdict, graph::Verdict::Proved { refuted_by, .. } if refuted_by == refuter));
    }
    // These have every reduction. The dense one is refuted by growing paths.
    let rng = &mut fastrand::Rng::with_seed(0);
    for _ in 0..40 {
        graph::Prover::new(crate::testing::graphs::built_graph(rng)).branch_and_cut().run(next(), &limits).unwrap();
    }
    let dense =
        crate::testing::graphs::graph_of(22, (0..22).flat_map(|b| (0..b).map(move |a| (a, b))).filter(|_| rng.bool()));
    let verdict = graph::Prover::new(dense).run(next(), &limits).unwrap();
    assert!(matches!(verdict, graph::Verdict::Proved { refuted_by: crate::Refuter::Exhaustive, .. }));
    for (lattice, refuter) in
        [("grid:3x40", crate::Refuter::Dp), ("cube:5", crate::Refuter::Exhaustive), ("cube:6", crate::Refuter::Ilp)]
    {
        let paths = graph::Question::new(graph::family(lattice).unwrap());
        for question in [paths.clone().cycles().unwrap(), paths] {
            let verdict = graph::Prover::new(question).run(next(), &limits).unwrap();
            assert!(matches!(verdict, graph::Verdict::Proved { refuted_by, .. } if refuted_by == refuter), "{lattice}");
        }
    }
    let scratch = tempfile::tempdir().unwrap();
    in_parts(&graph::Question::new(graph::family("torus:6").unwrap()), &scratch.path().join("graph"), [next(), next()]);
    in_parts(&Question::from(board(9, 9)), &scratch.path().join("board"), [next(), next()]);
    written
}

/// The bound of a search that has only been split, and then the proof that is merged from its parts.
fn in_parts<S: Certified>(question: &S, work: &Path, [bound, whole]: [PathBuf; 2]) {
    let (options, limits) = (Options { by_branch_and_cut: true, ..Options::default() }, &Limits::default());
    let mut proving = Proving::new(question, &options, None, limits).unwrap();
    let split = proving.keep_in(Some(work), RunRole::Split(3), limits).unwrap();
    proving.advance(&split, limits).unwrap();
    assert_eq!(split.standing().unwrap().open, 3);
    proving.keep_bound(&split, &bound, limits).unwrap().unwrap();
    proving.keep_in(Some(work), RunRole::Whole, limits).unwrap();
    proving.run(&whole, limits).unwrap();
}

#[test]
#[ignore = "needs Coq; .ci/run runs it"]
fn the_verified_checker_accepts_a_fresh_certificate_from_every_method() {
    let folder = tempfile::tempdir().unwrap();
    let written = write_all(folder.path());
    let verify = Command::new(concat!(env!("CARGO_MANIFEST_DIR"), "/scripts/verify"))
        .arg(folder.path())
        .arg("--allow-weaker")
        .output()
        .unwrap();
    let said = String::from_utf8_lossy(&[verify.stdout, verify.stderr].concat()).into_owned();
    assert!(verify.status.success() && said.contains(&format!("{written} of {written} certificates hold")), "{said}");
}
