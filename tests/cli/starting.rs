//! A path that the user has: `--start`, `inspect --graph` and `draw --path`. And a board's standing.

use serde_json::json;

use crate::harness::Sandbox;

fn with_a_house() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("g.edges", "a b\nb c\nc d\nd a\nd \"e f\"\nx y\ny z\nz x\n");
    sandbox
}

#[test]
fn a_search_begins_from_a_path_in_any_form() {
    let sandbox = with_a_house();
    for question in ["7x9", "g.edges", "grid:5"] {
        sandbox
            .shell(&format!("hexcert solve {question} --json > solved; hexcert prove {question} -o c --json > proved"))
            .exits(0);
        let path = sandbox.json(&format!("solve {question}"), 0)["path"].take();
        sandbox.write(
            "list",
            path.as_array().unwrap().iter().map(|it| it.as_str().unwrap()).collect::<Vec<_>>().join("\n"),
        );
        for start in ["solved", "proved", "c", "c/certificate.json", "list", "- < list"] {
            let run = sandbox.run(&format!("solve {question} --json --time-limit 0 --start {start}"));
            let result: serde_json::Value = serde_json::from_str(&run.stdout).unwrap();
            assert_eq!(result["length"], path.as_array().unwrap().len(), "{question} {start}");
        }
        assert_eq!(sandbox.json(&format!("prove {question} --start list -o d"), 0)["found_by"], "given");
    }
}

#[test]
fn a_start_that_is_no_such_path_is_an_error_that_says_why() {
    let sandbox = with_a_house();
    sandbox.run("solve 3 --start 'a1 a2'").exits(2).says("--start").says("is no winning path on 3x3");
    sandbox.run("prove 3 --avoid a2 --start 'a1 a2 a3'").exits(2).says("does not obey");
    sandbox.run("solve g.edges --start 'a b c d'").exits(2).says("an edge joins `a` and `d`");
    sandbox.run("solve g.edges --to c --start a,b").exits(2).says("does not obey");
    sandbox.run("solve g.edges --start missing").exits(2).says("No such file");
}

#[test]
fn inspect_says_whether_names_are_an_induced_path() {
    let sandbox = with_a_house();
    sandbox.shell("hexcert solve g.edges > report").exits(0);
    for text in [
        "b c d \"e f\"",
        "b, c, d, e f",
        "['b', 'c', 'd', \"e f\"]",
        "[\"e f\", \"d\", \"a\", \"b\"]",
        &sandbox.read("report"),
    ] {
        sandbox.write("p", text);
        let result = sandbox.json("inspect p --graph g.edges", 0);
        assert_eq!(
            json!([result["induced_path"], result["length"], result["problem"]]),
            json!([true, 4, null]),
            "{text}"
        );
    }
    for (text, why) in [
        ("a c b", "In another order"),
        ("a b a", "listed twice"),
        ("a q", "no vertex named `q`"),
        ("x y z", "an edge joins"),
    ] {
        sandbox.write("p", text);
        let result = sandbox.json("inspect p --graph g.edges", 1);
        assert!(result["induced_path"] == false && result["problem"].as_str().unwrap().contains(why), "{result}");
    }
    sandbox.run("inspect /dev/null --graph g.edges").exits(2).says("holds no path");
}

#[test]
fn inspect_reads_what_solvers_answer() {
    let sandbox = with_a_house();
    let line = "hexcert export g.edges -o m.lp; cbc m.lp solve solu cbc.sol; glpsol --lp m.lp -o glpk.txt -w glpk.sol
                hexcert export g.edges --format opb --connected --length 4 | sed '1s/ #equal.*//' > m.opb; clasp m.opb > clasp.out || true";
    sandbox.shell(line).exits(0);
    for file in ["cbc.sol", "glpk.txt", "glpk.sol", "clasp.out"] {
        assert_eq!(sandbox.json(&format!("inspect {file} --graph g.edges"), 0)["length"], 4, "{file}");
        assert_eq!(sandbox.json(&format!("draw g.edges --path {file} --format dot"), 0)["length"], 4, "{file}");
    }
    for (answer, code, why) in [
        ("v x1 x2 -x3 -x4 -x5 x6 x7 x8", 1, "3 of the vertices make a cycle"),
        ("v x1 -x2 x3 -x4 -x5 -x6 -x7 -x8", 1, "no chain of these vertices joins `a` to `c`"),
        ("s UNSATISFIABLE", 2, "found no solution"),
        ("Optimal - objective value 2\nx1 0.5\n", 2, "neither 0 nor 1"),
    ] {
        sandbox.write("answer", answer);
        sandbox.run("inspect answer --graph g.edges").exits(code).says(why);
    }
}

#[test]
fn draw_draws_the_path_that_it_is_given() {
    let sandbox = with_a_house();
    assert_eq!(sandbox.json("draw g.edges --path a,b -o p.svg", 0)["length"], 2);
    assert_eq!(sandbox.run("draw 3 --path 'a1 a2 a3'").exits(0).stdout.matches('●').count(), 3);
    sandbox.run("draw g.edges --path a,c").exits(2).says("--path").says("no edge joins");
}

#[test]
fn a_board_has_one_of_five_standings() {
    let sandbox = Sandbox::new();
    for (board, standing, length) in [
        ("9", "theorem", json!(37)),
        ("4999x10", "theorem", sandbox.json("solve 4999x10", 0)["length"].take()),
        ("14x10", "certified", sandbox.json("solve 14x10", 0)["length"].take()),
        ("10x132", "computed", sandbox.json("solve 10x132", 0)["length"].take()),
        ("5002x10", "conjectured", sandbox.json("solve 5002x10", 0)["length"].take()),
        ("24x500", "open", json!(null)),
    ] {
        let result = sandbox.json(&format!("standing {board}"), 0);
        assert_eq!(json!([result["standing"], result["length"]]), json!([standing, length]), "{board}");
    }
    sandbox.run("standing 73x41").exits(0).says("is 1469 or 1470");
    for (board, standing, range) in [
        ("103x400", "theorem", json!([20720, 20720])),
        ("40x41", "theorem", json!([810, 810])),
        ("41x42", "conjectured", json!([850, 851])),
        ("35x67", "conjectured", json!([1178, 1179])),
        ("12x5000", "conjectured", json!(null)),
    ] {
        let result = sandbox.json(&format!("standing {board}"), 0);
        assert_eq!(json!([result["standing"], result["proved_range"]]), json!([standing, range]), "{board}");
    }
    sandbox.run("standing 24x500").exits(0).says("no path has more than 6208");
}

#[test]
fn a_count_is_a_theorem_or_verified_or_only_computed() {
    let sandbox = Sandbox::new();
    for (question, standing) in [
        ("9", "theorem"),
        ("9 --length 37", "theorem"),
        ("21", "verified"),
        ("7x12", "verified"),
        ("7x200", "computed"),
        ("9 --length 36", "computed"),
        ("9 --top 2", "computed"),
        ("3 --up-to-symmetry", "computed"),
        ("3 --through b2", "computed"),
    ] {
        assert_eq!(sandbox.json(&format!("count {question}"), 0)["standing"], standing, "{question}");
        sandbox.run(&format!("count {question}")).exits(0).says(standing);
    }
    sandbox.run("count 19..21 --format bfile").exits(0).says("Proved in Coq: 19x19 to 20x20. Verified by");
    let rows = &sandbox.json("compare 3 3..4", 0)["rows"];
    assert_eq!(json!([rows[0]["count_standing"], rows[1]["count_standing"]]), json!(["theorem", "verified"]));
}

#[test]
fn the_text_of_solve_is_a_start_whatever_the_names_hold() {
    let sandbox = Sandbox::new();
    let names = ["می\u{200c}روم", "a\u{200d}b", "x,y", "\u{202e}z", "#", "plain"];
    let edges = names.windows(2).map(|it| format!("\"{}\",\"{}\"\n", it[0], it[1]));
    sandbox.write("g.csv", format!("source,target\n{}", edges.collect::<Vec<_>>().concat()));
    sandbox.write("start.txt", sandbox.run("solve g.csv").exits(0).stdout);
    assert_eq!(sandbox.json("solve g.csv --start start.txt", 0)["length"], 6);
}
