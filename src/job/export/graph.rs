//! The models of a graph.

use super::{Exportable, Model, ModelFormat, Request};
use crate::{
    graph::ilp::flow,
    job::solve,
    kit::models::opb,
    runtime::{error::Result, limits::Limits, refusal::Refusal},
    solve::{Subject, incumbent::Paths},
    trusted::graph::{Question, Statement},
};

impl Exportable for Question {
    fn model(&self, Request { format, length, cuts, .. }: Request, limits: &Limits) -> Result<Model> {
        let length = length.map(|it| it as usize);
        match format {
            _ if self.at_first_sight()?.1 == 0 => Err(self.no_path()),
            ModelFormat::Cnf => Err(Refusal::OnlyForBoards("the format cnf").into()),
            // The statement is for paths with two ends.
            ModelFormat::Opb if length == Some(1) && !self.is_cycle => {
                Ok(Model::of_program(flow::model(self, length, cuts).without_objective(), format))
            }
            ModelFormat::Opb => {
                let length =
                    length.map_or_else(|| solve::longest(self, None, limits).map(|path| path.length() + 1), Ok)?;
                let (statement, names) = (Statement::new(self.clone(), length), flow::names(&self.graph));
                Ok(Model::new(move |out| opb::write_with(&statement, &names, out)))
            }
            _ => Ok(Model::of_program(flow::model(self, length, cuts), format)),
        }
    }
}
