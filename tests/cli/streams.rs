//! Streams of graphs: `solve`, `count` and `pick`.

use std::fmt::Write;

use fastrand::Rng;
use serde_json::{Value, json};

use crate::harness::Sandbox;

fn graph6(order: usize, density: f64, rng: &mut Rng) -> String {
    let bits: Vec<u8> = (0..order * order.saturating_sub(1) / 2).map(|_| u8::from(rng.f64() < density)).collect();
    let data = bits.chunks(6).map(|six| (0..6).fold(0, |byte, it| 2 * byte + six.get(it).unwrap_or(&0)));
    let size = if order < 63 { vec![order as u8] } else { vec![63, 0, order as u8 / 64, order as u8 % 64] };
    size.into_iter().chain(data).map(|it| char::from(it + 63)).collect()
}

/// Most take the quick way, and the last few are too large for it.
fn seeded(sandbox: &Sandbox) -> Vec<String> {
    let rng = &mut Rng::with_seed(1);
    let mut lines: Vec<String> = (0..400).map(|_| graph6(rng.usize(1..18), rng.f64(), rng)).collect();
    lines.extend([62, 63, 70].map(|order| graph6(order, 0.8, rng)));
    lines.push(":Fa@x^".into());
    sandbox.write("s.g6", lines.join("\n"));
    lines
}

fn objects(sandbox: &Sandbox, arguments: &str, code: i32) -> Vec<Value> {
    let run = sandbox.run(&format!("{arguments} --json-lines")).exits(code);
    run.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn the_quick_answers_are_those_of_any_other_engine_in_every_form() {
    let sandbox = Sandbox::new();
    let lines = seeded(&sandbox);
    let (quick, slow) =
        (objects(&sandbox, "solve s.g6", 0), objects(&sandbox, "solve s.g6 --engine exhaustive --avoid ''", 0));
    let counted = objects(&sandbox, "count - --engine exhaustive < s.g6", 0);
    let entries = sandbox.json("solve s.g6", 0)["results"].clone();
    let mut text = String::new();
    assert_eq!([quick.len(), slow.len(), counted.len()], [lines.len(); 3]);
    for (place, line) in lines.iter().enumerate() {
        let (mut quick, slow) = (quick[place].clone(), &slow[place]);
        assert_eq!([&quick["source"], &counted[place]["source"]], [line; 2]);
        assert_eq!(quick["length"], counted[place]["length"]);
        assert!(quick.as_object().unwrap().keys().eq(slow.as_object().unwrap().keys()));
        for key in ["graph", "vertices", "edges", "index", "length", "upper_bound", "optimal"] {
            assert_eq!(quick[key], slow[key], "{line}");
        }
        let path: Vec<&str> = quick["path"].as_array().unwrap().iter().map(|it| it.as_str().unwrap()).collect();
        let (vertices, edges) =
            (if path.len() == 1 { "vertex" } else { "vertices" }, if path.len() == 2 { "edge" } else { "edges" });
        writeln!(
            text,
            "Graph {}: {} {vertices} ({} {edges}): {}",
            place + 1,
            path.len(),
            path.len() - 1,
            path.join(" ")
        )
        .unwrap();
        if place % 40 == 0 {
            sandbox.write("path", path.join("\n"));
            sandbox.run(&format!("inspect path --graph s.g6 --index {}", place + 1)).exits(0);
        }
        quick.as_object_mut().unwrap().shift_remove("source");
        assert_eq!(quick, entries[place]);
    }
    assert_eq!(sandbox.run("solve s.g6 --threads 3").exits(0).stdout, text);
}

#[test]
fn pick_copies_the_lines_in_the_range_however_the_stream_is_saved() {
    let sandbox = Sandbox::new();
    let (lines, answers) = (seeded(&sandbox), objects(&sandbox, "count s.g6 --engine exhaustive", 0));
    let picked = |range: std::ops::RangeInclusive<u64>| -> String {
        let kept = lines.iter().zip(&answers).filter(|it| range.contains(&it.1["length"].as_u64().unwrap()));
        kept.flat_map(|it| [it.0, "\n"]).collect()
    };
    for (text, range) in
        [("6", 6..=6), ("4..6", 4..=6), ("..6", 0..=6), ("7..", 7..=99), ("1", 1..=1), ("2..", 2..=99), ("..", 0..=99)]
    {
        assert!(!picked(range.clone()).is_empty());
        assert_eq!(sandbox.run(&format!("pick s.g6 --length {text}")).exits(0).stdout, picked(range), "{text}");
    }
    for saved in [
        "gzip < s.g6",
        "sed 's/$/\\r/' s.g6",
        "(printf '\\xef\\xbb\\xbf>>graph6<<'; cat s.g6)",
        "(echo '>A geng'; cat s.g6)",
    ] {
        assert_eq!(
            sandbox.shell(&format!("{saved} | hexcert pick - --length 5")).exits(0).stdout,
            picked(5..=5),
            "{saved}"
        );
    }
    assert_eq!(
        sandbox.json("pick - --length ..1 <<< $'A_\\n?\\n@'", 0)["results"],
        json!([{ "index": 2, "source": "?" }, { "index": 3, "source": "@" }])
    );
    sandbox.run("pick s.g6 --length 6..4").exits(2).says("smaller number first");
    sandbox.run("pick - --length 2 <<< 'a b'").exits(2).says("graph6");
    sandbox.run("pick grid:3 --length 2").exits(2).says("graph6");
}

#[test]
fn an_empty_stream_is_no_error_and_a_late_fault_is_named_in_its_place() {
    let sandbox = Sandbox::new();
    for command in ["solve -", "count - --json-lines", "pick - --length 3"] {
        assert_eq!(
            sandbox.shell(&format!("echo '>Z 0 graphs' | hexcert {command}; : | hexcert {command}")).exits(0).stdout,
            ""
        );
    }
    assert_eq!(sandbox.json("solve -", 0)["results"], json!([]));
    sandbox.write("s.g6", "Ch\n".repeat(2_000) + "D\nCh\n");
    let run = sandbox.run("pick s.g6 --length 4").exits(2);
    assert_eq!(run.says("s.g6: line 2001: the line is cut short").stdout, "Ch\n".repeat(2_001));
    assert_eq!(objects(&sandbox, "solve s.g6", 2)[2_000]["length"], Value::Null);
}

#[test]
fn answers_come_while_the_stream_is_still_open_and_an_endless_one_ends_at_the_limit() {
    let sandbox = Sandbox::new();
    let talk = "coproc hexcert solve - --json-lines
                for graph in A_ Ch; do echo $graph >&${COPROC[1]}; read -t 60 -r answer <&${COPROC[0]}; echo \"$answer\"; done";
    sandbox.shell(talk).exits(0).says(r#""source":"A_""#).says(r#""source":"Ch""#);
    sandbox.shell("yes Ch | hexcert pick - --length 4 | head -n 100000 | wc -l").exits(0).says("100000");
    let endless =
        sandbox.shell("yes Ch | hexcert pick - --length 3 --time-limit 0.5 --memory-limit 100M --json").exits(3);
    endless.says(r#""results":[],"not_started":null"#);
}
