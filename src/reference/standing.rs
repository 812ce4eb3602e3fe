//! How surely the length on a board or its count is known, from the theorems, our published tables and the conjecture.

use super::{conjecture, published};
use crate::trusted::board::Board;

/// Each row is `board,columns,rows,length,count,certified`.
const TABLES: [&str; 2] = [include_str!("../../data/rectangles.csv"), include_str!("../../data/long-boards.csv")];

/// From the surest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Standing {
    Theorem,
    Certified,
    Computed,
    Conjectured,
    Open,
}

/// The standing, and the length unless that is open.
pub(crate) fn of(board: Board) -> (Standing, Option<usize>) {
    let (opening, formula) = (format!("{board},"), conjecture::length(board));
    let row = TABLES.iter().flat_map(|table| table.lines()).find(|row| row.starts_with(&opening));
    match row.and_then(|row| Some((row.split(',').nth(3)?.parse().ok()?, row.ends_with("true")))) {
        _ if conjecture::is_proved(board) => (Standing::Theorem, formula),
        Some((length, true)) => (Standing::Certified, Some(length)),
        Some((length, false)) => (Standing::Computed, Some(length)),
        None => (if formula.is_some() { Standing::Conjectured } else { Standing::Open }, formula),
    }
}

/// What `scripts/verify --count` has found. Each row is `board,length,count`.
const VERIFIED: &str = include_str!("../../data/verified-counts.csv");

/// From the surest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum CountStanding {
    Theorem,
    Verified,
    Computed,
}

impl CountStanding {
    /// A count is only as sure as a stored one that it equals.
    pub(crate) fn of(board: Board, length: usize, count: &str) -> Self {
        let row = format!("{board},{length},{count}");
        if published::entry(board).is_some_and(|it| it.length == length && it.count.to_string() == count) {
            Self::Theorem
        } else if VERIFIED.lines().any(|it| it == row) {
            Self::Verified
        } else {
            Self::Computed
        }
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Theorem => "theorem",
            Self::Verified => "verified",
            Self::Computed => "computed",
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::board;

    #[test]
    fn every_verified_count_is_in_our_tables_and_no_other_figure_borrows_its_standing() {
        let computed: Vec<Vec<&str>> = TABLES[0].lines().map(|row| row.split(',').collect()).collect();
        for row in VERIFIED.lines().skip(1) {
            assert!(computed.iter().any(|it| [it[0], it[3], it[4]].join(",") == row), "{row}");
        }
        assert_eq!(CountStanding::of(board(9, 9), 37, "5568"), CountStanding::Theorem);
        assert_eq!(CountStanding::of(board(21, 21), 215, "4922207"), CountStanding::Verified);
        for (side, length, count) in [(9, 37, "5569"), (9, 36, "5568"), (21, 215, "492220")] {
            assert_eq!(CountStanding::of(board(side, side), length, count), CountStanding::Computed);
        }
    }
}
