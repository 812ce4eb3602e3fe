//! What every proof of a graph's statement begins with: the numbers of its rules.

use std::io::Write;

use rustc_hash::FxHashMap;

use crate::{
    kit::{
        branch::proof::Side,
        log::{
            Log,
            syntax::{Id, Pol},
        },
    },
    trusted::{
        Formula,
        graph::{Graph, Rule, Statement, Vertex},
    },
};

pub(crate) struct Lemmas<'a> {
    pub(crate) log: Log<'a>,
    pub(crate) graph: &'a Graph,
    /// The number of each rule's first inequality.
    rules: FxHashMap<Rule, usize>,
}

impl<'a> Lemmas<'a> {
    pub(crate) fn begin(statement: &'a Statement, out: &'a mut dyn Write) -> Self {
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
    pub(crate) fn at_most_two(&self, vertex: Vertex) -> Pol {
        let both = self.graph.around(vertex).iter().map(|it| self.rule(&Rule::Both(it.1), Side::AtLeast));
        Pol::sum(both) + self.rule(&Rule::Degree(vertex), Side::AtMost)
    }

    pub(crate) fn rule(&self, rule: &Rule, side: Side) -> Id {
        Id(self.rules[rule] + usize::from(side == Side::AtMost))
    }
}
