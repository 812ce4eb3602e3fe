//! A graph's integer program, in the form that branch-and-cut takes.
//!
//! Its [columns](super::columns) are the statement's variables, as far as they lie in the core, and its first rows the
//! statement's rules. Most rules are slack at any one point, so the LP starts with few of them, and takes the others as cuts.

use std::sync::OnceLock;

use rustc_hash::FxHashSet;

use super::columns::{Columns, Combination, Lemma};
use crate::{
    graph::{
        growth::first_orbits,
        reduction::Reduction,
        symmetry::{Mark, Orbit},
    },
    kit::branch::{Program, Row, Sense},
    runtime::size::SizeLimit,
    trusted::graph::{Question, Rule, Statement, Vertex},
};

/// A set of up to so many vertices keeps the form that the dynamic program can charge.
const SMALL_SET: usize = 9;

/// What a row says. But for those in a rule, its vertices are the core's.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Fact {
    Rule(Rule),
    /// The one at this place among those about the pendant trees and the chains.
    Lemma(usize),
    /// Σx − Σy ≤ 1 over a clique of three or more vertices. On a Hex board this is a triangle's waste.
    Clique(Box<[Vertex]>),
    /// Σy ≤ x(first), over the edges from the first vertex of such a clique to its others.
    Wedge(Box<[Vertex]>),
    /// The path has a piece in a set if it meets the clique of the set's first so many vertices: Σx − Σy over the set
    /// is at least that over the clique. This is much stronger than the set's own rule, whose clique is one vertex.
    /// For a cycle, this and a wedge hold only if the set has fewer vertices than the goal.
    Piece(Box<[Vertex]>, usize),
    /// The same for a cycle and a set of any size, if the cycle also has this vertex outside the set.
    Crossing(Box<[Vertex]>, usize, Vertex),
    /// 2Σx − Σe ≤ 2 over a class of twins that do not touch. If two of them are on the path, they are its ends.
    Twins(Box<[Vertex]>),
    /// The rule of the orbit at this place, for one of its members. With none, the orbit is all vertices, and its first is an end.
    /// This rules out true paths, but never all of their images.
    Orbit(usize, Option<Vertex>),
}

/// How the row of a piece counts the pieces in its set. All say the same, and the shortest is taken.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Form {
    /// Σx − Σy inside.
    Inside,
    /// By the degrees, twice that is the y that leave the set and the e in it.
    Boundary,
    /// The same, with 2 less the e outside it.
    Outside,
}

pub(crate) struct Model {
    /// For its rules alone. The length is the search's business.
    pub(crate) statement: Statement,
    pub(super) reduction: Reduction,
    pub(super) columns: Columns,
    lemmas: Vec<Lemma>,
    /// The classes of twins in the core.
    pub(super) twins: Vec<Vec<Vertex>>,
    pub(crate) program: Program<usize, Fact>,
    /// With the order of the group.
    orbits: OnceLock<(Vec<Orbit>, String)>,
}

impl Model {
    pub(crate) fn new(question: &Question) -> Self {
        let (statement, reduction) = (Statement::new(question.clone(), 2), Reduction::of(question));
        let columns = Columns::new(&statement, &reduction);
        let (lemmas, program) =
            (columns.lemmas(&statement, &reduction), Program { columns: columns.list.clone(), rows: Vec::new() });
        let twins = if question.is_cycle { Vec::new() } else { reduction.twins(&question.graph) };
        let mut model = Self { statement, reduction, columns, lemmas, twins, program, orbits: OnceLock::new() };
        let Reduction { places, below, .. } = &model.reduction;
        let is_kept = |it: Vertex| places[it].is_some_and(|place| place.0 < model.reduction.kept());
        let is_first = |rule: &Rule| match *rule {
            Rule::Degree(vertex) | Rule::Avoid(vertex) => is_kept(vertex),
            Rule::Needs(edge, at) => {
                is_kept(at) && below[at].highest == Some(edge) && below[at].heights[0] > below[at].heights[1]
            }
            Rule::Both(_) | Rule::EndIsOnPath(_) | Rule::Length | Rule::Gives(_) | Rule::Takes(_) => false,
            // Where its root lies is no concern of the LP.
            Rule::Ends => !question.is_cycle,
            _ => true,
        };
        let facts =
            model.statement.rules().filter(is_first).map(Fact::Rule).chain((0..model.lemmas.len()).map(Fact::Lemma));
        model.program.rows = facts.map(|fact| model.row(fact)).collect();
        model
    }

    /// The vertices of the whole graph that these of the core stand for.
    pub(crate) fn expanded(&self, vertices: &[Vertex]) -> Vec<Vertex> {
        self.reduction.expanded(vertices)
    }

    pub(crate) fn lemma(&self, place: usize) -> &Combination {
        &self.lemmas[place].sum
    }

    /// The rules of the first cases by symmetry, and the order of the group. Symmetry that moves only a few vertices, or only
    /// pendant trees and chains, would gain nothing.
    pub(super) fn orbits(&self) -> &(Vec<Orbit>, String) {
        self.orbits.get_or_init(|| {
            let (question, graph) = (&self.statement.question, &self.statement.question.graph);
            let is_all_core =
                self.reduction.kept() == graph.order() && SizeLimit::EveryPath.takes_vertices(graph.order());
            let found = (is_all_core && graph.order() > 0).then(|| first_orbits(question).ok()).flatten();
            let found =
                found.filter(|it| 2 * graph.each_vertex().filter(|&vertex| it.1.moves(vertex)).count() > graph.order());
            found.map_or_else(|| (Vec::new(), "1".into()), |(orbits, group)| (orbits, group.order.to_string()))
        })
    }

    /// The row of an orbit as a clause: each variable, and whether it is to be true.
    pub(super) fn clause(&self, place: usize, member: Option<Vertex>) -> Vec<(usize, bool)> {
        let (Orbit { given, mark, members, .. }, graph) = (&self.orbits().0[place], &self.statement.question.graph);
        let broken = given.iter().map(|&(mark, vertex, holds)| (mark.variable(graph, vertex), !holds));
        let ends = [(members[0], true)].into_iter().chain(member.map(|it| (it, false)));
        ends.map(|(vertex, holds)| (mark.variable(graph, vertex), holds)).chain(broken).collect()
    }

    /// All the rows of the orbit at this place.
    pub(super) fn of_orbit(&self, place: usize) -> Vec<Option<Vertex>> {
        let Orbit { mark, members, .. } = &self.orbits().0[place];
        let has_an_end = *mark == Mark::End && members.len() == self.reduction.kept();
        if has_an_end { vec![None] } else { members[1..].iter().copied().map(Some).collect() }
    }

    pub(crate) fn form(&self, set: &[Vertex]) -> Form {
        let (core, inside) = (&self.reduction.core, set.iter().copied().collect::<FxHashSet<_>>());
        let around = || set.iter().flat_map(|&it| core.neighbours(it));
        let leaving = around().filter(|it| !inside.contains(it)).count();
        let is_short = set.len() <= SMALL_SET
            || (around().count() - leaving) / 2 + set.len() <= leaving + set.len().min(core.order() - set.len());
        if is_short && set.iter().all(|it| it.0 < self.reduction.kept()) {
            Form::Inside
        } else if 2 * set.len() <= core.order() || self.statement.question.is_cycle {
            Form::Boundary
        } else {
            Form::Outside
        }
    }

    /// The terms of Σy − Σx over a clique, times a factor.
    fn clique(&self, clique: &[Vertex], factor: i64) -> Vec<(i64, usize)> {
        let core = &self.reduction.core;
        let edges = core.edges_among(clique).map(|edge| (factor, core.y(edge) - 1));
        clique.iter().map(|&vertex| (-factor, core.x(vertex) - 1)).chain(edges).collect()
    }

    fn piece(&self, set: &[Vertex], clique: usize) -> (Vec<(i64, usize)>, i64) {
        let (core, form) = (&self.reduction.core, self.form(set));
        let (inside, source) = (set.iter().copied().collect::<FxHashSet<_>>(), &set[..clique]);
        if form == Form::Inside {
            let mut terms = Vec::new();
            for &vertex in &set[clique..] {
                let edges = core
                    .around(vertex)
                    .iter()
                    .filter(|it| inside.contains(&it.0) && (it.0 < vertex || source.contains(&it.0)));
                terms.extend(edges.map(|it| (-1, core.y(it.1) - 1)).chain([(1, core.x(vertex) - 1)]));
            }
            return (terms, 0);
        }
        let mut terms = self.clique(source, 2);
        for &vertex in set {
            let leaving = core.around(vertex).iter().filter(|it| !inside.contains(&it.0)).map(|it| core.y(it.1) - 1);
            terms.extend(leaving.chain(self.columns.hanging[vertex].iter().copied()).map(|column| (1, column)));
        }
        if form == Form::Boundary {
            terms.extend(set.iter().filter(|_| !self.statement.question.is_cycle).map(|&it| (1, core.e(it) - 1)));
            return (terms, 0);
        }
        let outside = core.each_vertex().filter(|it| !inside.contains(it)).map(|it| core.e(it) - 1);
        terms.extend(outside.chain(self.columns.of_trees.map(|it| it[1])).map(|column| (-1, column)));
        (terms, -2)
    }

    pub(super) fn row(&self, fact: Fact) -> Row<Fact> {
        let core = &self.reduction.core;
        let (terms, bound) = match &fact {
            Fact::Rule(rule) => self.columns.sum(&self.statement, &[(1, rule.clone())]),
            &Fact::Lemma(place) => {
                let (Lemma { sum, alone }, statement) = (&self.lemmas[place], &self.statement);
                let (mut terms, bound) = self.columns.sum(statement, sum);
                terms.retain(|term| term.0 > 0 || alone.is_none_or(|column| column == term.1));
                (terms, bound)
            }
            Fact::Clique(clique) => (self.clique(clique, 1), -1),
            Fact::Piece(set, clique) => self.piece(set, *clique),
            Fact::Crossing(set, clique, outside) => {
                let (mut terms, factor) =
                    (self.piece(set, *clique).0, if self.form(set) == Form::Inside { 1 } else { 2 });
                terms.push((-factor, core.x(*outside) - 1));
                (terms, -factor)
            }
            &Fact::Orbit(place, member) => {
                let clause = self.clause(place, member);
                let terms = clause.iter().map(|&(variable, holds)| (if holds { 1 } else { -1 }, variable - 1));
                (terms.collect(), 1 - clause.iter().filter(|it| !it.1).count() as i64)
            }
            Fact::Twins(class) => {
                (class.iter().flat_map(|&it| [(-2, core.x(it) - 1), (1, core.e(it) - 1)]).collect(), -2)
            }
            Fact::Wedge(clique) => {
                let steps = clique.iter().filter_map(|&other| Some((-1, core.y(core.edge(clique[0], other)?) - 1)));
                (steps.chain([(1, core.x(clique[0]) - 1)]).collect(), 0)
            }
        };
        let sense = if matches!(&fact, Fact::Rule(rule) if rule.is_equation()) { Sense::Equal } else { Sense::AtLeast };
        Row { facts: vec![fact], terms, sense, bound }
    }
}
