//! The variables that a proof defines, and the lemmas about one cell or one triangle.
//!
//! x is a stone, y a pair of touching stones, and e a group of cells that are all empty.

pub(crate) mod identity;

use std::io::Write;

use rustc_hash::FxHashMap;

use super::geometry::zigzag::{Charge, Zigzag};
use crate::{
    kit::log::{
        Log,
        syntax::{AtLeast, Id, Literal, Pol},
    },
    trusted::{
        board::{Board, Cell, Pointing, Triangle},
        statement::{Rule, Statement},
    },
};

/// The definition of a y.
#[derive(Clone, Copy)]
pub(super) struct Pair {
    pub(super) y: Literal,
    /// y ≤ x, for the earlier cell and for the later one.
    needs: [Id; 2],
    /// y ≥ x + x − 1.
    pub(super) if_both: Id,
}

/// The definition of an e. For a single cell it is ¬x, and needs no constraints.
#[derive(Clone)]
struct Emptiness {
    e: Literal,
    /// e + x ≤ 1, for each cell.
    excludes: Vec<Id>,
    /// e + Σx ≥ 1.
    if_empty: Option<Id>,
}

pub(super) struct Lemmas<'a> {
    pub(crate) log: Log<'a>,
    pub(super) statement: &'a Statement,
    pub(super) board: Board,
    /// The constraints of the statement that the lemmas cite.
    rules: FxHashMap<Rule, Id>,
    pairs: FxHashMap<[Cell; 2], Pair>,
    empties: FxHashMap<Vec<Cell>, Emptiness>,
}

impl<'a> Lemmas<'a> {
    pub(super) fn begin(statement: &'a Statement, out: &'a mut dyn Write) -> Self {
        let seam = Zigzag::round_one_region(statement.board).reach();
        let (mut rules, mut count) = (FxHashMap::default(), 0);
        for constraint in statement.constraints() {
            count += 1;
            let cited = match constraint.rule {
                Rule::FewNeighbours(_) | Rule::OneStoneInRow(_) | Rule::Length => true,
                Rule::EnoughNeighbours(cell) => statement.board.path_degree(cell) == 1,
                Rule::NoFullTriangle(triangle) => triangle.anchor.diagonal().abs_diff(seam) <= 1,
                _ => false,
            };
            if cited {
                rules.insert(constraint.rule, Id(count));
            }
        }
        let mut log = Log::begin(out, count);
        log.comment(format_args!(
            "No winning path on {} has {} or more stones. After P. Selinger, Longest winning paths in Hex.\n\
             x<i>: cell i is a stone. y<3i>, y<3i+1>, y<3i+2>: so is the cell to its right, lower left, lower right.\n\
             e<j>: a triangle is wasted, or a pair of cells is empty. A triangle's waste is 1 - sum x + sum y.",
            statement.board, statement.length
        ));
        let board = statement.board;
        Self { log, statement, board, rules, pairs: FxHashMap::default(), empties: FxHashMap::default() }
    }

    /// Looks up more of the statement's constraints than most proofs need.
    pub(super) fn cite(&mut self, is_needed: impl Fn(Rule) -> bool) {
        let numbered = self.statement.constraints().zip(1..).map(|(constraint, number)| (constraint.rule, Id(number)));
        self.rules.extend(numbered.filter(|&(rule, _)| is_needed(rule)));
    }

    /// A constraint of the statement that has been [cited](Self::cite).
    pub(super) fn rule(&self, rule: Rule) -> Id {
        self.rules[&rule]
    }

    pub(super) fn x(&self, cell: Cell) -> Literal {
        Literal::new('x', self.board.index(cell) + 1)
    }

    /// Σx ≥ K.
    pub(super) fn enough_stones(&self) -> Pol {
        self.rules[&Rule::Length].into()
    }

    /// Σx ≤ 1 over an end row. For a single cell that is an axiom.
    pub(super) fn one_stone_in(&self, row: u32) -> Pol {
        let stated = self.rules.get(&Rule::OneStoneInRow(row));
        stated.map_or_else(|| (!self.x(Cell::at(1, row))).into(), |&id| id.into())
    }

    /// Σx ≤ 2 over a triangle that is cited, as those at the seam of the divisibility step are.
    pub(super) fn no_full_triangle(&self, mut cells: [Cell; 3]) -> Id {
        cells.sort_unstable();
        let pointing = if cells[0].row() == cells[1].row() { Pointing::Down } else { Pointing::Up };
        self.rules[&Rule::NoFullTriangle(Triangle { pointing, anchor: cells[0] })]
    }

    /// Defines the y of two touching cells, unless it is defined.
    pub(super) fn pair(&mut self, one: Cell, other: Cell) -> Pair {
        let cells @ [first, second] = [one.min(other), one.max(other)];
        let direction = usize::from(second.row() > first.row()) + usize::from(second.column() == first.column());
        let y = Literal::new('y', 3 * (self.board.index(first) + 1) + direction);
        let stones = cells.map(|cell| self.x(cell));
        *self.pairs.entry(cells).or_insert_with(|| Pair {
            y,
            needs: stones.map(|x| self.log.define(&AtLeast::clause([!y, x]), !y)),
            if_both: self.log.define(&AtLeast::clause([y, !stones[0], !stones[1]]), y),
        })
    }

    /// y ≤ x of `cell`, for the y of `cell` and `other`.
    pub(super) fn needs(&mut self, cell: Cell, other: Cell) -> Id {
        self.pair(cell, other).needs[usize::from(cell > other)]
    }

    /// Deletes the definitions of each y that is done with, by its earlier and its later cell.
    pub(super) fn forget(&mut self, done: impl Fn([Cell; 2]) -> bool) {
        let mut gone: Vec<_> = self.pairs.extract_if(|&cells, _| done(cells)).collect();
        gone.sort_unstable_by_key(|&(cells, _)| cells);
        let ids: Vec<Id> = gone.iter().flat_map(|(_, pair)| [pair.needs[0], pair.needs[1], pair.if_both]).collect();
        self.log.delete(&ids);
    }

    /// Σy ≤ d·x round a cell of degree d.
    pub(super) fn degree(&mut self, cell: Cell) -> Id {
        let around: Vec<Cell> = self.board.neighbours(cell).collect();
        let (x, degree) = (self.x(cell), self.board.path_degree(cell));
        let none_if_empty = Pol::sum(around.iter().map(|&other| self.needs(cell, other)));
        let Some(&few) = self.rules.get(&Rule::FewNeighbours(cell)) else {
            // The statement leaves the rule out where there are too few neighbours to break it.
            let padding = Pol::from(x) * (degree - around.len());
            return if around.is_empty() {
                self.log.rup(&AtLeast::new(0, []), &[])
            } else {
                self.log.pol(&(none_if_empty + padding))
            };
        };
        let few_if_stone = Pol::sum(around.iter().map(|&other| self.needs(other, cell))) + few;
        let claim = AtLeast::new(around.len() as i64, around.iter().map(|&other| !self.pair(cell, other).y));
        let too_many = self.log.suppose_not(&claim.with(degree, x));
        let either_way = (none_if_empty + too_many).saturated() + (few_if_stone + too_many).saturated();
        let contradiction = self.log.pol(&either_way);
        self.log.qed(contradiction)
    }

    /// Σy ≥ d·x round a cell of degree d whose rule is cited, without the y along an end row.
    pub(super) fn enough_steps(&mut self, cell: Cell) -> Pol {
        if self.board.path_degree(cell) == 1 { self.goes_on(cell).into() } else { self.all_steps(cell) }
    }

    /// The same with every y, for a degree of 1 or 2.
    pub(super) fn all_steps(&mut self, cell: Cell) -> Pol {
        let board = self.board;
        let steps = Pol::sum(board.neighbours(cell).map(|other| self.pair(cell, other).if_both));
        (steps + self.rules[&Rule::EnoughNeighbours(cell)]).saturated()
    }

    /// Σy ≤ x, from a cell to one neighbour or to two that touch each other.
    pub(super) fn one_of(&mut self, cell: Cell, others: &[Cell]) -> Pol {
        let needs_cell = Pol::sum(others.iter().map(|&other| self.needs(cell, other)));
        let &[one, other] = others else { return needs_cell };
        let not_both =
            Pol::sum([self.needs(one, cell), self.needs(other, cell), self.no_full_triangle([cell, one, other])]);
        (needs_cell * 2 + not_both) / 3
    }

    /// x ≤ Σy, for a cell of an end row and its neighbours in the next row.
    pub(super) fn goes_on(&mut self, cell: Cell) -> Id {
        let onward = self.board.neighbours(cell).filter(|other| other.row() != cell.row());
        let pairs: Vec<Pair> = onward.map(|other| self.pair(cell, other)).collect();
        let rules = [Rule::OneStoneInRow(cell.row()), Rule::EnoughNeighbours(cell)].map(|rule| self.rules[&rule]);
        let hints: Vec<Id> = pairs.iter().map(|pair| pair.if_both).chain(rules).collect();
        self.log.rup(&AtLeast::clause(pairs.iter().map(|pair| pair.y).chain([!self.x(cell)])), &hints)
    }

    /// 1 − Σx + Σy ≥ 0 over one to three mutually adjacent cells, or ≥ e where they have an e.
    pub(super) fn waste(&mut self, cells: &[Cell]) -> Pol {
        let plain = self.plain_waste(cells);
        let Some(Emptiness { excludes, .. }) = self.empties.get(cells).cloned() else { return plain };
        // e acts as one more member of the group: add the same inequality for every three members.
        let with_e = couples(cells.len())
            .map(|(i, j)| Pol::sum([self.pair(cells[i], cells[j]).if_both, excludes[i], excludes[j]]) / 2);
        let with_e = Pol::sum(with_e);
        if cells.len() < 3 { with_e } else { (with_e + plain) / 3 }
    }

    /// 1 − Σx + Σy ≤ e, over two or three mutually adjacent cells that have an e.
    pub(super) fn no_more_waste(&mut self, cells: &[Cell]) -> Pol {
        let others = |cell| cells.iter().copied().filter(|&other| other != cell).collect::<Vec<_>>();
        let twice_each_pair = Pol::sum(cells.iter().map(|&cell| self.one_of(cell, &others(cell))));
        (twice_each_pair + Pol::sum(self.empties[cells].if_empty)) / 2
    }

    pub(super) fn plain_waste(&mut self, cells: &[Cell]) -> Pol {
        if let &[cell] = cells {
            return (!self.x(cell)).into();
        }
        let clauses = Pol::sum(couples(cells.len()).map(|(i, j)| self.pair(cells[i], cells[j]).if_both));
        if cells.len() == 2 { clauses } else { clauses / 2 }
    }

    /// The literal of a charge, defined now if need be, and the clause by which the charge sets it.
    pub(super) fn flag(&mut self, charge: &Charge) -> (Literal, Option<Id>) {
        match (charge, charge.cells()) {
            (Charge::Full(_), &[cell]) => (self.x(cell), None),
            (Charge::Full(_), cells) => {
                let pair = self.pair(cells[0], cells[1]);
                (pair.y, Some(pair.if_both))
            }
            (Charge::Empty(_), cells) => {
                let e = Literal::new('e', self.empties.len() + 1);
                let stones: Vec<Literal> = cells.iter().map(|&cell| self.x(cell)).collect();
                let defined = self.empties.entry(cells.to_vec()).or_insert_with(|| match stones[..] {
                    [x] => Emptiness { e: !x, excludes: Vec::new(), if_empty: None },
                    _ => Emptiness {
                        e,
                        excludes: stones.iter().map(|&x| self.log.define(&AtLeast::clause([!e, !x]), !e)).collect(),
                        if_empty: Some(self.log.define(&AtLeast::clause(stones.iter().copied().chain([e])), e)),
                    },
                });
                (defined.e, defined.if_empty)
            }
        }
    }
}

fn couples(count: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..count).flat_map(|j| (0..j).map(move |i| (i, j)))
}
