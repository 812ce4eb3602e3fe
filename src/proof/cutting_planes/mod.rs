//! Writes VeriPB proofs of the plain statement: the paper's argument on squares, and the waste proof.
//!
//! Nothing here is trusted. Every lemma is derived inside the proof, and the kernel judges the result.

mod corner;
mod identity;
mod local;
mod log;
mod replay;
mod square;
mod syntax;

use std::io::{self, Write};

use crate::{
    engine::sat::Encoding,
    geometry::waste::Corner,
    proof::refutation::Refutation,
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    trusted::statement::Statement,
};
use local::Proof;
use replay::Replay;

/// Whether the paper's argument refutes the statement.
pub(crate) fn reaches(statement: &Statement) -> bool {
    let slack = square::slack(statement);
    statement.board.square_side().is_some_and(|n| n >= Corner::LEMMA && (slack < 0 || slack == 0 && n % 8 == 3))
}

/// Writes the paper's argument, which checks only where it [`reaches`]. The inner error is from `out`.
pub(crate) fn write_square(statement: &Statement, out: &mut dyn Write, limits: &Limits) -> Result<io::Result<()>> {
    let mut proof = Proof::begin(statement, out);
    let contradiction = proof.square(statement, limits)?;
    Ok(proof.log.conclude(contradiction))
}

/// Derives the waste budget and its counter, then replays the refutation of that encoding.
pub(crate) fn write_waste(
    statement: &Statement,
    encoding: &Encoding,
    refutation: &Refutation,
    out: &mut dyn Write,
    limits: &Limits,
) -> Result<io::Result<()>, Error> {
    let mut proof = Proof::begin(statement, out);
    proof
        .log
        .comment("c<k>: at least so many of some charges are due. The counter's clauses follow from its definitions.");
    let contradiction = Replay::new(&mut proof, encoding).run(refutation, None, limits)?;
    Ok(proof.log.conclude(contradiction))
}

#[cfg(test)]
mod tests;
