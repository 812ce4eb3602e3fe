//! The models of a graph.

use super::{Exportable, Model, ModelFormat, Request};
use crate::{
    graph::{Incumbent, ilp::flow, outside::exported},
    job::solve,
    kit::models::opb,
    runtime::{
        error::{Error, Result},
        limits::Limits,
        refusal::Refusal,
    },
    solve::Engine,
    trusted::graph::{Question, Vertex},
};

impl Exportable for Question {
    fn model(&self, request: Request, limits: &Limits) -> Result<Model> {
        of_graph(self, request, &[], limits)
    }
}

/// The plain statement also rules out these `cycles`.
pub(crate) fn of_graph(
    question: &Question,
    Request { format, length, cuts, connected }: Request,
    cycles: &[Vec<Vertex>],
    limits: &Limits,
) -> Result<Model> {
    let (incumbent, length) = (Incumbent::new(question, Engine::Local)?, length.map(|it| it as usize));
    match format {
        _ if incumbent.upper_bound() == 0 => Err(Error::NoInducedPath),
        ModelFormat::Cnf => Err(Refusal::OnlyForBoards("the format cnf").into()),
        // The statement is for paths with two ends.
        ModelFormat::Opb if connected || length == Some(1) => {
            let length =
                length.map_or_else(|| solve::longest(question, None, limits).map(|path| path.length() + 1), Ok)?;
            Ok(Model::of_program(flow::model(question, Some(length), cuts).without_objective(), format))
        }
        ModelFormat::Opb => {
            let statement = exported(&incumbent, length, cycles, limits)?.ok_or(Error::NoInducedPath)?;
            if (incumbent.known() + 1..=incumbent.upper_bound()).contains(&statement.length) {
                limits.warn(format_args!(
                        "warning: a model of this formula may reach the length with separate cycles; give such a solution to --rule-out, or use --connected"
                    ));
            }
            let names = flow::names(&question.graph);
            Ok(Model::new(move |out| opb::write_with(&statement, &names, out)))
        }
        _ => Ok(Model::of_program(flow::model(question, length, cuts), format)),
    }
}
