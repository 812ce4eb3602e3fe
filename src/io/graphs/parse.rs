//! Hands a text to the reader of its format.

use super::{
    Builder, Format, Sink, contents::Held, detect, dimacs, dot, foreign, gml, graph6, graphml, matrix_market, metis,
    pajek, table,
};
use crate::runtime::malformed::Malformed;

/// The graphs of a text in the `named` format, or else in the one that it shows. Each gets the `note`.
pub(super) fn graphs(
    text: String,
    named: Option<Format>,
    extension: &str,
    note: Option<&str>,
) -> Result<Held, Malformed> {
    let marked = named.or_else(|| detect::by_opening(&text));
    let (mut format, mut ground) = (marked, "");
    if marked.is_none() {
        foreign::refuse_text(&text, extension)?;
        detect::refuse_a_title(&text)?;
        (format, ground) = match detect::by_extension(&text, extension) {
            Some(format) => (Some(format), "its extension"),
            None => (detect::by_shape(&text)?, "the shape of its lines"),
        };
    }
    // The readers of tables name the other readings themselves.
    let explained = |why| match format.filter(|it| marked.is_none() && !matches!(it, Format::EdgeList | Format::Csv)) {
        Some(format) => taken_for(format, ground, &why),
        None => why,
    };
    let mut builders = Vec::new();
    let sink = &mut |mut builder: Builder| {
        builder.notes.extend(note.map(String::from));
        builders.push(builder);
        Ok(())
    };
    match format {
        Some(Format::Graph6) => match graph6::count(&text).map_err(explained)? {
            0 => Ok(()),
            graphs => return Ok(Held::Graph6 { text, graphs }),
        },
        Some(Format::Dimacs) => dimacs::read(&text).and_then(sink),
        Some(Format::Metis) => metis::read(&text).and_then(sink),
        Some(Format::MatrixMarket) => matrix_market::read(&text, named.is_some()).and_then(sink),
        Some(Format::Pajek) => pajek::read(&text, sink),
        Some(Format::Gml) => gml::read(&text, sink),
        Some(Format::Graphml) => graphml::read(&text, sink),
        Some(Format::Dot) => dot::read(&text, sink),
        Some(_) => table::read(&text, format, named.is_some(), sink),
        None => unmarked(&text, sink),
    }
    .map_err(explained)?;
    match builders.len() {
        0 => Err(Malformed::new("the file holds no graph")),
        1 => builders.remove(0).finish().map(Held::One),
        _ => Ok(Held::Several(builders)),
    }
}

/// METIS has no mark, but lists each edge twice, which no other table does by chance.
fn unmarked(text: &str, sink: Sink) -> Result<(), Malformed> {
    match metis::attempt(text) {
        None => table::read(text, None, false, sink),
        Some(metis::Attempt { read, is_in_pairs: false }) => {
            read.map_err(|why| taken_for(Format::Metis, "the shape of its lines", &why)).and_then(sink)
        }
        Some(metis::Attempt { read, is_in_pairs: true }) => {
            let as_metis = read.map_or("METIS that is cut short".into(), |it| format!("METIS with {}", it.size()));
            let readings = [(as_metis, "metis"), ("an edge list, whose first line is an edge too".into(), "edge-list")];
            Err(Malformed::new(table::doubt("this", readings)))
        }
    }
}

fn taken_for(format: Format, ground: &str, why: &Malformed) -> Malformed {
    let name = if format == Format::Metis { "METIS".into() } else { format.to_string() };
    let reason = format!(
        "{}. The file was taken for {name} by {ground}. If it is something else, say so, as in `--graph-format edge-list`",
        why.reason()
    );
    why.line().map_or_else(|| Malformed::new(&*reason), |line| Malformed::on(line)(reason.as_str()))
}
