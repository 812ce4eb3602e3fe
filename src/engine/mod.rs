//! Finds and counts paths. An engine may be wrong, so every path that it returns is validated.

pub(crate) mod branch;
pub(crate) mod construct;
pub(crate) mod dp;
pub(crate) mod graph;
pub(crate) mod heat;
pub(crate) mod ilp;
#[cfg(feature = "solvers")]
mod interrupt;
mod name;
pub(crate) mod sat;
pub(crate) mod solution;
pub(crate) mod tally;

pub use name::Engine;
