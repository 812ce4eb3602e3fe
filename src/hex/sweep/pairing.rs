//! Which open ends belong to the same strand, as a word of brackets.
//!
//! Strands do not cross, so brackets suffice. The top and bottom edges are two more ends, first and
//! last, joined round the back of the board. A winning path then closes exactly one loop, the last.

use super::{
    shape::{Shape, lowest},
    step::Crossing,
};

/// Bit i is set if end i opens a bracket. The word is 0 once the path is complete.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Pairing(u64);

/// What a new diagonal does to the ends. Those that it neither joins nor starts keep their order.
#[derive(Clone, Copy, Debug)]
pub(super) struct Rewiring {
    /// Bit i: old ends i and i + 1 are joined.
    joins: u64,
    /// Bit i: new ends i and i + 1 are a new strand.
    starts: u64,
}

impl Rewiring {
    /// Each run of new stones has two ends, and each is open or takes up an old end.
    pub(super) fn between(step: &Crossing, old: Shape, new: Shape) -> Self {
        let (mut stones, open) = (new.stones << step.shift, new.open << step.shift);
        let mut rewiring = Self { joins: 0, starts: 0 };
        let mut new_end = u32::from(!new.top_used);
        let mut old_end = u32::from(!old.top_used && !new.top_used);
        while stones != 0 {
            // Adding the lowest bit clears the lowest run.
            let run = stones & !(stones + lowest(stones));
            stones ^= run;
            let open_ends = (run & open).count_ones();
            rewiring.joins |= u64::from(open_ends == 0) << old_end;
            rewiring.starts |= u64::from(open_ends == 2) << new_end;
            old_end += 2 - open_ends;
            new_end += open_ends;
        }
        rewiring
    }
}

impl Pairing {
    /// The two edges alone: `()`.
    pub(super) const START: Self = Self(1);
    pub(super) const MOST_ENDS: usize = u64::BITS as usize;
    const COMPLETE: Self = Self(0);

    /// `None` if a loop closes that is not the last, or a strand starts after the last.
    ///
    /// Invariant: the word is balanced, and two ends are on one strand exactly if their brackets match.
    /// The joins go from the last to the first, so that each still finds its ends where they were. The
    /// starts go from the first to the last, so that each is put where it will stay.
    ///
    /// ```text
    /// ( ( ) ) ( )   join 3 and 4, which are `)(`:  their far ends, 0 and 5, now match   ( ( ) )
    /// ( ( ) )       join 0 and 1, which are `((`:  the far end of 1 now opens           ( )
    /// ( )           start a strand at 1                                                 ( ( ) )
    /// ```
    pub(super) fn rewired(mut self, Rewiring { mut joins, mut starts }: Rewiring) -> Option<Self> {
        while joins != 0 {
            let end = joins.ilog2();
            joins ^= 1 << end;
            self = self.joined(end)?;
        }
        if self == Self::COMPLETE && starts != 0 {
            return None;
        }
        while starts != 0 {
            let end = starts.trailing_zeros();
            starts ^= 1 << end;
            self = self.with_strand_at(end);
        }
        debug_assert!(self.is_balanced());
        Some(self)
    }

    /// Joins this end to the next, and takes both out of the word.
    fn joined(self, end: u32) -> Option<Self> {
        let word = match (self.opens(end), self.opens(end + 1)) {
            (true, false) if self != Self::START => return None,
            (true, true) => self.flipped(self.partner(end + 1)),
            (false, false) => self.flipped(self.partner(end)),
            _ => self,
        };
        Some(Self(word.before(end) | word.onward(end + 2) << end))
    }

    fn with_strand_at(self, end: u32) -> Self {
        Self(self.before(end) | 1 << end | self.onward(end) << (end + 2))
    }

    fn opens(self, end: u32) -> bool {
        self.0 >> end & 1 != 0
    }

    fn flipped(self, end: u32) -> Self {
        Self(self.0 ^ 1 << end)
    }

    fn before(self, end: u32) -> u64 {
        self.0 & ((1 << end) - 1)
    }

    fn onward(self, end: u32) -> u64 {
        self.0 >> end
    }

    /// The other end of the same strand.
    pub(super) fn partner(self, mut end: u32) -> u32 {
        let forward = self.opens(end);
        let mut depth = 1;
        while depth > 0 {
            end = if forward { end + 1 } else { end - 1 };
            depth += if self.opens(end) == forward { 1 } else { -1 };
        }
        end
    }

    /// No prefix closes more brackets than it opens.
    fn is_balanced(self) -> bool {
        (0..2 * self.0.count_ones()).all(|end| 2 * self.before(end).count_ones() >= end)
    }
}
