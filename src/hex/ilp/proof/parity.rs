//! The parity cut: a line across a board with W ≡ 3 (mod 4) has at most (W−1)/2 runs of stones.
//!
//! Let c be the sum of the y that lead from a line to the level above it. Adding up the degree equations above the
//! line counts every other y twice, and the top stone once. So c − 2Z = 1 for some sum Z of variables: c is odd.
//! Each line's equation is the one before it plus the degree equations of one more level.
//!
//! Z would then grow with the height, and the checker's time with its square. So now and then we write (c−1)/2 in
//! binary, in new variables q, and go on with those in the place of Z.

use rustc_hash::FxHashMap;

use super::Rows;
use crate::{
    hex::geometry::line::{Course, Line},
    kit::{
        branch::proof::Side,
        log::syntax::{AtLeast, Id, Literal, Pol},
    },
    trusted::board::Cell,
};

/// How many lines go by before Z is renamed.
const STRIDE: usize = 16;

/// The equation c − 2Z = 1 of each line so far, from the top.
#[derive(Default)]
pub(super) struct Crossings {
    equations: FxHashMap<Course, Vec<Odd>>,
    bits: usize,
}

/// The two sides of c − 2Z = 1.
#[derive(Clone, Copy)]
struct Odd {
    at_least: Id,
    at_most: Id,
}

impl Rows<'_> {
    /// X − Y ≤ m along a line of 2m + 1 cells, where X = Σx, Y = Σy and m is odd.
    ///
    /// Suppose that X − Y ≥ m + 1. Then stones and empty cells alternate, so X = m + 1 and Y = 0. A stone has at most one
    /// step up and one step down, and none sideways, so it has one of each. Hence c = m + 1, which is even.
    pub(super) fn parity_cut(&mut self, line: Line) -> Id {
        let (cells, odd) = (line.cells(self.proof.board), self.odd(line));
        let pairs: Vec<_> = cells.windows(2).map(|two| self.proof.pair(two[0], two[1])).collect();
        let stones: Vec<Literal> = cells.iter().map(|&cell| self.proof.x(cell)).collect();
        let [ups, downs] = [line.level - 1, line.level + 1].map(|level| {
            Pol::sum(cells.iter().map(|&cell| self.proof.one_of(cell, &self.neighbours_on(line.course, level, cell))))
        });
        let degrees = Pol::sum(cells.iter().map(|&cell| self.degree(cell, Side::AtLeast)));

        let log = &mut self.proof.log;
        let literals = stones.iter().map(|&x| !x).chain(pairs.iter().map(|pair| pair.y));
        let many_runs = log.suppose_not(&AtLeast::new(cells.len().div_ceil(2) as i64, literals));
        // 2X − Y ≤ 2m + 2, from each two cells in a row and the two at the ends.
        let packed = Pol::sum(pairs.iter().map(|pair| pair.if_both)) + !stones[0] + !stones[stones.len() - 1];
        let few_stones = Pol::from(log.pol(&(packed + many_runs)));
        let no_pairs = few_stones.clone() + many_runs;
        // c ≤ X ≤ m + 1, and c ≥ X − 2Y ≥ m + 1. With c = 2Z + 1, each bounds 2Z by the odd number m.
        let z_is_small = (ups + few_stones + odd.at_least) / 2;
        let z_is_large = (degrees + downs + no_pairs + many_runs + odd.at_most) / 2;
        let contradiction = log.pol(&(z_is_small + z_is_large));
        log.qed(contradiction)
    }

    /// The line's equation, and first those of the lines above it.
    fn odd(&mut self, Line { course, level }: Line) -> Odd {
        let (board, mut equations) = (self.proof.board, self.crossings.equations.remove(&course).unwrap_or_default());
        let first = course.levels(board).start;
        while first + (equations.len() as u32) <= level {
            let (next, earlier) = (first + equations.len() as u32, equations.last().copied());
            let levels = if earlier.is_some() { next - 1..next } else { 1..next };
            let cells: Vec<Cell> = levels.flat_map(|level| course.cells(board, level)).collect();
            let [at_least, at_most] = [Side::AtLeast, Side::AtMost].map(|side| {
                let start = match (earlier, side) {
                    (None, _) => self.end_row(1, side),
                    (Some(odd), Side::AtLeast) => odd.at_least.into(),
                    (Some(odd), Side::AtMost) => odd.at_most.into(),
                };
                let sum = Pol::sum(cells.iter().map(|&cell| self.degree(cell, side))) + start;
                self.proof.log.pol(&sum)
            });
            let (odd, is_due) = (Odd { at_least, at_most }, equations.len() % STRIDE == STRIDE - 1);
            equations.push(if is_due { self.renamed(Line { course, level: next }, odd) } else { odd });
        }
        let odd = equations[(level - first) as usize];
        self.crossings.equations.insert(course, equations);
        odd
    }

    /// The same equation, with new bits in the place of Z.
    ///
    /// Invariant: the *rest* is c less the bits so far, and lies from 0 to twice the next bit's weight, less 1. A bit is
    /// set if the rest reaches its weight. For c = 7 and the weights 8, 4 and 2, the rest goes 7, 7, 3, 1.
    fn renamed(&mut self, line: Line, odd: Odd) -> Odd {
        let mut rest: Vec<(usize, Literal)> = Vec::new();
        for cell in line.cells(self.proof.board) {
            let above = self.neighbours_on(line.course, line.level - 1, cell);
            rest.extend(above.into_iter().map(|other| (1, self.proof.pair(cell, other).y)));
        }
        let (log, steps) = (&mut self.proof.log, rest.len());
        // A bit is subtracted by adding its negation, which raises the rest by `offset`.
        let (mut offset, mut weight) = (0, (steps + 1).next_power_of_two() / 2);
        let from = |rest: &[(usize, Literal)], least: usize| AtLeast::weighted(least as i64, rest.iter().copied());
        let up_to = |rest: &[(usize, Literal)], most: usize| {
            let all: usize = rest.iter().map(|term| term.0).sum();
            AtLeast::weighted(all as i64 - most as i64, rest.iter().map(|&(weight, it)| (weight, !it)))
        };
        let (mut low, mut high) = (log.rup(&from(&rest, 0), &[]), log.rup(&up_to(&rest, 2 * weight - 1), &[]));
        while weight > 1 {
            self.crossings.bits += 1;
            let (bit, big) = (Literal::new('q', self.crossings.bits), steps + offset + weight);
            let only_if = log.define(&from(&rest, offset + weight).with(big, !bit), !bit);
            let when = log.define(&up_to(&rest, offset + weight - 1).with(big, bit), bit);
            rest.push((weight, !bit));
            offset += weight;
            // If the new rest were out of its range, the old range would force the bit, and its definition would object.
            [low, high] = [(from(&rest, offset), low, only_if), (up_to(&rest, offset + weight - 1), high, when)].map(
                |(claim, old_range, definition)| {
                    let outside = log.suppose_not(&claim);
                    let forced = (Pol::from(outside) + old_range) / weight;
                    let contradiction = log.pol(&(forced * big + outside + definition));
                    log.qed(contradiction)
                },
            );
            weight /= 2;
        }
        // The last rest is 0 or 1, and it is odd.
        Odd { at_least: log.pol(&((Pol::from(low) + odd.at_most) / 2 * 2 + odd.at_least)), at_most: high }
    }

    fn neighbours_on(&self, course: Course, level: u32, cell: Cell) -> Vec<Cell> {
        self.proof.board.neighbours(cell).filter(|&it| course.level(it) == level).collect()
    }
}
