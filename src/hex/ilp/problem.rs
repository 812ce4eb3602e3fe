//! Hex's integer program, in the form that branch-and-cut takes.

use rustc_hash::FxHashMap;

use super::{
    Label, Model, Var,
    cycles::{self, ValuedEdge},
    model::no_cycle,
    row,
};
use crate::{
    hex::geometry::position::Position,
    kit::branch::{Column, ColumnKind, Problem, Program, Row, Rows},
    trusted::board::{Board, Cell, Cycle, Question, WinningPath},
};

pub(crate) struct Hex {
    question: Question,
    pub(crate) program: Program<Var, Label>,
    places: FxHashMap<Var, usize>,
}

impl Hex {
    /// With every row that helps the bound, to refute a length.
    pub(crate) fn new(question: &Question) -> Self {
        Self::of(question, Model::lean(question))
    }

    /// With fewer rows, to find a path.
    pub(super) fn thinned(question: &Question) -> Self {
        Self::of(question, Model::lean(question).thinned())
    }

    fn of(question: &Question, model: Model) -> Self {
        let column = |&name: &Var| {
            let role = match name {
                Var::Stone(_) => ColumnKind::Choice,
                // With one cell, a triangle is wasted just when that is empty.
                Var::Waste(triangle) if triangle.cells(model.board).count() > 1 => ColumnKind::Choice,
                Var::Total(..) => ColumnKind::Total,
                _ => ColumnKind::Follower,
            };
            Column { name, most: model.upper(name), counts: matches!(name, Var::Stone(_)), role }
        };
        let columns = model.vars.iter().map(column).collect();
        let Model { vars, rows, .. } = model;
        let program = Program { columns, rows: Vec::new() };
        let mut hex = Self { question: question.clone(), program, places: vars.into_iter().zip(0..).collect() };
        hex.program.rows = rows.into_iter().map(|row| hex.placed(row)).collect();
        hex
    }

    /// The program of a tall board with its middle folded up, so that its size does not grow with the height.
    ///
    /// The longest paths repeat every W − 2 rows where W ≡ 3 (mod 4), and so do the LP's best duals. So rows that
    /// are that far apart share a multiplier, except within `margin` diagonals of the two corner triangles.
    pub(super) fn folded(self, margin: u32) -> Program<Var, Label> {
        let (board, period) = (self.question.board(), period(self.question.board()));
        let middle = board.columns() + 2 + margin..(board.rows() + 1).saturating_sub(margin);
        self.program.folded(|row| match anchor(&row.facts[0]) {
            Some(cell) if middle.contains(&cell.diagonal()) => {
                row.facts[0].raised((cell.diagonal() - middle.start) / period * period)
            }
            _ => row.facts[0].clone(),
        })
    }

    fn placed(&self, row::Row { label, terms, sense, bound }: row::Row) -> Row<Label> {
        let terms = terms.into_iter().map(|(coefficient, var)| (coefficient, self.places[&var])).collect();
        Row { facts: vec![label], terms, sense, bound }
    }
}

/// The rows after which a longest path repeats itself, on a tall board with W ≡ 3 (mod 4).
pub(super) fn period(board: Board) -> u32 {
    board.columns().saturating_sub(2).max(1)
}

/// A cell by which to place a row that has a copy in every row of the board.
fn anchor(label: &Label) -> Option<Cell> {
    match *label {
        Label::Degree(cell) | Label::Wedge([cell, ..]) => Some(cell),
        Label::Waste(triangle) => Some(triangle.anchor),
        Label::Parity(line) => Some(line.first()),
        _ => None,
    }
}

impl Problem for Hex {
    type Name = Var;
    type Fact = Label;
    type Solution = WinningPath;

    fn program(&self) -> &Program<Var, Label> {
        &self.program
    }

    fn cuts(&self, point: &[f64]) -> Vec<Row<Label>> {
        let board = self.question.board();
        let steps = self.program.columns.iter().zip(point).filter_map(|(column, &value)| match column.name {
            Var::Pair(one, other) => Some(ValuedEdge { ends: [board.index(one), board.index(other)], value }),
            _ => None,
        });
        let cells: Vec<Cell> = board.cells().collect();
        let cycles = cycles::violated(&point[..cells.len()], steps).into_iter();
        cycles.map(|cycle| self.placed(no_cycle(&cycle.into_iter().map(|it| cells[it]).collect::<Vec<_>>()))).collect()
    }

    fn solution(&self, point: &[f64]) -> Option<(usize, WinningPath)> {
        let path = rounded(self.question.board(), point).into_strands().ok()?.path;
        self.question.admits(&path).then(|| (path.length(), path))
    }
}

/// Its only cuts are cycles, each spelt as the places of its cells.
impl Rows for Hex {
    type Name = Var;
    type Fact = Label;

    fn program(&self) -> &Program<Var, Label> {
        &self.program
    }

    fn spell(&self, fact: &Label) -> Vec<usize> {
        let cells: &[Cell] = if let Label::Cycle(cells) = fact { cells } else { &[] };
        cells.iter().map(|&cell| self.question.board().index(cell)).collect()
    }

    fn cut(&self, places: &[usize]) -> Option<Row<Label>> {
        let cell = |&place: &usize| {
            if let Var::Stone(cell) = self.program.columns.get(place)?.name { Some(cell) } else { None }
        };
        let cycle = Cycle::new(self.question.board(), places.iter().map(cell).collect::<Option<_>>()?).ok()?;
        Some(self.placed(no_cycle(cycle.cells())))
    }
}

/// The stones of a point, whose first values are those of the cells.
pub(super) fn rounded(board: Board, values: &[f64]) -> Position {
    Position::new(board, board.cells().filter(|&cell| values[board.index(cell)] > 0.5))
}
