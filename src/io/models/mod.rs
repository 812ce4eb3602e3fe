//! Models for other solvers.

pub(crate) mod linear;
pub(crate) mod opb;
