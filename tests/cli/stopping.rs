//! However a search is stopped, it prints a valid path and a true bound.

use serde_json::Value;

use crate::harness::{Sandbox, signal_when};

/// Each question, the flag that `inspect` needs for it, and its true length. The grid's is in data/lattices.csv.
const HARD: [(&str, &str, u64); 2] = [("44 --engine dp", "", 957), ("grid:17 --engine dp", "--graph grid:17", 182)];

fn is_sound(sandbox: &Sandbox, printed: &str, inspected: &str, length: u64) {
    let result: Value = serde_json::from_str(printed).unwrap();
    sandbox.write("best.json", printed);
    assert_eq!(sandbox.json(&format!("inspect best.json {inspected}"), 0)["length"], result["length"]);
    assert!(
        result["upper_bound"].as_u64() >= Some(length) && result["optimal"] != true && result["ok"] != true,
        "{result}"
    );
}

#[test]
fn a_limit_leaves_the_best_path_and_bound() {
    let sandbox = Sandbox::new();
    for (question, inspected, length) in HARD {
        for (command, limit) in [
            ("solve", "time-limit 0.5"),
            ("prove", "time-limit 0.5"),
            ("solve", "memory-limit 40M"),
            ("prove", "memory-limit 40M"),
        ] {
            let run = sandbox.run(&format!("{command} {question} --{limit} --json")).exits(3);
            assert!(!run.says("limit was reached").stderr.contains("use --time-limit") || limit.starts_with("memory"));
            is_sound(&sandbox, &run.stdout, inspected, length);
        }
    }
}

#[test]
fn so_does_a_signal() {
    for (question, inspected, length) in HARD {
        for (command, signal) in [("solve", "INT"), ("solve", "TERM"), ("prove", "INT"), ("prove", "TERM")] {
            let sandbox = Sandbox::new();
            let child = sandbox.spawn(&format!("exec hexcert {command} {question} --json 2> log"));
            // The long step is announced as it starts.
            let run = signal_when(child, signal, || {
                std::fs::read_to_string(sandbox.path("log")).is_ok_and(|it| it.contains("may take"))
            });
            is_sound(&sandbox, &run.exits(130).stdout, inspected, length);
            assert!(!sandbox.path("certificates").exists());
        }
    }
}

#[test]
fn draw_draws_the_best_path_at_a_time_limit() {
    let sandbox = Sandbox::new();
    sandbox.run("draw 40 --through a1 --time-limit 0.2 -o best.txt").exits(3).says("the path that is drawn");
    sandbox.run("inspect best.txt").exits(0);
    sandbox.run("draw grid:30 --time-limit 0.2 -o best.svg").exits(3).says("the path that is drawn");
    assert!(sandbox.read("best.svg").contains("</svg>"));
}

#[test]
fn the_threads_change_no_answer_and_no_repeatable_proof() {
    let sandbox = Sandbox::new();
    let line = "for n in 1 3; do
                  hexcert prove 9 --proof ilp --threads $n -o $n/board; hexcert prove king:6 --proof ilp --threads $n -o $n/graph
                  hexcert count 22 --threads $n > $n/count; hexcert check $n --threads $n
                done; diff -r 1 3";
    sandbox.shell(line).exits(0);
    // Two methods that would race take turns.
    assert_eq!(sandbox.json("prove grid:6 --threads 1", 0)["length"], 24);
    sandbox.run("solve 3 --threads 0").exits(2);
}
