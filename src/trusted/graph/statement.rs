//! What every induced path of K or more vertices satisfies, where K is at least 2, or every such cycle.
//!
//! For each vertex, x says that it is on the path, and e that it is an end. In a cycle, e marks any one vertex as its *root*.
//! For each edge, y says that it is on the path, and each of its two vertices has a *share* z, which is a number in binary.
//! The rules, their order and their text are part of the format, so a change here needs a new format.

use std::collections::HashSet;

use super::{Edge, Graph, Question, Vertex};
use crate::trusted::{Formula, Inequality};

#[derive(Clone, Debug)]
pub(crate) struct Statement {
    pub(crate) question: Question,
    /// K. A certificate holds a shorter path, so this is at least 2, and the two ends are different vertices.
    pub(crate) length: usize,
    /// Format 3 has no shares. It admits separate cycles beside the path, but for those inside these sets.
    pub(crate) sets: Option<Vec<ListedSet>>,
}

/// Two or more different vertices. Any such list is sound.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct ListedSet(Box<[Vertex]>);

impl ListedSet {
    pub(crate) fn new(graph: &Graph, vertices: Vec<Vertex>) -> Option<Self> {
        let different: HashSet<&Vertex> = vertices.iter().filter(|vertex| vertex.0 < graph.order()).collect();
        (different.len() == vertices.len() && vertices.len() >= 2).then(|| Self(vertices.into()))
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Rule {
    Needs(Edge, Vertex),
    Both(Edge),
    Degree(Vertex),
    EndIsOnPath(Vertex),
    Ends,
    /// For the first end set, 0, or the second, 1.
    OneIn(usize),
    IsEnd(Vertex),
    Through(Vertex),
    Avoid(Vertex),
    Length,
    Gives(Edge),
    Takes(Vertex),
    NoCycle(ListedSet),
}

impl Rule {
    /// An equation is written as two inequalities: "at least", and then "at most".
    pub(crate) fn is_equation(&self) -> bool {
        matches!(self, Self::Degree(_) | Self::Ends | Self::OneIn(_))
    }
}

/// The numbers of the variables.
impl Graph {
    #[expect(clippy::unused_self, reason = "the same call as for the other two")]
    pub(crate) fn x(&self, vertex: Vertex) -> usize {
        1 + vertex.0
    }

    pub(crate) fn e(&self, vertex: Vertex) -> usize {
        1 + self.order() + vertex.0
    }

    pub(crate) fn y(&self, edge: Edge) -> usize {
        1 + 2 * self.order() + edge.0
    }

    /// How many x, e and y there are.
    pub(crate) fn before_shares(&self) -> usize {
        2 * self.order() + self.edges().len()
    }

    /// The digits of a share. N, the least power of two above the number of vertices, is 2 to this.
    pub(crate) fn digits(&self) -> usize {
        (usize::BITS - self.order().leading_zeros()) as usize
    }

    /// The digits of a vertex's share in one of its edges, each after its weight. The lower vertex has the earlier ones.
    pub(crate) fn z(&self, edge: Edge, vertex: Vertex) -> impl Iterator<Item = (i64, usize)> + use<> {
        let is_higher = self.ends(edge).iter().any(|&end| end < vertex);
        let first = 1 + self.before_shares() + (2 * edge.0 + usize::from(is_higher)) * self.digits();
        (0..self.digits()).map(move |digit| (1 << digit, first + digit))
    }
}

impl Statement {
    pub(crate) fn new(question: Question, length: usize) -> Self {
        Self { question, length, sets: None }
    }

    /// Every rule, in the order of the formula file.
    pub(crate) fn rules(&self) -> impl Iterator<Item = Rule> {
        let Question { graph, ends, through, avoid, .. } = &self.question;
        let of_edge = |edge| graph.ends(edge).map(|end| Rule::Needs(edge, end)).into_iter().chain([Rule::Both(edge)]);
        // A vertex in both end sets would be both ends, and so the whole path. That is too short.
        let in_both = ends[0].intersection(&ends[1]);
        let shares = graph.each_edge().map(Rule::Gives).chain(graph.each_vertex().map(Rule::Takes));
        graph
            .each_edge()
            .flat_map(of_edge)
            .chain(graph.each_vertex().flat_map(|vertex| [Rule::Degree(vertex), Rule::EndIsOnPath(vertex)]))
            .chain([Rule::Ends])
            .chain((0..2).filter(|&side| !ends[side].is_empty()).map(Rule::OneIn))
            .chain(ends[0].union(&ends[1]).copied().map(Rule::IsEnd))
            .chain(through.iter().copied().map(Rule::Through))
            .chain(avoid.iter().chain(in_both).copied().map(Rule::Avoid))
            .chain([Rule::Length])
            .chain(shares.filter(|_| self.sets.is_none()))
            .chain(self.sets.iter().flatten().cloned().map(Rule::NoCycle))
    }

    /// What a rule says, and why such a path obeys it.
    pub(crate) fn inequality(&self, rule: &Rule) -> Inequality {
        let (graph, is_cycle) = (&self.question.graph, self.question.is_cycle);
        let whole = 1 << graph.digits();
        let (terms, bound) = match *rule {
            // x ≥ y. An edge of the path joins two of its vertices.
            Rule::Needs(edge, end) => (vec![(1, graph.x(end)), (-1, graph.y(edge))], 0),
            // y ≥ x + x − 1. The path is induced, so an edge between two of its vertices is on it.
            Rule::Both(edge) => {
                let [one, other] = graph.ends(edge);
                (vec![(1, graph.y(edge)), (-1, graph.x(one)), (-1, graph.x(other))], -1)
            }
            // Σy + e = 2x. An end has one edge of the path, its other vertices have two, and the rest have none.
            // A cycle has no end, so the e is left out.
            Rule::Degree(vertex) => {
                let steps = graph.around(vertex).iter().map(|&(_, edge)| (1, graph.y(edge)));
                let end = (!is_cycle).then_some((1, graph.e(vertex)));
                (steps.chain(end).chain([(-2, graph.x(vertex))]).collect(), 0)
            }
            // x ≥ e, by definition.
            Rule::EndIsOnPath(vertex) => (vec![(1, graph.x(vertex)), (-1, graph.e(vertex))], 0),
            // Σe = 2, since the path has more than one vertex. A cycle has one root.
            Rule::Ends => {
                (graph.each_vertex().map(|vertex| (1, graph.e(vertex))).collect(), if is_cycle { 1 } else { 2 })
            }
            // Σx = 1 over an end set, and e ≥ x in it. The path has one vertex there, and that is an end.
            Rule::OneIn(side) => (self.question.ends[side].iter().map(|&vertex| (1, graph.x(vertex))).collect(), 1),
            Rule::IsEnd(vertex) => (vec![(1, graph.e(vertex)), (-1, graph.x(vertex))], 0),
            // x = 1, x = 0 and Σx ≥ K, by assumption.
            Rule::Through(vertex) => (vec![(1, graph.x(vertex))], 1),
            Rule::Avoid(vertex) => (vec![(-1, graph.x(vertex))], 0),
            Rule::Length => (graph.each_vertex().map(|vertex| (1, graph.x(vertex))).collect(), self.length as i64),
            // z + z ≥ N·y. The i-th edge of the path gives N − i to the vertex before it, and i to the one after. A cycle
            // starts at its root, and its closing edge gives N − 1 to that, and 1 to the last vertex.
            Rule::Gives(edge) => {
                let shares = graph.ends(edge).into_iter().flat_map(|end| graph.z(edge, end));
                (shares.chain([(-whole, graph.y(edge))]).collect(), 0)
            }
            // (N − 1)·x ≥ Σz. A vertex then gets (i − 1) + (N − i), and the last no more. A root gets N − 1 twice.
            Rule::Takes(vertex) => {
                let room = [graph.x(vertex)].into_iter().chain(is_cycle.then_some(graph.e(vertex)));
                let shares = graph.around(vertex).iter().flat_map(|&(_, edge)| graph.z(edge, vertex));
                (room.map(|it| (whole - 1, it)).chain(shares.map(|(weight, it)| (-weight, it))).collect(), 0)
            }
            // Σx − Σy ≥ x(first), over the vertices of a set and the edges inside it. The path runs through the set in
            // pieces, and each has one vertex more than it has edges. So the left side counts the pieces, and there is
            // one if the set's first vertex is on the path.
            Rule::NoCycle(ListedSet(ref vertices)) => {
                let inside: HashSet<Vertex> = vertices.iter().copied().collect();
                let mut terms: Vec<_> = vertices[1..].iter().map(|&vertex| (1, graph.x(vertex))).collect();
                for &vertex in vertices {
                    let later =
                        graph.around(vertex).iter().filter(|(other, _)| *other > vertex && inside.contains(other));
                    terms.extend(later.map(|&(_, edge)| (-1, graph.y(edge))));
                }
                (terms, 0)
            }
        };
        Inequality { terms, bound }
    }
}

impl Formula for Statement {
    fn variables(&self) -> usize {
        let graph = &self.question.graph;
        graph.before_shares() + if self.sets.is_none() { 2 * graph.edges().len() * graph.digits() } else { 0 }
    }

    fn inequalities(&self) -> Box<dyn Iterator<Item = Inequality> + '_> {
        Box::new(self.rules().flat_map(|rule| {
            let at_least = self.inequality(&rule);
            let negated = || at_least.terms.iter().map(|&(coefficient, variable)| (-coefficient, variable)).collect();
            let at_most = rule.is_equation().then(|| Inequality { terms: negated(), bound: -at_least.bound });
            [at_least].into_iter().chain(at_most)
        }))
    }

    fn size(&self) -> usize {
        self.rules().map(|rule| 1 + usize::from(rule.is_equation())).sum()
    }

    fn comment(&self) -> [String; 3] {
        let Self { question, length, .. } = self;
        let (n, m) = (question.graph.order(), question.graph.edges().len());
        let such = if question.is_restricted() { "such " } else { "" };
        let (noun, mark) = (question.noun(), if question.is_cycle { "the root" } else { "an end" });
        let shares = self.sets.is_none().then(|| format!(" The rest are shares of {} bits.", question.graph.digits()));
        [
            format!("hexcert plain statement: a graph with {n} vertices and {m} edges, at least {length} vertices"),
            format!("Unsatisfiable means that no {such}induced {noun} has {length} or more vertices. No objective."),
            format!(
                "Counting from 1, x(i): vertex i is on the {noun}. x({n}+i): it is {mark}. x({}+j): edge j is on it.{}",
                2 * n,
                shares.unwrap_or_default()
            ),
        ]
    }
}
