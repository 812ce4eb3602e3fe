//! Tells whether an edge list opens with headings, and which of its columns hold the two ends.

use rustc_hash::FxHashSet;

use super::cells::{Row, is_number, whole_number};
use crate::runtime::malformed::Malformed;

/// What people call the two ends, alone or with a word that both share, as in `start_node`. The likeliest come first.
const PAIRS: [[&str; 2]; 14] = [
    ["source", "target"],
    ["from", "to"],
    ["src", "dst"],
    ["src", "dest"],
    ["src", "tgt"],
    ["src", "trg"],
    ["source", "destination"],
    ["source", "dest"],
    ["origin", "destination"],
    ["parent", "child"],
    ["sender", "receiver"],
    ["ego", "alter"],
    ["one", "two"],
    ["start", "end"],
];
/// These need a word that both share, as in `gene1`, or some other sign that the row is headings.
const SUFFIXES: [[&str; 2]; 9] = [
    ["1", "2"],
    ["u", "v"],
    ["a", "b"],
    ["i", "j"],
    ["0", "1"],
    ["tail", "head"],
    ["left", "right"],
    ["first", "second"],
    ["x", "y"],
];
/// A heading that ends so is no vertex.
const MEASURES: [&str; 18] = [
    "weight",
    "time",
    "timestamp",
    "date",
    "year",
    "score",
    "cost",
    "length",
    "distance",
    "capacity",
    "count",
    "value",
    "type",
    "edgeid",
    "linkid",
    "edge",
    "index",
    "unnamed0",
];

/// Which columns hold what.
pub(super) struct Columns {
    pub(super) ends: [usize; 2],
    /// How many fields a row may have, if there are headings. With none, every further column must be a number.
    pub(super) width: Option<usize>,
    pub(super) weight: Option<usize>,
    pub(super) note: Option<String>,
}

/// The first row, as headings would be compared, and the rows below it.
struct Opening<'a> {
    first: Row<'a>,
    /// In lower case, with only letters and digits. R leaves out the heading of its row names, which is put in here.
    plain: Vec<String>,
    /// 1 if it was.
    shift: usize,
    below: &'a [Row<'a>],
}

pub(super) fn columns(rows: &[Row]) -> Result<Columns, Malformed> {
    let Some(opening) = Opening::of(rows).filter(Opening::is_headings) else {
        return Ok(Columns { ends: [0, 1], width: None, weight: Some(2), note: None });
    };
    let ends = opening.ends()?;
    let [one, other] = ends.map(|column| opening.heading(column));
    let line = opening.first.line;
    if let Some(again) = rows[1..].iter().find(|row| row.fields == opening.first.fields) {
        return Err(again.error(format!("the headings of line {line} come again here; a file holds one list of edges")));
    }
    Ok(Columns {
        ends,
        width: Some(opening.plain.len()),
        weight: opening.plain.iter().position(|it| it == "weight"),
        note: Some(format!("line {line} is read as headings, with the edges under `{one:.40}` and `{other:.40}`")),
    })
}

/// Whether the rows open with headings beyond doubt, so that any row above them is a title.
pub(super) fn are_surely_there(rows: &[Row]) -> bool {
    Opening::of(rows).is_some_and(|it| {
        let is_named = it.pairs(&PAIRS[..9]).any(|(ends, _)| !it.comes_again(ends));
        it.below.len() > 1
            && (is_named || it.has_words_over_numbers() || it.first.at(0).is_empty() && it.first.width() > 2)
    })
}

/// Whether the row has headings such as `source` and `target`.
pub(super) fn name_the_ends(row: &Row) -> bool {
    Opening::of(std::slice::from_ref(row)).is_some_and(|it| it.pairs(&PAIRS[..9]).next().is_some())
}

/// Whether a column counts the rows, from 0 or from 1.
pub(super) fn counts_rows(rows: &[Row], column: usize) -> bool {
    let start = rows.first().and_then(|row| whole_number(row.at(column))).filter(|&start| start <= 1);
    start.is_some_and(|start| rows.iter().zip(start..).all(|(row, place)| whole_number(row.at(column)) == Some(place)))
}

fn plain(heading: &str) -> String {
    heading.to_lowercase().replace(|it: char| !it.is_alphanumeric(), "")
}

/// What two headings share, if they differ in this pair of words alone.
fn stem<'a>([one, other]: [&'a str; 2], pair: [&str; 2]) -> Option<&'a str> {
    let before = one.strip_suffix(pair[0]).filter(|&stem| other.strip_suffix(pair[1]) == Some(stem));
    let after = one.strip_prefix(pair[0]).filter(|&stem| other.strip_prefix(pair[1]) == Some(stem));
    let between = ["id", "name"].iter().find_map(|end| stem([one.strip_suffix(end)?, other.strip_suffix(end)?], pair));
    before.or(after.filter(|_| pair[0].len() > 1)).or(between)
}

fn is_measure(heading: &str) -> bool {
    heading.is_empty() || MEASURES.iter().any(|it| heading.ends_with(it))
}

impl<'a> Opening<'a> {
    fn of(rows: &'a [Row<'a>]) -> Option<Self> {
        /// No table of edges has more columns, and the pairs of them are tried.
        const MOST_HEADINGS: usize = 200;
        let (&first, below) = rows.split_first().filter(|(first, _)| (2..=MOST_HEADINGS).contains(&first.width()))?;
        let mut opening = Self { first, plain: first.fields.iter().map(|it| plain(it)).collect(), shift: 0, below };
        let mut seen = FxHashSet::default();
        let has_row_names = !below.is_empty()
            && below.iter().all(|row| row.width() == first.width() + 1 && seen.insert(row.at(0)))
            // An index whose empty heading comes last leaves a short first row too.
&& (counts_rows(below, 0) || !counts_rows(below, first.width()) || below.len() == 1)
&& (opening.pairs(&PAIRS).next().is_some()
                || below.iter().all(|row| whole_number(row.at(0)).is_some())
                    && !first.fields.iter().any(|it| is_number(it))
                || counts_rows(below, 0) && opening.counts_columns());
        if has_row_names {
            opening.plain.insert(0, String::new());
            opening.shift = 1;
        }
        first.attributes.is_none().then_some(opening)
    }

    fn heading(&self, column: usize) -> &str {
        column.checked_sub(self.shift).map_or("", |column| self.first.at(column))
    }

    /// What a column holds, apart from any copy of the first row.
    fn column(&self, column: usize) -> impl Iterator<Item = &'a str> {
        let rows = self.below.iter().filter(|row| row.fields != self.first.fields);
        rows.map(move |row| row.at(column)).filter(|it| !it.is_empty())
    }

    fn names(&self, [one, other]: [usize; 2]) -> impl Iterator<Item = &'a str> {
        self.column(one).chain(self.column(other))
    }

    fn comes_again(&self, ends: [usize; 2]) -> bool {
        self.names(ends).any(|name| ends.iter().any(|&it| self.heading(it) == name))
    }

    fn meet(&self, [one, other]: [usize; 2]) -> bool {
        let names: FxHashSet<&str> = self.column(one).collect();
        self.column(other).any(|name| names.contains(name))
    }

    /// The columns whose headings differ in one of these pairs, each with the word that they share.
    fn pairs(&self, pairs: &[[&str; 2]]) -> impl Iterator<Item = ([usize; 2], &str)> {
        let places = (0..self.plain.len()).flat_map(|one| (0..self.plain.len()).map(move |other| [one, other]));
        let found = move |&pair| {
            places.clone().filter_map(move |ends| Some((ends, stem(ends.map(|it| &*self.plain[it]), pair)?)))
        };
        pairs.iter().flat_map(found).filter(|(_, stem)| stem.is_empty() || !is_measure(stem))
    }

    /// As pandas heads columns that have no names.
    fn counts_columns(&self) -> bool {
        self.first.fields.iter().zip(0..).all(|(field, place)| whole_number(field) == Some(place))
    }

    fn has_words_over_numbers(&self) -> bool {
        let is_numbered = self.names([0, 1]).next().is_some() && self.names([0, 1]).all(is_number);
        is_numbered && !self.first.fields.iter().any(|it| is_number(it))
    }

    /// `gene1,gene2` is headings, unless other vertices or edges are named in the same way.
    fn is_one_word_twice(&self, ends: [usize; 2], shared: &str) -> bool {
        let is_alike = |name: &str| plain(name).strip_prefix(shared).is_some_and(|it| it.len() <= 1 || is_number(it));
        let is_such_a_pair = |row: &Row| {
            let [one, other] = ends.map(|it| plain(row.at(it)));
            SUFFIXES.iter().any(|&pair| stem([&one, &other], pair).is_some_and(|it| !it.is_empty() && !is_number(it)))
        };
        let is_word = shared.len() > 1 || self.heading(ends[0]).ends_with('1');
        is_word
            && !shared.is_empty()
            && !is_number(shared)
            && !self.below.is_empty()
            && !self.comes_again(ends)
            && !self.names(ends).any(is_alike)
            && !self.below.iter().all(is_such_a_pair)
    }

    fn is_headings(&self) -> bool {
        let heads_numbers = |column: usize| {
            !is_number(self.heading(column))
                && self.column(column).next().is_some()
                && self.column(column).all(is_number)
        };
        let has_no_number = !self.first.fields.iter().any(|it| is_number(it));
        let has_more_than_names = self.plain.len() > 2 && has_no_number;
        self.shift == 1
            || matches!(&self.plain[..2], [id, label] if id == "id" && ["label", "name"].contains(&&**label))
            || self.first.at(0).is_empty() && self.first.width() > 2
            || self.has_words_over_numbers()
            || has_more_than_names && (2..self.plain.len()).any(heads_numbers) && !self.comes_again([0, 1])
            || self.pairs(&PAIRS).any(|(ends, _)| has_more_than_names || has_no_number && !self.comes_again(ends))
            || self.pairs(&SUFFIXES).any(|(ends, stem)| has_no_number && self.is_one_word_twice(ends, stem))
            || self.counts_columns() && self.below.len() > 1 && !self.names([0, 1]).any(is_number)
    }

    fn ends(&self) -> Result<[usize; 2], Malformed> {
        let mut open: Vec<usize> = (0..self.plain.len()).filter(|&it| !is_measure(&self.plain[it])).collect();
        // `start,end` and `x,y` may well be times and places, so they give way to any other pair.
        let named: Vec<[usize; 2]> = [&PAIRS[..13], &SUFFIXES[..8], &PAIRS[13..]]
            .into_iter()
            .flat_map(|it| self.pairs(it))
            .map(|it| it.0)
            .collect();
        if let Some(&ends) = named
            .iter()
            .find(|ends| open.starts_with(&ends[..]))
            .filter(|it| self.plain[it[0]] != "start")
            .or(named.first())
        {
            return Ok(ends);
        }
        let is = |column: usize, words: &[&str]| words.contains(&&*self.plain[column]);
        let refusal =
            |why: &str| self.first.error(format!("{why}. Head the two columns of vertices `source` and `target`"));
        if open.len() > 2 && is(open[0], &["id", "t", "no", "nr", "row", "key"]) && !self.meet([open[0], open[1]]) {
            open.remove(0);
        }
        match open[..] {
            [one, other, ..] if is(one, &["id"]) && is(other, &["label", "name"]) => {
                Err(refusal("these headings are those of a table of vertices, which has no edges"))
            }
            [one, other, third, ..]
                if (!self.meet([one, other]) || is(one, &["id"]))
                    && [one, other].iter().any(|&it| self.meet([it, third]) && !self.is_small(third)) =>
            {
                Err(refusal("the headings do not say which columns hold the ends of the edges"))
            }
            [one, other, ..] => Ok([one, other]),
            _ if self.plain.len() == 2 => Ok([0, 1]),
            _ => Err(refusal("the headings do not say which columns hold the ends of the edges")),
        }
    }

    /// Whether a column has so few values that it is a rating or the like.
    fn is_small(&self, column: usize) -> bool {
        let values = self.column(column).collect::<FxHashSet<_>>().len();
        values <= 10 && 4 * values <= self.below.len()
    }
}
