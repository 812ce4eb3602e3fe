//! A set of vertices in a few machine words.

use std::ops::{BitAnd, BitOr};

use crate::trusted::graph::{Graph, Vertex};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Bits<const W: usize>(pub(crate) [u64; W]);

/// Calls a function with the fewest words that hold so many vertices. There may be up to 2,048.
macro_rules! by_width {
    ($order:expr, $function:ident($($argument:expr),*)) => {
        match $order {
            ..=64 => $function::<1>($($argument),*),
            65..=128 => $function::<2>($($argument),*),
            129..=256 => $function::<4>($($argument),*),
            257..=512 => $function::<8>($($argument),*),
            513..=1024 => $function::<16>($($argument),*),
            _ => $function::<32>($($argument),*),
        }
    };
}
pub(super) use by_width;

impl<const W: usize> Bits<W> {
    pub(crate) const EMPTY: Self = Self([0; W]);

    pub(crate) fn of(vertices: impl IntoIterator<Item = Vertex>) -> Self {
        vertices.into_iter().fold(Self::EMPTY, Self::with)
    }

    /// The neighbours of each vertex.
    pub(crate) fn rows(graph: &Graph) -> Vec<Self> {
        graph.each_vertex().map(|it| Self::of(graph.neighbours(it))).collect()
    }

    pub(crate) fn with(mut self, Vertex(place): Vertex) -> Self {
        self.0[place / 64 % W] |= 1 << (place % 64);
        self
    }

    pub(crate) fn has(self, Vertex(place): Vertex) -> bool {
        self.0[place / 64 % W] >> (place % 64) & 1 == 1
    }

    pub(crate) fn minus(self, other: Self) -> Self {
        Self(std::array::from_fn(|it| self.0[it] & !other.0[it]))
    }

    pub(crate) fn without(self, vertex: Vertex) -> Self {
        self.minus(Self::EMPTY.with(vertex))
    }

    pub(crate) fn size(self) -> usize {
        self.0.iter().map(|word| word.count_ones() as usize).sum()
    }

    pub(crate) fn is_empty(self) -> bool {
        self.0.iter().fold(0, |all, word| all | word) == 0
    }

    /// Takes out the first.
    pub(crate) fn pop(&mut self) -> Option<Vertex> {
        let (place, word) = self.0.iter_mut().enumerate().find(|it| *it.1 != 0)?;
        let first = Vertex(64 * place + word.trailing_zeros() as usize);
        *word &= *word - 1;
        Some(first)
    }

    pub(crate) fn members(mut self) -> impl Iterator<Item = Vertex> {
        std::iter::from_fn(move || self.pop())
    }
}

impl<const W: usize> BitAnd for Bits<W> {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(std::array::from_fn(|it| self.0[it] & other.0[it]))
    }
}

impl<const W: usize> BitOr for Bits<W> {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(std::array::from_fn(|it| self.0[it] | other.0[it]))
    }
}
