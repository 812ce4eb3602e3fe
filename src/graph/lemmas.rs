//! What every proof of a graph's statement begins with: the numbers of its rules, and the sums that say "connected".
//!
//! For a set S of vertices, P(S) = Σx − Σy inside S is the number of pieces in which the path runs through it, and E(S) = Σe.

use std::io::Write;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::{
    kit::{
        branch::proof::Side,
        log::{
            Log,
            syntax::{Id, Literal, Pol},
        },
    },
    trusted::graph::{Edge, Graph, Question, Rule, Statement, Vertex},
};

pub(crate) struct Lemmas<'a> {
    pub(crate) log: Log<'a>,
    pub(crate) question: &'a Question,
    pub(crate) graph: &'a Graph,
    /// The number of the rule of the length, which the shares follow.
    length: usize,
    /// The number of the first inequality of each rule that is not about every vertex or edge.
    others: FxHashMap<Rule, usize>,
}

impl<'a> Lemmas<'a> {
    pub(crate) fn begin(statement: &'a Statement, out: &'a mut dyn Write) -> Self {
        let (question, graph) = (&statement.question, &statement.question.graph);
        let (vertices, edges) = (graph.order(), graph.edges().len());
        let (mut others, mut length) = (FxHashMap::default(), 1 + 3 * (edges + vertices));
        for rule in statement.rules().skip(3 * edges + 2 * vertices).take_while(|rule| *rule != Rule::Length) {
            let width = 1 + usize::from(rule.is_equation());
            others.insert(rule, length);
            length += width;
        }
        let mut log = Log::begin(out, length + edges + vertices);
        log.comment(format_args!("No such induced {} has {} or more vertices.", question.noun(), statement.length));
        Self { log, question, graph, length, others }
    }

    /// The rule, or the side of an equation that says "at least".
    pub(crate) fn rule(&self, rule: &Rule) -> Id {
        let edges = self.graph.edges().len();
        Id(match *rule {
            Rule::Needs(edge, end) => 1 + 3 * edge.0 + usize::from(end != self.graph.ends(edge)[0]),
            Rule::Both(edge) => 3 + 3 * edge.0,
            Rule::Degree(vertex) => 1 + 3 * (edges + vertex.0),
            Rule::EndIsOnPath(vertex) => 3 + 3 * (edges + vertex.0),
            Rule::Length => self.length,
            Rule::Gives(edge) => self.length + 1 + edge.0,
            Rule::Takes(vertex) => self.length + 1 + edges + vertex.0,
            _ => self.others[rule],
        })
    }

    pub(crate) fn at_most(&self, rule: &Rule) -> Id {
        self.side(rule, Side::AtMost)
    }

    pub(crate) fn side(&self, rule: &Rule, side: Side) -> Id {
        Id(self.rule(rule).0 + usize::from(side == Side::AtMost))
    }

    pub(crate) fn x(&self, vertex: Vertex) -> Literal {
        Literal::new('x', self.graph.x(vertex))
    }

    pub(crate) fn e(&self, vertex: Vertex) -> Literal {
        Literal::new('x', self.graph.e(vertex))
    }

    pub(crate) fn y(&self, edge: Edge) -> Literal {
        Literal::new('x', self.graph.y(edge))
    }

    /// N, which each edge of the path gives out.
    pub(crate) fn whole(&self) -> usize {
        1 << self.graph.digits()
    }

    /// If the vertex is on the path, its neighbours there add up to 2 at most. To be an end counts as one.
    pub(crate) fn at_most_two(&self, vertex: Vertex) -> Pol {
        Pol::sum(self.graph.around(vertex).iter().map(|it| self.rule(&Rule::Both(it.1))))
            + self.at_most(&Rule::Degree(vertex))
    }

    /// They add up to 2 at least.
    pub(crate) fn at_least_two(&self, vertex: Vertex) -> Pol {
        let needs = self.graph.around(vertex).iter().map(|&(other, edge)| self.rule(&Rule::Needs(edge, other)));
        Pol::sum(needs) + self.rule(&Rule::Degree(vertex))
    }

    /// "At least" says that 2P is no more than the y that leave the set, and for a path the e in it.
    pub(crate) fn degrees(&self, set: &[Vertex], side: Side) -> Pol {
        Pol::sum(set.iter().map(|&it| self.side(&Rule::Degree(it), side)))
    }

    /// N·P ≥ Σx + the set's shares in the edges that leave it. For a cycle the left side also has (N − 1)·E.
    pub(crate) fn shared_out(&self, set: &[Vertex]) -> Pol {
        let (mut earlier, mut rules) = (FxHashSet::default(), Vec::new());
        for &vertex in set {
            let inner = self.graph.around(vertex).iter().filter(|it| earlier.contains(&it.0));
            rules.extend(inner.map(|it| Rule::Gives(it.1)).chain([Rule::Takes(vertex)]).map(|it| self.rule(&it)));
            earlier.insert(vertex);
        }
        Pol::sum(rules)
    }

    /// P ≥ z, or for a cycle P + E ≥ z. Here z is the P of a clique in the set, and `at_most_one` derives 1 ≥ z.
    pub(crate) fn piece_or_root(&self, set: &[Vertex], at_most_one: Pol) -> Pol {
        self.with_a_piece(self.shared_out(set), at_most_one)
    }

    /// The same from the set's shares. After the division by N, no share and nothing of the clique is left.
    pub(crate) fn with_a_piece(&self, shared_out: Pol, at_most_one: Pol) -> Pol {
        (shared_out + at_most_one * (self.whole() - 1)).rounded(self.whole())
    }

    /// Σx ≤ M·(E + the y that leave the set), so the set is empty unless the path enters it or has an e there.
    pub(crate) fn empty_unless_entered(&self, set: &[Vertex]) -> Pol {
        self.shared_out(set) * 2 + self.degrees(set, Side::AtLeast) * self.whole()
    }

    /// P ≥ z. For a cycle, the set must have fewer vertices than the length.
    ///
    /// Then the rest holds a vertex, so P + E ≥ 1 there.
    pub(crate) fn piece(&self, set: &[Vertex], at_most_one: Pol) -> Pol {
        if !self.question.is_cycle {
            return self.piece_or_root(set, at_most_one);
        }
        let is_short = Pol::sum(set.iter().map(|&it| !self.x(it))) + self.rule(&Rule::Length);
        self.crossing(set, at_most_one, |rest| (self.shared_out(rest) + is_short).rounded(self.whole()))
    }

    /// P ≥ z + x − 1 for a cycle, where x is that of a vertex outside the set.
    pub(crate) fn crossing_to(&self, set: &[Vertex], at_most_one: Pol, outside: Vertex) -> Pol {
        let is_binary = Pol::from(!self.x(outside));
        self.crossing(set, at_most_one, |rest| self.piece_or_root(rest, is_binary.clone()) + is_binary)
    }

    /// A cycle has as many pieces in the rest as in the set, and the two share one root. So the bounds on P + E in both add
    /// up to one on 2P, which is halved.
    fn crossing(&self, set: &[Vertex], at_most_one: Pol, of_the_rest: impl FnOnce(&[Vertex]) -> Pol) -> Pol {
        let inside: FxHashSet<&Vertex> = set.iter().collect();
        let rest: Vec<Vertex> = self.graph.each_vertex().filter(|it| !inside.contains(it)).collect();
        let as_many = (self.degrees(set, Side::AtMost) + self.degrees(&rest, Side::AtLeast)) / 2;
        let both = self.piece_or_root(set, at_most_one.clone()) + of_the_rest(&rest);
        (both + self.at_most(&Rule::Ends) + as_many + at_most_one) / 2
    }
}
