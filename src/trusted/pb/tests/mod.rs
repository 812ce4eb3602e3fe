mod random_steps;

use std::{
    fs,
    path::{Path, PathBuf},
    time::Instant,
};

use num_bigint::BigInt;

use super::{int::Int, *};
use crate::{
    testing::{board, fixture, manifest, mutated},
    trusted::{FaultKind, ProofKind, statement::Statement, verdict::Claim},
};

fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

fn framed(steps: &str) -> String {
    format!(
        "pseudo-Boolean proof version 3.0\n{steps}\noutput NONE;\nconclusion UNSAT : -1;\nend pseudo-Boolean proof;\n"
    )
}

/// Against 9 stones on 5×5, which is satisfiable.
fn judged(proof: &str, quota: Quota) -> Fault {
    check(&Statement::new(board(5, 5), 9), Lines::new(proof.as_bytes()), quota).unwrap_err()
}

/// Each file opens with a comment that gives its line and its message.
#[test]
fn each_invalid_proof_gets_its_own_message() {
    let files: Vec<_> =
        fs::read_dir(repository("tests/proofs/invalid")).unwrap().map(|it| it.unwrap().path()).collect();
    assert!(files.len() > 40);
    for file in files {
        let proof = fs::read_to_string(&file).unwrap();
        let expected = proof.lines().nth(1).and_then(|line| line.strip_prefix("% line ")).unwrap();
        let Fault { line, reason, .. } = judged(&proof, Quota::UNLIMITED);
        assert_eq!(format!("{}: {reason}", line.unwrap()), expected, "{}", file.display());
    }
}

/// `Claim` has no way to reach VeriPB.
#[test]
fn the_kernel_alone_accepts_what_is_shipped_and_what_0_1_wrote() {
    let shipped =
        fs::read_dir(repository("certificates")).unwrap().map(|it| it.unwrap().path()).filter(|it| it.is_dir());
    let folders: Vec<_> =
        shipped.chain([ProofKind::Sat, ProofKind::CuttingPlanes, ProofKind::Waste].map(fixture)).collect();
    assert!(folders.len() >= 23);
    for folder in folders {
        let claim = Claim::read(&folder, crate::trusted::lines::open).unwrap();
        let mut proof = Lines::open(&folder.join(claim.proof().proof_file())).unwrap();
        let quota = Quota { search: 0, ..Quota::UNLIMITED };
        let verdict = match claim.proof() {
            ProofKind::Sat => claim.judge_lrat(&mut proof, quota),
            _ => claim.judge_pb(proof, quota),
        };
        assert!(
            matches!(verdict, Ok(crate::trusted::verdict::Established::Board(it)) if it.is_sharp()),
            "{}",
            folder.display()
        );
    }
}

#[test]
fn no_mutated_proof_refutes_a_reachable_length() {
    let inserts =
        ["a >= 1;", "rup >= 1;", "red >= 1 : x1 -> 0;", "red 1 x1 >= 1 : x1 -> 1;", "pbc >= 1 : subproof", "qed;"];
    for kind in [ProofKind::CuttingPlanes, ProofKind::Waste] {
        let path = manifest(&fixture(kind)).path;
        let proof = fs::read_to_string(fixture(kind).join("proof.pbp")).unwrap();
        for seed in 0..200 {
            let statement = Statement::new(path.board(), path.length() as u32);
            let proof = mutated(&proof, seed, &inserts);
            assert!(check(&statement, Lines::new(proof.as_bytes()), Quota::UNLIMITED).is_err(), "{kind} {seed}");
        }
    }
}

/// The constraints that are live after these steps, on a formula of these constraints over x1 to x4.
fn after(formula: &str, steps: &str) -> Result<Vec<Constraint>, Flaw> {
    let text = format!("pseudo-Boolean proof version 3.0\n{steps}\nend");
    let mut parser = Parser::begin(Lines::new(text.as_bytes()), 4, u64::MAX).unwrap();
    let mut kernel = Kernel::new(4, formula.split(',').map(constraint), Quota::UNLIMITED)?;
    loop {
        let Ok(Read { step, variables, .. }) =
            parser.step().inspect_err(|fault| assert!(fault.reason.contains("no conclusion"), "{fault:?}"))
        else {
            return Ok(kernel.state().0.all().cloned().collect());
        };
        kernel.meet(variables, 0);
        kernel.apply(step)?;
    }
}

fn constraint(text: &str) -> Constraint {
    let text = format!("pseudo-Boolean proof version 3.0 rup {text};");
    let Ok(Read { step: step::Step::Rup(constraint, _), .. }) =
        Parser::begin(Lines::new(text.as_bytes()), 4, u64::MAX).unwrap().step()
    else {
        panic!("{text}")
    };
    constraint
}

/// Soundness alone would allow a kernel that derives too little.
#[test]
fn each_rule_derives_exactly_what_veripb_defines() {
    const MIXED: &str = "5 x1 3 ~x2 1 x3 >= 4";
    const CHAIN: &str = "1 ~x1 1 x2 >= 1, 1 ~x2 1 x3 >= 1";
    const EITHER: &str = "1 x1 1 x2 >= 1";
    for (formula, steps, last) in [
        ("2 x1 3 ~x1 0 x2 >= 4", "pol 1;", "1 ~x1 >= 2"),
        (MIXED, "f 1; pol 1 1 +;", "10 x1 6 ~x2 2 x3 >= 8"),
        (MIXED, "pol 1 x2 + ~x3 +;", "5 x1 2 ~x2 >= 2"),
        (MIXED, "pol 1 0 *;", ">= 0"),
        (MIXED, "pol -1 9223372036854775807 * 9223372036854775807 d;", MIXED),
        (MIXED, "pol 1 +340282366920938463463374607431768211456 * 340282366920938463463374607431768211456 c;", MIXED),
        (MIXED, "pol 1 s;", "4 x1 3 ~x2 1 x3 >= 4"),
        (MIXED, "pol 1 5 - s;", ">= -1"),
        (MIXED, "pol 1 0 - x2 w x4 w;", "5 x1 1 x3 >= 1"),
        (MIXED, "pol 1 2 d;", "3 x1 2 ~x2 1 x3 >= 2"),
        (MIXED, "pol 1 2 c;", "3 x1 -1 x2 1 x3 >= 1"),
        (MIXED, "pol 1 1 + 3 n;", "7 x1 4 ~x2 2 x3 >= 6"),
        (MIXED, "pol 1 4 m;", "2 x1 1 x3 >= 1"),
        (MIXED, "ia 3 x1 3 ~x2 >= 3 : 1;", "3 x1 3 ~x2 >= 3"),
        (MIXED, "ia 4 x1 2 ~x2 1 x3 >= 3 : 1;", "4 x1 2 ~x2 1 x3 >= 3"),
        ("2 x1 2 x2 2 x3 >= 5", "ia 1 x1 2 x2 2 x3 >= 4 : 1;", "1 x1 2 x2 2 x3 >= 4"),
        (MIXED, "ia 1 x4 >= 0 : 1; ia >= 0 : 2;", ">= 0"),
        ("1 x1 >= 2", "ia 9 x4 >= 9 : 1;", "9 x4 >= 9"),
        (CHAIN, "rup 1 ~x1 1 x3 >= 1 : 2 ~ 1;", "1 ~x1 1 x3 >= 1"),
        (CHAIN, "rup 1 ~x1 1 x3 >= 1; % no hints\rdeld 1; delc 2;", "1 ~x1 1 x3 >= 1"),
        ("1 ~x2 1 x3 >= 1, 1 ~x1 1 x2 >= 1, 1 ~x3 1 ~x2 >= 1", "rup 1 ~x1 >= 1 : 1 2 3;", "1 ~x1 >= 1"),
        (CHAIN, "pbc 1 ~x1 1 x3 >= 1 : subproof pol 1 2 + 3 +; qed : 4; core id 5; del id 1 2;", "1 ~x1 1 x3 >= 1"),
        (CHAIN, "pbc 1 ~x1 1 x3 >= 1 : subproof qed;", "1 ~x1 1 x3 >= 1"),
        (EITHER, "red 1 ~x3 1 x1 >= 1 : x3 -> 0; red 1 x3 1 ~x1 >= 1 : x3 1;", "1 x3 1 ~x1 >= 1"),
        (EITHER, "red 1 x1 1 ~x2 >= 1 : x1 -> x2 x2 -> x1;", "1 x1 1 ~x2 >= 1"),
        ("1 x1 1 x2 >= 1, 1 ~x1 1 ~x2 >= 1", "red 1 x1 >= 1 : x1 ~x1 x2 ~x2 : subproof qed;", "1 x1 >= 1"),
        (
            "2 x1 2 x2 2 x3 >= 3, 1 x1 1 x2 1 x3 1 x4 >= 2",
            "red 1 ~x4 >= 1 : x4 0 : subproof proofgoal 2 pol 1 2 d -1 +; qed : -1; proofgoal #1 qed; qed;",
            "1 ~x4 >= 1",
        ),
        (EITHER, "red 1 x1 1 x2 1 x3 >= 1 : x1 0 : subproof pol 1 2 +; qed : 3;", "1 x1 1 x2 1 x3 >= 1"),
        (CHAIN, "delc 1 : x1 0 : subproof proofgoal #1 qed; qed; pol 2; pol 5;", "1 ~x2 1 x3 >= 1"),
    ] {
        assert_eq!(after(formula, steps).map(|mut live| live.pop()), Ok(Some(constraint(last))), "{steps}");
    }
    let long_sum = format!("pol 1{} 5001 d;", " 1 +".repeat(5000));
    assert_eq!(after(MIXED, &long_sum), Ok(vec![constraint(MIXED); 2]));
    assert_eq!(after(CHAIN, "delc 1 : : subproof pol 2; qed;"), Ok(vec![constraint("1 ~x2 1 x3 >= 1")]));
}

#[test]
fn integers_agree_with_big_integers_at_every_edge() {
    let powers = [0, 1, 31, 32, 62, 63, 64, 127, 128].map(|power: u32| BigInt::from(1) << power);
    let edges: Vec<BigInt> =
        powers.iter().flat_map(|it| [it - 1_u8, it.clone(), it + 1_u8, 1_u8 - it, -it, -it - 1_u8]).collect();
    for (a, b) in edges.iter().flat_map(|a| edges.iter().map(move |b| (a, b))) {
        let (x, y) = (Int::from(a.clone()), Int::from(b.clone()));
        assert_eq!([&x + &y, &x - &y, &x * &y, -&x], [a + b, a - b, a * b, -a].map(Int::from));
        assert_eq!((x.cmp(&y), x == y), (a.cmp(b), a == b));
        if y > Int::ZERO {
            let [floor, ceiling, rest] = [x.floor(&y), x.ceiling(&y), x.modulo(&y)].map(|it| it.widened());
            assert!(&floor * b + &rest == *a && BigInt::ZERO <= rest && rest < *b);
            assert_eq!(ceiling, floor + u8::from(rest > BigInt::ZERO));
        }
    }
}

#[test]
fn a_limit_is_never_a_verdict() {
    let kind = |steps: &str, quota| judged(&framed(steps), quota).kind;
    assert_eq!(kind("pol 1;", Quota { deadline: Some(Instant::now()), ..Quota::UNLIMITED }), FaultKind::TimeLimit);
    assert_eq!(kind("rup 1 x1 >= 1;", Quota { search: 100, ..Quota::UNLIMITED }), FaultKind::Unknown);
    assert_eq!(kind("dom 1 x1 >= 1 : x1 1;", Quota::UNLIMITED), FaultKind::Unknown);
    assert_eq!(kind(&"pbc >= 1 : subproof\n".repeat(65), Quota::UNLIMITED), FaultKind::Unjudged);
    assert_eq!(kind(&"pbc >= 1 : subproof\n".repeat(64), Quota::UNLIMITED), FaultKind::Invalid);
    assert_eq!(kind(&"pol -1 -1 +;\n".repeat(9_000), Quota::UNLIMITED), FaultKind::Unjudged);
    assert_eq!(kind(&format!("pol 1{};", " 2 *".repeat(8_100)), Quota::UNLIMITED), FaultKind::Invalid);
    assert_eq!(kind(&format!("rup >= -{};", "9".repeat(100_000)), Quota::UNLIMITED), FaultKind::Unjudged);
    assert_eq!(kind(&format!("pol{};", " s".repeat((1 << 24) + 9)), Quota::UNLIMITED), FaultKind::Unjudged);

    // The last constraint has 25 terms, so 3,000 copies pass a megabyte: live, on the stack, or as names.
    let small = Quota { bytes: 1 << 20, ..Quota::UNLIMITED };
    assert_eq!(kind(&"pol -1;\n".repeat(3_000), small.clone()), FaultKind::MemoryLimit);
    assert_eq!(kind(&format!("pol{};", " -1".repeat(3_000)), small.clone()), FaultKind::MemoryLimit);
    assert_eq!(kind(&format!("pol -1{};", " -1 +".repeat(3_000)), small.clone()), FaultKind::Invalid);
    let named = (0..3_000).map(|number| format!("pol y{number:0>400}; deld -1;\n"));
    assert_eq!(kind(&named.collect::<Vec<_>>().concat(), small.clone()), FaultKind::MemoryLimit);
    assert_eq!(kind(&format!("pol -1;{}", "pol -1; deld -2;\n".repeat(3_000)), small.clone()), FaultKind::Invalid);
}
