//! `hexcert export`.

use std::path::PathBuf;

use serde_json::json;

use super::{
    Exit,
    console::Console,
    graph,
    options::{self, Restriction, Subject},
    wording::Wording,
};
use crate::{
    job::export::{Exportable, ModelFormat, Request, board::of_board},
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
};

/// Write the problem as a file that another solver can read
#[derive(clap::Args)]
#[command(
    allow_negative_numbers = true,
    after_help = "\
Examples:
  hexcert export 9 -o 9x9.lp                for an integer programming solver
  hexcert export 9 -o 9x9.cnf               asks for 38 stones: unsatisfiable
  hexcert export 9 --length 37 --connected -o 37.cnf    every model is a path
  hexcert export 9 --maximize -o best.opb   for a pseudo-Boolean optimizer
  hexcert export grid:8 -o grid.mps         the same for a graph"
)]
pub(super) struct Args {
    /// A board such as 9 or 7x9, or a graph: a file, - for standard input, or a lattice such as grid:8
    #[arg(value_name = "BOARD|GRAPH", value_parser = Subject::parser())]
    subject: Subject,
    /// The file format [default: from the extension of FILE]
    #[arg(long)]
    format: Option<ModelFormat>,
    /// Ask for this many stones or vertices, or more [default: for cnf and opb, one more than the longest path has]
    #[arg(long, value_name = "K", value_parser = clap::value_parser!(u32).range(1..))]
    length: Option<u32>,
    /// With opb, ask for as many stones as possible, as lp and mps always do
    #[arg(long, visible_alias = "optimize")]
    maximize: bool,
    /// With cnf or opb, rule out separate cycles of stones beside the path, so that every model is one winning path.
    /// A graph's formula always does
    #[arg(long)]
    connected: bool,
    /// Write the textbook optimization problem, without the extra inequalities that make it quick to solve
    #[arg(long)]
    no_cuts: bool,
    #[command(flatten)]
    restriction: Restriction,
    /// Where to write [default: standard output]
    #[arg(short, long, visible_alias = "out", value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    graph: graph::Flags,
}

impl Args {
    pub(super) fn run(self, console: &Console, limits: &Limits) -> Result<Exit> {
        let file = self.output.as_deref();
        let format = self.format.or_else(|| options::format_of(file)).ok_or_else(|| {
            Error::Unsupported("give --format lp, mps, cnf or opb, or -o FILE with one of those extensions".into())
        })?;
        let named = json!({ "format": options::name_of(&format) });
        let format = match format {
            ModelFormat::Opb if self.maximize => ModelFormat::OpbMax,
            ModelFormat::Cnf if self.maximize => {
                return Err(Error::Unsupported("cnf has no objective; use opb, lp or mps".into()));
            }
            format => format,
        };
        if self.no_cuts && matches!(format, ModelFormat::Cnf | ModelFormat::Opb) {
            console.warn("--no-cuts has no effect here, since only lp, mps and --maximize have cuts");
        }
        if self.connected && !matches!(format, ModelFormat::Cnf | ModelFormat::Opb) {
            console.warn("--connected has no effect here, since lp, mps and --maximize always rule out cycles");
        }
        let request = Request { format, length: self.length, cuts: !self.no_cuts, connected: self.connected };
        let (about, model) = match &self.subject {
            Subject::Board(board) => {
                let question = self.graph.refuse().and_then(|()| self.restriction.on(*board))?;
                (question.about(&named), of_board(&question, request, limits)?)
            }
            Subject::Graph(source) => {
                let asked = self.graph.read(&self.graph.choice.open(source, console)?, &self.restriction, console)?;
                (asked.about(&named), asked.question.model(request, limits)?)
            }
        };
        console.deliver(file, about, |out| model.write(out))
    }
}
