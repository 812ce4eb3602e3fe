//! `table`, on one machine and in shards.

use std::fs;

use serde_json::json;

use crate::harness::{Sandbox, repository, signal_when};

/// The rows of the published table within these sides.
fn published(side: u32) -> String {
    let table = fs::read_to_string(repository("data/rectangles.csv")).unwrap();
    let is_within = |line: &&str| line.split(',').skip(1).take(2).all(|it| it.parse().unwrap_or(0) <= side);
    table.lines().filter(is_within).flat_map(|line| [line, "\n"]).collect()
}

#[test]
fn a_small_grid() {
    insta::assert_snapshot!("table", Sandbox::new().run("table 1..5 2..4 --certify").exits(0).stdout);
}

#[test]
fn the_published_table_is_what_is_computed_and_certified() {
    let computed = Sandbox::new().run("table 1..20 1..20 --certify --format csv").exits(0).stdout;
    assert_eq!(computed, published(20));
}

#[test]
fn the_conjecture_stands_beside_the_lengths_where_it_has_a_value() {
    let sandbox = Sandbox::new();
    let rows = &sandbox.json("table 19..20 22", 0)["rows"];
    assert_eq!(json!([rows[0]["conjecture"], rows[1]["conjecture"], rows[1]["length"]]), json!([205, null, 215]));
    assert_eq!(sandbox.json("compare 7 9", 0)["rows"][0]["conjecture"], 29);
    assert!(!sandbox.run("compare 7 9").exits(0).stdout.contains("conjecture"));
    sandbox.run("compare 10 18").exits(0).says("conjecture");
    sandbox.run("compare 14 10 --time-limit 0.01").exits(3).says("conjecture is out by at most one stone");
    for (board, standing) in [("7 9", json!([true, [29, 29]])), ("14 10", json!([false, [64, 65]]))] {
        let row = &sandbox.json(&format!("table {board}"), 0)["rows"][0];
        assert_eq!(json!([row["theorem"], row["proved_range"]]), standing);
    }
}

#[test]
fn three_shards_one_of_them_killed_and_rerun_give_the_whole_table() {
    let sandbox = Sandbox::new();
    let table = "table 1..16 1..16 --certify --out shared --format csv";
    let shard = |index| sandbox.spawn(&format!("exec hexcert {table} --shard {index}/3"));
    let has_begun = || fs::read_dir(sandbox.path("shared")).is_ok_and(|entries| entries.count() > 20);
    assert_eq!(signal_when(shard(2), "KILL", has_begun).code, None);

    let outputs = [1, 2, 3].map(shard).map(|child| crate::harness::Run::of(child).exits(0).stdout);
    assert_eq!(outputs.iter().map(|csv| csv.lines().count() - 1).sum::<usize>(), 256);
    assert_eq!(sandbox.files("shared").len(), 257);
    assert_eq!(sandbox.run(table).exits(0).stdout, published(16));
    sandbox.run("check shared").exits(0).says("256 of 256");
}

#[test]
fn a_rerun_clears_what_a_killed_run_left_beside_a_finished_board() {
    let sandbox = Sandbox::new();
    sandbox.run("table 3 3 --certify --out d").exits(0);
    let dead_owner = r"hexcert-$(uname -n | cut -c1-64)@$(sh -c 'echo $$')@x";
    sandbox.shell(&format!("mkdir d/.3x3.json.{dead_owner} d/certificates/.3x3.{dead_owner}")).exits(0);
    sandbox.run("table 3 3 --certify --out d").exits(0);
    assert_eq!([sandbox.files("d").len(), sandbox.files("d/certificates").len()], [2, 1]);
}

#[test]
fn a_rerun_skips_what_is_finished_and_redoes_what_is_damaged() {
    let sandbox = Sandbox::new();
    let table = "table 4..6 4..6 --certify --out d";
    let first = sandbox.json(table, 0);
    let written = |file| sandbox.path(file).metadata().unwrap().modified().unwrap();
    let (files, untouched) = (sandbox.files("d"), ["d/6x6.json", "d/certificates/6x6/proof.pbp"].map(written));
    let damage = "cd d; : > 4x4.json; perl -pi -e 's/\"23\"/\"24\"/' 5x5.json; cp 6x6.json 4x5.json; rm 4x6.json
                  : > certificates/6x5/proof.pbp; rm certificates/5x6/certificate.json";
    sandbox.shell(damage).exits(0);
    assert_eq!(sandbox.json(table, 0), first);
    assert!(sandbox.files("d") == files);
    assert_eq!(["d/6x6.json", "d/certificates/6x6/proof.pbp"].map(written), untouched);
    sandbox.run("check d").exits(0).says("9 of 9");

    sandbox.write("d/4x4.json", "{\"format\": 2}");
    sandbox.run(table).exits(2).says("format 2 is newer");
    assert_eq!(sandbox.read("d/4x4.json"), "{\"format\": 2}");
}

#[test]
fn an_unfinished_board_is_undecided() {
    let result = Sandbox::new().json("table 9 9 --certify --time-limit 0", 3);
    assert!(result["rows"][0]["length"].is_null() && result["rows"][0]["certified"] == false);
}

#[test]
fn the_gnu_parallel_line_of_the_docs_works() {
    let docs = fs::read_to_string(repository("docs/clusters.md")).unwrap();
    let line = docs.lines().find(|line| line.starts_with("parallel hexcert table")).unwrap().replace("1..12", "1..7");
    let sandbox = Sandbox::new();
    sandbox.shell(&format!("export HOME=$PWD; {line}")).exits(0);
    sandbox.run("check results").exits(0).says("49 of 49");
}

#[test]
fn the_slurm_script_runs_its_own_shard() {
    let sandbox = Sandbox::new();
    let task = |id| format!("SLURM_ARRAY_TASK_ID={id} bash \"$REPO\"/scripts/table.sbatch 1..4 1..4 results\n");
    sandbox.shell(&format!("export SLURM_ARRAY_TASK_COUNT=2\n{}", task(1))).exits(0);
    assert!((2..17).contains(&sandbox.files("results").len()));
    sandbox.shell(&format!("export SLURM_ARRAY_TASK_COUNT=2\n{}", task(2))).exits(0);
    sandbox.run("check results").exits(0).says("16 of 16");
}

#[test]
fn the_finished_rows_are_printed_whatever_ends_the_run() {
    let run = Sandbox::new().run("table 1..52 52 --format csv --time-limit 3 --memory-limit 60M").exits(3);
    assert!(run.stdout.contains("\n1x52,1,52,52,1,false\n") && run.stdout.contains("\n52x52,52,52,,,false\n"));
}
