//! A graph in Graphviz's DOT, with a path marked.

use std::io::{self, Write};

use super::{Role, visible};
use crate::trusted::graph::{Graph, InducedPath, Vertex};

pub(crate) fn write(graph: &Graph, path: &InducedPath, out: &mut dyn Write) -> io::Result<()> {
    let mut is_held = vec![false; graph.order()];
    path.places().iter().for_each(|&vertex| is_held[vertex] = true);
    let [marked, wire] = [Role::Path, Role::Wire].map(|role| role.look().stroke.unwrap_or_default().0);
    // A backslash is doubled, or one at the end would take the closing quotation mark.
    let quoted = |text: &str| format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""));
    // The text of a control character is set off by one backslash, so no two vertices come to share a name.
    let id =
        |vertex: Vertex| quoted(graph.name(vertex)).chars().map(|sign| visible(&sign.to_string())).collect::<String>();
    writeln!(out, "// An induced path of length {} in {graph}, drawn by hexcert", path.length())?;
    writeln!(out, "graph {{\n  graph [layout=neato, overlap=false, outputorder=edgesfirst];")?;
    writeln!(out, "  node [style=filled, fillcolor=white];\n  edge [color=\"#{wire}\"];")?;
    for vertex in graph.each_vertex() {
        // Graphviz would read &lt; in a label as one sign.
        let label = format!("label={}", quoted(&visible(graph.name(vertex)).replace('&', "&amp;")));
        let is_plain = label == format!("label={}", id(vertex));
        let keys = (!is_plain)
            .then_some(&*label)
            .into_iter()
            .chain(is_held[vertex].then_some("fillcolor=black, fontcolor=white"));
        match keys.collect::<Vec<_>>().join(", ") {
            keys if keys.is_empty() => writeln!(out, "  {};", id(vertex))?,
            keys => writeln!(out, "  {} [{keys}];", id(vertex))?,
        }
    }
    for [one, other] in graph.each_edge().map(|edge| graph.ends(edge)) {
        let look =
            if is_held[one] && is_held[other] { format!(" [color=\"#{marked}\", penwidth=4]") } else { String::new() };
        writeln!(out, "  {} -- {}{look};", id(one), id(other))?;
    }
    writeln!(out, "}}")
}
