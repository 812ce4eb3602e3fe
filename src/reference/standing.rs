//! How surely the length on a board is known, from the theorems, our published tables and the conjecture.

use super::conjecture;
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
