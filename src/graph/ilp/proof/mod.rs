//! Derives each row of a graph's integer program from its statement.

mod twins;

use std::{
    collections::{BTreeMap, BTreeSet},
    io::{self, Write},
};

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
            syntax::{AtLeast, Id, Literal, Pol},
        },
    },
    runtime::{error::Result, limits::Limits},
    trusted::graph::{Edge, Rule, Statement, Vertex},
};

pub(crate) fn write_tree(
    statement: &Statement,
    tree: &Tree,
    out: &mut dyn Write,
    limits: &Limits,
) -> Result<io::Result<()>> {
    limits.report(format_args!("writing the proof"));
    let mut proof = Lemmas::begin(statement, out);
    let (cited, mut orbits) = (tree.refutation.cited().into_iter(), BTreeMap::new());
    let everything: Vec<Vertex> = proof.graph.each_vertex().collect();
    for place in
        cited.filter_map(|it| if let Fact::Orbit(place, _) = it { Some(*place) } else { None }).collect::<BTreeSet<_>>()
    {
        orbits.insert(place, proof.by_orbit(&tree.model.orbits().0[place], &everything, limits)?);
    }
    proof.log.comment("Branch-and-cut: each long pol is a leaf.");
    let contradiction = branch::proof::write(
        &mut Rows { proof: &mut proof, model: &tree.model, orbits },
        &tree.model.program,
        &tree.refutation,
        limits,
    )?;
    Ok(proof.log.conclude(contradiction))
}

impl Lemmas<'_> {
    /// The sum of one rule for each edge from a vertex to some others.
    fn each_edge(&self, from: Vertex, others: &[Vertex], rule: impl Fn(Edge) -> Rule) -> Pol {
        Pol::sum(others.iter().filter_map(|&it| self.graph.edge(from, it)).map(|it| self.rule(&rule(it))))
    }

    /// Σx − Σy ≤ 1 over a clique, by adding one vertex at a time.
    ///
    /// Invariant: the sum so far is that row for the first j vertices. Add j − 1 times that to y ≥ x + x − 1 for each of
    /// the j edges to the next vertex. Every x then counts j times, and no y more often, within 2j − 1. Now divide by j.
    fn clique(&self, clique: &[Vertex]) -> Pol {
        let first =
            clique.get(1).map_or((!self.x(clique[0])).into(), |&it| self.each_edge(it, &clique[..1], Rule::Both));
        (2..clique.len())
            .fold(first, |row, j| (row * (j - 1) + self.each_edge(clique[j], &clique[..j], Rule::Both)) / j)
    }

    /// Σy ≤ x(tip), over the j edges from the tip of a clique to the rest.
    ///
    /// That the clique has a piece at its tip, with the row of the rest as a clique, gives Σy ≤ 1. Add j − 1 times that to
    /// y ≤ x(tip) for each edge, and divide by j.
    fn wedge(&self, clique: &[Vertex]) -> Pol {
        let (tip, rest) = (clique[0], &clique[1..]);
        let at_most_one = self.clique(rest) + self.piece(clique, self.clique(&clique[..1]));
        (at_most_one * (rest.len() - 1) + self.each_edge(tip, rest, |edge| Rule::Needs(edge, tip))) / rest.len()
    }
}

pub(super) struct Rows<'r, 'a> {
    pub(super) proof: &'r mut Lemmas<'a>,
    pub(super) model: &'r Model,
    /// The steps of each orbit that is cited, by its place.
    orbits: BTreeMap<usize, Vec<Id>>,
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
            Fact::Rule(rule) => proof.side(rule, side).into(),
            &Fact::Lemma(place) => Pol::sum(model.lemma(place).iter().map(|(factor, rule)| {
                let side = if *factor < 0 { Side::AtMost } else { Side::AtLeast };
                Pol::from(proof.side(rule, side)) * factor.unsigned_abs() as usize
            })),
            Fact::Twins(class) => self.proof.twins(&model.expanded(class)).into(),
            Fact::Clique(clique) => proof.clique(&model.expanded(clique)),
            Fact::Wedge(clique) => proof.wedge(&model.expanded(clique)),
            Fact::Piece(set, clique) | Fact::Crossing(set, clique, _) => {
                let vertices = model.expanded(set);
                let at_most_one = proof.clique(&vertices[..*clique]);
                let inside = match *fact {
                    Fact::Crossing(.., outside) => {
                        proof.crossing_to(&vertices, at_most_one, model.expanded(&[outside])[0])
                    }
                    _ => proof.piece(&vertices, at_most_one),
                };
                match model.form(set) {
                    Form::Inside => inside,
                    Form::Boundary => inside * 2 + proof.degrees(&vertices, Side::AtLeast),
                    Form::Outside => inside * 2 + proof.degrees(&vertices, Side::AtLeast) + proof.at_most(&Rule::Ends),
                }
            }
            &Fact::Orbit(place, member) => {
                let clause = model
                    .clause(place, member)
                    .into_iter()
                    .map(|(variable, holds)| Literal::new('x', variable).is(holds));
                let hints = [&self.orbits[&place][..], &[proof.rule(&Rule::Ends)]].concat();
                self.proof.log.rup(&AtLeast::clause(clause), &hints).into()
            }
        })
    }

    fn goal(&self) -> Pol {
        self.proof.rule(&Rule::Length).into()
    }
}
