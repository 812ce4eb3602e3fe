//! Writes VeriPB proofs of the plain statement: the paper's argument, or the record of a search.
//!
//! Nothing here is trusted. Every lemma is derived inside the proof, and the kernel judges the result.

mod corner;
mod counting;
pub(crate) mod graph;
mod identity;
mod local;
mod log;
mod replay;
mod rows;
mod summary;
mod sweep;
mod syntax;
mod tree;
mod waste;

use std::io::{self, Write};

use crate::{
    engine::{ilp::Tree, sat::Encoding},
    proof::refutation::Refutation,
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    trusted::statement::Statement,
};
use local::Proof;
pub(crate) use sweep::{sweep_reaches, write_sweep};
use waste::Waste;

/// Writes the paper's argument, which checks only where there is a refuting zig-zag. The inner error is from `out`.
pub(crate) fn write_counting(statement: &Statement, out: &mut dyn Write, limits: &Limits) -> Result<io::Result<()>> {
    let mut proof = Proof::begin(statement, out);
    let contradiction = proof.counting(limits)?;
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
    let contradiction = Waste::new(&mut proof, encoding).run(refutation, None, limits)?;
    Ok(proof.log.conclude(contradiction))
}

/// Writes a branch-and-cut tree. The statement must list the cycles that its cuts cite.
pub(crate) fn write_tree(
    statement: &Statement,
    tree: &Tree,
    out: &mut dyn Write,
    limits: &Limits,
) -> Result<io::Result<()>> {
    limits.report(format_args!("writing the proof"));
    let mut rows = rows::Rows::new(Proof::begin(statement, out));
    rows.proof
        .log
        .comment("Branch-and-cut: each long pol is a leaf. q<k>: a bit of the number of crossings of a line.");
    let contradiction = tree::write(&mut rows, &tree.program, &tree.refutation, limits)?;
    Ok(rows.proof.log.conclude(contradiction))
}

#[cfg(test)]
mod tests;
