//! Tells the format of a graph's file: by how it opens, else by its extension, else by the shape of its lines.
//!
//! Once a format is told, a fault in the file is an error in that format. No other is tried.

use clap::ValueEnum;

use super::{Format, dimacs, dot, gml, graph6, matrix_market, table, words};
use crate::runtime::malformed::Malformed;

/// A format's mark is looked for below so many lines of a title.
const MOST_TITLE_LINES: usize = 5;

/// The format whose mark the text opens with.
pub(super) fn by_opening(text: &str) -> Option<Format> {
    let first = |comment| words::lines(text, comment).next().map(|(line, _)| format!("{line:.200}").to_lowercase());
    let opening = first(&[]).unwrap_or_default();
    let is_pajek = |line: String| line.starts_with("*vertices") || line.starts_with("*network");
    let signs = [
        (opening.starts_with('%') && opening.contains(matrix_market::BANNER), Format::MatrixMarket),
        (table::konect::kind(text).is_some(), Format::Konect),
        (opening.starts_with("<?xml") || opening.starts_with('<') && text.contains("<graphml"), Format::Graphml),
        (
            graph6::HEADERS.iter().any(|header| opening.starts_with(header)) || opening.starts_with(">a "),
            Format::Graph6,
        ),
        (first(&table::COMMENT).is_some_and(is_pajek), Format::Pajek),
        (first(&dimacs::COMMENT).is_some_and(|line| dimacs::is_header(&line)), Format::Dimacs),
        (dot::opens(text), Format::Dot),
        (gml::opens(text), Format::Gml),
    ];
    signs.into_iter().find_map(|(is_shown, format)| is_shown.then_some(format))
}

pub(super) fn by_extension(text: &str, extension: &str) -> Option<Format> {
    // Infomap gives its plain lists of links the extension of Pajek.
    let is_sectioned = || words::lines(text, &[]).any(|(line, _)| line.starts_with('*'));
    Format::from_str(extension, true).ok().filter(|&format| format != Format::Pajek || is_sectioned())
}

/// Refuses a text in which a format opens a few lines down.
pub(super) fn refuse_a_title(text: &str) -> Result<(), Malformed> {
    let starts = text.split_inclusive('\n').scan(0, |at, line| Some((std::mem::replace(at, *at + line.len()), line)));
    for ((at, _), number) in
        starts.zip(1..).filter(|((_, line), _)| !line.trim().is_empty()).skip(1).take(MOST_TITLE_LINES)
    {
        // DIMACS has comments that an edge could pass for, and `p q 1 2` could be an edge.
        let is_clear = |&format: &Format| format != Format::Dimacs || dimacs::names_its_kind(&text[at..]);
        if let Some(format) = by_opening(&text[at..]).filter(is_clear) {
            return Err(Malformed::on(number)(format!(
                "a file in the format {format} starts here; remove the lines above it"
            )));
        }
    }
    Ok(())
}

/// The format of a text with no mark, unless that is a table.
pub(super) fn by_shape(text: &str) -> Result<Option<Format>, Malformed> {
    let lines = words::lines(text, &table::COMMENT).map(|(line, _)| line);
    let Some(first) = lines.clone().next() else { return Ok(None) };
    if first.starts_with('<')
        && first.ends_with('>')
        && (first.contains(['=', '/', '!']) || !first.contains([' ', '\t', ',']))
    {
        return Ok(Some(Format::Graphml));
    }
    let mut words = lines.clone().take(1_000).take_while(|line| !line.contains([' ', '\t', ',']));
    let is_graph = |line: &str| graph6::check(line).is_ok();
    if is_graph(first) && lines.clone().take(3).all(|line| line.starts_with('>') || !line.contains([' ', '\t', ',']))
        || graph6::could_be(first) && words.any(is_graph)
    {
        Ok(Some(Format::Graph6))
    } else if graph6::could_be(first) && lines.count() == 1 && !first.starts_with(['~', ':', '&']) {
        Err(Malformed::on(1)("this may be graph6 that is cut short")
            .or("it is the name of one vertex", [Format::EdgeList.into()]))
    } else {
        Ok((graph6::could_be(first) && first.starts_with(['~', ':', '&'])).then_some(Format::Graph6))
    }
}
