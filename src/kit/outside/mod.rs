//! Takes in the proofs of other solvers: unpacks them, tells their format, and rewrites what the kernel cannot read.

pub(crate) mod budget;
pub(crate) mod dialect;
#[cfg(unix)]
pub(crate) mod elaborate;
pub(crate) mod format;
#[cfg(unix)]
pub(crate) mod intake;
#[cfg(unix)]
mod source;
pub(crate) mod unpack;
mod version_1;
