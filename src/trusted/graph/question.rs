//! Induced paths and cycles, and which of them are asked about.

use std::collections::{BTreeSet, HashMap};

use super::{Graph, GraphError, Vertex};

/// A path in which no edge of the graph joins two vertices that do not follow each other. It has been validated.
///
/// It may be an *induced cycle*, which has three or more vertices, and whose first vertex follows its last.
#[derive(Clone, Debug)]
pub struct InducedPath {
    graph: Graph,
    vertices: Vec<Vertex>,
    is_cycle: bool,
}

impl InducedPath {
    pub(crate) fn new(graph: &Graph, vertices: Vec<Vertex>, is_cycle: bool) -> Result<Self, GraphError> {
        let name = |vertex| graph.name(vertex).to_owned();
        let mut places = HashMap::new();
        for (place, &vertex) in vertices.iter().enumerate() {
            if places.insert(vertex, place).is_some() {
                return Err(GraphError::RepeatedName(name(vertex)));
            }
        }
        match vertices.len() {
            0 => return Err(GraphError::Empty),
            1 | 2 if is_cycle => return Err(GraphError::ShortCycle),
            _ => {}
        }
        let mut steps = vertices.iter().zip(vertices[1..].iter().chain(vertices.first().filter(|_| is_cycle)));
        if let Some((&one, &next)) = steps.find(|&(&one, &next)| graph.edge(one, next).is_none()) {
            return Err(GraphError::Gap(name(one), name(next)));
        }
        let is_far = |distance: usize| distance > 1 && !(is_cycle && distance + 1 == vertices.len());
        for (place, &vertex) in vertices.iter().enumerate() {
            let is_chord = |other: &Vertex| places.get(other).is_some_and(|theirs| is_far(theirs.abs_diff(place)));
            if let Some(other) =
                graph.neighbours_or(vertex, &vertices).find(|it| is_chord(it) && graph.edge(vertex, *it).is_some())
            {
                return Err(GraphError::Chord(name(vertex), name(other)));
            }
        }
        Ok(Self { graph: graph.clone(), vertices, is_cycle })
    }

    /// The number of vertices. A cycle has as many edges, and a path one less.
    pub fn length(&self) -> usize {
        self.vertices.len()
    }

    /// Whether an edge joins its last vertex to its first, and so closes it.
    pub fn is_cycle(&self) -> bool {
        self.is_cycle
    }

    /// The names of the vertices, from one end to the other.
    pub fn vertices(&self) -> Vec<&str> {
        self.vertices.iter().map(|&vertex| self.graph.name(vertex)).collect()
    }

    pub(crate) fn places(&self) -> &[Vertex] {
        &self.vertices
    }
}

/// Which induced paths of a graph are asked about. A [`Graph`] converts into the question about all of them.
#[derive(Clone, Debug)]
pub struct Question {
    pub(crate) graph: Graph,
    /// The path has one vertex in the first set, which is an end, and one in the second, which is the other end.
    /// An empty set leaves its end free.
    pub(crate) ends: [BTreeSet<Vertex>; 2],
    pub(crate) through: BTreeSet<Vertex>,
    pub(crate) avoid: BTreeSet<Vertex>,
    pub(crate) is_cycle: bool,
}

impl From<Graph> for Question {
    fn from(graph: Graph) -> Self {
        Self { graph, ends: Default::default(), through: BTreeSet::new(), avoid: BTreeSet::new(), is_cycle: false }
    }
}

impl Question {
    /// The question about all induced paths of the graph.
    pub fn new(graph: Graph) -> Self {
        graph.into()
    }

    /// Only the paths that start at one of these vertices, and hold no other of them.
    ///
    /// # Errors
    /// If the list is empty, a name is no vertex, or the question is about cycles.
    pub fn starting_in(self, names: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self, GraphError> {
        self.with_end(0, names)
    }

    /// Only the paths that end at one of these vertices, and hold no other of them.
    ///
    /// # Errors
    /// If the list is empty, a name is no vertex, or the question is about cycles.
    pub fn ending_in(self, names: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self, GraphError> {
        self.with_end(1, names)
    }

    /// Only the paths that hold all of these vertices.
    ///
    /// # Errors
    /// If a name is no vertex, or is to be avoided.
    pub fn passing(self, names: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self, GraphError> {
        Self { through: &self.through | &self.set(names)?, ..self }.consistent()
    }

    /// Only the paths that hold none of these vertices.
    ///
    /// # Errors
    /// If a name is no vertex, or is to be passed through.
    pub fn avoiding(self, names: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self, GraphError> {
        Self { avoid: &self.avoid | &self.set(names)?, ..self }.consistent()
    }

    /// The induced cycles, in the place of the paths.
    ///
    /// # Errors
    /// If there are end sets.
    pub fn cycles(self) -> Result<Self, GraphError> {
        Self { is_cycle: true, ..self }.consistent()
    }

    /// Whether it is about cycles.
    pub fn is_about_cycles(&self) -> bool {
        self.is_cycle
    }

    /// "path" or "cycle".
    pub(crate) fn noun(&self) -> &'static str {
        if self.is_cycle { "cycle" } else { "path" }
    }

    /// The graph.
    pub fn graph(&self) -> &Graph {
        &self.graph
    }

    /// Whether there are end sets, or vertices to pass through or to avoid.
    pub fn is_restricted(&self) -> bool {
        self.conditions().iter().any(|(_, set)| !set.is_empty())
    }

    /// Each set, under its key in a manifest.
    pub(crate) fn conditions(&self) -> [(&'static str, &BTreeSet<Vertex>); 4] {
        [("from", &self.ends[0]), ("to", &self.ends[1]), ("through", &self.through), ("avoid", &self.avoid)]
    }

    /// Whether the path, or its reverse, is one of those asked about.
    pub(crate) fn admits(&self, path: &InducedPath) -> bool {
        let vertices = path.places();
        let held = |set: &BTreeSet<Vertex>| vertices.iter().copied().filter(|it| set.contains(it)).collect::<Vec<_>>();
        let is_end = |side: usize, end: Vertex| self.ends[side].is_empty() || held(&self.ends[side]) == [end];
        let (first, last) = (vertices[0], vertices[vertices.len() - 1]);
        (is_end(0, first) && is_end(1, last) || is_end(0, last) && is_end(1, first))
            && path.is_cycle == self.is_cycle
            && held(&self.through).len() == self.through.len()
            && held(&self.avoid).is_empty()
    }

    fn with_end(mut self, side: usize, names: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self, GraphError> {
        self.ends[side] = self.set(names)?;
        if self.ends[side].is_empty() { Err(GraphError::Empty) } else { self.consistent() }
    }

    fn set(&self, names: impl IntoIterator<Item = impl AsRef<str>>) -> Result<BTreeSet<Vertex>, GraphError> {
        names.into_iter().map(|name| self.graph.named(name.as_ref())).collect()
    }

    fn consistent(self) -> Result<Self, GraphError> {
        match self.through.intersection(&self.avoid).next() {
            Some(&vertex) => Err(GraphError::Both(self.graph.name(vertex).into())),
            None if self.is_cycle && self.ends.iter().any(|set| !set.is_empty()) => Err(GraphError::CycleEnds),
            None => Ok(self),
        }
    }
}
