//! Writes `certificate.json`.

use std::io::{self, Write};

use serde_json::{Value, json};

use crate::trusted::{
    board, graph,
    manifest::{FORMAT, Manifest, Stated},
};

pub(crate) type Keys = Vec<(&'static str, Value)>;

/// One key a line, so that a rejection can name the line.
pub(super) fn write(out: &mut dyn Write, manifest: &Stated) -> io::Result<()> {
    match manifest {
        Stated::Board(manifest) => write_keys(out, &of_board(manifest)),
        Stated::Graph(manifest) => write_keys(out, &of_graph(manifest)),
    }
}

pub(super) fn write_keys(out: &mut dyn Write, keys: &Keys) -> io::Result<()> {
    let lines: Vec<String> = keys.iter().map(|(key, value)| format!("  \"{key}\": {value}")).collect();
    writeln!(out, "{{\n{}\n}}", lines.join(",\n"))
}

/// The keys that say which paths are asked about.
pub(crate) fn about_board(question: &board::Question) -> Keys {
    let mut keys = vec![("board", json!(question.board().to_string()))];
    if question.is_restricted() {
        keys.extend([("through", json!(names(question.through()))), ("avoid", json!(names(question.avoid())))]);
    }
    keys
}

pub(crate) fn about_graph(question: &graph::Question) -> Keys {
    let edges = question.graph.edges().map(|edge| json!(edge)).collect();
    let mut keys = vec![("vertices", json!(question.graph.vertices())), ("edges", edges)];
    keys.extend(question.named_conditions().into_iter().map(|(key, names)| (key, json!(names))));
    keys
}

fn of_board(Manifest { path, statement, proof }: &Manifest) -> Keys {
    let mut keys = vec![("format", json!(if statement.question.is_restricted() { FORMAT } else { 1 }))];
    keys.extend(about_board(&statement.question));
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
    let mut keys = vec![("format", json!(graph::FORMAT))];
    keys.extend(about_graph(&statement.question));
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

pub(crate) fn names<'a>(cells: impl IntoIterator<Item = &'a board::Cell>) -> Vec<String> {
    cells.into_iter().map(board::Cell::to_string).collect()
}
