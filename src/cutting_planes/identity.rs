//! The wasted-triangle identity, summed on both sides of a cut.
//!
//! Take each charged triangle's waste twice and each cell's degree inequality once. Away from the cut
//! and the end rows, every y cancels and every x is left with −4, which four times the count cancels.

use super::{local::Proof, syntax::Pol};
use crate::{board::Cell, cut::Cut, error::Result, limits::Limits};

/// The sum, in the three parts that the divisibility step needs apart.
pub(super) struct Identity {
    /// The triangles and cells before the cut, and three times "one stone in the near end row".
    pub(super) before: Pol,
    /// The cells of the cut, but for the one in the end row.
    pub(super) on: Pol,
    /// The rest, with three times "one stone in the far end row" and four times the count.
    pub(super) after: Pol,
}

impl Identity {
    pub(super) fn total(&self) -> Pol {
        Pol::sum([&self.before, &self.on, &self.after].map(Pol::clone))
    }
}

impl Proof<'_> {
    /// Sums row by row. Once a row is done, the definitions of its y are deleted, unless they are `kept`.
    pub(super) fn identity(&mut self, cut: Cut, kept: impl Fn(Cell) -> bool, limits: &Limits) -> Result<Identity> {
        let board = self.board;
        let [near_row, far_row] = cut.end_rows();
        self.log.comment(format_args!(
            "Lemma (wasted-triangle identity), cut {} diagonals from corner {:?}. For each row: define y,\n\
             derive sum y <= degree * x by contradiction, and add twice the waste of each charged triangle.",
            cut.reach(),
            cut.corner
        ));
        let mut rows: [Vec<_>; 3] = Default::default();
        for row in 1..=board.rows() {
            limits.check_time()?;
            limits.report(format_args!("writing the proof: row {row} of {}", board.rows()));
            self.log.comment(format_args!("Row {row}"));
            let mut parts: [Vec<Pol>; 3] = Default::default();
            let mut degrees = Vec::new();
            for cell in board.row(row) {
                let depth = cut.depth(cell);
                let part =
                    if depth < cut.reach() { 0 } else { 2 - usize::from(depth == cut.reach() && row != near_row) };
                let degree = self.degree(cell);
                degrees.push(degree);
                parts[part].push(degree.into());
            }
            for triangle in board.triangles_below(row).filter(|&it| row < board.rows() && cut.is_charged(it)) {
                let waste = self.waste(&triangle.cells(board).collect::<Vec<_>>());
                parts[if cut.is_before(triangle) { 0 } else { 2 }].push(waste * 2);
            }
            for (sums, part) in rows.iter_mut().zip(parts.map(Pol::sum)).filter(|(_, part)| !part.is_empty()) {
                sums.push(self.log.pol(&part));
            }
            self.log.delete(&degrees);
            self.forget(|[first, second]| second.row() <= row && !kept(first) && !kept(second));
        }
        self.log.comment("Add the rows, with the end rows and the count of stones.");
        let ends = [
            self.one_stone_in(near_row) * 3,
            Pol::default(),
            self.one_stone_in(far_row) * 3 + self.enough_stones() * 4,
        ];
        let mut parts = rows.iter().zip(ends).map(|(sums, end)| {
            let sum = Pol::sum(sums.iter().copied()) + end;
            let part = if sum.is_empty() { sum } else { self.log.pol(&sum).into() };
            self.log.delete(sums);
            part
        });
        let mut next = || parts.next().unwrap_or_default();
        Ok(Identity { before: next(), on: next(), after: next() })
    }

    /// Each of these disjoint pairs holds at most one run of stones: x + x − y ≤ 1.
    pub(super) fn runs(&mut self, pairs: &[Vec<Cell>]) -> Pol {
        Pol::sum(pairs.iter().map(|pair| self.waste(pair)))
    }
}
