//! The commands on a graph.

use serde_json::{Value, json};

use crate::{harness::Sandbox, outside_proofs::veripb_accepts};

/// With the dodecahedron in `d.edges`. Its longest induced path has 12 vertices.
pub fn sandbox() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.shell("cp \"$REPO\"/examples/dodecahedron.edges d.edges").exits(0);
    sandbox
}

fn write_random(sandbox: &Sandbox, name: &str, order: usize, edges: usize) {
    let mut rng = fastrand::Rng::with_seed(1);
    let lines: Vec<String> = (0..edges).map(|_| format!("v{} v{}\n", rng.usize(..order), rng.usize(..order))).collect();
    sandbox.write(name, lines.concat());
}

fn keys(result: &Value, keys: &str) -> Value {
    keys.split(' ').map(|key| result[key].clone()).collect()
}

#[test]
fn a_graph_is_proved_and_checked_against_its_file() {
    let sandbox = sandbox();
    let result = sandbox.json("prove d.edges", 0);
    assert_eq!(
        keys(&result, "graph vertices edges length unreachable sharp certificate board"),
        json!(["d.edges", 20, 30, 12, 13, true, "certificates/d", null])
    );
    // The order of the lines plays no part, but every name and every edge does.
    sandbox.shell("sort -r d.edges > same; sed '$d' d.edges > less; sed s/top1/x/ d.edges > renamed").exits(0);
    let checked = sandbox.json("check certificates/d --graph same", 0);
    assert_eq!(
        keys(&checked["certificates"][0], "graph vertices edges length sharp"),
        json!(["same", 20, 30, 12, true])
    );
    sandbox
        .run("check certificates/d --graph less")
        .exits(1)
        .says("the given graph has no edge between `base1` and `base5`");
    sandbox.run("check certificates/d --graph renamed").exits(1).says("the certificate has no vertex `x`");
    sandbox.run("check \"$REPO\"/certificates/5x5 --graph same").exits(1).says("it is about the Hex board 5x5");
    sandbox.run("check certificates --expect 5").exits(1).says("MISSING: 5x5");
}

#[test]
fn veripb_accepts_the_proofs_of_each_refuter() {
    let sandbox = sandbox();
    // The first needs cliques and wedges, and the second splits. In the third, SAT counts round vertices of high degree.
    write_random(&sandbox, "dense", 28, 170);
    write_random(&sandbox, "sparse", 46, 120);
    for (question, refuter) in [
        ("dense --proof ilp", "ilp"),
        ("sparse --proof ilp", "ilp"),
        ("dense --proof sat", "sat"),
        ("d.edges --solver varisat", "sat"),
        ("d.edges --from top1,top2 --to base1 --through ring6 --avoid ring2 --proof ilp", "ilp"),
        ("d.edges --from top1,top2 --to base1 --through ring6 --avoid ring2", "exhaustive"),
        ("dense", "exhaustive"),
        ("cube:5", "exhaustive"),
        ("d.edges --from top1 --to top1 --proof sat", "sat"),
    ] {
        let result = sandbox.json(&format!("prove {question} -o c"), 0);
        let found = sandbox.json(
            &format!(
                "solve {} --engine exhaustive",
                question.split(" --proof").next().unwrap().trim_end_matches(" --solver varisat")
            ),
            0,
        );
        assert_eq!(keys(&result, "length sharp refuted_by"), json!([found["length"], true, refuter]), "{question}");
        assert!(veripb_accepts(&sandbox.path("c")), "{question}");
    }
    for (question, refuter) in [("grid:3x40", "dp"), ("grid:4x60 --cycle", "dp"), ("cube:6", "ilp")] {
        assert_eq!(sandbox.json(&format!("prove {question} -o c"), 0)["refuted_by"], refuter, "{question}");
        assert!(veripb_accepts(&sandbox.path("c")), "{question}");
    }
}

/// On these strips the simplex method loses its precision, and leaves points far outside the columns' ranges.
#[test]
fn a_failed_lp_gives_no_false_bound() {
    let sandbox = Sandbox::new();
    for strip in ["grid:4x90", "grid:4x110"] {
        let length = sandbox.json(&format!("solve {strip} --engine dp"), 0)["length"].as_u64().unwrap();
        let run = sandbox.run(&format!("solve {strip} --engine ilp --time-limit 3 --json"));
        let result: serde_json::Value = serde_json::from_str(&run.stdout).unwrap();
        assert!(result["upper_bound"].as_u64().unwrap() >= length, "{result}");
    }
    assert_eq!(sandbox.json("prove grid:4x120 -o c", 0)["length"], 321);
}

#[test]
fn branch_and_cut_writes_the_same_bytes_on_every_run() {
    let sandbox = Sandbox::new();
    write_random(&sandbox, "g", 46, 120);
    sandbox.shell("hexcert prove g --proof ilp -o a; hexcert prove g --proof ilp -o b; diff -r a b").exits(0);
}

#[test]
fn symmetry_is_that_of_the_question_and_can_be_switched_off() {
    let sandbox = sandbox();
    for (flags, order) in [("", "120"), ("--from top1", "6"), ("--no-symmetry", "1")] {
        let result = sandbox.json(&format!("prove d.edges --proof ilp {flags} -o c"), 0);
        assert_eq!(keys(&result, "length symmetries"), json!([12, order]), "{flags}");
    }
}

#[test]
fn end_sets_and_restrictions_are_obeyed_and_repeated() {
    let sandbox = sandbox();
    let result =
        sandbox.json("solve d.edges --from 'top3 top2' --from top1 --to base1 --through ring6 --avoid ring2", 0);
    assert_eq!(
        keys(&result, "from to through avoid"),
        json!([["top1", "top2", "top3"], ["base1"], ["ring6"], ["ring2"]])
    );
    let path = result["path"].as_array().unwrap();
    assert!(result["from"].as_array().unwrap().contains(&path[0]) && path[path.len() - 1] == "base1");
    for command in ["solve", "prove", "prove --length 15", "export --format opb", "draw"] {
        sandbox
            .run(&format!("{command} d.edges --from top1 --to top2 --through base1"))
            .exits(1)
            .says("no such induced path");
    }
    sandbox
        .run("solve d.edges --to nowhere")
        .exits(2)
        .says("--to: the graph has no vertex named `nowhere`. Its names begin with `top1`");
    sandbox.run("solve d.edges --from ''").exits(2).says("--from: the list of vertices is empty");
    sandbox.run("solve d.edges --through top1 --avoid top1").exits(2).says("in both lists");
    sandbox.run("solve 9 --from a1").exits(2).says("are for graphs");
    sandbox.run("solve 9 --engine local").exits(2).says("that engine is for graphs");
    sandbox.run("solve d.edges --engine construct").exits(2).says("is for Hex boards");
    assert_eq!(sandbox.files(".").len(), 1);
}

#[test]
fn a_limit_leaves_a_path_and_a_bound_and_a_weaker_claim_can_be_certified() {
    let sandbox = sandbox();
    write_random(&sandbox, "hard", 400, 1_000);
    for limit in ["0", "1"] {
        let result = sandbox.json(&format!("solve hard --time-limit {limit}"), 3);
        assert!(result["optimal"] == false && result["length"].as_u64() < result["upper_bound"].as_u64());
        assert_eq!(result["length"], result["path"].as_array().unwrap().len());
    }
    sandbox.run("prove hard --time-limit 0.5").exits(3).says("undecided");
    assert_eq!(keys(&sandbox.json("prove hard --length 260", 0), "unreachable sharp"), json!([260, false]));
    sandbox.run("check certificates/hard --sharp").exits(1).says("it is not sharp");
    assert_eq!(keys(&sandbox.json("prove d.edges --length 12", 1), "length certificate"), json!([12, null]));
    sandbox.run("prove d.edges --length 1").exits(1).says("1 is reachable");
    assert_eq!(sandbox.json("prove hard --explain", 0)["plan"][0]["method"], "local");
    assert_eq!(sandbox.files("certificates").len(), 1);
}

#[test]
fn a_certificate_that_says_something_else_is_kept() {
    let sandbox = sandbox();
    sandbox.shell("sort -r d.edges > same; echo 'a b' > other; hexcert prove 4 -o c").exits(0);
    for (question, kept) in [
        ("d.edges --length 15", json!("c-4x4-sat-9")),
        ("same", Value::Null),
        ("d.edges", Value::Null),
        ("d.edges --from top1", json!("c-graph-13")),
        ("other", json!("c-restricted-graph-13")),
        ("4", json!("c-graph-3")),
    ] {
        assert_eq!(sandbox.json(&format!("prove {question} -o c"), 0)["kept"], kept, "{question}");
    }
    sandbox.run("check . --allow-weaker").exits(0).says("5 of 5 certificates hold");
    sandbox.shell("mkdir own; echo '{\"format\": 1, \"vertices\": [], \"edges\": []}' > own/certificate.json").exits(0);
    sandbox.run("prove d.edges -o own").exits(2).says("would be overwritten");
}

#[test]
fn outside_solvers_reach_the_optimum_from_every_model() {
    let sandbox = sandbox();
    sandbox.write("odd.csv", "\"a\nEnd\",é\\\né\\,\"\"\"\"\n\"\"\"\",\"a\nEnd\"\n\"\"\"\",* x\nalone,\n");
    sandbox.write("one.col", "p edge 2 0\n");
    for (question, optimum) in [
        ("d.edges", 12),
        ("d.edges --from top1,top2 --to base1,top2 --through ring6 --avoid ring2", 0),
        ("d.edges --from top1 --to top1", 1),
        ("odd.csv", 3),
        ("odd.csv --no-cuts", 3),
        ("one.col", 1),
    ] {
        let found =
            sandbox.json(&format!("solve {}", question.trim_end_matches(" --no-cuts")), 0)["length"].as_u64().unwrap();
        assert!(optimum == 0 || optimum == found, "{question}");
        sandbox.shell(&format!("hexcert export {question} -o m.lp; hexcert export {question} -o m.mps")).exits(0);
        for (solve, objective) in [
            ("cbc m.lp solve solution answer", format!("Optimal - objective value {found}.0")),
            ("glpsol --freemps m.mps -o answer", format!("minus_vertices = -{found} (MINimum)")),
        ] {
            sandbox.shell(&format!("rm -f answer; {solve}; cat answer")).exits(0).says(&objective);
        }
        let clasp = |flags: &str| {
            sandbox.shell(&format!("hexcert export {question} {flags} --format opb | sed '1s/ #equal.*//' | clasp -q"))
        };
        clasp("").says("s UNSATISFIABLE");
        clasp(&format!("--length {found}")).says("s SATISFIABLE");
        if question != "d.edges" {
            clasp("--connected").says("s UNSATISFIABLE");
            clasp("--maximize").says("OPTIMUM FOUND").says(&format!("Optimization   : -{found}"));
        }
    }
    sandbox.run("export d.edges --format cnf").exits(2).says("is for Hex boards");
}

#[test]
fn another_solvers_proof_of_the_exported_formula_is_taken() {
    let line = "hexcert prove d.edges --proof ilp -o c
                hexcert export d.edges --format opb | grep -v '^[*]' | cmp - <(grep -v '^[*]' c/formula.opb)";
    let sandbox = sandbox();
    sandbox.shell(line).exits(0);
    assert_eq!(sandbox.json("prove d.edges --from-pbp c/proof.pbp -o e", 0)["refuted_by"], "outside");
    sandbox.run("prove d.edges --from top1 --from-pbp c/proof.pbp -o f").exits(1);
}

#[test]
fn names_stay_text_in_pictures_and_on_the_terminal() {
    let sandbox = Sandbox::new();
    sandbox.write("g.csv", "<b>&amp;,\"say \"\"hi\"\", \\\"\n\"say \"\"hi\"\", \\\",\x1b[2J$x_1\n");
    let svg = sandbox.run("draw g.csv --format svg").exits(0).stdout;
    let document = roxmltree::Document::parse(&svg).unwrap();
    let labels: Vec<_> =
        document.descendants().filter(|it| it.has_tag_name("text")).filter_map(|it| it.text()).collect();
    assert_eq!(labels, ["<b>&amp;", "say \"hi\", \\", "\\u{1b}[2J$x_1"]);
    assert_eq!(document.descendants().filter(|it| it.attribute("class") == Some("stone")).count(), 3);
    sandbox.run("draw g.csv --format tikz").exits(0).says("\\$x\\_1").says("\\&amp;");
    sandbox.run("draw g.csv -o g.dot").exits(0);
    assert_eq!(keys(&sandbox.json("solve g.dot", 0), "vertices edges length"), json!([3, 2, 3]));
    for command in [
        "solve g.csv",
        "prove g.csv --from '<b>&amp;' -o certificates/g",
        "draw g.csv",
        "export g.csv --format lp",
        "solve g.csv --json",
    ] {
        assert!(!sandbox.run(command).exits(0).stdout.contains('\x1b'), "{command}");
    }
    assert_eq!(sandbox.json("solve g.csv --to 'say \"hi\", \\'", 0)["length"], 2);
    assert_eq!(keys(&sandbox.json("draw certificates/g -o g.svg", 0), "from length"), json!([["<b>&amp;"], 3]));
}
