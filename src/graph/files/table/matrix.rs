//! Adjacency matrices, with or without names above the columns and before the rows. Any entry but 0 is an edge.
//! Vertices with no names count from 0, as in NumPy, networkx and igraph.
#![expect(clippy::float_cmp, reason = "equal entries are written alike")]

use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    cells::{Row, is_number, name, number, values, whole_number},
    headings::Headings,
};
use crate::{
    graph::files::{Builder, Sink, builder::Extras},
    runtime::malformed::Malformed,
};

/// One way to take some rows for a matrix.
#[derive(Clone, Copy)]
pub(super) struct Matrix<'a> {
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

/// The rows are a matrix if the same names stand above and before them, if they are a square with a diagonal of zeros
/// or with symmetry, or if they hold only 0 and 1.
pub(super) fn find<'a>(rows: &'a [Row<'a>], is_named: bool) -> Option<Matrix<'a>> {
    let is_counted = rows.len() > 2 && rows[0].width() == 1 && whole_number(rows[0].at(0)) == Some(rows[1].width());
    let rows = &rows[usize::from(is_counted)..];
    let (first, below) = rows.split_first().filter(|(first, _)| first.attributes.is_none())?;
    let (top, order) = (first.fields, first.width());
    let bare = Matrix { order, top: None, side: 0, body: rows, has_blanks: false };
    let has_blanks = rows.iter().take(order).any(|row| row.fields.contains(&""));
    let both = Matrix { order: order - 1, top: Some(&top[1..]), side: 1, body: below, has_blanks };
    let ways = [
        both,
        Matrix { top: Some(top), side: 1, body: below, ..bare },
        bare,
        Matrix { top: Some(top), body: below, ..bare },
        Matrix { order: order - 1, side: 1, ..bare },
    ];
    let ways = || ways.into_iter().filter(Matrix::starts_well);
    let is_named_twice = |it: &Matrix| {
        let has_plain_corner = it.order == order || !is_number(first.at(0));
        it.names_agree()
            && (it.is_binary() && it.order > 2 || has_plain_corner && (it.is_hollow() || !is_number(it.body[0].at(0))))
    };
    let others = || {
        let is_open = |it: &Matrix| it.top.is_none() || it.side == 0 || it.order == order || !is_number(first.at(0));
        ways().filter(is_open).filter(|it| is_named && it.side == 0 || it.order > 1 && !Headings::of(first).has_words())
    };
    let is_regular = |it: &Matrix| it.is_binary() || it.is_hollow() || it.order > 4 && it.is_symmetric();
    ways()
        .find(is_named_twice)
        .or_else(|| others().find(|it| it.is_square() && (is_named || is_regular(it))))
        .or_else(|| others().find(|it| is_named || it.order > 2 && it.side == 0 && it.body.len() > 1 && it.is_binary()))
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

impl Matrix<'_> {
    fn entry(&self, row: usize, column: usize) -> Option<f64> {
        let field = self.body[row].at(self.side + column);
        let truth = || ["false", "true"].iter().position(|it| it.eq_ignore_ascii_case(field)).map(|it| it as f64);
        if field.is_empty() && self.has_blanks { Some(0.0) } else { number(field).or_else(truth) }
    }

    /// The places of the entries that the first rows have.
    fn places(&self, rows: usize) -> impl Iterator<Item = (usize, usize)> {
        let own = |(row, it): (usize, &Row)| {
            (0..it.width().saturating_sub(self.side).min(self.order)).map(move |column| (row, column))
        };
        self.body.iter().take(rows).enumerate().flat_map(own)
    }

    /// Whether its names differ, and its first row has the right length and begins with an entry.
    fn starts_well(&self) -> bool {
        let rows = &self.body[..self.body.len().min(self.order)];
        rows.first().is_some_and(|row| row.width() == self.side + self.order || self.has_blanks)
            && (0..self.order.min(2)).any(|column| self.entry(0, column).is_some())
            && self.top.is_none_or(|top| top.iter().collect::<FxHashSet<_>>().len() == self.order)
            && (self.side == 0 || values(rows, 0).len() == rows.len())
    }

    fn names_agree(&self) -> bool {
        let top: FxHashSet<&str> = self.top.unwrap_or_default().iter().copied().collect();
        let is_numeric = self.order > 2 || self.places(2).all(|(row, column)| self.entry(row, column).is_some());
        self.side == 1
            && is_numeric
            && self.body.len() >= self.order.min(2)
            && self.body.iter().take(self.order).all(|row| top.contains(row.at(0)))
    }

    /// House of Graphs puts several matrices in one file, with a blank line between them.
    fn is_square(&self) -> bool {
        let is_apart =
            |next: &Row| next.line > self.body[self.order - 1].line + 1 && self.top.is_none() && self.side == 0;
        self.body.len() >= self.order
            && self.body.get(self.order).is_none_or(is_apart)
            && (0..self.order).all(|row| (0..self.order).all(|column| self.entry(row, column).is_some()))
    }

    fn is_binary(&self) -> bool {
        self.places(usize::MAX).all(|(row, column)| self.entry(row, column).is_some_and(|it| it == 0.0 || it == 1.0))
    }

    fn is_hollow(&self) -> bool {
        (0..self.body.len().min(self.order)).all(|row| self.entry(row, row) == Some(0.0))
    }

    fn is_symmetric(&self) -> bool {
        self.places(self.order).all(|(row, column)| column >= row || self.entry(row, column) == self.entry(column, row))
    }

    /// Otherwise a few edges with weights could have its shape by chance.
    pub(super) fn is_sure(&self) -> bool {
        let has_fractions =
            self.places(self.order).any(|(row, column)| self.entry(row, column).is_some_and(|it| it.fract() != 0.0));
        self.order > 3
            || self.order > 2 && self.is_binary()
            || self.names_agree()
            || has_fractions && self.is_symmetric()
    }

    pub(super) fn read(mut self, sink: Sink) -> Result<(), Malformed> {
        loop {
            let (body, rest) = self.body.split_at(self.order.min(self.body.len()));
            sink(Self { body, ..self }.graph()?)?;
            let Some(next) = rest.first() else { return Ok(()) };
            if !self.is_square() {
                return Err(next.error(format!(
                    "the matrix has {} columns and more rows, and only a square one is a graph",
                    self.order
                )));
            }
            self = Self { order: next.width(), body: rest, ..self };
        }
    }

    /// The vertices, and the row of each.
    fn vertices(&self) -> Result<(Builder, Vec<usize>), String> {
        let (sides, in_order): (Vec<&str>, _) =
            (self.body.iter().map(|row| row.at(0)).collect(), (0..self.order).collect());
        let named = |names: &[&str]| {
            let mut builder = Builder::default();
            names.iter().try_for_each(|it| builder.declare(&name(it)).map(drop)).map(|()| builder)
        };
        let Some(top) = self.top else {
            return Ok((if self.side == 1 { named(&sides)? } else { Builder::numbered(self.order, 0)? }, in_order));
        };
        let places: FxHashMap<&str, usize> = sides.iter().copied().zip(0..).collect();
        // R rewrites a heading that is no identifier: `1` becomes `X1`, and `a b` becomes `a.b`.
        let letters = |text: &str| text.trim_start_matches(['X', 'V']).replace(|it: char| !it.is_alphanumeric(), "");
        match top.iter().map(|it| places.get(it).copied()).collect::<Option<Vec<usize>>>() {
            _ if self.side == 0 => Ok((named(top)?, in_order)),
            Some(rows) => Ok((named(top)?, rows)),
            None if top.iter().zip(&sides).all(|(one, other)| letters(one) == letters(other)) => Ok((named(&sides)?, in_order)),
            None if super::cells::counts_rows(self.body) && self.is_hollow() => Ok((named(top)?, in_order)),
            None => Err("the rows and the columns of this matrix have different names, so it is no adjacency matrix; list its edges instead".into()),
        }
    }

    fn graph(&self) -> Result<Builder, Malformed> {
        let order = self.order;
        for (place, row) in self.body.iter().enumerate() {
            let lacking = (0..order).find(|&it| self.entry(place, it).is_none()).map(|it| row.at(self.side + it));
            if let Some(field) = lacking.filter(|it| !it.is_empty()) {
                return Err(row.error(format!("`{field:.40}` is not an entry of a matrix; write 0 for no edge")));
            } else if lacking.is_some() || row.width() > self.side + order {
                return Err(row.error(format!(
                    "this row of the matrix should have {order} entries, and has {}",
                    row.width() - self.side
                )));
            } else if place + 1 == self.body.len() && place + 1 < order {
                return Err(row.error(format!(
                    "the matrix is cut short, or is not square: it has {order} columns and {} rows",
                    place + 1
                )));
            }
        }
        let (mut builder, rows) = self.vertices().map_err(|why| self.body[0].error(why))?;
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
