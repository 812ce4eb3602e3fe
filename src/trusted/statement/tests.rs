use super::*;
use crate::{
    hex::geometry::position::Position,
    testing::{Oracle, all_paths, board, boards, cells, satisfies},
    trusted::Formula,
};

fn satisfies_opb(position: &Position, statement: &Statement) -> bool {
    let stones: Vec<bool> = statement.board.cells().map(|cell| position.has(cell)).collect();
    statement.constraints().map(|constraint| constraint.inequality()).all(|inequality| {
        inequality.terms.iter().filter(|(_, variable)| stones[variable - 1]).map(|(it, _)| it).sum::<i64>()
            >= inequality.bound
    })
}

#[test]
fn every_winning_path_satisfies_the_statement_up_to_its_length_and_no_further() {
    for board in boards(6) {
        let statements: Vec<_> =
            (0..=board.cell_count() as u32 + 1).map(|length| Statement::new(board, length)).collect();
        let cnfs: Vec<Cnf> = statements.iter().map(Statement::cnf).collect();
        for path in all_paths(board) {
            let position = Position::of(&path);
            for (length, expected) in [(1, true), (path.length(), true), (path.length() + 1, false)] {
                assert_eq!(satisfies(&position, &cnfs[length]), expected, "{path:?} {length}");
                assert_eq!(satisfies_opb(&position, &statements[length]), expected, "{path:?} {length}");
            }
        }
    }
}

#[test]
fn both_forms_admit_only_a_path_and_cycles() {
    for board in boards(4) {
        let (oracle, statement) = (Oracle::new(board), Statement::new(board, 1));
        let cnf = statement.cnf();
        for position in (0..1 << board.cell_count()).map(|set| oracle.position(set)) {
            let admitted = satisfies(&position, &cnf);
            assert_eq!(admitted, satisfies_opb(&position, &statement));
            assert!(!admitted || position.into_strands().is_ok());
        }
    }
}

#[test]
fn a_listed_cycle_is_ruled_out() {
    let (board, ring) = (board(5, 5), cells("d2 e2 e3 d4 c4 c3"));
    let path = cells("a1 a2 a3 a4 a5");
    let with_ring = Position::new(board, path.iter().chain(&ring).copied());
    let mut statement = Statement::new(board, 5);
    assert!(satisfies(&with_ring, &statement.cnf()));
    statement.cycles.push(Cycle::new(board, ring).unwrap());
    assert!(!satisfies(&with_ring, &statement.cnf()) && !satisfies_opb(&with_ring, &statement));
    assert!(satisfies(&Position::new(board, path), &statement.cnf()));
}

/// These texts are certificate format 1. If they change, stored certificates stop checking.
#[test]
fn a_small_formula() {
    let statement = Statement::new(board(2, 3), 4);
    insta::assert_snapshot!("dimacs", statement.dimacs_lines(&statement.cnf()).collect::<Vec<_>>().join("\n"));
    insta::assert_snapshot!("opb", statement.opb_lines().collect::<Vec<_>>().join("\n"));
}
