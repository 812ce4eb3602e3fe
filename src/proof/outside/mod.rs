//! Takes in the proofs of other solvers: unpacks them, tells their format, and rewrites what the kernel cannot read.

pub(crate) mod elaborate;
pub(crate) mod format;
pub(crate) mod intake;
mod source;
pub(crate) mod unpack;
mod version_1;
