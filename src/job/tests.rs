//! Every job under seeded random restrictions, against brute force.
#![cfg(feature = "solvers")]

mod every_method;

use std::{ops::ControlFlow, path::Path, sync::Arc};

use super::{
    count::{Counting, Request, Wanted, board::OnBoard},
    inside::longest_inside,
    prove,
};
use crate::{
    Prover, Verdict,
    hex::{
        Incumbent,
        counting::CountTriangles,
        geometry::{
            game::{Colour, Game},
            position::Position,
        },
        ilp::method::Ilp,
        sat::method::Sat,
        sweep::{self, method::SweepMethod},
    },
    kit::{
        store::Draft,
        tally::{Count, Tally},
    },
    runtime::{error::Error, limits::Limits},
    solve::{Engine, Method, Task},
    solve_for,
    testing::{all_paths, board, boards, cells, each_question, sorted},
    trusted::{
        ProofKind,
        board::{Board, Cycle, Question, WinningPath},
        statement::Statement,
    },
};

#[test]
fn the_three_engines_find_the_longest_restricted_path_or_say_that_there_is_none() {
    each_question(12, |question, paths| {
        let (longest, limits) = (paths.iter().map(WinningPath::length).max(), Limits::default());
        for engine in [Engine::Ilp, Engine::Sat, Engine::Dp] {
            match solve_for(question, engine, &limits) {
                Ok(it) => assert!(
                    it.is_optimal() && Some(it.path().length()) == longest && paths.contains(it.path()),
                    "{engine} {question}"
                ),
                Err(error) => {
                    assert!(matches!(error, Error::NoPath) && longest.is_none(), "{engine} {question}: {error}");
                }
            }
        }
        assert_eq!(
            crate::job::count::unpruned::count_unpruned(question, &limits).ok(),
            sweep::count(question, &limits).ok(),
            "{question}"
        );
    });
}

#[test]
fn every_kind_of_count_and_list_equals_brute_force() {
    each_question(8, |question, paths| {
        let (longest, limits) = (paths.iter().map(WinningPath::length).max().unwrap_or(0), Limits::default());
        let shorter = longest.saturating_sub(2).max(1);
        let kinds = [
            (Wanted::Longest, longest..=longest),
            (Wanted::All, 1..=longest),
            (Wanted::Exactly(shorter), shorter..=shorter),
        ];
        for ((lengths, range), up_to_symmetry) in kinds.iter().flat_map(|kind| [(kind, false), (kind, true)]) {
            let request = Request { wanted: *lengths, up_to_symmetry, ..Request::LONGEST };
            let counting =
                |engine| OnBoard::new(question, Request { engine: Some(engine), ..request }, &limits).unwrap();
            let twin_comes_first = |path: &WinningPath| {
                let twin = Position::of(path).turned().into_path().unwrap();
                twin.cells() < path.cells() && paths.binary_search_by(|it| it.cells().cmp(twin.cells())).is_ok()
            };
            let wanted: Vec<_> = paths
                .iter()
                .filter(|it| range.contains(&it.length()) && !(up_to_symmetry && twin_comes_first(it)))
                .cloned()
                .collect();
            let tally = |length| Tally {
                length,
                count: Count::Small(wanted.iter().filter(|it| it.length() == length).count() as u64),
            };
            let tallies: Vec<Tally> = range.clone().rev().map(tally).filter(|it| it.count != Count::ZERO).collect();
            assert_eq!(
                counting(Engine::Dp).tallies(&limits).unwrap(),
                tallies,
                "{question} {lengths:?} {up_to_symmetry}"
            );
            for engine in [Engine::Dp, Engine::Sat].into_iter().filter(|&it| it == Engine::Dp || paths.len() < 400) {
                let mut listed = Vec::new();
                let found = counting(engine).lister(&limits).unwrap()(&mut |path| {
                    let _: () = listed.push(path);
                    ControlFlow::Continue(())
                });
                assert_eq!((&found.unwrap(), &sorted(listed)), (&tallies, &wanted), "{question} {lengths:?}");
            }
        }
    });
}

#[test]
fn restricted_certificates_are_sharp_and_name_their_restriction() {
    each_question(5, |question, paths| {
        for proof in [ProofKind::Sat, ProofKind::Waste] {
            let folder = tempfile::tempdir().unwrap();
            match Prover::new(question.clone()).proof(proof).engine(Engine::Dp).run(&folder, &Limits::default()) {
                Ok(Verdict::Proved { verified, .. }) => {
                    assert_eq!(
                        (verified.question(), paths.iter().map(|it| it.length() + 1).max()),
                        (question, Some(verified.unreachable()))
                    );
                    // A program written for release 0.1 would take a restricted claim for the board's.
                    assert_eq!(crate::check(&folder).is_err(), question.is_restricted());
                }
                other => assert!(matches!(other, Err(Error::NoPath)) && paths.is_empty(), "{question}: {other:?}"),
            }
        }
    });
}

#[test]
fn a_full_board_has_one_winner_and_the_longest_path_inside_is_found() {
    let mut random = fastrand::Rng::with_seed(1);
    for board in boards(5) {
        let upright = [board, Board::new(board.rows(), board.columns()).unwrap()].map(all_paths);
        for _ in 0..40 {
            let (black, white): (Vec<_>, Vec<_>) = board.cells().partition(|_| random.bool());
            let game = Game { black: Position::new(board, black), white: Position::new(board, white) };
            let winner = game.winner().unwrap();
            let (stones, own) = (game.upright(winner), if winner == Colour::Black { &game.black } else { &game.white });
            let inside =
                upright[winner as usize].iter().filter(|path| path.cells().iter().all(|&cell| stones.has(cell)));
            let path = longest_inside(&game, winner, &Limits::default()).unwrap();
            assert!(
                Some(path.len()) == inside.map(WinningPath::length).max() && path.iter().all(|&cell| own.has(cell))
            );
        }
    }
}

/// What came of one method.
enum Attempted {
    Refuted,
    Reached(WinningPath),
    Inconclusive,
}

/// With a short path in hand, only the method stands between a false claim and its certificate.
fn attempted(method: &dyn Method<Question>, proof: ProofKind, statement: &Statement, folder: &Path) -> Attempted {
    let (limits, length) = (Limits::default(), statement.length as usize);
    let incumbent = Arc::new(Incumbent::new(&statement.question, Engine::Dp).unwrap());
    let (short, _) = incumbent.best().unwrap();
    let task = Task {
        incumbent: &incumbent,
        asked: Some(length),
        solver: Some(crate::Solver::default()),
        work: None,
        limits: &limits,
    };
    let Some(refutation) = method.run(&task).unwrap() else {
        return incumbent
            .best()
            .filter(|_| incumbent.known() >= length)
            .map_or(Attempted::Inconclusive, |it| Attempted::Reached(it.0));
    };
    prove::store(Draft::begin(folder, proof).unwrap(), proof, short, refutation, &limits).unwrap();
    Attempted::Refuted
}

const SEARCHES: [(&dyn Method<Question>, ProofKind); 3] =
    [(&Sat::Plain, ProofKind::Sat), (&Sat::Whole, ProofKind::Waste), (&Ilp::BranchAndCut, ProofKind::Waste)];

#[test]
fn a_model_with_cycles_is_neither_a_path_nor_a_refutation() {
    let folder = tempfile::tempdir().unwrap();
    for ((argument, proof), length) in SEARCHES.into_iter().flat_map(|it| [(it, 34), (it, 37)]) {
        let attempted = attempted(argument, proof, &Statement::new(board(9, 9), length), folder.path());
        assert!(matches!(attempted, Attempted::Reached(path) if path.length() >= length as usize));
    }
}

#[test]
fn a_model_of_a_relaxation_decides_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let attempt =
        |method: &dyn Method<Question>, statement| attempted(method, ProofKind::Waste, &statement, folder.path());
    let statement = Statement::new(board(70, 9), 281);
    assert_eq!(crate::hex::sat::Encoding::relaxations(&statement).count(), 1);
    assert!(matches!(attempt(&Sat::Band, statement.clone()), Attempted::Inconclusive));
    assert!(matches!(attempt(&Sat::Whole, statement), Attempted::Reached(path) if path.length() == 281));

    let reachable = sweep::solve(&board(7, 80).into(), &Limits::default()).unwrap().length() as u32;
    for argument in [&Ilp::FoldedBound, &Ilp::FoldedTree] {
        assert!(matches!(attempt(argument, Statement::new(board(7, 80), reachable)), Attempted::Inconclusive));
    }
}

#[test]
fn listed_cycles_are_stored_and_checked() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path().join("out");
    for (method, proof) in [(Sat::Plain, ProofKind::Sat), (Sat::Whole, ProofKind::Waste)] {
        let mut statement = Statement::new(board(5, 5), 12);
        statement.cycles.push(Cycle::new(board(5, 5), cells("d2 e2 e3 d4 c4 c3")).unwrap());
        let (limits, incumbent) =
            (Limits::default(), Arc::new(Incumbent::new(&statement.question, Engine::Dp).unwrap()));
        let task = Task { incumbent: &incumbent, asked: None, solver: None, work: None, limits: &limits };
        let refutation = method.decide(statement, crate::Solver::default(), &task).unwrap().unwrap();
        prove::store(Draft::begin(&folder, proof).unwrap(), proof, incumbent.best().unwrap().0, refutation, &limits)
            .unwrap();
        let verified = crate::check_for(&folder, crate::Demand::default().allow_weaker(), &limits).unwrap();
        assert_eq!(verified.unreachable(), 12);
        assert!(std::fs::read_to_string(folder.join("certificate.json")).unwrap().contains(r#""cycles": [["d2","#));
    }
}
