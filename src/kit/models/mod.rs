//! Models for other solvers.

pub(crate) mod linear;
pub(crate) mod opb;

/// The optional parts of an integer program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ModelOptions {
    /// Without the flow rows, an answer may hold cycles beside its path.
    pub(crate) flow: bool,
    pub(crate) cuts: bool,
}

impl ModelOptions {
    pub(crate) const FASTEST: Self = Self { flow: false, cuts: true };
}
