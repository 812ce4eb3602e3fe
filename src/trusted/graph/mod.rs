//! What an induced path or cycle of a graph is, and the statements and the manifest of certificate formats 3 and 4.

mod manifest;
mod question;
mod statement;

use std::{collections::HashMap, sync::Arc};

pub(crate) use manifest::{FIRST_FORMAT, FORMAT, Manifest};
pub use question::{InducedPath, Question};
pub(crate) use statement::{ListedSet, Rule, Statement};

/// A vertex, by its place in the list of names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Vertex(pub(crate) usize);

/// An edge, by its place in the list of edges.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Edge(pub(crate) usize);

/// An undirected graph with named vertices, no loops and no repeated edges. A clone is cheap.
///
/// Two graphs are equal if they have the same names and join the same pairs of them, in whatever order.
#[derive(Clone, Debug)]
pub struct Graph(Arc<Parts>);

#[derive(Debug)]
struct Parts {
    names: Vec<String>,
    places: HashMap<String, Vertex>,
    edges: Vec<[Vertex; 2]>,
    /// For each vertex, its neighbours in rising order, each with the edge that leads there.
    around: Vec<Vec<(Vertex, Edge)>>,
}

/// Why some names and edges make no [`Graph`], or some names make no [`Question`] or path in it.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum GraphError {
    /// The graph is past [`Graph::MAX_VERTICES`] or [`Graph::MAX_EDGES`].
    #[error("the graph is past the limit of {} vertices and {} edges", Graph::MAX_VERTICES, Graph::MAX_EDGES)]
    TooLarge,
    /// A name stands twice in the list of vertices, or in a path.
    #[error("the vertex `{0:.80}` is listed twice")]
    RepeatedName(String),
    /// An edge names a place past the end of the list of vertices.
    #[error("there is no vertex at place {0}, counting from 0")]
    NoSuchPlace(usize),
    /// An edge joins this vertex to itself.
    #[error("an edge joins `{0:.80}` to itself")]
    Loop(String),
    /// These two vertices are joined more than once.
    #[error("the edge between `{0:.80}` and `{1:.80}` is listed twice")]
    RepeatedEdge(String, String),
    /// No vertex has this name.
    #[error("the graph has no vertex named `{0:.80}`")]
    UnknownName(String),
    /// A path, or a set in which it should end, has no vertex.
    #[error("the list of vertices is empty")]
    Empty,
    /// This vertex is to be passed through, and also to be avoided.
    #[error("`{0:.80}` is in both lists: a path cannot pass through it and avoid it")]
    Both(String),
    /// These two follow each other on the path, and no edge joins them.
    #[error("no edge joins `{0:.80}` to `{1:.80}`, which comes next")]
    Gap(String, String),
    /// An edge joins these two, which do not follow each other on the path.
    #[error("an edge joins `{0:.80}` and `{1:.80}`, which are not next to each other on the path")]
    Chord(String, String),
    /// A cycle has only one or two vertices.
    #[error("a cycle has three or more vertices")]
    ShortCycle,
    /// A question about cycles has an end set.
    #[error("a cycle has no ends, but it can be made to pass through a vertex")]
    CycleEnds,
}

impl Graph {
    /// The most vertices that a graph may have.
    pub const MAX_VERTICES: usize = 100_000;
    /// The most edges that a graph may have.
    pub const MAX_EDGES: usize = 1_000_000;

    /// The graph on these vertices. Each edge is a pair of places in their list, from 0.
    ///
    /// # Errors
    /// If a name or an edge is repeated, an edge is a loop or names no vertex, or the graph is too large.
    pub fn new(
        vertices: impl IntoIterator<Item = impl Into<String>>,
        edges: impl IntoIterator<Item = (usize, usize)>,
    ) -> Result<Self, GraphError> {
        let names: Vec<String> = vertices.into_iter().take(Self::MAX_VERTICES + 1).map(Into::into).collect();
        let edges: Vec<_> = edges.into_iter().take(Self::MAX_EDGES + 1).collect();
        if names.len() > Self::MAX_VERTICES || edges.len() > Self::MAX_EDGES {
            return Err(GraphError::TooLarge);
        }
        Self::of_any_size(names, edges)
    }

    pub(crate) fn of_any_size(names: Vec<String>, edges: Vec<(usize, usize)>) -> Result<Self, GraphError> {
        let edges: Vec<_> = edges.into_iter().map(|(one, other)| [Vertex(one), Vertex(other)]).collect();
        let (mut places, mut around) = (HashMap::new(), vec![Vec::new(); names.len()]);
        for (place, name) in names.iter().enumerate() {
            if places.insert(name.clone(), Vertex(place)).is_some() {
                return Err(GraphError::RepeatedName(name.clone()));
            }
        }
        for (place, &[one, other]) in edges.iter().enumerate() {
            if one.max(other).0 >= names.len() {
                return Err(GraphError::NoSuchPlace(one.max(other).0));
            } else if one == other {
                return Err(GraphError::Loop(names[one.0].clone()));
            }
            around[one.0].push((other, Edge(place)));
            around[other.0].push((one, Edge(place)));
        }
        for (name, steps) in names.iter().zip(&mut around) {
            steps.sort_unstable();
            if let Some(twice) = steps.windows(2).find(|two| two[0].0 == two[1].0) {
                return Err(GraphError::RepeatedEdge(name.clone(), names[twice[0].0.0].clone()));
            }
        }
        Ok(Self(Arc::new(Parts { names, places, edges, around })))
    }

    /// The names of the vertices.
    pub fn vertices(&self) -> &[String] {
        &self.0.names
    }

    /// The edges, as pairs of places in [`Graph::vertices`].
    pub fn edges(&self) -> impl ExactSizeIterator<Item = (usize, usize)> {
        self.0.edges.iter().map(|[one, other]| (one.0, other.0))
    }

    pub(crate) fn order(&self) -> usize {
        self.0.names.len()
    }

    pub(crate) fn each_vertex(&self) -> impl Iterator<Item = Vertex> + Clone + use<> {
        (0..self.order()).map(Vertex)
    }

    pub(crate) fn each_edge(&self) -> impl Iterator<Item = Edge> + use<> {
        (0..self.0.edges.len()).map(Edge)
    }

    pub(crate) fn ends(&self, edge: Edge) -> [Vertex; 2] {
        self.0.edges[edge.0]
    }

    pub(crate) fn around(&self, vertex: Vertex) -> &[(Vertex, Edge)] {
        &self.0.around[vertex.0]
    }

    /// The neighbours of a vertex or these others, whichever are fewer. Both hold all that are in both.
    pub(crate) fn neighbours_or<'a>(
        &'a self,
        vertex: Vertex,
        others: &'a [Vertex],
    ) -> impl Iterator<Item = Vertex> + 'a {
        let (near, others) =
            Some(self.around(vertex)).filter(|it| it.len() <= others.len()).map_or((&[][..], others), |it| (it, &[]));
        near.iter().map(|it| it.0).chain(others.iter().copied())
    }

    pub(crate) fn edge(&self, one: Vertex, other: Vertex) -> Option<Edge> {
        let steps = self.around(one);
        steps.binary_search_by_key(&other, |step| step.0).ok().map(|place| steps[place].1)
    }

    pub(crate) fn name(&self, vertex: Vertex) -> &str {
        &self.0.names[vertex.0]
    }

    pub(crate) fn named(&self, name: &str) -> Result<Vertex, GraphError> {
        self.0.places.get(name).copied().ok_or_else(|| GraphError::UnknownName(name.into()))
    }
}

impl PartialEq for Graph {
    fn eq(&self, other: &Self) -> bool {
        let twins: Result<Vec<Vertex>, _> = self.vertices().iter().map(|name| other.named(name)).collect();
        (self.order(), self.edges().len()) == (other.order(), other.edges().len())
            && twins.is_ok_and(|twins| self.edges().all(|(one, next)| other.edge(twins[one], twins[next]).is_some()))
    }
}

impl Eq for Graph {}
