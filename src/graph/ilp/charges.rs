//! Turns the LP's multipliers into the charges by which the dynamic program prunes.

use rustc_hash::FxHashSet;

use super::program::{Fact, Form, Model};
use crate::{
    graph::frontier::charges::{Charge, Charges, MOST_READ, Variable, capped},
    kit::branch::{Sense, Sum},
    trusted::graph::{Edge, Graph, Vertex},
};

impl Variable {
    /// By its number in the statement.
    fn of(graph: &Graph, number: usize) -> Option<Self> {
        match (number - 1, graph.order()) {
            (place, order) if place < order => Some(Self::Both([Vertex(place); 2])),
            (place, order) if place < 2 * order => Some(Self::End(Vertex(place - order))),
            (place, order) => {
                (place - 2 * order < graph.edges().len()).then(|| Self::Both(graph.ends(Edge(place - 2 * order))))
            }
        }
    }
}

impl Charges {
    /// From a sum of the model's rows. An order with no joins has no use for counters.
    pub(crate) fn of(model: &Model, sum: &Sum<Fact>, has_counters: bool) -> Self {
        let (question, program) = (&model.statement.question, &model.program);
        let (graph, total, is_usable) = (&question.graph, sum.worked_out(program, 0), question.usable());
        let (mut list, mut sets) = (Vec::new(), Vec::new());
        let mut add = |multiplier: i128, mut terms: Vec<(i64, Variable)>, bound, set| {
            terms.retain(|term| term.1.vertices().iter().all(|&it| is_usable[it]));
            let mut vertices: Vec<Vertex> = terms.iter().flat_map(|term| term.1.vertices()).collect();
            vertices.sort_unstable();
            vertices.dedup();
            list.extend((vertices.len() <= MOST_READ + 1).then_some(Charge {
                multiplier,
                terms,
                bound,
                vertices,
                set,
            }));
        };
        let variable = |column: usize| Variable::of(graph, program.columns[column].name);
        for (row, multiplier) in sum.terms(program).filter(|(row, _)| row.sense != Sense::Equal) {
            match &row.facts[0] {
                Fact::Piece(set, clique) if has_counters => {
                    let each = i128::from(if model.form(set) == Form::Inside { multiplier / 2 } else { multiplier });
                    let (vertices, place) = (model.expanded(set), Some(sets.len()));
                    let (inside, clique) = (vertices.iter().collect::<FxHashSet<_>>(), &vertices[..*clique]);
                    for &vertex in &vertices {
                        let leaving = graph
                            .neighbours(vertex)
                            .filter(|it| !inside.contains(it))
                            .map(|it| Variable::Both([vertex, it]));
                        leaving.chain([Variable::End(vertex)]).for_each(|it| add(1, vec![(1, it)], 0, place));
                    }
                    let edges = graph.edges_among(clique).map(|it| (1, Variable::Both(graph.ends(it))));
                    add(2, clique.iter().map(|&it| (-1, Variable::Both([it; 2]))).chain(edges).collect(), -1, place);
                    sets.push((
                        capped(each),
                        vertices.iter().flat_map(|&it| graph.neighbours(it).chain([it])).collect(),
                    ));
                }
                // A true path may break such a row, and a charge is never negative.
                Fact::Orbit(..) => {}
                _ => {
                    let terms = row.terms.iter().map(|&(it, column)| Some((it, variable(column)?))).collect();
                    Option::into_iter(terms).for_each(|terms| add(multiplier.into(), terms, row.bound, None));
                }
            }
        }
        // A variable is charged where it does not have its better value.
        for (column, &gain) in total.coefficients.iter().enumerate().filter(|(_, it)| **it != 0) {
            if let Some(it) = variable(column) {
                add(-gain, vec![(1, it)], (gain > 0).into(), None);
            }
        }
        Self { whole: total.slack(&[]), each: sum.goal.into(), list, sets }
    }
}
