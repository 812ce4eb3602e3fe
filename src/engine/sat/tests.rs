#![cfg(feature = "solvers")]

use std::ops::ControlFlow;

use super::*;
use crate::{
    Limits,
    engine::tally::Lengths,
    geometry::{
        seam::{Charge, Seam},
        waste::Corner,
    },
    testing::{all_paths, boards, longest_paths, satisfies, sorted},
    trusted::statement::{Cnf, Statement},
};

#[test]
fn the_charges_of_every_winning_path_equal_its_allowance() {
    for board in boards(6) {
        let seams = Corner::BOTH.map(|corner| Seam { board, corner }).map(|seam| (seam, seam.charges()));
        let encode = |length| Encoding::within_budget(&Statement::new(board, length)).cnf;
        let cnfs: Vec<Cnf> = (0..=board.cell_count() as u32 + 1).map(encode).collect();
        for path in all_paths(board) {
            let position = Position::of(&path);
            let is_due = |charge: &&Charge| {
                charge.cells().iter().all(|&cell| position.has(cell) == matches!(charge, Charge::Full(_)))
            };
            for (seam, charges) in &seams {
                assert_eq!(charges.iter().filter(is_due).count() as i64, seam.allowance(path.length()), "{path:?}");
            }
            assert!(satisfies(&position, &cnfs[path.length()]) && !satisfies(&position, &cnfs[path.length() + 1]));
        }
    }
}

#[test]
fn enumeration_equals_brute_force() {
    for board in boards(6) {
        let mut listed = Vec::new();
        let ended = list(&board.into(), Lengths::Longest, &Limits::default(), |path| {
            listed.push(path);
            ControlFlow::Continue(())
        });
        ended.unwrap();
        assert_eq!(sorted(listed), longest_paths(board), "{board}");
    }
}
