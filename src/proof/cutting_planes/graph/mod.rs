//! Writes VeriPB proofs of a graph's statement: a branch-and-cut tree, a search that grows paths, or a SAT solver's refutation.

mod clauses;
mod growth;
mod rows;
mod twins;

use std::io::{self, Write};

use rustc_hash::FxHashMap;

use super::{
    log::Log,
    syntax::{Id, Pol},
    tree::{self, Side},
};
use crate::{
    engine::graph::{
        Clauses, Tree,
        growth::{Grown, retell},
    },
    proof::refutation::Refutation,
    runtime::{error::Result, limits::Limits},
    trusted::{
        Formula,
        graph::{Graph, Rule, Statement, Vertex},
    },
};

/// Writes a branch-and-cut tree. The statement must list the sets that its cuts cite.
pub(crate) fn write_tree(
    statement: &Statement,
    tree: &Tree,
    out: &mut dyn Write,
    limits: &Limits,
) -> Result<io::Result<()>> {
    limits.report(format_args!("writing the proof"));
    let mut proof = Proof::begin(statement, out);
    proof.log.comment("Branch-and-cut: each long pol is a leaf.");
    let contradiction = tree::write(
        &mut rows::Rows { proof: &mut proof, model: &tree.model },
        &tree.model.program,
        &tree.refutation,
        limits,
    )?;
    Ok(proof.log.conclude(contradiction))
}

/// Repeats a search that grows paths. The statement must list its cycles.
pub(crate) fn write_growth(
    statement: &Statement,
    grown: &Grown,
    out: &mut dyn Write,
    limits: &Limits,
) -> Result<io::Result<()>> {
    let mut proof = Proof::begin(statement, out);
    proof.log.comment("Growing paths: each clause says that no solution has all of these vertices and ends.");
    let last = retell(proof.graph, statement.length, grown, growth::Writer::new(&mut proof), limits)?.last;
    Ok(proof.log.conclude(last.unwrap_or(Id(0))))
}

/// Replays a refutation of the clauses. The statement must list the cycles that it uses.
pub(crate) fn write_replay(
    statement: &Statement,
    clauses: &Clauses,
    refutation: &Refutation,
    out: &mut dyn Write,
    limits: &Limits,
) -> Result<io::Result<()>> {
    limits.report(format_args!("writing the proof"));
    let mut proof = Proof::begin(statement, out);
    proof.log.comment("c<k>: at least so many of some literals are true. The counters' clauses follow from that.");
    let contradiction = clauses::replay(&mut proof, clauses, refutation, limits)?;
    Ok(proof.log.conclude(contradiction))
}

struct Proof<'a> {
    log: Log<'a>,
    graph: &'a Graph,
    /// The number of each rule's first inequality.
    rules: FxHashMap<Rule, usize>,
}

impl<'a> Proof<'a> {
    fn begin(statement: &'a Statement, out: &'a mut dyn Write) -> Self {
        let (mut rules, mut number) = (FxHashMap::default(), 1);
        for rule in statement.rules() {
            let width = 1 + usize::from(rule.is_equation());
            rules.insert(rule, number);
            number += width;
        }
        let mut log = Log::begin(out, statement.size());
        log.comment(format_args!("No such induced path has {} or more vertices.", statement.length));
        Self { log, graph: &statement.question.graph, rules }
    }

    /// If the vertex is on the path, its neighbours there and its e add up to 2 at most.
    fn at_most_two(&self, vertex: Vertex) -> Pol {
        let both = self.graph.around(vertex).iter().map(|it| self.rule(&Rule::Both(it.1), Side::AtLeast));
        Pol::sum(both) + self.rule(&Rule::Degree(vertex), Side::AtMost)
    }

    fn rule(&self, rule: &Rule, side: Side) -> Id {
        Id(self.rules[rule] + usize::from(side == Side::AtMost))
    }
}
