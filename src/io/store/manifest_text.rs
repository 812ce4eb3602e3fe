//! Writes `certificate.json`.

use std::io::{self, Write};

use serde_json::json;

use crate::{
    io::positions::names,
    trusted::{ProofKind, board::WinningPath, manifest::FORMAT, statement::Statement},
};

/// One key a line, so that a rejection can name the line.
pub(super) fn write(
    out: &mut dyn Write,
    path: &WinningPath,
    statement: &Statement,
    proof: ProofKind,
) -> io::Result<()> {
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
    let lines: Vec<String> = keys.iter().map(|(key, value)| format!("  \"{key}\": {value}")).collect();
    writeln!(out, "{{\n{}\n}}", lines.join(",\n"))
}
