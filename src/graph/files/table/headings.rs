//! Tells whether an edge list opens with headings, and whether they name the two ends.

use super::cells::{
    COMMENT, Row, Table, counts_rows, is_chain, is_number, is_weight, lists_vertices, values, whole_number,
};
use crate::{
    graph::files::Layout,
    runtime::malformed::{Malformed, Setting},
};

/// What people call the two ends. These may stand alone, or with one of the `NOUNS`.
const WORDS: [[&str; 2]; 9] = [
    ["source", "target"],
    ["from", "to"],
    ["src", "dst"],
    ["src", "dest"],
    ["src", "tgt"],
    ["source", "destination"],
    ["origin", "destination"],
    ["parent", "child"],
    ["sender", "receiver"],
];
/// These need a word that both share.
const MARKS: [[&str; 2]; 4] = [["1", "2"], ["a", "b"], ["start", "end"], ["one", "two"]];
/// These are too like names to show that a line is headings.
const LETTERS: [[&str; 2]; 2] = [["u", "v"], ["i", "j"]];
const NOUNS: [&str; 7] = ["node", "vertex", "id", "nodeid", "name", "gene", "protein"];
/// No table of edges has more columns, and the pairs of them are tried.
const MOST_HEADINGS: usize = 200;

pub(super) struct Headings<'a> {
    pub(super) line: usize,
    /// One for each column. An index has the empty one.
    pub(super) names: Vec<&'a str>,
}

/// The headings, if they name the columns, and the rows below them.
pub(super) fn part<'a>(table: &'a Table, layout: &Layout) -> Result<(Option<Headings<'a>>, &'a [Row<'a>]), Malformed> {
    let (rows, first, below) = (&table.rows[..], &table.rows[0], &table.rows[1..]);
    let mut top = Headings::of(first);
    let is_new = |row: &Row| {
        let others = rows.iter().filter(|it| it.fields != row.fields).flat_map(|it| it.fields);
        !others.into_iter().any(|it| !it.is_empty() && row.fields.iter().take(2).any(|name| name == it))
    };
    if let Some(row) =
        below.iter().take(5).find(|row| Headings::of(row).has_words() && row.fields != first.fields && is_new(row))
    {
        return Err(row.error(
            "this line looks like headings, so it must come first; remove the lines above it, or start them with `# `",
        ));
    }
    let is_asked_for =
        |it: &Headings| layout.columns.iter().flatten().any(|name| !is_number(name) && it.names.contains(&&**name));
    let heads_numbers = |column: usize| {
        let mut fields =
            below.iter().filter(|row| row.fields != first.fields).map(|row| row.at(column)).filter(|it| !it.is_empty());
        fields.next().is_some_and(is_number) && fields.all(is_weight)
    };
    let is_sure = first.width() > 1
        && first.attributes.is_none()
        && (is_asked_for(&top)
            || first.at(0).is_empty() && first.width() > 2 && below.first().is_some_and(|it| !it.at(0).is_empty())
            || !first.fields.iter().any(|it| !it.is_empty() && is_weight(it))
                && if is_new(first) {
                    top.has_words() && !is_like(first, below) || (0..first.width()).any(heads_numbers)
                } else {
                    top.has_words() && first.width() > 2
                });
    let comment = table.comments.iter().rfind(|row| row.line < first.line).map(Headings::of_comment);
    let comment = comment.filter(|it| it.names.len() == first.width() && !is_sure && layout.headings != Some(false));
    if let Some(comment) = comment.filter(|it| {
        it.ends().is_some()
            || lists_vertices(rows, [0, 1])
            || is_asked_for(it)
            || layout.headings.is_some() && !is_new(first)
    }) {
        return Ok((Some(comment), rows));
    } else if !layout.headings.unwrap_or(is_sure) {
        let why = if layout.headings.is_some() || layout.is_literal() || below.iter().all(|row| row.width() < 2) {
            return Ok((None, rows));
        } else if counts(first, below) {
            "this line may count the vertices and the edges"
        } else if top.has_words() && first.fields.iter().all(|it| !is_number(it)) {
            "this line may be headings, though some vertices have those names too"
        } else if is_from_pandas(table) {
            "this line may be the headings that pandas gives to columns with no names"
        } else if is_new(first)
            && !is_like(first, below)
            && !first.fields.iter().skip(2).any(|it| is_number(it))
            && first.attributes.is_none()
        {
            "the names on this line occur nowhere else, so it may be headings or a title"
        } else {
            return Ok((None, rows));
        };
        return Err(first
            .error(why)
            .or("it is no edge", [Setting::Headings(true)])
            .or("it is part of the graph", [Setting::Headings(false)]));
    } else if let Some(again) = below.iter().find(|row| row.fields == first.fields) {
        return Err(
            again.error(format!("the headings of line {} come again here; a file holds one list of edges", first.line))
        );
    }
    // R gives the column of its row names no heading.
    let is_short = below.first().is_some_and(|row| row.width() > first.width());
    if is_short && below.iter().all(|row| row.width() == first.width() + 1) && first.width() > 1 && counts_rows(below) {
        top.names.insert(0, "");
    } else if is_short || first.fields.iter().all(|it| is_number(it)) && counts(first, below) {
        return Ok((None, below));
    }
    Ok((Some(top), below))
}

/// Whether the first two fields are numbered as the names below them are.
fn is_like(first: &Row, below: &[Row]) -> bool {
    let letters = |name: &str| name.replace(|it: char| it.is_ascii_digit(), "");
    let is_alike = |column: usize| {
        let own = letters(first.at(column));
        own != first.at(column) && below.iter().any(|row| letters(row.at(column)) == own)
    };
    is_alike(0) && is_alike(1)
}

/// Whether a CSV file opens with `0,1`, and 0 is no vertex below. If it is, nothing tells those headings from an edge.
fn is_from_pandas(table: &Table) -> bool {
    let rows = &table.rows;
    !table.separator.is_blank()
        && rows[0].fields == ["0", "1"]
        && !is_chain(rows)
        && !rows[1..].iter().any(|row| row.fields.contains(&"0"))
}

/// Whether one number of the row counts the lines below, or half of them, and another could count their names.
fn counts(first: &Row, below: &[Row]) -> bool {
    let Some(numbers) = first.fields.iter().take(4).map(|it| whole_number(it)).collect::<Option<Vec<_>>>() else {
        return false;
    };
    let edges = below.iter().filter(|row| row.width() > 1).count();
    let is_size = |count: usize| count == edges || count > 1 && count.saturating_mul(2) == edges;
    let is_order = |order: usize| (&values(below, 0) | &values(below, 1)).len() <= order;
    match numbers[..] {
        [one, other] | [one, other, 0 | 1] => {
            is_size(other) && is_order(one) || one > other && is_size(one) && is_order(other)
        }
        [rows, columns, entries] => rows == columns && entries >= edges && is_order(rows),
        _ => false,
    }
}

impl<'a> Headings<'a> {
    pub(super) fn of(row: &Row<'a>) -> Self {
        Self { line: row.line, names: row.fields.to_vec() }
    }

    /// Without the sign, and without a label such as `columns:`.
    fn of_comment(row: &Row<'a>) -> Self {
        let first = row.at(0).trim_start_matches(COMMENT).trim();
        let names: Vec<&str> =
            if row.width() == 1 { first.split_whitespace().collect() } else { [&[first], &row.fields[1..]].concat() };
        Self { line: row.line, names: names.into_iter().skip_while(|it| it.is_empty() || it.ends_with(':')).collect() }
    }

    /// The columns that hold neither an index nor a weight.
    pub(super) fn open(&self) -> Vec<usize> {
        (0..self.names.len()).filter(|&it| !["", "unnamed0", "weight"].contains(&&*plain(self.names[it]))).collect()
    }

    /// The columns whose headings differ in just one of these pairs, each with the word that they share.
    fn pairs(&self, pairs: &[[&str; 2]]) -> Vec<([usize; 2], String)> {
        let plain: Vec<String> = self.names.iter().take(MOST_HEADINGS).map(|it| plain(it)).collect();
        let stem = |[one, other]: [&str; 2], pair: &[&str; 2]| {
            let before = one.strip_suffix(pair[0]).filter(|&stem| other.strip_suffix(pair[1]) == Some(stem));
            let after = one.strip_prefix(pair[0]).filter(|&stem| other.strip_prefix(pair[1]) == Some(stem));
            before.or(after.filter(|_| pair[0].len() > 1)).filter(|it| !is_number(it)).map(String::from)
        };
        let places = (0..plain.len()).flat_map(|one| (0..plain.len()).map(move |other| [one, other]));
        places
            .filter_map(|ends| Some((ends, pairs.iter().find_map(|pair| stem(ends.map(|it| &*plain[it]), pair))?)))
            .collect()
    }

    /// The pairs whose words say that they are the ends.
    fn worded(&self) -> impl Iterator<Item = [usize; 2]> {
        let words = self.pairs(&WORDS).into_iter().filter(|(_, stem)| stem.is_empty() || NOUNS.contains(&&**stem));
        words.chain(self.pairs(&MARKS).into_iter().filter(|(_, stem)| NOUNS.contains(&&**stem))).map(|it| it.0)
    }

    pub(super) fn has_words(&self) -> bool {
        self.worded().next().is_some()
    }

    /// The one pair of columns that the headings name as the ends. `tree1` and `tree2` do so only if they come first.
    pub(super) fn ends(&self) -> Option<[usize; 2]> {
        let letters = self.pairs(&LETTERS).into_iter().filter(|(_, stem)| stem.is_empty()).map(|it| it.0);
        let mut listed: Vec<[usize; 2]> = self.worded().chain(letters).collect();
        let numbered: Vec<_> = self.pairs(&MARKS[..2]).into_iter().filter(|(_, stem)| !stem.is_empty()).collect();
        if numbered.iter().any(|(ends, _)| self.open().starts_with(ends)) {
            listed.extend(numbered.into_iter().map(|it| it.0));
        }
        listed.first().copied().filter(|first| listed.iter().all(|it| it == first))
    }
}

/// In lower case, with only letters and digits.
pub(super) fn plain(heading: &str) -> String {
    heading.chars().take(100).filter(|it| it.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}
