//! Finds the parts of a graph that need no search: pendant trees, and long chains of vertices with two neighbours.
//!
//! What is left is the *core*, in which each chain is one vertex. Nothing is removed on trust: [`columns`](super::ilp::columns) gives
//! each part a few columns, and the rows about those are sums of the statement's rules.

use std::collections::BTreeMap;

use crate::trusted::graph::{Edge, Graph, Question, Vertex};

/// A shorter chain costs the LP little, and is bounded more tightly vertex by vertex.
const SHORTEST_CHAIN: usize = 8;

/// A vertex of a pendant tree, or of a component that is a tree.
pub(super) struct Pendant {
    pub(super) vertex: Vertex,
    /// The way towards the core.
    pub(super) up: Option<(Vertex, Edge)>,
}

/// The vertices on the two longest ways down from a vertex, into different pendant trees, and the edge to the longer.
#[derive(Clone, Copy, Default)]
pub(super) struct Below {
    pub(super) heights: [usize; 2],
    pub(super) highest: Option<Edge>,
}

/// The inner part of a chain. The vertex at each side of it stays in the core.
pub(super) struct Chain {
    pub(super) vertices: Vec<Vertex>,
    /// One more than its vertices: each has the one at its own place before it, and the next after it.
    pub(super) edges: Vec<Edge>,
}

pub(crate) struct Reduction {
    /// Each comes before the vertex above it.
    pub(super) pendants: Vec<Pendant>,
    pub(super) below: Vec<Below>,
    /// The most vertices on a path that lies in a pendant tree.
    pub(super) diameter: usize,
    pub(super) chains: Vec<Chain>,
    /// The vertices that are kept, and then one for each chain.
    pub(crate) core: Graph,
    /// What its vertices and its edges are in the whole graph. A chain is given by its first vertex.
    pub(super) vertices: Vec<Vertex>,
    pub(super) edges: Vec<Edge>,
    /// The other way round, for all but the pendant vertices.
    pub(super) places: Vec<Option<Vertex>>,
}

impl Reduction {
    pub(crate) fn of(question: &Question) -> Self {
        let graph = &question.graph;
        let is_named = |it: &Vertex| question.through.contains(it) || question.ends.iter().any(|set| set.contains(it));
        let mut degrees: Vec<usize> = graph.each_vertex().map(|it| graph.around(it).len()).collect();
        let mut leaves: Vec<Vertex> = graph.each_vertex().filter(|it| degrees[*it] <= 1 && !is_named(it)).collect();
        let (mut is_kept, mut below) = (vec![true; graph.order()], vec![Below::default(); graph.order()]);
        let (mut pendants, mut diameter) = (Vec::new(), 0);
        while let Some(vertex) = leaves.pop() {
            is_kept[vertex] = false;
            let (up, [first, second]) =
                (graph.around(vertex).iter().copied().find(|it| is_kept[it.0]), below[vertex].heights);
            let is_allowed = usize::from(!question.avoid.contains(&vertex));
            diameter = diameter.max(is_allowed * (1 + first + second));
            if let Some((above, edge)) = up {
                let (height, Below { heights, highest }) = (is_allowed * (1 + first), &mut below[above]);
                if height > heights[0] {
                    (*heights, *highest) = ([height, heights[0]], Some(edge));
                } else {
                    heights[1] = heights[1].max(height);
                }
                degrees[above] -= 1;
                leaves.extend((degrees[above] == 1 && !is_named(&above)).then_some(above));
            }
            pendants.push(Pendant { vertex, up });
        }
        let is_plain = |it: Vertex| {
            is_kept[it]
                && degrees[it] == 2
                && graph.around(it).len() == 2
                && !is_named(&it)
                && !question.avoid.contains(&it)
        };
        let chains = chains(graph, &graph.each_vertex().map(is_plain).collect::<Vec<_>>());
        chains.iter().flat_map(|chain| &chain.vertices).for_each(|&vertex| is_kept[vertex] = false);

        let mut vertices: Vec<Vertex> = graph.each_vertex().filter(|&it| is_kept[it]).collect();
        let mut places = vec![None; graph.order()];
        vertices.iter().zip(0..).for_each(|(&vertex, place)| places[vertex] = Some(Vertex(place)));
        for chain in &chains {
            chain.vertices.iter().for_each(|&vertex| places[vertex] = Some(Vertex(vertices.len())));
            vertices.push(chain.vertices[0]);
        }
        let in_core = |edge: Edge| match graph.ends(edge).map(|end| places[end]) {
            [Some(one), Some(other)] if one != other => Some((edge, (one.0, other.0))),
            _ => None,
        };
        let (edges, pairs) = graph.each_edge().filter_map(in_core).unzip();
        let core = Graph::of_any_size((0..vertices.len()).map(|it| it.to_string()).collect(), pairs);
        let core = core.expect("a chain has a different vertex at each side");
        Self { pendants, below, diameter, chains, core, vertices, edges, places }
    }

    /// How many vertices of the core are not chains.
    pub(super) fn kept(&self) -> usize {
        self.vertices.len() - self.chains.len()
    }

    /// The classes of vertices in the core that have the same neighbours, and no pendant tree.
    pub(super) fn twins(&self, graph: &Graph) -> Vec<Vec<Vertex>> {
        let (core, mut classes) = (&self.core, BTreeMap::<Vec<Vertex>, Vec<Vertex>>::new());
        for vertex in
            (0..self.kept()).map(Vertex).filter(|&it| core.around(it).len() == graph.around(self.vertices[it]).len())
        {
            classes.entry(core.neighbours(vertex).collect()).or_default().push(vertex);
        }
        let is_of_use = |(around, class): &(Vec<Vertex>, Vec<Vertex>)| {
            around.len() > 1 && class.len() > 1 && around.iter().all(|it| it.0 < self.kept())
        };
        classes.into_iter().filter(is_of_use).map(|(_, class)| class).collect()
    }

    /// The vertices of the whole graph that some of the core stand for.
    pub(super) fn expanded(&self, vertices: &[Vertex]) -> Vec<Vertex> {
        let each = |it: &Vertex| {
            it.0.checked_sub(self.kept()).map_or(&self.vertices[it.0..=it.0], |chain| &self.chains[chain].vertices)
        };
        vertices.iter().flat_map(each).copied().collect()
    }
}

/// The long runs of plain vertices.
fn chains(graph: &Graph, is_plain: &[bool]) -> Vec<Chain> {
    let (mut is_left, mut chains) = (is_plain.to_vec(), Vec::new());
    let is_an_end = |it: &Vertex| graph.neighbours(*it).any(|other| !is_plain[other.0]);
    // Whatever is left after the runs that have ends is a cycle on its own.
    for start in graph.each_vertex().filter(is_an_end).chain(graph.each_vertex()) {
        let (mut run, mut next) = (Vec::new(), Some(start).filter(|&it| is_left[it]));
        while let Some(vertex) = next {
            is_left[vertex] = false;
            run.push(vertex);
            next = graph.neighbours(vertex).find(|&it| is_left[it]);
        }
        if run.len() >= SHORTEST_CHAIN {
            // The two sides must not touch, or the chain would make a triangle with them.
            run.truncate(run.len() - usize::from(!is_an_end(&start)));
            let edges = run.windows(2).filter_map(|two| graph.edge(two[0], two[1])).collect();
            chains.push(Chain { vertices: run[1..run.len() - 1].to_vec(), edges });
        }
    }
    chains
}
