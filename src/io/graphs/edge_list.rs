//! Edge lists, as text or CSV: the names of two vertices on each line. One name alone is a vertex with no edge.

use super::{
    Builder,
    builder::Extras,
    words::{self, is_number},
};
use crate::runtime::malformed::Malformed;

pub(super) const COMMENT: [char; 2] = ['#', '%'];
/// What people call the two columns, in lower case and with only letters and digits.
const HEADINGS: [[&str; 2]; 17] = [
    ["source", "target"],
    ["from", "to"],
    ["src", "dst"],
    ["src", "dest"],
    ["source", "destination"],
    ["start", "end"],
    ["node1", "node2"],
    ["nodea", "nodeb"],
    ["vertex1", "vertex2"],
    ["id1", "id2"],
    ["fromnodeid", "tonodeid"],
    ["fromid", "toid"],
    ["fromnode", "tonode"],
    ["sourceid", "targetid"],
    ["tail", "head"],
    ["v1", "v2"],
    ["u", "v"],
];
/// The last so many of those are likely names of vertices too.
const DOUBTFUL: usize = 3;

/// The fields of a line, and its number.
type Row = (Vec<String>, usize);

pub(super) fn read_text(text: &str) -> Result<Builder, Malformed> {
    let lines = words::lines(text, &COMMENT);
    // Tabs on every line leave room for spaces in names.
    let by_tabs = lines.clone().all(|(line, _)| line.contains('\t') && !line.contains('"'));
    let rows = lines.map(|(line, number)| {
        // networkx ends a line with a dictionary of attributes.
        let (line, attributes) = line.split_once(" {").filter(|_| line.ends_with('}')).unwrap_or((line, ""));
        let line = line.split_once(" # ").map_or(line, |(line, _comment)| line);
        let fields = if by_tabs {
            line.split('\t').map(str::trim).filter(|it| !it.is_empty()).collect()
        } else {
            words::quoted(line).map_err(Malformed::on(number))?
        };
        let weight = attributes.contains("'weight'").then_some("1");
        Ok((fields.into_iter().chain(weight).map(String::from).collect(), number))
    });
    graph(text, rows)
}

pub(super) fn read_csv(text: &str) -> Result<Builder, Malformed> {
    let first = words::lines(text, &COMMENT).next().map_or("", |(line, _)| line);
    // A spreadsheet may name its separator.
    let named = first.strip_prefix("sep=").and_then(|rest| rest.bytes().next());
    // A comma may stand inside a number, and a semicolon inside a name. The separator is on the most lines.
    let lines_with = |&mark: &u8| {
        let has_it =
            |(line, _): &(&str, usize)| line.split('"').step_by(2).any(|unquoted| unquoted.contains(char::from(mark)));
        words::lines(text, &COMMENT).take(100).filter(has_it).count()
    };
    let delimiter = named.or(b",;\t".iter().copied().max_by_key(lines_with)).unwrap_or(b',');
    if text.matches('"').count() % 2 == 1 {
        return Err(words::cut_short(text, "a quotation mark is not closed"));
    }
    let mut reader = csv::ReaderBuilder::new();
    reader.has_headers(false).flexible(true).trim(csv::Trim::All).delimiter(delimiter);
    let rows = reader.from_reader(text.as_bytes()).into_records().filter_map(|record| match record {
        Err(why) => Some(Err(Malformed::new(format!("cannot read this CSV: {why}")))),
        Ok(record) => {
            // A record's position is before any blank lines that lead up to it.
            let (start, line) = record.position().map_or((0, 1), |it| (it.byte() as usize, it.line() as usize));
            let (rest, fields) = (&text[start..], record.iter().map(String::from).collect::<Vec<_>>());
            let line = line + rest.bytes().take_while(|&it| it == b'\n').count();
            // A name may start with #, but then the line has a separator.
            let is_comment =
                rest.trim_start().starts_with("# ") || fields.len() == 1 && rest.trim_start().starts_with(COMMENT);
            (!is_comment && fields.iter().any(|it| !it.is_empty())).then_some(Ok((fields, line)))
        }
    });
    graph(text, rows.skip(usize::from(named.is_some())))
}

/// Which columns hold what.
struct Columns {
    ends: [usize; 2],
    /// With no headings, every further column must be a number.
    has_headings: bool,
    weight: Option<usize>,
    width: usize,
}

fn graph(text: &str, mut rows: impl Iterator<Item = Result<Row, Malformed>>) -> Result<Builder, Malformed> {
    const SAMPLE: usize = 10_000;
    let sample: Vec<Row> = rows.by_ref().take(SAMPLE).collect::<Result<_, _>>()?;
    let (first, first_line) = sample.first().cloned().ok_or_else(|| Malformed::new("the file holds no graph"))?;
    // A title above the headings would pass for an edge.
    let has_headings = |place: &usize| columns(&sample[*place].0, &sample[place + 1..]).has_headings;
    if let Some(place) = (1..sample.len().saturating_sub(2).min(6)).find(has_headings) {
        let reason =
            "this line looks like headings, so it must come first; remove the lines above it, or start them with `# `";
        return Err(Malformed::on(sample[place].1)(reason));
    }
    let (columns, mut builder) = (columns(&first, &sample[1..]), Builder::default());
    if columns.has_headings {
        let [one, other] = columns.ends.map(|column| &first[column]);
        builder
            .notes
            .push(format!("line {first_line} is read as headings, with the edges under `{one:.40}` and `{other:.40}`"));
    }
    let (mut edges, mut alone, mut last) = (0, 0, (2, 0));
    for row in sample.into_iter().map(Ok).chain(rows).skip(usize::from(columns.has_headings)) {
        let (fields, number) = row?;
        let names = entry(&mut builder, &columns, &fields).map_err(Malformed::on(number))?;
        (edges, alone, last) = (edges + usize::from(names == 2), alone + usize::from(names == 1), (names, number));
    }
    if last.0 == 1 && !text.ends_with('\n') {
        return Err(Malformed::on(last.1)("the file is cut short: its last line has one name and no line end"));
    } else if edges == 0 {
        return Err(Malformed::on(first_line)(
            "this is no graph in a format that hexcert reads: no line has an edge, such as `a b`",
        ));
    }
    let lone = if alone == 1 { "1 line has".into() } else { format!("{alone} lines have") };
    builder
        .notes
        .extend((alone > 0).then(|| format!("{lone} one name alone, which is read as a vertex with no edge there")));
    if matches!(&first[..], [vertices, count] if is_number(vertices) && count.parse() == Ok(edges - 1))
        && !columns.has_headings
    {
        builder.notes.push(format!(
            "line {first_line} is read as an edge; if it counts the vertices and edges, put a # before it"
        ));
    }
    Ok(builder)
}

fn columns(first: &[String], others: &[Row]) -> Columns {
    let plain: Vec<String> =
        first.iter().map(|it| it.to_lowercase().replace(|it: char| !it.is_alphanumeric(), "")).collect();
    let place = |heading: &str| plain.iter().position(|it| it == heading);
    let below =
        |ends: [usize; 2]| others.iter().flat_map(move |(fields, _)| ends.into_iter().filter_map(|it| fields.get(it)));
    let is_numbered = !others.is_empty() && below([0, 1]).all(|name| is_number(name));
    let known = HEADINGS.iter().enumerate().find_map(|(rank, [one, other])| {
        let ends = [place(one)?, place(other)?];
        let is_vertex = others.is_empty() || below(ends).any(|name| ends.iter().any(|&it| first[it] == *name));
        let is_sure = rank < HEADINGS.len() - DOUBTFUL || is_numbered || place("weight").is_some();
        (is_sure && (!is_vertex || others.is_empty())).then_some(ends)
    });
    let words_over_numbers =
        (is_numbered && first.len() >= 2 && !first.iter().any(|it| is_number(it))).then_some([0, 1]);
    let ends = known.or(words_over_numbers);
    Columns { ends: ends.unwrap_or([0, 1]), has_headings: ends.is_some(), weight: place("weight"), width: first.len() }
}

/// Adds a line, and says how many vertices it names.
fn entry(builder: &mut Builder, columns: &Columns, fields: &[String]) -> Result<usize, String> {
    let field = |place: usize| fields.get(place).map(String::as_str).filter(|it| !it.is_empty());
    let mut further = (2..fields.len()).filter_map(field);
    // A longer line could be a vertex with all of its neighbours, which must not pass for one edge.
    let is_ragged = fields.len() != columns.width && fields.len().max(columns.width) > 3 && fields.len() > 1;
    if columns.has_headings && fields.len() > columns.width {
        return Err("this line has more fields than there are headings".into());
    } else if !columns.has_headings && (is_ragged || !further.clone().all(|it| is_number(&it.replace(',', ".")))) {
        return Err("this line is not an edge, which is two names and perhaps a weight".into());
    }
    let has_weight = if columns.has_headings { columns.weight.and_then(field) } else { further.next() }.is_some();
    match columns.ends.map(field) {
        [Some(one), Some(other)] => {
            let (one, other) = (builder.vertex(one)?, builder.vertex(other)?);
            builder.edge(one, other, Extras { is_directed: false, has_weight }).map(|()| 2)
        }
        [Some(alone), None] => builder.vertex(alone).map(|_| 1),
        _ => Err("the first vertex of this edge has no name".into()),
    }
}
