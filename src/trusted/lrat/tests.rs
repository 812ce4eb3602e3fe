use std::fs;

use super::*;
use crate::{
    testing::{fixture, mutated},
    trusted::ProofKind,
};

fn lrat(clauses: &[&[i64]], proof: &str) -> Result<(), String> {
    let clauses = clauses.iter().map(|clause| clause.iter().map(|&lit| Lit::from_dimacs(lit).unwrap()).collect());
    let cnf = Cnf { variables: 9, clauses: clauses.collect() };
    check(cnf, &mut Lines::new(proof.as_bytes()), Quota::UNLIMITED)
        .map_err(|fault| format!("{}: {}", fault.line.unwrap(), fault.reason))
}

const ALL_FOUR: [&[i64]; 4] = [&[1, 2], &[1, -2], &[-1, 2], &[-1, -2]];

#[test]
fn valid_proofs_may_hold_comments_tautologies_rat_steps_and_late_deletions() {
    assert_eq!(lrat(&ALL_FOUR, "5 1 0 1 2 0\n6 0 5 3 4 0"), Ok(()));
    assert_eq!(lrat(&ALL_FOUR, "c hello\n\n5 1 -1 0 0\n6 1 1 0 1 2 0\n6 d 1 2 0\n7 0 6 3 4 0\n7 d 3 0"), Ok(()));
    // 3 is defined as 1, and then stands in for it.
    assert_eq!(lrat(&ALL_FOUR, "5 -3 1 0 0\n6 3 -1 0 -5 0\n7 3 0 6 1 2 0\n8 0 7 5 3 4 0"), Ok(()));
    assert_eq!(lrat(&ALL_FOUR, "5 1 0 -3 1 -4 2 0\n6 0 5 3 4 0"), Ok(()));
}

#[test]
fn each_bad_step_is_named_with_its_line() {
    for (proof, expected) in [
        ("", "1: the proof ends without the empty clause"),
        ("5 1 0 1 2 0", "1: the proof ends without the empty clause"),
        ("99999999 0 0", "1: clause 99999999 does not follow: its hints reach no conflict"),
        ("5 1 0 1 2 0\n6 0 3 4 0", "2: clause 6 does not follow: hint 3 is neither unit nor false"),
        ("4 d 2 0\n5 1 0 1 2 0", "2: clause 5 does not follow: hint 2 names a clause that was deleted or never added"),
        ("5 1 0 5 0", "1: clause 5 does not follow: hint 5 names a clause that was deleted or never added"),
        (
            "5 1 0 -3 1 0",
            "1: clause 5 does not follow: its hints reach no conflict, nor refute its resolvent with clause 4",
        ),
        ("4 1 0 1 2 0", "1: clause number 4 is already in use"),
        ("5 1 0 1 2", "1: the line is cut off before its closing 0"),
        ("5 1 0 1 2 0 6", "1: the line goes on after its closing 0"),
        ("5 one 0", "1: `one` is not a number"),
        ("9223372036854775808 0 0", "1: 9223372036854775808 is past the limit of 2^63 - 1; renumber the proof"),
    ] {
        assert_eq!(lrat(&ALL_FOUR, proof), Err(expected.into()));
    }
}

/// Without its last clause the formula has models, and still has the numbering that the proof expects.
#[test]
fn no_mutated_proof_refutes_a_satisfiable_formula() {
    let folder = fixture(ProofKind::Sat);
    let mut cnf = crate::testing::manifest(&folder).statement.cnf();
    let last = cnf.clauses.len() - 1;
    cnf.clauses[last] = vec![cnf.fresh()];
    let inserts = ["99999999 0 0", "99999998 1 0 0", "99999997 0 -1 0", "99999996 -1 0 -1 -2 0", "1 d 1 2 3 0"];
    let proof = fs::read_to_string(folder.join("proof.lrat")).unwrap();
    for seed in 0..400 {
        let proof = mutated(&proof, seed, &inserts);
        assert!(check(cnf.clone(), &mut Lines::new(proof.as_bytes()), Quota::UNLIMITED).is_err(), "seed {seed}");
    }
}
