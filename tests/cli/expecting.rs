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
