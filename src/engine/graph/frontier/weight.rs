//! What a state keeps of the partial paths that it stands for: their number, one of them, or all of them.

use std::sync::Arc;

use num_bigint::BigUint;

use crate::{engine::tally::Count, trusted::graph::Vertex};

pub(super) trait Weight: Clone + Send {
    /// That of the partial path with no vertex.
    fn one() -> Self;

    /// That of the same partial paths, each with one more vertex.
    fn with(&self, _vertex: Vertex) -> Self {
        self.clone()
    }

    fn add(&mut self, other: impl FnOnce() -> Self);

    /// Roughly what it holds outside itself.
    fn heap_bytes(&self) -> usize {
        0
    }
}

/// A count. One of fixed width sticks at its top, and any smaller result is exact, since nothing is ever taken away.
pub(super) trait Number: Weight {
    fn exact(self) -> Option<Count>;
}

impl Number for u64 {
    fn exact(self) -> Option<Count> {
        (self < Self::MAX).then_some(Count::Small(self))
    }
}

impl Number for Wide {
    fn exact(self) -> Option<Count> {
        (self.high < u128::MAX).then(|| ((BigUint::from(self.high) << 128_u8) + self.low).into())
    }
}

impl Number for Count {
    fn exact(self) -> Option<Count> {
        Some(self)
    }
}

/// A number of 256 bits, which needs no allocation.
#[derive(Clone, Copy)]
pub(super) struct Wide {
    high: u128,
    low: u128,
}

impl Weight for Wide {
    fn one() -> Self {
        Self { high: 0, low: 1 }
    }

    #[inline]
    fn add(&mut self, other: impl FnOnce() -> Self) {
        let other = other();
        let (low, carry) = self.low.overflowing_add(other.low);
        *self = Self { high: self.high.saturating_add(other.high).saturating_add(carry.into()), low };
    }
}

impl Weight for u64 {
    fn one() -> Self {
        1
    }

    #[inline]
    fn add(&mut self, other: impl FnOnce() -> Self) {
        *self = self.saturating_add(other());
    }
}

impl Weight for Count {
    fn one() -> Self {
        Self::Small(1)
    }

    fn add(&mut self, other: impl FnOnce() -> Self) {
        *self += &other();
    }

    fn heap_bytes(&self) -> usize {
        self.heap_bytes()
    }
}

/// The vertex sets of `ALL` the partial paths, or of the first. They share their beginnings, which go when no state needs them.
#[derive(Clone)]
pub(super) struct Trail<const ALL: bool>(Option<Arc<Link<ALL>>>);

/// The sets of `before`, each with `vertex` added, and also those of `others`.
struct Link<const ALL: bool> {
    vertex: Option<Vertex>,
    before: Trail<ALL>,
    others: Option<Trail<ALL>>,
}

impl<const ALL: bool> Weight for Trail<ALL> {
    fn one() -> Self {
        Self(None)
    }

    fn with(&self, vertex: Vertex) -> Self {
        Self(Some(Arc::new(Link { vertex: Some(vertex), before: self.clone(), others: None })))
    }

    fn add(&mut self, other: impl FnOnce() -> Self) {
        if ALL {
            self.0 = Some(Arc::new(Link { vertex: None, before: other(), others: Some(Self(self.0.take())) }));
        }
    }

    /// A state keeps several links alive, and more if it keeps every path.
    fn heap_bytes(&self) -> usize {
        if ALL { 600 } else { 250 }
    }
}

impl<const ALL: bool> Trail<ALL> {
    pub(super) fn sets(&self) -> impl Iterator<Item = Vec<Vertex>> {
        let (mut forks, mut set) = (vec![(self, 0)], Vec::new());
        std::iter::from_fn(move || {
            let (mut trail, shared) = forks.pop()?;
            set.truncate(shared);
            while let Some(link) = &trail.0 {
                forks.extend(link.others.as_ref().map(|others| (others, set.len())));
                set.extend(link.vertex);
                trail = &link.before;
            }
            Some(set.clone())
        })
    }
}

/// A chain is as long as its path, which is too deep to drop by recursion.
impl<const ALL: bool> Drop for Link<ALL> {
    fn drop(&mut self) {
        let (mut next, mut waiting) = (self.before.0.take(), Vec::from_iter(self.others.take()));
        loop {
            while let Some(mut link) = next.and_then(Arc::into_inner) {
                waiting.extend(link.others.take());
                next = link.before.0.take();
            }
            let Some(trail) = waiting.pop() else { return };
            next = trail.0;
        }
    }
}
