use std::{fs, path::PathBuf};

use proptest::{prelude::*, test_runner::RngSeed};

use super::*;
use crate::statement::{Cnf, Lit, Statement};

fn lrat(clauses: &[&[i64]], proof: &str) -> Result<(), String> {
    let clauses = clauses.iter().map(|clause| clause.iter().map(|&lit| Lit::from_dimacs(lit).unwrap()).collect());
    let cnf = Cnf { variables: 9, clauses: clauses.collect() };
    lrat::check(cnf, &mut Lines::new(proof.as_bytes()))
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

fn fixture(kind: ProofKind) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/format-1").join(kind.to_string())
}

/// Where to edit, how, and with what.
type Mutation = (prop::sample::Index, u8, prop::sample::Index);

fn mutated(proof: &str, mutations: &[Mutation], inserts: &[&str]) -> String {
    let mut lines: Vec<String> = proof.lines().map(String::from).collect();
    for (at, how, with) in mutations {
        let line = at.index(lines.len());
        let mut words: Vec<String> = lines[line].split(' ').map(String::from).collect();
        let word = with.index(words.len());
        match how % 7 {
            0 => words.clear(),
            1 => words = vec![with.get(&lines).clone()],
            2 => words.push(format!("\n{}", with.get(inserts))),
            3 => _ = words.remove(word),
            4 => words[word] = words[word].parse().map_or("~".into(), |number: i64| (number + 1).to_string()),
            5 => words[word].insert(0, '-'),
            _ => words[word] = "0".into(),
        }
        lines[line] = words.join(" ");
    }
    lines.join("\n") + "\n"
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(9), failure_persistence: None, ..ProptestConfig::with_cases(400) })]

    /// Without its last clause the formula has models, and still has the numbering that the proof expects.
    #[test]
    fn no_mutated_lrat_proof_refutes_a_satisfiable_formula(mutations in prop::collection::vec(any::<Mutation>(), 0..6)) {
        let folder = fixture(ProofKind::Sat);
        let mut cnf = Manifest::read(&folder.join(MANIFEST)).unwrap().statement.cnf();
        let last = cnf.clauses.len() - 1;
        cnf.clauses[last] = vec![cnf.fresh()];
        let inserts = ["99999999 0 0", "99999998 1 0 0", "99999997 0 -1 0", "99999996 -1 0 -1 -2 0", "1 d 1 2 3 0"];
        let proof = mutated(&fs::read_to_string(folder.join("proof.lrat")).unwrap(), &mutations, &inserts);
        prop_assert!(lrat::check(cnf, &mut Lines::new(proof.as_bytes())).is_err());
    }

    #[test]
    fn no_mutated_veripb_proof_refutes_a_reachable_length(
        kind in prop::sample::select(vec![ProofKind::CuttingPlanes, ProofKind::Waste]),
        mutations in prop::collection::vec(any::<Mutation>(), 0..4),
    ) {
        let Manifest { path, .. } = Manifest::read(&fixture(kind).join(MANIFEST)).unwrap();
        let inserts = ["a >= 1;", "rup >= 1;", "red >= 1 : x1 -> 0;", "red 1 x1 >= 1 : x1 -> 1;", "pbc >= 1;", "qed;", "ia >= 1;"];
        let file = tempfile::NamedTempFile::new().unwrap();
        fs::write(&file, mutated(&fs::read_to_string(fixture(kind).join("proof.pbp")).unwrap(), &mutations, &inserts)).unwrap();
        prop_assert!(veripb::check(&Statement::new(path.board(), path.length() as u32), file.path()).is_err());
    }
}
