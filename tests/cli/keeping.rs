//! `prove` never destroys a certificate that says something the new one does not.

use serde_json::{Value, json};

use crate::harness::Sandbox;

#[test]
fn another_proof_another_board_and_a_stronger_claim_move_to_a_sibling() {
    for (arguments, sibling) in [
        ("5 --proof waste", "certificates/5x5-sat-12"),
        ("5 --length 20", "certificates/5x5-sat-12"),
        ("4 --out certificates/5x5", "certificates/5x5-sat-12"),
    ] {
        let sandbox = Sandbox::new();
        assert_eq!(sandbox.json("prove 5", 0)["kept"], Value::Null);
        let earlier = sandbox.files("certificates/5x5");
        let result = sandbox.json(&format!("prove {arguments}"), 0);
        assert_eq!(json!([result["certificate"], result["kept"]]), json!(["certificates/5x5", sibling]));
        assert!(sandbox.files(sibling) == earlier && sandbox.files("certificates/5x5") != earlier);
        sandbox.run("check certificates --allow-weaker").exits(0).says("2 of 2");
    }
}

#[test]
fn an_equal_or_weaker_certificate_is_replaced_and_none_is_kept_twice() {
    let sandbox = Sandbox::new();
    for arguments in ["--length 20", "--length 13", "", "--solver varisat"] {
        assert_eq!(sandbox.json(&format!("prove 5 {arguments} --out c"), 0)["kept"], Value::Null);
    }
    for _ in 0..2 {
        sandbox.run("prove 5 --proof waste --out c").exits(0).says("It is now in c-5x5-sat-12");
        sandbox.run("prove 5 --out c").exits(0).says("It is now in c-5x5-waste-12.");
    }
    assert_eq!(
        sandbox.files(".").into_keys().collect::<Vec<_>>(),
        ["c", "c-5x5-sat-12", "c-5x5-sat-12-2", "c-5x5-waste-12"]
    );
}

#[test]
fn the_working_folder_theorem_and_table_keep_one_too() {
    let sandbox = Sandbox::new();
    sandbox
        .shell("mkdir here; cd here; hexcert prove 3 --out .; hexcert prove 4 --out .")
        .exits(0)
        .says("here-3x3-sat-6");
    sandbox
        .shell("hexcert prove 2 --proof waste --out t/2x2; hexcert theorem --up-to 2 --out t")
        .exits(0)
        .says("t/2x2-waste-3");
    sandbox
        .shell("hexcert prove 3 --out r/certificates/2x2; hexcert table 2 2 --certify --out r")
        .exits(0)
        .says("2x2-3x3-sat-6");
    sandbox.run("check .").exits(0).says("7 of 7");
}
