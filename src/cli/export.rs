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

/// Write a model for another solver
#[derive(clap::Args)]
#[command(
    allow_negative_numbers = true,
    after_help = "\
Examples:
  hexcert export 9 -o 9x9.lp
  hexcert export 9 --format mps --no-cuts
  hexcert export 9 -o 9x9.cnf               unsatisfiable: 38 stones
  hexcert export 9 --length 37 -o 37.opb    satisfiable
  hexcert export 9 --maximize -o best.opb   for a pseudo-Boolean optimizer"
)]
pub(super) struct Args {
    /// A size such as 9, or COLSxROWS such as 7x9
    board: Board,
    /// The file format [default: from the extension of FILE]
    #[arg(long)]
    format: Option<ModelFormat>,
    /// Ask for this many stones or more [default: for cnf and opb, the optimum + 1]
    #[arg(long, value_name = "K", value_parser = clap::value_parser!(u32).range(1..))]
    length: Option<u32>,
    /// With opb, write the optimization problem, as lp and mps always do
    #[arg(long, visible_alias = "optimize")]
    maximize: bool,
    /// Leave the wasted-triangle cuts out of the optimization problem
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
            console.warn("--no-cuts has no effect on the plain statement, as cnf or opb: it holds no cuts");
        }
        let export = self.length.into_iter().fold(Export::new(question, format).cuts(!self.no_cuts), Export::length);
        let model = export.build(limits)?;
        console.deliver(file, about, |out| model.write(out))
    }
}
