//! Which stones of an unfinished position already break the rule that no stone can be spared.

use std::fmt;

use super::position::Position;
use crate::trusted::board::Cell;

/// Why a stone and those near it can be part of no winning path, whatever is added.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Breach {
    /// It shares the top row or the bottom row with another stone.
    EndRow,
    /// It touches more stones than a path gives it.
    Crowded,
    /// It lies on a closed chain, if only one of three stones.
    Ring,
    /// The other stones already join the edges without it.
    Spare,
}

/// The stones at fault, row by row. With none, the stones are pieces of a path, though there may be no room to join them.
pub(crate) fn breaches(position: &Position) -> Vec<(Cell, Breach)> {
    let board = position.board();
    let is_crowded = |cell| position.stones_around(cell).count() > board.path_degree(cell);
    let joined = position.joined_to(board.row(1)).joined_to(board.row(board.rows()));
    let is_won = joined.stones().next().is_some();
    let in_end_rows = [1, board.rows()].map(|row| (row, board.row(row).filter(|&it| position.has(it)).count()));
    // A group in which every stone touches exactly two others is a ring.
    let no_ring = position.joined_to(position.stones().filter(|&it| position.stones_around(it).count() != 2));
    let breach = |cell: Cell| match () {
        () if in_end_rows.iter().any(|&(row, stones)| row == cell.row() && stones > 1) => Some(Breach::EndRow),
        () if is_crowded(cell) => Some(Breach::Crowded),
        () if !no_ring.has(cell) => Some(Breach::Ring),
        () => (is_won && !joined.has(cell)).then_some(Breach::Spare),
    };
    position.stones().filter_map(|cell| Some((cell, breach(cell)?))).collect()
}

/// What follows the name of the cell in a sentence.
impl fmt::Display for Breach {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::EndRow => "is not the only stone along its edge",
            Self::Crowded => "touches too many stones",
            Self::Ring => "is part of a closed ring",
            Self::Spare => "is not needed to join the edges",
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{Oracle, board, cells};

    #[test]
    fn no_part_of_a_winning_path_has_a_breach_and_every_other_connection_has_one() {
        for board in [board(4, 4), board(5, 3), board(3, 1), board(1, 3), board(4, 2)] {
            let oracle = Oracle::new(board);
            let winners = oracle.winners();
            for set in 0..1 << board.cell_count() {
                let is_clean = breaches(&oracle.position(set)).is_empty();
                if winners.iter().any(|winner| set & !winner == 0) {
                    assert!(is_clean, "{board}: {set:b}");
                } else if oracle.connects(set) {
                    assert!(!is_clean, "{board}: {set:b}");
                }
            }
        }
    }

    #[test]
    fn each_breach_is_named() {
        let found = |stones| breaches(&Position::new(board(5, 5), cells(stones)));
        let each = |stones, breach| cells(stones).into_iter().map(|it| (it, breach)).collect::<Vec<_>>();
        assert_eq!(found("a1 d1 c3"), each("a1 d1", Breach::EndRow));
        assert_eq!(found("c2 c3 d3 b4"), each("c3", Breach::Crowded));
        assert_eq!(found("c2 b3 c3"), each("c2 b3 c3", Breach::Ring));
        assert_eq!(found("a1 a2 a3 a4 a5 d3"), each("d3", Breach::Spare));
    }
}
