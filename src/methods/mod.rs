//! The methods for boards and for graphs. Each file says when its method applies and what it costs, and runs it. Each
//! subject's `mod.rs` lists those that suit a question, and reads nothing but the request.
//!
//! The costs are for two cores. They are fitted to the benchmark, and err on the high side.

pub(crate) mod board;
pub(crate) mod graph;
mod tuning;

const HAS_SOLVERS: bool = cfg!(feature = "solvers");

#[cfg(test)]
mod tests;
