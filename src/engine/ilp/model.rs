//! The integer program, described once for HiGHS and for the LP and MPS writers.

use super::row::{Label, Row, Sense, Var};
use crate::{
    geometry::waste::{self, Corner},
    trusted::board::{Board, Cell, Question},
};

/// The optional parts of the program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Parts {
    /// Without the flow rows, an answer may hold cycles beside its path.
    pub(crate) flow: bool,
    pub(crate) cuts: bool,
}

impl Parts {
    pub(crate) const FASTEST: Self = Self { flow: false, cuts: true };
}

#[derive(Clone, Debug)]
pub(crate) struct Model {
    pub(crate) board: Board,
    pub(crate) parts: Parts,
    /// The stones come first, row by row. Every variable lies between 0 and [`Model::upper`].
    pub(crate) vars: Vec<Var>,
    pub(crate) rows: Vec<Row>,
}

impl Model {
    pub(crate) fn new(question: &Question, parts: Parts) -> Self {
        let board = question.board();
        let mut model = Self { board, parts, vars: board.cells().map(Var::Stone).collect(), rows: Vec::new() };
        model.pairs();
        model.degrees();
        model.end_rows();
        model.restriction(question);
        if parts.flow {
            model.flow();
        }
        if parts.cuts {
            model.identity();
            model.wedges();
            model.corners();
        }
        model
    }

    pub(crate) fn upper(&self, var: Var) -> i64 {
        if matches!(var, Var::Flow(..) | Var::Total(_)) { self.board.cell_count() as i64 } else { 1 }
    }

    /// Σx is this many stones, or more, or fewer.
    pub(crate) fn length(&mut self, sense: Sense, stones: usize) {
        let terms = self.board.cells().map(|cell| (1, Var::Stone(cell)));
        self.add(Label::Length, terms, sense, stones as i64);
    }

    /// Adds the stones in region A, and those on the board, as whole numbers. Branching on these two
    /// alone finds the paper's divisibility argument.
    pub(super) fn with_totals(&self) -> Self {
        let (board, mut model) = (self.board, self.clone());
        for diagonal in [waste::corner_reach(board) - 1, board.columns() + board.rows()] {
            model.vars.push(Var::Total(diagonal));
            let stones = board.cells().filter(|cell| cell.diagonal() <= diagonal).map(|cell| (1, Var::Stone(cell)));
            model.add(Label::Sum(diagonal), stones.chain([(-1, Var::Total(diagonal))]), Sense::Equal, 0);
        }
        model
    }

    /// With the cuts, y = x·x follows from the wedges and w ≥ 0 wherever the pair is in a whole triangle.
    pub(super) fn drop_implied_rows(&mut self) {
        if self.board.shorter_side() > 1 {
            self.rows.retain(|row| !matches!(row.label, Label::Needs(..) | Label::Both(..)));
        }
    }

    /// Σy ≤ Σx − x(first) over these cells, as a path's stones among them form a forest.
    pub(super) fn no_cycle(&mut self, cells: &[Cell]) -> &Row {
        let pairs = touching(self.board, cells).map(|pair| (1, pair));
        let terms: Vec<_> = pairs.chain(cells[1..].iter().map(|&cell| (-1, Var::Stone(cell)))).collect();
        self.add(Label::Cycle(self.rows.len()), terms, Sense::AtMost, 0);
        &self.rows[self.rows.len() - 1]
    }

    /// y = x·x: y ≤ x for each of the two, and y ≥ x + x − 1.
    fn pairs(&mut self) {
        let board = self.board;
        for one in board.cells() {
            for other in board.neighbours(one).filter(|&other| other > one) {
                let y = Var::Pair(one, other);
                self.vars.push(y);
                for (cell, partner) in [(one, other), (other, one)] {
                    self.add(Label::Needs(cell, partner), [(1, y), (-1, Var::Stone(cell))], Sense::AtMost, 0);
                }
                let terms = [(1, Var::Stone(one)), (1, Var::Stone(other)), (-1, y)];
                self.add(Label::Both(one, other), terms, Sense::AtMost, 1);
            }
        }
    }

    /// Σy = d·x round each cell, where d is its degree on a path.
    fn degrees(&mut self) {
        let board = self.board;
        for cell in board.cells() {
            let pairs = board.neighbours(cell).map(|other| (1, Var::pair(cell, other)));
            let own = (-(board.path_degree(cell) as i64), Var::Stone(cell));
            self.add(Label::Degree(cell), pairs.chain([own]), Sense::Equal, 0);
        }
    }

    /// Σx = 1 in the top row and in the bottom row.
    fn end_rows(&mut self) {
        for (label, row) in [(Label::Top, 1), (Label::Bottom, self.board.rows())] {
            self.add(label, self.board.row(row).map(|cell| (1, Var::Stone(cell))), Sense::Equal, 1);
        }
    }

    /// x = 1 for a cell to pass through, and x = 0 for one to avoid.
    fn restriction(&mut self, question: &Question) {
        for &cell in question.through() {
            self.add(Label::Through(cell), [(1, Var::Stone(cell))], Sense::Equal, 1);
        }
        for &cell in question.avoid() {
            self.add(Label::Avoid(cell), [(1, Var::Stone(cell))], Sense::Equal, 0);
        }
    }

    /// Each stone below the top row consumes one unit, and flow runs only between stones: f + f ≤ M·y.
    fn flow(&mut self) {
        let board = self.board;
        for cell in board.cells() {
            for other in board.neighbours(cell).filter(|&other| other > cell) {
                let (there, back) = (Var::Flow(cell, other), Var::Flow(other, cell));
                self.vars.extend([there, back]);
                let terms = [(1, there), (1, back), (-self.upper(there), Var::Pair(cell, other))];
                self.add(Label::Capacity(cell, other), terms, Sense::AtMost, 0);
            }
            if cell.row() > 1 {
                let arcs = board.neighbours(cell).flat_map(|it| [(1, Var::Flow(it, cell)), (-1, Var::Flow(cell, it))]);
                self.add(Label::Flow(cell), arcs.chain([(-1, Var::Stone(cell))]), Sense::Equal, 0);
            }
        }
    }

    /// w = 1 − Σx + Σy in each triangle, and 4Σx + Σw = 2(W+1)(H−1) + 4. It bites through w ≥ 0.
    fn identity(&mut self) {
        let board = self.board;
        for triangle in board.triangles() {
            let cells: Vec<Cell> = triangle.cells(board).collect();
            self.vars.push(Var::Waste(triangle));
            let covered = cells.iter().map(|&cell| (1, Var::Stone(cell)));
            let terms = [(1, Var::Waste(triangle))].into_iter().chain(covered);
            let terms = terms.chain(touching(board, &cells).map(|pair| (-1, pair)));
            self.add(Label::Waste(triangle), terms, Sense::Equal, 1);
        }
        let stones = board.cells().map(|cell| (4, Var::Stone(cell)));
        let terms = stones.chain(board.triangles().map(|triangle| (1, Var::Waste(triangle))));
        self.add(Label::Identity, terms, Sense::Equal, 2 * waste::budget(board, 0));
    }

    /// y + y ≤ x at each corner of a triangle, as a stone's two neighbours do not touch.
    fn wedges(&mut self) {
        let board = self.board;
        for triangle in board.triangles().filter(|triangle| triangle.cells(board).count() == 3) {
            let [a, b, c] = triangle.corners();
            for [tip, one, other] in [[a, b, c], [b, a, c], [c, a, b]] {
                let terms = [(1, Var::pair(tip, one)), (1, Var::pair(tip, other)), (-1, Var::Stone(tip))];
                self.add(Label::Wedge([tip, one, other]), terms, Sense::AtMost, 0);
            }
        }
    }

    /// Σw ≥ 1 over the corner lemma's triangles, at each acute corner.
    fn corners(&mut self) {
        for corner in Corner::BOTH {
            if let Some(triangles) = corner.lemma(self.board) {
                let terms = triangles.into_iter().map(|triangle| (1, Var::Waste(triangle)));
                self.add(Label::Corner(corner), terms, Sense::AtLeast, 1);
            }
        }
    }

    fn add(&mut self, label: Label, terms: impl IntoIterator<Item = (i64, Var)>, sense: Sense, bound: i64) {
        let terms: Vec<_> = terms.into_iter().filter(|&(coefficient, _)| coefficient != 0).collect();
        if !terms.is_empty() {
            self.rows.push(Row { label, terms, sense, bound });
        }
    }
}

/// The y of every two of these cells that touch.
fn touching(board: Board, cells: &[Cell]) -> impl Iterator<Item = Var> {
    cells.iter().flat_map(move |&cell| {
        let later = board.neighbours(cell).filter(move |other| *other > cell && cells.contains(other));
        later.map(move |other| Var::Pair(cell, other))
    })
}
