//! The little that a graph's plan goes by.

use super::{
    reduction::Reduction,
    tuning::{DENSE, LP_WINS_DEGREE, LP_WINS_TRIANGLES, SIMPLEX_CYCLES, SIMPLEX_SIZE},
};
use crate::{
    runtime::{refusal::Refusal, size::SizeLimit},
    trusted::graph::{Graph, Question},
};

pub(crate) struct Shape {
    /// The graph without its pendant trees, and with each long chain as one vertex. The other figures are about this.
    core: Graph,
    vertices: f64,
    edges: f64,
    /// The share of all pairs of vertices that are edges.
    density: f64,
    /// The share of the edges that lie in a triangle.
    in_triangles: f64,
}

impl Shape {
    pub(super) fn of(question: &Question) -> Self {
        const SAMPLE: usize = 5_000;
        let graph = &Reduction::of(question).core;
        let (vertices, edges) = (graph.order() as f64, graph.edges().len() as f64);
        let density = (2.0 * edges / (vertices * (vertices - 1.0)).max(1.0)).min(1.0);
        let sample = graph.each_edge().step_by(graph.edges().len() / SAMPLE + 1);
        let has_apex: Vec<bool> = sample.map(|edge| graph.apexes(edge).next().is_some()).collect();
        let in_triangles = has_apex.iter().filter(|&&it| it).count() as f64 / has_apex.len().max(1) as f64;
        Self { core: graph.clone(), vertices, edges, density, in_triangles }
    }

    pub(super) fn core_size(&self) -> f64 {
        self.vertices + self.edges
    }

    /// Whether the simplex would be too slow, even at the root.
    pub(super) fn is_large(&self) -> bool {
        self.edges - self.vertices > SIMPLEX_CYCLES || self.core_size() > SIMPLEX_SIZE
    }

    pub(super) fn admits_the_lp(&self) -> Result<(), Refusal> {
        SizeLimit::IntegerProgram.admit_graph(&self.core)
    }

    /// The LP is strong where there are few cycles, and where cliques cover the edges.
    pub(super) fn suits_the_lp(&self) -> bool {
        2.0 * self.edges < LP_WINS_DEGREE * self.vertices
            || self.in_triangles >= LP_WINS_TRIANGLES && self.density < DENSE
    }
}
