//! A graph's integer program, in the form that branch-and-cut takes.
//!
//! Its [columns](super::columns) are the statement's variables, as far as they lie in the core, and its first rows the
//! statement's rules. Most rules are slack at any one point, so the LP starts with few of them, and takes the others as cuts.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use super::columns::{Columns, Combination, Lemma};
use crate::{
    graph::reduction::Reduction,
    kit::branch::{ClosedTree, Program, Row, Sense},
    trusted::graph::{ListedSet, Question, Rule, Statement, Vertex},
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
    Piece(Box<[Vertex]>, usize),
    /// 2Σx − Σe ≤ 2 over a class of twins that do not touch. If two of them are on the path, they are its ends.
    Twins(Box<[Vertex]>),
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
}

impl Model {
    pub(crate) fn new(question: &Question) -> Self {
        let (statement, reduction) = (Statement::new(question.clone(), 2), Reduction::of(question));
        let columns = Columns::new(&statement, &reduction);
        let (lemmas, program) =
            (columns.lemmas(&statement, &reduction), Program { columns: columns.list.clone(), rows: Vec::new() });
        let twins = reduction.twins(&question.graph);
        let mut model = Self { statement, reduction, columns, lemmas, twins, program };
        let Reduction { places, below, .. } = &model.reduction;
        let is_kept = |it: Vertex| places[it].is_some_and(|place| place.0 < model.reduction.kept());
        let is_first = |rule: &Rule| match *rule {
            Rule::Degree(vertex) | Rule::Avoid(vertex) => is_kept(vertex),
            Rule::Needs(edge, at) => {
                is_kept(at) && below[at].highest == Some(edge) && below[at].heights[0] > below[at].heights[1]
            }
            Rule::Both(_) | Rule::EndIsOnPath(_) | Rule::Length => false,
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

    /// The listed sets from which a row is derived. For a piece, its set with each vertex of the clique in front.
    /// For twins, the class and its neighbours, with each twin in front.
    pub(crate) fn sets(&self, fact: &Fact) -> Vec<ListedSet> {
        let (vertices, fronts) = match fact {
            Fact::Wedge(clique) => (self.expanded(clique), 1),
            Fact::Piece(set, clique) => (self.expanded(set), *clique),
            Fact::Twins(class) => (
                self.expanded(
                    &class.iter().copied().chain(self.reduction.core.neighbours(class[0])).collect::<Vec<_>>(),
                ),
                class.len(),
            ),
            _ => return Vec::new(),
        };
        let fronted = |place: usize| {
            let mut vertices = vertices.clone();
            vertices.swap(0, place);
            vertices[1..].sort_unstable();
            ListedSet::new(&self.statement.question.graph, vertices)
        };
        (0..fronts).filter_map(fronted).collect()
    }

    /// The sets that the statement must list, because a cut that the refutation cites is derived from them.
    pub(crate) fn sets_cited(&self, refutation: &ClosedTree<Fact>) -> Vec<ListedSet> {
        refutation.cited().into_iter().flat_map(|fact| self.sets(fact)).collect::<BTreeSet<_>>().into_iter().collect()
    }

    pub(crate) fn form(&self, set: &[Vertex]) -> Form {
        let (core, inside) = (&self.reduction.core, set.iter().copied().collect::<FxHashSet<_>>());
        let around = || set.iter().flat_map(|&it| core.neighbours(it));
        let leaving = around().filter(|it| !inside.contains(it)).count();
        let is_short = set.len() <= SMALL_SET
            || (around().count() - leaving) / 2 + set.len() <= leaving + set.len().min(core.order() - set.len());
        if is_short && set.iter().all(|it| it.0 < self.reduction.kept()) {
            Form::Inside
        } else if 2 * set.len() <= core.order() {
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
            terms.extend(set.iter().map(|&it| (1, core.e(it) - 1)));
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
