//! Writes `certificate.json`.

use std::io::{self, Write};

use serde_json::{Value, json};

use crate::{
    runtime::refusal::Refusal,
    trusted::{
        board, graph,
        manifest::{FORMAT, MAX_BYTES, Manifest, Stated},
    },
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
    keys.extend(question.is_cycle.then_some(("cycle", json!(true))));
    keys.extend(question.named_conditions().into_iter().map(|(key, names)| (key, json!(names))));
    keys
}

/// Refuses a question whose manifest could be too large to check. Only the names can make it so: a path has each once at most.
pub(crate) fn admit(question: &graph::Question) -> Result<(), Refusal> {
    let graph = &question.graph;
    let bytes = |name: &String| serde_json::to_string(name).map_or(0, |it| it.len() + 1);
    let conditions = question.conditions().into_iter().flat_map(|(_, set)| set).map(|it| &graph.vertices()[it.0]);
    let all = 2 * graph.vertices().iter().map(bytes).sum::<usize>() + conditions.map(bytes).sum::<usize>();
    if (1_000 + all + 14 * graph.edges().len()) as u64 > MAX_BYTES {
        Err(Refusal::LongNames(MAX_BYTES >> 20))
    } else {
        Ok(())
    }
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
    keys
}

pub(crate) fn names<'a>(cells: impl IntoIterator<Item = &'a board::Cell>) -> Vec<String> {
    cells.into_iter().map(board::Cell::to_string).collect()
}
