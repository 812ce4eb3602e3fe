//! `hexcert export`.

use std::path::PathBuf;

use serde_json::json;

use super::{
    Exit,
    console::Console,
    options::{self, Restriction},
};
use crate::{
    job::export::{Export, ModelFormat},
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    trusted::board::Board,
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
  hexcert export 9 --maximize -o best.opb   for a pseudo-Boolean optimizer"
)]
pub(super) struct Args {
    /// A size such as 9, or COLSxROWS such as 7x9
    board: Board,
    /// The file format [default: from the extension of FILE]
    #[arg(long)]
    format: Option<ModelFormat>,
    /// Ask for this many stones or more [default: for cnf and opb, one more than the longest path has]
    #[arg(long, value_name = "K", value_parser = clap::value_parser!(u32).range(1..))]
    length: Option<u32>,
    /// With opb, ask for as many stones as possible, as lp and mps always do
    #[arg(long, visible_alias = "optimize")]
    maximize: bool,
    /// With cnf or opb, rule out separate cycles of stones beside the path, so that every model is one winning path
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
}

impl Args {
    pub(super) fn run(self, console: &Console, limits: &Limits) -> Result<Exit> {
        let (question, file) = (self.restriction.on(self.board)?, self.output.as_deref());
        let format = self.format.or_else(|| options::format_of(file)).ok_or_else(|| {
            Error::Unsupported("give --format lp, mps, cnf or opb, or -o FILE with one of those extensions".into())
        })?;
        let about = options::about(&question, &json!({ "format": options::name_of(&format) }));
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
        let export = Export::new(question, format).cuts(!self.no_cuts).connected(self.connected);
        let export = self.length.into_iter().fold(export, Export::length);
        let model = export.model(limits)?;
        console.deliver(file, about, |out| model.write(out))
    }
}
