//! The models of a board.

use std::time::Duration;

use super::{Exportable, Model, ModelFormat, Request};
use crate::{
    hex::{engine::fastest_engine, ilp, outside::close, sat::connected},
    job::solve,
    kit::{
        branch::Sense,
        models::{ModelOptions, opb},
        store::write_lines,
    },
    runtime::{
        error::{Error, Result},
        limits::Limits,
        size::SizeLimit,
    },
    solve::Engine,
    trusted::{board::Question, statement::Statement},
};

const MOMENT: Duration = Duration::from_secs(2);

impl Exportable for Question {
    fn model(&self, request: Request, limits: &Limits) -> Result<Model> {
        of_board(self, request, limits)
    }
}

pub(crate) fn of_board(question: &Question, request: Request, limits: &Limits) -> Result<Model> {
    let board = question.board();
    match (request.format, request.connected) {
        (ModelFormat::Cnf, _) => SizeLimit::Sat.admit(board)?,
        (ModelFormat::Opb, true) => SizeLimit::ConnectedExport.admit(board)?,
        (ModelFormat::Opb, false) => {}
        (format, _) => return Ok(Model::of_program((&program(question, request, limits)?).into(), format)),
    }
    let length = match request.length {
        Some(length) => length.max(1),
        None => solve::longest(question, Some(fastest_engine(question)), limits)?.length() as u32 + 1,
    };
    let mut statement = Statement::new(question.clone(), length);
    if !request.connected {
        close(&mut statement, request.length.is_none(), limits)?;
    }
    Ok(Model::new(move |mut out| match (request.format, request.connected) {
        (ModelFormat::Cnf, true) => connected::write_cnf(&statement, &mut out),
        (ModelFormat::Cnf, false) => write_lines(out, statement.dimacs_lines(&statement.cnf())),
        (_, true) => connected::write_opb(&statement, &mut out),
        (_, false) => opb::write_with(&statement, &[], out),
    }))
}

fn program(question: &Question, request: Request, limits: &Limits) -> Result<ilp::Model> {
    SizeLimit::ConnectedExport.admit(question.board())?;
    // The model is wanted where our own search is too slow, so that gets only a moment.
    let moment = limits.for_at_most(limits.time_left().map_or(MOMENT, |left| MOMENT.min(left / 2)));
    if question.is_restricted()
        && request.length.is_none()
        && matches!(solve::longest(question, Some(Engine::Dp), &moment), Err(Error::NoPath))
    {
        return Err(Error::NoPath);
    }
    let mut model = ilp::Model::new(question, ModelOptions { flow: true, cuts: request.cuts });
    if let Some(length) = request.length {
        model.length(Sense::AtLeast, length as usize);
    }
    Ok(model)
}
