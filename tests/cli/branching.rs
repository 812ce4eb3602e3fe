//! Proofs by branch-and-cut.

use serde_json::json;

use crate::{harness::Sandbox, outside_proofs::veripb_accepts};

#[test]
fn the_integer_program_proves_its_own_bound_and_veripb_agrees() {
    let sandbox = Sandbox::new();
    // They need splits on cells, the wedges, a split on a total, a cycle, and the parity cut on a folded board.
    for (question, length) in
        [("9", 37), ("11", 57), ("19", 175), ("7 --through a1,a2,a3,a4,a5,a6,a7", 7), ("7x100", 376)]
    {
        let result = sandbox.json(&format!("prove {question} --proof ilp -o c"), 0);
        assert_eq!(
            json!([result["length"], result["sharp"], result["refuted_by"]]),
            json!([length, true, "ilp"]),
            "{question}"
        );
        sandbox.run("check c --sharp --allow-weaker").exits(0);
        assert!(veripb_accepts(&sandbox.path("c")), "{question}");
    }
}

#[test]
fn the_bytes_do_not_depend_on_the_run_or_on_the_cores() {
    let pinned = if cfg!(target_os = "linux") { "taskset -c \"$(taskset -cp $$ | sed 's/.*[ ,-]//')\"" } else { "" };
    let line = format!(
        "for board in 9 12x17; do
           hexcert prove $board --proof ilp --engine ilp -o a; hexcert prove $board --proof ilp --engine ilp -o b
           {pinned} hexcert prove $board --proof ilp --engine ilp -o c; diff -r a b; diff -r a c
         done"
    );
    Sandbox::new().shell(&line).exits(0);
}

#[test]
fn a_reachable_length_gets_a_path_and_a_limit_is_undecided() {
    let sandbox = Sandbox::new();
    assert_eq!(sandbox.json("prove 9 --proof ilp --length 37", 1)["length"], 37);
    sandbox.run("prove 16x44 --proof ilp --time-limit 1 -o c").exits(3).says("undecided");
    sandbox.run("prove 80 --proof ilp").exits(2).says("past the limit for the integer program");
    sandbox.run("prove 9 --proof ilp --from-lrat x").exits(2).says("cannot take another solver's");
    assert!(sandbox.files(".").is_empty());
}

#[test]
fn tall_boards_are_settled_by_the_parity_cut_in_a_small_proof() {
    let sandbox = Sandbox::new();
    for (board, length) in [("11x200", 1170), ("15x60", 465)] {
        let result = sandbox.json(&format!("prove {board} -o {board}"), 0);
        assert_eq!(json!([result["length"], result["sharp"], result["refuted_by"]]), json!([length, true, "ilp"]));
        assert!(sandbox.path(&format!("{board}/proof.pbp")).metadata().unwrap().len() < 20_000_000);
    }
}
