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

use super::{
    cliques,
    point::{LEAST_VIOLATION, Point},
};
use crate::trusted::graph::{Edge, Graph, Vertex};

/// Less than this is no room for more flow.
const TRICKLE: f64 = 1e-6;

/// For each set: by how much its row is violated, the size of its source, and its vertices with the source in front.
pub(super) fn violated(point: Point) -> Vec<(f64, (usize, Vec<Vertex>))> {
    let graph = point.graph;
    let mut sources: Vec<(f64, Vec<Vertex>)> = graph.each_vertex().map(|it| (point.x(it), vec![it])).collect();
    sources.extend(cliques::fullest(point, 2.0 * LEAST_VIOLATION));
    sources.retain(|source| source.0 > LEAST_VIOLATION);
    sources.sort_by(|one, other| other.0.min(1.0).total_cmp(&one.0.min(1.0)).then(one.1.len().cmp(&other.1.len())));
    let mut network = Network {
        graph,
        room: graph.each_edge().map(|edge| [point.y(edge); 2]).collect(),
        drain: graph.each_vertex().map(|vertex| point.e(vertex)).collect(),
        came_by: vec![None; graph.order()],
    };
    let mut sets = Vec::new();
    for (held, source) in sources {
        let found = network.send(&source, 2.0 * held.min(1.0), point);
        if found.is_some() || source.len() == 1 {
            for &vertex in &source {
                network.drain[vertex] = f64::INFINITY;
            }
        }
        if let Some((lacking, mut set)) = found {
            set[source.len()..].sort_unstable();
            sets.push((lacking / 2.0, (source.len(), set)));
        }
    }
    sets
}

struct Network<'a> {
    graph: &'a Graph,
    /// What each edge can still carry, towards its lower end and towards its higher one.
    room: Vec<[f64; 2]>,
    drain: Vec<f64>,
    /// During a search for a drain: the vertex and the edge from which each vertex was reached.
    came_by: Vec<Option<(Vertex, Edge)>>,
}

impl Network<'_> {
    /// If the flow falls short, by how much, and the vertices on the source's side. The flow is taken back afterwards.
    fn send(&mut self, source: &[Vertex], mut lacking: f64, point: Point) -> Option<(f64, Vec<Vertex>)> {
        let (mut used, mut drained, mut cut) = (Vec::new(), Vec::new(), None);
        while lacking > 2.0 * LEAST_VIOLATION && cut.is_none() {
            let reached = self.reach(source);
            match source.iter().chain(reached.last()).copied().find(|&it| self.drain[it] > TRICKLE) {
                None => cut = Some((lacking, reached.clone())),
                Some(drain) => {
                    let back = |to: Vertex| self.came_by[to].map(|(from, edge)| (from, edge, usize::from(to > from)));
                    let way: Vec<_> = std::iter::successors(back(drain), |step| back(step.0)).collect();
                    let room = way.iter().map(|&(_, edge, side)| self.room[edge.0][side]);
                    let flow = room.fold(self.drain[drain].min(lacking), f64::min);
                    for (_, edge, side) in way {
                        self.room[edge.0][side] -= flow;
                        self.room[edge.0][1 - side] += flow;
                        used.push(edge);
                    }
                    drained.push((drain, self.drain[drain]));
                    self.drain[drain] -= flow;
                    lacking -= flow;
                }
            }
            for vertex in reached {
                self.came_by[vertex] = None;
            }
        }
        for edge in used {
            self.room[edge.0] = [point.y(edge); 2];
        }
        drained.into_iter().rev().for_each(|(vertex, earlier)| self.drain[vertex] = earlier);
        cut
    }

    /// The vertices that flow can reach, nearest first, as far as the first with room to drain it.
    fn reach(&mut self, source: &[Vertex]) -> Vec<Vertex> {
        let (mut reached, mut next) = (source.to_vec(), 0);
        let is_drained = source.iter().any(|&vertex| self.drain[vertex] > TRICKLE);
        while let Some(&from) = reached.get(next).filter(|_| !is_drained) {
            for &(to, edge) in self.graph.around(from) {
                if !source.contains(&to)
                    && self.came_by[to].is_none()
                    && self.room[edge.0][usize::from(to > from)] > TRICKLE
                {
                    self.came_by[to] = Some((from, edge));
                    reached.push(to);
                    if self.drain[to] > TRICKLE {
                        return reached;
                    }
                }
            }
            next += 1;
        }
        reached
    }
}
