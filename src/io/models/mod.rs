//! Models for other solvers.

pub(crate) mod connected;
pub(crate) mod flow;
pub(crate) mod linear;
pub(crate) mod opb;
