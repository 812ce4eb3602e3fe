//! What a state keeps of the partial paths that it stands for: their number, one of them, or all of them.

use std::sync::Arc;

use num_bigint::BigUint;

use super::units::Units;
use crate::{kit::tally::Count, trusted::graph::Vertex};

pub(super) trait Weight: Clone + Send + Sync {
    /// Whether it counts the units of sets.
    const IS_METERED: bool = false;

    /// That of the partial path with no vertex.
    fn one() -> Self;

    /// That of the same partial paths, each with one more vertex, which stands for so many twins.
    fn with(&self, vertex: Vertex, copies: u32) -> Self;

    /// That of each of these partial paths together with each of the others.
    fn times(&self, other: &Self) -> Self;

    fn add(&mut self, other: impl FnOnce() -> Self);

    /// Roughly what it holds outside itself.
    fn heap_bytes(&self) -> usize {
        0
    }

    fn units(&self) -> Units {
        Units::default()
    }

    fn set_units(&mut self, _: Units) {}

    fn having(mut self, units: Units) -> Self {
        self.set_units(units);
        self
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
        (self.high < u128::MAX).then(|| self.big().into())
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

impl Wide {
    fn big(self) -> BigUint {
        (BigUint::from(self.high) << 128_u8) + self.low
    }
}

impl Weight for Wide {
    fn one() -> Self {
        Self { high: 0, low: 1 }
    }

    #[inline]
    fn with(&self, _: Vertex, copies: u32) -> Self {
        if copies == 1 { *self } else { self.times(&Self { high: 0, low: copies.into() }) }
    }

    fn times(&self, other: &Self) -> Self {
        if let (0, 0, Some(low)) = (self.high, other.high, self.low.checked_mul(other.low)) {
            return Self { high: 0, low };
        }
        let (product, capped) = (self.big() * other.big(), |it| u128::try_from(it).unwrap_or(u128::MAX));
        Self { high: capped(&product >> 128_u8), low: capped(product & BigUint::from(u128::MAX)) }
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
    fn with(&self, _: Vertex, copies: u32) -> Self {
        self.saturating_mul(copies.into())
    }

    fn times(&self, other: &Self) -> Self {
        self.saturating_mul(*other)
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

    fn with(&self, _: Vertex, copies: u32) -> Self {
        if copies == 1 { self.clone() } else { self.times(&Self::Small(copies.into())) }
    }

    fn times(&self, other: &Self) -> Self {
        match (self, other) {
            (Self::Small(one), Self::Small(other)) if one.checked_mul(*other).is_some() => Self::Small(one * other),
            _ => (BigUint::from(self) * BigUint::from(other)).into(),
        }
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

struct Link<const ALL: bool> {
    kind: Kind,
    before: Trail<ALL>,
    other: Trail<ALL>,
}

#[derive(Clone, Copy)]
enum Kind {
    /// The sets of `before`, each with this vertex added.
    With(Vertex),
    /// The sets of `before`, and also those of `other`.
    Either,
    /// Each set of `before` together with each of `other`.
    Both,
}

impl<const ALL: bool> Weight for Trail<ALL> {
    fn one() -> Self {
        Self(None)
    }

    fn with(&self, vertex: Vertex, _: u32) -> Self {
        Self(Some(Arc::new(Link { kind: Kind::With(vertex), before: self.clone(), other: Self(None) })))
    }

    fn times(&self, other: &Self) -> Self {
        match (&self.0, &other.0) {
            (None, only) | (only, None) => Self(only.clone()),
            _ => Self(Some(Arc::new(Link { kind: Kind::Both, before: self.clone(), other: other.clone() }))),
        }
    }

    fn add(&mut self, other: impl FnOnce() -> Self) {
        if ALL {
            self.0 = Some(Arc::new(Link { kind: Kind::Either, before: other(), other: Self(self.0.take()) }));
        }
    }

    /// A state keeps several links alive, and more if it keeps every path.
    fn heap_bytes(&self) -> usize {
        if ALL { 600 } else { 250 }
    }
}

impl<const ALL: bool> Trail<ALL> {
    pub(super) fn sets(&self) -> impl Iterator<Item = Vec<Vertex>> {
        // The trails that are put off until this one has ended form lists, each entry with the place of the next.
        let (mut put_off, mut set) = (Vec::<(&Self, Option<usize>)>::new(), Vec::new());
        let mut forks = vec![(self, None, 0, 0)];
        std::iter::from_fn(move || {
            let (mut trail, mut next, vertices, entries) = forks.pop()?;
            set.truncate(vertices);
            put_off.truncate(entries);
            loop {
                while let Some(link) = &trail.0 {
                    match link.kind {
                        Kind::With(vertex) => set.push(vertex),
                        Kind::Either => forks.push((&link.other, next, set.len(), put_off.len())),
                        Kind::Both => {
                            put_off.push((&link.other, next));
                            next = Some(put_off.len() - 1);
                        }
                    }
                    trail = &link.before;
                }
                let Some(place) = next else { return Some(set.clone()) };
                (trail, next) = put_off[place];
            }
        })
    }
}

/// A chain is as long as its path, which is too deep to drop by recursion.
impl<const ALL: bool> Drop for Link<ALL> {
    fn drop(&mut self) {
        let (mut next, mut waiting) =
            (self.before.0.take(), Vec::from_iter(self.other.0.take().and_then(Arc::into_inner)));
        while let Some(mut link) = next.and_then(Arc::into_inner).or_else(|| waiting.pop()) {
            waiting.extend(link.other.0.take().and_then(Arc::into_inner));
            next = link.before.0.take();
        }
    }
}

/// A weight, with the units of its partial paths.
#[derive(Clone)]
pub(super) struct Metered<W>(pub(super) W, Units);

impl<W: Weight> Weight for Metered<W> {
    const IS_METERED: bool = true;

    fn one() -> Self {
        Self(W::one(), Units::default())
    }

    fn with(&self, vertex: Vertex, copies: u32) -> Self {
        Self(self.0.with(vertex, copies), self.1)
    }

    fn times(&self, other: &Self) -> Self {
        Self(self.0.times(&other.0), self.1)
    }

    fn add(&mut self, other: impl FnOnce() -> Self) {
        let Self(weight, units) = other();
        self.0.add(|| weight);
        self.1 = Units([0, 1].map(|it| self.1.0[it] & units.0[it]));
    }

    fn heap_bytes(&self) -> usize {
        self.0.heap_bytes()
    }

    fn units(&self) -> Units {
        self.1
    }

    fn set_units(&mut self, units: Units) {
        self.1 = units;
    }
}
