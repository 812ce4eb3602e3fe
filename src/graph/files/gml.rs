//! GML: keys, each with a number, a string, or a list of more keys in square brackets.

use std::collections::HashMap;

use super::{Builder, Sink, builder::Extras, words::Cursor};
use crate::runtime::malformed::Malformed;

const COMMENTS: [(&str, &str); 1] = [("#", "\n")];

enum Value<'a> {
    Plain(&'a str),
    /// The cursor is just inside its bracket.
    List,
}

pub(super) fn read(text: &str, sink: Sink) -> Result<(), Malformed> {
    let cursor = &mut Cursor::new(text);
    while has_more(cursor) {
        match pair(cursor)? {
            ("graph", Value::List) => sink(graph(cursor)?)?,
            (_, Value::List) => drop(plain_values(cursor)?),
            _ => {}
        }
    }
    Ok(())
}

/// Whether a `graph [` comes after nothing but keys with plain values, such as `Creator`.
pub(super) fn opens(text: &str) -> bool {
    let cursor = &mut Cursor::new(text);
    let first_list = (0..8).map_while(|_| pair(cursor).ok()).find(|(_, value)| matches!(value, Value::List));
    first_list.is_some_and(|(key, _)| key == "graph") || text.starts_with("Creator \"")
}

fn graph(cursor: &mut Cursor) -> Result<Builder, Malformed> {
    let (mut builder, mut labels, mut edges, mut is_directed) = (Builder::default(), HashMap::new(), Vec::new(), false);
    while !closes(cursor) {
        let line = cursor.line;
        let lacks = |what: &str| Malformed::on(line)(format!("this {what}"));
        match pair(cursor)? {
            ("directed", Value::Plain(value)) => is_directed = value != "0",
            ("name" | "label", Value::Plain(title)) => builder.title = Some(unescaped(title)),
            ("node", Value::List) => {
                let keys = plain_values(cursor)?;
                let id = keys.get("id").ok_or_else(|| lacks("node has no `id`"))?;
                let place = builder.declare(&unescaped(id)).map_err(Malformed::on(line))?;
                labels.extend(
                    keys.get("label").or(keys.get("name")).map(|label| (place, as_python_prints(unescaped(label)))),
                );
            }
            ("edge", Value::List) => {
                let keys = plain_values(cursor)?;
                let ends = keys
                    .get("source")
                    .zip(keys.get("target"))
                    .ok_or_else(|| lacks("edge needs a `source` and a `target`"))?;
                edges.push((*ends.0, *ends.1, keys.contains_key("weight") || keys.contains_key("value"), line));
            }
            (_, Value::List) => drop(plain_values(cursor)?),
            _ => {}
        }
    }
    for (source, target, has_weight, line) in edges {
        let [source, target] = [source, target].map(|id| builder.known(&unescaped(id)));
        source
            .and_then(|source| builder.edge(source, target?, Extras { is_directed, has_weight }))
            .map_err(Malformed::on(line))?;
    }
    builder.label(labels);
    Ok(builder)
}

/// Reads to the end of a list, and gives the keys that have no list as their value.
fn plain_values<'a>(cursor: &mut Cursor<'a>) -> Result<HashMap<&'a str, &'a str>, Malformed> {
    let (mut values, mut depth) = (HashMap::new(), 1_usize);
    while depth > 0 {
        if closes(cursor) {
            depth -= 1;
            continue;
        }
        match pair(cursor)? {
            (_, Value::List) => depth += 1,
            (key, Value::Plain(value)) => {
                if depth == 1 && values.insert(key, value).is_some() && ["id", "source", "target"].contains(&key) {
                    return Err(cursor.error(format!("`{key}` is given twice")));
                }
            }
        }
    }
    Ok(values)
}

fn has_more(cursor: &mut Cursor) -> bool {
    cursor.skip(&COMMENTS);
    !cursor.rest.is_empty()
}

fn closes(cursor: &mut Cursor) -> bool {
    has_more(cursor) && cursor.eat("]")
}

fn pair<'a>(cursor: &mut Cursor<'a>) -> Result<(&'a str, Value<'a>), Malformed> {
    cursor.skip(&COMMENTS);
    let key = cursor.take_while(|sign| sign.is_alphanumeric() || sign == '_');
    if key.is_empty() {
        return Err(cursor.expected("a key or `]`"));
    }
    cursor.skip(&COMMENTS);
    if cursor.eat("[") {
        return Ok((key, Value::List));
    } else if cursor.eat("\"") {
        let text = cursor.take_while(|sign| sign != '"');
        return if cursor.eat("\"") {
            Ok((key, Value::Plain(text)))
        } else {
            Err(cursor.expected("a closing quotation mark"))
        };
    }
    match cursor.take_while(|sign| !sign.is_whitespace() && !"[]\"".contains(sign)) {
        "" => Err(cursor.expected(&format!("the value of `{key:.40}`"))),
        value => Ok((key, Value::Plain(value))),
    }
}

/// networkx writes the node `(0, 1)` as `(0,1)` in GML, and with the space everywhere else.
fn as_python_prints(label: String) -> String {
    let pieces = || label.split('\'').enumerate().map(|(place, piece)| (place % 2 == 1, piece));
    let is_literal = |(is_quoted, piece): (bool, &str)| {
        is_quoted || piece.chars().all(|it| it.is_ascii_digit() || "(), .-".contains(it))
    };
    if !(label.starts_with('(') && label.ends_with(')') && pieces().all(is_literal)) {
        return label;
    }
    let spaced = |(is_quoted, piece): (bool, &str)| {
        if is_quoted { piece.into() } else { piece.replace(", ", ",").replace(',', ", ").replace(", )", ",)") }
    };
    pieces().map(spaced).collect::<Vec<String>>().join("'")
}

/// GML writes some characters as HTML does.
fn unescaped(text: &str) -> String {
    html_escape::decode_html_entities(text).into_owned()
}
