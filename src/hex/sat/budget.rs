//! The plain statement with its count of stones replaced by a count of waste.
//!
//! A long path has hundreds of stones but few charges (see `zigzag`), and each charge is local. So a
//! totalizer over the charges, in diagonal order, is small, and lets the solver prune early.

use super::{Encoding, Origin};
use crate::{
    hex::geometry::{
        tip::Tip,
        waste::Corner,
        zigzag::{self, Charge, Zigzag},
    },
    kit::sat::Counter,
    trusted::{
        board::{Board, Cell},
        statement::{Lit, Rule, Statement},
    },
};

/// The longest end row that gets a clause for each pair of its cells.
const PAIRWISE: u32 = 64;
/// How many diagonals a tip stops short of the first seam. The narrowest margin that refutes a length is quickest.
const MARGINS: [u32; 3] = [1, 2, 4];
/// On a narrower board the tips are so small that their summaries only slow the solver.
const NARROWEST_SUMMARIZED: u32 = 14;
/// With more slack than this, a relaxation is as far out of reach as the whole board.
const MOST_SLACK: i64 = 4;

/// How many diagonals are kept at each corner, where the middle is left out.
fn corner_depth(board: Board) -> u32 {
    2 * board.shorter_side() + 2
}

/// Whether the board is long, and its middle need waste nothing.
fn has_middle(board: Board) -> bool {
    let is_long = board.columns().max(board.rows()) > 2 * corner_depth(board);
    is_long && Zigzag::tightest(board, Corner::A).is_straight() && !zigzag::is_loose(board)
}

impl Encoding {
    /// Has the same stones in its models as the statement.
    pub(crate) fn within_budget(statement: &Statement) -> Self {
        Self::of_cells(statement, &[], |_| true)
    }

    /// The same without parts of the board, smallest first. A refutation of one refutes the statement, and a model
    /// means nothing.
    ///
    /// Summaries stand in for the two tips. The middle is left out too if the board is long and its middle need
    /// waste nothing: then whatever rules out a length lies at the two corners.
    pub(crate) fn relaxations(statement: &Statement) -> impl Iterator<Item = Self> {
        let (board, depth) = (statement.board, corner_depth(statement.board));
        let zigzags = Corner::BOTH.map(|corner| Zigzag::tightest(board, corner));
        let has_middle = has_middle(board);
        let is_kept = move |cell| !has_middle || zigzags.iter().any(|zigzag| zigzag.depth(cell) <= depth);

        let suits = Self::has_relaxations(statement);
        let tips = move |margin| Corner::BOTH.into_iter().map(|corner| Tip::new(board, corner, margin)).collect();
        let margins = MARGINS.into_iter().filter(move |_| board.shorter_side() >= NARROWEST_SUMMARIZED);
        let choices = margins.filter_map(tips).chain(has_middle.then(Vec::new)).filter(move |_| suits);
        choices.map(move |tips: Vec<Tip>| {
            Self::of_cells(statement, &tips, |cell| is_kept(cell) && !tips.iter().any(|tip| tip.holds(cell)))
        })
    }

    /// Whether there are any such relaxations.
    pub(crate) fn has_relaxations(statement: &Statement) -> bool {
        let board = statement.board;
        (board.shorter_side() >= NARROWEST_SUMMARIZED || has_middle(board))
            && (0..=MOST_SLACK).contains(&Zigzag::tightest(board, Corner::A).slack(statement.length as usize))
            && !statement.question.is_restricted()
    }

    /// Leaves out the local rules and the charges of the other cells, among them those of both tips or of none.
    fn of_cells(statement: &Statement, tips: &[Tip], keeps: impl Fn(Cell) -> bool) -> Self {
        let mut encoding = Self::new(statement.board);
        for (place, constraint) in statement.constraints().enumerate() {
            match constraint.rule {
                Rule::Length => {}
                Rule::EnoughNeighbours(cell) | Rule::FewNeighbours(cell) if !keeps(cell) => {}
                Rule::NoFullTriangle(triangle) if !triangle.cells(statement.board).any(&keeps) => {}
                Rule::OneStoneInRow(row) if statement.board.columns() > PAIRWISE => encoding.lone_end(place, row),
                _ => encoding.add_constraint(place, &constraint),
            }
        }
        // Either zig-zag would do. Together they take far fewer conflicts.
        let zigzags = Corner::BOTH.map(|corner| Zigzag::tightest(statement.board, corner));
        let allowance = zigzags[0].allowance(statement.length as usize);
        for &tip in tips {
            // The other tip takes one of the allowance, so a counter of this length reaches too many.
            encoding.summarize(tip, allowance as usize);
        }
        for zigzag in zigzags {
            let mut charges = zigzag.charges();
            charges.retain(|charge| charge.cells().iter().copied().all(&keeps));
            encoding.limit(zigzag, charges, allowance);
        }
        encoding
    }

    /// At most one stone in this row, in clauses whose number is linear in its length.
    fn lone_end(&mut self, place: usize, row: u32) {
        let first = self.leaves.len();
        self.leaves.extend(self.board.row(row).map(|cell| Charge::Full(vec![cell])));
        let output = self.count(first..self.leaves.len(), 2).swap_remove(1);
        self.add(vec![!output.lit], Origin::LoneEnd { place, output });
    }

    fn limit(&mut self, zigzag: Zigzag, charges: Vec<Charge>, allowance: i64) {
        let first = self.leaves.len();
        self.leaves.extend(charges);
        let kept = first..self.leaves.len();
        for summary in &self.summaries {
            self.leaves.extend_from_within(summary.wasted[0].leaves.clone());
        }
        let leaves = first..self.leaves.len();
        match usize::try_from(allowance) {
            Err(_) => {
                let origin = Origin::Allowance { zigzag, allowance, leaves, output: None };
                self.add(vec![Lit::positive(1)], origin.clone());
                self.add(vec![!Lit::positive(1)], origin);
            }
            Ok(most) if most < leaves.len() => {
                // Each tip takes one at least.
                let mut outputs = self.count(kept.clone(), most + 1 - self.summaries.len());
                let mut end = kept.end;
                for tip in self.summaries.iter().map(|it| it.wasted.clone()).collect::<Vec<_>>() {
                    end += tip[0].leaves.len();
                    outputs = self.merged(&[outputs, tip], first..end, most + 1);
                }
                let too_many = outputs.swap_remove(most);
                let clause = vec![!too_many.lit];
                let output = (leaves.len() > 1).then_some(too_many);
                self.add(clause, Origin::Allowance { zigzag, allowance, leaves, output });
            }
            Ok(_) => {}
        }
    }
}
