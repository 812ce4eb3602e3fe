//! The models of a board.

use std::time::Duration;

use super::{Model, ModelFormat, Request};
use crate::{
    hex::{engine::fastest_engine, ilp, outside::close, sat::connected},
    job::solve,
    kit::{
        branch::Sense,
        models::{Parts, opb},
        store::write_lines,
    },
    runtime::{
        error::{Error, Result},
        limits::Limits,
        size::Method,
    },
    solve::Engine,
    trusted::{board::Question, statement::Statement},
};

const MOMENT: Duration = Duration::from_secs(2);

/// Which model to build.
///
/// ```
/// use hexcert::{Board, Export, Limits, ModelFormat};
///
/// let mut text = Vec::new();
/// Export::new(Board::new(5, 5)?, ModelFormat::Opb).length(12).build(&Limits::default())?.write(&mut text)?;
/// assert!(text.starts_with(b"* #variable= 25"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Export {
    question: Question,
    request: Request,
}

impl Export {
    /// The integer program maximizes the stones. The plain statement asks for one stone more than the optimum.
    pub fn new(question: impl Into<Question>, format: ModelFormat) -> Self {
        Self { question: question.into(), request: Request { format, length: None, cuts: true, connected: false } }
    }

    /// Asks for this many stones or more.
    pub fn length(self, stones: u32) -> Self {
        Self { request: Request { length: Some(stones), ..self.request }, ..self }
    }

    /// Whether the integer program holds the wasted-triangle cuts, as it does by default.
    pub fn cuts(self, cuts: bool) -> Self {
        Self { request: Request { cuts, ..self.request }, ..self }
    }

    /// Whether a CNF or OPB formula rules out every separate cycle, so that each of its models is one winning path.
    /// By default it does not, and is then the formula of a certificate.
    pub fn connected(self, connected: bool) -> Self {
        Self { request: Request { connected, ..self.request }, ..self }
    }

    /// Builds the model. If it needs the optimum, this finds it.
    ///
    /// # Errors
    /// If the board is too large for the format, a limit is reached, or no length is given and no path is
    /// found to obey the restriction.
    pub fn build(&self, limits: &Limits) -> Result<Model> {
        let limits = &limits.started();
        of_board(&self.question, self.request, limits).map_err(Error::into_released)
    }
}

/// If the model needs the optimum, this finds it.
pub(crate) fn of_board(question: &Question, request: Request, limits: &Limits) -> Result<Model> {
    let board = question.board();
    match (request.format, request.connected) {
        (ModelFormat::Cnf, _) => Method::Sat.admit(board)?,
        (ModelFormat::Opb, true) => Method::ConnectedExport.admit(board)?,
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
    Method::ConnectedExport.admit(question.board())?;
    // The model is wanted where our own search is too slow, so that gets only a moment.
    let moment = limits.for_at_most(limits.time_left().map_or(MOMENT, |left| MOMENT.min(left / 2)));
    if question.is_restricted()
        && request.length.is_none()
        && matches!(solve::longest(question, Some(Engine::Dp), &moment), Err(Error::NoPath))
    {
        return Err(Error::NoPath);
    }
    let mut model = ilp::Model::new(question, Parts { flow: true, cuts: request.cuts });
    if let Some(length) = request.length {
        model.length(Sense::AtLeast, length as usize);
    }
    Ok(model)
}
