//! The brute-force oracle. It knows only the definition: a connection from which no stone can be removed.

use crate::{
    board::{Board, Cell, WinningPath},
    position::Position,
    statement::{Cnf, Lit},
};

pub(crate) fn board(columns: u32, rows: u32) -> Board {
    Board::new(columns, rows).unwrap()
}

/// Every board with both sides at most `side`.
pub(crate) fn boards(side: u32) -> impl Iterator<Item = Board> {
    (1..=side).flat_map(move |columns| (1..=side).map(move |rows| board(columns, rows)))
}

pub(crate) fn cells(names: &str) -> Vec<Cell> {
    names.split_whitespace().map(|name| name.parse().unwrap()).collect()
}

/// Sets of stones are bit masks, row by row. The geometry is its own, and not `Board`'s.
pub(crate) struct Oracle {
    board: Board,
    touching: Vec<u64>,
    top: u64,
    bottom: u64,
}

fn members(set: u64) -> impl Iterator<Item = u64> {
    (0..64).map(|bit| 1 << bit).filter(move |stone| set & stone != 0)
}

impl Oracle {
    pub(crate) fn new(board: Board) -> Self {
        let (columns, count) = (i64::from(board.columns()), board.cell_count() as i64);
        let touch = |a: i64, b: i64| {
            let (across, down) = (a % columns - b % columns, a / columns - b / columns);
            across.abs() + down.abs() + (across + down).abs() == 2
        };
        let touching = (0..count).map(|a| (0..count).filter(|&b| touch(a, b)).map(|b| 1 << b).sum()).collect();
        let top = (1 << columns) - 1;
        Self { board, touching, top, bottom: top << (count - columns) }
    }

    fn joins_top_to(&self, set: u64, goal: u64) -> bool {
        let (mut reached, mut waiting) = (0, set & self.top);
        while waiting != 0 {
            let stone = waiting.trailing_zeros();
            reached |= 1 << stone;
            waiting = (waiting | self.touching[stone as usize] & set) & !reached;
        }
        reached & goal != 0
    }

    pub(crate) fn connects(&self, set: u64) -> bool {
        self.joins_top_to(set, self.bottom)
    }

    pub(crate) fn removable(&self, set: u64) -> u64 {
        members(set).filter(|stone| self.connects(set ^ stone)).sum()
    }

    pub(crate) fn wins(&self, set: u64) -> bool {
        self.connects(set) && self.removable(set) == 0
    }

    pub(crate) fn position(&self, set: u64) -> Position {
        Position::new(
            self.board,
            self.board.cells().zip(0..).filter(|(_, bit)| set >> bit & 1 != 0).map(|(cell, _)| cell),
        )
    }

    /// Every winning path, as a set.
    pub(crate) fn winners(&self) -> Vec<u64> {
        let mut winners = Vec::new();
        let mut chains: Vec<(u64, u64)> = members(self.top).map(|stone| (stone, stone)).collect();
        while let Some((set, head)) = chains.pop() {
            // A stone that the head can do without, any extension can do without.
            if members(set ^ head).any(|stone| self.joins_top_to(set ^ stone, head)) {
                continue;
            }
            if self.connects(set) {
                winners.extend(self.wins(set).then_some(set));
            } else {
                let onward = members(self.touching[head.trailing_zeros() as usize] & !set);
                chains.extend(onward.map(|next| (set | next, next)));
            }
        }
        winners
    }
}

pub(crate) fn all_paths(board: Board) -> Vec<WinningPath> {
    let oracle = Oracle::new(board);
    oracle.winners().into_iter().map(|set| oracle.position(set).into_path().unwrap()).collect()
}

/// The longest paths, sorted.
pub(crate) fn longest_paths(board: Board) -> Vec<WinningPath> {
    let mut paths = all_paths(board);
    let longest = paths.iter().map(WinningPath::length).max().unwrap();
    paths.retain(|path| path.length() == longest);
    sorted(paths)
}

pub(crate) fn sorted(mut paths: Vec<WinningPath>) -> Vec<WinningPath> {
    paths.sort_by(|a, b| a.cells().cmp(b.cells()));
    paths
}

/// Whether the stones extend to a model. Our counters only ever force a later variable to be true.
pub(crate) fn satisfies(position: &Position, cnf: &Cnf) -> bool {
    let mut values = vec![false; cnf.variables + 1];
    position.stones().for_each(|cell| values[Lit::stone(position.board(), cell).variable()] = true);
    let holds = |values: &[bool], clause: &[Lit]| clause.iter().any(|lit| values[lit.variable()] == lit.is_positive());
    for clause in &cnf.clauses {
        let last = clause[clause.len() - 1];
        if last.variable() > position.board().cell_count() && !holds(&values, clause) {
            values[last.variable()] = true;
        }
    }
    cnf.clauses.iter().all(|clause| holds(&values, clause))
}
