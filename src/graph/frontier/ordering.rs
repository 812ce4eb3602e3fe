//! Finds an order of the vertices in which the frontiers have few states: a linear one, or a tree by [elimination].
//!
//! In a linear order, a vertex of the frontier with one neighbour still to come has fewer ways to be than one with several, and two that
//! touch have fewer than two that do not. So a straight line across a grid is far cheaper than a diagonal. The search is
//! greedy for that estimate, from several starts.

use fastrand::Rng;

use super::{
    elimination,
    order::{Order, Part},
    step::WIDEST,
};
use crate::{
    runtime::{error::Result, limits::Limits},
    trusted::graph::{Graph, Question, Vertex},
};

/// The logarithm of the factor by which a vertex with 0, 1, 2 or more neighbours to come multiplies the states.
const GROWTH: [f64; 4] = [0.0, 1.2, 1.55, 1.7];
/// What an edge within the frontier takes off that.
const TOUCHING: f64 = 0.18;
/// How many vertices are placed in all the tries together, as far as that allows from 2 to 200 of them.
const EFFORT: usize = 30_000;

/// The most tries at a tree.
const TREES: usize = 60;
/// Another try is made only while all so far have cost less than the tables would: one vertex placed is worth so many states.
const PLACING: f64 = 300.0;

impl Order {
    /// An order of the vertices that a path can use. `None` if none is found whose frontiers fit a state.
    /// Unless it is to be `thorough`, it makes only two tries at a linear order.
    pub(crate) fn of(question: &Question, is_thorough: bool, limits: &Limits) -> Result<Option<Self>> {
        Self::best(question, is_thorough, true, limits)
    }

    pub(super) fn linear(question: &Question, limits: &Limits) -> Result<Option<Self>> {
        Self::best(question, false, false, limits)
    }

    fn best(question: &Question, is_thorough: bool, may_join: bool, limits: &Limits) -> Result<Option<Self>> {
        let (graph, is_open, mut rng) = (&question.graph, question.usable(), Rng::with_seed(0));
        let mut starts: Vec<Vertex> = graph.each_vertex().filter(|&it| is_open[it]).collect();
        // The graph's own order is often the best, and wins a tie.
        let mut best = Self::given(question, starts.iter().copied());
        rng.shuffle(&mut starts);
        starts.sort_by_key(|&vertex| graph.around(vertex).len());
        let cheapest = |best: &Option<Self>| best.as_ref().map_or(f64::INFINITY, |best| 0.999 * best.states);
        let within = |effort: usize| (effort / starts.len().max(1)).clamp(2, 200).min(starts.len());
        let (lines, trees) = (if is_thorough { within(EFFORT) } else { 2 }, within(3 * EFFORT).min(TREES));
        for attempt in 0..lines.max(trees).min(starts.len()) {
            if cheapest(&best) < PLACING * ((attempt + 1) * starts.len()) as f64 {
                break;
            }
            // A tree is tried again only while one is the best so far.
            if attempt == 0 && may_join || attempt < trees && best.as_ref().is_some_and(Self::has_joins) {
                best = Self::by_elimination(question, cheapest(&best), attempt as u64, limits).or(best);
            }
            // Half of the tries start at one of the few vertices with fewest neighbours, which are a lattice's corners.
            let start = starts
                [if attempt % 2 == 0 { attempt / 2 % 4 } else { rng.usize(..starts.len()) }.min(starts.len() - 1)];
            if attempt < lines {
                best =
                    greedy(Frontier::new(graph, &is_open), start, &starts, cheapest(&best), &mut rng, limits).or(best);
            }
            limits.check_time()?;
        }
        Ok(best)
    }

    /// One try at a tree. `None` if it is too wide, no better than `cheapest`, or the time is up.
    pub(crate) fn by_elimination(question: &Question, cheapest: f64, seed: u64, limits: &Limits) -> Option<Self> {
        elimination::order(&question.graph, &question.usable(), cheapest, &mut Rng::with_seed(seed), limits)
    }

    /// This linear order of the vertices that a path can use. `None` if its frontier does not fit a state.
    pub(crate) fn given(question: &Question, vertices: impl Iterator<Item = Vertex>) -> Option<Self> {
        let is_open = question.usable();
        let mut frontier = Frontier::new(&question.graph, &is_open);
        vertices.filter(|&it| is_open[it]).all(|vertex| frontier.add(vertex, f64::INFINITY)).then_some(frontier.order)
    }

    pub(crate) fn has_joins(&self) -> bool {
        self.parts.len() > 1
    }

    pub(super) fn reversed(&self, question: &Question) -> Option<Self> {
        let vertices = self.parts[0].vertices.iter().rev().copied();
        (!self.has_joins()).then(|| Self::given(question, vertices))?
    }
}

/// Always takes the vertex that leaves the fewest states. `None` as soon as the order is no better than `cheapest`, or the time is up.
fn greedy(
    mut frontier: Frontier,
    start: Vertex,
    others: &[Vertex],
    cheapest: f64,
    rng: &mut Rng,
    limits: &Limits,
) -> Option<Order> {
    let (graph, mut starts) = (frontier.graph, [&start].into_iter().chain(others));
    // Of equals, the neighbours of the oldest vertices go first in some tries, and those of the newest in others.
    let (leaning, noise) = ([-1e-4, 0.0, 1e-4][rng.usize(..3)], [1e-5, 1e-5, 0.3][rng.usize(..3)]);
    while frontier.order.parts[0].vertices.len() < others.len() {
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
    free_slots: Vec<u32>,
    log_states: f64,
}

impl<'a> Frontier<'a> {
    fn new(graph: &'a Graph, is_open: &[bool]) -> Self {
        Self {
            graph,
            order: Order { parts: vec![Part::default()], slots: vec![0; graph.order()], width: 0, states: 0.0 },
            is_placed: is_open.iter().map(|it| !it).collect(),
            to_come: graph.each_vertex().map(|it| graph.neighbours(it).filter(|it| is_open[it.0]).count()).collect(),
            members: Vec::new(),
            free_slots: (0..WIDEST as u32).rev().collect(),
            log_states: 0.0,
        }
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

    /// False if the frontier is now too wide, or the order as expensive as `cheapest`.
    fn add(&mut self, vertex: Vertex, cheapest: f64) -> bool {
        self.log_states += self.change(vertex);
        self.is_placed[vertex] = true;
        self.graph.neighbours(vertex).for_each(|other| self.to_come[other] -= 1);
        let leavers = self.members.extract_if(.., |&mut member| self.to_come[member] == 0);
        self.free_slots.extend(leavers.map(|member| self.order.slots[member]));
        if self.to_come[vertex] > 0 {
            self.members.push(vertex);
            self.order.slots[vertex] = self.free_slots.pop().unwrap_or(0);
        }
        self.order.parts[0].vertices.push(vertex);
        self.order.width = self.order.width.max(self.members.len());
        self.order.states += self.log_states.max(0.4 * self.members.len() as f64).exp();
        self.order.width <= WIDEST && self.order.states < cheapest
    }
}
