//! Finds the sets of vertices in which a point of the LP has too few pieces of path, by minimum cuts.
//!
//! A set holds Σx − Σy pieces. It must hold at least as many as any *source* inside it does, where a source is one vertex
//! or a clique. With the degree equations, twice the pieces are (y on the edges that leave the set) + (e inside it). So
//! let each edge carry y, and each vertex drain e. Some set fails just if its source cannot send out twice its own pieces,
//! and the vertices that the source can still reach are the smallest such set. Round a separate cycle, say, x = 1 and
//! nothing leaves or drains, so the set is that cycle.
//!
//! The fullest sources go first, and a vertex becomes a drain when it is done. That loses little: a set that holds it and
//! fails for a later source would have failed for it. It also keeps the later flows short.

use super::{cliques, point::Point};
use crate::{
    runtime::limits::Limits,
    trusted::graph::{Edge, Vertex},
};

/// Less than this is no room for more flow.
const TRICKLE: f64 = 1e-6;

/// Once a set is found, the flows look at each vertex and edge only so many times on average.
const EFFORT: usize = 100;

/// For each set: how much its row is violated for its length, the size of its source, and its vertices with the source in front.
pub(super) fn violated(point: Point, drain: Vec<f64>, limits: &Limits) -> Vec<(f64, (usize, Vec<Vertex>))> {
    let graph = point.graph;
    let mut sources: Vec<(f64, Vec<Vertex>)> = graph.each_vertex().map(|it| (point.x(it), vec![it])).collect();
    sources.extend(cliques::fullest(point, 0.0, 2.0 * point.least, limits));
    sources.retain(|source| source.0 > point.least);
    sources.sort_by(|one, other| {
        other
            .0
            .min(1.0)
            .total_cmp(&one.0.min(1.0))
            .then(one.1.len().cmp(&other.1.len()))
            .then_with(|| one.1.cmp(&other.1))
    });
    sources.dedup_by(|one, other| one.1 == other.1);
    // A dense graph has far more cliques than are worth a flow.
    let mut room = graph.order();
    sources.retain(|source| source.1.len() == 1 || room.checked_sub(1).map(|left| room = left).is_some());
    let carrying = |vertex| graph.around(vertex).iter().copied().filter(|it| point.y(it.1) > TRICKLE).collect();
    let mut network = Network {
        around: graph.each_vertex().map(carrying).collect(),
        room: graph.each_edge().map(|edge| [point.y(edge); 2]).collect(),
        drain,
        work: 0,
        came_by: vec![None; graph.order()],
    };
    let mut sets = Vec::new();
    for (held, source) in sources {
        let effort = if sets.is_empty() { 20 } else { 1 } * EFFORT;
        if network.work > effort * (graph.order() + graph.edges().len()) || limits.check_time().is_err() {
            break;
        }
        let found = network.send(&source, 2.0 * held.min(1.0), point);
        if found.is_some() || source.len() == 1 {
            for &vertex in &source {
                network.drain[vertex] = f64::INFINITY;
            }
        }
        if let Some((lacking, mut set)) = found {
            set[source.len()..].sort_unstable();
            sets.push((lacking / (set.len().min(graph.order() + 1 - set.len()) as f64).sqrt(), (source.len(), set)));
        }
    }
    sets
}

struct Network {
    /// The edges that can carry anything.
    around: Vec<Vec<(Vertex, Edge)>>,
    /// What each edge can still carry, towards its lower end and towards its higher one.
    room: Vec<[f64; 2]>,
    drain: Vec<f64>,
    /// The edges looked at so far.
    work: usize,
    /// During a search for a drain: the vertex and the edge from which each vertex was reached.
    came_by: Vec<Option<(Vertex, Edge)>>,
}

impl Network {
    /// If the flow falls short, by how much, and the vertices on the source's side. The flow is taken back afterwards.
    fn send(&mut self, source: &[Vertex], mut lacking: f64, point: Point) -> Option<(f64, Vec<Vertex>)> {
        let (mut used, mut drained, mut cut) = (Vec::new(), Vec::new(), None);
        while lacking > 2.0 * point.least && cut.is_none() {
            let reached = self.reach(source, lacking);
            let drains: Vec<Vertex> = reached.iter().copied().filter(|&it| self.drain[it] > TRICKLE).collect();
            // One search serves every drain that it has met, as far as the ways to them have room.
            for &drain in &drains {
                let back = |to: Vertex| self.came_by[to].map(|(from, edge)| (from, edge, usize::from(to > from)));
                let way = || std::iter::successors(back(drain), |step| back(step.0));
                let flow =
                    way().map(|(_, edge, side)| self.room[edge.0][side]).fold(lacking.min(self.drain[drain]), f64::min);
                if flow > 0.0 {
                    for (_, edge, side) in way() {
                        self.room[edge.0][side] -= flow;
                        self.room[edge.0][1 - side] += flow;
                        used.push(edge);
                    }
                    drained.push((drain, self.drain[drain]));
                    self.drain[drain] -= flow;
                    lacking -= flow;
                }
            }
            for &vertex in &reached {
                self.came_by[vertex] = None;
            }
            cut = drains.is_empty().then_some((lacking, reached));
        }
        for edge in used {
            self.room[edge.0] = [point.y(edge); 2];
        }
        drained.into_iter().rev().for_each(|(vertex, earlier)| self.drain[vertex] = earlier);
        cut
    }

    /// The vertices that flow can reach, nearest first, until those have room to drain this much.
    fn reach(&mut self, source: &[Vertex], mut lacking: f64) -> Vec<Vertex> {
        let (mut reached, mut next) = (source.to_vec(), 0);
        lacking -= source.iter().map(|&vertex| self.drain[vertex]).sum::<f64>();
        while let Some(&from) = reached.get(next).filter(|_| lacking > 0.0) {
            for &(to, edge) in &self.around[from] {
                if self.came_by[to].is_none()
                    && self.room[edge.0][usize::from(to > from)] > TRICKLE
                    && !source.contains(&to)
                {
                    self.came_by[to] = Some((from, edge));
                    reached.push(to);
                    lacking -= self.drain[to].min(self.room[edge.0][usize::from(to > from)]);
                }
            }
            (next, self.work) = (next + 1, self.work + self.around[from].len());
        }
        reached
    }
}
