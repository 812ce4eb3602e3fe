//! A point of a graph's LP relaxation, as those who look for cuts read it.

use crate::trusted::graph::{Edge, Graph, Vertex};

/// A cut that is violated by less than this is seldom worth its row.
pub(super) const LEAST_VIOLATION: f64 = 0.01;
/// But a chain of L vertices gains L times the violation, so at a whole point anything above the noise counts.
pub(super) const LEAST_AT_ALL: f64 = 1e-6;

/// The values of the columns.
#[derive(Clone, Copy)]
pub(super) struct Point<'a> {
    pub(super) graph: &'a Graph,
    pub(super) values: &'a [f64],
    /// The least violation that is looked for.
    pub(super) least: f64,
}

impl Point<'_> {
    pub(super) fn x(self, vertex: Vertex) -> f64 {
        self.values[self.graph.x(vertex) - 1]
    }

    pub(super) fn e(self, vertex: Vertex) -> f64 {
        self.values[self.graph.e(vertex) - 1]
    }

    pub(super) fn y(self, edge: Edge) -> f64 {
        self.values[self.graph.y(edge) - 1]
    }

    pub(super) fn between(self, one: Vertex, other: Vertex) -> f64 {
        self.graph.edge(one, other).map_or(0.0, |edge| self.y(edge))
    }
}
