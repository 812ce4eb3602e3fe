//! Derives each row of a graph's integer program from its statement.

mod twins;

use super::{
    program::{Fact, Form, Model},
    search::Tree,
};
use crate::{
    graph::lemmas::Lemmas,
    kit::{
        branch::{
            self,
            proof::{Derivations, Side},
        },
        log::{
            Log,
            syntax::{Literal, Pol},
        },
    },
    runtime::{error::Result, limits::Limits},
    trusted::graph::{Edge, ListedSet, Rule, Statement, Vertex},
};
use std::io::{self, Write};

/// Writes a branch-and-cut tree. The statement must list the sets that its cuts cite.
pub(crate) fn write_tree(
    statement: &Statement,
    tree: &Tree,
    out: &mut dyn Write,
    limits: &Limits,
) -> Result<io::Result<()>> {
    limits.report(format_args!("writing the proof"));
    let mut proof = Lemmas::begin(statement, out);
    proof.log.comment("Branch-and-cut: each long pol is a leaf.");
    let contradiction = branch::proof::write(
        &mut Rows { proof: &mut proof, model: &tree.model },
        &tree.model.program,
        &tree.refutation,
        limits,
    )?;
    Ok(proof.log.conclude(contradiction))
}

impl Lemmas<'_> {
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
        if clique.len() == 1 {
            return listed;
        }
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

pub(super) struct Rows<'r, 'a> {
    pub(super) proof: &'r mut Lemmas<'a>,
    pub(super) model: &'r Model,
}

impl<'a> Derivations<'a> for Rows<'_, 'a> {
    type Name = usize;
    type Fact = Fact;

    fn log(&mut self) -> &mut Log<'a> {
        &mut self.proof.log
    }

    fn literals(&mut self, &variable: &usize) -> Vec<Literal> {
        vec![Literal::new('x', variable)]
    }

    fn derive(&mut self, fact: &Fact, side: Side, _: &Limits) -> Result<Pol> {
        let (proof, model) = (&*self.proof, self.model);
        Ok(match fact {
            Fact::Rule(rule) => proof.rule(rule, side).into(),
            &Fact::Lemma(place) => Pol::sum(model.lemma(place).iter().map(|(factor, rule)| {
                let side = if *factor < 0 { Side::AtMost } else { Side::AtLeast };
                Pol::from(proof.rule(rule, side)) * factor.unsigned_abs() as usize
            })),
            Fact::Twins(class) => self.proof.twins(&model.expanded(class), &model.sets(fact)).into(),
            Fact::Clique(clique) => proof.clique(&model.expanded(clique)),
            Fact::Wedge(_) => Pol::sum(model.sets(fact).iter().map(|clique| proof.wedge(clique))),
            Fact::Piece(set, clique) => {
                let vertices = model.expanded(set);
                let inside = proof.piece(&model.sets(fact), &vertices[..*clique]);
                let degrees = || Pol::sum(vertices.iter().map(|&it| proof.rule(&Rule::Degree(it), Side::AtLeast)));
                match model.form(set) {
                    Form::Inside => inside,
                    Form::Boundary => inside * 2 + degrees(),
                    Form::Outside => inside * 2 + degrees() + proof.rule(&Rule::TwoEnds, Side::AtMost),
                }
            }
        })
    }

    fn goal(&self) -> Pol {
        self.proof.rule(&Rule::Length, Side::AtLeast).into()
    }
}
