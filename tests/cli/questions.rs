//! Paths under conditions, other lengths, symmetry, and the tour.

use serde_json::{Value, json};

use crate::harness::{Sandbox, repository};

#[test]
fn only_2_of_the_12_longest_paths_on_10x10_start_and_end_in_a_corner() {
    let sandbox = Sandbox::new();
    let count = |ends| {
        sandbox.run(&format!("count 10 --length 47 --through {ends} --json")).stdout.parse::<Value>().unwrap()["count"]
            .clone()
    };
    assert_eq!(json!(["a1,a10", "a1,j10", "j1,a10", "j1,j10"].map(count)), json!(["1", "0", "0", "1"]));
    assert_eq!(sandbox.json("count 10 --up-to-symmetry", 0)["count"], "6");
    let sheet = sandbox.run("draw 10 --all --format svg").exits(0).stdout;
    assert_eq!(sheet.matches("class=\"stone\"").count(), 12 * 47);
    sandbox.run("draw 9 --all").exits(2).says("5568 longest paths, past the limit of 500");
}

#[test]
fn all_lengths_together_give_the_known_totals() {
    let sandbox = Sandbox::new();
    for (n, total) in (1..).zip([1, 3, 11, 54, 365, 3848, 68914]) {
        let result = sandbox.json(&format!("count {n} --by-length"), 0);
        let counts = result["by_length"]
            .as_array()
            .unwrap()
            .iter()
            .map(|it| it["count"].as_str().unwrap().parse::<u64>().unwrap());
        assert_eq!((counts.sum::<u64>(), &result["total"]), (total, &json!(total.to_string())));
    }
    assert_eq!(
        sandbox.json("count 5 --length 5", 0),
        json!({ "board": "5x5", "length": 5, "count": "48", "standing": "computed" })
    );
    assert_eq!(sandbox.json("count 5 --length 12", 0)["count"], "0");
}

#[test]
fn the_published_top_lengths_are_what_is_computed() {
    let (sandbox, published) = (Sandbox::new(), std::fs::read_to_string(repository("data/top-lengths.csv")).unwrap());
    for n in 3..=16 {
        let result = sandbox.json(&format!("count {n} --top 3"), 0);
        let counts: Vec<_> =
            result["by_length"].as_array().unwrap().iter().rev().map(|it| it["count"].as_str().unwrap()).collect();
        assert!(published.contains(&format!("\n{n},{},{}\n", result["length"], counts.join(","))), "{n}");
    }
}

#[test]
fn every_command_takes_a_restriction_and_says_no_if_nothing_obeys_it() {
    let sandbox = Sandbox::new();
    for command in [
        "solve",
        "solve --engine ilp",
        "solve --engine sat",
        "count",
        "count --list",
        "prove",
        "export --format cnf",
        "export --format lp",
        "draw",
    ] {
        let result = sandbox.json(&format!("{command} 6 --through c3 --through A1 --avoid 'd3, b2'"), 0);
        assert_eq!(json!([result["through"], result["avoid"]]), json!([["a1", "c3"], ["b2", "d3"]]), "{command}");
        sandbox.run(&format!("{command} 20 --through a1,b1")).exits(1).says("no winning path");
        sandbox.run(&format!("{command} 6 --through g1")).exits(2).says("g1 is off the 6x6 board");
        sandbox.run(&format!("{command} 6 --through a1 --avoid a1")).exits(2).says("a1 is in both lists");
    }
}

#[test]
fn a_restricted_certificate_is_format_2_and_cannot_pass_for_the_boards() {
    let sandbox = Sandbox::new();
    sandbox.run("prove 6 -o r/certificates/6x6").exits(0);
    sandbox.run("prove 6 --avoid b2,c2,d2 --through f1 -o r/certificates/6x6").exits(0).says("It is now in");
    let manifest = sandbox.read("r/certificates/6x6/certificate.json");
    assert!(
        manifest.contains("\"format\": 2")
            && sandbox.read("r/certificates/6x6-cutting-planes-17/certificate.json").contains("\"format\": 1")
    );
    sandbox.run("check r --allow-weaker").exits(0).says("on 6x6 through f1 avoiding b2 c2 d2, ");
    assert_eq!(
        sandbox.json("check r/certificates/6x6 --through f1 --avoid b2,c2,d2", 0)["certificates"][0]["through"],
        json!(["f1"])
    );
    for (edit, reason) in [
        (r#"s/"format": 2/"format": 1/"#, "format 1 has neither"),
        (r#"s/"format": 2/"format": 1/; /"through"|"avoid"/ and $_ = """#, "differs from the statement"),
        (r#"s/"b2",//"#, "differs from the statement"),
        (r#"s/"through": \["f1"\]/"through": ["a1"]/"#, "does not obey the restriction"),
    ] {
        sandbox
            .shell(&format!(
                "rm -rf c; cp -r r/certificates/6x6 c; perl -pi -e '{edit}' c/certificate.json; hexcert check c --allow-weaker"
            ))
            .exits(1)
            .says(reason);
    }
    assert_eq!(sandbox.json("table 6 6 --certify -o r", 0)["rows"][0]["length"], 16);
    sandbox.run("check r --allow-weaker").exits(0).says("6x6-restricted-waste");
}

/// The second has more stones with a cycle than without, which the plain statement would allow.
/// clasp 3.3 knows only the first two figures of the header.
#[test]
fn clasp_reaches_the_optimum_of_the_exported_opb() {
    let sandbox = Sandbox::new();
    for (arguments, optimum) in [("4", 8), ("5 --avoid b1,b2,b3,b4,b5,c1,d1,e1", 5), ("3x5 --no-cuts", 7)] {
        sandbox
            .shell(&format!(
                "hexcert export {arguments} --maximize --format opb | sed '1s/ #equal.*//' | clasp > answer"
            ))
            .exits(30);
        assert!(sandbox.read("answer").contains(&format!("\no -{optimum}\n")), "{arguments}");
        let board = arguments.split(' ').next().unwrap();
        assert_eq!(sandbox.json(&format!("inspect answer --board {board}"), 0)["length"], optimum);
    }
}
