//! Splits a text into rows of fields, once, for every reader of tables.

use std::{borrow::Cow, ops::Range};

use rustc_hash::FxHashSet;

use crate::runtime::malformed::Malformed;

pub(in crate::graph::files) const COMMENT: [char; 2] = ['#', '%'];
/// How far a tuple such as `(0, 1)` is followed, which is as far as a name may run.
const MAX_TUPLE_BYTES: usize = 500;

/// What stands between the fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Separator {
    /// Any run of white space.
    Spaces,
    /// Any run of tabs, which line the columns up.
    Tabs,
    Mark(char),
}

impl Separator {
    fn is(self, sign: char) -> bool {
        match self {
            Self::Spaces => sign.is_whitespace(),
            Self::Tabs => sign == '\t',
            Self::Mark(mark) => sign == mark,
        }
    }

    /// Whether this is skipped before a field.
    fn is_padding(self, sign: char) -> bool {
        sign.is_whitespace() && self != Self::Mark(sign)
    }

    /// Whether a field may end where this text starts.
    fn is_next(self, text: &str) -> bool {
        let mut signs = text.chars().skip_while(|&sign| sign != '\n' && sign.is_whitespace() && !self.is(sign));
        signs.next().is_none_or(|sign| sign == '\n' || self.is(sign))
    }

    /// Whether this is white space, as in the files that may have comments, and not as in CSV.
    pub(super) fn is_blank(self) -> bool {
        self.is('\t')
    }
}

/// One line that holds anything.
#[derive(Clone, Copy)]
pub(super) struct Row<'a> {
    pub(super) line: usize,
    /// With no empty ones at the end. A field that has escapes keeps its quotation marks, until [`name`] removes both.
    pub(super) fields: &'a [&'a str],
    /// The dictionary with which networkx ends a line.
    pub(super) attributes: Option<&'a str>,
}

impl<'a> Row<'a> {
    /// A field that is missing is empty.
    pub(super) fn at(&self, column: usize) -> &'a str {
        self.fields.get(column).copied().unwrap_or_default()
    }

    pub(super) fn width(&self) -> usize {
        self.fields.len()
    }

    pub(super) fn error(&self, reason: impl Into<String>) -> Malformed {
        Malformed::on(self.line)(reason)
    }
}

pub(super) struct Table<'a> {
    pub(super) rows: Vec<Row<'a>>,
    /// The lines that start with `#` or `%`, split in the same way, since a name may start so too.
    pub(super) comments: Vec<Row<'a>>,
    pub(super) separator: Separator,
    pub(super) has_line_end: bool,
}

/// What the rows of a [`Table`] borrow.
pub(super) struct Cells<'a> {
    fields: Vec<&'a str>,
    rows: Vec<Extent<'a>>,
    separator: Separator,
    has_line_end: bool,
}

struct Extent<'a> {
    line: usize,
    fields: Range<usize>,
    attributes: Option<&'a str>,
    is_comment: bool,
}

impl<'a> Cells<'a> {
    /// Stops after so many rows.
    pub(super) fn new(text: &'a str, separator: Separator, most_rows: usize) -> Result<Self, Malformed> {
        let has_line_end = text.ends_with('\n');
        let mut cells = Self { fields: Vec::new(), rows: Vec::new(), separator, has_line_end };
        let (mut rest, mut line, mut rows) = (text, 1, 0);
        while !rest.is_empty() && rows < most_rows {
            let (start, first_line) = (cells.fields.len(), line_of(rest));
            let is_comment = first_line.trim_start().starts_with(COMMENT);
            // A quotation mark in a comment must not swallow the lines below.
            let (taken, attributes) = match cells.split(if is_comment { first_line } else { rest }) {
                Ok(row) => row,
                Err(_) if is_comment => (first_line.len(), None),
                Err(why) => return Err(Malformed::on(line)(why)),
            };
            while cells.fields.len() > start && cells.fields.last() == Some(&"") {
                cells.fields.pop();
            }
            let is_hint = line == 1 && first_line.starts_with("sep=");
            if cells.fields.len() > start && !is_hint {
                cells.rows.push(Extent { line, fields: start..cells.fields.len(), attributes, is_comment });
                rows += usize::from(!is_comment);
            }
            line += 1 + rest[first_line.len()..taken].matches('\n').count();
            rest = rest.get(taken + 1..).unwrap_or_default();
        }
        Ok(cells)
    }

    pub(super) fn table(&self) -> Table<'_> {
        let (comments, rows): (Vec<_>, _) = self.rows.iter().partition(|it| it.is_comment);
        let [comments, rows] = [comments, rows].map(|extents| {
            let row = |it: &Extent<'a>| Row {
                line: it.line,
                fields: &self.fields[it.fields.clone()],
                attributes: it.attributes,
            };
            extents.into_iter().map(row).collect()
        });
        Table { rows, comments, separator: self.separator, has_line_end: self.has_line_end }
    }

    /// Takes the fields of the first row. It gives the bytes before that row's line end, and the row's attributes.
    fn split(&mut self, text: &'a str) -> Result<(usize, Option<&'a str>), &'static str> {
        let (separator, first) = (self.separator, self.fields.len());
        let (mut rest, mut end) = (line_of(text), line_of(text).len());
        let dictionary = |rest: &'a str| Some(rest.trim_end()).filter(|it| is_dictionary(it));
        loop {
            rest = rest.trim_start_matches(|sign| separator.is_padding(sign));
            let before = self.fields.len() - first;
            // In `a # 2` the sign is a name.
            let is_remark = separator.is_blank()
                && before > 0
                && rest.starts_with("# ")
                && (before > 1 || rest[2..].trim_start().starts_with(char::is_alphabetic));
            if rest.is_empty() || is_remark {
                return Ok((end, None));
            } else if let Some(attributes) = (before > 0 && rest.starts_with('{')).then(|| dictionary(rest)).flatten() {
                return Ok((end, Some(attributes)));
            }
            let field;
            if rest.starts_with('"') {
                let start = end - rest.len();
                let after;
                (field, after) = quoted(&text[start..], separator)?;
                if text.len() - after.len() > end {
                    end = text.len() - after.len() + line_of(after).len();
                }
                rest = &text[text.len() - after.len()..end];
            } else {
                let tuple = tuple(rest).filter(|&length| separator.is_next(&rest[length..]));
                let length = tuple.or_else(|| rest.find(|sign| separator.is(sign))).unwrap_or(rest.len());
                let whole = rest[..length].trim_end();
                let is_last = separator.is_blank() && length == rest.len();
                field = whole.split_once(" # ").filter(|_| is_last).map_or(whole, |(field, _)| field.trim_end());
                rest = &rest[length..];
            }
            self.fields.push(field);
            rest = rest.trim_start_matches(|sign: char| sign.is_whitespace() && !separator.is(sign));
            rest = rest.strip_prefix(|sign| separator.is(sign)).unwrap_or(rest);
        }
    }
}

fn line_of(text: &str) -> &str {
    text.split_once('\n').map_or(text, |(line, _)| line)
}

fn is_dictionary(text: &str) -> bool {
    let is_key = |sign: char| sign == '\'' || sign == '"' || sign.is_ascii_digit();
    let inside = text.strip_prefix('{').and_then(|it| it.strip_suffix('}'));
    inside.is_some_and(|it| {
        it.is_empty() || it.starts_with(is_key) && it.bytes().take(MAX_TUPLE_BYTES).any(|it| it == b':')
    })
}

/// The length of the Python tuple that the text starts with. networkx names the vertices of a grid so.
pub(super) fn tuple(text: &str) -> Option<usize> {
    let mut depth = 0;
    let closes = |byte: u8| {
        depth += i32::from(byte == b'(') - i32::from(byte == b')');
        depth == 0
    };
    let length = 1 + text.bytes().take(MAX_TUPLE_BYTES).position(closes)?;
    (text.starts_with('(') && text[..length].contains(',')).then_some(length)
}

/// The field that the text opens with a quotation mark, and the rest. Spreadsheets double a mark inside, and R writes `\"`.
fn quoted(text: &str, separator: Separator) -> Result<(&str, &str), &'static str> {
    let (mut end, mut has_escapes) = (1, false);
    loop {
        end += 1 + text[end..].find('"').ok_or("the file is cut short: a quotation mark is not closed")?;
        let after = &text[end..];
        if after.starts_with('"') {
            end += 1;
        } else if separator.is_next(after) {
            return Ok((if has_escapes { &text[..end] } else { &text[1..end - 1] }, after));
        } else if !text[..end - 1].ends_with('\\') {
            return Err("a name goes on after its closing quotation mark; inside quotation marks, write one as \"\"");
        }
        has_escapes = true;
    }
}

/// The name that a field stands for.
pub(super) fn name(field: &str) -> Cow<'_, str> {
    let Some(inside) = field.strip_prefix('"').and_then(|it| it.strip_suffix('"')) else { return field.into() };
    inside.split("\"\"").map(|piece| piece.replace("\\\"", "\"")).collect::<Vec<_>>().join("\"").into()
}

/// The value of a field, which may have a decimal comma. Words such as `inf` and `Nan` are names.
pub(super) fn number(field: &str) -> Option<f64> {
    let parsed = field.parse().ok().or_else(|| field.contains(',').then(|| field.replace(',', ".").parse().ok())?);
    parsed.filter(|_| field.ends_with(|sign: char| sign.is_ascii_digit() || sign == '.'))
}

pub(super) fn is_number(field: &str) -> bool {
    number(field).is_some()
}

pub(super) fn whole_number(field: &str) -> Option<usize> {
    field.parse().ok()
}

/// A number, or what programs write for a missing one.
pub(super) fn is_weight(field: &str) -> bool {
    is_number(field) || field.is_empty() || field.parse::<f64>().is_ok() || field == "NA"
}

/// The different fields of a column.
pub(super) fn values<'a>(rows: &[Row<'a>], column: usize) -> FxHashSet<&'a str> {
    rows.iter().map(|row| row.at(column)).filter(|it| !it.is_empty()).collect()
}

/// Whether each row starts with the second field of the one above, as the edges of a path do.
pub(super) fn is_chain(rows: &[Row]) -> bool {
    rows.len() > 1 && rows.windows(2).all(|two| two[0].at(1) == two[1].at(0))
}

/// Whether the first column is an index, from 0 or from 1.
pub(super) fn counts_rows(rows: &[Row]) -> bool {
    (0..2).any(|start| rows.iter().zip(start..).all(|(row, place)| whole_number(row.at(0)) == Some(place)))
        && !is_chain(rows)
}

/// Whether one column has each name once, and fewer than half of them are in the other.
pub(super) fn lists_vertices(rows: &[Row], [one, other]: [usize; 2]) -> bool {
    let mut firsts = FxHashSet::default();
    rows.len() > 1
        && rows.iter().all(|row| firsts.insert(row.at(one)))
        && 2 * firsts.intersection(&values(rows, other)).count() < firsts.len()
}
