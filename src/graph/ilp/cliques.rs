//! Finds cliques, which are sets of vertices that all touch, whose rows a point of the LP violates.
//!
//! There can be exponentially many, so each is grown greedily from an edge. One edge is a clique too, and its rows
//! are the statement's rules for y.

use super::point::Point;
use crate::{
    runtime::limits::Limits,
    trusted::graph::{Edge, Vertex},
};

/// A row has a term for each edge of its clique, so a larger one would cost more than it gives.
const LARGEST: usize = 32;

/// In a very dense graph only so many neighbours are looked at in one round, for a sample of the edges.
const EFFORT: usize = 3_000_000;

/// Cliques whose Σx − Σy is above `least`, each in order and with that sum. On a path the sum is 1 if the clique holds any of
/// its vertices, and 0 if not. A clique takes each vertex that adds `least_gain` or more.
pub(super) fn fullest(point: Point, least: f64, least_gain: f64, limits: &Limits) -> Vec<(f64, Vec<Vertex>)> {
    let graph = point.graph;
    let grown = |edge: Edge| {
        let mut clique = graph.ends(edge).to_vec();
        let mut total = point.x(clique[0]) + point.x(clique[1]) - point.y(edge);
        let gain = |it: Vertex| point.x(it) - point.between(it, clique[0]) - point.between(it, clique[1]);
        let mut others: Vec<(f64, Vertex)> = graph.apexes(edge).map(|it| (gain(it), it)).collect();
        others.retain(|other| other.0 >= least_gain);
        while let Some(&(gain, next)) = others.iter().max_by(|one, other| one.0.total_cmp(&other.0)) {
            if gain < least_gain || clique.len() >= LARGEST {
                break;
            }
            total += gain;
            clique.push(next);
            others.retain_mut(|(gain, it)| graph.edge(*it, next).inspect(|&edge| *gain -= point.y(edge)).is_some());
        }
        clique.sort_unstable();
        (total, clique)
    };
    let both_count = |&edge: &Edge| graph.ends(edge).iter().all(|&end| point.x(end) - point.y(edge) > point.least);
    let edges: Vec<Edge> = graph.each_edge().filter(both_count).collect();
    let work = |edge: &Edge| graph.ends(*edge).map(|end| graph.around(end).len()).into_iter().min().unwrap_or(0);
    let stride = 1 + edges.iter().map(work).sum::<usize>() / EFFORT.max(graph.edges().len());
    let sample = edges.into_iter().step_by(stride).take_while(|_| limits.check_time().is_ok());
    sample.map(grown).filter(|it| it.0 > least).collect()
}

/// Cliques where the y from the first vertex to the others add up to more than its x, and the excess. The two
/// neighbours of a vertex on the path do not touch, so the clique holds at most one of them. None has more vertices than `largest`.
pub(super) fn wedges(point: Point, largest: usize, limits: &Limits) -> Vec<(f64, Vec<Vertex>)> {
    let (graph, mut found) = (point.graph, Vec::new());
    for tip in graph.each_vertex().filter(|&tip| point.x(tip) > point.least).take_while(|_| limits.check_time().is_ok())
    {
        let mut steps: Vec<(f64, Vertex)> = graph.around(tip).iter().map(|&(it, edge)| (point.y(edge), it)).collect();
        steps.sort_by(|one, other| other.0.total_cmp(&one.0).then(point.x(other.1).total_cmp(&point.x(one.1))));
        // The heaviest steps are the likeliest to lie in such a clique.
        let seeds = (EFFORT / graph.edges().len().max(1)).clamp(2, LARGEST);
        for &(y, seed) in steps.iter().take(seeds).take_while(|step| step.0 > point.least) {
            let (mut excess, mut clique) = (y - point.x(tip), vec![tip, seed]);
            for &(y, next) in &steps {
                if clique.len() < LARGEST.min(largest) && clique[1..].iter().all(|&it| graph.are_joined(it, next)) {
                    excess += y;
                    clique.push(next);
                }
            }
            clique[1..].sort_unstable();
            found.extend((excess > point.least).then_some((excess, clique)));
        }
    }
    found
}
