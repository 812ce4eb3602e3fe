//! What the repository ships: certificates, models, fixtures, docs and help.

use serde_json::json;

use crate::harness::{Sandbox, paper, repository};

#[test]
fn every_square_to_20_has_a_sharp_certificate_within_10_mb() {
    let sandbox = Sandbox::new();
    let result = sandbox.json("check \"$REPO\"/certificates", 0);
    for row in paper()["table"].as_array().unwrap() {
        let board = format!("{0}x{0}", row["n"]);
        let entry =
            result["certificates"].as_array().unwrap().iter().find(|entry| entry["board"] == board).expect(&board);
        assert_eq!(json!([entry["sharp"], entry["length"]]), json!([true, row["length"]]));
    }
    let bytes = sandbox.shell("cat \"$REPO\"/certificates/*/* | wc -c").exits(0).stdout;
    assert!(bytes.trim().parse::<u64>().unwrap() <= 10_000_000);
}

#[test]
fn the_models_and_the_pictures_are_not_stale() {
    let line = "\"$REPO\"/scripts/models fresh; diff -r -x README.md fresh \"$REPO\"/models
                \"$REPO\"/scripts/pictures hexcert .
                for picture in *.svg; do cmp $picture \"$REPO\"/docs/$picture; done";
    Sandbox::new().shell(&format!("export HEXCERT=hexcert; {line}")).exits(0);
}

#[test]
fn the_readme_prints_the_path_of_its_picture() {
    let board = Sandbox::new().run("draw \"$REPO\"/certificates/9x9").exits(0).stdout;
    assert!(board.lines().count() > 9 && std::fs::read_to_string(repository("README.md")).unwrap().contains(&board));
}

/// The fixtures are never regenerated: they stand for what users have stored.
#[test]
fn format_1_files_still_open_even_from_windows() {
    let sandbox = Sandbox::new();
    sandbox.shell("cp -r \"$REPO\"/tests/fixtures/format-1 old").exits(0);
    for _ in ["as written", "with CRLF and a byte-order mark"] {
        let checked = sandbox.json("check old", 0);
        let claims = checked["certificates"]
            .as_array()
            .unwrap()
            .iter()
            .map(|it| json!([it["proof"], it["board"], it["unreachable"]]));
        assert_eq!(
            json!(claims.collect::<Vec<_>>()),
            json!([["sat", "5x5", 12], ["waste", "7x9", 30], ["cutting-planes", "11x11", 58]])
        );
        // With no time to compute it, the count can only come from the file.
        assert_eq!(sandbox.json("table 5 5 --out old/results --time-limit 0", 0)["rows"][0]["count"], "23");
        sandbox.shell(r"perl -0pi -e 's/\n/\r\n/g; s/\A/\xef\xbb\xbf/' old/*/*").exits(0);
    }
}

#[test]
fn format_2_certificates_still_open_with_their_restriction() {
    let checked = Sandbox::new().json("check \"$REPO\"/tests/fixtures/format-2 --sharp --allow-weaker", 0);
    let claims = checked["certificates"].as_array().unwrap().iter();
    assert_eq!(
        json!(claims.map(|it| json!([it["proof"], it["length"], it["through"], it["avoid"]])).collect::<Vec<_>>()),
        json!([["sat", 11, ["a1"], ["c3"]], ["waste", 14, ["a1"], ["c3"]]])
    );
}

#[test]
fn format_3_certificates_still_open_with_their_graph() {
    let line =
        "check \"$REPO\"/tests/fixtures/format-3 --sharp --allow-weaker --graph \"$REPO\"/examples/dodecahedron.edges";
    let checked = Sandbox::new().json(line, 0);
    let claims = checked["certificates"].as_array().unwrap().iter();
    assert_eq!(
        json!(
            claims
                .map(|it| json!([it["length"], it["from"], it["to"], it["through"], it["avoid"]]))
                .collect::<Vec<_>>()
        ),
        json!([[12, ["top1", "top2"], ["base1"], ["ring6"], ["ring2"]], [12, null, null, null, null]])
    );
}

#[test]
fn format_4_certificates_still_open_for_a_path_and_for_a_cycle() {
    for (fixture, flag) in [("symmetry", ""), ("cycle", "--cycle")] {
        let line = format!(
            "check \"$REPO\"/tests/fixtures/format-4/{fixture} {flag} --graph \"$REPO\"/examples/dodecahedron.edges"
        );
        assert_eq!(Sandbox::new().json(&line, 0)["certificates"][0]["unreachable"], 13);
    }
}

#[test]
fn every_command_has_examples_and_completes() {
    let sandbox = Sandbox::new();
    let completions = sandbox.run("completions bash").exits(0);
    for command in
        ["prove", "check", "solve", "count", "compare", "theorem", "export", "inspect", "draw", "table", "completions"]
    {
        sandbox.run(&format!("{command} --help")).exits(0).says("Examples:").says(&format!("hexcert {command} "));
        completions.says(&format!("hexcert,{command})"));
    }
}

#[test]
fn the_readmes_commands_run_in_a_fresh_checkout() {
    let sandbox = Sandbox::new();
    sandbox.shell("cp -r \"$REPO\"/examples \"$REPO\"/certificates .").exits(0);
    let readme = std::fs::read_to_string(repository("README.md")).unwrap();
    let commands: Vec<&str> = readme.lines().filter_map(|line| line.strip_prefix("scripts/hexcert ")).collect();
    assert!(commands.len() >= 7);
    for command in commands {
        sandbox.run(command).exits(0);
    }
}
