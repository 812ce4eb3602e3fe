//! `inspect` and `draw`.

use serde_json::{Value, json};

use crate::harness::{Sandbox, paper, repository};

fn inspect(sandbox: &Sandbox, entry: &Value, flags: &str) -> String {
    sandbox.write("cells.txt", entry["cells"].as_str().unwrap());
    let run = sandbox.run(&format!("inspect - --board {} {flags} < cells.txt", entry["n"]));
    run.exits(i32::from(entry["winning_path"] == false)).stdout
}

#[test]
fn every_figure_of_the_paper_is_judged_as_given_there() {
    let (sandbox, paper) = (Sandbox::new(), paper());
    for entry in ["witnesses", "examples"].iter().flat_map(|key| paper[key].as_array().unwrap()) {
        let result: Value = serde_json::from_str(&inspect(&sandbox, entry, "--json")).unwrap();
        assert_eq!(
            json!([result["winning_path"], result["length"], result["wasted"], result["problem"].is_null()]),
            json!([entry["winning_path"], entry["stones"], entry["wasted"], entry["winning_path"]])
        );
    }
    let figure = |name| paper["examples"].as_array().unwrap().iter().find(|entry| entry["figure"] == name).unwrap();
    insta::assert_snapshot!("the_10x10_puzzle", inspect(&sandbox, figure("2a"), ""));
    insta::assert_snapshot!("not_minimal", inspect(&sandbox, figure("1c"), ""));
}

#[test]
fn a_broken_connection_says_where() {
    Sandbox::new().run("inspect 'a1 a2 a4' --board 3x4").exits(1).says("breaks after a2").says("complete it are: a3");
    let tour = std::fs::read_to_string(repository("docs/tour.md")).unwrap();
    let puzzle = tour.split("$ echo ").nth(1).unwrap().split(" |").next().unwrap();
    let without =
        |gone: &str| Sandbox::new().run(&format!("inspect '{}' --board 10", puzzle.replace(gone, ""))).exits(1);
    without("e7 ").says("breaks after e6, and goes on at f7; the fewest stones that would complete it are: e7.");
    without("j4 j5 j6 ").says("breaks after j3, and goes on at j7; stones that would complete it are: j4 j5 j6.");
    without(" a10").says("breaks after a9, short of the bottom edge");
}

#[test]
fn what_we_write_is_read_back() {
    let sandbox = Sandbox::new();
    sandbox.shell("hexcert prove 28x4 --out c > proved; hexcert solve 28x4 > solved; hexcert draw c -o a.sgf; hexcert draw a.sgf --triangles -o a.txt").exits(0);
    let expected = sandbox.json("inspect c", 0);
    assert_eq!(expected["length"], expected["optimum"]);
    for source in
        ["c/certificate.json", "proved", "solved", "a.sgf", "a.txt", "\"$(hexcert draw a.txt --format hexworld)\""]
    {
        assert_eq!(sandbox.json(&format!("inspect {source}"), 0), expected, "{source}");
    }
}

#[test]
fn pictures() {
    let sandbox = Sandbox::new();
    for format in ["text", "svg", "tikz"] {
        insta::assert_snapshot!(
            format,
            sandbox.run(&format!("draw '#2c1,b1:pa2' --triangles --format {format}")).exits(0).stdout
        );
    }
}

#[test]
fn text_from_a_file_stays_text() {
    let sandbox = Sandbox::new();
    sandbox.write("game.sgf", "(;SZ[2]GN[<script>\\\\input{evil}]C[\x1b\\]0;evil\x07]AB[a1][a2])");
    for format in ["text", "svg", "tikz", "sgf", "hexworld"] {
        let output = sandbox.run(&format!("draw game.sgf --format {format}")).exits(0).stdout;
        assert!(!output.contains("evil") && !output.contains("script"), "{output}");
    }
    sandbox.write("cells.txt", "a1 \x1b(0\x07");
    sandbox.run("inspect cells.txt --board 2").exits(2).says("`\\u{1b}(0\\u{7}` is not a cell");
}

#[test]
fn no_name_or_file_can_send_control_or_direction_marks_to_a_terminal() {
    let (sandbox, marks) = (Sandbox::new(), "\u{202e}\u{2028}\u{9b}\u{2066}");
    sandbox.write("cells.txt", "a1 x\u{202e}\u{9b}\u{2066}");
    for arguments in [
        "prove 3 -o d$M",
        "prove 4 -o d$M",
        "check .",
        "inspect cells.txt --board 3",
        "draw 3 -o $M.svg",
        "solve $M",
        "check $M",
    ] {
        for json in ["", "--json"] {
            let run = sandbox.shell(&format!("M='{marks}'; hexcert {arguments} {json}"));
            assert!(!(run.stdout.clone() + run.stderr.as_str()).contains(|it| marks.contains(it)), "{run:?}");
        }
    }
    assert_eq!(sandbox.json(&format!("prove 3 -o '{marks}'"), 0)["certificate"], marks);
}

#[cfg(target_os = "linux")]
#[test]
fn a_terminal_gets_colour_and_progress_and_no_color_is_honoured() {
    let on_terminal = |line: &str| {
        Sandbox::new().shell(&format!("unset NO_COLOR; TERM=xterm script -qec '{line}' /dev/null")).exits(0).stdout
    };
    assert!(on_terminal("hexcert draw 3").contains("\x1b[1m●"));
    assert!(!on_terminal("NO_COLOR=1 hexcert draw 3 2> /dev/null").contains('\x1b'));
    assert!(on_terminal("stty cols 80 rows 24; hexcert count 48 --time-limit 3; true").contains("diagonal"));
}

#[test]
fn every_sample_of_another_tools_format_has_its_right_answer() {
    let sandbox = Sandbox::new();
    let samples: Vec<Value> =
        serde_json::from_slice(&std::fs::read(repository("tests/inputs/expected.json")).unwrap()).unwrap();
    assert_eq!(samples.len(), 52);
    let sorted = |cells: &Value| {
        let mut names: Vec<String> = serde_json::from_value(cells.clone()).unwrap();
        names.sort();
        json!(names)
    };
    for sample in samples {
        let flags: Vec<String> = serde_json::from_value(sample["args"].clone()).unwrap();
        let command = format!("inspect \"$REPO\"/tests/inputs/{} {}", sample["file"], flags.join(" "));
        if sample["command"] == "prove" {
            let result =
                sandbox.json(&format!("prove {} \"$REPO\"/tests/inputs/{}", flags.join(" "), sample["file"]), 0);
            assert_eq!([&result["length"], &result["unreachable"]], [&sample["length"], &sample["unreachable"]]);
            continue;
        }
        if sample["exit"] == 2 {
            sandbox.run(&command).exits(2).says(sample["says"].as_str().unwrap_or("the solver found no solution"));
            continue;
        }
        let mut result = sandbox.json(&command, i32::from(sample["winning_path"] == false));
        (result["black"], result["white"]) = (sorted(&result["black"]), sorted(&result["white"]));
        for key in ["board", "black", "white", "winner", "winning_path", "longest_inside"] {
            assert_eq!(result[key], sample[key], "{command}: {key}");
        }
    }
}

#[test]
fn a_game_names_its_winner_and_advice_names_empty_cells() {
    let sandbox = Sandbox::new();
    let shown = |name: &str| sandbox.run(&format!("inspect \"$REPO\"/tests/inputs/{name}.sgf")).exits(1).stdout;
    insta::assert_snapshot!("games", ["game-black-wins", "game-white-wins", "blocked-by-white"].map(shown).join("\n"));
    let result = sandbox.json("inspect 'White: a2 b2 c1 d1 e1 a1' --board 5x2", 1);
    assert_eq!(json!([result["path_inside"], result["winners_optimum"]]), json!([["a2", "b2", "c1", "d1", "e1"], 6]));
    let svg = sandbox.run("draw \"$REPO\"/tests/inputs/game-white-wins.sgf --format svg").exits(0).stdout;
    assert_eq!(
        ["stone", "white", "marked"].map(|class| svg.matches(&format!("class=\"{class}\"")).count()),
        [12, 12, 1]
    );
}

#[test]
fn a_model_with_a_cycle_is_called_just_that() {
    let run = Sandbox::new().run("inspect 'a1 a2 a3 a4 a5 d2 e2 e3 d4 c4 c3' --board 5").exits(1);
    assert!(!run.says("a winning path of 5 and 1 separate cycle.").stdout.contains("removed"));
    run.says("the solver is right").says("export --connected");
}

#[test]
fn an_ambiguous_list_says_how_it_was_read_and_a_flag_gives_the_other_reading() {
    let sandbox = Sandbox::new();
    for (list, usual, flag, other) in
        [("a1 a2 a3", 0, "--moves", 1), ("1. a1 2. a2 3. a3", 1, "--all-black", 0), ("a1a2a3", 1, "--all-black", 0)]
    {
        sandbox.run(&format!("inspect '{list}' --board 3")).exits(usual).says(flag);
        sandbox.run(&format!("inspect '{list}' --board 3 {flag}")).exits(other);
    }
    sandbox.run("inspect '#3,a1b1' --moves").exits(1).says("have no effect");
}

#[test]
fn a_bare_list_that_could_be_a_game_is_asked_about() {
    let sandbox = Sandbox::new();
    let moves = "a2 e5 f4 d6 f2 b5 d5 b4 d2 f6 a3 a1 e3 c4 f3 c6 e4 e6 b3 c5 b2 f5 e1 a5";
    sandbox
        .run(&format!("inspect '{moves}' --board 6"))
        .exits(2)
        .says("after which White has won, use --moves")
        .says("--all-black");
    assert_eq!(sandbox.json(&format!("inspect '{moves}' --board 6 --all-black"), 1)["winner"], "black");
    let moves = "b2 c5 d5 d2 e4 f6 e3 a6 c6 b6 f5 e6 d1 e5 a1 d4 b3 c1 f2 b4 e2 f4 f1";
    for command in ["inspect", "draw", "hint"] {
        sandbox.run(&format!("{command} '{moves}' --board 6")).exits(2).says("after which Black has won");
    }
    assert_eq!(sandbox.json(&format!("inspect '{moves}' --board 6 --moves"), 1)["longest_inside"], 6);
    sandbox.run("inspect 'b2 b3 c2 c3 d2 d3 e2 e3 f2' --board 6").exits(2).says("no one has won");
    // Every second stone of this full board would join White's edges.
    assert_eq!(sandbox.json("inspect 'a1 a2 a3 a4 b1 b2 b3 b4' --board 2x4", 1)["white"], json!([]));
}
