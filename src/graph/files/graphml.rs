//! GraphML. A vertex is named by its `id`.

use roxmltree::Node;

use super::{Builder, Sink, builder::Extras};
use crate::{kit::xml, runtime::malformed::Malformed};

pub(super) fn read(text: &str, sink: Sink) -> Result<(), Malformed> {
    let document = xml::parse(text).map_err(|(line, why)| Malformed::on(line)(why))?;
    let root = document.root_element();
    if !is(root, "graphml") {
        return Err(on(root, format!("this XML is `<{:.40}>`, and not `<graphml>`", root.tag_name().name())));
    }
    let is_weight =
        |key: &Node| is(*key, "key") && key.attribute("attr.name").is_some_and(|it| it.eq_ignore_ascii_case("weight"));
    let weights: Vec<&str> = root.children().filter(is_weight).filter_map(|key| key.attribute("id")).take(8).collect();
    root.children().filter(|&node| is(node, "graph")).try_for_each(|node| sink(graph(node, &weights)?))
}

fn graph(graph: Node, weights: &[&str]) -> Result<Builder, Malformed> {
    let mut builder = Builder::default();
    builder.title = graph.attribute("id").map(String::from);
    let mut parts = Vec::new();
    gather(graph, &mut parts);
    let own = |name| parts.iter().copied().filter(move |&it| is(it, name));
    if let Some(node) = own("hyperedge").chain(own("locator")).next() {
        return Err(on(node, format!("a `<{}>` cannot be read as edges", node.tag_name().name())));
    }
    for node in own("node") {
        let id = node.attribute("id").ok_or_else(|| "this node has no `id`".to_owned());
        id.and_then(|id| builder.declare(id)).map_err(|why| on(node, why))?;
    }
    for edge in own("edge") {
        let default = edge.parent().and_then(|it| it.attribute("edgedefault")) == Some("directed");
        let is_directed = edge.attribute("directed").map_or(default, |it| it == "true" || it == "1");
        let has_weight = edge.children().any(|it| it.attribute("key").is_some_and(|key| weights.contains(&key)));
        let end = |key| builder.known(edge.attribute(key).ok_or("this edge needs a `source` and a `target`")?);
        let (source, target) = (end("source"), end("target"));
        source
            .and_then(|source| builder.edge(source, target?, Extras { is_directed, has_weight }))
            .map_err(|why| on(edge, why))?;
    }
    if own("graph").next().is_some() {
        builder.notes.push("graphs inside nodes are read as parts of the whole, and those nodes stay vertices".into());
    }
    Ok(builder)
}

/// The parts of a graph, and of the graphs inside them. What an editor keeps in a `data` element may have the same names.
fn gather<'a, 'text>(parent: Node<'a, 'text>, parts: &mut Vec<Node<'a, 'text>>) {
    let names: &[&str] = if is(parent, "graph") { &["node", "edge", "hyperedge", "locator"] } else { &["graph"] };
    for part in parent.children().filter(|&it| names.iter().any(|name| is(it, name))) {
        parts.push(part);
        gather(part, parts);
    }
}

/// An element of another namespace is none of GraphML's, whatever it is called.
fn is(node: Node, name: &str) -> bool {
    let (tag, root) = (node.tag_name(), node.document().root_element().tag_name());
    node.is_element() && tag.name() == name && (tag.namespace().is_none() || tag.namespace() == root.namespace())
}

fn on(node: Node, reason: String) -> Malformed {
    Malformed::on(node.document().text_pos_at(node.range().start).row as usize)(reason)
}
