//! Derives from a graph's statement the clauses that a SAT solver's refutation uses.

use std::{
    io::{self, Write},
    ops::Range,
};

use super::clauses::{Clauses, Origin};
use crate::{
    graph::lemmas::Lemmas,
    kit::{
        branch::proof::Side,
        log::{
            Log,
            syntax::{AtLeast, Id, Literal, Pol},
        },
        sat::{
            refutation::SatProof,
            replay::{Cited, Outputs, Replay},
        },
    },
    runtime::{error::Result, limits::Limits},
    trusted::{
        graph::{Rule, Statement},
        lrat::text::ClauseId,
        statement::Lit,
    },
};

/// Replays a refutation of the clauses.
pub(crate) fn write_replay(
    statement: &Statement,
    clauses: &Clauses,
    refutation: &SatProof,
    out: &mut dyn Write,
    limits: &Limits,
) -> Result<io::Result<()>> {
    limits.report(format_args!("writing the proof"));
    let mut proof = Lemmas::begin(statement, out);
    proof.log.comment("c<k>: at least so many of some literals are true. The counters' clauses follow from that.");
    let contradiction = replay(&mut proof, clauses, refutation, limits)?;
    Ok(proof.log.conclude(contradiction))
}

/// Gives the contradiction.
pub(super) fn replay(proof: &mut Lemmas, clauses: &Clauses, refutation: &SatProof, limits: &Limits) -> Result<Id> {
    let (mut writer, mut ids) = (Writer { proof, clauses, outputs: Outputs::default() }, Cited::default());
    for (index, origin) in clauses.origins.iter().enumerate().filter(|&(index, _)| refutation.uses(index)) {
        limits.check_time()?;
        ids.insert(ClauseId(index as u64 + 1), writer.derive(origin));
    }
    writer.steps(refutation, ids, true)
}

struct Writer<'r, 'a> {
    proof: &'r mut Lemmas<'a>,
    clauses: &'r Clauses,
    outputs: Outputs,
}

impl Writer<'_, '_> {
    fn derive(&mut self, origin: &Origin) -> Id {
        let (proof, graph) = (&*self.proof, self.proof.graph);
        let first = |rule: Rule| proof.rule(&rule);
        let (clause, hints): (AtLeast, Vec<Id>) = match origin {
            Origin::Rule(rule) => return first(rule.clone()),
            Origin::Sum(addition) => return self.sum(addition),
            Origin::Exceeds(rule, output) => {
                return self
                    .exceeds(output, proof.side(rule, if rule.is_equation() { Side::AtMost } else { Side::AtLeast }));
            }
            // The x of the clause fix the y round the vertex, and those break its degree.
            &Origin::Around(vertex, ref clause) => {
                let of_edges =
                    graph.around(vertex).iter().flat_map(|&(other, edge)| [Rule::Needs(edge, other), Rule::Both(edge)]);
                let rules = [Rule::EndIsOnPath(vertex)].into_iter().chain(of_edges).chain([Rule::Degree(vertex)]);
                let hints = rules.map(first).chain([proof.at_most(&Rule::Degree(vertex))]);
                (AtLeast::clause(clause.iter().map(|&lit| self.literal(lit))), hints.collect())
            }
            // With all of its vertices the path would have all of its edges, which are as many.
            Origin::Cycle(set) => {
                let all_edges = Pol::sum(graph.edges_among(set).map(Rule::Both).map(first));
                let (clause, sum) =
                    (set.iter().map(|&it| !proof.x(it)), proof.piece(set, (!proof.x(set[0])).into()) + all_edges);
                (AtLeast::clause(clause), vec![self.proof.log.pol(&sum)])
            }
        };
        self.proof.log.rup(&clause, &hints)
    }
}

impl<'a> Replay<'a> for Writer<'_, 'a> {
    fn log(&mut self) -> &mut Log<'a> {
        &mut self.proof.log
    }

    fn outputs(&mut self) -> &mut Outputs {
        &mut self.outputs
    }

    fn literal(&self, lit: Lit) -> Literal {
        let letter = if lit.variable() <= self.proof.graph.before_shares() { 'x' } else { 'c' };
        Literal::new(letter, lit.variable()).is(lit.is_positive())
    }

    fn leaves(&mut self, leaves: Range<usize>) -> Vec<Literal> {
        self.clauses.leaves[leaves].iter().map(|&lit| self.literal(lit)).collect()
    }
}
