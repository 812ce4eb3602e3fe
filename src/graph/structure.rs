//! What the searches need to know of a graph, beyond its definition.

use std::{
    collections::BTreeMap,
    fmt,
    ops::{Index, IndexMut},
};

use rustc_hash::FxHashSet;

use crate::trusted::graph::{Edge, Graph, GraphError, InducedPath, Question, Vertex};

impl<T> Index<Vertex> for Vec<T> {
    type Output = T;

    fn index(&self, vertex: Vertex) -> &T {
        &self[vertex.0]
    }
}

impl<T> IndexMut<Vertex> for Vec<T> {
    fn index_mut(&mut self, vertex: Vertex) -> &mut T {
        &mut self[vertex.0]
    }
}

impl Graph {
    pub(crate) fn neighbours(&self, vertex: Vertex) -> impl Iterator<Item = Vertex> + Clone {
        self.around(vertex).iter().map(|&(other, _)| other)
    }

    /// The induced path or cycle through these vertices, in this order.
    pub(crate) fn along(
        &self,
        names: impl IntoIterator<Item = impl AsRef<str>>,
        is_cycle: bool,
    ) -> Result<InducedPath, GraphError> {
        InducedPath::new(
            self,
            names.into_iter().map(|name| self.named(name.as_ref())).collect::<Result<_, _>>()?,
            is_cycle,
        )
    }

    pub(crate) fn are_joined(&self, one: Vertex, other: Vertex) -> bool {
        self.edge(one, other).is_some()
    }

    pub(crate) fn edges_among(&self, vertices: &[Vertex]) -> impl Iterator<Item = Edge> {
        (1..vertices.len()).flat_map(move |j| vertices[..j].iter().filter_map(move |&it| self.edge(it, vertices[j])))
    }

    /// The vertices that make a triangle with an edge.
    pub(crate) fn apexes(&self, edge: Edge) -> impl Iterator<Item = Vertex> {
        let mut ends = self.ends(edge);
        ends.sort_unstable_by_key(|&end| self.around(end).len());
        self.neighbours(ends[0]).filter(move |&other| self.are_joined(ends[1], other))
    }

    /// The vertices that can be reached from `start` among those that are open, nearest first. It closes them.
    pub(crate) fn flood(&self, start: Vertex, is_open: &mut [bool]) -> Vec<Vertex> {
        let (mut reached, mut next) = (vec![start], 0);
        is_open[start.0] = false;
        while let Some(&vertex) = reached.get(next) {
            reached.extend(self.neighbours(vertex).filter(|other| std::mem::take(&mut is_open[other.0])));
            next += 1;
        }
        reached
    }

    /// These vertices in the order of the path or the cycle that they make. If they make none, the list is not valid either.
    pub(crate) fn in_order(&self, vertices: &[Vertex], is_cycle: bool) -> Option<Vec<Vertex>> {
        let (first, rest) = vertices.split_at_checked(is_cycle.into())?;
        let (mut left, mut all) = (rest.iter().copied().collect::<FxHashSet<_>>(), first.to_vec());
        let near = |vertex| self.neighbours_or(vertex, rest).filter(move |&it| self.are_joined(vertex, it));
        let mut next =
            Some(rest.iter().copied().find(|&it| near(it).filter(|other| left.contains(other)).count() < 2)?);
        while let Some(vertex) = next {
            left.remove(&vertex);
            all.push(vertex);
            next = near(vertex).find(|it| left.contains(it));
        }
        Some(all)
    }

    /// The connected parts of the graph on the open vertices.
    pub(crate) fn components(&self, mut is_open: Vec<bool>) -> Vec<Vec<Vertex>> {
        let mut components = Vec::new();
        for start in self.each_vertex() {
            components.extend(is_open[start].then(|| self.flood(start, &mut is_open)));
        }
        components
    }

    /// The *blocks* that hold a cycle: the largest parts that stay connected whichever one vertex is taken out.
    ///
    /// In a depth-first search, a block ends where nothing below a vertex has an edge to above its parent (Hopcroft and Tarjan).
    pub(crate) fn blocks(&self) -> Vec<Vec<Vertex>> {
        let (mut depths, mut blocks, mut open) = (vec![None; self.order()], Vec::new(), Vec::new());
        for root in self.each_vertex() {
            // Each vertex on the way, with its neighbours to come, the least depth that it reaches, and its place in `open`.
            let mut way = Vec::from_iter(depths[root].is_none().then(|| (root, self.neighbours(root), 0, 0)));
            depths[root].get_or_insert(0);
            while let Some((_, to_come, highest, _)) = way.last_mut() {
                match to_come.next().map(|next| (next, depths[next])) {
                    Some((_, Some(depth))) => *highest = depth.min(*highest),
                    Some((next, None)) => {
                        depths[next] = Some(way.len());
                        way.push((next, self.neighbours(next), way.len(), open.len()));
                        open.push(next);
                    }
                    None => {
                        let (Some((.., reached, place)), depth) = (way.pop(), way.len()) else { break };
                        let Some((parent, _, highest, _)) = way.last_mut() else { break };
                        *highest = reached.min(*highest);
                        if reached + 1 >= depth {
                            blocks.extend(
                                Some(open.drain(place..).chain([*parent]).collect::<Vec<_>>())
                                    .filter(|it| it.len() > 2),
                            );
                        }
                    }
                }
            }
        }
        blocks
    }
}

impl InducedPath {
    pub(crate) fn noun(&self) -> &'static str {
        if self.is_cycle() { "cycle" } else { "path" }
    }

    /// Its vertices, and for a cycle the first again.
    pub(crate) fn closed(&self) -> impl Iterator<Item = Vertex> {
        self.places().iter().chain(self.places().first().filter(|_| self.is_cycle())).copied()
    }
}

impl Question {
    /// The connected parts of the graph, without the vertices to avoid, that could hold such a path. For a cycle they have only
    /// the vertices of its blocks.
    pub(crate) fn regions(&self) -> Vec<Vec<Vertex>> {
        let mut is_open: Vec<bool> =
            self.graph.each_vertex().map(|it| !self.is_cycle && !self.avoid.contains(&it)).collect();
        if self.is_cycle {
            self.blocks().into_iter().flatten().for_each(|vertex| is_open[vertex] = true);
        }
        self.graph.components(is_open).into_iter().filter(|it| self.may_lie_in(it)).collect()
    }

    /// The blocks of the graph, without the vertices to avoid, that could hold such a cycle.
    pub(crate) fn blocks(&self) -> Vec<Vec<Vertex>> {
        let open = |block: Vec<Vertex>| block.into_iter().filter(|it| !self.avoid.contains(it)).collect::<Vec<_>>();
        self.graph.blocks().into_iter().map(open).filter(|it| it.len() > 2 && self.may_lie_in(it)).collect()
    }

    /// Whether these vertices hold all those to pass through, and one of each end set.
    pub(crate) fn may_lie_in(&self, vertices: &[Vertex]) -> bool {
        vertices.iter().filter(|it| self.through.contains(it)).count() == self.through.len()
            && self.ends.iter().all(|set| set.is_empty() || vertices.iter().any(|it| set.contains(it)))
    }

    /// For each vertex, whether it lies in one of those parts.
    pub(crate) fn usable(&self) -> Vec<bool> {
        let mut is_usable = vec![false; self.graph.order()];
        self.regions().into_iter().flatten().for_each(|vertex| is_usable[vertex] = true);
        is_usable
    }

    /// The sets that are not empty, by name, so that the order of the graph's vertices plays no part.
    pub(crate) fn named_conditions(&self) -> Vec<(&'static str, Vec<&str>)> {
        let named = self.conditions().into_iter().filter(|(_, set)| !set.is_empty()).map(|(key, set)| {
            let mut names: Vec<&str> = set.iter().map(|&vertex| self.graph.name(vertex)).collect();
            names.sort_unstable_by_key(|name| (name.len(), *name));
            (key, names)
        });
        named.collect()
    }

    /// The conditions on the path, under the keys `from`, `to`, `through` and `avoid`. Those not set are left out.
    pub fn restriction(&self) -> BTreeMap<&'static str, Vec<&str>> {
        self.named_conditions().into_iter().collect()
    }

    /// The conditions in words, such as " from `a` to `b` avoiding `c`". A long list is only counted.
    pub(crate) fn conditions_in_words(&self) -> String {
        const MOST_NAMED: usize = 8;
        let clause = |(key, names): (&str, Vec<&str>)| {
            let (word, link) = match key {
                "avoid" => ("avoiding", ", "),
                "through" => (key, ", "),
                _ => (key, " or "),
            };
            let list = if names.len() > MOST_NAMED {
                format!("{} given vertices", names.len())
            } else {
                names.into_iter().map(quoted).collect::<Vec<_>>().join(link)
            };
            format!(" {word} {list}")
        };
        self.named_conditions().into_iter().map(clause).collect()
    }
}

/// A name as it stands in a claim. Its own backticks are escaped, so no name can pass for the words round it.
fn quoted(name: &str) -> String {
    format!("`{}`", name.replace('\\', "\\\\").replace('`', "\\`"))
}

/// Such as "6 vertices and 1 edge".
pub(crate) fn size_in_words(vertices: usize, edges: usize) -> String {
    let nouns = [if vertices == 1 { "vertex" } else { "vertices" }, if edges == 1 { "edge" } else { "edges" }];
    format!("{vertices} {} and {edges} {}", nouns[0], nouns[1])
}

impl fmt::Display for Graph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a graph with {}", size_in_words(self.order(), self.edges().len()))
    }
}

impl fmt::Display for Question {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{}{}{}{}",
            if self.is_cycle { "the cycles of " } else { "" },
            self.graph,
            if self.is_restricted() { "," } else { "" },
            self.conditions_in_words()
        )
    }
}
