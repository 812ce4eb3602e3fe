//! What an encoding keeps of a [`Tip`] whose cells it leaves out.
//!
//! It keeps a counter of the tip's waste, the corner lemma, and the tip's equation modulo 4. That equation is a
//! parity argument over the whole tip, which would take a SAT solver exponentially long to find by itself.

use super::{Encoding, Origin};
use crate::{
    hex::geometry::{tip::Tip, zigzag::Charge},
    kit::sat::Output,
    trusted::statement::Lit,
};

pub(crate) struct Summary {
    pub(crate) tip: Tip,
    /// "At least 1, 2, ... of the tip's triangles are wasted".
    pub(crate) wasted: Vec<Output>,
    /// In the order in which they add up the rim.
    pub(crate) adders: Vec<HalfAdder>,
    /// The last two binary digits of that sum, the lower first.
    pub(crate) digits: [Lit; 2],
}

/// The two inputs add up to `sum` + 2·`carry`.
#[derive(Clone, Copy)]
pub(crate) struct HalfAdder {
    pub(crate) inputs: [Lit; 2],
    pub(crate) sum: Lit,
    pub(crate) carry: Lit,
    /// The binary digit that it works on.
    pub(crate) digit: usize,
}

/// Why a clause of a summary holds.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Fact {
    CornerLemma,
    /// The inputs of this adder are at most its result.
    AtMost(usize),
    /// They are at least its result.
    AtLeast(usize),
    /// With exactly this waste, the digits do not have these values.
    Residue {
        wasted: usize,
        digits: [bool; 2],
    },
}

impl Encoding {
    /// Adds the summary of a tip, whose counter goes up to `cap` or as far as it can.
    pub(super) fn summarize(&mut self, tip: Tip, cap: usize) {
        let first = self.leaves.len();
        self.leaves.extend(tip.rows().flatten().map(|apex| Charge::Empty(tip.triangle(apex))));
        let leaves = first..self.leaves.len();
        let output = |at_least| Output { lit: self.cnf.fresh(), leaves: leaves.clone(), at_least };
        let wasted: Vec<Output> = (1..=cap.min(leaves.len())).map(output).collect();

        let mut terms: Vec<(Lit, usize)> = tip.end_row().iter().map(|&it| (!Lit::stone(self.board, it), 0)).collect();
        let board = self.board;
        for cell in tip.rim() {
            terms.extend(board.neighbours(cell).filter(|&it| tip.holds(it)).map(|other| (self.both(cell, other), 0)));
            terms.push((!Lit::stone(board, cell), 1));
        }
        let (adders, digits) = self.add_up(terms);
        let summary = Summary { tip, wasted, adders, digits };
        for (clause, fact) in summary.clauses() {
            self.add(clause, Origin::Summary(self.summaries.len(), fact));
        }
        self.summaries.push(summary);
    }

    /// Adds literals, each at its binary digit, modulo 4. Invariant: the terms so far add up to the two
    /// digits, and four times the carries of the higher one.
    fn add_up(&mut self, terms: Vec<(Lit, usize)>) -> (Vec<HalfAdder>, [Lit; 2]) {
        let (mut adders, mut digits) = (Vec::new(), [None; 2]);
        for (mut lit, lowest) in terms {
            for (digit, held) in digits.iter_mut().enumerate().skip(lowest) {
                let Some(earlier) = held.replace(lit) else { break };
                let adder = HalfAdder { inputs: [earlier, lit], sum: self.cnf.fresh(), carry: self.cnf.fresh(), digit };
                (*held, lit) = (Some(adder.sum), adder.carry);
                adders.push(adder);
            }
        }
        (adders, digits.map(|digit| digit.expect("a tip has terms for both digits")))
    }
}

impl Summary {
    fn clauses(&self) -> Vec<(Vec<Lit>, Fact)> {
        let mut clauses = vec![(vec![self.wasted[0].lit], Fact::CornerLemma)];
        for (place, &HalfAdder { inputs: [a, b], sum, carry, .. }) in self.adders.iter().enumerate() {
            let at_most = [vec![!a, sum, carry], vec![!b, sum, carry], vec![!a, !b, carry]];
            let at_least = [vec![!sum, a, b], vec![!sum, !carry], vec![!carry, a], vec![!carry, b]];
            clauses.extend(at_most.map(|clause| (clause, Fact::AtMost(place))));
            clauses.extend(at_least.map(|clause| (clause, Fact::AtLeast(place))));
        }
        for (wasted, outputs) in (1..).zip(self.wasted.windows(2)) {
            for residue in (0..4).filter(|&residue| residue != self.tip.residue(wasted)) {
                let digits = [residue % 2 == 1, residue / 2 == 1];
                let differs = self.digits.iter().zip(digits).map(|(&lit, value)| if value { !lit } else { lit });
                let clause = [!outputs[0].lit, outputs[1].lit].into_iter().chain(differs).collect();
                clauses.push((clause, Fact::Residue { wasted, digits }));
            }
        }
        clauses
    }
}
