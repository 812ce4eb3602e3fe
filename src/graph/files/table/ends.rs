//! Finds the two columns that hold the ends of the edges, or asks for them.

use rustc_hash::FxHashSet;

use super::{
    cells::{Row, is_chain, is_number, is_weight, lists_vertices, number, values, whole_number},
    headings::Headings,
};
use crate::{
    graph::files::{Format, Layout},
    runtime::malformed::{Malformed, Setting},
};

const VERTEX_LIST: &str = "the first column has each name once, and few of them are in the second, so this may be a table of \
                           vertices, which holds no edges";

pub(super) fn find(rows: &[Row], headings: Option<&Headings>, layout: &Layout) -> Result<[usize; 2], Malformed> {
    if let Some(columns) = &layout.columns {
        return named(columns, rows, headings);
    }
    let found = match headings {
        None => unheaded(rows, layout.is_literal()).map(|()| [0, 1]),
        Some(headings) => match (headings.ends(), &headings.open()[..]) {
            (Some(ends), _) => Ok(ends),
            (None, &[one, other]) if layout.is_literal() || !lists_vertices(rows, [one, other]) => Ok([one, other]),
            (None, [_, _]) => Err(VERTEX_LIST.into()),
            _ => Err(format!(
                "the headings on line {} do not say which two columns hold the ends of the edges",
                headings.line
            )),
        },
    };
    match found {
        Ok(ends) if rows.iter().all(|row| ends.iter().any(|&it| !row.at(it).is_empty())) => Ok(ends),
        Ok(ends) => Err(question("not every line is an edge".into(), ends, rows, headings)),
        Err(why) => Err(question(why, likeliest(rows), rows, headings)),
    }
}

fn named(columns: &[String; 2], rows: &[Row], headings: Option<&Headings>) -> Result<[usize; 2], Malformed> {
    let (names, widest) = (headings.map_or(&[][..], |it| &it.names), rows.iter().map(Row::width).max().unwrap_or(0));
    let column = |name: &String| {
        let headed: Vec<usize> = (0..names.len()).filter(|&it| names[it] == name).collect();
        match (whole_number(name), &headed[..]) {
            (Some(number), _) if (1..=widest).contains(&number) => Ok(number - 1),
            (None, &[column]) => Ok(column),
            (None, [_, _, ..]) => Err(format!("several columns have the heading `{name:.40}`")),
            _ => Err(format!("there is no column `{name:.40}`: give a heading, or a number from 1 to {widest}")),
        }
    };
    match columns.each_ref().map(column) {
        [Ok(one), Ok(other)] if one != other => Ok([one, other]),
        [Err(why), _] | [_, Err(why)] => Err(Malformed::new(why)),
        _ => Err(Malformed::new("the two ends need two different columns")),
    }
}

/// Says why the first two columns are not surely the ends.
fn unheaded(rows: &[Row], is_literal: bool) -> Result<(), String> {
    let (widest, further) =
        (rows.iter().map(Row::width).max().unwrap_or(0), || rows.iter().flat_map(|row| row.fields.iter().skip(2)));
    let edges: Vec<Row> = rows.iter().filter(|row| row.width() > 1).copied().collect();
    let is_ragged = edges.iter().any(|row| row.width() != widest);
    let ends = || edges.iter().flat_map(|row| &row.fields[..2]);
    let is_fraction = |field: &str| whole_number(field).is_none() && is_number(field);
    if let Some(word) = further().find(|it| !is_weight(it)) {
        return Err(format!(
            "`{word:.40}` is no weight, and no headings say which two columns hold the ends of the edges"
        ));
    } else if is_ragged && widest > 3 {
        return Err("the lines have different numbers of fields".into());
    } else if is_literal || edges.is_empty() {
        return Ok(());
    }
    let [first_kind, second_kind] = [0, 1].map(|column| number(edges[0].at(column)).map(|it| it.fract() == 0.0));
    let has_fractions = !ends().any(|it| is_fraction(it))
        && (2..widest).all(|column| edges.iter().any(|row| is_fraction(row.at(column))));
    if lists_vertices(&edges, [0, 1]) && (widest > 2 || first_kind != second_kind) {
        return Err(VERTEX_LIST.into());
    } else if widest == 2 || has_fractions {
        return Ok(());
    }
    // Whole numbers could be vertices, so the first two columns must look like the ends of a simple graph.
    let ([firsts, seconds], mut pairs) = ([0, 1].map(|column| values(&edges, column)), FxHashSet::default());
    let rises = edges.windows(2).all(|two| number(two[0].at(0)) < number(two[1].at(0))) && !is_chain(&edges);
    let why = if 4 * firsts.intersection(&seconds).count() < firsts.len().min(seconds.len()) {
        "the first two columns share few names"
    } else if !ends().any(|it| is_number(it)) {
        return Ok(());
    } else if is_ragged || rows.len() == 2 || lists_by_line(rows) {
        "the lines may be lists of vertices"
    } else if !edges.iter().all(|row| row.at(0) != row.at(1) && pairs.insert(&row.fields[..2])) {
        "the first two columns repeat a pair, or have the same name on one line"
    } else if rises {
        "the first column rises on every line, as an index or a time does"
    } else {
        return Ok(());
    };
    Err(format!("{why}, so it is not clear which two columns hold the ends of the edges"))
}

/// Whether line i holds the neighbours of vertex i, so that each edge stands twice.
fn lists_by_line(rows: &[Row]) -> bool {
    let lists_back = |start: usize, (row, vertex): (&Row, usize)| {
        let own_row = |it: &&str| rows.get(whole_number(it)?.checked_sub(start)?);
        row.fields
            .iter()
            .all(|it| own_row(it).is_some_and(|row| row.fields.iter().any(|it| whole_number(it) == Some(vertex))))
    };
    (0..2).any(|start| rows.iter().zip(start..).take(100).all(|it| lists_back(start, it)))
}

/// The two columns that share the most names, with no loop. It is only ever a suggestion.
fn likeliest(rows: &[Row]) -> [usize; 2] {
    let rows = &rows[..rows.len().min(10_000)];
    let width = rows.iter().map(Row::width).max().unwrap_or(0).min(20);
    let score = |&[one, other]: &[usize; 2]| {
        let edges: Vec<Row> =
            rows.iter().filter(|row| !row.at(one).is_empty() && !row.at(other).is_empty()).copied().collect();
        let loops = edges.iter().filter(|row| row.at(one) == row.at(other)).count();
        values(&edges, one).intersection(&values(&edges, other)).count().saturating_sub(loops)
    };
    let pairs = (0..width).flat_map(|one| (one + 1..width).map(move |other| [one, other]));
    pairs.rev().max_by_key(score).unwrap_or([0, 1])
}

fn question(mut why: String, ends: [usize; 2], rows: &[Row], headings: Option<&Headings>) -> Malformed {
    if let Some(row) = rows.iter().find(|row| ends.iter().all(|&it| row.at(it).is_empty())) {
        why = format!(
            "{why}. Rows whose two ends are empty, as on line {}, may be a table of vertices beside the edges",
            row.line
        );
    }
    let choose = |question: Malformed, ends: [usize; 2]| {
        let heading = |column: usize| {
            let names = &headings?.names;
            let name =
                names.get(column).filter(|name| !name.is_empty() && !is_number(name) && !name.contains([',', '"']));
            name.filter(|&name| names.iter().filter(|&it| it == name).count() == 1).map(|it| (*it).to_owned())
        };
        let [one, other] = ends.map(|column| heading(column).unwrap_or_else(|| (column + 1).to_string()));
        question
            .or(format!("the ends are in the columns `{one:.40}` and `{other:.40}`"), [Setting::Columns([one, other])])
    };
    let mut question = Malformed::new(why);
    let (is_bare, is_wide) = (headings.is_none(), rows.iter().any(|row| row.width() > 2));
    if is_bare && is_wide && rows.len() == 2 && rows[0].width() == rows[1].width() {
        return choose(question.or("each column is an edge", [Format::EdgeRows.into()]), [0, 1]);
    } else if is_bare && is_wide && rows.iter().any(|row| row.width() != rows[0].width()) {
        question = question.or("each line is a vertex and its neighbours", [Format::AdjacencyList.into()]);
    }
    question = choose(question, ends);
    if is_bare && ends != [0, 1] { choose(question, [0, 1]) } else { question }
}
