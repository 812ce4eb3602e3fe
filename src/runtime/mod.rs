//! What every computation needs: its errors, its limits, and threads.

pub(crate) mod error;
pub(crate) mod limits;
mod memory;
pub(crate) mod parallel;
pub(crate) mod size;
