//! Lists the longest paths on 10×10, and computes with a count that no machine word holds.

use std::{error::Error, ops::ControlFlow};

use hexcert::{BigUint, Board, Limits};

fn main() -> Result<(), Box<dyn Error>> {
    let limits = Limits::default();
    hexcert::list(Board::new(10, 10)?, &limits, |path| {
        println!("{} to {}", path.cells()[0], path.cells()[path.length() - 1]);
        ControlFlow::Continue(())
    })?;
    let count: BigUint = hexcert::count("4x700".parse()?, &limits)?.number();
    println!("The count on 4x700 has {} bits.", count.bits());
    Ok(())
}
