//! Real CBC, GLPK and CaDiCaL read our models, and we read their answers. A missing tool fails the test.

use serde_json::json;

use crate::harness::Sandbox;

#[test]
fn cbc_and_glpk_reach_the_optimum_from_lp_and_mps() {
    let sandbox = Sandbox::new();
    for (model, optimum) in [("5", 11), ("6", 16), ("4x6", 11), ("4 --no-cuts", 8), ("1x3", 3), ("3x1", 1)] {
        sandbox.shell(&format!("hexcert export {model} -o m.lp; hexcert export {model} -o m.mps")).exits(0);
        for (solve, objective) in [
            ("cbc m.lp solve solution answer", format!("Optimal - objective value {optimum}.0")),
            ("cbc m.mps solve solution answer", format!("Optimal - objective value -{optimum}.0")),
            ("glpsol --lp m.lp -o answer", format!("stones = {optimum} (MAXimum)")),
            ("glpsol --freemps m.mps -o answer", format!("minus_stones = -{optimum} (MINimum)")),
        ] {
            sandbox.shell(&format!("rm -f answer; {solve}; cat answer")).exits(0).says(&objective);
            let result = sandbox.json("inspect answer", 0);
            assert_eq!(json!([result["length"], result["optimum"]]), json!([optimum, optimum]), "{model}: {solve}");
        }
    }
    sandbox.shell("hexcert export 4 --length 9 -o m.lp; cbc m.lp solve solution answer").exits(0);
    sandbox.run("inspect answer").exits(2).says("the solver found no solution");
}

#[test]
fn cadical_refutes_38_and_finds_37() {
    let sandbox = Sandbox::new();
    sandbox.shell("hexcert export 9 -o 38.cnf; cadical -q 38.cnf").exits(20).says("s UNSATISFIABLE");
    sandbox.shell("hexcert export 9 --length 37 -o 37.cnf; cadical 37.cnf > answer").exits(10);
    // The statement admits cycles beside the path, so the stones need not be a winning path.
    let result: serde_json::Value =
        serde_json::from_str(&sandbox.run("inspect answer --board 9 --json").stdout).unwrap();
    assert_eq!(result["length"], 37);
}

#[test]
fn an_exported_statement_is_the_certificates_formula() {
    let line = "hexcert export 9 --format cnf | cmp - \"$REPO\"/certificates/9x9/formula.cnf
                hexcert export 11 --format opb | sed '1s/ #equal= 0 intsize= 8$//' | cmp - \"$REPO\"/certificates/11x11/formula.opb";
    Sandbox::new().shell(line).exits(0);
    Sandbox::new()
        .run("export 11 --format opb")
        .exits(0)
        .says("* #variable= 121 #constraint= 447 #equal= 0 intsize= 8\n");
}

/// Binary LRAT, as CaDiCaL writes it.
pub fn binary(text: &str) -> Vec<u8> {
    let mut bytes = Vec::new();
    for line in text.lines() {
        let (kind, numbers) = line.split_once(" d ").map_or((b'a', line), |(_, ids)| (b'd', ids));
        bytes.push(kind);
        for number in numbers.split(' ').map(|word| word.parse::<i64>().unwrap()) {
            let mut coded = 2 * number.unsigned_abs() + u64::from(number < 0);
            while coded >= 0x80 {
                bytes.push(coded as u8 | 0x80);
                coded >>= 7;
            }
            bytes.push(coded as u8);
        }
    }
    bytes
}

#[test]
fn an_outside_lrat_proof_becomes_a_certificate_only_if_it_checks() {
    let sandbox = Sandbox::new();
    sandbox.run("prove 6x5 --proof sat --solver varisat --out source").exits(0);
    let proof = binary(&sandbox.read("source/proof.lrat"));
    sandbox.write("binary.lrat", &proof);
    sandbox.write("cut.lrat", &proof[..proof.len() - 1]);
    for file in ["source/proof.lrat", "binary.lrat"] {
        sandbox.run(&format!("prove 6x5 --from-lrat {file} --out imported")).exits(0).says("an outside solver");
        assert!(sandbox.files("imported") == sandbox.files("source"));
    }
    sandbox.run("prove 6x5 --from-lrat cut.lrat --out imported").exits(1).says("cut.lrat: binary step").says("cut off");
    sandbox.run("prove 5x6 --from-lrat source/proof.lrat --out imported").exits(1).says("source/proof.lrat:2: ");
    sandbox.run("prove 6x5 --from-lrat nowhere.lrat --out imported").exits(2).says("nowhere.lrat");
    assert!(sandbox.files("imported") == sandbox.files("source"));
}
