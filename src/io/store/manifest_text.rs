//! Writes `certificate.json`.

use std::io::{self, Write};

use serde_json::{Value, json};

use crate::{
    io::positions::names,
    trusted::{
        graph,
        manifest::{FORMAT, Manifest, Stated},
    },
};

type Keys = Vec<(&'static str, Value)>;

/// One key a line, so that a rejection can name the line.
pub(super) fn write(out: &mut dyn Write, manifest: &Stated) -> io::Result<()> {
    let keys = match manifest {
        Stated::Board(manifest) => of_board(manifest),
        Stated::Graph(manifest) => of_graph(manifest),
    };
    let lines: Vec<String> = keys.iter().map(|(key, value)| format!("  \"{key}\": {value}")).collect();
    writeln!(out, "{{\n{}\n}}", lines.join(",\n"))
}

fn of_board(Manifest { path, statement, proof }: &Manifest) -> Keys {
    let question = &statement.question;
    let format = if question.is_restricted() { FORMAT } else { 1 };
    let mut keys = vec![("format", json!(format)), ("board", json!(path.board().to_string()))];
    if question.is_restricted() {
        keys.extend([("through", json!(names(question.through()))), ("avoid", json!(names(question.avoid())))]);
    }
    keys.extend([
        ("length", json!(path.length())),
        ("path", json!(names(path.cells()))),
        ("unreachable", json!(statement.length)),
        ("proof", json!(proof)),
    ]);
    if !statement.cycles.is_empty() {
        keys.push(("cycles", statement.cycles.iter().map(|cycle| json!(names(cycle.cells()))).collect()));
    }
    keys
}

fn of_graph(graph::Manifest { path, statement }: &graph::Manifest) -> Keys {
    let (question, graph) = (&statement.question, &statement.question.graph);
    let edges = graph.edges().map(|edge| json!(edge)).collect();
    let mut keys = vec![("format", json!(graph::FORMAT)), ("vertices", json!(graph.vertices())), ("edges", edges)];
    keys.extend(question.named_conditions().into_iter().map(|(key, names)| (key, json!(names))));
    keys.extend([
        ("length", json!(path.length())),
        ("path", json!(path.vertices())),
        ("unreachable", json!(statement.length)),
    ]);
    if !statement.sets.is_empty() {
        let places = |set: &graph::ListedSet| set.vertices().iter().map(|vertex| vertex.0).collect::<Value>();
        keys.push(("sets", statement.sets.iter().map(places).collect()));
    }
    keys
}
