//! Tells the format of a graph's file: by how it opens, else by its extension, else by the shape of its lines.

use clap::ValueEnum;

use super::{Format, dimacs, dot, edge_list, gml, graph6, matrix_market, metis, words};
use crate::runtime::malformed::Malformed;

/// The format, if the text or its extension leaves no doubt that it is a graph.
pub(super) fn surely(text: &str, extension: &str) -> Option<Format> {
    let first = |comment| words::lines(text, comment).next().map(|(line, _)| format!("{line:.200}").to_lowercase());
    let opening = first(&[]).unwrap_or_default();
    let is_header = |line: String| matches!(line.split_whitespace().collect::<Vec<_>>()[..], ["p", kind, _, _] if !words::is_number(kind) && !kind.ends_with("cnf"));
    let signs = [
        (opening.starts_with('%') && opening.contains(matrix_market::BANNER), Format::MatrixMarket),
        (opening.starts_with('<') && text.contains("graphml"), Format::Graphml),
        (graph6::HEADERS.iter().any(|header| opening.starts_with(header)), Format::Graph6),
        (first(&['%']).is_some_and(|it| it.starts_with("*vertices") || it.starts_with("*network")), Format::Pajek),
        (first(&dimacs::COMMENT).is_some_and(is_header), Format::Dimacs),
        (gml::opens(text), Format::Gml),
        (dot::opens(text), Format::Dot),
    ];
    let named = Format::from_str(extension, true).ok().filter(|&format| format != Format::Csv);
    signs.into_iter().find_map(|(is_shown, format)| is_shown.then_some(format)).or(named)
}

pub(super) fn format(text: &str, extension: &str) -> Result<Format, Malformed> {
    let lines = words::lines(text, &edge_list::COMMENT);
    let first = lines.clone().next().map_or("", |(line, _)| line);
    let by_commas = first.split('"').step_by(2).any(|it| it.contains([',', ';'])) && !first.contains(['\t', '{']);
    match surely(text, extension) {
        Some(Format::EdgeList) if by_commas && !first.contains(' ') => Ok(Format::Csv),
        Some(format) => Ok(format),
        None if first.is_empty() => Err(Malformed::new("the file holds no graph")),
        None if extension.eq_ignore_ascii_case("csv") && first.contains([',', ';', '\t', '"']) => Ok(Format::Csv),
        None if lines.clone().take(1).all(|(line, _)| graph6::could_be(line))
            && lines.clone().all(|(line, _)| line.starts_with('>') || !line.contains([' ', '\t', ','])) =>
        {
            Ok(Format::Graph6)
        }
        None if first.starts_with('<') => Ok(Format::Graphml),
        None if first.starts_with(['{', '[']) => {
            Err(Malformed::new("this JSON is no graph that hexcert reads; save the graph as GraphML"))
        }
        None if first.starts_with("p cnf") || first.starts_with("c ") && text.contains("\np cnf") => Ok(Format::Dimacs),
        None if by_commas => Ok(Format::Csv),
        None if metis::read(text).is_err() => Ok(Format::EdgeList),
        None if lines.clone().all(|(line, _)| line.split_whitespace().count() == 2) => Err(Malformed::new(
            "this could be METIS or an edge list, which are different graphs; say which with --graph-format",
        )),
        None => Ok(Format::Metis),
    }
}
