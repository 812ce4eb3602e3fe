//! Reads what someone holds to be an induced path or cycle: a list of names, the JSON of a result or a certificate, or a solver's
//! answer to an exported model.

use serde_json::Value;

use super::{Source, spelling};
use crate::{
    hex::positions::numbered,
    runtime::malformed::Malformed,
    trusted::graph::{Graph, GraphError, InducedPath, Vertex},
};

/// The vertices that a file gives, and the path that they make, or else why they make none.
pub(crate) struct Claimed {
    pub(crate) names: Vec<String>,
    pub(crate) path: Result<InducedPath, String>,
    pub(crate) notes: Vec<String>,
}

pub(crate) fn read(source: &Source, graph: &Graph, is_cycle: bool) -> Result<Claimed, Malformed> {
    let (text, unreadable) = (source.text.trim(), |why: String| Malformed::new(why).in_file(&source.origin.name));
    let words = words(text, graph);
    let is_list = !words.is_empty() && words.iter().all(|name| graph.named(name).is_ok());
    if let Some(answer) = (!is_list).then(|| numbered::chosen(text, graph.order())).flatten() {
        let (places, notes) = answer.map_err(|why| unreadable(why.to_string()))?;
        let vertices: Vec<Vertex> = places.into_iter().map(Vertex).collect();
        let path = of_a_set(graph, &vertices, is_cycle);
        let in_order = path.as_ref().map_or(&vertices[..], InducedPath::places);
        return Ok(Claimed { names: in_order.iter().map(|&it| graph.name(it).into()).collect(), path, notes });
    }
    let mut names = match serde_json::from_str::<Value>(text) {
        Ok(json @ (Value::Array(_) | Value::Object(_))) if !is_list || json.is_array() => {
            listed(&json).map_err(unreadable)?
        }
        Err(why) if !is_list && text.starts_with("{\"") => {
            return Err(unreadable(format!("cannot read this JSON: {why}")));
        }
        _ => words,
    };
    if names.is_empty() {
        return Err(unreadable("the file holds no path".into()));
    }
    // A cycle is often written with its first vertex again at the end.
    names.truncate(names.len() - usize::from(is_cycle && names.len() > 3 && names.first() == names.last()));
    Ok(Claimed { path: of_a_list(graph, &names, is_cycle), names, notes: Vec::new() })
}

fn listed(json: &Value) -> Result<Vec<String>, String> {
    if json.get("board").is_some() {
        return Err("this JSON is about a Hex board, and not about a graph".into());
    }
    let name = |it: &Value| it.as_str().map(String::from).or_else(|| it.is_number().then(|| it.to_string()));
    let names = json.get("path").unwrap_or(json).as_array().and_then(|names| names.iter().map(name).collect());
    names.ok_or_else(|| "cannot read a path from this JSON: it needs `path`, with a list of names".into())
}

/// The names in a text. A name may hold a space or a comma, so a line is split only as far as it is no name.
fn words(text: &str, graph: &Graph) -> Vec<String> {
    let is_name = |text: &str| graph.named(text).is_ok();
    // What `solve` prints has the path below a blank line, or below a picture.
    let is_a_report = text.lines().any(|line| line.starts_with("The graph has "));
    let text = if is_a_report {
        text.split("\n\n").filter(|it| !it.starts_with("The path is from")).last().unwrap_or(text)
    } else {
        text
    };
    let lines = text.lines().map(str::trim).filter(|line| is_name(line) || !line.is_empty() && !line.starts_with("# "));
    let mut names = Vec::new();
    for mut rest in lines {
        let is_gap = |sign: char| sign.is_whitespace() || ",;".contains(sign);
        while !rest.is_empty() {
            let mut strings = serde_json::Deserializer::from_str(rest).into_iter::<String>();
            let quoted = rest.starts_with('"').then(|| strings.next()?.ok()).flatten();
            let near = &rest[..rest.char_indices().nth(500).map_or(rest.len(), |it| it.0)];
            let ends =
                [near.len(), near.find([',', ';', '\t']).unwrap_or(0), near.find(char::is_whitespace).unwrap_or(0)];
            let end = ends.into_iter().find(|&end| end > 0 && is_name(&rest[..end]));
            let end = end
                .unwrap_or_else(|| rest.char_indices().skip(1).find(|it| is_gap(it.1)).map_or(rest.len(), |it| it.0));
            let (name, end) = quoted.map_or_else(|| (rest[..end].into(), end), |name| (name, strings.byte_offset()));
            // Brackets round a list from a program, and its quotation marks.
            let bare = name.trim_matches(['[', ']', '(', ')', '\'']);
            names.extend(
                (!bare.is_empty() || is_name(&name)).then(|| if is_name(&name) { name.clone() } else { bare.into() }),
            );
            rest = rest[end..].trim_start_matches(is_gap);
        }
    }
    names
}

fn of_a_list(graph: &Graph, names: &[String], is_cycle: bool) -> Result<InducedPath, String> {
    let vertices: Vec<Vertex> = names
        .iter()
        .map(|name| graph.named(name))
        .collect::<Result<_, _>>()
        .map_err(|why| spelling::with_hint(graph, &why))?;
    InducedPath::new(graph, vertices.clone(), is_cycle).map_err(|why| match why {
        _ if InducedPath::new(graph, vertices.clone(), !is_cycle).is_ok() => {
            format!("{why}. These vertices make an induced {}", if is_cycle { "path" } else { "cycle" })
        }
        GraphError::Gap(..) if of_a_set(graph, &vertices, is_cycle).is_ok() => {
            format!("{why}. In another order these vertices do make one")
        }
        why => why.to_string(),
    })
}

/// A solver gives its vertices in no order.
fn of_a_set(graph: &Graph, vertices: &[Vertex], is_cycle: bool) -> Result<InducedPath, String> {
    let mut is_held = vec![false; graph.order()];
    for &vertex in vertices {
        is_held[vertex] = true;
    }
    let degree = |vertex: Vertex| graph.neighbours(vertex).filter(|&it| is_held[it]).count();
    if let Some(&fork) = vertices.iter().find(|&&it| degree(it) > 2) {
        return Err(format!("`{:.80}` is joined to {} of the other vertices", graph.name(fork), degree(fork)));
    }
    let pieces = graph.components(is_held.clone());
    match (pieces.iter().find(|piece| !is_cycle && piece.iter().all(|&it| degree(it) == 2)), &pieces[..]) {
        (Some(cycle), _) => {
            Err(format!("{} of the vertices make a cycle, through `{:.80}`", cycle.len(), graph.name(cycle[0])))
        }
        (None, [one, other, ..]) => Err(format!(
            "no chain of these vertices joins `{:.80}` to `{:.80}`",
            graph.name(one[0]),
            graph.name(other[0])
        )),
        _ => InducedPath::new(graph, graph.in_order(vertices, is_cycle).unwrap_or_default(), is_cycle)
            .map_err(|why| why.to_string()),
    }
}
