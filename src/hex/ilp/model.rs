//! The integer program, described once for HiGHS and for the LP and MPS writers.

use super::row::{Label, Row, Var};
use crate::{
    hex::geometry::{
        line::{Course, Line},
        waste::{self, Corner},
    },
    kit::{branch::Sense, models::ModelOptions},
    trusted::board::{Board, Cell, Pointing, Question, Triangle},
};

#[derive(Clone, Debug)]
pub(crate) struct Model {
    pub(crate) board: Board,
    pub(crate) parts: ModelOptions,
    /// The stones come first, row by row. Every variable lies between 0 and [`Model::upper`].
    pub(crate) vars: Vec<Var>,
    pub(crate) rows: Vec<Row>,
}

impl Model {
    pub(crate) fn new(question: &Question, parts: ModelOptions) -> Self {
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
        match var {
            Var::Flow(..) => self.board.cell_count() as i64,
            Var::Total(corner, depth) => corner.region(self.board, depth).count() as i64,
            _ => 1,
        }
    }

    /// Σx is this many stones, or more, or fewer.
    pub(crate) fn length(&mut self, sense: Sense, stones: usize) {
        let terms = self.board.cells().map(|cell| (1, Var::Stone(cell)));
        self.add(Label::Length, terms, sense, stones as i64);
    }

    /// The model that branch-and-cut runs: the one with the cuts, less the rows that follow from others.
    pub(super) fn lean(question: &Question) -> Self {
        let mut model = Self::new(question, ModelOptions::FASTEST);
        // y = x·x follows from the wedges and w ≥ 0, wherever the pair is in a whole triangle.
        let has_triangles = model.board.shorter_side() > 1;
        model.rows.retain(|row| match row.label {
            Label::Needs(..) | Label::Both(..) => !has_triangles,
            Label::Identity => false,
            _ => true,
        });
        model.parity();
        model.totals();
        model
    }

    /// Drops the wedges of the triangles that point the scarce way in their half of the board, which are seldom tight.
    /// That is a third of the rows, so each step of the simplex is quicker. It suits a search that mostly dives.
    ///
    /// Every pair must stay in some triangle that keeps its wedges. So those at the rim, and where the halves meet, do.
    pub(super) fn thinned(mut self) -> Self {
        let (board, middle) = (self.board, (self.board.columns() + self.board.rows()) / 2);
        self.rows.retain(|row| {
            let Label::Wedge(mut cells) = row.label else { return true };
            cells.sort_unstable();
            let pointing = if cells[0].row() == cells[1].row() { Pointing::Down } else { Pointing::Up };
            let is_inner = cells.iter().all(|&cell| board.neighbours(cell).count() == 6);
            let is_scarce = |corner: Corner| {
                pointing == corner.scarce() && corner.holds(board, middle, Triangle { pointing, anchor: cells[0] })
            };
            !(is_inner && Corner::BOTH.into_iter().any(is_scarce))
        });
        self
    }

    /// The stones from each acute corner up to each diagonal, as whole numbers. A corner can be filled in exponentially
    /// many ways, and splits on these totals treat them all at once. One such split is the paper's divisibility argument.
    fn totals(&mut self) {
        let board = self.board;
        for corner in Corner::BOTH {
            for depth in 2..=waste::corner_reach(board) + 1 {
                let (total, earlier) = (Var::Total(corner, depth), (depth > 2).then(|| Var::Total(corner, depth - 1)));
                self.vars.push(total);
                let stones =
                    Course::Diagonal.cells(board, depth).into_iter().map(|it| Var::Stone(corner.cell(board, it)));
                let terms = stones.chain(earlier).map(|it| (1, it)).chain([(-1, total)]);
                self.add(Label::Total(corner, depth), terms, Sense::Equal, 0);
            }
        }
    }

    /// Σx − Σy ≤ (W−1)/2 along each line across a board with W ≡ 3 (mod 4). The left side counts the runs of stones.
    /// One run more would cross the line an even number of times: see docs/internals/boards.md.
    fn parity(&mut self) {
        for line in Line::with_parity_cut(self.board) {
            let cells = line.cells(self.board);
            let pairs = cells.windows(2).map(|two| (-1, Var::pair(two[0], two[1])));
            let terms = cells.iter().map(|&cell| (1, Var::Stone(cell))).chain(pairs);
            self.add(Label::Parity(line), terms, Sense::AtMost, cells.len() as i64 / 2);
        }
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

/// Σy ≤ Σx − x(first) round a cycle, as a path holds only pieces of it, and each has one stone more than it has steps.
pub(super) fn no_cycle(cells: &[Cell]) -> Row {
    let steps = cells.iter().zip(cells.iter().cycle().skip(1)).map(|(&one, &next)| (1, Var::pair(one, next)));
    let terms = steps.chain(cells[1..].iter().map(|&cell| (-1, Var::Stone(cell)))).collect();
    Row { label: Label::Cycle(cells.into()), terms, sense: Sense::AtMost, bound: 0 }
}

/// The y of every two of these cells that touch.
fn touching(board: Board, cells: &[Cell]) -> impl Iterator<Item = Var> {
    cells.iter().flat_map(move |&cell| {
        let later = board.neighbours(cell).filter(move |other| *other > cell && cells.contains(other));
        later.map(move |other| Var::Pair(cell, other))
    })
}
