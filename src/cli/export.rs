//! `hexcert export`.

use std::path::PathBuf;

use serde_json::json;

use super::{Exit, console::Console, options};
use crate::{
    board::Board,
    error::{Error, Result},
    format::linear,
    ilp::{Model, Parts, Sense},
    limits::Limits,
    size::Method,
    solve::{self, Engine},
    statement::Statement,
    store::write_lines,
};

/// Write a model for another solver
#[derive(clap::Args)]
#[command(
    allow_negative_numbers = true,
    after_help = "\
Examples:
  hexcert export 9 -o 9x9.lp
  hexcert export 9 --format mps --no-cuts
  hexcert export 9 -o 9x9.cnf               unsatisfiable: 38 stones
  hexcert export 9 --length 37 -o 37.opb    satisfiable"
)]
pub(super) struct Args {
    /// A size such as 9, or COLSxROWS such as 7x9
    board: Board,
    /// The file format [default: from the extension of FILE]
    #[arg(long)]
    format: Option<Format>,
    /// Ask for this many stones or more [default: for cnf and opb, the optimum + 1]
    #[arg(long, value_name = "K", value_parser = clap::value_parser!(u32).range(1..))]
    length: Option<u32>,
    /// Leave the wasted-triangle cuts out of lp and mps
    #[arg(long)]
    no_cuts: bool,
    /// Where to write [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Format {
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

impl Args {
    pub(super) fn run(self, console: &Console, limits: &Limits) -> Result<Exit> {
        let (board, file) = (self.board, self.output.as_deref());
        let format = self.format.or_else(|| options::format_of(file)).ok_or_else(|| {
            Error::Unsupported("give --format lp, mps, cnf or opb, or -o FILE with one of those extensions".into())
        })?;
        let about = json!({ "board": board.to_string(), "format": options::name_of(&format) });
        match format {
            Format::Lp | Format::Mps => {
                Method::LinearExport.admit(board)?;
                let mut model = Model::new(board, Parts { flow: true, cuts: !self.no_cuts });
                if let Some(length) = self.length {
                    model.length(Sense::AtLeast, length as usize);
                }
                let write = if format == Format::Lp { linear::write_lp } else { linear::write_mps };
                console.deliver(file, about, |out| write(&model, out))
            }
            Format::Cnf => {
                Method::Sat.admit(board)?;
                let statement = self.statement(limits)?;
                console.deliver(file, about, |out| write_lines(out, statement.dimacs_lines(&statement.cnf())))
            }
            Format::Opb => {
                let statement = self.statement(limits)?;
                console.deliver(file, about, |out| write_lines(out, statement.opb_lines()))
            }
        }
    }

    fn statement(&self, limits: &Limits) -> Result<Statement> {
        let length = match self.length {
            Some(length) => length,
            None => solve::longest(self.board, Engine::fastest_for(self.board), limits)?.length() as u32 + 1,
        };
        Ok(Statement::new(self.board, length))
    }
}
