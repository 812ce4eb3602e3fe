//! Derives each row of a graph's integer program from its statement.

use super::Proof;
use crate::{
    engine::graph::Fact,
    proof::cutting_planes::{
        log::Log,
        syntax::{Literal, Pol},
        tree::{Derivations, Side},
    },
    runtime::{error::Result, limits::Limits},
    trusted::graph::{Edge, ListedSet, Rule, Vertex},
};

impl Proof<'_> {
    /// The sum of one rule for each edge from a vertex to some others.
    fn each_edge(&self, from: Vertex, others: &[Vertex], rule: impl Fn(Edge) -> Rule) -> Pol {
        Pol::sum(
            others.iter().filter_map(|&it| self.graph.edge(from, it)).map(|it| self.rule(&rule(it), Side::AtLeast)),
        )
    }

    /// Σx − Σy ≤ 1 over a clique, by adding one vertex at a time.
    ///
    /// Invariant: the sum so far is that row for the first j vertices. Add j − 1 times that to y ≥ x + x − 1 for each of
    /// the j edges to the next vertex. Every x then counts j times, and no y more often, within 2j − 1. Now divide by j.
    fn clique(&self, clique: &[Vertex]) -> Pol {
        let first = self.each_edge(clique[1], &clique[..1], Rule::Both);
        (2..clique.len())
            .fold(first, |row, j| (row * (j - 1) + self.each_edge(clique[j], &clique[..j], Rule::Both)) / j)
    }

    /// P ≥ z, where P is Σx − Σy over a set, and z the same over a clique of j vertices in it.
    ///
    /// The set is listed once for each of those, which gives jP ≥ Σx ≥ z. Add j − 1 times 1 ≥ z, and divide by j.
    fn piece(&self, sets: &[ListedSet], clique: &[Vertex]) -> Pol {
        let listed = Pol::sum(sets.iter().map(|set| self.rule(&Rule::NoCycle(set.clone()), Side::AtLeast)));
        let unused = Pol::sum(self.graph.edges_among(clique).map(|edge| Literal::new('x', self.graph.y(edge))));
        (listed + unused + self.clique(clique) * (clique.len() - 1)) / clique.len()
    }

    /// Σy ≤ x(tip), over the j edges from the tip of a clique to the rest.
    ///
    /// The clique's rule as a listed set, with the row of the rest as a clique, gives Σy ≤ 1. Add j − 1 times that to
    /// y ≤ x(tip) for each edge, and divide by j.
    fn wedge(&self, clique: &ListedSet) -> Pol {
        let (tip, rest) = (clique.vertices()[0], &clique.vertices()[1..]);
        let at_most_one = self.clique(rest) + self.rule(&Rule::NoCycle(clique.clone()), Side::AtLeast);
        (at_most_one * (rest.len() - 1) + self.each_edge(tip, rest, |edge| Rule::Needs(edge, tip))) / rest.len()
    }
}

impl<'a> Derivations<'a> for Proof<'a> {
    type Name = usize;
    type Fact = Fact;

    fn log(&mut self) -> &mut Log<'a> {
        &mut self.log
    }

    fn literals(&mut self, &variable: &usize) -> Vec<Literal> {
        vec![Literal::new('x', variable)]
    }

    fn derive(&mut self, fact: &Fact, side: Side, _: &Limits) -> Result<Pol> {
        Ok(match fact {
            Fact::Rule(rule) => self.rule(rule, side).into(),
            Fact::Clique(clique) => self.clique(clique),
            Fact::Wedge(clique) => self.wedge(clique),
            Fact::Piece(set, clique) => self.piece(&fact.sets(self.graph), &set.vertices()[..*clique]),
        })
    }

    fn goal(&self) -> Pol {
        self.rule(&Rule::Length, Side::AtLeast).into()
    }
}
