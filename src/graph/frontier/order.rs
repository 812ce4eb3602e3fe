//! The order in which the dynamic program makes its tables.

use crate::trusted::graph::Vertex;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Order {
    /// Each comes after those that it joins, and the last holds the whole graph.
    pub(super) parts: Vec<Part>,
    /// For each vertex, its slot in a state.
    pub(super) slots: Vec<u32>,
    /// The most vertices on a frontier.
    pub(crate) width: usize,
    /// Roughly how many states there are with no pruning, summed over the steps.
    pub(crate) states: f64,
}

/// A table: the join of two others, or else empty, with these vertices added.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Part {
    pub(super) joined: Option<[usize; 2]>,
    pub(super) vertices: Vec<Vertex>,
    /// The size of the largest bag in it and below it.
    pub(super) peak: usize,
}
