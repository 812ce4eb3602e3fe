//! The plain statement: what every winning path of K or more stones satisfies. Trusted.
//!
//! Every proof refutes this and nothing else. Its constraints, their order and their text are part
//! of the certificate formats, so a change here needs a new format.

mod cnf;
mod counter;
mod lit;
mod opb;

pub(crate) use cnf::Cnf;
pub(crate) use counter::sum_clauses;
pub(crate) use lit::Lit;

use crate::trusted::board::{Board, Cell, Cycle, Question, Triangle};

/// "The board has a winning path of `length` or more stones", weakened to local rules.
#[derive(Clone, Debug)]
pub(crate) struct Statement {
    /// The question's own.
    pub(crate) board: Board,
    pub(crate) question: Question,
    pub(crate) length: u32,
    /// The local rules admit separate cycles beside the path. These ones are ruled out.
    pub(crate) cycles: Vec<Cycle>,
}

/// Which rule a constraint states, so that a proof can cite it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Rule {
    EnoughNeighbours(Cell),
    FewNeighbours(Cell),
    SomeStoneInRow(u32),
    OneStoneInRow(u32),
    NoFullTriangle(Triangle),
    NoFullCycle(usize),
    Through(Cell),
    Avoid(Cell),
    Length,
}

/// If `when` is true or absent, then `at_least` of the literals `of` are true.
#[derive(Clone, Debug)]
pub(crate) struct Constraint {
    pub(crate) rule: Rule,
    pub(crate) when: Option<Lit>,
    pub(crate) at_least: usize,
    pub(crate) of: Vec<Lit>,
}

impl Constraint {
    fn at_least(rule: Rule, when: Option<Lit>, at_least: usize, of: Vec<Lit>) -> Self {
        Self { rule, when, at_least, of }
    }

    /// At most `most` are true when all the others are false.
    fn at_most(rule: Rule, when: Option<Lit>, most: usize, of: &[Lit]) -> Self {
        let negated = of.iter().map(|&lit| !lit).collect();
        Self::at_least(rule, when, of.len().saturating_sub(most), negated)
    }
}

impl Statement {
    pub(crate) fn new(question: impl Into<Question>, length: u32) -> Self {
        let question = question.into();
        Self { board: question.board(), question, length, cycles: Vec::new() }
    }

    /// Every constraint that says anything, in the order of the formula files.
    pub(crate) fn constraints(&self) -> impl Iterator<Item = Constraint> {
        self.degrees()
            .chain(self.end_rows())
            .chain(self.triangles())
            .chain(self.listed_cycles())
            .chain(self.restriction())
            .chain([self.enough_stones()])
            .filter(|constraint| constraint.at_least > 0)
    }

    /// A stone has exactly 2 neighbouring stones, less 1 in the top row, less 1 in the bottom row.
    fn degrees(&self) -> impl Iterator<Item = Constraint> {
        self.board.cells().flat_map(|cell| {
            let stone = Some(Lit::stone(self.board, cell));
            let around = self.stones(self.board.neighbours(cell));
            let degree = self.board.path_degree(cell);
            let few = Constraint::at_most(Rule::FewNeighbours(cell), stone, degree, &around);
            [Constraint::at_least(Rule::EnoughNeighbours(cell), stone, degree, around), few]
        })
    }

    /// The top row and the bottom row each hold exactly one stone.
    fn end_rows(&self) -> impl Iterator<Item = Constraint> {
        [1, self.board.rows()].into_iter().flat_map(|row| {
            let stones = self.stones(self.board.row(row));
            let one = Constraint::at_most(Rule::OneStoneInRow(row), None, 1, &stones);
            [Constraint::at_least(Rule::SomeStoneInRow(row), None, 1, stones), one]
        })
    }

    /// Of three mutually adjacent cells, at most two are stones.
    fn triangles(&self) -> impl Iterator<Item = Constraint> {
        self.board.triangles().map(|triangle| {
            let stones = self.stones(triangle.cells(self.board));
            Constraint::at_most(Rule::NoFullTriangle(triangle), None, 2, &stones)
        })
    }

    /// Not all cells of a listed cycle are stones.
    fn listed_cycles(&self) -> impl Iterator<Item = Constraint> {
        self.cycles.iter().enumerate().map(|(place, cycle)| {
            let stones = self.stones(cycle.cells().iter().copied());
            Constraint::at_most(Rule::NoFullCycle(place), None, stones.len() - 1, &stones)
        })
    }

    /// Each cell to pass through is a stone, and no cell to avoid is. Only format 2 has any.
    fn restriction(&self) -> impl Iterator<Item = Constraint> {
        let stone = |cell| vec![Lit::stone(self.board, cell)];
        let through =
            self.question.through().iter().map(move |&it| Constraint::at_least(Rule::Through(it), None, 1, stone(it)));
        through.chain(
            self.question.avoid().iter().map(move |&it| Constraint::at_most(Rule::Avoid(it), None, 0, &stone(it))),
        )
    }

    /// There are at least `length` stones.
    fn enough_stones(&self) -> Constraint {
        Constraint::at_least(Rule::Length, None, self.length as usize, self.stones(self.board.cells()))
    }

    fn stones(&self, cells: impl Iterator<Item = Cell>) -> Vec<Lit> {
        let mut stones = Vec::with_capacity(6);
        stones.extend(cells.map(|cell| Lit::stone(self.board, cell)));
        stones
    }

    /// The comment that opens a formula file.
    fn description(&self, variable_prefix: &str) -> [String; 3] {
        let Self { board, question, length, .. } = self;
        let such = if question.is_restricted() { "such " } else { "" };
        [
            format!("hexcert plain statement: board {question}, at least {length} stones"),
            format!("Unsatisfiable means that no {such}winning path in Hex has {length} or more stones. No objective."),
            format!(
                "Column c of row r holds a stone when variable {variable_prefix}((r-1)*{}+c) is true.",
                board.columns()
            ),
        ]
    }
}

#[cfg(test)]
mod tests;
