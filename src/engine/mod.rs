//! Finds and counts paths. An engine may be wrong, so every path that it returns is validated.

pub(crate) mod board;
pub(crate) mod branch;
pub(crate) mod construct;
pub(crate) mod dp;
pub(crate) mod graph;
pub(crate) mod heat;
pub(crate) mod ilp;
pub(crate) mod incumbent;
#[cfg(feature = "solvers")]
mod interrupt;
mod name;
pub(crate) mod sat;
pub(crate) mod tally;

pub use name::Engine;
