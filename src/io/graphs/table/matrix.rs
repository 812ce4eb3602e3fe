//! Adjacency matrices, with or without names above the columns and before the rows. Any entry but 0 is an edge.
//! Vertices with no names count from 0, as in NumPy, networkx and igraph.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    cells::{Row, is_number, name, number, whole_number},
    edge_list::MOST_TITLE_ROWS,
    headings::{self, counts_rows},
};
use crate::{
    io::graphs::{Builder, Sink, builder::Extras},
    runtime::malformed::Malformed,
};

/// One way to take some rows for a matrix.
#[derive(Clone, Copy)]
pub(super) struct Layout<'a> {
    order: usize,
    /// The names of the columns.
    top: Option<&'a [&'a str]>,
    /// 1 if each row starts with its name.
    side: usize,
    /// The rows of entries. They may be too few or too many.
    body: &'a [Row<'a>],
    /// A spreadsheet may leave the zeros of a matrix with names blank.
    has_blanks: bool,
}

/// How much like a matrix some rows are.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Likeness {
    /// They have its shape and no more.
    Shape,
    /// So could a few edges with weights.
    Perhaps,
    /// A matrix that lacks rows or has too many.
    Broken,
    Sure,
}

/// The layout that suits the rows best.
pub(super) fn layout<'a>(rows: &'a [Row<'a>]) -> Option<(Likeness, Layout<'a>)> {
    let (first, below) = rows.split_first().filter(|(first, _)| first.attributes.is_none())?;
    let (top, width) = (first.fields, first.width());
    let count =
        whole_number(first.at(0)).filter(|&count| width == 1 && below.first().is_some_and(|it| it.width() == count));
    let bare = Layout { order: width, top: None, side: 0, body: rows, has_blanks: false };
    let has_blanks = rows.iter().take(width).any(|row| row.fields.contains(&""));
    // Of equals, the last is taken.
    let layouts = [
        Layout { order: width - 1, side: 1, ..bare },
        Layout { top: Some(top), body: below, ..bare },
        Layout { top: Some(top), side: 1, body: below, ..bare },
        count.map_or(bare, |order| Layout { order, body: below, ..bare }),
        Layout { order: width - 1, top: Some(&top[1..]), side: 1, body: below, has_blanks },
    ];
    layouts.into_iter().filter_map(|layout| Some((layout.likeness(first)?, layout))).max_by_key(|it| it.0)
}

/// The first row of a matrix that stands below a title.
pub(super) fn below_a_title<'a>(rows: &'a [Row<'a>]) -> Option<Row<'a>> {
    let is_matrix = |place: &usize| {
        layout(&rows[*place..]).is_some_and(|(likeness, it)| likeness == Likeness::Sure && it.order > 2)
    };
    (1..rows.len().min(MOST_TITLE_ROWS + 1)).find(is_matrix).map(|place| rows[place])
}

/// Rows such as `0110`, with nothing between the entries, written out with spaces.
pub(super) fn spaced(rows: &[Row]) -> Option<String> {
    let order = rows.last()?.at(0).len();
    let rows = &rows[usize::from(whole_number(rows[0].at(0)) == Some(order) && rows[0].at(0).len() < order)..];
    let is_bits =
        |row: &Row| row.width() == 1 && row.at(0).len() == order && row.at(0).bytes().all(|it| b"01".contains(&it));
    (order > 1 && rows.len() > 1 && rows.iter().all(is_bits)).then(|| {
        let (mut text, mut line) = (String::new(), 1);
        for row in rows {
            text.extend((line..row.line).map(|_| '\n').chain(row.at(0).chars().flat_map(|bit| [bit, ' '])));
            line = row.line;
        }
        text + "\n"
    })
}

/// House of Graphs puts several matrices in one file, with a blank line between them.
pub(super) fn read(mut layout: Layout, sink: Sink) -> Result<(), Malformed> {
    loop {
        let (body, rest) = layout.body.split_at(layout.order.min(layout.body.len()));
        sink(Layout { body, ..layout }.graph()?)?;
        let Some(next) = rest.first() else { return Ok(()) };
        if !layout.is_followed() {
            return Err(next.error(format!(
                "the matrix has {} columns and more rows, and only a square one is a graph",
                layout.order
            )));
        }
        layout = Layout { order: next.width(), body: rest, ..layout };
    }
}

/// The rows as a matrix with no names, for an error that says where they are none.
pub(super) fn plain<'a>(rows: &'a [Row<'a>]) -> Layout<'a> {
    let has_top = rows.first().is_some_and(|first| first.fields.iter().any(|it| value(it).is_none()));
    let body = &rows[usize::from(has_top)..];
    let side =
        usize::from(has_top && rows[0].at(0).is_empty() || body.first().is_some_and(|row| value(row.at(0)).is_none()));
    let order = body.first().map_or(0, |row| row.width() - side);
    Layout {
        order,
        top: has_top.then(|| &rows[0].fields[rows[0].width().saturating_sub(order)..]).filter(|it| it.len() == order),
        side,
        body,
        has_blanks: false,
    }
}

fn value(field: &str) -> Option<f64> {
    let truth = || ["false", "true"].iter().position(|it| it.eq_ignore_ascii_case(field)).map(|it| it as f64);
    number(field).or_else(truth)
}

impl Layout<'_> {
    fn entry(&self, row: usize, column: usize) -> Option<f64> {
        let field = self.body[row].at(self.side + column);
        if field.is_empty() && self.has_blanks { Some(0.0) } else { value(field) }
    }

    fn is_followed(&self) -> bool {
        let is_apart = |next: &Row| next.line > self.body[self.order - 1].line + 1;
        self.top.is_none() && self.side == 0 && self.body.get(self.order).is_some_and(is_apart)
    }

    #[expect(clippy::float_cmp, reason = "equal entries are written alike")]
    fn likeness(&self, first: &Row) -> Option<Likeness> {
        let (order, rows) = (self.order, self.body.len().min(self.order));
        let (body, has_both) = (&self.body[..rows], self.top.is_some() && self.side == 1);
        let is_whole = |row: &Row| row.width() == self.side + order || self.has_blanks && row.width() <= order;
        // The last row may be cut short.
        let whole = body.iter().take_while(|row| is_whole(row)).count();
        let names: FxHashSet<&str> = self.top.unwrap_or_default().iter().copied().collect();
        let sides: FxHashSet<&str> = body.iter().map(|row| row.at(0)).collect();
        let places = || (0..whole).flat_map(|row| (0..order).map(move |column| (row, column)));
        // `0 1` is no matrix with one named row.
        let is_one_named_row = order == 1 && self.side == 1 && !has_both;
        if whole == 0
            || is_one_named_row
            || self.top.is_some() && names.len() < order
            || self.side == 1 && sides.len() < rows
        {
            return None;
        }
        let is_binary = places().all(|(row, column)| self.entry(row, column).is_some_and(|it| it == 0.0 || it == 1.0));
        let is_hollow = (0..whole).all(|row| self.entry(row, row) == Some(0.0));
        let is_symmetric =
            places().all(|(row, column)| column >= row || self.entry(row, column) == self.entry(column, row));
        let is_numeric = is_binary || places().all(|(row, column)| self.entry(row, column).is_some());
        let has_number_in_corner = has_both && first.width() > order && is_number(first.at(0));
        let names_agree = has_both && sides.is_subset(&names) && (!has_number_in_corner || is_binary && order > 2);
        let has_words = !is_number(self.body[0].at(0));
        let has_headings = self.top.is_some() && !names_agree && headings::name_the_ends(first);
        // A table of edges has at most this width, unless it has several numbers to an edge.
        let is_narrow = self.side + order <= 3 + usize::from(has_both);
        if has_headings
            || has_number_in_corner && !names_agree
            || !is_numeric
                && (!names_agree
                    || is_narrow && !(has_words && order > 2)
                    || self.entry(0, 0).or(self.entry(0, 1)).is_none())
        {
            None
        } else if whole < order || self.body.len() > order && !self.is_followed() {
            let has_evidence = is_binary && (whole > 1 || order > 4)
                || is_hollow && is_symmetric && whole > 2
                || names_agree && whole > 1 && is_hollow;
            (has_evidence && order > 3
                || names_agree && (is_binary || has_words) && is_hollow && whole > 1 && order > 2)
                .then_some(Likeness::Broken)
        } else if is_narrow {
            let has_fractions = self.body[0].at(self.side).contains('.');
            Some(match (is_hollow, is_symmetric) {
                _ if order == 1 && !has_both && !has_fractions => Likeness::Shape,
                (true, true)
                    if has_fractions || has_both || is_binary && (self.side == 0 || is_number(first.at(0))) =>
                {
                    Likeness::Sure
                }
                (true, _) if names_agree && is_binary => Likeness::Sure,
                _ if is_binary && order == 3 || names_agree && has_words => Likeness::Sure,
                (true, true) => Likeness::Perhaps,
                (true, _) if order == 3 || has_both => Likeness::Perhaps,
                _ if names_agree => Likeness::Perhaps,
                _ => Likeness::Shape,
            })
        } else if is_binary || names_agree || is_hollow || is_symmetric && order > 4 {
            Some(Likeness::Sure)
        } else {
            Some(if is_symmetric || order > 5 { Likeness::Perhaps } else { Likeness::Shape })
        }
    }

    /// The vertices, and the row of each.
    fn vertices(&self) -> Result<(Builder, Vec<usize>), Malformed> {
        let (first, in_order) = (&self.body[0], (0..self.order).collect());
        let sides: Vec<&str> = self.body.iter().map(|row| row.at(0)).collect();
        let named = |names: &[&str]| {
            let mut builder = Builder::default();
            names
                .iter()
                .try_for_each(|it| builder.declare(&name(it)).map(drop))
                .map(|()| builder)
                .map_err(|why| first.error(why))
        };
        let Some(top) = self.top else {
            let builder = if self.side == 1 {
                named(&sides)?
            } else {
                Builder::numbered(self.order, 0).map_err(|why| first.error(why))?
            };
            return Ok((builder, in_order));
        };
        let places: FxHashMap<&str, usize> = sides.iter().copied().zip(0..).collect();
        // R rewrites a heading that is no identifier: `1` becomes `X1`, and `a b` becomes `a.b`.
        let letters = |text: &str| text.trim_start_matches(['X', 'V']).replace(|it: char| !it.is_alphanumeric(), "");
        match top.iter().map(|it| places.get(it).copied()).collect::<Option<Vec<usize>>>() {
            _ if self.side == 0 => Ok((named(top)?, in_order)),
            Some(rows) => Ok((named(top)?, rows)),
            None if top.iter().zip(&sides).all(|(one, other)| letters(one) == letters(other)) => Ok((named(&sides)?, in_order)),
            None if counts_rows(self.body, 0) && (0..self.order).all(|it| self.entry(it, it) == Some(0.0)) => Ok((named(top)?, in_order)),
            None => Err(first.error(
                "the rows and the columns of this matrix have different names, so it is no adjacency matrix; list its edges instead",
            )),
        }
    }

    #[expect(clippy::float_cmp, reason = "an entry of exactly 1 is no weight")]
    fn graph(&self) -> Result<Builder, Malformed> {
        let order = self.order;
        let last = self.body.last().filter(|_| order > 0).ok_or_else(|| Malformed::new("the file holds no matrix"))?;
        for (place, row) in self.body.iter().enumerate() {
            let entries = row.width() - self.side;
            match (0..order)
                .find(|&column| self.entry(place, column).is_none())
                .map(|column| row.at(self.side + column))
            {
                Some(field) if !field.is_empty() => {
                    return Err(row.error(format!("`{field:.40}` is not an entry of a matrix; write 0 for no edge")));
                }
                lacking if lacking.is_some() || entries > order => {
                    return Err(
                        row.error(format!("this row of the matrix should have {order} entries, and has {entries}"))
                    );
                }
                _ => {}
            }
        }
        if self.body.len() < order {
            return Err(last.error(format!(
                "the matrix is cut short, or is not square: it has {order} columns and {} rows",
                self.body.len()
            )));
        }
        let (mut builder, rows) = self.vertices()?;
        let entry = |one: usize, other| self.entry(rows[one], other).unwrap_or(0.0);
        for (one, other) in (0..order).flat_map(|one| (0..order).map(move |other| (one, other))) {
            let weight = entry(one, other);
            if weight != 0.0 && (one <= other || entry(other, one) == 0.0) {
                let extras = Extras { is_directed: entry(other, one) == 0.0, has_weight: weight != 1.0 };
                builder.edge(one, other, extras).map_err(|why| self.body[rows[one]].error(why))?;
            }
        }
        if self.top.is_none() && self.side == 0 {
            builder.notes.push("this is read as an adjacency matrix, with the vertices numbered from 0".into());
        }
        Ok(builder)
    }
}
