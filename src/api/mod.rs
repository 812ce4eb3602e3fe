//! The library's interface. Each job is written once, and `board` and `graph` give it their own types.

pub(crate) mod board;
mod counting;
#[cfg(unix)]
mod export;
#[cfg(unix)]
pub(crate) mod graph;
#[cfg(unix)]
mod prover;
mod search;

/// The types that boards and graphs share. Use them under the names in the crate's root, or in [`graph`](crate::graph).
pub mod generic {
    pub use crate::api::search::Search;
    #[cfg(unix)]
    pub use crate::api::{
        export::Export,
        prover::{Prover, Verdict},
    };
}
