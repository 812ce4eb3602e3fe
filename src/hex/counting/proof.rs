//! The paper's upper bound, on any board whose zig-zag leaves no slack, with no search beyond the corner lemma.

use crate::{
    hex::{
        geometry::{
            position::Position,
            waste::Corner,
            zigzag::{Zigzag, refuting},
        },
        lemmas::{Lemmas, identity::Identity},
    },
    kit::log::syntax::{AtLeast, Id, Pol},
    runtime::{error::Result, limits::Limits},
    trusted::{board::Cell, statement::Statement},
};
use std::io::{self, Write};

/// Writes the paper's argument, which checks only where there is a refuting zig-zag. The inner error is from `out`.
pub(crate) fn write_counting(statement: &Statement, out: &mut dyn Write, limits: &Limits) -> Result<io::Result<()>> {
    let mut proof = Lemmas::begin(statement, out);
    let contradiction = proof.counting(limits)?;
    Ok(proof.log.conclude(contradiction))
}

impl Lemmas<'_> {
    /// The last constraint is a contradiction if there is a [`refuting`] zig-zag.
    pub(super) fn counting(&mut self, limits: &Limits) -> Result<Id> {
        let length = self.statement.length as usize;
        let zigzag = refuting(self.board, length).unwrap_or_else(|| Zigzag::tightest(self.board, Corner::A));
        let on_seams = Position::new(self.board, zigzag.seams().concat());
        let corner_a = self.corner_lemma(Corner::A, limits)?;
        let corner_b = self.corner_lemma(Corner::B, limits)?;
        let Identity { before, on, after } = self.identity(zigzag, |cell| on_seams.has(cell), limits)?;
        let identity =
            Identity { before: before + Pol::from(corner_a) * 2, on, after: after + Pol::from(corner_b) * 2 };

        self.log.comment("Lemma (boundary components): each pair of cells on A's long side holds at most one run.");
        let runs = self.runs(zigzag);
        let runs = self.log.pol(&runs);
        if zigzag.bounds_an_even_region() && zigzag.slack(length) >= 0 {
            return Ok(self.divisibility(zigzag, identity, runs));
        }
        self.log.comment("Theorem: the identity leaves room for less waste than the lemmas force.");
        Ok(self.log.pol(&(identity.total() + Pol::from(runs) * 2)))
    }

    /// The paper's second bound, for an odd n where the first is met with no slack.
    ///
    /// No slack means that no charge is due but the corners'. So stones and empty cells alternate on the seam,
    /// and each stone there has one neighbour on either side. On 7×7, with region A to the left:
    ///
    /// ```text
    /// - - - - - ·      Each ● covers 2 unit triangles of A, as does the stone in the top row, and each
    ///  - - - - ●       inner stone covers 4. On 7×7 that leaves 36 − 2·4 − 4 wasted = 24 for the inner
    ///   - - - ·        stones, which is 6 of them. On 11×11 it leaves 100 − 2·6 − 6 = 82, which 4 does not
    ///    - - ●         divide. There, and for each n ≡ 3 (mod 8), rounding down gains the missing unit.
    ///     - ·
    ///      ●
    /// ```
    ///
    /// On a tall board the seam starts below the top row, and the same holds for W ≡ 1 (mod 8).
    fn divisibility(&mut self, zigzag: Zigzag, identity: Identity, few_runs: Id) -> Id {
        debug_assert!(zigzag.pairs().last().is_some_and(|last| last.len() == 1));
        self.log.comment(
            "Lemma (divisibility). With no slack, stones and empty cells alternate on A's long side,\n\
             and the top row has no stone on it or beyond it.",
        );
        let many_runs = self.log.pol(&identity.total().rounded(2));
        let alternation = self.alternation(zigzag, many_runs, few_runs);

        self.log
            .comment("Each of those stones has one neighbour in A, so A's own sum bounds 4 times its inner stones.");
        let one_inward = self.one_neighbour_each(zigzag, zigzag.reach() - 1);
        let one_outward = self.one_neighbour_each(zigzag, zigzag.reach() + 1);
        let inner_stones = self.log.pol(&(identity.before + one_inward + many_runs).rounded(4));

        self.log.comment("Theorem: for n = 3 (mod 8) that division rounds, and gains the missing unit.");
        let stones_on_the_seam = (Pol::from(few_runs) + alternation) * 3;
        self.log.pol(&(Pol::from(inner_stones) * 4 + one_outward + identity.after + stones_on_the_seam))
    }

    /// No two stones touch on the seam, and the top row has none on it or beyond it.
    ///
    /// The seam has as many runs as it has room for. Counting them in pairs of cells, and again in the pairs
    /// one cell further on, leaves room for none of these.
    fn alternation(&mut self, zigzag: Zigzag, many_runs: Id, few_runs: Id) -> Id {
        let line = zigzag.seams().swap_remove(0);
        let inner = zigzag.inner(&line);
        let shifted_pairs = Pol::sum(inner[1..].chunks(2).map(|pair| self.plain_waste(pair)));
        let mut hints = vec![
            self.log.pol(&(Pol::from(many_runs) + few_runs)),
            self.log.pol(&(shifted_pairs.clone() + many_runs + !self.x(inner[0]))),
            self.log.pol(&(shifted_pairs + many_runs)),
        ];
        hints.extend((line[0].row() == 1).then(|| self.pair(line[0], line[1]).if_both));
        let late_starts = (zigzag.reach() - 1..=self.board.columns()).map(|column| !self.x(Cell::at(column, 1)));
        let mut absent: Vec<_> = late_starts.collect();
        absent.extend(line.windows(2).map(|two| !self.pair(two[0], two[1]).y));
        self.log.rup(&AtLeast::new(absent.len() as i64, absent), &hints)
    }

    /// Each stone on the seam, below the top row, has at most one neighbour on the diagonal at this depth.
    fn one_neighbour_each(&mut self, zigzag: Zigzag, depth: u32) -> Pol {
        Pol::sum(zigzag.inner(&zigzag.seams().concat()).iter().map(|&cell| {
            let others = self.board.neighbours(cell).filter(|&other| zigzag.depth(other) == depth);
            self.one_of(cell, &others.collect::<Vec<_>>())
        }))
    }
}
