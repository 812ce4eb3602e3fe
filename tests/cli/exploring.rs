//! `count --by-cell`, `count --sample`, `draw --heat`, `hint`, and output for a paper.

use serde_json::{Value, json};

use crate::harness::{Sandbox, repository};

fn paths(result: &Value) -> &[Value] {
    result["paths"].as_array().unwrap()
}

#[test]
fn counts_by_cell_and_samples_are_of_the_paths_that_are_listed() {
    let sandbox = Sandbox::new();
    for question in ["8x7", "7 --through c3 --avoid a1", "6 --length 14", "5 --top 2", "4 --by-length", "5 --length 20"]
    {
        let listed = sandbox.json(&format!("count {question} --list"), 0);
        let mut spread = sandbox.json(&format!("count {question} --by-cell --sample 20 --seed 7"), 0);
        let by_cell = spread.as_object_mut().unwrap().remove("by_cell").unwrap();
        assert!(by_cell.as_object().unwrap().len() >= 16);
        for (cell, count) in by_cell.as_object().unwrap() {
            let holding = paths(&listed).iter().filter(|path| path.as_array().unwrap().contains(&json!(cell)));
            assert_eq!(count, &holding.count().to_string(), "{question}: {cell}");
        }
        assert_eq!(paths(&spread).len(), if paths(&listed).is_empty() { 0 } else { 20 });
        assert!(paths(&spread).iter().all(|path| paths(&listed).contains(path)));
        assert!(["length", "count", "total", "by_length"].iter().all(|key| spread[key] == listed[key]));
    }
    assert_eq!(sandbox.json("count 5 --through a1,b1 --by-cell", 1)["by_cell"]["a1"], "0");
}

#[test]
fn a_seed_repeats_a_sample_and_draw_shows_the_same_paths() {
    let sandbox = Sandbox::new();
    let first = sandbox.json("count 14 --sample 3", 0);
    let seed = first["seed"].as_u64().unwrap();
    assert_eq!(sandbox.json(&format!("count 14 --sample 3 --seed {seed}"), 0), first);
    assert_ne!(paths(&sandbox.json(&format!("count 14 --sample 3 --seed {}", seed + 1), 0)), paths(&first));
    let sheet = sandbox.run(&format!("draw 14 --sample 3 --seed {seed}")).exits(0).stdout;
    for (drawing, path) in sheet.split("\n\n").zip(paths(&first)) {
        sandbox.write("one.txt", drawing);
        assert_eq!(&sandbox.json("inspect one.txt", 0)["path"], path);
    }
    assert_eq!(
        sandbox.run("draw 14 --sample 3 --format svg").exits(0).says("--seed").stdout.matches("<circle").count(),
        3 * 94
    );
    let classes = sandbox.json("count 4 --up-to-symmetry --list", 0);
    let drawn = sandbox.json("count 4 --up-to-symmetry --sample 50 --seed 1", 0);
    assert!(paths(&drawn).iter().all(|it| paths(&classes).contains(it)) && drawn["count"] == classes["count"]);
}

#[test]
fn following_the_hints_from_a_lost_position_gives_a_longest_path() {
    let sandbox = Sandbox::new();
    let mut stones = vec![json!("a1"), json!("b1"), json!("d4")];
    let hint = |stones: &[Value], code| {
        sandbox.write("stones.txt", stones.iter().map(|it| it.as_str().unwrap()).collect::<Vec<_>>().join(" "));
        sandbox.json("hint stones.txt --board 7 --all-black", code)
    };
    let lost = hint(&stones, 1);
    assert_eq!(json!([lost["optimum"], lost["completions"], lost["next"]]), json!([23, "0", null]));
    stones.retain(|stone| !lost["remove"].as_array().unwrap().contains(stone));
    while let next @ Value::String(_) = hint(&stones, 0)["next"].take() {
        stones.push(next);
    }
    assert_eq!((stones.len(), &hint(&stones, 0)["completions"]), (23, &json!("1")));
    assert_eq!(sandbox.json("hint 10", 0)["completions"], "12");
    assert_eq!(sandbox.json("hint '#3c1,a1b2'", 1)["remove"], json!(["b2"]));
}

#[test]
fn a_range_gives_a_row_for_each_square_and_the_shipped_b_file() {
    let sandbox = Sandbox::new();
    let rows = &sandbox.json("count 9..10", 0)["rows"];
    assert_eq!(rows, &json!([sandbox.json("count 9", 0), sandbox.json("count 10", 0)]));
    let terms =
        |text: &str| text.lines().filter(|it| !it.starts_with('#')).take(20).map(String::from).collect::<Vec<_>>();
    let shipped = terms(&std::fs::read_to_string(repository("data/b375299.txt")).unwrap());
    assert_eq!(terms(&sandbox.run("count 1..20 --format bfile").exits(0).stdout), shipped);
    assert_eq!(terms(&sandbox.run("table 1..20 --format bfile").exits(0).stdout), shipped);
    assert_eq!(
        terms(&sandbox.run("table 99..100 --no-counts --format bfile").exits(0).stdout),
        ["99 4875", "100 4975"]
    );
    // An undecided term ends a b-file, and is never left as a gap.
    assert!(terms(&sandbox.run("count 20..22 --format bfile --time-limit 0").exits(3).stdout).is_empty());
    assert_eq!(sandbox.json("count 20..21 --time-limit 0", 3)["rows"][1]["count"], Value::Null);
}

#[test]
fn the_output_for_people_and_papers_is_as_recorded() {
    let sandbox = Sandbox::new();
    let commands = [
        "count 5 --by-cell",
        "count 3..5",
        "count 3..4 --top 2 --format latex",
        "count 4 --by-length --format bfile",
        "table 1..3 2..3 --format latex",
        "table grid:2..3 --format latex",
        "table 1..4 1..3 --no-counts --format bfile",
        "table 4 2..5 --format bfile",
        "draw 4 --heat",
        "draw 2 --heat --fragment",
        "draw 2 --heat --format hexboard --fragment",
        "draw '#2c1,a1b1a2' --format hexboard --triangles",
        "hint 'a1 a2' --board 4 --all-black",
        "hint 'a1 b1' --board 3 --all-black",
    ];
    let shown = commands.map(|command| format!("$ hexcert {command}\n{}", sandbox.run(command).stdout));
    insta::assert_snapshot!("for_papers", shown.join("\n"));
}

#[test]
fn a_game_has_whites_edges_and_reads_back_from_the_papers_macros() {
    let sandbox = Sandbox::new();
    let game = "'#4x3c1,a1b1a2b2a3'";
    let edges =
        |source: &str| sandbox.run(&format!("draw {source} --format svg")).exits(0).stdout.matches("whiteside").count();
    assert_eq!((edges(game), edges("4x3")), (2, 0));
    for flags in ["", "--fragment --triangles"] {
        sandbox.run(&format!("draw {game} --format hexboard {flags} -o game.tex")).exits(0);
        assert_eq!(sandbox.json("inspect game.tex", 0), sandbox.json(&format!("inspect {game}"), 0));
    }
}

#[test]
fn flags_that_cannot_apply_are_refused() {
    for (arguments, cause) in [
        ("count 20..5", "smaller first"),
        ("count 1..5 --list", "one board"),
        ("count 1..5 --top 2 --format bfile", "one count for each square"),
        ("count 1..5 --through c3", "off the 1x1 board"),
        ("count 4x5 --format bfile", "use `table`"),
        ("count 5 --seed 1", "--sample"),
        ("count 5 --by-cell --engine sat", "--engine dp"),
        ("count grid:4 --by-cell", "not for graphs"),
        ("draw 5 --heat --format sgf", "--heat applies"),
        ("draw 5 --fragment -o a.svg", "--fragment applies"),
        ("draw 30 --sample 200", "at most 111"),
        ("draw '#3c1,a1' --heat", "not to a position"),
        ("hint 60", "past the limit"),
    ] {
        Sandbox::new().run(arguments).exits(2).says(cause);
    }
}
