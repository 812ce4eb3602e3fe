//! `count` and `compare`.

use std::collections::BTreeSet;

use serde_json::json;

use crate::harness::Sandbox;

#[test]
fn count_10_lists_12_valid_paths_of_which_2_join_the_corners() {
    let sandbox = Sandbox::new();
    assert_eq!(
        sandbox.json("count 10 --no-prune", 0),
        json!({ "board": "10x10", "length": 47, "count": "12", "standing": "theorem" })
    );
    let listed = |engine| {
        sandbox.run(&format!("count 10 --list --engine {engine}")).exits(0).stdout.lines().map(String::from).collect()
    };
    let paths: BTreeSet<String> = listed("dp");
    assert_eq!((paths.len(), &paths), (12, &listed("sat")));
    for path in &paths {
        assert_eq!(sandbox.json(&format!("inspect '{path}' --board 10"), 0)["length"], 47);
    }
    let ends = |path: &str, first: [&str; 2], last: [&str; 2]| {
        first.iter().any(|it| path.starts_with(it)) && last.iter().any(|it| path.ends_with(it))
    };
    assert_eq!(paths.iter().filter(|path| ends(path, ["a1 ", "j1 "], [" a10", " j10"])).count(), 2);

    let result = sandbox.json("count 10 --list", 0);
    assert_eq!(
        (result["paths"].as_array().unwrap().len(), &result["count"], &result["length"]),
        (12, &json!("12"), &json!(47))
    );
}

#[test]
fn every_engine_agrees_with_the_paper_up_to_12() {
    insta::assert_snapshot!("compare_12", Sandbox::new().run("compare 1..12").exits(0).stdout);
}

#[test]
fn every_engine_agrees_on_every_board_up_to_8x8() {
    let result = Sandbox::new().json("compare 1..8 1..8", 0);
    let rows = result["rows"].as_array().unwrap();
    assert_eq!(rows.len(), 64);
    for row in rows {
        assert!(
            row["dp"].is_u64()
                && row["ilp"] == row["dp"]
                && row["sat"] == row["dp"]
                && row["sat_count"] == row["dp_count"],
            "{row}"
        );
    }
}

#[test]
fn an_engine_that_did_not_answer_is_never_shown_as_agreeing() {
    let sandbox = Sandbox::new();
    let skipped = &sandbox.json("compare 21", 0)["rows"][0];
    assert_eq!(
        json!([skipped["ilp"], skipped["sat_count"], skipped["verdict"]]),
        json!(["skipped", "skipped", "partly skipped"])
    );
    let late = sandbox.json("compare 9 --time-limit 0", 3);
    assert_eq!(
        json!([late["ok"], late["rows"][0]["ilp"], late["rows"][0]["verdict"]]),
        json!([false, "timed out", "undecided"])
    );
}
