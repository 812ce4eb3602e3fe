//! The files of graphs, as the commands meet them: packed, piped, several in one, and written by networkx.

use serde_json::{Value, json};

use crate::{
    graphs::sandbox,
    harness::{Sandbox, repository},
};

/// `scripts/test` installs networkx there.
pub const PYTHON: &str = concat!("'", env!("CARGO_TARGET_TMPDIR"), "/../python-tests/bin/python'");

fn lengths(result: &Value) -> Value {
    result["results"].as_array().unwrap().iter().map(|it| it["length"].clone()).collect()
}

#[test]
fn what_networkx_writes_is_read_as_the_same_graph() {
    let sandbox = Sandbox::new();
    let script = r#"
import networkx as nx
for n in (1, 2, 4, 8, 16, 63, 70):
    g = nx.relabel_nodes(nx.gnm_random_graph(n, n, seed=n), str)
    nx.set_edge_attributes(g, 2.5, "weight")
    for end, write in [("graphml", nx.write_graphml), ("gml", nx.write_gml), ("net", nx.write_pajek)]:
        write(g, f"{n}.{end}")
    numbered = nx.relabel_nodes(g, int)
    nx.write_graph6(numbered, f"{n}.g6")
    nx.write_sparse6(numbered, f"{n}.s6", header=False)
g.remove_nodes_from(list(nx.isolates(g)))
nx.write_graphml(g, "joined.graphml")
nx.write_edgelist(g, "joined.txt")
nx.write_weighted_edgelist(g, "joined.csv", delimiter=",")
"#;
    sandbox.write("write.py", script);
    let line = format!(
        "{PYTHON} write.py
         for first in *.graphml; do
           hexcert prove $first -o c
           for file in ${{first%.*}}.*; do hexcert check c --graph $file; hexcert check c --graph - < $file; done
         done"
    );
    assert_eq!(sandbox.shell(&line).exits(0).stdout.matches("ok  c").count(), 2 * (7 * 5 + 3));
}

#[test]
fn a_packed_file_is_unpacked_and_names_its_certificate() {
    let sandbox = sandbox();
    sandbox
        .shell("gzip -k d.edges; xz -k d.edges; head -c 60 d.edges.gz > cut.gz; head -c 90 d.edges.xz > cut.xz")
        .exits(0);
    assert_eq!(sandbox.json("prove d.edges.gz", 0)["certificate"], "certificates/d");
    assert_eq!(sandbox.json("prove - < d.edges.xz", 0)["certificate"], "certificates/graph");
    let padded = "(head -9 d.edges | gzip; tail -n +10 d.edges | gzip; head -c 9000 /dev/zero) > padded.gz; (cat padded.gz; echo more) > more.gz";
    sandbox.shell(padded).exits(0);
    assert_eq!(sandbox.json("solve padded.gz", 0)["edges"], 30);
    for file in ["more.gz", "cut.gz", "cut.xz"] {
        sandbox.run(&format!("solve {file}")).exits(2).says(file);
    }
    sandbox.run("solve missing.gml").exits(2).says("missing.gml: No such file");
}

#[test]
fn each_graph_of_a_stream_gets_an_answer() {
    let sandbox = Sandbox::new();
    sandbox.write("s.g6", "A_\nBw\nCh\n".repeat(100));
    assert_eq!(lengths(&sandbox.json("solve - < s.g6", 0)), json!([2, 2, 4].repeat(100)));
    sandbox.run("solve s.g6").exits(0).says("Graph 300: 4 vertices (3 edges): 0 1 2 3\n");
    assert_eq!(lengths(&sandbox.json("solve s.g6 --from 0 --to 1 --through 2", 1)), json!(vec![Value::Null; 300]));
    assert_eq!(sandbox.json("solve s.g6 --index 3", 0)["length"], 4);
    let stopped = sandbox.json("solve s.g6 --time-limit 0 --threads 2", 3);
    assert_eq!((stopped["results"].as_array().unwrap().len(), &stopped["not_started"]), (32, &json!(268)));
    for command in ["prove s.g6", "draw s.g6", "export s.g6 --format lp", "solve s.g6 --index 301"] {
        sandbox.run(command).exits(2).says("s.g6 holds 300 graphs").says("Choose one with --index, from 1 to 300");
    }
    assert_eq!(sandbox.json("prove s.g6 --index 3", 0)["certificate"], "certificates/s-3");
    sandbox.run("check certificates --graph s.g6 --index 6").exits(0);
    sandbox.run("check certificates --graph s.g6 --index 2").exits(1);
    let run = sandbox.shell("echo D >> s.g6; hexcert solve s.g6").exits(2);
    assert!(run.says("s.g6: line 301: the line is cut short").stdout.is_empty());
}

#[test]
fn one_note_counts_what_is_dropped_and_a_doubtful_format_can_be_named() {
    let sandbox = Sandbox::new();
    sandbox.write("g", "a b 2\nb a 3\nc c\n");
    let run = sandbox.run("solve g").exits(0);
    assert_eq!(run.stderr.lines().count(), 1);
    run.says("g: dropped 1 loop, 1 repeated edge and 2 weights").says("The graph has 3 vertices and 1 edge.");
    sandbox.write("g", "4 4\n2 4\n1 3\n2 4\n1 3\n");
    sandbox.run("solve g").exits(2).says("--graph-format");
    assert_eq!(
        ["metis", "edge-list"].map(|it| sandbox.json(&format!("solve g --graph-format {it}"), 0)["length"].clone()),
        [3, 2]
    );
}

#[test]
fn draw_tells_a_graph_from_a_position() {
    let sandbox = sandbox();
    assert_eq!(sandbox.json("draw - < d.edges --graph-format edges", 0)["length"], 12);
    sandbox.write("numbers.txt", "1 2\n2 3\n3 7\n");
    assert_eq!(sandbox.json("draw numbers.txt", 0)["length"], 4);
    sandbox.write("cells.txt", "a1 a2\na3 b3\n");
    assert_eq!(sandbox.json("draw cells.txt --board 3", 0)["board"], "3x3");
    assert_eq!(sandbox.json("draw <(cat cells.txt) --board 3", 0), sandbox.json("draw cells.txt --board 3", 0));
    assert_eq!(sandbox.json("draw cells.txt --graph-format edges", 0)["vertices"], 4);
}

/// The files of a folder in `tests/inputs/`, each with what is expected of it.
fn samples(folder: &str) -> Vec<(String, Value)> {
    let listed = std::fs::read(repository(&format!("tests/inputs/{folder}/expected.json"))).unwrap();
    let samples: Vec<Value> = serde_json::from_slice(&listed).unwrap();
    samples.into_iter().map(|it| (format!("\"$REPO\"/tests/inputs/{folder}/{}", it["file"]), it)).collect()
}

fn has_its_size(read: &Value, sample: &Value) -> bool {
    ["vertices", "edges"].iter().all(|&key| read[key] == sample[key] && !read[key].is_null())
}

#[test]
fn a_refused_table_shows_its_first_lines_and_the_first_command_that_it_offers_reads_it_right() {
    let (sandbox, mut unanswered) = (Sandbox::new(), Vec::new());
    for (file, sample) in samples("tables").into_iter().filter(|it| !it.1["vertices"].is_null()) {
        let run = sandbox.run(&format!("solve --json {file}"));
        let offered = run
            .stderr
            .lines()
            .find(|line| line.starts_with("  hexcert solve"))
            .filter(|it| !it.ends_with("--names text"));
        if let Some(command) = offered {
            run.says("The file begins:\n  ");
            let read = serde_json::from_str(&sandbox.shell(command).exits(0).stdout).unwrap();
            assert!(has_its_size(&read, &sample), "{command}: {read}");
        } else if run.code != Some(0) {
            unanswered.push(sample["file"].clone());
        }
    }
    // No flag can bring lost digits back, or choose among the files of an archive.
    assert_eq!(unanswered, ["long-ids-as-floats.csv", "bundle.tar.gz"]);
    for (file, cause) in [
        ("bundle.tar.gz", "a tar archive; unpack it"),
        ("vertices-then-links.csv", "a table of vertices beside the edges"),
        ("words-only-headings.csv", "do not say which two columns"),
        ("spreadsheet-ids.csv --columns source,target", "may have lost digits"),
        ("cut-in-half.col --graph-format dimacs", "change its 6 to 3"),
    ] {
        sandbox.run(&format!("solve \"$REPO\"/tests/inputs/tables/{file}")).exits(2).says(cause);
    }
}

#[test]
fn every_command_takes_the_columns_and_has_the_readers_notes_in_its_json() {
    let sandbox = Sandbox::new();
    sandbox.write("g.txt", "7 1 2\n7 2 3\n8 1 2\n");
    for command in [
        "solve",
        "count",
        "count --list",
        "prove -o c",
        "export --format lp",
        "draw",
        "check c --graph",
        "inspect '1 2' --graph",
    ] {
        sandbox.run(&format!("{command} g.txt")).exits(2).says("g.txt --columns 2,3");
        let notes = &sandbox.json(&format!("{command} g.txt --columns 2,3"), 0)["notes"];
        assert!(notes[0].as_str().unwrap().starts_with("dropped 1 repeated edge"), "{command}: {notes}");
    }
    sandbox.write("two.d6", "&AO\n&AO\n");
    assert!(sandbox.json("solve two.d6", 0)["notes"][0].as_str().unwrap().starts_with("dropped 2 directions"));
    sandbox.run("solve 5 --columns 1,2").exits(2).says("are for graphs");
}

/// Without its extension, a file that is not refused is still the same graph.
#[test]
fn each_awkward_file_is_read_right_or_refused() {
    let (sandbox, samples) = (Sandbox::new(), [samples("graphs"), samples("tables")].concat());
    assert_eq!(samples.len(), 33 + 18);
    for (file, sample) in samples {
        for (way, may_refuse) in [("", sample["may_refuse"] == true), ("- <", true)] {
            let run = sandbox.run(&format!("solve --json {way} {file}"));
            let is_right = run.code == Some(0) && has_its_size(&serde_json::from_str(&run.stdout).unwrap(), &sample);
            assert!(is_right || may_refuse && run.code == Some(2), "{sample}: {run:?}");
        }
    }
    sandbox.run("solve \"$REPO\"/tests/inputs/graphs/pointer.csv").exits(2).says("Git LFS pointer");
    sandbox.run("solve \"$REPO\"/tests/inputs/graphs/plain-pairs.graph").says("taken for METIS").says("--graph-format");
    let sized = "solve \"$REPO\"/tests/inputs/graphs/size-line-no-banner.txt --graph-format matrix-market";
    assert_eq!(sandbox.json(sized, 0)["vertices"], 8);
}

#[test]
fn no_random_graph_comes_back_as_another_however_networkx_writes_it() {
    let printed = Sandbox::new().shell(&format!("{PYTHON} \"$REPO\"/tests/round_trip.py 12 0")).exits(0).stdout;
    let tally: Value = serde_json::from_str(printed.lines().last().unwrap()).unwrap();
    assert!(tally["MISREAD"].is_null() && tally["same"].as_u64() > Some(500), "{printed}");
}

#[test]
fn a_name_that_cannot_be_typed_as_it_looks_gets_a_hint_that_works() {
    let sandbox = Sandbox::new();
    sandbox.write("g.edges", "caf\u{e9} -a\n-a b\n");
    sandbox.run("solve g.edges --from cafe\u{301}").exits(2).says("`caf\u{e9}`").says("normal form");
    sandbox.run("solve g.edges --to -a").exits(2).says("use '--to=-a'");
    assert_eq!(sandbox.json("solve g.edges --to=-a", 0)["length"], 2);
    sandbox.run("prove g.edges -o=-c").exits(0).says("hexcert check ./-c");
}

#[test]
fn a_graph_may_have_no_edge_and_with_no_vertex_it_has_no_path() {
    let sandbox = Sandbox::new();
    sandbox.write("alone.txt", "a\nb\nc\n");
    assert_eq!(sandbox.json("count alone.txt", 0)["count"], "3");
    sandbox.write("empty.col", "p edge 0 0\n");
    for command in ["solve", "count", "count --list", "count --by-length", "prove"] {
        sandbox.run(&format!("{command} empty.col")).exits(1);
    }
}

#[test]
fn names_survive_being_drawn_as_dot() {
    let sandbox = Sandbox::new();
    sandbox.write("g.edges", "a %b\na c\\d\nc\\d e\\\ne\\ e\\\\\n");
    sandbox.shell("hexcert prove g.edges -o c; hexcert draw g.edges -o g.dot; hexcert check c --graph g.dot").exits(0);
    assert!(sandbox.read("g.dot").contains("\"%b\" [label=\"%b\""));
}
