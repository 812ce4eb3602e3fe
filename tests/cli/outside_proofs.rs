//! Pseudo-Boolean proofs that we did not write: valid, forged, and beyond us.

use std::{
    fs,
    path::{Path, PathBuf},
};

use crate::harness::{Sandbox, repository};

fn proofs(folder: &str) -> Vec<PathBuf> {
    let files: Vec<_> =
        fs::read_dir(repository("tests/proofs").join(folder)).unwrap().map(|it| it.unwrap().path()).collect();
    assert!(files.len() >= 2);
    files
}

/// With a certificate for 2×2 where `table --out r` looks for it.
fn with_2x2() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.run("prove 2 --proof waste --out r/certificates/2x2").exits(0);
    sandbox
}

/// With a certificate that calls 9 stones unreachable on 5×5, and lacks only its proof.
fn with_a_false_claim() -> Sandbox {
    let sandbox = Sandbox::new();
    let formula = "hexcert export 5 --format opb --length 9 | sed '1s/ #equal.*//' > c/formula.opb";
    sandbox.shell(&format!("mkdir c; {formula}")).exits(0);
    let path = r#""length": 8, "path": ["e1", "d2", "c2", "b2", "a3", "a4", "b4", "b5"]"#;
    sandbox.write(
        "c/certificate.json",
        format!(r#"{{"format": 1, "board": "5x5", {path}, "unreachable": 9, "proof": "waste"}}"#),
    );
    sandbox
}

/// Stock VeriPB 3.0.2, as a second opinion.
pub fn veripb_accepts(folder: &Path) -> bool {
    let (formula, derivation) = (folder.join("formula.opb"), folder.join("proof.pbp"));
    veripb::run_checker(veripb::args::Args {
        formula,
        derivation,
        print_verification_result: false,
        ..Default::default()
    })
    .is_ok()
}

#[test]
fn valid_proofs_pass_as_they_stand_and_import() {
    let sandbox = with_2x2();
    for file in proofs("valid") {
        let file = file.display();
        let run = sandbox.shell(&format!("cp {file} r/certificates/2x2/proof.pbp; hexcert check r")).exits(0);
        assert_eq!(run.stderr, "", "{file}");
        sandbox.run(&format!("prove 2 --from-pbp {file} --out imported")).exits(0).says("an outside solver");
        assert!(veripb_accepts(&sandbox.path("imported")), "{file}");
        assert_eq!(sandbox.files("imported").len(), 3);
    }
}

/// A label sends a proof through VeriPB, whose "ok" must change nothing.
#[test]
fn invalid_proofs_are_rejected_with_and_without_the_elaborator() {
    let sandbox = with_a_false_claim();
    for file in proofs("invalid") {
        let proof = fs::read_to_string(&file).unwrap();
        sandbox.write("c/proof.pbp", &proof);
        let message = proof.lines().nth(1).unwrap().replace("% line ", "REJECTED  c/proof.pbp:");
        sandbox.run("check c").exits(1).says(&message);
        sandbox.write("c/proof.pbp", proof.replacen("\n%", "\n@label e 1 x1 1 x2 1 x3 1 x4 1 x5 >= 1; %", 1));
        let run = sandbox.run("check c");
        assert!(matches!(run.code, Some(1 | 2)) && run.stderr.is_empty(), "{}: {run:?}", file.display());
    }
    let wraps = "u 2 x1 >= -9223372036854775807 ;\np -1 ~x1 2 * +\noutput NONE\nconclusion UNSAT : -1";
    sandbox.write("c/proof.pbp", format!("pseudo-Boolean proof version 2.0\n{wraps}\nend pseudo-Boolean proof\n"));
    assert!(veripb_accepts(&sandbox.path("c")));
    sandbox.run("check c").exits(1).says("once elaborated").says("is no contradiction");
}

#[test]
fn what_we_cannot_judge_is_not_called_false_and_is_not_deleted() {
    let sandbox = with_2x2();
    for file in proofs("unjudged") {
        fs::copy(&file, sandbox.path("r/certificates/2x2/proof.pbp")).unwrap();
        assert!(veripb_accepts(&sandbox.path("r/certificates/2x2")));
        let stored = sandbox.files("r/certificates/2x2");
        sandbox.run("check r").exits(2).says("not judged");
        sandbox.run("table 2 2 --certify --out r").exits(2).says("0 of 1");
        sandbox.run(&format!("prove 2 --from-pbp {}", file.display())).exits(2);
        assert!(sandbox.files("r/certificates/2x2") == stored);
    }
}

#[test]
fn limits_hold_inside_the_kernel_and_behind_the_elaborator() {
    let sandbox = with_a_false_claim();
    for (version, doubling) in [("3.0", "pol -1 -1 +;\n"), ("2.0", "pol -1 -1 +\n")] {
        sandbox.write("c/proof.pbp", format!("pseudo-Boolean proof version {version}\n{}", doubling.repeat(1_000_000)));
        sandbox.run("check c").exits(2).says("past the limit of 8192 bits");
        sandbox.run("check c --memory-limit 5M").exits(3).says("memory limit");
        sandbox.run("check c --time-limit 0").exits(3).says("c/proof.pbp").says("time limit");
    }
}

#[test]
fn a_large_proof_with_no_hints_is_elaborated_and_stored_with_them() {
    let sandbox = Sandbox::new();
    sandbox.shell(r"hexcert prove 20x17 --proof waste --solver cadical --out ours; sed 's/^\(rup .*\) : .*/\1;/' ours/proof.pbp > bare.pbp").exits(0);
    sandbox.run("prove 20x17 --from-pbp bare.pbp --out imported").exits(0);
    assert!(sandbox.read("imported/proof.pbp").lines().filter(|it| it.contains("rup ")).all(|it| it.contains(':')));
    sandbox.shell("cp bare.pbp ours/proof.pbp; hexcert check ours").exits(0);
    sandbox.run("prove 17x20 --from-pbp bare.pbp").exits(1).says("bare.pbp:").says("`export` gives");
}

#[test]
fn both_imports_take_gzip_xz_and_pipes() {
    let sandbox = Sandbox::new();
    for (proof, kind) in [("sat", "lrat"), ("cutting-planes", "pbp")] {
        sandbox.shell(&format!("rm -rf ours; hexcert prove 6 --proof {proof} --engine dp --out ours; cp ours/proof.{kind} p; gzip -kf p; xz -kf p")).exits(0);
        let import = format!("hexcert prove 6 --engine dp --out {kind} --from-{kind}");
        for line in [
            format!("{import} p.gz"),
            format!("{import} p.xz"),
            format!("{import} <(cat p)"),
            format!("cat p.xz | {import} -"),
            format!("(head -n 50 p | gzip; tail -n +51 p | gzip) | {import} /dev/stdin"),
        ] {
            sandbox.shell(&format!("rm -rf {kind}; {line}")).exits(0);
            assert!(sandbox.files(kind) == sandbox.files("ours"), "{line}");
        }
        sandbox.shell(&format!("head -c 900 p.gz > cut.gz; {import} cut.gz")).exits(2).says("cut.gz");
        sandbox.shell(&format!("head -c 900 p.xz > cut.xz; {import} cut.xz")).exits(2).says("cut.xz");
        sandbox.shell(&format!(r"printf '\x28\xb5\x2f\xfd' | {import} -")).exits(2).says("zstd -dc");
    }
}

#[test]
fn stock_veripb_accepts_what_we_write() {
    let sandbox = Sandbox::new();
    let squares = ["6", "11", "19", "40", "9 --proof waste"];
    let rectangles = ["14x5", "5x14", "20x17", "8x6 --solver varisat --proof waste", "40x8", "7x30", "100x9", "32x20"];
    for arguments in squares.into_iter().chain(rectangles) {
        sandbox.run(&format!("prove {arguments} --out c")).exits(0);
        assert!(veripb_accepts(&sandbox.path("c")), "{arguments}");
    }
}
