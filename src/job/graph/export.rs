//! Builds a graph's model for another solver.

use std::io::{self, Write};

use crate::{
    engine::{Engine, graph::Incumbent},
    io::models::{flow, linear, opb},
    job::{export::ModelFormat, solve},
    methods::graph::exported,
    runtime::{
        error::{Error, Result},
        limits::Limits,
        refusal::Refusal,
    },
    trusted::graph::Question,
};

pub(crate) struct Export {
    pub(crate) format: ModelFormat,
    pub(crate) length: Option<usize>,
    pub(crate) cuts: bool,
    pub(crate) connected: bool,
}

type Format = fn(&linear::Linear, &mut dyn Write) -> io::Result<()>;
pub(crate) type Writer = Box<dyn Fn(&mut dyn Write) -> io::Result<()>>;

impl Export {
    /// What writes the model, and whether that admits separate cycles which could pass for a long path.
    pub(crate) fn model(&self, question: &Question, limits: &Limits) -> Result<(Writer, bool)> {
        let incumbent = Incumbent::new(question, Engine::Local)?;
        if incumbent.upper_bound() == 0 {
            return Err(Error::NoInducedPath);
        }
        let flow = |length| flow::model(question, length, self.cuts);
        let (model, write): (_, Format) = match self.format {
            ModelFormat::Cnf => return Err(Refusal::OnlyForBoards("the format cnf").into()),
            ModelFormat::Lp => (flow(self.length), linear::write_lp),
            ModelFormat::Mps => (flow(self.length), linear::write_mps),
            ModelFormat::OpbMax => (flow(self.length), opb::write_program),
            // The statement is for paths with two ends.
            ModelFormat::Opb if self.connected || self.length == Some(1) => {
                let longest = || solve::longest(question, None, limits).map(|path| path.length() + 1);
                (flow(Some(self.length.map_or_else(longest, Ok)?)).without_objective(), opb::write_program)
            }
            ModelFormat::Opb => {
                let statement = exported(&incumbent, self.length, limits)?.ok_or(Error::NoInducedPath)?;
                let is_open = (incumbent.known() + 1..=incumbent.upper_bound()).contains(&statement.length);
                let names = flow::names(&question.graph);
                return Ok((Box::new(move |out| opb::write_with(&statement, &names, out)), is_open));
            }
        };
        Ok((Box::new(move |out| write(&model, out)), false))
    }
}
