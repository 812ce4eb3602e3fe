//! Builds a model for another solver. Boards and graphs share the request and the writers, and each has its own models.

pub(crate) mod board;
pub(crate) mod graph;

use std::{
    fmt,
    io::{self, Write},
    panic::RefUnwindSafe,
    sync::Arc,
};

use crate::{
    kit::models::{
        linear::{self, Linear},
        opb,
    },
    runtime::{error::Result, limits::Limits},
};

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
#[derive(Clone, Copy, Debug)]
pub(crate) struct Request {
    pub(crate) format: ModelFormat,
    pub(crate) length: Option<u32>,
    pub(crate) cuts: bool,
    pub(crate) connected: bool,
}

pub(crate) trait Exportable {
    /// If the model needs the optimum, this finds it.
    fn model(&self, request: Request, limits: &Limits) -> Result<Model>;
}

type Writer = dyn Fn(&mut dyn Write) -> io::Result<()> + Send + Sync + RefUnwindSafe;

/// A model that is ready to be written.
#[derive(Clone)]
pub struct Model(Arc<Writer>);

impl Model {
    fn new(write: impl Fn(&mut dyn Write) -> io::Result<()> + Send + Sync + RefUnwindSafe + 'static) -> Self {
        Self(Arc::new(write))
    }

    fn of_program(program: Linear, format: ModelFormat) -> Self {
        Self::new(move |out| match format {
            ModelFormat::Lp => linear::write_lp(&program, out),
            ModelFormat::Mps => linear::write_mps(&program, out),
            _ => opb::write_program(&program, out),
        })
    }

    /// Writes the model's text.
    ///
    /// # Errors
    /// Those of `out`.
    pub fn write(&self, mut out: impl Write) -> io::Result<()> {
        self.0(&mut out)
    }
}

impl fmt::Debug for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Model").finish_non_exhaustive()
    }
}
