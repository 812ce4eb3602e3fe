#![cfg(feature = "solvers")]

use std::ops::ControlFlow;

use super::*;
use crate::{
    Limits,
    hex::{
        geometry::{
            waste::Corner,
            zigzag::{Charge, Zigzag},
        },
        sweep::Listing,
    },
    kit::{sat::exhaust, tally::Lengths},
    testing::{all_paths, board, boards, longest_paths, satisfies, sorted},
    trusted::statement::{Cnf, Statement},
};

#[test]
fn the_charges_of_every_winning_path_equal_its_allowance() {
    let long = [(4, 9), (4, 10), (4, 11), (4, 12), (7, 4), (8, 4), (9, 4), (10, 4), (11, 4)]
        .map(|(columns, rows)| board(columns, rows));
    assert!(long.iter().any(|&board| Zigzag::tightest(board, Corner::A).seams().len() > 2));
    for board in boards(6).chain(long) {
        let zigzags =
            Corner::BOTH.map(|corner| Zigzag::tightest(board, corner)).map(|zigzag| (zigzag, zigzag.charges()));
        let encode = |length| Encoding::within_budget(&Statement::new(board, length)).cnf;
        let cnfs: Vec<Cnf> = (0..=board.cell_count() as u32 + 1).map(encode).collect();
        for path in all_paths(board) {
            let position = Position::of(&path);
            let is_due = |charge: &&Charge| {
                charge.cells().iter().all(|&cell| position.has(cell) == matches!(charge, Charge::Full(_)))
            };
            for (zigzag, charges) in &zigzags {
                let unspent = zigzag.allowance(path.length()) - charges.iter().filter(is_due).count() as i64;
                assert_eq!(unspent, i64::from(board.rows() == 1), "{path:?}");
            }
            assert!(satisfies(&position, &cnfs[path.length()]) && !satisfies(&position, &cnfs[path.length() + 1]));
        }
    }
}

#[test]
fn each_relaxation_admits_the_longest_paths_of_each_residue() {
    let limits = Limits::default();
    let mut relaxations = 0;
    for board in (14..=18).flat_map(|short| [board(short, short + 3), board(short + 7, short)]).chain([board(80, 17)]) {
        let listing = Listing::new(&board.into(), Lengths::Longest, &limits).unwrap();
        for relaxation in Encoding::relaxations(&Statement::new(board, listing.tallies[0].length as u32)) {
            let mut tried = 0;
            let admits = |path| {
                let (position, mut cnf) = (Position::of(&path), relaxation.cnf.clone());
                let value = |cell| if position.has(cell) { Lit::stone(board, cell) } else { !Lit::stone(board, cell) };
                cnf.clauses.extend(board.cells().map(|cell| vec![value(cell)]));
                assert!(!exhaust(&cnf, 0, &limits, |_| Ok(Vec::new())).unwrap(), "{path:?}");
                tried += 1;
                if tried < 10 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
            };
            listing.each_path(None, &limits, admits).unwrap();
            relaxations += 1;
        }
    }
    assert!(relaxations > 25, "{relaxations}");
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
