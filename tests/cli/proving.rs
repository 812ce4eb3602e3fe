//! `prove`, `solve` and `theorem`.

use serde_json::json;

use crate::harness::{Sandbox, paper};

/// Which longest path is found may change with HiGHS's version, so snapshots blank the stones.
fn without_stones(text: &str) -> String {
    text.replace('●', "·")
}

#[test]
fn prove_9_shows_that_38_is_unreachable() {
    let sandbox = Sandbox::new();
    let run = sandbox.run("prove 9").exits(0);
    assert_eq!((run.stdout.matches('●').count(), run.stderr.as_str()), (37, ""));
    insta::assert_snapshot!("prove_9", without_stones(&run.stdout));
    insta::assert_snapshot!("check_9", sandbox.run("check certificates").exits(0).stdout);
    insta::assert_snapshot!("check_9_json", sandbox.json("check certificates/9x9/certificate.json", 0).to_string());
}

#[test]
fn prove_gives_the_papers_length_by_every_route() {
    let sandbox = Sandbox::new();
    for row in &paper()["table"].as_array().unwrap()[..12] {
        let (n, length) = (row["n"].as_u64().unwrap(), row["length"].as_u64().unwrap());
        let mut routes = vec![
            ("", if n <= 5 || n == 9 { "sat" } else { "cutting-planes" }),
            ("--proof waste --engine sat", "waste"),
        ];
        if n <= 10 {
            routes.extend([("--solver cadical --engine dp", "sat"), ("--solver varisat --engine dp", "sat")]);
        }
        for (flags, proof) in routes {
            let result = sandbox.json(&format!("prove {n} {flags}"), 0);
            let found = ["board", "length", "unreachable", "proof", "certificate"].map(|key| &result[key]);
            assert_eq!(
                json!(found),
                json!([format!("{n}x{n}"), length, length + 1, proof, format!("certificates/{n}x{n}")])
            );
            assert_eq!(sandbox.json(&format!("check certificates/{n}x{n}"), 0)["certificates"][0]["sharp"], true);
            assert_eq!(sandbox.files(&format!("certificates/{n}x{n}")).len(), 3);
        }
    }
}

#[test]
fn two_runs_write_the_same_bytes() {
    let sandbox = Sandbox::new();
    for arguments in ["9", "7 --solver varisat", "19", "14x5", "8x6 --proof waste --solver varisat"] {
        sandbox.shell(&format!("hexcert prove {arguments} --out one; hexcert prove {arguments} --out two")).exits(0);
        assert!(sandbox.files("one") == sandbox.files("two"), "{arguments}");
    }
}

#[test]
fn a_reachable_length_gives_a_path_and_no_certificate() {
    let sandbox = Sandbox::new();
    assert_eq!(sandbox.json("prove 9 --length 37", 1)["path"].as_array().unwrap().len(), 37);
    sandbox.run("prove 19 --length 175 --proof cutting-planes").exits(1).says("175 is reachable");
    assert!(sandbox.files(".").is_empty());
}

#[test]
fn a_higher_length_gives_a_certificate_that_is_not_sharp() {
    let sandbox = Sandbox::new();
    for arguments in ["5 --length 13", "5 --length 4000000000", "7 --length 4000000000"] {
        sandbox.run(&format!("prove {arguments} --out weak")).exits(0);
        sandbox.run("check weak --allow-weaker").exits(0).says("not sharp");
    }
}

#[test]
fn a_proof_that_does_not_apply_is_refused_with_one_that_does() {
    let sandbox = Sandbox::new();
    sandbox.run("prove 9 --proof cutting-planes --engine dp").exits(2).says("--proof sat");
    sandbox.run("prove 7x9 --proof cutting-planes").exits(2).says("--proof waste");
    sandbox.run("solve 9 --engine dp --no-cuts").exits(2).says("--engine ilp");
}

#[test]
fn rectangles_are_not_symmetric() {
    let sandbox = Sandbox::new();
    for (board, length) in [("7x9", 29), ("9x7", 29), ("5x14", 38), ("14x5", 29), ("20x17", 164), ("17x20", 166)] {
        let result = sandbox.json(&format!("prove {board}"), 0);
        assert_eq!((&result["length"], &result["proof"]), (&json!(length), &json!("waste")));
    }
}

fn assert_sharp_and_reachable(boards: &[(&str, u32)]) {
    let sandbox = Sandbox::new();
    for (board, length) in boards {
        let result = sandbox.json(&format!("prove {board}"), 0);
        assert_eq!(json!([result["length"], result["sharp"]]), json!([length, true]), "{board}");
        sandbox.run(&format!("prove {board} --length {length}")).exits(1);
    }
}

/// One board for each method: counting, the sweep, SAT with long end rows, and SAT on the corners alone.
#[test]
fn long_boards_are_sharp_and_their_lengths_are_reachable() {
    assert_sharp_and_reachable(&[("200x7", 602), ("7x60", 224), ("100x4", 136), ("100x9", 401), ("5x100", 296)]);
}

/// Waves give the path on an even side, and summaries of the tips close the gap that counting leaves.
#[test]
fn broad_boards_are_sharp() {
    assert_sharp_and_reachable(&[("200x76", 7518), ("54x150", 4083), ("105x106", 5538), ("100x33", 1607)]);
    assert_eq!(Sandbox::new().json("solve 105x106", 0)["optimal"], true);
}

#[test]
fn a_board_out_of_reach_says_what_would_work() {
    let sandbox = Sandbox::new();
    for board in ["16x70", "24x200", "100x300", "300x137", "100x65"] {
        let refusal = sandbox.run(&format!("prove {board}")).exits(2).says("out of reach").stderr.clone();
        let weaker = refusal.split('`').find(|it| it.starts_with("prove")).unwrap();
        assert_eq!(sandbox.json(weaker, 0)["sharp"], false, "{board}");
    }
}

#[test]
fn the_theorem_holds_up_to_100() {
    let sandbox = Sandbox::new();
    insta::assert_snapshot!("theorem_12", sandbox.run("theorem --up-to 12").exits(0).stdout);
    let result = sandbox.json("theorem --up-to 100", 0);
    assert_eq!((&result["ok"], result["rows"].as_array().unwrap().len()), (&json!(true), 100));
    for n in 10..=100 {
        assert_eq!(result["rows"][n - 1]["unreachable"], (2 * n * n - n + 1) / 4 - usize::from(n % 8 == 3) + 1);
    }
    assert!(sandbox.files(".").is_empty());
}

#[test]
fn solve_picks_its_engine_by_size() {
    let sandbox = Sandbox::new();
    insta::assert_snapshot!("solve_3", sandbox.run("solve 3").exits(0).stdout);
    for (arguments, engine, length) in [
        ("12", "ilp", 69),
        ("13", "construct", 81),
        ("14x5", "dp", 29),
        ("8x12", "dp", 46),
        ("15 --engine ilp", "ilp", 109),
        ("20 --engine sat", "sat", 195),
    ] {
        let result = sandbox.json(&format!("solve {arguments}"), 0);
        assert_eq!(
            json!([result["engine"], result["length"], result["upper_bound"], result["optimal"]]),
            json!([engine, length, length, true])
        );
        assert_eq!(result["path"].as_array().unwrap().len(), length);
    }
}

#[test]
fn a_time_limit_gives_the_best_path_and_a_true_bound() {
    let sandbox = Sandbox::new();
    for (arguments, optimum) in [
        ("18 --no-cuts --connectivity flow", 157),
        ("42 --engine ilp", 872),
        ("49 --engine sat", 1188),
        ("49 --engine dp", 1188),
    ] {
        let result = sandbox.json(&format!("solve {arguments} --time-limit 0.3"), 3);
        assert!(result["optimal"] == false && result["upper_bound"].as_u64().unwrap() >= optimum, "{result}");
        sandbox.write("best.json", result.to_string());
        assert_eq!(sandbox.json("inspect best.json", 0)["length"], result["length"]);
    }
    for arguments in ["16 --proof sat", "16 --proof sat --solver varisat", "1000"] {
        sandbox.run(&format!("prove {arguments} --time-limit 0.3 --out out")).exits(3).says("undecided");
        assert_eq!(sandbox.files(".").len(), 1);
    }
}
