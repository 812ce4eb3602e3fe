//! A graph in Graphviz's DOT, with a path marked.

use std::{
    collections::HashSet,
    io::{self, Write},
};

use crate::{
    kit::picture::{Ink, visible},
    trusted::graph::{Graph, InducedPath, Vertex},
};

pub(crate) fn write(graph: &Graph, path: &InducedPath, out: &mut dyn Write) -> io::Result<()> {
    let mut is_held = vec![false; graph.order()];
    path.places().iter().for_each(|&vertex| is_held[vertex] = true);
    let [marked, wire] = [Ink::Path, Ink::Wire].map(|role| role.look().stroke.unwrap_or_default().0);
    let ids = identifiers(graph);
    let id = |vertex: Vertex| &ids[vertex];
    writeln!(out, "// An induced {} of length {} in {graph}, drawn by hexcert", path.noun(), path.length())?;
    writeln!(out, "graph {{\n  graph [layout=neato, overlap=false, outputorder=edgesfirst];")?;
    writeln!(out, "  node [style=filled, fillcolor=white];\n  edge [color=\"#{wire}\"];")?;
    for vertex in graph.each_vertex() {
        // In a label Graphviz reads &lt; as one sign, and a backslash as an escape.
        let label = format!("label={}", escaped(&visible(graph.name(vertex)).replace('&', "&amp;")));
        // It takes a name that starts with % for one of its own, and would show another.
        let is_plain = label == format!("label={}", id(vertex)) && !graph.name(vertex).starts_with('%');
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

fn escaped(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""))
}

/// Each name as an identifier that reads back as that name, wherever DOT has one.
fn identifiers(graph: &Graph) -> Vec<String> {
    let mut taken: HashSet<String> = graph.vertices().iter().cloned().collect();
    let identifier = |name: &String| {
        // Only the quotation mark has an escape, so a lone backslash cannot stand before one, or at the end.
        let ends_in_a_lone_backslash = |piece: &str| (piece.len() - piece.trim_end_matches('\\').len()) % 2 == 1;
        let mut id = visible(name);
        if id == *name && name.split('"').any(ends_in_a_lone_backslash) && !name.contains(['<', '>', '&']) {
            return format!("<{name}>");
        } else if id != *name || name.split('"').any(ends_in_a_lone_backslash) {
            id = id.replace('\\', "\\\\");
            while !taken.insert(id.clone()) {
                id.push('_');
            }
        }
        format!("\"{}\"", id.replace('"', "\\\""))
    };
    graph.vertices().iter().map(identifier).collect()
}
