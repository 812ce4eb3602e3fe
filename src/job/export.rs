//! Builds a model for another solver.

use std::{
    io::{self, Write},
    time::Duration,
};

use super::solve;
use crate::{
    engine::{
        Engine,
        ilp::{self, Parts, Sense},
    },
    io::{
        models::{connected, linear, opb},
        store::write_lines,
    },
    methods::board::{close, fastest_engine},
    runtime::{
        error::{Error, Result},
        limits::Limits,
        size::Method,
    },
    trusted::{board::Question, statement::Statement},
};

const MOMENT: Duration = Duration::from_secs(2);

/// A file format that other solvers read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum ModelFormat {
    /// The integer program, as CPLEX LP.
    Lp,
    /// The integer program, as free MPS.
    Mps,
    /// A SAT formula that asks for a path of some length, as DIMACS.
    #[value(alias = "dimacs")]
    Cnf,
    /// The same question, as pseudo-Boolean constraints (linear inequalities in 0/1 variables).
    Opb,
    /// The integer program, as pseudo-Boolean constraints with an objective.
    OpbMax,
}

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
    format: ModelFormat,
    length: Option<u32>,
    cuts: bool,
    connected: bool,
}

/// A model that is ready to be written.
#[derive(Clone, Debug)]
pub struct Model(Content);

#[derive(Clone, Debug)]
enum Content {
    Lp(ilp::Model),
    Mps(ilp::Model),
    Cnf(Statement),
    Opb(Statement),
    ConnectedCnf(Statement),
    ConnectedOpb(Statement),
    OpbMax(ilp::Model),
}

impl Export {
    /// The integer program maximizes the stones. The plain statement asks for one stone more than the optimum.
    pub fn new(question: impl Into<Question>, format: ModelFormat) -> Self {
        Self { question: question.into(), format, length: None, cuts: true, connected: false }
    }

    /// Asks for this many stones or more.
    pub fn length(self, stones: u32) -> Self {
        Self { length: Some(stones), ..self }
    }

    /// Whether the integer program holds the wasted-triangle cuts, as it does by default.
    pub fn cuts(self, cuts: bool) -> Self {
        Self { cuts, ..self }
    }

    /// Whether a CNF or OPB formula rules out every separate cycle, so that each of its models is one winning path.
    /// By default it does not, and is then the formula of a certificate.
    pub fn connected(self, connected: bool) -> Self {
        Self { connected, ..self }
    }

    /// Builds the model. If it needs the optimum, this finds it.
    ///
    /// # Errors
    /// If the board is too large for the format, a limit is reached, or no length is given and no path is
    /// found to obey the restriction.
    pub fn build(&self, limits: &Limits) -> Result<Model> {
        self.model(limits).map_err(Error::into_released)
    }

    pub(crate) fn model(&self, limits: &Limits) -> Result<Model> {
        Ok(Model(match self.format {
            ModelFormat::Lp => Content::Lp(self.program(limits)?),
            ModelFormat::Mps => Content::Mps(self.program(limits)?),
            ModelFormat::OpbMax => Content::OpbMax(self.program(limits)?),
            ModelFormat::Cnf => {
                Method::Sat.admit(self.question.board())?;
                (if self.connected { Content::ConnectedCnf } else { Content::Cnf })(self.statement(limits)?)
            }
            ModelFormat::Opb if self.connected => {
                Method::ConnectedExport.admit(self.question.board())?;
                Content::ConnectedOpb(self.statement(limits)?)
            }
            ModelFormat::Opb => Content::Opb(self.statement(limits)?),
        }))
    }

    fn program(&self, limits: &Limits) -> Result<ilp::Model> {
        Method::ConnectedExport.admit(self.question.board())?;
        // The model is wanted where our own search is too slow, so that gets only a moment.
        let moment = limits.for_at_most(limits.time_left().map_or(MOMENT, |left| MOMENT.min(left / 2)));
        if self.question.is_restricted()
            && self.length.is_none()
            && matches!(solve::longest(&self.question, Some(Engine::Dp), &moment), Err(Error::NoPath))
        {
            return Err(Error::NoPath);
        }
        let mut model = ilp::Model::new(&self.question, Parts { flow: true, cuts: self.cuts });
        if let Some(length) = self.length {
            model.length(Sense::AtLeast, length as usize);
        }
        Ok(model)
    }

    fn statement(&self, limits: &Limits) -> Result<Statement> {
        let length = match self.length {
            Some(length) => length.max(1),
            None => solve::longest(&self.question, Some(fastest_engine(&self.question)), limits)?.length() as u32 + 1,
        };
        let mut statement = Statement::new(self.question.clone(), length);
        if !self.connected {
            close(&mut statement, self.length.is_none(), limits)?;
        }
        Ok(statement)
    }
}

impl Model {
    /// Writes the model's text.
    ///
    /// # Errors
    /// Those of `out`.
    pub fn write(&self, mut out: impl Write) -> io::Result<()> {
        match &self.0 {
            Content::Lp(model) => linear::write_lp(&model.into(), &mut out),
            Content::Mps(model) => linear::write_mps(&model.into(), &mut out),
            Content::Cnf(statement) => write_lines(&mut out, statement.dimacs_lines(&statement.cnf())),
            Content::OpbMax(model) => opb::write_program(&model.into(), &mut out),
            Content::Opb(statement) => opb::write_with(statement, &[], &mut out),
            Content::ConnectedCnf(statement) => connected::write_cnf(statement, &mut out),
            Content::ConnectedOpb(statement) => connected::write_opb(statement, &mut out),
        }
    }
}
