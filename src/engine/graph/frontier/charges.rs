//! Prunes the sweep by the LP's bound, as wasted triangles prune the sweep on a Hex board.
//!
//! Add up the LP's rows, each times its multiplier. For any path that gives an identity in whole numbers: its length falls
//! short of the LP's bound by the sum of its *charges*, which are the slack of each row times that row's multiplier, and the
//! like for each variable. No charge is negative. So a path of a given length has a budget, and a partial path whose
//! charges pass it can be dropped. With a bound of 9.5, say, a path of 9 vertices may be charged 0.5 in all.
//!
//! A charge falls due at the last vertex that it speaks of. One that speaks of more than that vertex and its neighbours is
//! left out, which only prunes less. The multipliers are rounded and the sums are exact, so no error of HiGHS can lose a path.

use super::step::Step;
use crate::{
    engine::{
        branch::Sense,
        graph::{Incumbent, program},
    },
    runtime::{error::Result, limits::Limits},
    trusted::graph::{Edge, Graph, Vertex},
};

/// A step has a table with an entry for each set of its earlier neighbours, unless there are more than this.
const MOST_NEIGHBOURS: usize = 8;

pub(super) struct Charges {
    /// The budget of a path with no vertex, and what each vertex takes off it.
    whole: i128,
    each: i128,
}

/// multiplier · (Σ coefficient · column − bound).
struct Charge {
    multiplier: i128,
    terms: Vec<(i64, Variable)>,
    bound: i64,
}

#[derive(Clone, Copy)]
enum Variable {
    /// An x, which names its vertex twice, or a y.
    Both([Vertex; 2]),
    End(Vertex),
}

impl Variable {
    fn of(graph: &Graph, column: usize) -> Self {
        match column / graph.order() {
            0 => Self::Both([Vertex(column); 2]),
            1 => Self::End(Vertex(column - graph.order())),
            _ => Self::Both(graph.ends(Edge(column - 2 * graph.order()))),
        }
    }

    fn vertices(self) -> [Vertex; 2] {
        match self {
            Self::Both(vertices) => vertices,
            Self::End(vertex) => [vertex; 2],
        }
    }
}

impl Charges {
    /// Gives each step of each order its charges. `None` if the LP has no bound to give.
    pub(super) fn assign(incumbent: &Incumbent, orders: [&mut [Step]; 2], limits: &Limits) -> Result<Option<Self>> {
        let Some((program, sum)) = program::relaxation(incumbent, limits)? else { return Ok(None) };
        let (graph, total) = (&incumbent.question.graph, sum.worked_out(&program, 0));
        let charge = |multiplier: i128, terms: &[(i64, usize)], bound| Charge {
            multiplier,
            terms: terms.iter().map(|&(it, column)| (it, Variable::of(graph, column))).collect(),
            bound,
        };
        let rows = sum.terms(&program).filter(|(row, _)| row.sense != Sense::Equal);
        // A variable is charged where it does not have its better value.
        let columns = total.coefficients.iter().enumerate().filter(|(_, it)| **it != 0);
        let charges = rows.map(|(row, multiplier)| charge(multiplier.into(), &row.terms, row.bound));
        let charges = charges.chain(columns.map(|(column, &it)| charge(-it, &[(1, column)], (it > 0).into())));

        let charges: Vec<Charge> = charges.collect();
        for steps in orders {
            let mut places = vec![usize::MAX; graph.order()];
            steps.iter().zip(0..).for_each(|(step, place)| places[step.own.vertex] = place);
            for charge in &charges {
                let last = charge.terms.iter().flat_map(|(_, variable)| variable.vertices()).map(|it| places[it]).max();
                if let Some(step) = last.and_then(|last| steps.get_mut(last)) {
                    charge.add_to(step, graph);
                }
            }
        }
        Ok(Some(Self { whole: total.slack(&[]), each: sum.goal.into() }))
    }

    /// No path of two or more vertices is longer.
    pub(super) fn bound(&self) -> usize {
        usize::try_from(self.whole.max(0) / self.each).unwrap_or(usize::MAX)
    }

    pub(super) fn budget(&self, length: usize) -> u32 {
        capped(self.whole - self.each * length as i128)
    }
}

impl Charge {
    fn add_to(&self, step: &mut Step, graph: &Graph) {
        let own = step.own.vertex;
        let is_near = |&(_, variable): &(i64, Variable)| match variable {
            Variable::Both(vertices) => vertices.iter().all(|&it| it == own || graph.are_joined(it, own)),
            Variable::End(vertex) => vertex == own,
        };
        if step.earlier.len() > MOST_NEIGHBOURS || !self.terms.iter().all(is_near) {
            return;
        }
        step.charges.resize(1 << step.earlier.len(), [0; 3]);
        for (chosen, charges) in step.charges.iter_mut().enumerate() {
            for (way, charge) in charges.iter_mut().enumerate() {
                let is_chosen = |vertex: &Vertex| match step.earlier.iter().position(|it| it.vertex == *vertex) {
                    Some(place) => chosen >> place & 1 == 1,
                    None => way > 0,
                };
                let held = self.terms.iter().filter(|(_, variable)| match variable {
                    Variable::Both(vertices) => vertices.iter().all(is_chosen),
                    Variable::End(_) => way == 2,
                });
                let slack = held.map(|(coefficient, _)| coefficient).sum::<i64>() - self.bound;
                *charge = charge.saturating_add(capped(self.multiplier * i128::from(slack)));
            }
        }
    }
}

/// A charge that is capped is too low, and a budget that is capped is never passed.
fn capped(amount: i128) -> u32 {
    amount.clamp(0, u32::MAX.into()) as u32
}
