//! `check --expect`, and what `check` passes over.

use serde_json::json;

use crate::harness::Sandbox;

#[test]
fn a_board_is_missing_unless_its_certificate_is_accepted_sharp_and_unrestricted() {
    let sandbox = Sandbox::new();
    let line = "hexcert prove 2 -o c/2x2; hexcert prove 5 -o c/9x9; hexcert prove 3 --length 7 -o c/3x3
                hexcert prove 4 --through a1 -o c/4x4; mkdir empty";
    sandbox.shell(line).exits(0);
    assert_eq!(sandbox.json("check c --expect 2,5x5", 0)["missing"], json!([]));
    assert_eq!(
        sandbox.json("check c --expect 2..5,9 --expect 7x9,3", 1)["missing"],
        json!(["3x3", "4x4", "9x9", "7x9"])
    );
    sandbox.run("check empty --expect 9").exits(1).says("MISSING: 9x9");
    sandbox.shell(": > c/2x2/proof.lrat; hexcert check c --expect 2").exits(1).says("MISSING: 2x2");
    for bad in ["", "0", "9,", "5..2", "nine"] {
        sandbox.run(&format!("check c --expect '{bad}'")).exits(2);
    }
}

#[test]
fn what_is_skipped_is_named_and_a_certificate_counts_once() {
    let sandbox = Sandbox::new();
    let line = "hexcert prove 2 -o c/a; hexcert prove 3 -o c/b; hexcert prove 4 -o c/.hidden; ln -s a c/twin
                ln -s nowhere c/dangling; mkdir c/lone; cp c/a/proof.lrat c/lone";
    sandbox.shell(line).exits(0);
    let run = sandbox.run("check c c/a c/twin ./c/b/certificate.json").exits(0);
    run.says("2 of 2").says("skipped c/dangling").says("skipped c/lone/proof.lrat").says("skipped c/.hidden");
    assert_eq!(sandbox.json("check c c/.hidden", 0)["skipped"].as_array().unwrap().len(), 2);
}

#[test]
fn an_expected_graph_needs_a_sharp_certificate_of_all_its_paths() {
    let sandbox = Sandbox::new();
    sandbox.write("g.edges", "a b\nb c\nc d\nd a\n");
    sandbox.shell("mkdir all; printf 'A_\\nBw\\n' > two.g6").exits(0);
    let missing = |flags: &str, code| sandbox.json(&format!("check all {flags}"), code)["missing"].clone();
    assert_eq!(missing("--expect-graph g.edges", 1), json!(["g.edges"]));
    for (flags, lack) in
        [("--avoid a", "only some of its paths"), ("--from a", "only some"), ("--length 5", "not sharp")]
    {
        sandbox.shell(&format!("rm -rf all/*; hexcert prove g.edges {flags} -o all/g")).exits(0);
        sandbox.run("check all --graph g.edges --allow-weaker").exits(0);
        sandbox.run("check all --expect-graph g.edges").exits(1).says("MISSING: g.edges").says(lack);
    }
    sandbox
        .shell("hexcert prove g.edges -o all/any; hexcert prove 2 -o all/2; hexcert prove two.g6 --index 1 -o all/one")
        .exits(0);
    assert_eq!(missing("--expect-graph - --expect 2 < g.edges", 0), json!([]));
    let several = "--expect-graph grid:2 --expect-graph g.edges --expect-graph two.g6 --expect 3";
    assert_eq!(missing(several, 1), json!(["3x3", "grid:2x2", "two.g6 --index 2"]));
    sandbox.shell(": > all/any/proof.pbp").exits(0);
    assert_eq!(missing("--expect-graph g.edges", 1), json!(["g.edges"]));
}

#[test]
fn no_name_can_pass_for_part_of_a_claim() {
    let sandbox = Sandbox::new();
    sandbox.write("g.csv", "from,to\na,b\nb,\"c`, 9 is reachable\"\n");
    sandbox
        .run("prove g.csv --avoid 'c`, 9 is reachable' -o 'x: on 9x9'")
        .exits(0)
        .says("avoiding `c\\`, 9 is reachable` has");
    sandbox
        .run("check . --allow-weaker")
        .exits(0)
        .says("ok  './x: on 9x9': in")
        .says("avoiding `c\\`, 9 is reachable`, 2 is reachable");
}
