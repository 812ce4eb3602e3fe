//! The library's functions that find a path and prove its length. They are thin fronts for the jobs, in the types of each subject.

pub(crate) mod board;
#[cfg(unix)]
pub(crate) mod graph;
#[cfg(unix)]
pub(crate) mod prover;
