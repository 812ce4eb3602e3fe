//! Writes "9×9 has a winning path of 37 stones" as DIMACS, for a SAT solver.

use std::{error::Error, io};

use hexcert::{Board, Export, Limits, ModelFormat};

fn main() -> Result<(), Box<dyn Error>> {
    let model = Export::new(Board::new(9, 9)?, ModelFormat::Cnf).length(37).build(&Limits::default())?;
    Ok(model.write(io::stdout().lock())?)
}
