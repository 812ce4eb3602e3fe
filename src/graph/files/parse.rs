//! Hands a text to the reader of its format.

use super::{
    Builder, Format, Layout, Sink, contents::Held, detect, dimacs, dot, foreign, gml, graph6, graphml, matrix_market,
    metis, pajek, table,
};
use crate::runtime::malformed::Malformed;

/// The graphs of a text in the format that the layout names, or else in the one that it shows. Each gets the `note`.
pub(super) fn graphs(text: String, layout: &Layout, extension: &str, note: Option<&str>) -> Result<Held, Malformed> {
    let marked = layout.format.or_else(|| detect::by_opening(&text));
    let (mut format, mut ground) = (marked, "");
    if marked.is_none() && layout.columns.is_some() {
        format = Some(Format::Csv).filter(|_| extension == "csv");
    } else if marked.is_none() {
        foreign::refuse_text(&text, extension)?;
        detect::refuse_a_title(&text)?;
        (format, ground) = match detect::by_extension(&text, extension) {
            Some(format) => (Some(format), "its extension"),
            None => (detect::by_shape(&text)?, "the shape of its lines"),
        };
    }
    let is_table = matches!(format, None | Some(Format::EdgeList | Format::Csv));
    let explained = |why: Malformed| match format {
        Some(format) if marked.is_none() && !is_table => taken_for(format, ground, why).showing(&text),
        _ if is_table => why.showing(&text),
        _ => why,
    };
    let unused = format
        .filter(|_| !is_table && layout.is_for_a_table())
        .map(|it| format!("the format is {it}, which has no columns, headings or names to choose"));
    let mut builders = Vec::new();
    let sink = &mut |mut builder: Builder| {
        builder.notes.extend(note.map(String::from).into_iter().chain(unused.clone()));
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
        Some(Format::MatrixMarket) => matrix_market::read(&text, layout.format.is_some()).and_then(sink),
        Some(Format::Pajek) => pajek::read(&text, sink),
        Some(Format::Gml) => gml::read(&text, sink),
        Some(Format::Graphml) => graphml::read(&text, sink),
        Some(Format::Dot) => dot::read(&text, sink),
        None if !layout.is_for_a_table() => unmarked(&text, sink),
        _ => table::read(&text, format, layout, sink),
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
        None => table::read(text, None, &Layout::default(), sink),
        Some(metis::Attempt { read, is_in_pairs: false }) => {
            read.map_err(|why| taken_for(Format::Metis, "the shape of its lines", why)).and_then(sink)
        }
        Some(metis::Attempt { read, is_in_pairs: true }) => {
            let mut question =
                Malformed::new(format!("this may be METIS{}", if read.is_ok() { "" } else { " that is cut short" }));
            if let Ok(graph) = read {
                question = question.or(format!("it is METIS with {}", graph.size()), [Format::Metis.into()]);
            }
            Err(question.or("it is an edge list, whose first line is an edge too", [Format::EdgeList.into()]))
        }
    }
}

fn taken_for(format: Format, ground: &str, why: Malformed) -> Malformed {
    let name = if format == Format::Metis { "METIS".into() } else { format.to_string() };
    why.and(&format!("The file was taken for {name} by {ground}")).or("it is an edge list", [Format::EdgeList.into()])
}
