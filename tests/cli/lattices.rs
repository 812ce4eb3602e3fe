//! The families of graphs, against the published terms and our own tables.

use std::fs;

use serde_json::{Value, json};

use crate::{
    harness::{Sandbox, repository},
    outside_proofs::veripb_accepts,
};

/// The terms of a sequence in the OEIS, each with its n, as far as `last`.
pub fn published(sequence: &str, last: u64) -> Vec<(u64, String)> {
    let all: Value = serde_json::from_str(&fs::read_to_string(repository("data/oeis.json")).unwrap()).unwrap();
    let terms = all[sequence]["terms"].as_array().unwrap().iter().map(|term| term.as_str().unwrap().to_owned());
    (all[sequence]["offset"].as_u64().unwrap()..=last).zip(terms).collect()
}

fn corners(n: u64) -> String {
    format!("--from a1 --to {}{n}", char::from(b'a' + n as u8 - 1))
}

#[test]
fn the_published_lengths_and_counts_on_the_grid_agree() {
    let sandbox = Sandbox::new();
    for (lengths, counts, last, ends) in
        [("A331968", "A331986", 12, (|_| String::new()) as fn(u64) -> String), ("A357234", "A357516", 13, corners)]
    {
        for ((n, length), (_, count)) in published(lengths, last).into_iter().zip(published(counts, last)) {
            let result = sandbox.json(&format!("count grid:{n} {}", ends(n)), 0);
            assert_eq!(json!([result["length"].to_string(), result["count"]]), json!([length, count]), "{counts}({n})");
        }
    }
    // That sequence leaves out the paths of one vertex.
    for (n, count) in published("A360200", 10) {
        let total: u64 =
            sandbox.json(&format!("count grid:{n} --by-length"), 0)["total"].as_str().unwrap().parse().unwrap();
        assert_eq!((total - n * n).to_string(), count, "A360200({n})");
    }
}

#[test]
fn the_published_lengths_on_other_lattices_are_certified() {
    let sandbox = Sandbox::new();
    // The sequences of the cubes count edges.
    for (sequence, range, last, less) in [
        ("A357359", "torus:3", 6, 0),
        ("A357500", "knight:1", 6, 0),
        ("A099155", "cube:0", 6, 1),
        ("A357619", "fibonacci:0", 7, 1),
    ] {
        let rows = sandbox.json(&format!("table {range}..{last} --certify"), 0)["rows"].as_array().unwrap().clone();
        assert!(rows.iter().all(|row| row["certified"] == true));
        let lengths: Vec<String> =
            rows.iter().map(|row| (row["length"].as_u64().unwrap() - less).to_string()).collect();
        assert_eq!(
            lengths,
            published(sequence, last).into_iter().map(|(_, term)| term).collect::<Vec<_>>(),
            "{sequence}"
        );
    }
    for lattice in ["grid:8", "king:8", "triangle:12", "hexagon:5", "rhombus:7x5"] {
        sandbox
            .shell(&format!(
                "hexcert prove {lattice} -o {lattice}.c; hexcert check {lattice}.c --sharp --graph {lattice}"
            ))
            .exits(0);
        assert!(veripb_accepts(&sandbox.path(&format!("{lattice}.c"))), "{lattice}");
    }
}

/// The rows of `data/lattices.csv`: family, n, length, how it is known, count, and how that is known.
fn table() -> Vec<Vec<String>> {
    let text = fs::read_to_string(repository("data/lattices.csv")).unwrap();
    text.lines().skip(1).map(|line| line.split(',').map(String::from).collect()).collect()
}

#[test]
fn our_table_agrees_with_the_published_terms_and_its_small_entries_are_not_stale() {
    let (table, sandbox) = (table(), Sandbox::new());
    for (family, column, sequence, more) in [
        ("grid", 2, "A331968", 0),
        ("grid", 4, "A331986", 0),
        ("corners", 2, "A357234", 0),
        ("corners", 4, "A357516", 0),
        ("torus", 2, "A357359", 0),
        ("knight", 2, "A357500", 0),
        ("cube", 2, "A099155", 1),
        ("fibonacci", 2, "A357619", 1),
        ("grid-cycle", 2, "A357357", 0),
        ("grid-cycle", 4, "A360914", 0),
        ("king-cycle", 2, "A357501", 0),
        ("knight-cycle", 2, "A165143", 0),
        ("torus-cycle", 2, "A357358", 0),
        ("cube-cycle", 2, "A000937", 0),
        ("fibonacci-cycle", 2, "A357620", 0),
    ] {
        let ours = |n: u64| {
            table.iter().find(|row| row[0] == family && row[1] == n.to_string()).map(|row| row[column].clone())
        };
        let terms = published(sequence, 99).into_iter().filter(|&(n, _)| (sequence, n) != ("A357358", 11));
        let pairs: Vec<_> = terms.filter_map(|(n, term)| Some((ours(n).filter(|it| !it.is_empty())?, term))).collect();
        assert!(pairs.len() >= 5, "{sequence}");
        assert!(
            pairs.iter().all(|(ours, term)| ours.parse::<u64>().unwrap() == term.parse::<u64>().unwrap() + more),
            "{sequence}"
        );
    }
    for row in table.iter().filter(|row| row[0] != "corners" && row[1] == "4") {
        let cycles = |family| format!("count {family}:4 --cycle --engine exhaustive");
        let paths = || format!("count {}:4 --engine sat", row[0]);
        let result = sandbox.json(&row[0].strip_suffix("-cycle").map_or_else(paths, cycles), 0);
        assert_eq!(json!([result["length"].to_string(), result["count"]]), json!([row[2], row[4]]), "{row:?}");
    }
}

#[test]
fn the_cycle_that_beats_a_published_term_is_one() {
    let page = fs::read_to_string(repository("docs/lattices.md")).unwrap();
    let rows = page.lines().filter(|line| line.starts_with(['●', '·'])).zip(1..);
    let cells = rows.flat_map(|(line, row)| {
        line.split(' ').zip('a'..).filter(|it| it.0 == "●").map(move |(_, column)| format!("{column}{row}"))
    });
    let cells: Vec<String> = cells.collect();
    assert_eq!(cells.len(), 77);
    let call = format!("inspect '{}' --graph torus:11 --cycle", cells.join(" "));
    Sandbox::new().run(&call).exits(1).says("In another order these vertices do make one");
}

#[test]
fn each_family_is_drawn_as_a_board() {
    let sandbox = Sandbox::new();
    let lattices = ["grid:5x3", "king:4", "knight:4", "torus:4", "rhombus:4x3", "triangle:5", "hexagon:3", "cube:4"];
    let mut drawn = String::new();
    for lattice in lattices {
        let result = sandbox.json(&format!("draw {lattice} --format svg"), 0);
        let svg = result["content"].as_str().unwrap();
        assert_eq!(
            json!([svg.matches("class=\"cell\"").count(), svg.matches("class=\"stone\"").count()]),
            json!([result["vertices"], result["length"]])
        );
        sandbox.run(&format!("draw {lattice} --format tikz")).exits(0).says("\\path[hex stone]");
        drawn += &[lattice, "\n", &sandbox.run(&format!("draw {lattice}")).exits(0).stdout].concat();
    }
    insta::assert_snapshot!("lattices", drawn);
}

#[test]
fn paths_are_listed_and_counted_by_length_in_any_graph() {
    let sandbox = Sandbox::new();
    let mut lines: Vec<String> =
        sandbox.run("count grid:3 --list --from a1 --to c3").exits(0).stdout.lines().map(String::from).collect();
    lines.sort();
    assert_eq!((lines.len(), lines[0].as_str()), (6, "a1 a2 a3 b3 c3"));
    assert_eq!(sandbox.json("count grid:4 --list", 0)["paths"].as_array().unwrap().len(), 84);
    assert_eq!(sandbox.json("count grid:4 --length 2", 0)["count"], "24");
    assert_eq!(sandbox.json("count grid:9 --no-prune", 0)["count"], "16");
    assert_eq!(
        sandbox.json("count cube:3 --top 2", 0)["by_length"],
        json!([{ "length": 4, "count": "24" }, { "length": 5, "count": "24" }])
    );
    assert_eq!(sandbox.json("count grid:3 --from a1 --to b1 --through c3", 1)["count"], "0");
    assert_eq!(sandbox.json("solve grid:9 --engine dp", 0)["length"], 53);
    sandbox.write("two.g6", "Bw\nCh\n");
    assert_eq!(
        sandbox.json("count two.g6", 0)["results"]
            .as_array()
            .unwrap()
            .iter()
            .map(|it| &it["count"])
            .collect::<Vec<_>>(),
        ["3", "1"]
    );
}

#[test]
fn what_is_too_wide_or_no_lattice_is_refused_and_a_limit_is_undecided() {
    let sandbox = Sandbox::new();
    for command in ["count grid:30", "solve cube:9 --engine dp", "count king:300"] {
        sandbox.run(command).exits(2).says("too wide for the dynamic program");
    }
    assert_eq!(sandbox.json("count grid:400x7 --explain", 0)["width"], 7);
    sandbox.run("count grid:16 --time-limit 0.5").exits(3).says("time limit");
    sandbox.run("count grid:16 --no-prune --memory-limit 60M").exits(3).says("memory limit");
    sandbox.run("solve torus:2").exits(2).says("a torus has a size of 3 or more");
    sandbox.run("solve gird:8").exits(2).says("`gird` is no family");
    sandbox.run("draw triangle:3x4").exits(2).says("a triangle has one size");
    sandbox.run("table cube:1..40").exits(2).says("past the limit");
    sandbox.run("count grid:4 --up-to-symmetry").exits(2).says("is for Hex boards");
}

#[test]
fn a_table_of_a_family_is_sharded_and_resumed() {
    let sandbox = Sandbox::new();
    let whole = sandbox.json("table triangle:1..9 --certify", 0);
    let parts = [1, 2].map(|part| {
        sandbox.json(&format!("table triangle:1..9 --certify --out t --shard {part}/2"), 0)["rows"]
            .as_array()
            .unwrap()
            .len()
    });
    assert!(parts[0] > 0 && parts[1] > 0 && parts[0] + parts[1] == 9);
    let stored = sandbox.files("t/certificates/triangle-9");
    assert_eq!(sandbox.json("table triangle:1..9 --certify --out t", 0), whole);
    assert_eq!(sandbox.files("t/certificates/triangle-9"), stored);
    // With no time to compute it, the count can only come from the file.
    assert_eq!(
        sandbox.json("table triangle:9 --out t --time-limit 0", 0)["rows"][0]["count"],
        whole["rows"][8]["count"]
    );
    // Another graph's certificate under this name is not believed.
    sandbox
        .shell("rm -r t/certificates/triangle-9; cp -r t/certificates/triangle-8 t/certificates/triangle-9")
        .exits(0);
    assert_eq!(sandbox.json("table triangle:1..9 --certify --out t", 0), whole);
    sandbox
        .run("table grid:2..3 3..4 --format csv")
        .exits(0)
        .says("graph,columns,rows,length,count,certified\ngrid:2x3,2,3,5,2,false\n");
    assert_eq!(sandbox.json("table 60 60 --no-counts", 0)["rows"][0]["count"], Value::Null);
}

/// The formulas of docs/lattices.md, each with the sizes that it is stated for.
#[test]
fn the_conjectures_hold_wherever_the_table_has_a_length() {
    let mut tested = 0;
    for row in table() {
        let (n, length): (u64, u64) = (row[1].parse().unwrap(), row[2].parse().unwrap());
        let conjectured = match row[0].as_str() {
            "triangle" if n >= 15 => (n * n + 3 * n - 6) / 4,
            "hexagon" if n >= 2 => 3 * n * n / 2 - 1,
            "rhombus" if n >= 5 => n * (n + 1) / 2 + (n - 5) / 4 - u64::from(n % 8 == 1),
            _ => continue,
        };
        assert_eq!(length, conjectured, "{row:?}");
        tested += 1;
    }
    assert!(tested > 25);
}
