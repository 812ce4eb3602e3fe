use super::*;
use crate::{
    hex::geometry::{
        diagnosis::{Problem, diagnose},
        position::Position,
        waste,
    },
    testing::{Oracle, all_paths, board, boards, cells},
};

#[test]
fn the_validator_agrees_with_the_definition_on_every_subset() {
    for board in boards(4) {
        let oracle = Oracle::new(board);
        let mut winners = Vec::new();
        for set in 0..1 << board.cell_count() {
            let position = oracle.position(set);
            assert_eq!(position.clone().into_path().is_ok(), oracle.wins(set), "{board} {set:b}");
            match diagnose(&position.clone().into()) {
                Ok(_) => winners.push(set),
                Err(Problem::Broken { missing, .. }) => {
                    let filled: u64 = missing.iter().map(|&cell| 1 << board.index(cell)).sum();
                    assert!(!oracle.connects(set) && oracle.connects(set | filled));
                }
                Err(problem @ (Problem::Blocked | Problem::Cycles { .. })) => panic!("{problem}"),
                Err(Problem::Removable(stones)) => {
                    assert!(!stones.is_empty());
                    assert_eq!(Position::new(board, stones), oracle.position(oracle.removable(set)));
                }
            }
        }
        // This also vouches for the oracle's faster search, which the larger boards rely on.
        let mut searched = oracle.winners();
        searched.sort_unstable();
        assert_eq!(winners, searched, "{board}");
    }
}

#[test]
fn each_way_to_fail_the_definition_has_its_own_error() {
    let error = |names| WinningPath::new(board(3, 3), cells(names)).unwrap_err().to_string();
    assert_eq!(error(""), "it has too few cells");
    assert_eq!(error("a1 a2 a3 a4"), "a4 is off the 3x3 board");
    assert_eq!(error("a1 a2 b2 a2 a3"), "a2 is repeated");
    assert_eq!(error("a1 b2 b3"), "there is a gap between a1 and b2");
    assert_eq!(error("b1 b2 a2 a3"), "it has a chord: b1 touches a2");
    assert!(error("a2 a3").contains("top row") && error("a1 b1 b2 b3").contains("top row"));
    assert!(error("a1 a2").contains("bottom row") && error("a1 a2 a3 b3").contains("bottom row"));
}

#[test]
fn a_cycle_must_close() {
    let cycle = |names| Cycle::new(board(3, 3), cells(names));
    assert!(cycle("b1 c1 c2 b3 a3 a2").is_ok());
    assert!(cycle("b1 c1 c2 b3 a3").is_err() && cycle("a1 a2").is_err() && cycle("a1 a2 a1 a2").is_err());
}

#[test]
fn names_parse_and_print() {
    for (name, column) in [("a1", 1), ("z1", 26), ("aa1", 27), ("zz1", 702), ("aaa1", 703)] {
        assert_eq!(name.to_uppercase().parse(), Ok(Cell::at(column, 1)));
        assert_eq!(Cell::at(column, 1).to_string(), name);
    }
    for name in ["", "a", "1", "a0", "a+1", "a-1", "a1b", "zzzzzzzzzz1", "a99999999999", "é1"] {
        assert!(name.parse::<Cell>().is_err(), "{name}");
    }
    assert_eq!("7x9".parse(), Ok(board(7, 9)));
    assert_eq!("9".parse::<Board>().unwrap().to_string(), "9x9");
    assert_eq!("0".parse::<Board>(), Err(BoardError::Empty));
    assert_eq!("99999999999".parse::<Board>(), Err(BoardError::TooLarge));
    assert!(["-3", "9x", "x9", "9x9x9", ""].iter().all(|text| text.parse::<Board>() == Err(BoardError::Syntax)));
}

#[test]
fn every_winning_path_obeys_the_identity_in_each_direction() {
    for path in boards(6).flat_map(all_paths) {
        let position = Position::of(&path);
        for pointing in [Pointing::Up, Pointing::Down] {
            let wasted = position.wasted().filter(|triangle| triangle.pointing == pointing).count();
            assert_eq!(wasted as i64, waste::budget(path.board(), path.length()));
        }
    }
}
