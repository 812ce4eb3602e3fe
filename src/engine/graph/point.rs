//! A point of a graph's LP relaxation, as those who look for cuts read it.

use crate::trusted::graph::{Edge, Graph, Vertex};

/// A cut that is violated by less than this is not worth its row.
pub(super) const LEAST_VIOLATION: f64 = 0.01;

/// The values of the columns.
#[derive(Clone, Copy)]
pub(super) struct Point<'a> {
    pub(super) graph: &'a Graph,
    pub(super) values: &'a [f64],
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
