//! The dynamic program as a proof, for a graph that is long and narrow.

mod table;
mod writer;

use super::Order;
use crate::{
    graph::{Ended, Task, lemmas::Lemmas},
    runtime::limits::Limits,
    solve::{About, Cost, Method, Proof, Refutation, Refuter, Role, incumbent::Paths},
    trusted::graph::{Question, Statement, Vertex},
};
use table::Table;

/// The seconds and the bytes for each state that the order expects, and for each pair of vertices. Those are for the totals.
const STATE: Cost = Cost { seconds: 1e-5, bytes: 600.0 };
const PAIR: Cost = Cost { seconds: 2e-6, bytes: 100.0 };

#[derive(Debug)]
pub(crate) struct Tables {
    order: Vec<Vertex>,
    pub(crate) cost: Cost,
}

impl Tables {
    /// `None` if no narrow order is found.
    pub(crate) fn of(question: &Question, limits: &Limits) -> Option<Self> {
        let graph = &question.graph;
        let Order { mut parts, states, .. } = Order::linear(&graph.clone().into(), limits).ok()??;
        // A state here also decides the later neighbours, so it has more ways on where those are many.
        let degree = 2.0 * graph.edges().len() as f64 / graph.order().max(1) as f64;
        let widest = graph.each_vertex().map(|it| graph.around(it).len()).max().unwrap_or(0) as f64;
        let (states, pairs) =
            (states * (degree / 4.0).max(1.0).powi(4) + widest.powi(4), (graph.order() as f64).powi(2));
        let cost = Cost {
            seconds: STATE.seconds * states + PAIR.seconds * pairs,
            bytes: STATE.bytes * states + PAIR.bytes * pairs,
        };
        Some(Self { order: parts.swap_remove(0).vertices, cost })
    }
}

impl Method<Question> for Tables {
    fn about(&self) -> About {
        About {
            name: "tables",
            role: Role::Refute(Refuter::Dp),
            does: "rule out a longer path by dynamic programming",
            credit: Some("Dynamic programming"),
        }
    }

    fn cost(&self, _: &Question, _: usize) -> Cost {
        self.cost
    }

    /// The search's own dynamic program comes first, and says that the length is out of reach.
    fn run(&self, task: &Task) -> Ended {
        let (length, order) = (task.length().max(task.question().shortest()), self.order.clone());
        let write = Proof::by(move |statement: &Statement, out, limits| {
            let (table, mut proof) = (Table::new(&statement.question, &order, limits)?, Lemmas::begin(statement, out));
            proof.log.comment("Dynamic programming: each clause bounds what can follow one state of a cut.");
            let contradiction = writer::write(&mut proof, &table, limits)?;
            Ok(proof.log.conclude(contradiction))
        });
        let refutation = Refutation::new(Statement::new(task.question().clone(), length), Refuter::Dp, write);
        Ok((task.incumbent.upper_bound() < length).then_some(refutation))
    }
}
