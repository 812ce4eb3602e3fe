//! Writes proofs, and takes in those of other solvers. Nothing here is trusted: the kernels judge the result.

pub(crate) mod cutting_planes;
pub(crate) mod outside;
pub(crate) mod refutation;
