//! What every computation needs: its errors, its limits, and threads.

pub(crate) mod error;
pub(crate) mod limits;
pub(crate) mod malformed;
#[cfg(unix)]
pub(crate) mod memory;
pub(crate) mod parallel;
pub(crate) mod progress;
pub(crate) mod refusal;
pub(crate) mod shard;
pub(crate) mod size;

pub(crate) const HAS_SOLVERS: bool = cfg!(feature = "solvers");
