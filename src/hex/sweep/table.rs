//! The least waste before each shape of a diagonal, as a decision diagram.
//!
//! A shape is read as a word, a letter for each cell. Words that can go on in the same ways, at the same
//! further cost, share a node. The rules are local, so a few thousand nodes hold millions of shapes.

use std::ops::{Add, Sub};

use super::shape::{Priced, Shape};

/// What a cell of the frontier holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Letter {
    Empty,
    Full,
    Open,
}

impl Letter {
    pub(super) const ALL: [Self; 3] = [Self::Empty, Self::Full, Self::Open];
}

/// The wasted triangles before a diagonal, and the empty cells up to it. Of two ways to one shape, the same
/// is the cheaper by all three.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Waste {
    pub(super) up: i32,
    pub(super) down: i32,
    pub(crate) empty: i32,
}

impl Waste {
    fn with(self, other: Self, each: impl Fn(i32, i32) -> i32) -> Self {
        Self { up: each(self.up, other.up), down: each(self.down, other.down), empty: each(self.empty, other.empty) }
    }

    pub(super) fn least(self, other: Self) -> Self {
        self.with(other, i32::min)
    }

    pub(super) fn most(self, other: Self) -> Self {
        self.with(other, i32::max)
    }

    pub(super) fn fits(self, room: Self) -> bool {
        self.up <= room.up && self.down <= room.down
    }
}

impl Add for Waste {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        self.with(other, i32::add)
    }
}

impl Sub for Waste {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.with(other, i32::sub)
    }
}

/// A place in [`Table::nodes`], and the waste of going there.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Edge {
    pub(crate) node: u32,
    pub(crate) waste: Waste,
}

impl Edge {
    pub(super) fn plus(self, more: Waste) -> Self {
        Self { waste: self.waste + more, ..self }
    }
}

/// An edge for each letter that can come next. In each direction the least waste among them is 0.
pub(crate) type Node = [Option<Edge>; 3];

pub(crate) struct Table {
    pub(super) width: u32,
    /// By whether the top row is used, and then the bottom row. A word's waste is the sum along its edges.
    pub(crate) roots: [[Option<Edge>; 2]; 2],
    /// Each comes after those that it leads to.
    pub(crate) nodes: Vec<Node>,
}

impl Table {
    /// The node at which every word ends.
    pub(crate) const END: u32 = 0;

    /// The table of the empty diagonal before the board.
    pub(super) fn start() -> Self {
        let root = Some(Edge { node: Self::END, waste: Waste::default() });
        Self { width: 0, roots: [[root, None], [None, None]], nodes: vec![[None; 3]] }
    }

    pub(super) fn bytes(&self) -> usize {
        size_of_val(&self.nodes[..])
    }

    pub(super) fn waste(&self, shape: Shape) -> Option<Waste> {
        let root = self.roots[usize::from(shape.top_used)][usize::from(shape.bottom_used)]?;
        let follow = |edge: Edge, bit: u32| {
            let letter = (shape.stones >> bit & 1) + (shape.open >> bit & 1);
            self.nodes[edge.node as usize][letter as usize].map(|next| next.plus(edge.waste))
        };
        (0..self.width).try_fold(root, follow).map(|end| end.waste)
    }

    /// Shows `visit` each shape, with the up waste before it.
    pub(super) fn each_shape<E>(&self, mut visit: impl FnMut(Priced) -> Result<(), E>) -> Result<(), E> {
        let mut waiting = Vec::new();
        for (top_used, bottom_used) in [(false, false), (false, true), (true, false), (true, true)] {
            let root = self.roots[usize::from(top_used)][usize::from(bottom_used)];
            waiting.extend(root.map(|root| (root, 0, Shape { top_used, bottom_used, ..Shape::default() })));
        }
        while let Some((edge, bit, shape)) = waiting.pop() {
            if bit == self.width {
                visit(Priced::new(shape, edge.waste.up as u32))?;
            }
            for (letter, next) in Letter::ALL.into_iter().zip(self.nodes[edge.node as usize]) {
                let stones = shape.stones | u64::from(letter != Letter::Empty) << bit;
                let longer = Shape { stones, open: shape.open | u64::from(letter == Letter::Open) << bit, ..shape };
                waiting.extend(next.map(|next| (next.plus(edge.waste), bit + 1, longer)));
            }
        }
        Ok(())
    }
}
