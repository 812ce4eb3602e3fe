//! Refutes a length in a dense graph, by growing a path at both tips. Each step shuts out all the other neighbours of a tip, so
//! few vertices stay *free*, and simple counts of those end most branches. The LP would cost far more for each.
//!
//! It starts at the vertex with most neighbours, and leaves that out once it is done. The statement admits separate cycles, so
//! the search must go on after a path has ended or a cycle has closed. A cycle is listed only if it helps to reach the length.
//!
//! The tree is too large to keep. So the search runs twice: once to learn the cycles, and again to tell a [`Witness`] each step.

use rustc_hash::FxHashSet;

use crate::{
    graph::Incumbent,
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    solve::Engine,
    trusted::graph::{Graph, ListedSet, Vertex},
};

/// The most vertices.
pub(crate) const LARGEST: usize = 128;
/// The nodes between two looks at the clock.
const BETWEEN_LOOKS: u64 = 1 << 14;

/// A set of vertices, as bits.
pub(crate) type Set = u128;

pub(crate) fn members(set: Set) -> impl Iterator<Item = Vertex> {
    let rests = std::iter::successors(Some(set), |rest| Some(rest & rest.wrapping_sub(1)));
    rests.take_while(|&rest| rest != 0).map(|rest| Vertex(rest.trailing_zeros() as usize))
}

pub(crate) fn listed(graph: &Graph, cycle: Set) -> Option<ListedSet> {
    ListedSet::new(graph, members(cycle).collect())
}

fn only(vertex: Vertex) -> Set {
    1 << vertex.0
}

fn size(set: Set) -> usize {
    set.count_ones() as usize
}

/// What is supposed below a node, on top of what is supposed above it.
#[derive(Clone, Copy)]
pub(crate) enum Supposition {
    OnPath(Vertex),
    End(Vertex),
}

/// Why nothing long enough obeys all that is supposed, given that each child has been refuted.
pub(crate) enum Ground<'a> {
    /// Too few vertices are free. Each of these tips can take only as many as it lacks.
    Count(&'a [Vertex]),
    /// The same, where each of these free vertices has at most this one free neighbour, and so would have to be an end.
    Starved(&'a [Vertex], &'a [(Vertex, Option<Vertex>)]),
    /// This tip has nowhere to go.
    Stuck(Vertex),
    /// No vertex is left that could be an end.
    NoEnds,
    /// These vertices make a cycle that is listed.
    Cycle(Set),
}

pub(crate) trait Witness {
    fn suppose(&mut self, supposition: Supposition);

    /// Refutes the last supposition and takes it back, or else refutes the length.
    fn refute(&mut self, ground: Ground);

    /// The vertex whose place on the path has just been refuted is not free for the later children.
    fn leave_out(&mut self, vertex: Vertex);

    fn is_listening(&self) -> bool {
        true
    }
}

impl Witness for () {
    fn suppose(&mut self, _: Supposition) {}

    fn refute(&mut self, _: Ground) {}

    fn leave_out(&mut self, _: Vertex) {}
}

/// What it takes to repeat a search that has refuted its length.
pub(crate) struct Grown {
    pub(crate) cycles: Vec<Set>,
    pub(crate) nodes: u64,
}

/// For a question with no conditions. `None` if it has offered a path of this length, or would take more than so many nodes.
pub(crate) fn search(incumbent: &Incumbent, length: usize, most_nodes: u64, limits: &Limits) -> Result<Option<Grown>> {
    let mut search = Grower { most_nodes, ..Grower::new(&incumbent.question.graph, length, &[], (), limits) };
    let is_whole = search.run()?.is_none();
    if let Some(path) = search.path {
        incumbent.offer(incumbent.question.through_all(&members(path).collect::<Vec<_>>())?, Engine::Exhaustive);
    }
    let mut cycles = Vec::from_iter(search.cycles);
    cycles.sort_unstable();
    Ok(is_whole.then_some(Grown { cycles, nodes: search.nodes }))
}

/// The same search again, with the cycles that it has found.
pub(crate) fn retell<W: Witness>(
    graph: &Graph,
    length: usize,
    grown: &Grown,
    witness: W,
    limits: &Limits,
) -> Result<W> {
    let mut search = Grower::new(graph, length, &grown.cycles, witness, limits);
    let has_jumped = search.run()?.is_some() && search.witness.is_listening();
    if has_jumped { Err(Error::Engine("the search did not repeat itself".into())) } else { Ok(search.witness) }
}

struct Grower<'a, W> {
    around: Vec<Set>,
    length: usize,
    cycles: FxHashSet<Set>,
    witness: W,
    limits: &'a Limits,
    /// The cycles that have closed above the current node.
    closed: Vec<Set>,
    /// A path that is long enough.
    path: Option<Set>,
    starved: Vec<(Vertex, Option<Vertex>)>,
    nodes: u64,
    most_nodes: u64,
}

#[derive(Clone, Copy)]
struct Node {
    chosen: Set,
    /// No free vertex touches a chosen one that is not a tip.
    free: Set,
    /// The strand that is growing, and its tips. A strand of one vertex has that for both.
    strand: Set,
    tips: [Option<Vertex>; 2],
    ends_left: usize,
}

/// The search unwinds as far as the node at which so many cycles had closed. There the next has turned out to be listed.
type Jump = Option<usize>;
const ALL_THE_WAY: Jump = Some(usize::MAX);

impl<'a, W: Witness> Grower<'a, W> {
    fn new(graph: &Graph, length: usize, cycles: &[Set], witness: W, limits: &'a Limits) -> Self {
        let (around, cycles) = (
            graph.each_vertex().map(|it| graph.neighbours(it).map(only).sum()).collect(),
            cycles.iter().copied().collect(),
        );
        Self {
            around,
            length,
            cycles,
            witness,
            limits,
            closed: Vec::new(),
            path: None,
            starved: Vec::new(),
            nodes: 0,
            most_nodes: u64::MAX,
        }
    }

    fn run(&mut self) -> Result<Jump> {
        let free = (0..self.around.len()).map(|it| only(Vertex(it))).sum();
        self.visit(Node { chosen: 0, free, strand: 0, tips: [None; 2], ends_left: 2 })
    }

    fn child(&mut self, supposition: Supposition, node: Node) -> Result<Jump> {
        self.witness.suppose(supposition);
        self.visit(node)
    }

    fn visit(&mut self, mut node: Node) -> Result<Jump> {
        self.nodes += 1;
        if self.nodes.is_multiple_of(BETWEEN_LOOKS) {
            self.limits.report(format_args!("growing paths for a length of {}: {} nodes", self.length, self.nodes));
            self.limits.check_time()?;
            if self.nodes > self.most_nodes || !self.witness.is_listening() {
                return Ok(ALL_THE_WAY);
            }
        }
        let choices = node.tips.map(|tip| tip.map_or(0, |tip| self.around[tip] & node.free));
        if self.falls_short(node, choices) {
            return Ok(None);
        }
        // The tip with fewer choices goes first.
        if node.tips[0].is_none() || node.tips[1].is_some() && size(choices[1]) < size(choices[0]) {
            node.tips.swap(0, 1);
        }
        match node.tips {
            [Some(tip), other] if other == Some(tip) => self.leave_start(node, tip),
            [Some(tip), other] => self.extend(node, tip, other),
            _ => self.start(node),
        }
    }

    /// Whether a count refutes the node.
    fn falls_short(&mut self, node: Node, choices: [Set; 2]) -> bool {
        let (far, mut useful, mut count) = (node.free & !choices[0] & !choices[1], [Vertex(0); 2], 0);
        for tip in node.tips.into_iter().zip(choices).filter_map(|(tip, choices)| tip.filter(|_| choices != 0)) {
            (useful[count], count) = (tip, count + 1);
        }
        let (most, tips) = (
            size(node.chosen) + count + size(far),
            &useful[..count - usize::from(count == 2 && useful[0] == useful[1])],
        );
        if most < self.length {
            self.witness.refute(Ground::Count(tips));
            return true;
        }
        let needed = most - self.length + 1 + node.ends_left;
        let starved = members(far).map(|it| (it, self.around[it] & node.free)).filter(|it| size(it.1) < 2);
        self.starved.clear();
        self.starved.extend(starved.map(|(it, around)| (it, members(around).next())).take(needed));
        if self.starved.len() == needed {
            self.witness.refute(Ground::Starved(tips, &self.starved));
        }
        self.starved.len() == needed
    }

    /// With no strand growing, each free vertex in turn starts one.
    fn start(&mut self, mut node: Node) -> Result<Jump> {
        if node.ends_left == 0 && size(node.chosen) >= self.length {
            return Ok(self.learn(node.chosen));
        }
        while let Some(vertex) = members(node.free).max_by_key(|&it| size(self.around[it] & node.free)) {
            node.free &= !only(vertex);
            let started =
                Node { chosen: node.chosen | only(vertex), strand: only(vertex), tips: [Some(vertex); 2], ..node };
            if let jump @ Some(_) = self.child(Supposition::OnPath(vertex), started)? {
                return Ok(jump);
            }
            self.witness.leave_out(vertex);
            if self.falls_short(node, [0; 2]) {
                return Ok(None);
            }
        }
        self.witness.refute(Ground::NoEnds);
        Ok(None)
    }

    /// The chosen vertices are a solution of the statement. So either they are a path, or their shortest cycle is listed.
    fn learn(&mut self, chosen: Set) -> Jump {
        let shortest = (0..self.closed.len()).min_by_key(|&it| size(self.closed[it]));
        match shortest {
            Some(place) => _ = self.cycles.insert(self.closed[place]),
            None => self.path = Some(chosen),
        }
        shortest.or(ALL_THE_WAY)
    }

    /// The vertex that starts a strand has some first neighbour.
    fn leave_start(&mut self, mut node: Node, start: Vertex) -> Result<Jump> {
        for next in members(self.around[start] & node.free) {
            node.free &= !only(next);
            let grown = Node {
                chosen: node.chosen | only(next),
                strand: node.strand | only(next),
                tips: [Some(next), Some(start)],
                ..node
            };
            if let jump @ Some(_) = self.child(Supposition::OnPath(next), grown)? {
                return Ok(jump);
            }
            self.witness.leave_out(next);
        }
        self.witness.refute(Ground::Stuck(start));
        Ok(None)
    }

    /// The tip takes each of its free neighbours in turn, and last of all it is an end.
    fn extend(&mut self, node: Node, tip: Vertex, other: Option<Vertex>) -> Result<Jump> {
        let (free, beside_other) = (node.free & !self.around[tip], other.map_or(0, |it| self.around[it]));
        for next in members(self.around[tip] & node.free) {
            let grown = Node {
                chosen: node.chosen | only(next),
                free,
                strand: node.strand | only(next),
                tips: [Some(next), other],
                ..node
            };
            let jump = if beside_other & only(next) == 0 {
                self.child(Supposition::OnPath(next), grown)?
            } else {
                self.close(Node { free: free & !beside_other & !self.around[next], tips: [None; 2], ..grown }, next)?
            };
            if jump.is_some() {
                return Ok(jump);
            }
        }
        if node.ends_left > 0
            && let jump @ Some(_) = self.child(
                Supposition::End(tip),
                Node { free, tips: [other, None], ends_left: node.ends_left - 1, ..node },
            )?
        {
            return Ok(jump);
        }
        self.witness.refute(Ground::Stuck(tip));
        Ok(None)
    }

    /// The last vertex makes the strand a cycle.
    fn close(&mut self, node: Node, last: Vertex) -> Result<Jump> {
        self.witness.suppose(Supposition::OnPath(last));
        // Triangles are few, and close all the time.
        if size(node.strand) == 3 {
            self.cycles.insert(node.strand);
        }
        if self.cycles.contains(&node.strand) {
            self.witness.refute(Ground::Cycle(node.strand));
            return Ok(None);
        }
        self.closed.push(node.strand);
        let jump = self.visit(node);
        self.closed.pop();
        jump.map(|jump| jump.filter(|&it| it != self.closed.len()))
    }
}
