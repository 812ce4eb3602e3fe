//! Finds an order of the vertices in which the frontier has few states.
//!
//! A vertex of the frontier with one neighbour still to come has fewer ways to be than one with several, and two that
//! touch have fewer than two that do not. So a straight line across a grid is far cheaper than a diagonal. The search is
//! greedy for that estimate, from several starts.

use fastrand::Rng;

use super::WIDEST;
use crate::{
    runtime::{error::Result, limits::Limits},
    trusted::graph::{Graph, Vertex},
};

/// The logarithm of the factor by which a vertex with 0, 1, 2 or more neighbours to come multiplies the states.
const GROWTH: [f64; 4] = [0.0, 1.2, 1.55, 1.7];
/// What an edge within the frontier takes off that.
const TOUCHING: f64 = 0.18;
/// How many vertices are placed in all the tries together, as far as that allows from 2 to 200 of them.
const EFFORT: usize = 30_000;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Order {
    pub(super) vertices: Vec<Vertex>,
    /// The most vertices on the frontier.
    pub(crate) width: usize,
    /// Roughly how many states there are with no pruning, summed over the steps.
    pub(crate) states: f64,
}

impl Order {
    /// `None` if no order is found whose frontier fits a state.
    pub(crate) fn of(graph: &Graph, limits: &Limits) -> Result<Option<Self>> {
        let mut starts: Vec<Vertex> = graph.each_vertex().collect();
        let mut rng = Rng::with_seed(0);
        rng.shuffle(&mut starts);
        starts.sort_by_key(|&vertex| graph.around(vertex).len());
        let tries = (EFFORT / graph.order().max(1)).clamp(2, 200).min(graph.order());
        // The graph's own order is often the best, and wins a tie.
        let mut best = Self::given(graph, graph.each_vertex());
        for attempt in 0..tries {
            // Half of the tries start at one of the few vertices with fewest neighbours, which are a lattice's corners.
            let start = starts
                [if attempt % 2 == 0 { attempt / 2 % 4 } else { rng.usize(..starts.len()) }.min(starts.len() - 1)];
            let cheapest = best.as_ref().map_or(f64::INFINITY, |best| 0.999 * best.states);
            best = greedy(graph, start, &starts, cheapest, &mut rng, limits).or(best);
            limits.check_time()?;
        }
        Ok(best)
    }

    /// `None` if the frontier of this order of all the vertices does not fit a state.
    pub(crate) fn given(graph: &Graph, mut vertices: impl Iterator<Item = Vertex>) -> Option<Self> {
        let mut frontier = Frontier::new(graph);
        vertices.all(|vertex| frontier.add(vertex, f64::INFINITY)).then_some(frontier.order)
    }
}

/// Always takes the vertex that leaves the fewest states. `None` as soon as the order is no better than `cheapest`, or the time is up.
fn greedy(
    graph: &Graph,
    start: Vertex,
    others: &[Vertex],
    cheapest: f64,
    rng: &mut Rng,
    limits: &Limits,
) -> Option<Order> {
    let (mut frontier, mut starts) = (Frontier::new(graph), [&start].into_iter().chain(others));
    // Of equals, the neighbours of the oldest vertices go first in some tries, and those of the newest in others.
    let (leaning, noise) = ([-1e-4, 0.0, 1e-4][rng.usize(..3)], [1e-5, 1e-5, 0.3][rng.usize(..3)]);
    while frontier.order.vertices.len() < graph.order() {
        limits.check_time().ok()?;
        let near = frontier.members.iter().zip(0..).flat_map(|(&member, age)| {
            graph.neighbours(member).filter(|&it| !frontier.is_placed[it]).take(64).map(move |it| (it, f64::from(age)))
        });
        let scored = near.map(|(vertex, age)| (frontier.change(vertex) + leaning * age + noise * rng.f64(), vertex));
        let nearest = scored.min_by(|one, other| one.0.total_cmp(&other.0)).map(|(_, vertex)| vertex);
        let next = nearest.or_else(|| starts.find(|&&it| !frontier.is_placed[it]).copied())?;
        frontier.add(next, cheapest).then_some(())?;
    }
    Some(frontier.order)
}

struct Frontier<'a> {
    graph: &'a Graph,
    order: Order,
    is_placed: Vec<bool>,
    /// For each vertex, its neighbours that are not placed.
    to_come: Vec<usize>,
    /// Oldest first.
    members: Vec<Vertex>,
    log_states: f64,
}

impl<'a> Frontier<'a> {
    fn new(graph: &'a Graph) -> Self {
        let to_come = graph.each_vertex().map(|vertex| graph.around(vertex).len()).collect();
        let order = Order { vertices: Vec::new(), width: 0, states: 0.0 };
        Self { graph, order, is_placed: vec![false; graph.order()], to_come, members: Vec::new(), log_states: 0.0 }
    }

    /// What placing this vertex would add to the logarithm of the states.
    fn change(&self, vertex: Vertex) -> f64 {
        let (graph, growth) = (self.graph, |to_come: usize| GROWTH[to_come.min(3)]);
        let leaves = |it: Vertex| self.to_come[it] == 1 && graph.are_joined(it, vertex);
        let mut change = growth(self.to_come[vertex]);
        for &member in self.members.iter().filter(|&&member| graph.are_joined(member, vertex)) {
            change += growth(self.to_come[member] - 1) - growth(self.to_come[member]);
            if self.to_come[member] == 1 {
                let touching =
                    self.members.iter().filter(|&&it| graph.are_joined(it, member) && (!leaves(it) || it > member));
                change += TOUCHING * touching.count() as f64;
            } else if self.to_come[vertex] > 0 {
                change -= TOUCHING;
            }
        }
        change
    }

    /// False if the frontier is now too wide, or the order as dear as `cheapest`.
    fn add(&mut self, vertex: Vertex, cheapest: f64) -> bool {
        self.log_states += self.change(vertex);
        self.is_placed[vertex] = true;
        self.graph.neighbours(vertex).for_each(|other| self.to_come[other] -= 1);
        self.members.push(vertex);
        self.members.retain(|&member| self.to_come[member] > 0);
        self.order.vertices.push(vertex);
        self.order.width = self.order.width.max(self.members.len());
        self.order.states += self.log_states.max(0.4 * self.members.len() as f64).exp();
        self.order.width <= WIDEST && self.order.states < cheapest
    }
}
