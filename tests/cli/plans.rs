//! `--explain`, the credit in a result, and the notice before long work.

use serde_json::json;

use crate::harness::Sandbox;

#[test]
fn explain_prints_the_plan_and_runs_nothing() {
    let sandbox = Sandbox::new();
    let lines = ["prove 9", "prove 19x300", "solve 600x250", "count 38"];
    insta::assert_snapshot!(
        "explain",
        lines.map(|line| sandbox.run(&format!("{line} --explain")).exits(0).stdout.clone()).join("\n")
    );
    let plan = sandbox.json("prove 9 --proof ilp --explain", 0)["plan"].clone();
    let steps = plan.as_array().unwrap().iter().map(|step| json!([step["step"], step["method"]]));
    assert_eq!(json!(steps.collect::<Vec<_>>()), json!([["find", "ilp"], ["refute", "ilp"]]));
    sandbox.run("prove 24x200 --explain").exits(2).says("out of reach");
    assert!(sandbox.files(".").is_empty());
}

#[test]
fn a_result_names_the_methods_that_succeeded() {
    let sandbox = Sandbox::new();
    for (question, found_by, refuted_by) in [
        ("9", "ilp", "sat"),
        ("30", "construct", "counting"),
        ("4x50", "dp", "dp"),
        ("7x50", "dp", "ilp"),
        ("6x20 --engine construct", "dp", "counting"),
        ("33x25", "dp", "counting"),
    ] {
        let result = sandbox.json(&format!("prove {question}"), 0);
        assert_eq!(json!([result["found_by"], result["refuted_by"]]), json!([found_by, refuted_by]), "{question}");
    }
    assert_eq!(sandbox.json("solve 6x20 --engine construct", 0)["found_by"], "dp");
}

#[test]
fn long_or_large_work_is_announced_with_no_terminal_and_other_work_is_not() {
    let sandbox = Sandbox::new();
    for line in ["count 38", "solve 40 --engine ilp", "prove 28x55 --engine sat", "prove 30 --proof sat"] {
        let stderr = sandbox.run(&format!("{line} --time-limit 1")).exits(3).stderr.clone();
        assert!(stderr.lines().next().unwrap().contains("may take"), "{line}: {stderr}");
    }
    sandbox.run("prove 400").exits(0).says("and write about 100 MB");
    for quick in ["prove 20x8", "prove 30x2", "prove 12 --through a1", "count 21"] {
        assert_eq!(sandbox.run(quick).exits(0).stderr, "", "{quick}");
    }
}
