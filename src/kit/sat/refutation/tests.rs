#![cfg(feature = "solvers")]

use super::*;
use crate::{
    testing::{board, boards, longest_paths},
    trusted::{
        Quota,
        lines::Lines,
        lrat,
        statement::{Lit, Statement},
    },
};

#[test]
fn both_solvers_refute_one_stone_more_and_no_less() {
    for (board, solver) in boards(6).flat_map(|board| [(board, Solver::Cadical), (board, Solver::Varisat)]) {
        let optimum = longest_paths(board)[0].length();
        let cnf = |length: usize| Statement::new(board, length as u32).cnf();
        let Ok(Outcome::Satisfied(model)) = solver.decide(&cnf(optimum), &Limits::default()) else { panic!("{board}") };
        assert!(model.position(board).stones().count() >= optimum);
        let Ok(Outcome::Refuted(refutation)) = solver.decide(&cnf(optimum + 1), &Limits::default()) else {
            panic!("{board}")
        };
        let mut proof = Vec::new();
        refutation.write_lrat(&mut proof).unwrap();
        assert_eq!(
            lrat::check(cnf(optimum + 1), &mut Lines::new(&proof[..]), Quota::UNLIMITED),
            Ok(()),
            "{board} {solver:?}"
        );
    }
}

#[test]
fn trimming_drops_what_is_unused_and_keeps_rat_steps_valid() {
    let lits = |numbers: &[i64]| numbers.iter().map(|&number| Lit::from_dimacs(number).unwrap()).collect();
    let cnf = Cnf { variables: 3, clauses: [[1, 2], [1, -2], [-1, 2], [-1, -2], [-1, 3]].map(|it| lits(&it)).to_vec() };
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, "5 d 5 0\n20 2 3 0 1 3 0\n30 1 0 -3 1 -4 2 0\n40 0 30 3 4 0\n").unwrap();
    let mut trimmed = Vec::new();
    import::read(file.path(), cnf.clone(), &Limits::default()).unwrap().write_lrat(&mut trimmed).unwrap();
    assert_eq!(String::from_utf8_lossy(&trimmed), "5 d 5 0\n6 1 0 -3 1 -4 2 0\n6 d 1 2 0\n7 0 6 3 4 0\n");
    assert_eq!(lrat::check(cnf, &mut Lines::new(&trimmed[..]), Quota::UNLIMITED), Ok(()));
}

#[test]
fn a_limit_is_never_an_answer() {
    let cnf = Statement::new(board(14, 14), 95).cnf();
    for solver in [Solver::Cadical, Solver::Varisat] {
        let timed = Limits::default().with_time(std::time::Duration::from_millis(50)).started();
        assert!(matches!(solver.decide(&cnf, &timed), Err(crate::Error::TimeLimit)));
        assert!(matches!(solver.decide(&cnf, &Limits::default().with_memory(1 << 16)), Err(crate::Error::MemoryLimit)));
    }
}
