//! Builds a graph's model for another solver.

use std::{
    io::{self, Write},
    sync::Arc,
};

use super::run::{Aim, run};
use crate::{
    engine::graph::Progress,
    io::models::{flow, linear, opb},
    job::export::ModelFormat,
    plan::{GraphPlan, Wishes},
    proof::refutation::Solver,
    runtime::{
        error::{Error, Result},
        limits::Limits,
        refusal::Refusal,
    },
    trusted::graph::{Question, Statement},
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
        let progress = Arc::new(Progress::start(question));
        if progress.upper_bound() == 0 {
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
                let longest = || super::longest(question, limits).map(|length| length + 1);
                (flow(Some(self.length.map_or_else(longest, Ok)?)).without_objective(), opb::write_program)
            }
            ModelFormat::Opb => {
                let statement = statement(&progress, self.length, limits)?.ok_or(Error::NoInducedPath)?;
                let is_open = (progress.known() + 1..=progress.upper_bound()).contains(&statement.length);
                let names = flow::names(&question.graph);
                return Ok((Box::new(move |out| opb::write_with(&statement, &names, out)), is_open));
            }
        };
        Ok((Box::new(move |out| write(&model, out)), false))
    }
}

/// The statement that `export` writes, and that another solver's proof is taken to refute. `None` if there is no path.
///
/// It lists the sets that our own refutation needs, and so is unsatisfiable where no path has its length. They depend on
/// nothing but the request. A length that is given may be a hard case for another solver, and is then left as it is.
pub(super) fn statement(progress: &Arc<Progress>, length: Option<usize>, limits: &Limits) -> Result<Option<Statement>> {
    let question = &progress.question;
    let mut plan = GraphPlan::to_prove(&question.graph, Wishes { by_branch_and_cut: true, ..Wishes::default() })?;
    plan.steps.retain(|(_, cost)| length.is_none() || !cost.is_high());
    Ok(match run(&plan, progress, Aim::Refute(length, Solver::default()), limits)? {
        Some(refuted) => Some(refuted.statement).filter(|_| length.is_some() || progress.known() > 0),
        None => length.map(|length| Statement::new(question.clone(), length.max(2))),
    })
}
