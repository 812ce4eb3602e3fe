//! What a state remembers of the ways into it.

use crate::kit::tally::Count;

/// Two ways into one state differ by two wasted up triangles for each stone. So they are told apart by how
/// many stones they are *short* of the best.
pub(super) trait Ways: Send + Sync {
    /// Whether a way that is short counts too.
    const KEEPS_SHORT: bool;

    fn one() -> Self;

    /// No way yet, with room for those that are this many stones short.
    fn none(most_short: usize) -> Self;

    /// Adds ways whose best is this many stones short here.
    fn add(&mut self, other: &Self, short: usize);

    /// The counts, from the best down.
    fn counts(&self) -> &[Count];

    fn heap_bytes(&self) -> usize;
}

/// The best ways alone. No other can be part of a longest path.
impl Ways for Count {
    const KEEPS_SHORT: bool = false;

    fn one() -> Self {
        Self::Small(1)
    }

    fn none(_: usize) -> Self {
        Self::ZERO
    }

    fn add(&mut self, other: &Self, short: usize) {
        debug_assert_eq!(short, 0);
        *self += other;
    }

    fn counts(&self) -> &[Count] {
        std::slice::from_ref(self)
    }

    fn heap_bytes(&self) -> usize {
        Count::heap_bytes(self)
    }
}

/// Entry j counts the ways that are j stones short.
impl Ways for Box<[Count]> {
    const KEEPS_SHORT: bool = true;

    fn one() -> Self {
        [Count::Small(1)].into()
    }

    fn none(most_short: usize) -> Self {
        vec![Count::ZERO; most_short + 1].into()
    }

    fn add(&mut self, other: &Self, short: usize) {
        self[short..].iter_mut().zip(other).for_each(|(sum, more)| *sum += more);
    }

    fn counts(&self) -> &[Count] {
        self
    }

    fn heap_bytes(&self) -> usize {
        self.iter().map(|count| size_of::<Count>() + count.heap_bytes()).sum()
    }
}

/// No count at all, where one path is wanted. A count would grow without end along a long board.
impl Ways for () {
    const KEEPS_SHORT: bool = false;

    fn one() {}

    fn none(_: usize) {}

    fn add(&mut self, (): &Self, _: usize) {}

    fn counts(&self) -> &[Count] {
        &[Count::Small(1)]
    }

    fn heap_bytes(&self) -> usize {
        0
    }
}
