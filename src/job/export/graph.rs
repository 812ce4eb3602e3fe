//! The models of a graph.

use super::{Exported, Model, ModelFormat, Request};
use crate::{
    engine::{Engine, graph::Incumbent},
    io::models::{flow, opb},
    job::solve,
    methods::graph::exported,
    runtime::{
        error::{Error, Result},
        limits::Limits,
        refusal::Refusal,
    },
    trusted::graph::Question,
};

impl Exported for Question {
    fn model(&self, Request { format, length, cuts, connected }: Request, limits: &Limits) -> Result<Model> {
        let (incumbent, length) = (Incumbent::new(self, Engine::Local)?, length.map(|it| it as usize));
        match format {
            _ if incumbent.upper_bound() == 0 => Err(Error::NoInducedPath),
            ModelFormat::Cnf => Err(Refusal::OnlyForBoards("the format cnf").into()),
            // The statement is for paths with two ends.
            ModelFormat::Opb if connected || length == Some(1) => {
                let length =
                    length.map_or_else(|| solve::longest(self, None, limits).map(|path| path.length() + 1), Ok)?;
                Ok(Model::of_program(flow::model(self, Some(length), cuts).without_objective(), format))
            }
            ModelFormat::Opb => {
                let statement = exported(&incumbent, length, limits)?.ok_or(Error::NoInducedPath)?;
                if (incumbent.known() + 1..=incumbent.upper_bound()).contains(&statement.length) {
                    limits.warn(format_args!(
                        "warning: a model of this formula may reach the length with separate cycles; --connected rules them out"
                    ));
                }
                let names = flow::names(&self.graph);
                Ok(Model::new(move |out| opb::write_with(&statement, &names, out)))
            }
            _ => Ok(Model::of_program(flow::model(self, length, cuts), format)),
        }
    }
}
