//! The statement of format 3: what every induced path of K or more vertices satisfies, where K is at least 2.
//!
//! For each vertex, x says that it is on the path, and e that it is an end. For each edge, y says that it is on the
//! path. The rules, their order and their text are part of the format, so a change here needs a new format.

use std::collections::HashSet;

use super::{Edge, Graph, Question, Vertex};
use crate::trusted::{Formula, Inequality};

#[derive(Clone, Debug)]
pub(crate) struct Statement {
    pub(crate) question: Question,
    /// K. A certificate holds a shorter path, so this is at least 2, and the two ends are different vertices.
    pub(crate) length: usize,
    /// The other rules admit separate cycles beside the path. Those inside these sets are ruled out.
    pub(crate) sets: Vec<ListedSet>,
}

/// Two or more different vertices. Any such list is sound.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct ListedSet(Box<[Vertex]>);

impl ListedSet {
    pub(crate) fn new(graph: &Graph, vertices: Vec<Vertex>) -> Option<Self> {
        let different: HashSet<&Vertex> = vertices.iter().filter(|vertex| vertex.0 < graph.order()).collect();
        (different.len() == vertices.len() && vertices.len() >= 2).then(|| Self(vertices.into()))
    }

    pub(crate) fn vertices(&self) -> &[Vertex] {
        &self.0
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Rule {
    Needs(Edge, Vertex),
    Both(Edge),
    Degree(Vertex),
    EndIsOnPath(Vertex),
    TwoEnds,
    /// For the first end set, 0, or the second, 1.
    OneIn(usize),
    IsEnd(Vertex),
    Through(Vertex),
    Avoid(Vertex),
    Length,
    NoCycle(ListedSet),
}

impl Rule {
    /// An equation is written as two inequalities: "at least", and then "at most".
    pub(crate) fn is_equation(&self) -> bool {
        matches!(self, Self::Degree(_) | Self::TwoEnds | Self::OneIn(_))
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
}

impl Statement {
    pub(crate) fn new(question: Question, length: usize) -> Self {
        Self { question, length, sets: Vec::new() }
    }

    /// Every rule, in the order of the formula file.
    pub(crate) fn rules(&self) -> impl Iterator<Item = Rule> {
        let Question { graph, ends, through, avoid } = &self.question;
        let of_edge = |edge| graph.ends(edge).map(|end| Rule::Needs(edge, end)).into_iter().chain([Rule::Both(edge)]);
        // A vertex in both end sets would be both ends, and so the whole path. That is too short.
        let in_both = ends[0].intersection(&ends[1]);
        graph
            .each_edge()
            .flat_map(of_edge)
            .chain(graph.each_vertex().flat_map(|vertex| [Rule::Degree(vertex), Rule::EndIsOnPath(vertex)]))
            .chain([Rule::TwoEnds])
            .chain((0..2).filter(|&side| !ends[side].is_empty()).map(Rule::OneIn))
            .chain(ends[0].union(&ends[1]).copied().map(Rule::IsEnd))
            .chain(through.iter().copied().map(Rule::Through))
            .chain(avoid.iter().chain(in_both).copied().map(Rule::Avoid))
            .chain([Rule::Length])
            .chain(self.sets.iter().cloned().map(Rule::NoCycle))
    }

    /// What a rule says, and why such a path obeys it.
    pub(crate) fn inequality(&self, rule: &Rule) -> Inequality {
        let graph = &self.question.graph;
        let (terms, bound) = match *rule {
            // x ≥ y. An edge of the path joins two of its vertices.
            Rule::Needs(edge, end) => (vec![(1, graph.x(end)), (-1, graph.y(edge))], 0),
            // y ≥ x + x − 1. The path is induced, so an edge between two of its vertices is on it.
            Rule::Both(edge) => {
                let [one, other] = graph.ends(edge);
                (vec![(1, graph.y(edge)), (-1, graph.x(one)), (-1, graph.x(other))], -1)
            }
            // Σy + e = 2x. An end has one edge of the path, its other vertices have two, and the rest have none.
            Rule::Degree(vertex) => {
                let steps = graph.around(vertex).iter().map(|&(_, edge)| (1, graph.y(edge)));
                (steps.chain([(1, graph.e(vertex)), (-2, graph.x(vertex))]).collect(), 0)
            }
            // x ≥ e, by definition.
            Rule::EndIsOnPath(vertex) => (vec![(1, graph.x(vertex)), (-1, graph.e(vertex))], 0),
            // Σe = 2, since the path has more than one vertex.
            Rule::TwoEnds => (graph.each_vertex().map(|vertex| (1, graph.e(vertex))).collect(), 2),
            // Σx = 1 over an end set, and e ≥ x in it. The path has one vertex there, and that is an end.
            Rule::OneIn(side) => (self.question.ends[side].iter().map(|&vertex| (1, graph.x(vertex))).collect(), 1),
            Rule::IsEnd(vertex) => (vec![(1, graph.e(vertex)), (-1, graph.x(vertex))], 0),
            // x = 1, x = 0 and Σx ≥ K, by assumption.
            Rule::Through(vertex) => (vec![(1, graph.x(vertex))], 1),
            Rule::Avoid(vertex) => (vec![(-1, graph.x(vertex))], 0),
            Rule::Length => (graph.each_vertex().map(|vertex| (1, graph.x(vertex))).collect(), self.length as i64),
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
        2 * self.question.graph.order() + self.question.graph.edges().len()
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
        [
            format!("hexcert plain statement: a graph with {n} vertices and {m} edges, at least {length} vertices"),
            format!("Unsatisfiable means that no {such}induced path has {length} or more vertices. No objective."),
            format!(
                "Counting from 1, x(i): vertex i is on the path. x({n}+i): it is an end. x({}+j): edge j is on it.",
                2 * n
            ),
        ]
    }
}
