//! An integer program whose columns and rows carry names, so that a proof can cite them.

/// Maximizes the sum of the columns that count.
#[derive(Clone, Debug)]
pub(crate) struct Program<N, F> {
    pub(crate) columns: Vec<Column<N>>,
    pub(crate) rows: Vec<Row<F>>,
}

/// A whole number from 0 to `most`.
#[derive(Clone, Debug)]
pub(crate) struct Column<N> {
    pub(crate) name: N,
    pub(crate) most: i64,
    /// Whether it adds to a solution's objective.
    pub(crate) counts: bool,
    pub(crate) role: ColumnKind,
}

/// Whether the search splits on a column.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ColumnKind {
    /// It is 0 or 1. When all such columns are whole, so are the others.
    Choice,
    /// It is short for a sum of choices, and its one row says which. Splits on these come first, since they
    /// find arguments by divisibility that would otherwise take exponentially many nodes.
    Total,
    /// It is never split on.
    Follower,
}

#[derive(Clone, Debug)]
pub(crate) struct Row<F> {
    /// The row is the sum of these. There is more than one only in a [folded](Program::folded) program.
    pub(crate) facts: Vec<F>,
    /// Coefficients, each with its column's place.
    pub(crate) terms: Vec<(i64, usize)>,
    pub(crate) sense: Sense,
    pub(crate) bound: i64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Sense {
    AtMost,
    Equal,
    AtLeast,
}

impl<F> Row<F> {
    /// Whether the row may be multiplied by this number, and the product read as "at least".
    pub(super) fn allows(&self, multiplier: i64) -> bool {
        match self.sense {
            Sense::AtMost => multiplier < 0,
            Sense::Equal => multiplier != 0,
            Sense::AtLeast => multiplier > 0,
        }
    }
}
