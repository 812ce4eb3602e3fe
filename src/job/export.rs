//! Builds a model for another solver.

use std::io::{self, Write};

use super::solve::{self, Engine};
use crate::{
    engine::ilp::{self, Parts, Sense},
    io::{
        models::{linear, opb},
        store::write_lines,
    },
    runtime::{error::Result, limits::Limits, size::Method},
    trusted::{board::Board, statement::Statement},
};

/// A file format that other solvers read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum ModelFormat {
    /// The integer program, as CPLEX LP.
    Lp,
    /// The integer program, as free MPS.
    Mps,
    /// The plain statement, as DIMACS.
    #[value(alias = "dimacs")]
    Cnf,
    /// The plain statement, as pseudo-Boolean constraints.
    Opb,
}

/// Which model to build.
#[derive(Clone, Debug)]
#[must_use]
pub struct Export {
    board: Board,
    format: ModelFormat,
    length: Option<u32>,
    cuts: bool,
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
}

impl Export {
    /// LP and MPS maximize the stones. CNF and OPB ask for one stone more than the optimum.
    pub fn new(board: Board, format: ModelFormat) -> Self {
        Self { board, format, length: None, cuts: true }
    }

    /// Asks for this many stones or more.
    pub fn length(self, stones: u32) -> Self {
        Self { length: Some(stones), ..self }
    }

    /// Whether LP and MPS hold the wasted-triangle cuts, as they do by default.
    pub fn cuts(self, cuts: bool) -> Self {
        Self { cuts, ..self }
    }

    /// Builds the model. If it needs the optimum, this finds it.
    ///
    /// # Errors
    /// If the board is too large for the format, or a limit is reached.
    pub fn build(&self, limits: &Limits) -> Result<Model> {
        Ok(Model(match self.format {
            ModelFormat::Lp => Content::Lp(self.program()?),
            ModelFormat::Mps => Content::Mps(self.program()?),
            ModelFormat::Cnf => Content::Cnf(Method::Sat.admit(self.board).and_then(|()| self.statement(limits))?),
            ModelFormat::Opb => Content::Opb(self.statement(limits)?),
        }))
    }

    fn program(&self) -> Result<ilp::Model> {
        Method::LinearExport.admit(self.board)?;
        let mut model = ilp::Model::new(self.board, Parts { flow: true, cuts: self.cuts });
        if let Some(length) = self.length {
            model.length(Sense::AtLeast, length as usize);
        }
        Ok(model)
    }

    fn statement(&self, limits: &Limits) -> Result<Statement> {
        let length = match self.length {
            Some(length) => length.max(1),
            None => solve::longest(self.board, Engine::fastest_for(self.board), limits)?.length() as u32 + 1,
        };
        Ok(Statement::new(self.board, length))
    }
}

impl Model {
    /// Writes the model's text.
    ///
    /// # Errors
    /// Those of `out`.
    pub fn write(&self, mut out: impl Write) -> io::Result<()> {
        match &self.0 {
            Content::Lp(model) => linear::write_lp(model, &mut out),
            Content::Mps(model) => linear::write_mps(model, &mut out),
            Content::Cnf(statement) => write_lines(&mut out, statement.dimacs_lines(&statement.cnf())),
            Content::Opb(statement) => opb::write(statement, &mut out),
        }
    }
}
