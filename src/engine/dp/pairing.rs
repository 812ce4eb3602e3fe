//! Which open ends belong to the same strand, as a word of brackets.
//!
//! Strands do not cross, so brackets suffice. The top and bottom edges are two more ends, first and
//! last, joined round the back of the board. A winning path then closes exactly one loop, the last.

use super::{shape::Shape, step::Step};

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
    pub(super) fn between(step: &Step, old: Shape, new: Shape) -> Self {
        let (mut stones, open) = (new.stones << step.shift, new.open << step.shift);
        let mut rewiring = Self { joins: 0, starts: 0 };
        let mut new_end = u32::from(!new.top_used);
        let mut old_end = u32::from(!old.top_used && !new.top_used);
        while stones != 0 {
            let run = stones & !(stones + (stones & stones.wrapping_neg()));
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
    /// The two edges alone.
    pub(super) const START: Self = Self(1);

    /// `None` if a loop closes that is not the last, or a strand starts after the last.
    pub(super) fn rewired(self, Rewiring { mut joins, mut starts }: Rewiring) -> Option<Self> {
        let mut word = self.0;
        while joins != 0 {
            let end = joins.ilog2();
            joins ^= 1 << end;
            match word >> end & 3 {
                0b01 if word != 1 => return None,
                0b11 => word |= 1 << partner(word, end + 1),
                0b00 => word &= !(1 << partner(word, end)),
                _ => {}
            }
            word = word & ((1 << end) - 1) | word >> (end + 2) << end;
        }
        if word == 0 && starts != 0 {
            return None;
        }
        while starts != 0 {
            let end = starts.trailing_zeros();
            starts ^= 1 << end;
            word = word & ((1 << end) - 1) | 1 << end | word >> end << (end + 2);
        }
        Some(Self(word))
    }
}

fn partner(word: u64, mut end: u32) -> u32 {
    let opens = |end: u32| word >> end & 1 != 0;
    let forward = opens(end);
    let mut depth = 1;
    while depth > 0 {
        end = if forward { end + 1 } else { end - 1 };
        depth += if opens(end) == forward { 1 } else { -1 };
    }
    end
}
