//! Answers to set beside ours. This layer lies above `job`, so that no engine or plan can read one.

pub(crate) mod conjecture;
pub(crate) mod published;
pub(crate) mod standing;
