//! A correct proof is accepted, or is "not judged" with the way to convert it. It is never called false.

use crate::{harness::Sandbox, outside_solvers::binary};

#[test]
fn lrat_is_accepted_as_text_or_binary_with_what_a_solver_prints_round_it() {
    let sandbox = Sandbox::new();
    sandbox.run("prove 4 -o t/certificates/4x4").exits(0);
    let text = sandbox.read("t/certificates/4x4/proof.lrat");
    for proof in [text.clone().into_bytes(), binary(&text)] {
        for (before, after) in
            [("", ""), ("", "s UNSATISFIABLE\n"), ("c banner\nc\n", "c done\ns UNSATISFIABLE\nc exit 20\n")]
        {
            let whole = [before.as_bytes(), &proof, after.as_bytes()].concat();
            sandbox.write("t/certificates/4x4/proof.lrat", &whole);
            sandbox.run("prove 4 --from-lrat - < t/certificates/4x4/proof.lrat").exits(0);
            sandbox.run("table 4 4 --certify -o t").exits(0);
            assert!(sandbox.files("t/certificates/4x4")["proof.lrat"] == whole);
        }
    }
}

#[test]
fn drat_frat_and_packed_proofs_are_named_and_kept() {
    let sandbox = Sandbox::new();
    let line = "hexcert prove 5 -o t/certificates/5x5; hexcert prove 5 --proof waste -o w; hexcert export 5 -o f.cnf
                cadical -q f.cnf binary.drat || true; cadical -q --no-binary f.cnf text.drat || true
                echo 'o 1 -1 2 6 0' > text.frat; cp t/certificates/5x5/proof.lrat good.lrat";
    sandbox.shell(line).exits(0);
    for (file, advice) in [
        ("binary.drat", "drat-trim"),
        ("text.drat", "drat-trim"),
        ("text.frat", "frat-rs elab"),
        ("f.cnf", "this is a formula"),
        ("w/proof.pbp", "VeriPB's format"),
    ] {
        sandbox.run(&format!("prove 5 --from-lrat {file}")).exits(2).says(advice);
        let line = format!("cp {file} t/certificates/5x5/proof.lrat; hexcert table 5 5 --certify -o t");
        sandbox.shell(&line).exits(2).says(advice);
        sandbox.shell(&format!("cmp {file} t/certificates/5x5/proof.lrat")).exits(0);
    }
    sandbox.run("prove 5 --from-pbp good.lrat").exits(2).says("this proof is LRAT");
    sandbox.shell("gzip < good.lrat > t/certificates/5x5/proof.lrat; hexcert check t").exits(2).says("gzip -dc");
    sandbox.shell("gzip w/proof.pbp; mv w/proof.pbp.gz w/proof.pbp; hexcert check w").exits(2).says("gzip -dc");
    let cut = sandbox.shell("head -n 5 good.lrat | hexcert prove 5 --from-lrat -").exits(1);
    assert!(!cut.says("without the empty clause").stderr.contains("`export`"));
}

#[test]
fn old_veripb_formats_are_read_and_a_refusal_by_veripb_alone_is_no_verdict() {
    let sandbox = Sandbox::new();
    let old = "\"$REPO\"/tests/inputs/roundingsat-1-0.pbp";
    let import = |edit: &str| sandbox.shell(&format!("perl -pe '{edit}' {old} | hexcert prove 4 --from-pbp - -o c"));
    import("s/version 1.0/version 1.1/").exits(0);
    import(r"s/^c 67 0/j 67 >= 1 ;\n# 1\nd 56 57 0\nc 68/").exits(0);
    import("s/^l 1$/f 55 0/; s/^(l|u) .*//; s/^p (.*) 0$/p $1/; s/\\b(\\d\\d)\\b/$1-1/ge unless /^f/").exits(0);
    import("s/^c 67/c 66/").exits(2).says("VeriPB refuses");
    import("s/^c 67 0/dom/").exits(2).says("version 1");
    import("s/version 1.0/version 4.0/").exits(2).says("version 4.0");
    let piped =
        "(echo c banner; cat c/proof.pbp; echo s UNSATISFIABLE; echo c exit) | hexcert prove 4 --from-pbp - -o d";
    sandbox.shell(piped).exits(0);
}

#[test]
fn the_default_formula_is_unsatisfiable_where_cycles_could_stand_in_for_a_path() {
    let (sandbox, question) = (Sandbox::new(), "7 --through a1,a2,a3,a4,a5,a6,a7");
    sandbox.shell(&format!("hexcert export {question} -o r.cnf; cadical -q r.cnf")).exits(20);
    sandbox
        .shell(&format!("hexcert export {question} --format opb | sed '1s/ #equal.*//' > r.opb; clasp r.opb"))
        .exits(20);
    for (proof, formula, kind) in [("sat", "cnf", "lrat"), ("waste", "opb", "pbp")] {
        let line = format!(
            "hexcert prove {question} --proof {proof} -o {proof}; cmp {proof}/formula.{formula} r.{formula}
             for length in '' '--length 8'; do hexcert prove {question} $length --from-{kind} {proof}/proof.{kind} -o c; done"
        );
        sandbox.shell(&line).exits(0);
    }
}

#[test]
fn every_model_of_a_connected_formula_is_one_winning_path() {
    let sandbox = Sandbox::new();
    for (format, solver) in [("cnf", "cadical"), ("opb", "sed '1s/ #equal.*//' | clasp")] {
        let solve = |question: &str| {
            sandbox.shell(&format!("hexcert export {question} --connected --format {format} | {solver} > answer"))
        };
        solve("7 --through a1,a2,a3,a4,a5,a6,a7").exits(20);
        assert!(matches!(solve("7 --length 20").code, Some(10 | 30)));
        assert!(sandbox.json("inspect answer --board 7", 0)["length"].as_u64().unwrap() >= 20);
    }
}
