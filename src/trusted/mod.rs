//! All that a sceptic must read: what the paths are, their statements, the two proof checkers, and the verdict.
//!
//! Nothing here imports any other part of hexcert.
#![forbid(unsafe_code)]

mod assignment;
pub(crate) mod board;
pub(crate) mod demand;
mod formula;
pub(crate) mod graph;
mod json;
pub(crate) mod lines;
pub(crate) mod lrat;
pub(crate) mod manifest;
pub(crate) mod pb;
mod quota;
mod rejection;
pub(crate) mod statement;
pub(crate) mod verdict;

pub use demand::Demand;
pub(crate) use formula::{Formula, Inequality};
pub use manifest::ProofKind;
pub(crate) use quota::Quota;
pub(crate) use rejection::{Fault, FaultKind};
pub use rejection::{Rejection, RejectionKind};
pub use verdict::Verified;
