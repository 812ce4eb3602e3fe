//! Gathers the vertices and edges that a reader finds, and counts what a simple undirected graph has no room for.

use std::{
    collections::{HashMap, HashSet},
    fmt,
    ops::Range,
};

use rustc_hash::{FxHashMap, FxHashSet};

use super::spelling;
use crate::{
    graph::structure::size_in_words,
    runtime::malformed::Malformed,
    trusted::graph::{Graph, GraphError},
};

/// So that a name fits on a line of any file that we write, and in a message.
const MAX_NAME_BYTES: usize = 500;
/// A DOT file can list a great many edges in a few words.
const MAX_LISTED: usize = 10 * Graph::MAX_EDGES;

/// One graph of a file.
#[derive(Clone)]
pub(crate) struct Reading {
    pub(crate) graph: Graph,
    /// The name that the file gives it.
    pub(crate) title: Option<String>,
    pub(crate) dropped: Dropped,
    /// Anything else that the reader had to decide or to skip.
    pub(crate) notes: Vec<String>,
}

impl Reading {
    /// The graph that a program holds, taken as a file's would be. An edge is a pair of places in the list of names.
    pub(crate) fn of(names: &[String], edges: &[[u32; 2]], is_directed: bool) -> Result<Self, String> {
        let mut builder = Builder::default();
        for name in names {
            builder.declare(name)?;
        }
        for &[one, other] in edges {
            builder.edge(one as usize, other as usize, Extras { is_directed, has_weight: false })?;
        }
        builder.finish().map_err(|why| why.reason().into())
    }

    /// The graph, and all that the user should be told of it.
    pub(crate) fn with_all_notes(mut self) -> (Graph, Vec<String>) {
        self.notes.extend((self.dropped != Dropped::default()).then(|| self.dropped.to_string()));
        (self.graph, self.notes)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Dropped {
    pub(crate) loops: usize,
    pub(crate) repeats: usize,
    pub(crate) weights: usize,
    pub(crate) directions: usize,
}

impl std::ops::AddAssign for Dropped {
    fn add_assign(&mut self, other: Self) {
        self.loops += other.loops;
        self.repeats += other.repeats;
        self.weights += other.weights;
        self.directions += other.directions;
    }
}

impl fmt::Display for Dropped {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let counts = [
            (self.loops, "loop"),
            (self.repeats, "repeated edge"),
            (self.weights, "weight"),
            (self.directions, "direction"),
        ];
        let said = counts.iter().filter(|it| it.0 > 0);
        let mut said: Vec<_> =
            said.map(|(count, noun)| format!("{count} {noun}{}", if *count == 1 { "" } else { "s" })).collect();
        let last = said.pop().unwrap_or_default();
        let and = if said.is_empty() { "" } else { " and " };
        write!(f, "dropped {}{and}{last}, since only which vertices are joined matters here", said.join(", "))
    }
}

/// What an edge has beyond its two ends.
#[derive(Clone, Copy, Default)]
pub(super) struct Extras {
    pub(super) is_directed: bool,
    pub(super) has_weight: bool,
}

/// Its errors are reasons, which the reader places on a line.
#[derive(Clone, Default)]
pub(super) struct Builder {
    /// The numbers of the vertices that a header promises. A short file can promise many, so they are spelled out last.
    numbered: Range<usize>,
    /// The other vertices. A file has only one of the two kinds.
    names: Vec<String>,
    places: FxHashMap<String, usize>,
    labels: HashMap<usize, String>,
    edges: FxHashSet<(u32, u32)>,
    pub(super) title: Option<String>,
    pub(super) dropped: Dropped,
    pub(super) notes: Vec<String>,
}

impl Builder {
    /// For a file whose header says how many vertices there are. They are named by numbers from `first`.
    pub(super) fn numbered(vertices: usize, first: usize) -> Result<Self, String> {
        if vertices > Graph::MAX_VERTICES {
            return Err(GraphError::TooLarge.to_string());
        }
        Ok(Self { numbered: first..first + vertices, ..Self::default() })
    }

    /// Refuses a header that promises more edges than a graph may have, even if each is listed both ways.
    pub(super) fn expect(listed: usize) -> Result<(), String> {
        if listed > 2 * Graph::MAX_EDGES + Graph::MAX_VERTICES { Err(GraphError::TooLarge.to_string()) } else { Ok(()) }
    }

    pub(super) fn order(&self) -> usize {
        self.numbered.len() + self.names.len()
    }

    /// Such as "6 vertices and 7 edges".
    pub(super) fn size(&self) -> String {
        size_in_words(self.order(), self.edges.len())
    }

    /// Whether both have the same names, joined by the same edges.
    pub(super) fn is_same_graph(&self, other: &Self) -> bool {
        (self.order(), self.edges.len()) == (other.order(), other.edges.len())
            && matches!([self, other].map(|it| it.clone().finish()), [Ok(one), Ok(other)] if one.graph == other.graph)
    }

    /// The place of a vertex that a numbered file names by this word, counting from 1.
    pub(super) fn by_number(&self, word: &str) -> Result<usize, String> {
        match word.parse::<usize>() {
            Ok(number) if (1..=self.order()).contains(&number) => Ok(number - 1),
            _ => Err(format!("there is no vertex `{word:.40}`: the header numbers them from 1 to {}", self.order())),
        }
    }

    /// The place of a vertex that has been declared.
    pub(super) fn known(&self, name: &str) -> Result<usize, String> {
        self.places.get(name).copied().ok_or_else(|| format!("an edge leads to `{name:.80}`, which is not a vertex"))
    }

    /// The place of a vertex, which is added if it is new.
    pub(super) fn vertex(&mut self, name: &str) -> Result<usize, String> {
        self.places.get(name).copied().map_or_else(|| self.declare(name), Ok)
    }

    /// Adds a vertex that must be new.
    pub(super) fn declare(&mut self, name: &str) -> Result<usize, String> {
        if name.len() > MAX_NAME_BYTES {
            return Err(format!("the name `{name:.40}...` is past the limit of {MAX_NAME_BYTES} bytes"));
        } else if self.order() == Graph::MAX_VERTICES {
            return Err(GraphError::TooLarge.to_string());
        } else if self.places.insert(name.into(), self.order()).is_some() {
            return Err(GraphError::RepeatedName(name.into()).to_string());
        }
        self.names.push(name.into());
        Ok(self.order() - 1)
    }

    pub(super) fn edge(&mut self, one: usize, other: usize, extras: Extras) -> Result<(), String> {
        let dropped = &mut self.dropped;
        if one == other {
            dropped.loops += 1;
        } else {
            dropped.repeats += usize::from(!self.edges.insert((one.min(other) as u32, one.max(other) as u32)));
            dropped.weights += usize::from(extras.has_weight);
            dropped.directions += usize::from(extras.is_directed);
        }
        let is_too_large = self.edges.len() > Graph::MAX_EDGES || dropped.repeats + dropped.loops > MAX_LISTED;
        if is_too_large { Err(GraphError::TooLarge.to_string()) } else { Ok(()) }
    }

    /// Names the vertices by their labels, where they have any. If two would then share a name, all keep their own.
    pub(super) fn label(&mut self, labels: HashMap<usize, String>) {
        self.labels = labels;
    }

    /// The edges are sorted, so that the graph does not depend on the order in which a file lists them.
    pub(super) fn finish(mut self) -> Result<Reading, Malformed> {
        self.names.extend(self.numbered.clone().map(|number| number.to_string()));
        if !self.labels.is_empty() {
            self.use_labels();
        }
        self.notes.extend(spelling::twins(&self.names).map(|[one, other]| {
            format!("`{one:.40}` and `{other:.40}` look alike, and are read as two vertices: they differ in spaces or in how a letter is encoded")
        }));
        let mut edges: Vec<_> = self.edges.into_iter().map(|(one, other)| (one as usize, other as usize)).collect();
        edges.sort_unstable();
        let graph = Graph::new(self.names, edges).map_err(|why| Malformed::new(why.to_string()))?;
        Ok(Reading { graph, title: self.title, dropped: self.dropped, notes: self.notes })
    }

    fn use_labels(&mut self) {
        let label = |(place, name): (usize, &String)| {
            self.labels.remove(&place).filter(|it| !it.is_empty()).unwrap_or_else(|| name.clone())
        };
        let (names, mut seen): (Vec<String>, _) = (self.names.iter().enumerate().map(label).collect(), HashSet::new());
        match names.iter().find(|&name| name.len() > MAX_NAME_BYTES || !seen.insert(name)) {
            Some(name) => self.notes.push(format!(
                "the label `{name:.40}` is {}, so the vertices go by their numbers",
                if name.len() > MAX_NAME_BYTES { "too long for a name" } else { "used twice" }
            )),
            None => self.names = names,
        }
    }
}
