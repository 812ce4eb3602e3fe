use std::io::{self, Write};

use crate::{
    api::board::{Prover, Verdict},
    kit::{
        sat::refutation::Outcome,
        store::{Draft, write_lines},
    },
    reference::published,
    runtime::error::Error,
    testing::{board, boards, longest_paths},
    trusted::{Formula, ProofKind, Verified, board::Board},
};
use crate::{
    hex::{
        counting::proof::write_counting,
        sat::{Encoding, proof::write_waste},
        sweep::proof::write_sweep,
    },
    runtime::{error::Result, limits::Limits},
    trusted::statement::Statement,
};

/// Runs the generator whether or not the argument reaches, with a short path that leaves the claim open.
fn forced(board: Board, length: usize) -> Result<Verified> {
    forced_by(write_counting, board, length)
}

fn reaches(statement: &Statement) -> bool {
    crate::hex::geometry::zigzag::refuting(statement.board, statement.length as usize).is_some()
}

type Generator = fn(&Statement, &mut dyn Write, &Limits) -> Result<io::Result<()>>;

fn forced_by(generator: Generator, board: Board, length: usize) -> Result<Verified> {
    let (statement, folder) = (Statement::new(board, length as u32), tempfile::tempdir().unwrap());
    let draft = Draft::begin(folder.path(), ProofKind::CuttingPlanes)?;
    draft.write("formula.opb", |out| write_lines(out, statement.opb_lines()))?;
    draft.try_write("proof.pbp", |out| generator(&statement, out, &Limits::default()))?;
    draft.write_manifest(&crate::testing::claiming(statement, ProofKind::CuttingPlanes))?;
    Ok(crate::check_for(draft.folder(), crate::Demand::default().allow_weaker(), &Limits::default())?)
}

#[test]
fn in_each_residue_the_generator_refutes_one_more_and_cannot_refute_a_reachable_length() {
    for board in (6..=27).filter(|&n| n != 9).map(|n| board(n, n)) {
        let optimum = published::closed_form(board).unwrap();
        for length in optimum - 1..=optimum + 2 {
            assert_eq!(reaches(&Statement::new(board, length as u32)), length > optimum, "{board} {length}");
            match forced(board, length) {
                Ok(verified) => assert!(length > optimum && verified.unreachable() == length, "{board} {length}"),
                Err(error) => {
                    assert!(
                        length <= optimum
                            && matches!(&error, Error::Rejected(it) if it.kind() == crate::RejectionKind::Invalid),
                        "{board} {error}"
                    );
                }
            }
        }
    }
}

#[test]
fn the_papers_argument_stops_one_short_on_9x9() {
    assert!(forced(board(9, 9), 38).is_err() && forced(board(9, 9), 39).is_ok());
}

#[test]
fn waste_proofs_check_at_the_brute_force_optimum_and_above() {
    for board in boards(6) {
        let optimum = longest_paths(board)[0].length();
        for length in [optimum, optimum + 1, optimum + 2, 1000] {
            let prover = Prover::new(board).length(length as u32).proof(ProofKind::Waste).engine(crate::Engine::Dp);
            match prover.run(tempfile::tempdir().unwrap().path(), &Limits::default()).unwrap() {
                Verdict::Proved { verified, .. } => assert!(length > optimum && verified.unreachable() == length),
                Verdict::Reachable(path) => assert_eq!((path.length(), length), (optimum, optimum)),
            }
        }
    }
}

#[test]
fn on_rectangles_of_each_residue_the_count_refutes_what_it_reaches_and_no_reachable_length() {
    let mut refuted = 0;
    for board in (6..=14).flat_map(|short| {
        (1..=2 * short).step_by(3).flat_map(move |more| [board(short, short + more), board(short + more, short)])
    }) {
        let optimum = crate::count(board, &Limits::default()).unwrap().length();
        for length in [optimum, optimum + 1] {
            let reaches = reaches(&Statement::new(board, length as u32));
            assert!(forced(board, length).is_ok() == reaches && !(reaches && length == optimum), "{board} {length}");
            refuted += usize::from(reaches);
        }
    }
    assert!(refuted > 50, "{refuted}");
}

#[test]
fn divisibility_serves_tall_boards_too() {
    for board in [board(9, 11), board(9, 12), board(9, 40), board(17, 19), board(17, 45)] {
        let optimum = crate::count(board, &Limits::default()).unwrap().length();
        assert!(forced(board, optimum + 1).is_ok() && forced(board, optimum).is_err(), "{board}");
    }
}

#[test]
fn for_each_residue_of_the_short_side_no_search_refutes_a_reachable_length() {
    let limits = Limits::default();
    for board in (2..=9).flat_map(|short| [board(short, 2 * short + 3), board(2 * short + 3, short)]) {
        let optimum = crate::count(board, &limits).unwrap().length();
        assert_eq!(forced_by(write_sweep, board, optimum + 1).unwrap().unreachable(), optimum + 1, "{board}");
        let refusal = forced_by(write_sweep, board, optimum).unwrap_err();
        assert!(matches!(refusal, Error::Rejected(it) if it.kind() == crate::RejectionKind::Invalid), "{board}");
        let budget = Encoding::within_budget(&Statement::new(board, optimum as u32));
        let outcome = crate::Solver::default().decide(&budget.cnf, &limits).unwrap();
        assert!(matches!(outcome, Outcome::Satisfied(_)), "{board}");
    }
}

/// Refutes the first relaxation that has no model, whose clauses are for one stone more than the statement's
/// length if `is_forged`.
fn replayed(statement: &Statement, is_forged: bool, out: &mut dyn Write) -> Result<io::Result<()>> {
    let (searched, limits) =
        (Statement::new(statement.board, statement.length + u32::from(is_forged)), Limits::default());
    for relaxation in Encoding::relaxations(&searched).filter(|it| !it.summaries.is_empty()) {
        if let Outcome::Refuted(refutation) = crate::Solver::default().decide(&relaxation.cnf, &limits)? {
            return write_waste(statement, &relaxation, &refutation, out, &limits);
        }
    }
    panic!("no summary refutes {}", statement.board);
}

#[test]
fn summaries_of_the_tips_refute_what_counting_leaves_and_no_reachable_length() {
    for board in
        [board(30, 14), board(34, 18), board(32, 20), board(25, 17), board(40, 17), board(18, 34), board(15, 32)]
    {
        let optimum = crate::count(board, &Limits::default()).unwrap().length();
        assert!(!reaches(&Statement::new(board, optimum as u32 + 1)), "{board}");
        assert!(forced_by(|it, out, _| replayed(it, false, out), board, optimum + 1).is_ok(), "{board}");
        let refusal = forced_by(|it, out, _| replayed(it, true, out), board, optimum).unwrap_err();
        assert!(matches!(refusal, Error::Rejected(it) if it.kind() == crate::RejectionKind::Invalid), "{board}");
    }
}
