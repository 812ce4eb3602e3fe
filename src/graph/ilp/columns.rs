//! The columns of a graph's integer program, and the rows that say all that matters of its pendant trees and its chains.
//!
//! The core has an x and an e for each vertex, and a y for each edge. Other columns are *pooled*: each is a sum of the
//! statement's variables. A chain's x is the number of its vertices on the path, and its e the number of ends. All pendant trees
//! share one x and one e. The edges from a vertex into its trees have two columns, one for the highest tree and one for the others.
//!
//! Each row here is a sum of rules, in which a pooled column takes the greatest coefficient among its variables. That only
//! weakens it. So a proof derives the row by adding up the same rules, and no row can be wrong.

use rustc_hash::FxHashMap;

use crate::{
    graph::reduction::{Below, Chain, Pendant, Reduction},
    kit::branch::{Column, ColumnKind},
    trusted::graph::{Rule, Statement, Vertex},
};

/// The name of a pooled column. That of any other is the number of its variable.
const POOLED: usize = usize::MAX;

/// Rules with their multipliers. A negative one takes an equation's "at most" side.
pub(crate) type Combination = Vec<(i64, Rule)>;

/// A row that is a sum of rules.
pub(super) struct Lemma {
    pub(super) sum: Combination,
    /// If it is set, the row is an upper bound on this column, and the other terms are left out. None of them is positive.
    pub(super) alone: Option<usize>,
}

pub(super) struct Columns {
    pub(super) list: Vec<Column<usize>>,
    /// For each variable of the statement, from 1. An edge inside a chain or a tree has no column.
    of_variable: Vec<Option<usize>>,
    /// For each vertex of the core, the columns of the edges into its pendant trees.
    pub(super) hanging: Vec<Vec<usize>>,
    /// The x and the e of all pendant trees, if there are any.
    pub(super) of_trees: Option<[usize; 2]>,
}

impl Columns {
    pub(super) fn new(statement: &Statement, reduction: &Reduction) -> Self {
        let (graph, core) = (&statement.question.graph, &reduction.core);
        let (of_variable, hanging) = (vec![None; graph.before_shares() + 1], vec![Vec::new(); core.order()]);
        let mut columns = Self { list: Vec::new(), of_variable, hanging, of_trees: None };
        let members = |vertex| reduction.expanded(&[vertex]).into_iter();
        for vertex in core.each_vertex() {
            let role = if vertex.0 < reduction.kept() { ColumnKind::Choice } else { ColumnKind::Follower };
            columns.add(members(vertex).map(|it| graph.x(it)), true, role);
        }
        for vertex in core.each_vertex() {
            columns.add(members(vertex).map(|it| graph.e(it)), false, ColumnKind::Follower);
        }
        for &edge in &reduction.edges {
            columns.add([graph.y(edge)], false, ColumnKind::Follower);
        }
        for (place, &vertex) in reduction.vertices[..reduction.kept()].iter().enumerate() {
            let Below { heights, highest } = reduction.below[vertex];
            let edges = graph.around(vertex).iter().filter(|it| reduction.places[it.0].is_none()).map(|it| it.1);
            let (first, others): (Vec<_>, Vec<_>) =
                edges.partition(|&it| Some(it) == highest && heights[0] > heights[1]);
            for pool in [first, others].into_iter().filter(|pool| !pool.is_empty()) {
                let column = columns.add(pool.into_iter().map(|it| graph.y(it)), false, ColumnKind::Follower);
                columns.hanging[place].push(column);
            }
        }
        let pendants = || reduction.pendants.iter().map(|it| it.vertex);
        columns.of_trees = (!reduction.pendants.is_empty()).then(|| {
            let x = columns.add(pendants().map(|it| graph.x(it)), true, ColumnKind::Follower);
            [x, columns.add(pendants().map(|it| graph.e(it)), false, ColumnKind::Follower)]
        });
        columns
    }

    fn add(&mut self, variables: impl IntoIterator<Item = usize>, counts: bool, role: ColumnKind) -> usize {
        let mut column = Column { name: POOLED, most: 0, counts, role };
        for variable in variables {
            self.of_variable[variable] = Some(self.list.len());
            (column.name, column.most) = (if column.most == 0 { variable } else { POOLED }, column.most + 1);
        }
        self.list.push(column);
        self.list.len() - 1
    }

    /// The terms and the bound of a sum of rules, read as "at least".
    pub(super) fn sum(&self, statement: &Statement, rules: &[(i64, Rule)]) -> (Vec<(i64, usize)>, i64) {
        let (mut of_variables, mut bound) = (FxHashMap::<usize, i64>::default(), 0);
        for (factor, rule) in rules {
            let inequality = statement.inequality(rule);
            bound += factor * inequality.bound;
            inequality.terms.iter().for_each(|&(weight, it)| *of_variables.entry(it).or_default() += factor * weight);
        }
        // For each column, its greatest coefficient and how many of its variables have one.
        let mut of_columns = FxHashMap::<usize, (i64, i64)>::default();
        for (variable, weight) in of_variables {
            debug_assert!(
                self.of_variable[variable].is_some() || weight <= 0,
                "a variable with no column can only be left out"
            );
            if let Some(column) = self.of_variable[variable] {
                let (greatest, count) = of_columns.entry(column).or_insert((weight, 0));
                (*greatest, *count) = (weight.max(*greatest), *count + 1);
            }
        }
        let term = |(column, (greatest, count)): (usize, (i64, i64))| {
            (if count < self.list[column].most { greatest.max(0) } else { greatest }, column)
        };
        let mut terms: Vec<(i64, usize)> = of_columns.into_iter().map(term).filter(|term| term.0 != 0).collect();
        terms.sort_unstable_by_key(|term| term.1);
        (terms, bound)
    }

    pub(super) fn lemmas(&self, statement: &Statement, reduction: &Reduction) -> Vec<Lemma> {
        let (mut lemmas, two_ends) = (Vec::new(), |column| Lemma { sum: vec![(-1, Rule::Ends)], alone: Some(column) });
        let plain = |sum| Lemma { sum, alone: None };
        if let Some([x, e]) = self.of_trees {
            let (length, ends, diameter) =
                (tree_lengths(statement, reduction), tree_ends(reduction), reduction.diameter as i64);
            let all_ends = (!statement.question.is_cycle).then_some((-2 * diameter, Rule::Ends));
            let most = length.iter().cloned().chain(times(diameter, &ends)).chain(all_ends).collect();
            lemmas.extend([plain(length), plain(ends), two_ends(e), Lemma { sum: most, alone: Some(x) }]);
        }
        for (chain, place) in reduction.chains.iter().zip(reduction.kept()..) {
            lemmas.extend(of_chain(chain).map(plain));
            lemmas.push(two_ends(reduction.core.e(Vertex(place)) - 1));
        }
        lemmas
    }
}

fn times(factor: i64, sum: &Combination) -> impl Iterator<Item = (i64, Rule)> {
    sum.iter().map(move |(own, rule)| (factor * own, rule.clone()))
}

/// E ≥ Σy, where E counts the ends in the trees, and the y are the edges into them: a path that enters a tree ends there.
fn tree_ends(reduction: &Reduction) -> Combination {
    let of = |&Pendant { vertex, up }: &Pendant| {
        up.map(|it| (2, Rule::Needs(it.1, vertex))).into_iter().chain([(1, Rule::Degree(vertex))])
    };
    reduction.pendants.iter().flat_map(of).collect()
}

/// X ≤ Σh·y + D·(E − Σy)/2, twice over: a tree that is entered gives its height h, and a path inside one gives the diameter D.
///
/// Let the two highest trees below a vertex have a ≥ b. Then b times its degree, with y ≤ x for the highest a − b times, gives
/// x + Σh·y ≤ (1 + a)·y' + (1 + a + b)·(x − y'), where y' leads up. Summed over a tree, the h·y cancel, and the x − y' count its pieces.
/// At a leaf this says x ≤ y' + (x − y').
fn tree_lengths(statement: &Statement, reduction: &Reduction) -> Combination {
    let (diameter, mut sum) = (reduction.diameter as i64, Vec::new());
    for &Pendant { vertex, up } in &reduction.pendants {
        let Below { heights, highest } = reduction.below[vertex];
        let ([a, b], is_avoided) = (heights.map(|it| it as i64), statement.question.avoid.contains(&vertex));
        sum.push((diameter - 2 * b, Rule::Degree(vertex)));
        sum.extend(highest.map(|edge| (2 * (a - b), Rule::Needs(edge, vertex))));
        sum.extend(is_avoided.then_some((2 * (1 + a + b), Rule::Avoid(vertex))));
        sum.extend(up.map(|it| (2 * (diameter - if is_avoided { 0 } else { 1 + a + b }), Rule::Needs(it.1, vertex))));
    }
    sum
}

/// A chain of L vertices holds P pieces, where 2P is its ends plus the y at its two sides. The rows are X ≤ L·P; X + P ≤ L + 1,
/// less one for each side that is on the path and does not enter; and y ≤ P at each side.
fn of_chain(Chain { vertices, edges }: &Chain) -> [Combination; 4] {
    let length = vertices.len() as i64;
    let degrees = |factor| vertices.iter().map(move |&it| (factor, Rule::Degree(it)));
    // y ≤ x at each vertex, for the edge before it or the one after it.
    let needs = |after: usize| vertices.iter().zip(&edges[after..]).map(|(&vertex, &edge)| Rule::Needs(edge, vertex));
    let within = (0..).zip(needs(0)).chain((0..length).rev().zip(needs(1))).map(|(count, rule)| (2 * count, rule));
    let at_side = |side| needs(side).map(|rule| (2, rule)).chain(degrees(1)).collect();
    [
        within.chain(degrees(length)).collect(),
        edges.iter().map(|&edge| (2, Rule::Both(edge))).chain(degrees(-1)).collect(),
        at_side(0),
        at_side(1),
    ]
}
