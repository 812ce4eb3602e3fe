//! `--cycle`, in each command that takes a graph.

use serde_json::json;

use crate::{graphs::sandbox, harness::Sandbox, lattices::published, outside_proofs::veripb_accepts};

#[test]
fn the_published_lengths_are_certified() {
    let sandbox = Sandbox::new();
    for (sequence, family, last) in [
        ("A357357", "grid", 8),
        ("A357358", "torus", 6),
        ("A165143", "knight", 7),
        ("A357501", "king", 9),
        ("A000937", "cube", 6),
        ("A357620", "fibonacci", 7),
    ] {
        for (n, length) in published(sequence, last) {
            let result = sandbox.json(&format!("prove {family}:{n} --cycle -o c"), i32::from(length == "0"));
            assert!(
                length == "0" || result["sharp"] == true && result["length"] == length.parse::<u64>().unwrap(),
                "{result}"
            );
        }
        assert!(family == "cube" || veripb_accepts(&sandbox.path("c")), "{family}");
    }
}

#[test]
fn the_published_counts_on_the_grid_agree() {
    let sandbox = Sandbox::new();
    for ((n, longest), (_, all)) in published("A360914", 12).into_iter().zip(published("A297664", 12)).skip(1) {
        assert_eq!(sandbox.json(&format!("count grid:{n} --cycle"), 0)["count"], longest, "{n}");
        assert_eq!(sandbox.json(&format!("count grid:{n} --cycle --by-length"), 0)["total"], all, "{n}");
    }
}

#[test]
fn a_cycles_certificate_never_passes_for_a_paths_nor_the_other_way_round() {
    let sandbox = sandbox();
    // Both have 12 vertices.
    assert_eq!(sandbox.json("prove d.edges", 0)["certificate"], "certificates/d");
    let cycle = sandbox.json("prove d.edges --cycle", 0);
    assert_eq!(
        json!([cycle["cycle"], cycle["length"], cycle["certificate"]]),
        json!([true, 12, "certificates/d-cycle"])
    );
    for (flags, code) in [
        ("d-cycle --cycle --graph d.edges", 0),
        ("d-cycle", 1),
        ("d-cycle --graph d.edges --allow-weaker", 1),
        ("d-cycle --expect-graph d.edges", 1),
        ("d --cycle", 1),
        ("d --cycle --allow-weaker", 1),
        ("d --cycle --expect-graph d.edges", 1),
    ] {
        sandbox.run(&format!("check certificates/{flags}")).exits(code);
    }
    assert!(sandbox.json("prove d.edges --cycle -o certificates/d", 0)["kept"].is_string());
}

#[test]
fn what_has_no_cycle_or_cannot_take_one_says_so() {
    let sandbox = sandbox();
    sandbox.run("solve 5 --cycle").exits(2).says("rhombus:5");
    sandbox.run("solve d.edges --cycle --from top1").exits(2).says("--from");
    sandbox.run("solve d.edges --cycle --engine sat").exits(2).says("cycle");
    for command in ["solve", "prove", "count"] {
        sandbox.run(&format!("{command} grid:1x9 --cycle")).exits(1);
    }
    assert_eq!(sandbox.shell("printf 'Bw\\nBg\\n' | hexcert pick - --cycle --length 0").exits(0).stdout, "Bg\n");
    assert_eq!(sandbox.json("table grid:2..4 --cycle --certify", 0)["rows"][2]["length"], 12);
}

#[test]
fn outside_solvers_reach_the_optimum_and_their_answers_are_read() {
    let sandbox = sandbox();
    for question in ["grid:5", "king:4 --through b2 --avoid a1"] {
        let length = sandbox.json(&format!("solve {question} --cycle"), 0)["length"].clone();
        sandbox.shell(&format!("hexcert export {question} --cycle -o m.lp; cbc m.lp solve solution answer")).exits(0);
        let graph = question.split(' ').next().unwrap();
        assert_eq!(sandbox.json(&format!("inspect answer --graph {graph} --cycle"), 0)["length"], length);
        sandbox.run(&format!("inspect answer --graph {graph}")).exits(1);
    }
}

#[test]
fn a_picture_closes_the_cycle() {
    let dot = sandbox().run("draw d.edges --cycle --format dot").exits(0).stdout;
    assert_eq!(dot.lines().filter(|it| it.contains(" -- ") && it.contains("penwidth")).count(), 12, "{dot}");
}

#[test]
fn a_search_with_symmetry_is_split_and_merged() {
    for (flag, length) in [("", 28), ("--cycle", 28)] {
        let (sandbox, prove) = (Sandbox::new(), format!("prove torus:7 {flag} --work w -o c"));
        sandbox.run(&format!("{prove} --split 3")).exits(0);
        (1..=3).for_each(|part| _ = sandbox.run(&format!("{prove} --shard {part}/3")).exits(0));
        let merged = sandbox.json(&prove, 0);
        assert_eq!(json!([merged["length"], merged["symmetries"]]), json!([length, "392"]));
        assert!(sandbox.read("c/proof.pbp").contains("\nred "));
    }
}
