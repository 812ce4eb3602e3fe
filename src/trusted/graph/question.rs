//! Induced paths, and which of them are asked about.

use std::collections::{BTreeSet, HashMap};

use super::{Graph, GraphError, Vertex};

/// A path in which no edge of the graph joins two vertices that do not follow each other. It has been validated.
#[derive(Clone, Debug)]
pub struct InducedPath {
    graph: Graph,
    vertices: Vec<Vertex>,
}

impl InducedPath {
    pub(crate) fn new(graph: &Graph, vertices: Vec<Vertex>) -> Result<Self, GraphError> {
        let name = |vertex| graph.name(vertex).to_owned();
        let mut places = HashMap::new();
        for (place, &vertex) in vertices.iter().enumerate() {
            if places.insert(vertex, place).is_some() {
                return Err(GraphError::RepeatedName(name(vertex)));
            }
        }
        if let Some(two) = vertices.windows(2).find(|two| graph.edge(two[0], two[1]).is_none()) {
            return Err(GraphError::Gap(name(two[0]), name(two[1])));
        }
        for (place, &vertex) in vertices.iter().enumerate() {
            let is_far = |other: &Vertex| places.get(other).is_some_and(|theirs| theirs.abs_diff(place) > 1);
            if let Some(&(other, _)) = graph.around(vertex).iter().find(|(other, _)| is_far(other)) {
                return Err(GraphError::Chord(name(vertex), name(other)));
            }
        }
        if vertices.is_empty() { Err(GraphError::Empty) } else { Ok(Self { graph: graph.clone(), vertices }) }
    }

    /// The number of vertices, which is one more than the number of edges.
    pub fn length(&self) -> usize {
        self.vertices.len()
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
}

impl From<Graph> for Question {
    fn from(graph: Graph) -> Self {
        Self { graph, ends: Default::default(), through: BTreeSet::new(), avoid: BTreeSet::new() }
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
    /// If the list is empty, or a name is no vertex.
    pub fn starting_in(self, names: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self, GraphError> {
        self.with_end(0, names)
    }

    /// Only the paths that end at one of these vertices, and hold no other of them.
    ///
    /// # Errors
    /// If the list is empty, or a name is no vertex.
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
            && held(&self.through).len() == self.through.len()
            && held(&self.avoid).is_empty()
    }

    fn with_end(mut self, side: usize, names: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self, GraphError> {
        self.ends[side] = self.set(names)?;
        if self.ends[side].is_empty() { Err(GraphError::Empty) } else { Ok(self) }
    }

    fn set(&self, names: impl IntoIterator<Item = impl AsRef<str>>) -> Result<BTreeSet<Vertex>, GraphError> {
        names.into_iter().map(|name| self.graph.named(name.as_ref())).collect()
    }

    fn consistent(self) -> Result<Self, GraphError> {
        match self.through.intersection(&self.avoid).next() {
            Some(&vertex) => Err(GraphError::Both(self.graph.name(vertex).into())),
            None => Ok(self),
        }
    }
}
