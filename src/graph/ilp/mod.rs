//! A graph as an integer program: branch-and-cut on it, its tree as a proof, and its models for other solvers.

mod charges;
mod cliques;
mod columns;
mod cuts;
pub(crate) mod flow;
mod forecast;
pub(crate) mod method;
mod point;
pub(crate) mod program;
pub(crate) mod proof;
pub(crate) mod search;
mod sets;
mod spelling;
