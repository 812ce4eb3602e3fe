//! A graph's statement as clauses, each of which remembers why it holds. SAT does better than the LP on square grids and cubes.
//!
//! The clauses speak of the x and e of the statement, and of its y only round a vertex with many neighbours. A model is a
//! path and perhaps cycles. The short cycles are ruled out at the start, and each other one when it turns up.

use std::ops::ControlFlow;

use super::survey::{compact_order, short_cycles};
use crate::{
    graph::Incumbent,
    kit::sat::{Addition, Counter, Output, SatModel},
    runtime::{
        error::{Error, Result},
        refusal::Refusal,
    },
    solve::Engine,
    trusted::{
        graph::{Graph, InducedPath, Rule, Statement, Vertex},
        statement::{Cnf, Lit},
    },
};

/// The most neighbours at which a vertex gets a clause for each three of them.
const FEW: usize = 10;
/// The most cycles that are ruled out as they turn up.
pub(crate) const MOST_CYCLES: usize = 500_000;

#[derive(Clone, Debug)]
pub(crate) enum Origin {
    /// The rule's first inequality propagates whatever the clause does.
    Rule(Rule),
    /// It follows by propagation from the rules of this vertex and of its edges.
    Around(Vertex, Vec<Lit>),
    /// Not all vertices of this chordless cycle are on the path.
    Cycle(Vec<Vertex>),
    Sum(Addition),
    /// The rule, read as "at most" if it is an equation, allows too few leaves for the output.
    Exceeds(Rule, Output),
}

pub(crate) struct Clauses {
    pub(crate) statement: Statement,
    cnf: Cnf,
    /// One for each clause, and then for each that was added to rule out a model.
    pub(crate) origins: Vec<Origin>,
    /// What the counters count.
    pub(crate) leaves: Vec<Lit>,
    cycles_met: usize,
}

impl Clauses {
    pub(crate) fn new(statement: &Statement) -> Self {
        let (graph, cnf) = (statement.question.graph.clone(), Cnf::new(statement.question.graph.before_shares()));
        let mut clauses =
            Self { statement: statement.clone(), cnf, origins: Vec::new(), leaves: Vec::new(), cycles_met: 0 };
        let order = compact_order(&graph);
        let (x, e) = (|&it: &Vertex| Lit::positive(graph.x(it)), |&it: &Vertex| Lit::positive(graph.e(it)));
        for rule in statement.rules() {
            let origin = Origin::Rule(rule.clone());
            match &rule {
                Rule::Degree(vertex) => clauses.degree(&graph, *vertex),
                Rule::EndIsOnPath(vertex) => clauses.add(vec![x(vertex), !e(vertex)], origin),
                Rule::IsEnd(vertex) => clauses.add(vec![e(vertex), !x(vertex)], origin),
                Rule::Through(vertex) => clauses.add(vec![x(vertex)], origin),
                Rule::Avoid(vertex) => clauses.add(vec![!x(vertex)], origin),
                // Ends come in pairs, so one of them is enough to ask for.
                Rule::Ends => clauses.between_one_and(2, order.iter().map(e).collect(), rule),
                &Rule::OneIn(side) => {
                    clauses.between_one_and(1, statement.question.ends[side].iter().map(x).collect(), rule);
                }
                Rule::Length => match graph.order().checked_sub(statement.length) {
                    Some(most) => clauses.at_most(most, order.iter().map(|it| !x(it)), rule),
                    None => {
                        for lit in [x(&order[0]), !x(&order[0])] {
                            clauses.add(vec![lit], origin.clone());
                        }
                    }
                },
                Rule::Needs(..) | Rule::Both(_) | Rule::NoCycle(_) | Rule::Gives(_) | Rule::Takes(_) => {}
            }
        }
        for cycle in short_cycles(&graph) {
            let clause = clauses.rule_out(cycle);
            clauses.cnf.clauses.push(clause);
        }
        clauses
    }

    /// Hands the clauses to a solver. Their origins stay.
    pub(crate) fn take_formula(&mut self) -> Cnf {
        std::mem::replace(&mut self.cnf, Cnf::new(0))
    }

    /// Offers the model's path. Unless that is long enough, gives the clauses that rule out the model's cycles.
    pub(crate) fn block(&mut self, model: &SatModel, incumbent: &Incumbent) -> Result<Vec<Vec<Lit>>> {
        let graph = &incumbent.question.graph;
        let (path, cycles) = strands(graph, model);
        incumbent.offer_vertices(path, Engine::Sat);
        if incumbent.known() >= self.statement.length { Ok(Vec::new()) } else { self.rule_out_all(cycles) }
    }

    /// Shows `visit` a model that is one path, and gives the clauses that rule the model out. None if `visit` breaks.
    pub(crate) fn block_each(
        &mut self,
        model: &SatModel,
        incumbent: &Incumbent,
        visit: &mut dyn FnMut(InducedPath) -> ControlFlow<()>,
    ) -> Result<Vec<Vec<Lit>>> {
        let graph = &incumbent.question.graph;
        let (path, cycles) = strands(graph, model);
        if !cycles.is_empty() {
            return self.rule_out_all(cycles);
        }
        let valid = incumbent.question.through_all(&path)?;
        // Any other path that holds all of this one goes on from one of its ends.
        let beyond = [path[0], path[path.len() - 1]]
            .into_iter()
            .flat_map(|end| graph.neighbours(end))
            .filter(|it| !path.contains(it));
        let x = |vertex| Lit::positive(graph.x(vertex));
        let clause = path.iter().map(|&vertex| !x(vertex)).chain(beyond.map(x)).collect();
        Ok(if visit(valid).is_break() { Vec::new() } else { vec![clause] })
    }

    fn rule_out_all(&mut self, cycles: Vec<Vec<Vertex>>) -> Result<Vec<Vec<Lit>>> {
        let blocks: Vec<Vec<Lit>> = cycles.into_iter().map(|cycle| self.rule_out(cycle)).collect();
        self.cycles_met += blocks.len();
        match blocks.len() {
            0 => Err(Error::Engine("the SAT solver's model does not satisfy the statement".into())),
            _ if self.cycles_met > MOST_CYCLES => Err(Refusal::TooManyCycles(MOST_CYCLES).into()),
            _ => Ok(blocks),
        }
    }

    fn rule_out(&mut self, cycle: Vec<Vertex>) -> Vec<Lit> {
        let graph = &self.statement.question.graph;
        let clause = cycle.iter().map(|&vertex| !Lit::positive(graph.x(vertex))).collect();
        self.origins.push(Origin::Cycle(cycle));
        clause
    }

    /// A vertex of the path has two neighbours on it, or one if it is an end.
    fn degree(&mut self, graph: &Graph, vertex: Vertex) {
        let (x, e) = (Lit::positive(graph.x(vertex)), Lit::positive(graph.e(vertex)));
        let around: Vec<Lit> = graph.neighbours(vertex).map(|other| Lit::positive(graph.x(other))).collect();
        let mut clauses = vec![[&[!x], &around[..]].concat()];
        clauses.extend((0..around.len()).map(|spared| [&[!x, e], &around[..spared], &around[spared + 1..]].concat()));
        if around.len() <= FEW {
            for (i, j) in (0..around.len()).flat_map(|j| (0..j).map(move |i| (i, j))) {
                clauses.push(vec![!e, !around[i], !around[j]]);
                clauses.extend(around[j + 1..].iter().map(|&third| vec![!x, !around[i], !around[j], !third]));
            }
        } else {
            let steps: Vec<Lit> = graph.around(vertex).iter().map(|&(_, edge)| Lit::positive(graph.y(edge))).collect();
            for ((&y, &other), &(_, edge)) in steps.iter().zip(&around).zip(graph.around(vertex)) {
                self.add(vec![y, !x, !other], Origin::Rule(Rule::Both(edge)));
            }
            self.at_most(2, steps.into_iter().chain([e]), Rule::Degree(vertex));
        }
        for clause in clauses {
            self.add(clause.clone(), Origin::Around(vertex, clause));
        }
    }

    fn between_one_and(&mut self, most: usize, lits: Vec<Lit>, rule: Rule) {
        self.add(lits.clone(), Origin::Rule(rule.clone()));
        self.at_most(most, lits, rule);
    }

    fn at_most(&mut self, most: usize, lits: impl IntoIterator<Item = Lit>, rule: Rule) {
        let first = self.leaves.len();
        self.leaves.extend(lits);
        if self.leaves.len() - first > most {
            let too_many = self.count(first..self.leaves.len(), most + 1).swap_remove(most);
            self.add(vec![!too_many.lit], Origin::Exceeds(rule, too_many));
        }
    }

    fn add(&mut self, clause: Vec<Lit>, origin: Origin) {
        self.cnf.clauses.push(clause);
        self.origins.push(origin);
    }
}

/// The model's path, in order, and the vertices of each of its cycles.
fn strands(graph: &Graph, model: &SatModel) -> (Vec<Vertex>, Vec<Vec<Vertex>>) {
    let mut is_held = vec![false; graph.order()];
    for lit in model.0.iter().filter(|lit| lit.is_positive() && lit.variable() <= graph.order()) {
        is_held[lit.variable() - 1] = true;
    }
    let is_end = |&vertex: &Vertex| is_held[vertex] && graph.neighbours(vertex).filter(|&it| is_held[it]).count() < 2;
    let path = graph.each_vertex().find(is_end).map_or_else(Vec::new, |end| graph.flood(end, &mut is_held));
    (path, graph.components(is_held))
}

impl Counter for Clauses {
    fn leaf(&mut self, place: usize) -> Lit {
        self.leaves[place]
    }

    fn fresh(&mut self) -> Lit {
        self.cnf.fresh()
    }

    fn add_sum(&mut self, clause: Vec<Lit>, addition: Addition) {
        self.add(clause, Origin::Sum(addition));
    }
}
