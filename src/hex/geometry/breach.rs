//! Which stones of a position are to spare, so that it breaks the rule however it is continued.

use std::cmp::Reverse;

use super::{diagnosis::spare_stones, position::Position};
use crate::trusted::board::Cell;

/// Why a stone has to go, or else one of the others that are marked with it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Breach {
    /// It shares the top row or the bottom row with another stone.
    EndRow,
    /// With it, this stone touches more stones than a path gives it. It may be the stone itself.
    Crowds(Cell),
    /// It lies on a closed chain, if only one of three stones.
    Ring,
    /// The other stones already join the edges without it.
    Spare,
}

/// The stones to mark, row by row. With none, the stones are pieces of a path, though there may be no room to join them.
///
/// Once the edges are joined, they are just the stones that can be spared. Before that, each fault has several cures,
/// and those that cut the fewest stones off are marked. So a stone beside a long line is marked, and not the line.
pub(crate) fn breaches(position: &Position) -> Vec<(Cell, Breach)> {
    if let Some(spare) = spare_stones(position) {
        return spare.into_iter().map(|cell| (cell, Breach::Spare)).collect();
    }
    let board = position.board();
    let degree = |cell| position.stones_around(cell).count();
    let is_crowded = |&cell: &Cell| degree(cell) > board.path_degree(cell);
    let with_neighbours = |cell| position.stones_around(cell).chain([cell]);
    let (mut costs, mut marks) = (vec![None; board.cell_count()], vec![None; board.cell_count()]);
    let mut mark_cheapest = |cures: Vec<Cell>, breach| {
        let mut cost = |cell| {
            let relieved = Reverse(with_neighbours(cell).filter(is_crowded).count());
            *costs[board.index(cell)].get_or_insert_with(|| (cut_off(position, cell), relieved, degree(cell)))
        };
        let least = cures.iter().map(|&cell| cost(cell)).min();
        for cell in cures.into_iter().filter(|&cell| Some(cost(cell)) == least) {
            marks[board.index(cell)].get_or_insert(breach);
        }
    };
    for row in [1, board.rows()] {
        let stones: Vec<Cell> = board.row(row).filter(|&it| position.has(it)).collect();
        if stones.len() > 1 {
            mark_cheapest(stones, Breach::EndRow);
        }
    }
    for crowded in position.stones().filter(is_crowded) {
        mark_cheapest(with_neighbours(crowded).collect(), Breach::Crowds(crowded));
    }
    // A group in which every stone touches exactly two others is a ring.
    let no_ring = position.joined_to(position.stones().filter(|&it| degree(it) != 2 || is_crowded(&it)));
    let breach = |cell| marks[board.index(cell)].or((!no_ring.has(cell)).then_some(Breach::Ring));
    position.stones().filter_map(|cell| Some((cell, breach(cell)?))).collect()
}

/// How many stones would lose their way to an end row without this one. In a group that reaches neither end row, it is
/// how many would lose their way to its largest piece.
fn cut_off(position: &Position, stone: Cell) -> usize {
    let (board, mut group) = (position.board(), position.joined_to([stone].into_iter()));
    let end_rows = || board.row(1).chain(board.row(board.rows()));
    let is_anchored = end_rows().any(|cell| group.has(cell));
    group.remove(stone);
    let piece = |cell| group.joined_to([cell].into_iter()).stones().count();
    let kept = if is_anchored {
        group.joined_to(end_rows()).stones().count()
    } else {
        position.stones_around(stone).map(piece).max().unwrap_or(0)
    };
    group.stones().count() - kept
}

impl Breach {
    /// What follows the name of the marked cell in a sentence.
    pub(crate) fn of(self, cell: Cell) -> String {
        match self {
            Self::EndRow => "is not the only stone along its edge".into(),
            Self::Crowds(other) if other == cell => "touches too many stones".into(),
            Self::Crowds(other) => format!("makes {other} touch too many stones"),
            Self::Ring => "is part of a closed ring".into(),
            Self::Spare => "is not needed to join the edges".into(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{Oracle, board, cells};

    #[test]
    fn no_part_of_a_winning_path_has_a_breach_and_a_connection_has_just_its_spare_stones_marked() {
        for board in [board(4, 4), board(5, 3), board(3, 1), board(1, 3), board(4, 2)] {
            let oracle = Oracle::new(board);
            let winners = oracle.winners();
            for set in 0..1 << board.cell_count() {
                let marked: Vec<_> = breaches(&oracle.position(set)).iter().map(|it| board.index(it.0)).collect();
                if winners.iter().any(|winner| set & !winner == 0) {
                    assert!(marked.is_empty(), "{board}: {set:b}");
                } else if oracle.connects(set) {
                    let spare =
                        (0..board.cell_count()).filter(|it| set >> it & 1 == 1 && oracle.connects(set ^ 1 << it));
                    assert_eq!(marked, spare.collect::<Vec<_>>(), "{board}: {set:b}");
                }
            }
        }
    }

    #[test]
    fn each_breach_is_named() {
        let found = |stones| breaches(&Position::new(board(5, 5), cells(stones)));
        let each = |stones, breach| cells(stones).into_iter().map(|it| (it, breach)).collect::<Vec<_>>();
        assert_eq!(found("a1 d1 c3"), each("a1 d1", Breach::EndRow));
        assert_eq!(found("a1 a2 a3 d1"), each("d1", Breach::EndRow));
        assert_eq!(found("b1 b2 b3 b4 c2"), each("c2", Breach::Crowds(Cell::at(2, 2))));
        assert_eq!(found("c2 c3 d3 e3 b4 a4"), each("c2", Breach::Crowds(Cell::at(3, 3))));
        assert_eq!(found("b1 b2 b3 b4 b5 c2"), each("c2", Breach::Spare));
        assert_eq!(found("c2 b3 c3"), each("c2 b3 c3", Breach::Ring));
        assert_eq!(found("a1 a2 a3 a4 a5 d3"), each("d3", Breach::Spare));
    }
}
